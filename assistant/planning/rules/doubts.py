"""What stands between an interpretation and its calculation: a hazard, an ambiguity, a figure left hanging."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.planning.outcome import Outcome, Pick
from assistant.planning.rules.amounts import fit
from assistant.planning.rules.binding.claims import Claim
from assistant.planning.rules.cues import atoms_of, is_ruled_out
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.running import ask_for, refuse, run
from assistant.reading.reading import ONE_PHRASE, Figure, Reading
from assistant.topic import Pin
from knowledge.lexicon.concepts import concepts
from knowledge.units import dimension
from tools.core.calculation import Note, Setting, Term
from tools.core.fields import Slot
from tools.core.refusals import Refusal

_LOADS = frozenset({"force", "moment", "line load", "area load"})
_PLAINLY_ELSEWHERE = 3.5
"""The evidence at which a figure is surely about something else, such as the plate."""
_MOST_ROLES = 6
_SHORTEST_WORTH_QUOTING = 4
"""In UTF-8 bytes: four Latin letters, or two Hebrew or Chinese characters."""


def uncovered(meant: Interpretation) -> Outcome | None:
    """The refusal for a hazard or a load that the tool cannot take into account."""
    form = meant.form
    for reading, mention in meant.hazards():
        if form.capacity or not mention.concepts.isdisjoint(form.declines):
            labelled = [name for name in mention.concepts if name in concepts() and concepts().all[name].label]
            what = max(sorted(labelled), key=lambda name: len(concepts().lineage(name)), default=reading.quote(mention))
            return refuse(Refusal("not_covered", cite=form.scope, what=Term(concept=what), said=reading.quote(mention)))
    for binding in meant.bindings if form.capacity else ():
        for spare in binding.spare:
            if (
                not spare.score
                and any(dimension(unit) in _LOADS for unit in spare.figure.units)
                and binding is meant.latest
            ):
                return refuse(Refusal("load_not_covered", cite=form.scope, said=binding.reading.quote(spare.figure)))
    return None


def unclear(meant: Interpretation) -> Outcome | None:
    """The one question that most needs asking. Settles what the tool's own range can settle."""
    return _unclear_role(meant) or _unclear_worth(meant) or _unquantified(meant)


def _unclear_role(meant: Interpretation) -> Outcome | None:
    for turn, binding in enumerate(meant.bindings):
        if binding.rivals and any(claim is binding.rivals[0] for _, claim in meant.claims.values()):
            return ask_role(meant, turn, binding.rivals)
    return None


def ask_role(meant: Interpretation, turn: int, rivals: Sequence[Claim]) -> Outcome:
    figure = rivals[0].figure
    roles = [(claim.slot, claim.worths[0].value) for claim in rivals if claim.slot]
    picks = tuple(
        Pick(slot.setting(value), Pin(field=slot.name, value=value, figure=(turn, figure.start)), by_role=True)
        for slot, value in roles
    )
    neither = Setting(name="", concept="something_else", value="")
    picks += (Pick(neither, Pin(field="", value="", figure=(turn, figure.start)), by_role=True),)
    note = Note(key="which_role", details={"said": meant.bindings[turn].reading.quote(figure)})
    return Outcome("needs_input", note, missing=tuple(slot.name for slot, _ in roles), picks=picks)


def _unclear_worth(meant: Interpretation) -> Outcome | None:
    for name, (turn, claim) in meant.claims.items():
        slot = meant.form.slots[name]
        if len({worth.value for worth in claim.worths}) < 2 or slot.many:
            continue
        spoken = {unit for binding in meant.bindings[:turn] for unit in binding.reading.spoken_units}
        as_before = [worth for worth in claim.worths if worth.unit in spoken and dimension(worth.unit) != "length"]
        possible = [
            w
            for w in as_before or claim.worths
            if run(meant.form, {**meant.arguments, name: w.value}).status != "declined"
        ]
        if slot.asked_if and possible and min(claim.worths) not in possible:
            possible = list(claim.worths)  # An edge that is too near is no reason to read it as ten times as far.
        if len(possible) < 2:
            meant.values[name] = (possible or claim.worths)[0].value
            continue
        picks = tuple(
            Pick(
                slot.setting(worth.said).model_copy(update={"unit": worth.unit}),
                Pin(field=name, value=worth.value, figure=(turn, claim.figure.start)),
            )
            for worth in possible
        )
        said = meant.bindings[turn].reading.quote(claim.figure)
        note = Note(key="which_worth", details={"said": said, "what": Term(concept=slot.concept)})
        return Outcome("needs_input", note, missing=(name,), picks=picks)
    return None


