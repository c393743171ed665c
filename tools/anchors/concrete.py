"""What the European anchor methods say alike about concrete: its class, and its failure at an edge."""

import math

from knowledge.library import library
from tools.anchors.inputs import AnchorInputs
from tools.anchors.layout import Layout
from tools.core.expression import Expr, Number, at_least, at_most, cos, least, sin, sqrt, symbol, total
from tools.core.sheet import Sheet

CLASSES = "en-1992-4/concrete-classes"


def cube_strength(inputs: AnchorInputs, sheet: Sheet, reference: float = 25) -> float:
    """The cube strength in MPa. A cylinder strength takes the class that it reaches, and of two the weaker counts."""
    cube, cylinder = inputs.concrete_cube, inputs.concrete_cylinder
    if cylinder is None:
        return cube or sheet.assume("concrete_cube", reference)
    return min(_cube_of(cylinder, sheet), cube or math.inf)


def _cube_of(cylinder: float, sheet: Sheet) -> float:
    reached = [c for c in library().tables[CLASSES].options("concrete_cylinder") if c <= cylinder]
    if not reached:
        return cylinder
    return float(sheet.cell(CLASSES, "concrete_cube", concrete_cylinder=max(reached)).value)


def edge_disturbance(edge: Number, critical: Number) -> Expr:
    """ψs: an edge nearer than the critical distance upsets the stresses around the anchor."""
    return at_most(1, 0.7 + 0.3 * edge / critical)


def edge_breakout(k: Number, diameter: Expr, length: Expr, strength: Expr, edge: Expr) -> Expr:
    """V0Rk,c in newtons: one anchor pushed straight at the edge of a thick member."""
    alpha = 0.1 * sqrt(length / edge)
    beta = 0.1 * (diameter / edge) ** 0.2
    return k * diameter**alpha * length**beta * sqrt(strength) * edge**1.5


def edge_area_ratio(layout: Layout, edge: Expr, thickness: Expr | None) -> Expr:
    """Ac,V/A0c,V: the front row's breakout face against a lone anchor's. No thickness means a thick member."""
    reach = 1.5 * edge
    sides = (("c_2", layout.side_edge), ("c_3", layout.far_side_edge))
    width = total(reach if side is None else least(symbol(name, side), reach) for name, side in sides)
    if layout.per_row > 1:
        width += (symbol("m", layout.per_row) - 1) * least(symbol("s", layout.spacing), 3 * edge)
    return width * (reach if thickness is None else least(thickness, reach)) / (4.5 * edge**2)


def thin_member_factor(edge: Expr, thickness: Expr) -> Expr:
    """ψh,V: a thin member loses less than its area. Never used without the area ratio."""
    return at_least(1, sqrt(1.5 * edge / thickness))


def load_angle_factor(angle: Expr) -> Expr:
    """ψα,V for an angle below 180°. Beyond 90° only the component along the edge loads it."""
    if angle > 90:
        return 2.5 / sin(angle)
    return 1 / sqrt(cos(angle) ** 2 + (sin(angle) / 2.5) ** 2)
