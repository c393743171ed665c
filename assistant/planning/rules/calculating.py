"""The calculations for a message: the best interpretation's, and those for whatever else it asks."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.planning.outcome import Outcome, together
from assistant.planning.rules.amounts import fit
from assistant.planning.rules.answering import MOST_CALLS, answer
from assistant.planning.rules.doubts import with_leftovers
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.rules.products import subjects_of
from assistant.planning.rules.subjects import is_about
from assistant.planning.rules.unsure import besides
from tools.core.calculation import Calculation

_WORTH_A_SECOND_CALL = 2.7
_NECK_AND_NECK = 0.5


def calculate(candidates: Sequence[Interpretation]) -> Outcome:
    best, outcome = _first_that_covers(candidates)
    if outcome.status != "answered":
        return replace(outcome, form=best.form.name)
    served = {best: outcome}
    for other in candidates[candidates.index(best) + 1 :]:
        wanted = _further_question(other, list(served)) if len(served) < MOST_CALLS else None
        if wanted and (more := answer(wanted)).calculations:
            served[wanted] = more
    by_product: dict[tuple[str, ...], tuple[Calculation, ...]] = {}
    for meant, its_outcome in served.items():
        subjects = subjects_of(meant)
        by_product[subjects] = by_product.get(subjects, ()) + its_outcome.calculations
    parts = [
        Outcome("answered", calculations=calculations, subjects=subjects, subjects_assumed=not best.products)
        for subjects, calculations in by_product.items()
    ]
    whole = replace(together(parts), form=best.form.name)
    if len(parts) == 1 and (extra := besides(best, whole, [other for other in candidates if other is not best])):
        whole = replace(whole, calculations=(*whole.calculations, *extra), unasked=tuple(extra))
    return with_leftovers(whole, *served)


def _first_that_covers(candidates: Sequence[Interpretation]) -> tuple[Interpretation, Outcome]:
    """Where the table for rods has no rebar, the one for rebar answers, provided that it heeds every word too."""
    best, *others = candidates
    outcome = answer(best)
    for other in others if outcome.note and outcome.note.key == "not_offered" else ():
        alike = other.wanted == best.wanted and other.inputs_given >= best.inputs_given
        if alike and other.form.about == best.form.about and (instead := answer(other)).status == "answered":
            return other, instead
    for other in others if outcome.status == "declined" else ():
        if _fits_better(other, best) and (instead := answer(other)).status == "answered":
            return other, instead
    return best, outcome


def _fits_better(other: Interpretation, declined: Interpretation) -> bool:
    """Whether it is level on points, and is asked for more exactly or makes sense of a far-fetched figure."""
    if declined.score - other.score > _NECK_AND_NECK or other.hazards():
        return False
    if declined.asks and other.latest.ask_score > declined.latest.ask_score:
        return True
    return _is_far_fetched(declined) and not _is_far_fetched(other) and not other.latest.spare


def _is_far_fetched(meant: Interpretation) -> bool:
    reading = meant.latest.reading
    fits = (fit(claim.figure, claim.slot, reading) for claim in meant.latest.claims.values() if claim.slot)
    return any(fitted and not fitted.usual for fitted in fits)


def _further_question(other: Interpretation, served: Sequence[Interpretation]) -> Interpretation | None:
    """The same question of another product that was named, or another question of the same product."""
    first = served[0].form
    unserved = [name for name in other.products if not any(is_about(meant.form, name) for meant in served)]
    if any(is_about(other.form, name) for name in unserved):
        return other if other.asks or other.form.capacity == first.capacity else None
    second_strength = other.form.capacity and any(meant.form.capacity for meant in served)
    if second_strength or set(other.form.about).isdisjoint(first.about):
        return None
    spent = set().union(*(meant.latest.used for meant in served))
    given = frozenset().union(*(meant.wanted for meant in served))
    fresh = [
        option
        for option, (score, words) in other.latest.asked_by.items()
        if score >= _WORTH_A_SECOND_CALL and not spent.issuperset(words) and other.concept_asked(option) not in given
    ]
    return replace(other, asks=fresh) if fresh else None
