"""The part of a passage to quote: short enough for a phone, and never altered."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from assistant.answer import Quotation
from knowledge.ingestion.numbering import starts_item
from knowledge.ingestion.repair import width
from knowledge.ingestion.splitting import sentences
from knowledge.search.analysis import Unit
from knowledge.search.matching import coverage, terms_of
from knowledge.search.passages import PassageHit

_LONGEST_EXCERPT = 400


class Excerpt(NamedTuple):
    hit: PassageHit
    text: str
    terms: frozenset[str]

    @property
    def quotation(self) -> Quotation:
        passage = self.hit.passage
        return Quotation(id=passage.id, source=passage.source, locator=passage.locator, text=self.text)

    def coverage(self, units: Sequence[Unit]) -> float:
        return coverage(units, self.terms, self.hit.context)


def excerpt(hit: PassageHit, units: Sequence[Unit]) -> Excerpt:
    """A table or a list stays whole, and so does a passage that was found by its heading."""
    text = hit.passage.text
    whole = Excerpt(hit, text, hit.terms)
    lines = text.splitlines(keepends=True)
    if hit.passage.tabular or width(text) <= _LONGEST_EXCERPT or any(map(starts_item, lines[1:])):
        return whole
    parts = [sentence for line in lines for sentence in sentences(line)]
    terms = [frozenset(terms_of(part)) for part in parts]
    options = []
    for start in range(len(parts)):
        # The sentence after the one that answers often holds its exception, so there are always two.
        end = min(start + 2, len(parts))
        while end < len(parts) and width("".join(parts[start : end + 1])) <= _LONGEST_EXCERPT:
            end += 1
        cut = re.sub(r"\n+", "\n", "".join(parts[start:end])).strip()
        shown = f"{'… ' * (start > 0)}{cut}{' …' * (end < len(parts))}"
        but_last = frozenset().union(*terms[start : end - (end < len(parts))])
        options.append((coverage(units, but_last, hit.context), Excerpt(hit, shown, but_last | terms[end - 1])))
    covered, best = max(options, key=lambda option: option[0])
    return best if covered > coverage(units, hit.context) else whole
