"""Giving every figure in a message to a field at once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.planning.rules.binding.claims import BESIDE, CLOSE_CALL, DIMENSION_ALONE, Claim, claims_for, sequels
from assistant.reading.reading import Figure, Reading
from knowledge.units import dimension
from tools.core.fields import Slot
from tools.core.tool import Form

_BEAM = 12
_WORD_TAKEN = 3.0


class Assignment(NamedTuple):
    claims: tuple[Claim, ...]
    rivals: tuple[Claim, ...]
    """Equally good claims on one figure, where the message does not say which is meant."""


class _Partial(NamedTuple):
    score: float
    claims: tuple[Claim, ...]


def assign(
    reading: Reading,
    figures: Sequence[Figure],
    form: Form,
    asked: str | None,
    earlier: Mapping[str, object],
) -> Assignment:
    """The best assignment of all the figures at once, since one word can speak for only one of them."""
    beam = [_Partial(0, ())]
    for figure in figures:
        claims = claims_for(figure, reading, form, asked, earlier)
        grown = [
            _Partial(partial.score + score, (*partial.claims, claim))
            for partial in beam
            for claim in (*claims, *sequels(figure, partial.claims, reading, form.slots))
            if (score := _score_within(claim, partial)) is not None
        ]
        beam = sorted(grown, key=lambda partial: -partial.score)[:_BEAM]
    return Assignment(beam[0].claims, _rivals(beam))


def _score_within(claim: Claim, partial: _Partial) -> float | None:
    """None where its field is already filled. A word that speaks for two figures counts for less."""
    score = claim.score
    for other in partial.claims:
        if claim.slot and other.slot and not claim.slot.many and _are_one_input(claim.slot, other.slot):
            return None
        if claim.words and other.words and claim.words[0] is other.words[0]:
            units = {slot.unit for slot in (claim.slot, other.slot) if slot}
            if "pcs" not in units and (units or not claim.figure.link):
                score -= min(_WORD_TAKEN, max(0, min(claim.score, other.score) - DIMENSION_ALONE))
    return score


def _are_one_input(first: Slot, second: Slot) -> bool:
    group = first.declaration.one_of
    return first is second or (group is not None and group == second.declaration.one_of)


def _rivals(beam: list[_Partial]) -> tuple[Claim, ...]:
    best = beam[0]
    close = [partial for partial in beam[1:] if best.score - partial.score < CLOSE_CALL]
    for position, claim in enumerate(best.claims):
        if claim.slot is None:
            continue
        others = {other.slot: other for partial in close if (other := partial.claims[position]).slot}
        rivals = [other for slot, other in others.items() if slot is not claim.slot and not _swaps_equals(other, best)]
        if claim.score >= BESIDE - 1:
            # Its role is plain, so only its dimension can be in doubt: kg/m or kg/m².
            rivals = [rival for rival in rivals if rival.slot and _differ_in_dimension(rival.slot, claim.slot)]
        if rivals:
            return (claim, *rivals)
    return ()


def _differ_in_dimension(first: Slot, second: Slot) -> bool:
    return dimension(first.unit or "") != dimension(second.unit or "") and "pcs" not in (first.unit, second.unit)


def _swaps_equals(rival: Claim, best: _Partial) -> bool:
    """Two equal figures may trade places and change nothing."""
    return any(claim.slot is rival.slot and claim.worths == rival.worths for claim in best.claims)
