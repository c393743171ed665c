"""How to set a Hilti adhesive anchor, and whether its position is allowed."""

from collections.abc import Callable
from typing import Annotated, Literal

from tools.anchors.hilti_adhesive import limits
from tools.anchors.hilti_adhesive.conditions import CLEARANCES
from tools.anchors.hilti_adhesive.system import ADHESIVES, SCOPE, Embedment, Fastener, Product, Size, System, system_of
from tools.anchors.workmanship import AsDone, BitUsed, TorqueApplied
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, greatest, least, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

Figure = Literal[
    "drill_diameter", "embedment", "hole_depth", "min_embedment", "max_embedment", "torque", "clearance_hole",
    "min_thickness", "min_edge_distance", "min_spacing", "thread_engagement", "outer_diameter",
    "reduced_edge_distance", "critical_edge_distance", "critical_spacing", "embedment_range", "other",
]  # fmt: skip

_DEPTHS = frozenset({"embedment", "hole_depth", "min_embedment", "max_embedment", "embedment_range"})
_BASICS: tuple[Figure, ...] = ("drill_diameter", "embedment", "torque")


class Setting(Inputs):
    product: Product
    size: Size = None
    fastener: Fastener = "rod"
    stainless: Annotated[bool, Choice("Stainless steel", quiet=True)] = False
    embedment: Embedment = None
    edge_distance: Annotated[float | None, Quantity("mm", "Edge distance", (30, 590), improves="up", step=1)] = None
    spacing: Annotated[float | None, Quantity("mm", "Anchor spacing", (30, 990), improves="up", step=1)] = None
    thickness: Annotated[float | None, Quantity("mm", "Concrete thickness", (70, 990), improves="up", step=1)] = None
    fixing: Annotated[Literal["through_set", "pre_set"] | None, Choice("Set through the plate, or before it")] = None
    drill_diameter: BitUsed = None
    torque_applied: TorqueApplied = None
    ask: Annotated[tuple[Figure, ...], Choice("Figures wanted", concepts={"other": "adhesive_unprinted"})] = ()


@tool(
    about=ADHESIVES,
    scope=SCOPE,
    topic=("installation_data",),
    declines=("masonry",),
    unaffected_by=("cracked", "edge", "neighbour", "thin"),
)
def hilti_adhesive_setting(inputs: Setting, sheet: Sheet) -> None:
    """Hilti HY 200, RE 500, RE 100, HVU2: bit, depth, torque, minimum distances; judges any distance given."""
    if "other" in inputs.ask:
        raise Refusal("adhesive.unprinted", cite="hilti-tw/instructions-for-use")
    system = system_of(inputs.product, inputs.fastener, inputs.size)
    if system.fastener == "insert" and system.product == "hy_200" and not _DEPTHS.issuperset(inputs.ask):
        sheet.presume("adhesive.insert_data_shared")
    judged = _judge_position(system, inputs, sheet)
    if inputs.drill_diameter:
        limits.bit_as_used(system, inputs.drill_diameter, sheet).judge(sheet)
        judged.add("drill_diameter")
    asked: tuple[Figure, ...] = (*inputs.ask, "torque") if inputs.torque_applied else inputs.ask
    for figure in dict.fromkeys(asked or (() if judged else _BASICS)):
        if figure not in judged:
            _REPORTS.get(figure, _plain(figure))(system, inputs, sheet)


def _judge_position(system: System, inputs: Setting, sheet: Sheet) -> set[str]:
    """Check the distances given, and return the figures that this has already reported."""
    finds_depth = not {"max_embedment", "embedment_range"}.isdisjoint(inputs.ask) and inputs.embedment is None
    found = limits.distance_limits(
        system, sheet, edge=inputs.edge_distance, spacing=inputs.spacing,
        thickness=None if finds_depth else inputs.thickness, depth=inputs.embedment,
    )  # fmt: skip
    if inputs.embedment is not None:
        depths = limits.depth_limits(system, inputs.embedment, sheet)
        about_depth = not found and _DEPTHS.issuperset(inputs.ask) and "hole_depth" not in inputs.ask
        broken = [limit for limit in depths if limit.broken]
        if broken and inputs.ask and not (about_depth or found):
            raise broken[0].refusal()
        found += broken or (depths if about_depth else [])
    judged = {limit.name for limit in found}
    if "reduced_edge_distance" in judged:
        _torque(system, inputs, sheet)
        _plain("min_edge_distance")(system, inputs, sheet)
        judged |= {"torque", "min_edge_distance"}
    for limit in found:
        limit.judge(sheet)
    if "min_edge_distance" in judged and not sheet.passes:
        judged.add("torque")  # No torque makes this position right, so none is given.
    return judged


Report = Callable[[System, Setting, Sheet], None]


def _plain(column: str) -> Report:
    return lambda system, _, sheet: sheet.report(column, system.read(sheet, "a", column), "mm")


def _bit(system: System, inputs: Setting, sheet: Sheet) -> None:
    sheet.report("drill_diameter", system.read(sheet, "d_0", "drill_diameter"), "mm")
    if system.product == "hvu2" and system.size in (10, 16):
        sheet.warn("adhesive.check_capsule_bit")


def _standard_depth(system: System, sheet: Sheet) -> Expr:
    depth = system.table_depth(sheet)
    if system.product != "re_100":
        return depth
    return sheet.step(
        "h_ef", greatest(depth, system.read(sheet, "h_ef,std", "embedment")), unit="mm", cite=system.installation
    )


