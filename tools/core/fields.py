"""How a tool declares its inputs.

Each field is annotated once, with `Quantity` or `Choice`. The JSON schema, the rules planner, the question for a
missing input, the search for what would pass and the reference page all read that one declaration.
"""

import types
from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cache, cached_property
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema

from knowledge.records import Scalar
from knowledge.units import GRAVITY
from tools.core.calculation import Setting

ASK = "ask"
"""The field, a tuple of choices, in which a tool lists the results that can be asked for."""


class Inputs(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class Declaration:
    concept: str | None = None
    """The lexicon concept that labels and finds the field. By default, the field's name."""
    quiet: bool = False
    """Its default goes without saying, so it is not listed among the assumptions."""
    one_of: str | None = None
    """Fields of one group say the same thing in different ways; a later one replaces an earlier one."""
    improves: Literal["up", "down"] | None = None
    """Which way to move it when looking for what would pass."""
    shown: str | None = None
    """How the trade writes a value, such as `M{}`."""

    def describe(self) -> str:
        raise NotImplementedError

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {**handler(schema), "description": self.describe()}


@dataclass(frozen=True, eq=False)
class Quantity(Declaration):
    """A figure: `float`, `int`, a `Literal` of numbers, or a tuple for a list. Counts have the unit `pcs`."""

    unit: str
    description: str
    usual: tuple[float, float] | None = None
    """What people normally mean. It settles a figure with no unit or no role, and limits nothing."""
    _: KW_ONLY
    limits: tuple[float, float] | None = None
    """What the schema accepts: by default, a hundred times beyond the usual either way."""
    then: str | None = None
    """The field that takes the second figure of a pair (5x15, "70 and 50"), or the same one with "both"."""
    spoken_in: tuple[str, ...] = ()
    """Takes only a figure said in one of these units (or in none)."""
    plain_in: tuple[str, ...] = ()
    """The only units that a bare number may be in, where the trade has a habit: steel is drawn in mm."""
    needs_unit: bool = False
    """Takes a bare number only where the message names a unit of its dimension."""
    preferred: bool = False
    """Takes a figure of its dimension that comes with no word to say what it is."""
    only_if_named: bool = False
    """So seldom meant that a figure must come with a word for it."""
    asked_if: tuple[str, ...] = ()
    """Concepts that, mentioned with no figure, make this field a question back."""
    step: float = 5
    """The grid on which a passing value is sought."""
    gravity: float = GRAVITY

    @property
    def bounds(self) -> tuple[float, float] | None:
        if self.limits or not self.usual:
            return self.limits
        low, high = self.usual
        return (low / 100 if low > 0 else low * 100), high * 100

    def describe(self) -> str:
        return f"{self.description} [{self.unit}]" if self.unit not in ("", "pcs") else self.description

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        schema = handler(source)
        number: Any = schema
        while number["type"] in ("nullable", "tuple"):
            number = number["schema"] if number["type"] == "nullable" else number["items_schema"][0]
        if self.bounds and number["type"] in ("int", "float"):
            low, high = self.bounds
            number.update(
                {"ge": low, "le": high} if number["type"] == "float" else {"ge": -int(-low // 1), "le": int(high)}
            )
        return schema


@dataclass(frozen=True, eq=False)
class Choice(Declaration):
    """A `Literal` of concepts or codes, a tuple of them, a `str` code, or a `bool` that its concept switches on."""

    description: str
    _: KW_ONLY
    concepts: Mapping[str, str] = field(default_factory=dict)
    """The concept of each option that is not itself a concept's name."""

    def describe(self) -> str:
        return self.description


@dataclass(frozen=True, eq=False)
class Slot:
    """A field with everything that its declaration and its type say."""

    name: str
    declaration: Quantity | Choice
    kind: type
    options: tuple[Any, ...] = ()
    many: bool = False
    required: bool = False
    default: Any = None

    @cached_property
    def concept(self) -> str:
        return self.declaration.concept or self.name

    @cached_property
    def unit(self) -> str | None:
        return self.declaration.unit if isinstance(self.declaration, Quantity) else None

    @cached_property
    def asked_if(self) -> frozenset[str]:
        return frozenset(self.declaration.asked_if if isinstance(self.declaration, Quantity) else ())

    @cached_property
    def then(self) -> str | None:
        return self.declaration.then if isinstance(self.declaration, Quantity) else None

    def concept_of(self, option: str) -> str:
        return self.declaration.concepts.get(option, option) if isinstance(self.declaration, Choice) else option

    def setting(self, value: Scalar | tuple[Scalar, ...], shown: str | None = None) -> Setting:
        value = self.concept_of(value) if isinstance(value, str) else value
        shown = shown or self.declaration.shown
        return Setting(name=self.name, concept=self.concept, value=value, unit=self.unit, shown=shown)


@cache
def slots_of(inputs: type[Inputs]) -> dict[str, Slot]:
    slots = {}
    for name, info in inputs.model_fields.items():
        declarations = [note for note in info.metadata if isinstance(note, Quantity | Choice)]
        if not declarations:
            raise TypeError(f"{inputs.__name__}.{name} needs a Quantity or a Choice")
        leaves = list(_leaves(info.annotation))
        options = tuple(leaf for leaf in leaves if not isinstance(leaf, type))
        kinds = [leaf if isinstance(leaf, type) else type(leaf) for leaf in leaves if leaf is not tuple]
        default = None if info.is_required() else info.default
        kind = float if float in kinds else kinds[0]
        slots[name] = Slot(name, declarations[-1], kind, options, tuple in leaves, info.is_required(), default)
    return slots


def _leaves(annotation: Any) -> Iterator[Any]:
    origin = get_origin(annotation)
    if origin is tuple:
        yield tuple
        yield from _leaves(get_args(annotation)[0])
    elif origin in (Union, types.UnionType, Literal):
        for argument in get_args(annotation):
            yield from _leaves(argument)
    elif annotation is not types.NoneType:
        yield annotation
