"""Bolt holes, and the area that they leave."""

from typing import Annotated, Literal

from tools.core.expression import Expr, symbol
from tools.core.fields import Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.steel.inputs import millimetres

BOLT_SIZES = "en-1993-1-8/bolt-sizes"

BoltSize = Literal[12, 14, 16, 18, 20, 22, 24, 27, 30, 36]
BOLT_SIZE = Quantity("mm", "Bolt diameter", concept="bolt_size", shown="M{}")
HoleDiameter = Annotated[float | None, millimetres("Hole d0, if said", (10, 45), concept="bolt_hole")]


def hole_of(diameter: float | None, bolt_size: int | None, sheet: Sheet) -> Expr:
    """The hole as stated, or else the bolt's normal one."""
    if diameter is None and bolt_size is None:
        raise MissingInput("hole_diameter")
    if diameter is None:
        assert bolt_size is not None
        diameter = sheet.assume("hole_diameter", float(sheet.cell(BOLT_SIZES, "bolt_hole", size=bolt_size).value))
    elif bolt_size and diameter < bolt_size:
        raise MissingInput("hole_diameter")
    return symbol("d_0", diameter)


def less_holes(name: str, area: Expr, sheet: Sheet, *, cite: str) -> Expr:
    if area <= 0:
        raise Refusal("steel.nothing_left", cite=cite)
    return sheet.step(name, area, unit="mm2", cite=cite)


def stated_net_area(net_area: float | None, area: Expr) -> Expr | None:
    if net_area and net_area > area.value:
        raise MissingInput("net_area")
    return symbol("A_net", net_area) if net_area else None
