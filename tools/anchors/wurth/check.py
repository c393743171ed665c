"""The resistance of a WIT-PE 500 fastening, and the check of its loads."""

from typing import Annotated, Literal

from tools.anchors.actions import ACTIONS, Action, assume_load_on, is_shared
from tools.anchors.member import with_edges_of_member
from tools.anchors.sizing import check_smallest_size, first_passing, suggest_smallest_size
from tools.anchors.wurth.anchorage import Anchorage, Resistance, anchorage_of
from tools.anchors.wurth.bar import (
    bar_of,
    embedment_limits,
    fastener_of,
    in_mm,
    is_cracked,
    sizes_of,
    standard_embedment,
)
from tools.anchors.wurth.capacity import (
    Capacity,
    capacity,
    is_isolated,
    on_basis,
    single_anchor_table,
    within_displacement,
)
from tools.anchors.wurth.inputs import MODE_CONCEPTS, AnchorageInputs, Basis, FailureMode
from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE
from tools.anchors.wurth.placement import check_placement, describes_a_placement
from tools.anchors.wurth.shear import shear_resistances
from tools.anchors.wurth.tension import Concrete, concrete_resistances, tension_resistances
from tools.anchors.wurth.verdict import judge
from tools.core.calculation import Term
from tools.core.expression import Expr
from tools.core.fields import Choice
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

Ask = Literal[
    "tension_resistance",
    "shear_resistance",
    "resistance",
    "smallest_size",
    "embedment_needed",
    FailureMode,
    "placement",
]

_DEPTH_STEP = 5
_ASKS_OF = {
    "tension": {"tension_resistance", "cone_failure", "bond_failure", "splitting"},
    "shear": {"shear_resistance", "pry_out", "edge_failure"},
}


class WurthCheck(AnchorageInputs):
    basis: Annotated[Basis, Choice("Kind of resistance, and of the loads", quiet=True)] = "design"
    ask: Annotated[
        tuple[Ask, ...],
        Choice("placement: are the distances allowed?", concepts={**MODE_CONCEPTS, "placement": "placement_allowed"}),
    ] = ()


@tool(about=ABOUT, scope=SCOPE, capacity=True, unaffected_by=("wet",), declines=("wide_crack", "lap_splice", "a2"))
def wurth_anchor_check(inputs: WurthCheck, sheet: Sheet) -> None:
    """Würth WIT-PE 500 rods or rebar: tension and shear resistance, or a check of loads, with edges, groups and
    earthquakes."""
    inputs = with_edges_of_member(inputs, sheet)
    if "smallest_size" in inputs.ask and (inputs.size is None or _loads(inputs)):
        _choose_size(inputs, sheet)
    elif "embedment_needed" in inputs.ask and inputs.embedment is None:
        _choose_depth(inputs, sheet)
    elif set(inputs.ask) <= {"smallest_size", "placement"} and _asks_where_or_when(inputs):
        check_placement(inputs, sheet)
    else:
        _check(inputs, sheet)


def _asks_where_or_when(inputs: WurthCheck) -> bool:
    """Without a size there is no resistance to give, so a temperature alone asks whether the resin may be set."""
    asked = "placement" in inputs.ask or (inputs.size is None and inputs.temperature is not None)
    return asked and not _loads(inputs) and describes_a_placement(inputs)


def _choose_size(inputs: WurthCheck, sheet: Sheet) -> None:
    """Every size is tried in the same concrete, so the two smallest cannot win by assuming it uncracked."""
    if inputs.size is None:
        choose = check_smallest_size
        cracked = sheet.assume("cracked", True) if inputs.cracked is None else inputs.cracked
    else:
        _check(inputs, sheet)
        choose, cracked = suggest_smallest_size, is_cracked(inputs, bar_of(inputs, sheet), sheet)
    sizes = sizes_of(fastener_of(inputs, sheet))
    choose(_check, inputs.model_copy(update={"cracked": cracked}), sheet, sizes, cite=SCOPE)


def _choose_depth(inputs: WurthCheck, sheet: Sheet) -> None:
    """The shallowest approved depth that carries the loads; with no load, the standard one."""
    bar = bar_of(inputs, sheet)
    if not _loads(inputs):
        sheet.report("standard_embedment", standard_embedment(bar, sheet), "mm")
        _check(inputs, sheet)
        return
    shallowest, deepest = (int(limit.value) for limit in embedment_limits(bar, sheet, cored=False))
    depths = [depth for depth in range(shallowest, deepest) if depth % _DEPTH_STEP == 0] + [deepest]
    depth, _ = first_passing(
        _check,
        inputs,
        sheet,
        "embedment",
        depths,
        otherwise=Refusal("wurth.no_depth_passes", cite=f"{PACK}/depth-limits", size=bar.name, high=in_mm(deepest)),
    )
    sheet.report("embedment_needed", depth, "mm")
    _check(inputs.model_copy(update={"embedment": depth, "ask": ()}), sheet)


