"""Checking a model's explanation against the clauses that it explains."""

import re
from collections.abc import Sequence

from assistant.reading.reader import read
from assistant.reading.reading import Reading
from knowledge.languages import LANGUAGES, in_language
from knowledge.library import library

_LONGEST = 400
_NEVER = re.compile(r"[✅❌✔✓⚠<>\[\]\n]|://|www\.")
_JUDGEMENTS = frozenset({"verdict_wanted", "affirmative", "not_affirmative"})


def supported(explanation: object, clause_ids: Sequence[str]) -> str:
    """The explanation, or nothing if it holds a figure, a clause number or a verdict that the clauses do not."""
    if not isinstance(explanation, str) or len(explanation) > _LONGEST or _NEVER.search(explanation):
        return ""
    entries = [library().entries[clause_id] for clause_id in clause_ids]
    texts = [entry.locator for entry in entries]
    texts += [
        in_language(text, language) for e in entries if (text := getattr(e, "text", None)) for language in LANGUAGES
    ]
    allowed = set().union(*(_claims(read(text)) for text in texts))
    return explanation.strip() if _claims(read(explanation)) <= allowed else ""


def _claims(reading: Reading) -> set[object]:
    figures = {(figure.values[:1], figure.units[:1], figure.code) for figure in reading.figures}
    digits = {run.replace(",", ".") for run in re.findall(r"\d+(?:[.,/-]\d+)*", reading.text)}
    verdicts = {(reading.quote(m).lower(), m.denied) for m in reading.mentions if m.named & _JUDGEMENTS}
    return {*figures, *digits, *verdicts}
