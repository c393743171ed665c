"""Filling a form's numeric fields, and noting the figures that repeat, correct or add to one."""

from collections.abc import Collection, Mapping
from typing import Any

from assistant.planning.rules.amounts import Worth, fit
from assistant.planning.rules.binding.assignment import assign
from assistant.planning.rules.binding.bound import FIGURE, LOST_FIGURE, PLAIN_ASK, Binding
from assistant.planning.rules.binding.claims import Claim
from assistant.planning.rules.cues import around, corrected, is_denied, roles_in
from assistant.reading.reading import Figure, Reading
from tools.core.fields import Quantity


def bind_figures(binding: Binding, asked: str | None, earlier: Mapping[str, Any], settled: Collection[int]) -> None:
    reading, slots = binding.reading, binding.form.slots
    roles = roles_in(binding.form)
    designated = {figure.start for figure in reading.figures if figure.role in roles}
    figures = [f for f in reading.figures if f.start not in settled and (f.role in roles or f.start not in designated)]
    assignment = assign(reading, figures, binding.form, asked, earlier)
    binding.rivals = assignment.rivals
    for claim in assignment.claims:
        if claim.slot:
            _take(binding, claim)
    taken = {claim.figure.start for claim in assignment.claims if claim.slot}
    for claim in assignment.claims:
        if claim.figure.start not in taken and not _restates(binding, claim):
            taken.add(claim.figure.start)
            binding.spare.append(claim)
            binding.score -= LOST_FIGURE * (1 if claim.figure.units and claim.score < PLAIN_ASK else 0.4)
    binding.used.update(m for m in reading.mentions if m.start in taken - {c.figure.start for c in binding.spare})
    for slot in slots.values() if reading.denied else ():
        if slot.unit is not None and slot.name not in binding.values and is_denied(slot, reading):
            binding.cleared.add(slot.name)


def _take(binding: Binding, claim: Claim) -> None:
    slot = claim.slot
    assert slot is not None
    value = claim.figure.code or claim.worths[0].value
    binding.values[slot.name] = (*binding.values.get(slot.name, ()), value) if slot.many else value
    binding.claims[slot.name] = claim
    binding.used.update(claim.words)
    binding.score += FIGURE + min(claim.score, 7) / 5
    then = slot.declaration.then if isinstance(slot.declaration, Quantity) else None
    both = [word for word in binding.reading.by_concept.get("both", ()) if word.gap(claim.figure) < 1.7]
    of_a_pair = (
        "edge" in slot.asked_if
        and not binding.reading.says("corner", "side", "narrow")
        and _counts_two(binding.reading)
    )
    if then and both and slot.unit != "pcs" and not (of_a_pair or slot.options):
        opposite = binding.form.slots.get(f"opposite_{slot.name}") if binding.reading.says("side", "narrow") else None
        binding.values.setdefault(opposite.name if opposite and not binding.reading.says("corner") else then, value)
        binding.used.update(both)


def _counts_two(reading: Reading) -> bool:
    """Then "both 200 from the edge" speaks of the two anchors, not of two edges."""
    return any(figure.values == (2,) and figure.units in ((), ("pcs",)) for figure in reading.figures)


def _restates(binding: Binding, spare: Claim) -> bool:
    """Whether a spare figure repeats, corrects or adds to a field that is already filled."""
    figure, reading = spare.figure, binding.reading
    for name, claim in binding.claims.items():
        assert claim.slot is not None
        fitted = fit(figure, claim.slot, reading)
        worths: tuple[Worth, ...] = fitted.worths if fitted else ()
        if not (worths or figure.code) or figure.role != claim.figure.role:
            if figure.role or not any(worth.value == binding.values[name] for worth in worths):
                continue
            return True
        value = figure.code or worths[0].value
        if value == binding.values[name]:
            return True
        first, last = sorted((figure, claim.figure), key=lambda item: item.start)
        if (figure.role or (spare.score < PLAIN_ASK and figure.units == claim.figure.units)) and corrected(
            reading, first, last
        ):
            binding.values[name] = value if last is figure else binding.values[name]
            return True
        if figure.role or (spare.score < PLAIN_ASK and _worded_as(figure, claim, reading)):
            binding.also.setdefault(name, []).append(value)
            return True
    return False


def _worded_as(figure: Figure, claim: Claim, reading: Reading) -> bool:
    """Whether the figure has a word of its own for the same role, as in "tension 5 kN … tension 8 kN"."""
    assert claim.slot is not None
    cues = [cue for cue in reading.cues.get(claim.slot.concept, ()) if not cue.weak and bool(figure.units)]
    return any(
        all(figure.gap(word) < 0.7 and word not in claim.words for word in around(reading, cue, figure).mentions)
        for cue in cues
    )