def _check(inputs: WurthCheck, sheet: Sheet) -> None:
    anchorage, loads = anchorage_of(inputs, sheet), _loads(inputs)
    wanted = [action for action in ACTIONS if action in loads or not _ASKS_OF[action].isdisjoint(inputs.ask)]
    if inputs.shear_angle and loads.keys() == {"tension"}:
        raise MissingInput("shear")
    basis = _basis(inputs, sheet)
    _note_conditions(anchorage, wanted or list(ACTIONS), sheet)
    concrete = concrete_resistances(anchorage, sheet)
    capacities = []
    for action in wanted or ACTIONS:
        try:
            capacities.append(_resist(action, anchorage, concrete, basis, inputs, sheet))
        except Refusal as refusal:
            if wanted or not capacities:
                raise
            sheet.warn(refusal.note.key, code="limit", **refusal.note.details)
    _say_what_governs(capacities, sheet)
    if loads:
        if anchorage.is_group:
            assume_load_on(inputs, sheet)
        count = anchorage.layout.count if is_shared(inputs) else 1
        judge([found for found in capacities if found.action in loads], loads, count, anchorage, sheet)
    sheet.draw(anchorage.layout.sketch(inputs, diameter=anchorage.bar.size, embedment=anchorage.embedment.value))


def _loads(inputs: WurthCheck) -> dict[Action, float]:
    return {action: load for action in ACTIONS if (load := getattr(inputs, action))}


def _basis(inputs: WurthCheck, sheet: Sheet) -> Basis:
    if _loads(inputs) and not sheet.stated("basis"):
        sheet.presume("wurth.design_loads")
    if _loads(inputs) and inputs.basis == "characteristic":
        sheet.presume("wurth.service_loads")
        return "allowable"
    return inputs.basis


def _note_conditions(anchorage: Anchorage, actions: list[Action], sheet: Sheet) -> None:
    for action in actions:
        # A reply names only its first few sources, so the one that gives the answer is cited ahead of the working.
        printed_in = single_anchor_table(anchorage, action) if is_isolated(anchorage) else None
        sheet.cite(printed_in or f"{PACK}/{action}-check")
    if "shear" not in actions:
        sheet.ignore("shear_angle", "shear_direction", "low_ductility")
    if "shear" not in actions or not anchorage.category:
        sheet.ignore("gap_filled")


def _resist(
    action: Action, anchorage: Anchorage, concrete: Concrete, basis: Basis, inputs: WurthCheck, sheet: Sheet
) -> Capacity:
    if action == "tension":
        modes = tension_resistances(anchorage, concrete, sheet)
    else:
        modes = shear_resistances(anchorage, concrete, inputs.stated_shear_angle, sheet)
    found = capacity(action, modes, anchorage, basis, sheet)
    if inputs.displacement_limit is not None:
        found = within_displacement(found, inputs.displacement_limit, anchorage, basis, sheet)
    _report_modes(modes, action, anchorage, basis, inputs, sheet)
    _report(f"{action}_resistance", found.resistance, anchorage, sheet, basis)
    return found


def _report_modes(
    modes: list[Resistance], action: Action, anchorage: Anchorage, basis: Basis, inputs: WurthCheck, sheet: Sheet
) -> None:
    for resistance in modes:
        if resistance.mode in inputs.ask:
            _report(
                resistance.mode, on_basis(resistance, action, anchorage, basis, sheet), anchorage, sheet, action, basis
            )
    for mode in sorted(_ASKS_OF[action].intersection(inputs.ask, ("splitting", "edge_failure"))):
        if all(resistance.mode != mode for resistance in modes):
            sheet.say("wurth.mode_omitted", mode=Term(concept=mode))


def _report(name: str, per_anchor: Expr, anchorage: Anchorage, sheet: Sheet, *qualifiers: str) -> None:
    if not anchorage.is_group:
        sheet.report(name, per_anchor, "kN", *qualifiers)
        return
    sheet.report(name, per_anchor, "kN", *qualifiers, "per_anchor")
    sheet.report(name, per_anchor * anchorage.layout.count, "kN", *qualifiers, "whole_group")


def _say_what_governs(capacities: list[Capacity], sheet: Sheet) -> None:
    modes = [Term(concept=found.governing) for found in capacities]
    if len(set(modes)) == 1:
        sheet.say("governs", mode=modes[0])
    else:
        sheet.say("wurth.each_governs", tension=modes[0], shear=modes[1])
