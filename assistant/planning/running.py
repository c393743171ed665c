"""Calling a tool for a form, with every way of giving no figure turned into an outcome."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from assistant.planning.outcome import Outcome, Pick
from assistant.topic import Pin
from knowledge.records import Scalar
from tools.core.calculation import Note, Term
from tools.core.fields import Quantity, Slot
from tools.core.refusals import MissingInput, Refusal, outside_range
from tools.core.sheet import not_offered
from tools.core.tool import Form
from tools.registry import registry


def run(form: Form, arguments: Mapping[str, Any]) -> Outcome:
    try:
        return Outcome("answered", calculations=(registry()[form.tool](arguments),))
    except ValidationError as error:
        # A value beyond the source is worth saying before a missing one is asked for.
        problem = min(error.errors(), key=lambda problem: problem["type"] == "missing")
        slot = form.slots[str(problem["loc"][0])]
        return ask_for(slot) if problem["type"] == "missing" else refuse(_beyond(slot, problem["input"], form))
    except MissingInput as missing:
        return ask_for(form.slots[missing.field], missing.choices, missing.shown)
    except Refusal as refusal:
        return refuse(refusal)


def refuse(refusal: Refusal) -> Outcome:
    return Outcome("declined", refusal.note, cites=(refusal.cite,))


def ask_for(slot: Slot, choices: Iterable[Scalar] = (), shown: str | None = None) -> Outcome:
    values = tuple(choices) or ((True, False) if slot.kind is bool else slot.options)
    picks = tuple(Pick(slot.setting(value, shown), Pin(field=slot.name, value=value)) for value in values)
    key = "which" if picks else "how_many" if slot.unit == "pcs" else "how_much"
    note = Note(key=key, details={"what": Term(concept=slot.concept)})
    return Outcome("needs_input", note, missing=(slot.name,), picks=picks)


def _beyond(slot: Slot, value: Any, form: Form) -> Refusal:
    if isinstance(slot.declaration, Quantity) and slot.declaration.bounds and not slot.options:
        return outside_range(slot.concept, *slot.declaration.bounds, slot.declaration.unit, cite=form.scope)
    offered = [slot.concept_of(option) if isinstance(option, str) else option for option in slot.options]
    return not_offered(slot.concept, value, offered, slot.unit, slot.declaration.shown, cite=form.scope)