def _depth(name: str) -> Report:
    """The hole is as deep as the embedment: the manual prints no allowance."""

    def report(system: System, inputs: Setting, sheet: Sheet) -> None:
        if inputs.embedment is not None:
            sheet.report(name, inputs.embedment, "mm")
        elif system.fastener == "hit_z":
            _depth_range(system, inputs, sheet)
        else:
            sheet.report(name, _standard_depth(system, sheet), "mm")
            if system.prints("min_embedment") and system.has_installation_data:
                low, high = (Amount(value=end.value, unit="mm") for end in limits.depth_range(system, sheet))
                tabled = Amount(value=system.table_depth(sheet).value, unit="mm")
                sheet.say("adhesive.depth_range", low=low, high=high, depth=tabled)

    return report


def _least_depth(system: System, inputs: Setting, sheet: Sheet) -> None:
    sheet.report("min_embedment", limits.depth_range(system, sheet)[0], "mm")


def _most_depth(system: System, inputs: Setting, sheet: Sheet) -> None:
    shallowest, deepest = limits.depth_range(system, sheet)
    if inputs.thickness is not None and inputs.embedment is None:
        needed = limits.least_thickness(system, shallowest.value, sheet)
        if (limit := limits.Limit("min_thickness", inputs.thickness, needed, system.installation)).broken:
            raise limit.refusal()
        room = symbol("h", inputs.thickness) - needed + shallowest
        deepest = sheet.step("h_ef,max", least(deepest, room), unit="mm", cite=system.installation)
    sheet.report("max_embedment", deepest, "mm")


def _depth_range(system: System, inputs: Setting, sheet: Sheet) -> None:
    _least_depth(system, inputs, sheet)
    _most_depth(system, inputs, sheet)


def _torque(system: System, inputs: Setting, sheet: Sheet) -> None:
    column = "stainless_torque" if inputs.stainless and system.prints("stainless_torque") else "torque"
    torque = system.read(sheet, "T_inst", column)
    share = limits.torque_share(system, inputs.edge_distance, inputs.spacing, sheet) if inputs.edge_distance else None
    most = torque if share is None else limits.reduced_torque(torque, share, sheet)
    if inputs.torque_applied:
        AsDone("torque", inputs.torque_applied, most, "Nm", system.installation, "at_most").judge(sheet)
    else:
        sheet.report("torque", most, "Nm")
    if share is None:
        return
    sheet.say("adhesive.near_edge", share=share.value, torque=Amount(value=torque.value, unit="Nm"))
    if inputs.spacing is None:
        sheet.presume("adhesive.no_near_neighbour")


def _clearance_hole(system: System, inputs: Setting, sheet: Sheet) -> None:
    columns = {"pre_set": "preset_hole", "through_set": "through_hole"}
    wanted = [inputs.fixing] if inputs.fixing else [way for way, column in columns.items() if system.prints(column)]
    if not (wanted and system.prints(columns[wanted[0]])):
        raise Refusal("cell_blank", cite=system.installation, what=Term(concept="clearance_hole"))
    for way in wanted:
        sheet.report("clearance_hole", system.read(sheet, "d_f", columns[way]), "mm", way)


def _least_thickness(system: System, inputs: Setting, sheet: Sheet) -> None:
    sheet.report("min_thickness", limits.least_thickness(system, inputs.embedment, sheet), "mm")


def _least_edge(system: System, inputs: Setting, sheet: Sheet) -> None:
    edge = system.read(sheet, "c_min", "min_edge_distance")
    sheet.report("min_edge_distance", edge, "mm")
    reduced = sheet.figure("c_red", limits.NEAR_EDGE, "reduced_edge_distance")
    if limits.has_edge_relief(system) and edge > reduced + 1:
        sheet.say("adhesive.edge_relief", edge=Amount(value=reduced.value, unit="mm"))


def _reduced_edge(system: System, inputs: Setting, sheet: Sheet) -> None:
    if not limits.has_edge_relief(system):
        _least_edge(system, inputs, sheet)
        return
    edge = least(
        sheet.figure("c_red", limits.NEAR_EDGE, "reduced_edge_distance"),
        system.read(sheet, "c_min", "min_edge_distance"),
    )
    sheet.report("reduced_edge_distance", edge, "mm")
    sheet.quote(limits.NEAR_EDGE)


def _critical_distance(system: System, inputs: Setting, sheet: Sheet) -> None:
    depth = inputs.embedment or system.table_depth(sheet).value
    edge, spacing = (
        Amount(value=sheet.figure("k", CLEARANCES, name).value * depth, unit="mm")
        for name in ("clear_edge", "clear_spacing")
    )
    raise Refusal("adhesive.no_critical_distances", cite=CLEARANCES, edge=edge, spacing=spacing)


def _engagement(system: System, inputs: Setting, sheet: Sheet) -> None:
    """Said of a plain rod, how far it goes in is its embedment."""
    if system.fastener != "insert":
        _depth("embedment")(system, inputs, sheet)
        return
    for column in ("min_engagement", "max_engagement"):
        sheet.report(column, system.read(sheet, "h_s", column), "mm")


_REPORTS: dict[str, Report] = {
    "drill_diameter": _bit,
    "embedment": _depth("embedment"),
    "hole_depth": _depth("hole_depth"),
    "min_embedment": _least_depth,
    "max_embedment": _most_depth,
    "embedment_range": _depth_range,
    "torque": _torque,
    "clearance_hole": _clearance_hole,
    "min_thickness": _least_thickness,
    "min_edge_distance": _least_edge,
    "reduced_edge_distance": _reduced_edge,
    "critical_edge_distance": _critical_distance,
    "critical_spacing": _critical_distance,
    "thread_engagement": _engagement,
}
