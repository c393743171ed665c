"""Hilti adhesive anchors in concrete, by the manual's simplified ACI tables."""

from tools.anchors.aci import SIMPLIFIED, allowable_factor, check_combined, own_factors
from tools.anchors.actions import LETTER, Action, assume_load_on, is_shared
from tools.anchors.hilti_adhesive import limits
from tools.anchors.hilti_adhesive.conditions import (
    CLEARANCES,
    AdhesiveAnchor,
    anchor_count,
    check_clearances,
    check_concrete,
    embedment_of,
    position_limits,
)
from tools.anchors.hilti_adhesive.loads import actions_wanted, group_load, report_resistance, report_utilisation
from tools.anchors.hilti_adhesive.system import ADHESIVES, SCOPE, System, sizes_of, system_of, table_strength
from tools.anchors.layout import Layout, pattern_of
from tools.anchors.member import with_edges_of_member
from tools.anchors.sizing import check_smallest_size, first_passing
from tools.anchors.workmanship import insist_on
from tools.core.calculation import Amount
from tools.core.expression import Expr, product, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

SUSTAINED = "hilti-tw/sustained-load"
SEISMIC = "hilti-tw/seismic-design"

_COUNTS = list(range(1, 13))


@tool(
    about=ADHESIVES,
    scope=SCOPE,
    capacity=True,
    unaffected_by=("three_week_concrete", "dense_rebar"),
    declines=("stainless_304", "applied_moment"),
)
def hilti_adhesive_check(inputs: AdhesiveAnchor, sheet: Sheet) -> None:
    """Hilti HY 200, RE 500, RE 100, HVU2 in concrete: ACI tension, shear, sustained and combined check."""
    if inputs.size is None and "smallest_size" in inputs.ask:
        check_smallest_size(_check, inputs, sheet, sizes_of(inputs.product, inputs.fastener), cite=SCOPE)
    elif "anchors_needed" in inputs.ask and inputs.loads and not (inputs.anchor_count or inputs.anchors_per_row):
        _choose_count(inputs, sheet)
    else:
        _check(inputs, sheet)


def _choose_count(inputs: AdhesiveAnchor, sheet: Sheet) -> None:
    """The fewest that share the load. With no spacing given, they stand far enough apart for the bare table."""
    depth = inputs.embedment or system_of(inputs.product, inputs.fastener, inputs.size).table_depth(sheet).value
    spacing = inputs.spacing or sheet.assume("spacing", sheet.figure("k", CLEARANCES, "clear_spacing").value * depth)
    shared = inputs.model_copy(update={"spacing": spacing, "load_on": "whole_group"})
    too_many = Refusal("adhesive.too_many", cite=SCOPE, most=_COUNTS[-1])
    count, _ = first_passing(_check, shared, sheet, "anchor_count", _COUNTS, otherwise=too_many)
    sheet.report("anchors_needed", count, "pcs")
    _check(shared.model_copy(update={"anchor_count": count}), sheet)


def _check(inputs: AdhesiveAnchor, sheet: Sheet) -> None:
    inputs = with_edges_of_member(inputs, sheet)
    check_concrete(inputs, sheet)
    if inputs.shear_angle and inputs.loads.keys() == {"tension"}:
        raise MissingInput("shear")  # A pull at an angle is partly a shear.
    system = system_of(inputs.product, inputs.fastener, inputs.size)
    if inputs.drill_diameter:
        insist_on([limits.bit_as_used(system, inputs.drill_diameter, sheet)])
    strengths = {action: _strength(system, action, inputs, sheet) for action in _actions(inputs)}
    depth = embedment_of(system, inputs, sheet)
    if not _position_allowed(system, inputs, depth, sheet):
        return
    count = anchor_count(inputs, sheet)
    alpha = allowable_factor(inputs, sheet) if inputs.is_allowable else None
    ratios: dict[str, Expr | None] = {}
    if inputs.is_sustained:
        ratios["sustained"] = _check_sustained(strengths["tension"], count, alpha, inputs, sheet)
    if _needs_short_term_check(inputs, count, sheet):
        for action, strength in strengths.items():
            check_clearances(inputs, action, count, depth, sheet)
            ratios[action] = _check_action(action, strength, count, alpha, inputs, sheet)
    if (pull := ratios.get("tension")) and (push := ratios.get("shear")):
        ratios["combined"] = check_combined(sheet, pull, push)
    report_utilisation(sheet, ratios)
    _describe(inputs, count, sheet)
    _draw(system, inputs, depth, sheet)


def _actions(inputs: AdhesiveAnchor) -> list[Action]:
    ask = [*inputs.ask, *(["tension_resistance"] if inputs.is_sustained else [])]
    return actions_wanted(inputs.loads, ask)


def _strength(system: System, action: Action, inputs: AdhesiveAnchor, sheet: Sheet) -> Expr:
    """The table's figure. An earthquake cracks the concrete, whatever its state today."""
    if inputs.is_seismic and not inputs.cracked:
        sheet.warn("adhesive.seismic_is_cracked")
    return table_strength(system, action, inputs.grade, inputs.cracked or inputs.is_seismic, sheet)


