"""The book's three anchors for fixing a truss to concrete."""

from typing import Annotated, Literal

from knowledge.library import library
from knowledge.records import Scalar
from tools.core.expression import symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import in_kilograms
from tools.roofs.fasteners import Fastener

ANCHORS = "roof-book/anchors"
ALLOWANCE = "roof-book/anchor-allowance"

_ACTIONS = {"tension": ("N", "fastener_pull_out"), "shear": ("V", "fastener_shear")}
_INCH_ROUNDING = 0.07
"""5/16" is also called 7.9 or 8 mm."""


class RoofAnchor(Inputs):
    anchor_type: Annotated[Literal["jumbo_anchor", "wedge_anchor"], Choice("Kind of anchor")]
    size: Annotated[
        float | None,
        Quantity("mm", "Diameter", (5, 24), concept="roof_anchor_size", preferred=True, spoken_in=("mm", "in")),
    ] = None
    service_tension: Annotated[
        float | None, in_kilograms("kgf", "Service pull-out on all the anchors", (40, 20_000), concept="tension")
    ] = None
    service_shear: Annotated[float | None, in_kilograms("kgf", "Or service shear", (40, 20_000), concept="shear")] = (
        None
    )
    anchor_count: Annotated[
        int | None, Quantity("pcs", "Anchors sharing the load", (1, 12), limits=(1, 100), preferred=True)
    ] = None
    load_on: Annotated[
        Literal["whole_group", "per_anchor"], Choice("Whether the load is the group's or each anchor's", quiet=True)
    ] = "whole_group"
    hole_depth: Annotated[
        float | None, Quantity("mm", "Depth drilled", (25, 200), concept="drilled_depth", improves="up", step=1)
    ] = None
    edge_distance: Annotated[
        float | None,
        Quantity("mm", "To a nearby edge, which the guide cannot allow for", (10, 500), only_if_named=True),
    ] = None
    basis: Annotated[Literal["allowable", "mean_value"], Choice("Kind of value", quiet=True)] = "allowable"
    ask: Annotated[
        tuple[Literal["tension_resistance", "shear_resistance", "resistance", "min_hole_depth", "anchors_needed"], ...],
        Choice("What to give"),
    ] = ()


@tool(
    about=("jumbo_anchor", "wedge_anchor"),
    scope=ANCHORS,
    topic=("truss_fixing", "roof_book", "wall_plate"),
    only_on_topic=True,
    needs=("anchor",),
    capacity=True,
    declines=("centres", "chemical_anchor", "torque"),
)
def roof_anchor(inputs: RoofAnchor, sheet: Sheet) -> None:
    """Allowable load and least hole depth of the roof guide's unbranded anchors for fixing a truss to concrete:
    Jumbo 5/16", and wedge 10 or 12 mm. Edges and spacing are not covered."""
    if inputs.edge_distance is not None:
        raise Refusal("roof.anchor_near_edge", cite=ANCHORS)
    row = _row(inputs, sheet)
    loads = {"tension": inputs.service_tension, "shear": inputs.service_shear}
    loaded = [action for action, load in loads.items() if load is not None]
    if len(loaded) > 1:
        raise Refusal("roof.no_interaction", cite=ANCHORS)
    if "anchors_needed" in inputs.ask and not loaded:
        raise MissingInput("service_tension")
    if "min_hole_depth" in inputs.ask or inputs.hole_depth is not None:
        least = sheet.read("h_min", ANCHORS, "hole_depth", **row)
        sheet.report("min_hole_depth", least, "mm")
        if inputs.hole_depth is not None:
            sheet.check("drilled_depth", least / symbol("h", inputs.hole_depth), cite=ANCHORS)
        if not sheet.passes:
            sheet.say("roof.hole_too_shallow")
            return
        if inputs.ask == ("min_hole_depth",) and not loaded:
            return
    asked = [action for action in loads if f"{action}_resistance" in inputs.ask]
    for action in dict.fromkeys(loaded + asked or loads):
        _report_action(action, loads[action], row, inputs, sheet)
    sheet.warn("roof.anchor_limits")


def _row(inputs: RoofAnchor, sheet: Sheet) -> dict[str, Scalar]:
    sizes: list[float] = library().tables[ANCHORS].options("size", anchor_type=inputs.anchor_type)
    if inputs.size is None and len(sizes) > 1:
        raise MissingInput("size", sizes)
    if inputs.size is None:
        sheet.presume("roof.jumbo_size")
    fitting = [size for size in sizes if inputs.size is None or abs(size - inputs.size) < _INCH_ROUNDING]
    if not fitting:
        raise Refusal("roof.anchor_not_listed", cite=ANCHORS)
    return {"anchor_type": inputs.anchor_type, "size": fitting[0]}


def _report_action(action: str, load: float | None, row: dict[str, Scalar], inputs: RoofAnchor, sheet: Sheet) -> None:
    name, result = _ACTIONS[action]
    mean = sheet.read(f"{name}_mean", ANCHORS, action, **row)
    share = sheet.figure("k", ALLOWANCE, "allowable_share")
    allowed = sheet.step(f"{name}_allowed", share / 100 * mean, unit="kgf", cite=ALLOWANCE)
    if inputs.basis == "mean_value":
        sheet.report(result, mean, "kgf", "mean_value")
    count = inputs.anchor_count
    if load is not None:
        sheet.presume("roof.service_load")
        if count is None and "anchors_needed" not in inputs.ask:
            count = sheet.assume("anchor_count", 1)
        if inputs.load_on == "per_anchor":
            load *= count or 1
    Fastener(allowed, "kgf", result, ("allowable",), ALLOWANCE).report("anchors_needed", count, load, sheet)
