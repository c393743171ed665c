"""How long a member is, and how its ends are held."""

from typing import Annotated, Literal

from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.steel.inputs import CheckInputs

_RULE = "sitecalc/steel-buckling-length"

LENGTHS = ("length", "buckling_length", "length_factor", "supports")
"""What a stated χ takes the place of."""


def member_length(description: str, *, concept: str | None = None, preferred: bool = False) -> Quantity:
    return Quantity("m", description, (0.5, 20), limits=(0.01, 100), concept=concept, preferred=preferred)


class StrutInputs(CheckInputs):
    length: Annotated[float | None, member_length("Span or height", concept="member_length", preferred=True)] = None
    buckling_length: Annotated[float | None, member_length("Lcr, if given")] = None
    length_factor: Annotated[float | None, Quantity("", "Lcr/L, if given", (0.5, 2.5), limits=(0.5, 10))] = None
    supports: Annotated[
        Literal["pinned", "cantilever", "fixed"] | None,
        Choice("fixed also means continuous", concept="end_supports", concepts={"fixed": "fixed_ends"}),
    ] = None


def buckling_length(inputs: StrutInputs, sheet: Sheet, name: str, between: float | None = None) -> Expr:
    """Lcr in mm, of the whole member or of the part `between` two restraints."""
    if inputs.buckling_length and not between:
        if not inputs.length:
            sheet.ignore("length_factor")
        return symbol(name, 1000 * inputs.buckling_length)
    length = between or inputs.length
    if not length or (inputs.supports == "fixed" and not (inputs.length_factor or between)):
        raise MissingInput("buckling_length")
    if inputs.length_factor and not between:
        factor = symbol("k", inputs.length_factor)
    elif inputs.supports == "cantilever":
        factor = sheet.figure("k", _RULE, "cantilever")
    else:
        factor = sheet.figure("k", _RULE, "pinned")
        if inputs.supports is None:
            sheet.assume("supports", "pinned")
    return sheet.step(name, factor * symbol("L", 1000 * length), unit="mm", cite=_RULE)
