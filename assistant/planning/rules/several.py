"""A message that holds questions on different things, each to be planned alone."""

import re
from collections.abc import Sequence
from itertools import pairwise

from assistant.planning.outcome import Outcome, together
from assistant.planning.rules.answering import MOST_CALLS
from assistant.planning.rules.cues import all_forms
from assistant.planning.rules.subjects import is_kin, named_products, trades_of
from assistant.reading.reader import read
from assistant.reading.reading import Reading
from knowledge.lexicon.concepts import concepts

_QUESTION_END = re.compile(r"(?<=\?)(?=\s*\w)")


def separate_questions(message: str) -> list[str]:
    """The message's questions, if each names a subject of its own; otherwise none."""
    whole = read(message)
    cuts = {match.start() for match in _QUESTION_END.finditer(whole.text)}
    cuts |= {word.start for word in whole.by_concept.get("new_question", ())}
    if not cuts or len(cuts) > 2 * MOST_CALLS:
        return []
    questions: list[str] = []
    for start, end in pairwise(sorted({0, *cuts, len(whole.text)})):
        part = whole.text[start:end]
        if questions and not _is_about_something_else(read(part), read(questions[-1])):
            questions[-1] += part
        else:
            questions.append(part)
    return [question.strip() for question in questions] if 1 < len(questions) <= MOST_CALLS else []


def joined(questions: Sequence[str], outcomes: Sequence[Outcome]) -> Outcome | None:
    """One answer to them all. None where one went unanswered, or where what was said in one could bear on another."""
    if any(not outcome.calculations for outcome in outcomes):
        return None
    for outcome in outcomes:
        others = [
            (question, other) for question, other in zip(questions, outcomes, strict=True) if other is not outcome
        ]
        if any(_could_weaken(read(question), other, outcome) for question, other in others):
            return None
    return together(outcomes)


def _is_about_something_else(part: Reading, before: Reading) -> bool:
    products, earlier = named_products([part]), named_products([before])
    if products and earlier:
        return not any(is_kin(name, other) for name in products for other in earlier)
    # Without a figure of its own, "and the bolts?" leans on the first question.
    stands_alone = bool(part.figures or products) and bool(before.figures or earlier)
    return stands_alone and bool(part.scope and before.scope) and part.scope.isdisjoint(before.scope)


def _could_weaken(said: Reading, its_outcome: Outcome, other: Outcome) -> bool:
    """Cracks or an edge, said of one anchor, may well hold for the other."""
    form, its_form = all_forms().get(other.form or ""), all_forms().get(its_outcome.form or "")
    if not (form and form.capacity) or (its_form and trades_of(form).isdisjoint(trades_of(its_form))):
        return False
    hazard = any(concepts().kind(name) == "hazard" for name in said.by_concept)
    return hazard or any(not figure.role for figure in said.figures)