def _unquantified(meant: Interpretation) -> Outcome | None:
    """The question for a condition with no figure, such as being near the edge."""
    slots = meant.form.slots
    # A figure such as an edge factor answers for the edge, where a field that is itself asked for does not.
    answered_for = [atoms_of(slots[name].concept) for name in meant.claims if slots[name].unit in ("", "%")]
    for name, slot in slots.items():
        if name not in {*meant.values, *meant.latest.cleared} and meant.standing(
            slot.asked_if.difference(*answered_for)
        ):
            return ask_for(slot)
    return None


def unplaced(meant: Interpretation, outcome: Outcome) -> Outcome | None:
    """The question for a figure that went unused while an input that it could be was assumed."""
    form, reading = meant.form, meant.latest.reading
    assumed = {item.name for c in outcome.calculations for item in c.assumptions if isinstance(item, Setting)}
    empty = [slot for name, slot in form.slots.items() if name not in meant.values and slot.unit not in ("pcs", "")]
    for spare in meant.latest.spare if outcome.calculations else ():
        # Beside a word that we do not know, it could be anything.
        is_puzzling = not spare.words and any(not word.gap(spare.figure) for word in reading.unknown)
        slots = [slot for slot in empty if slot.name in assumed or (form.capacity and (slot.asked_if or is_puzzling))]
        if rivals := [claim for slot in slots if (claim := _could_be(spare, slot, reading))]:
            return ask_role(meant, len(meant.bindings) - 1, rivals[:_MOST_ROLES])
        if outcome.verdict_given and not spare.score and (question := _could_turn_the_verdict(spare.figure, meant)):
            return question
    return None


def _could_turn_the_verdict(figure: Figure, meant: Interpretation) -> Outcome | None:
    """A count that nothing took, or a second figure much like one that was: "8 mm on the drawing, 6 as welded"."""
    slots, reading = meant.form.slots, meant.latest.reading
    if figure.role or figure.in_words:
        return None
    if figure.units == ("pcs",):
        counts = [slot for slot in slots.values() if slot.unit == "pcs"]
        unfilled = counts and all(slot.name not in meant.values for slot in counts)
        return ask_for(counts[0], figure.values) if unfilled and figure.values[0] > 1 else None
    for name, claim in meant.latest.claims.items():
        alike = not claim.figure.role and figure.units in ((), claim.figure.units) and not figure.before_a_noun
        near = (
            alike
            and figure.gap(claim.figure) < 2 * ONE_PHRASE
            and 0.6 < figure.values[0] / (claim.worths[0].said or 1) < 1.7
        )
        if near and (fitted := fit(figure, slots[name], reading)) and not slots[name].many:
            return ask_for(slots[name], [meant.values[name], fitted.worths[0].value])
    return None


def _could_be(spare: Claim, slot: Slot, reading: Reading) -> Claim | None:
    figure = spare.figure
    idle_number = not figure.units and not spare.words and (figure.before_a_noun or figure.stress < 1)
    if figure.role or (figure.in_words and not figure.units) or idle_number or (slot.asked_if and not figure.units):
        return None
    shares_a_word = any(not word.concepts.isdisjoint(atoms_of(slot.concept)) for word in spare.words)
    if (spare.score >= _PLAINLY_ELSEWHERE and not shares_a_word) or is_ruled_out(slot, reading):
        return None
    fitted = fit(figure, slot, reading)
    return Claim(figure, slot, 0, fitted.worths) if fitted and fitted.usual else None


def with_leftovers(outcome: Outcome, *served: Interpretation) -> Outcome:
    """Add the person's words that played no part. In a capacity, any word that we do not know might matter."""
    first = served[0]
    left: list[str] = []
    for turn, binding in enumerate(first.bindings):
        reading = binding.reading
        if binding is first.latest or first.form.capacity:
            spare = set.intersection(
                *({claim.figure.start for claim in meant.bindings[turn].spare} for meant in served)
            )
            left += [reading.quote(claim.figure) for claim in binding.spare if claim.figure.start in spare]
        if first.form.capacity:
            unknown = (reading.quote(span) for span in reading.unknown if span not in first.explained)
            left += [words for words in unknown if len(words.encode()) >= _SHORTEST_WORTH_QUOTING]
    left += [reading.quote(mention) for reading, mention in first.hazards() if reading is first.latest.reading]
    return replace(outcome, left_out=tuple(dict.fromkeys(left)))
