"""A tool: a typed function that shows its work, and the forms in which it can be asked for."""

import inspect
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar, get_type_hints

from tools.core.calculation import Calculation
from tools.core.fields import Inputs, Slot, slots_of
from tools.core.refusals import MissingInput
from tools.core.remedies import alternatives
from tools.core.sheet import Sheet

In = TypeVar("In", bound=Inputs)


@dataclass(frozen=True, eq=False)
class Form:
    """One kind of question that a tool answers, told in lexicon concepts."""

    tool: str
    slots: Mapping[str, Slot]
    about: tuple[str, ...]
    """Its subjects: products, or things such as a rafter."""
    scope: str
    """The clause or table to cite when a question lies outside it."""
    topic: tuple[str, ...] = ()
    """Concepts that call for this tool without being an input, such as buckling."""
    only_on_topic: bool = False
    """It is a special case, considered only when one of those is said."""
    needs: tuple[str, ...] = ()
    """Concepts of which the topic must say one. Unlike `topic`, they do not call for the tool."""
    capacity: bool = False
    """It gives a strength or a verdict, so a hazard that no field takes ends the answer."""
    unaffected_by: tuple[str, ...] = ()
    """Hazards that the source says make no difference here."""
    declines: tuple[str, ...] = ()
    """Further concepts that end the answer."""
    fixed: Mapping[str, Any] = field(default_factory=dict)
    """Arguments that the form itself supplies."""

    @cached_property
    def required(self) -> frozenset[str]:
        return frozenset(name for name, slot in self.slots.items() if slot.required)

    @cached_property
    def name(self) -> str:
        return ":".join([self.tool, *map(str, self.fixed.values())])


@dataclass(frozen=True, eq=False)
class Tool:
    name: str
    description: str
    inputs: type[Inputs]
    work: Callable[[Any, Sheet], None]
    forms: Sequence[Form]

    @property
    def slots(self) -> dict[str, Slot]:
        return slots_of(self.inputs)

    def schema(self) -> dict[str, Any]:
        """Titled by the tool, since the name of its input class is no promise."""
        return self.inputs.model_json_schema() | {"title": self.name}

    def validate(self, arguments: Mapping[str, Any]) -> Inputs:
        """Validate as strict JSON, where 12.0 is the whole number 12 and null is an omitted input."""
        present = {name: _whole(v) for name, v in arguments.items() if v is not None or name not in self.slots}
        return self.inputs.model_validate_json(json.dumps(present))

    def calculate(self, arguments: Mapping[str, Any]) -> Calculation:
        """Raises pydantic's `ValidationError`, `MissingInput` or `Refusal`."""
        inputs = self.validate(arguments)
        sheet = Sheet(inputs, self.slots)
        try:
            self.work(inputs, sheet)
        except MissingInput as missing:
            missing.shown = sheet.shown(missing.field)
            raise
        return sheet.finish(self.name)

    def __call__(self, arguments: Mapping[str, Any]) -> Calculation:
        """Calculate, and add to a failed check the nearest changes that pass."""
        calculation = self.calculate(arguments)
        if calculation.verdict != "fail":
            return calculation
        return calculation.model_copy(update={"alternatives": alternatives(calculation, self.slots, self.calculate)})


def tool(
    *,
    about: tuple[str, ...],
    scope: str,
    topic: tuple[str, ...] = (),
    only_on_topic: bool = False,
    needs: tuple[str, ...] = (),
    capacity: bool = False,
    unaffected_by: tuple[str, ...] = (),
    declines: tuple[str, ...] = (),
) -> Callable[[Callable[[In, Sheet], None]], Tool]:
    """Make a tool of `def name(inputs: SomeInputs, sheet: Sheet) -> None`. Its docstring is what a model reads."""

    def declare(work: Callable[[In, Sheet], None]) -> Tool:
        inputs = next(iter(get_type_hints(work).values()))
        form = Form(
            tool=work.__name__,
            slots=slots_of(inputs),
            about=about,
            scope=scope,
            topic=topic,
            only_on_topic=only_on_topic,
            needs=needs,
            capacity=capacity,
            unaffected_by=unaffected_by,
            declines=declines,
        )
        return Tool(work.__name__, " ".join((inspect.getdoc(work) or "").split()), inputs, work, (form,))

    return declare


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
