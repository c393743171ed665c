"""A block of plate torn out along the bolt holes."""

from typing import Annotated, Literal

from tools.core.expression import Expr, sqrt
from tools.core.fields import Choice, Quantity
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.bolts.inputs import BoltCount, Distances
from tools.steel.bolts.spacing import draw_holes, has_room
from tools.steel.design import Design, check
from tools.steel.findings import Findings
from tools.steel.holes import BOLT_SIZE, BoltSize, HoleDiameter, hole_of, less_holes
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE, CheckInputs, Thickness, force

_BLOCK = "steel-cards/block-tearing"


class BlockTearing(Distances, CheckInputs):
    net_tension_area: Annotated[float | None, Quantity("mm2", "Ant", (60, 20000))] = None
    net_shear_area: Annotated[float | None, Quantity("mm2", "Anv", (100, 40000))] = None
    loading: Annotated[
        Literal["eccentric", "concentric"], Choice("concentric needs a symmetric group", concept="group_loading")
    ] = "eccentric"
    load: Annotated[float | None, force("Design load", concept="any_force", preferred=True)] = None
    thickness: Thickness = None
    bolt_count: BoltCount = None
    bolt_size: Annotated[BoltSize | None, BOLT_SIZE] = None
    hole_diameter: HoleDiameter = None


@tool(
    about=("steel_plate", "steel_bolt"),
    scope=SCOPE,
    topic=("block_tearing",),
    only_on_topic=True,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "staggered"),
)
def steel_block_tearing(inputs: BlockTearing, sheet: Sheet) -> None:
    """Block tearing of a bolted steel plate, from its net areas or from the layout of one line of bolts."""
    check(_work, inputs, sheet)


def _work(inputs: BlockTearing, design: Design) -> None:
    sheet, load = design.sheet, design.load("V_Ed", inputs.load)
    if inputs.thickness:
        design.thickness(inputs.thickness)
    # Two lines of bolts can tear out in more than one way, which the person must choose between.
    if inputs.net_tension_area or inputs.net_shear_area or inputs.bolt_gauge or not inputs.any_stated:
        pulled, sheared = sheet.need("net_tension_area", "A_nt"), sheet.need("net_shear_area", "A_nv")
        sheet.ignore(*Distances.model_fields, "bolt_count", "bolt_size", "hole_diameter")
    else:
        hole = hole_of(inputs.hole_diameter, inputs.bolt_size, sheet)
        if not has_room(inputs, hole, sheet, judged=design.loaded):
            return
        pulled, sheared = _areas_of_one_line(inputs, hole, design)
    rupture = design.fu * pulled / design.gamma_m2
    if inputs.loading == "eccentric":
        rupture = 0.5 * rupture
    name = "V_eff,2,Rd" if inputs.loading == "eccentric" else "V_eff,1,Rd"
    both = (rupture + design.fy * sheared / (sqrt(3) * design.gamma_m0)) / 1000
    findings = Findings(sheet)
    findings.resistance("block_tearing", sheet.step(name, both, unit="kN", cite=_BLOCK), "kN", load, cite=_BLOCK)
    findings.conclude()


def _areas_of_one_line(inputs: BlockTearing, hole: Expr, design: Design) -> tuple[Expr, Expr]:
    sheet, thickness = design.sheet, design.thickness(inputs.thickness)
    count, length = sheet.need("bolt_count", "n"), sheet.need("end_distance", "e_1")
    if count > 1:
        length += (count - 1) * sheet.need("bolt_pitch", "p_1")
    sheet.presume("steel.one_line_of_bolts")
    pulled = less_holes("A_nt", thickness * (sheet.need("edge_distance", "e_2") - hole / 2), sheet, cite=_BLOCK)
    draw_holes(inputs, hole, int(count.value), sheet)
    return pulled, less_holes("A_nv", thickness * (length - (count - 0.5) * hole), sheet, cite=_BLOCK)