def _position_allowed(system: System, inputs: AdhesiveAnchor, depth: float, sheet: Sheet) -> bool:
    """Whether to go on to the strengths. With no load and no question, the position itself is what is judged."""
    found = position_limits(system, inputs, depth, sheet)
    broken = [limit for limit in found if limit.broken]
    if broken and inputs.ask and not inputs.loads:
        raise broken[0].refusal()
    for limit in broken:
        limit.judge(sheet)
    if not broken and any(limit.name == "reduced_edge_distance" for limit in found):
        share = limits.torque_share(system, min(inputs.edges), inputs.nearest_neighbour, sheet)
        assert share is not None
        torque = limits.reduced_torque(system.read(sheet, "T_inst", "torque"), share, sheet)
        sheet.warn("adhesive.lower_torque", torque=Amount(value=torque.value, unit="Nm"))
    return not broken


def _needs_short_term_check(inputs: AdhesiveAnchor, count: int, sheet: Sheet) -> bool:
    """The sustained limit ignores distances. It is the whole answer where it fails or was all that was asked."""
    if not inputs.is_sustained or inputs.has_own_factors or inputs.shear is not None or inputs.is_seismic:
        return True
    crowded = bool(inputs.edges or inputs.spacings or count > 1)
    if crowded and not inputs.loads:
        sheet.warn("adhesive.sustained_ignores_distances")
    peak_given = inputs.tension is not None and inputs.sustained_tension is not None
    return peak_given or (crowded and bool(inputs.loads) and sheet.passes)


def _check_sustained(
    strength: Expr, count: int, alpha: Expr | None, inputs: AdhesiveAnchor, sheet: Sheet
) -> Expr | None:
    limit = _for_group(sheet.figure("k_sus", SUSTAINED, "sustained_factor") * strength, count, alpha)
    limit = sheet.step("N_sus", limit, unit="kgf", cite=SUSTAINED)
    report_resistance(sheet, "sustained_resistance", limit, count, "allowable" if alpha else "design", "aci")
    load = inputs.tension if inputs.sustained_tension is None else inputs.sustained_tension
    if load is None:
        return None
    demand = group_load("N_ua,s", load, count, shared=is_shared(inputs))
    return sheet.check("sustained", demand / limit, cite=SUSTAINED)


def _check_action(
    action: Action, strength: Expr, count: int, alpha: Expr | None, inputs: AdhesiveAnchor, sheet: Sheet
) -> Expr | None:
    reduced = product([strength, *own_factors(inputs, action), *_seismic_factors(action, inputs, sheet)])
    resistance = sheet.step(f"{LETTER[action]}_des", _for_group(reduced, count, alpha), unit="kgf", cite=SIMPLIFIED)
    qualifiers = ["allowable" if alpha else "design", "aci", *(["seismic"] if inputs.is_seismic else [])]
    report_resistance(sheet, f"{action}_resistance", resistance, count, *qualifiers)
    if action == "tension" and not inputs.is_sustained and (inputs.has_shares or inputs.hung_weight):
        sheet.warn("adhesive.mind_sustained")
    if (load := inputs.loads.get(action)) is None:
        return None
    demand = group_load(f"{LETTER[action]}_ua", load, count, shared=is_shared(inputs))
    return sheet.check(action, demand / resistance, cite=SIMPLIFIED)


def _for_group(one: Expr, count: int, alpha: Expr | None) -> Expr:
    total = symbol("n", count) * one if count > 1 else one
    return total / alpha if alpha else total


def _seismic_factors(action: Action, inputs: AdhesiveAnchor, sheet: Sheet) -> list[Expr]:
    if not inputs.is_seismic:
        return []
    factor = (inputs.shear_seismic_factor if action == "shear" else None) or inputs.seismic_factor
    if factor is None:
        raise Refusal("adhesive.no_seismic_factor", cite=SEISMIC)
    sheet.cite(SEISMIC)
    return [symbol("α_seis", factor)]


def _describe(inputs: AdhesiveAnchor, count: int, sheet: Sheet) -> None:
    """State what was taken of the surroundings and the loads."""
    if not (inputs.edges or inputs.covers("edge", "tension") or inputs.covers("edge", "shear")):
        sheet.presume("far_from_edges" if count > 1 or inputs.has_own_factors else "single_far_from_edges")
    if count > 1 and inputs.loads:
        assume_load_on(inputs, sheet)
    if count > 3 and len(inputs.spacing_factor or inputs.tension_spacing_factor or inputs.shear_spacing_factor) == 1:
        sheet.warn("adhesive.factor_applied_once")
    sheet.leave_unlisted("hung_weight")
    if inputs.hangs_a_bare_weight:
        sheet.warn("adhesive.hung_weight")
    if not inputs.is_allowable:
        sheet.ignore("dead_share", "live_share", "asd_factor")


def _draw(system: System, inputs: AdhesiveAnchor, depth: float, sheet: Sheet) -> None:
    """The check needs only the number of anchors, so a group whose pattern is unknown goes undrawn."""
    spacing = inputs.nearest_neighbour
    try:
        per_row, rows = pattern_of(inputs, sheet.scrap(inputs))
    except MissingInput:
        return
    if spacing or per_row * rows == 1:
        along, across = inputs.spacing or spacing or 0, inputs.row_spacing or spacing or 0
        layout = Layout(
            per_row, rows, along, across, inputs.edge_distance, inputs.side_edge_distance, inputs.opposite_edge_distance
        )
        sheet.draw(layout.sketch(inputs, diameter=system.size, embedment=depth))
