"""The resistance of a Hilti mechanical anchor or a small group, and the check of its loads."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from tools.anchors.actions import ACTIONS, Action
from tools.anchors.hilti_mechanical.catalogue import (
    FAMILIES,
    Model,
    anchor_of,
    depth_field,
    model_of,
    product_of,
    too_short,
)
from tools.anchors.hilti_mechanical.choosing import choose_count, choose_depth, choose_size
from tools.anchors.hilti_mechanical.distances import is_cracked
from tools.anchors.hilti_mechanical.holes import as_done, deepest_in_hole, screen_coring, screen_drilling
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.loads import Resistances, check_loads, is_redundant, with_loads_summed
from tools.anchors.hilti_mechanical.placing import broken_limits, end_at_limits, group_of
from tools.anchors.hilti_mechanical.reductions import Fixing, Resistance, resistance
from tools.anchors.hilti_mechanical.scope import (
    SCOPE,
    UNLISTED_VARIANTS,
    default_anchor,
    refusal_of,
    screen_bolt,
    screen_concrete,
    screen_cracks,
    screen_direction,
    screen_fibres,
    screen_reinforcement,
    warn_if_rod_only,
    warn_if_shallow,
    workable,
)
from tools.anchors.hilti_mechanical.strengths import ACI, LoadTable, listed_depths, tables_for
from tools.anchors.member import with_edges_of_member
from tools.anchors.workmanship import insist_on
from tools.core.calculation import Setting, Term
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool


@tool(about=FAMILIES, scope=SCOPE, capacity=True, declines=("lifting", *UNLISTED_VARIANTS))
def hilti_mechanical_check(inputs: CheckInputs, sheet: Sheet) -> None:
    """Tension and shear resistance of Hilti HDA, HSL, HST4, HSA, HKD and HUS4 in concrete, near edges and in groups
    to 2x2, a check of the loads, and the least size, depth or number that carries them. Seismic and fire for HST4."""
    inputs = with_loads_summed(inputs, sheet)
    if "smallest_size" in inputs.ask and inputs.is_loaded:
        choose_size(_check, inputs, sheet)
    elif "embedment_needed" in inputs.ask and inputs.is_loaded:
        choose_depth(_check, inputs, sheet)
    elif "anchors_needed" in inputs.ask and inputs.is_loaded and not (inputs.anchor_count or inputs.anchors_per_row):
        choose_count(_check, inputs, sheet)
    elif inputs.ask == ("smallest_size",) and inputs.size is None:
        raise MissingInput("tension")
    else:
        _check(inputs, sheet)


def _check(inputs: CheckInputs, sheet: Sheet) -> None:
    inputs = with_edges_of_member(inputs, sheet)  # They depend on the number of anchors, which may be on trial.
    product = product_of(inputs, sheet)
    tables = tables_for(product, inputs)
    _screen(product, tables, inputs, sheet)
    model = model_of(product, inputs.size, sheet)
    screen_drilling(model, inputs)
    anchor = anchor_of(model, inputs, sheet) or deepest_in_hole(model, inputs, sheet)
    if anchor and len(tables) > 1 and anchor.embedment > max(model.depths(ACI.name())):
        tables = tables[:1]
    depths = listed_depths(model, tables[0])
    layout, count = group_of(inputs, sheet)
    accidental = tables[0].kind in ("seismic", "fire")
    cracked = inputs.cracked is not False if accidental else is_cracked(product, inputs, sheet)
    if not cracked and inputs.cracked is None:
        sheet.warn("mechanical.uncracked_only")
    fixing = Fixing(anchor or model.at(depths[0]), layout, count, cracked, inputs)
    if anchor:
        _work(fixing, tables, sheet)
    elif inputs.is_loaded or layout.edges or count > 1 or len(depths) == len(tables) == 1:
        _work(replace(fixing, anchor=default_anchor(model, depths, sheet)), tables, sheet)
    else:
        _list_depths(model, fixing, tables, sheet)


def _screen(product: str, tables: Sequence[LoadTable], inputs: CheckInputs, sheet: Sheet) -> None:
    screen_cracks(product, inputs)
    screen_coring(product, inputs)
    screen_fibres(product, inputs)
    screen_direction(inputs)
    screen_concrete(inputs, sheet)
    screen_bolt(product, inputs.grade, sheet)
    sheet.leave_unlisted(*(name for name in ("seismic", "fire") if not getattr(inputs, name)))
    if tables[0] is not ACI:
        screen_reinforcement(inputs.rebar_spacing, sheet)
    if tables[0].kind != "seismic":
        sheet.ignore("gap_filled")
    if ACI not in tables or inputs.basis == "design":
        sheet.ignore("asd_factor", "dead_share", "live_share")
    if tables[0].kind == "fire" and inputs.basis != "design":
        sheet.presume("mechanical.unfactored_in_fire")


def _list_depths(model: Model, fixing: Fixing, tables: Sequence[LoadTable], sheet: Sheet) -> None:
    def work(row: tuple[LoadTable, float], page: Sheet) -> None:
        table, depth = row
        listed = page.slots[depth_field(model)].setting(depth)
        _work(replace(fixing, anchor=model.at(depth)), (table,), page, listed)

    length = fixing.inputs.bolt_length or math.inf
    rows = [(table, depth) for table in tables for depth in listed_depths(model, table) if depth < length]
    if not rows:
        raise too_short(model, length)
    for row in workable(rows, work, sheet):
        work(row, sheet)


def _work(fixing: Fixing, tables: Sequence[LoadTable], sheet: Sheet, *row: Setting) -> None:
    anchor, inputs = fixing.anchor, fixing.inputs
    insist_on(as_done(anchor, inputs, sheet))
    actions = _actions(fixing, tables, sheet)
    if not row:
        sheet.draw(fixing.layout.sketch(inputs, diameter=anchor.size, embedment=anchor.embedment))
    if broken := broken_limits(anchor, fixing.layout, inputs, "shear" in actions, sheet):
        return end_at_limits(broken, sheet, as_verdict=inputs.is_loaded or not (inputs.ask or row))
    found = {action: _resistances(fixing, tables, action, sheet) for action in actions}
    for action, each in found.items():
        lowest = min(each, key=lambda candidate: candidate.kilonewtons)
        reduced = any(candidate.mode for candidate in each)
        for shown in [lowest] if inputs.is_loaded or reduced else each:
            _report(fixing, action, shown, sheet, *row)
    _name_the_method(fixing, found, sheet)
    warn_if_shallow(anchor, sheet)
    if not row:
        warn_if_rod_only(anchor, sheet)
    if not is_redundant(fixing):
        sheet.ignore("fixing_points")
    if inputs.is_loaded:
        check_loads(fixing, found, sheet)
    return None


def _actions(fixing: Fixing, tables: Sequence[LoadTable], sheet: Sheet) -> list[Action]:
    """Those that are loaded or asked for. Asked for neither, both, or tension alone where shear has no figure."""
    inputs = fixing.inputs
    if named := [a for a in ACTIONS if getattr(inputs, a) is not None or f"{a}_resistance" in inputs.ask]:
        return named
    if inputs.has_own_factors and not any(inputs.covers(influence, "shear") for influence in ("edge", "spacing")):
        return ["tension"]
    if refusal_of(partial(_resistances, fixing, tables, "shear"), sheet):
        sheet.warn("mechanical.tension_only")
        return ["tension"]
    return list(ACTIONS)


def _resistances(fixing: Fixing, tables: Sequence[LoadTable], action: Action, sheet: Sheet) -> list[Resistance]:
    return [resistance(fixing, table, action, sheet, beside_eta=len(tables) > 1) for table in tables]


def _report(fixing: Fixing, action: Action, found: Resistance, sheet: Sheet, *row: Setting) -> None:
    table, name = found.table, f"{action}_resistance"
    qualifiers: tuple[str | Setting, ...] = (table.basis(fixing.inputs), table.code, *row)
    if fixing.count == 1:
        sheet.report(name, found.value, table.unit, *qualifiers)
    else:
        sheet.report(name, found.value, table.unit, *qualifiers, "per_anchor")
        sheet.report(name, fixing.count * found.value, table.unit, "whole_group")


def _name_the_method(fixing: Fixing, found: Resistances, sheet: Sheet) -> None:
    lowest = [min(each, key=lambda candidate: candidate.kilonewtons) for each in found.values()]
    if modes := tuple(Term(concept=each.mode) for each in lowest if each.mode):
        standard = "ACI 318" if fixing.standard == "aci" else "EN 1992-4"
        sheet.say("mechanical.reduced", modes=tuple(dict.fromkeys(modes)), standard=standard)
    if (modes or fixing.inputs.is_loaded) and any(len(each) > 1 for each in found.values()):
        sheet.presume("mechanical.safer_code")
