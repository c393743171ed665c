"""What stands between an interpretation and its calculation: a hazard, an ambiguity, a figure left hanging."""

from dataclasses import replace

from assistant.planning.outcome import Outcome, Pick
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.running import ask_for, refuse, run
from assistant.topic import Pin
from knowledge.lexicon.concepts import concepts
from knowledge.units import dimension
from tools.core.calculation import Note, Term
from tools.core.fields import Quantity
from tools.core.refusals import Refusal

_LOADS = frozenset({"force", "moment", "line load", "area load"})
_SHORTEST_WORTH_QUOTING = {True: 4, False: 2}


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
            figure = binding.rivals[0].figure
            picks = tuple(
                Pick(slot.setting(value), Pin(field=slot.name, value=value, figure=(turn, figure.start)), by_role=True)
                for claim in binding.rivals
                if (slot := claim.slot) and (value := claim.worths[0].value) is not None
            )
            note = Note(key="which_role", details={"said": binding.reading.quote(figure)})
            return Outcome("needs_input", note, missing=tuple(pick.pin.field for pick in picks), picks=picks)
    return None


def _unclear_worth(meant: Interpretation) -> Outcome | None:
    for name, (turn, claim) in meant.claims.items():
        slot = meant.form.slots[name]
        if len({worth.value for worth in claim.worths}) < 2 or slot.many:
            continue
        possible = [w for w in claim.worths if run(meant.form, {**meant.arguments, name: w.value}).status != "declined"]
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
    """ "Near the edge" with no distance."""
    for name, slot in meant.form.slots.items():
        if isinstance(slot.declaration, Quantity) and slot.declaration.asked_if and name not in meant.values:
            if meant.standing(frozenset(slot.declaration.asked_if)) and not meant.bindings[-1].cleared >= {name}:
                return ask_for(slot)
    return None


def with_leftovers(outcome: Outcome, *meant: Interpretation) -> Outcome:
    """Add the person's words that played no part. In a capacity, any word that we do not know might matter."""
    first = meant[0]
    spans = []
    for number, binding in enumerate(first.bindings):
        if binding is first.latest or first.form.capacity:
            spare_in_all = set.intersection(*({c.figure.start for c in m.bindings[number].spare} for m in meant))
            spans += [(binding.reading, c.figure) for c in binding.spare if c.figure.start in spare_in_all]
        if first.form.capacity:
            spans += [(binding.reading, span) for span in binding.reading.unknown]
    spans += [(reading, mention) for reading, mention in first.hazards() if reading is first.latest.reading]
    quotes = [(reading.quote(span), span in reading.unknown) for reading, span in spans]
    worth_saying = [
        text for text, unknown in quotes if not unknown or len(text) >= _SHORTEST_WORTH_QUOTING[text.isascii()]
    ]
    return replace(outcome, left_out=tuple(dict.fromkeys(worth_saying)))
