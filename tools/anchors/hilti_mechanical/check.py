"""The resistance of a Hilti mechanical anchor or a small group, and the check of its loads."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from knowledge.units import convert
from tools.anchors.aci import Action, check_combined
from tools.anchors.hilti_mechanical.catalogue import (
    FAMILIES,
    Model,
    anchor_of,
    depth_field,
    model_of,
    product_of,
    sizes_of,
)
from tools.anchors.hilti_mechanical.distances import is_cracked
from tools.anchors.hilti_mechanical.holes import screen_drilling
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.placing import broken_limits, end_at_limits, group_of
from tools.anchors.hilti_mechanical.reductions import Fixing, Resistance, resistance
from tools.anchors.hilti_mechanical.redundant import check_point
from tools.anchors.hilti_mechanical.scope import (
    SCOPE,
    SHALLOW,
    UNLISTED_VARIANTS,
    default_anchor,
    refusal_of,
    screen_bolt,
    screen_concrete,
    screen_cracks,
    screen_reinforcement,
    shallow_depth,
    workable,
)
from tools.anchors.hilti_mechanical.strengths import ACI, SYMBOLS, LoadTable, listed_depths, tables_for
from tools.anchors.sizing import check_smallest_size
from tools.core.calculation import Setting, Term
from tools.core.expression import Expr, symbol
from tools.core.sheet import Sheet
from tools.core.tool import tool

INTERACTION = "en-1992-4/hilti-interaction"
ACTIONS: tuple[Action, ...] = ("tension", "shear")

Resistances = Mapping[Action, Sequence[Resistance]]
"""Under each load, one for each table that applies."""


@tool(about=FAMILIES, scope=SCOPE, capacity=True, declines=("lifting", *UNLISTED_VARIANTS))
def hilti_mechanical_check(inputs: CheckInputs, sheet: Sheet) -> None:
    """Tension and shear resistance of Hilti HDA, HSL, HST4, HSA, HKD and HUS4 in concrete, near edges and in groups
    to 2x2, and a check of the loads. Seismic and fire for HST4."""
    if "smallest_size" in inputs.ask and (inputs.size is None or inputs.is_loaded):
        sheet.ignore("size")
        check_smallest_size(_check, inputs, sheet, sizes_of(product_of(inputs, sheet)), cite=SCOPE)
    else:
        _check(inputs, sheet)


def _check(inputs: CheckInputs, sheet: Sheet) -> None:
    product = product_of(inputs, sheet)
    tables = tables_for(product, inputs)
    _screen(product, tables, inputs, sheet)
    model = model_of(product, inputs.size, sheet)
    screen_drilling(model, inputs)
    anchor = anchor_of(model, inputs, sheet)
    if anchor and len(tables) > 1 and anchor.embedment > max(model.depths(ACI.name())):
        tables = tables[:1]
    depths = listed_depths(model, tables[0])
    layout, count = group_of(inputs, sheet)
    accidental = tables[0].kind in ("seismic", "fire")
    cracked = inputs.cracked is not False if accidental else is_cracked(product, inputs, sheet)
    fixing = Fixing(anchor or model.at(depths[0]), layout, count, cracked, inputs)
    if anchor:
        _work(fixing, tables, sheet)
    elif inputs.is_loaded or layout.edges or count > 1 or len(depths) == len(tables) == 1:
        _work(replace(fixing, anchor=default_anchor(model, depths, sheet)), tables, sheet)
    else:
        _list_depths(model, fixing, tables, sheet)


def _screen(product: str, tables: Sequence[LoadTable], inputs: CheckInputs, sheet: Sheet) -> None:
    screen_cracks(product, inputs)
    screen_concrete(inputs, sheet)
    screen_bolt(product, inputs.grade, sheet)
    if tables[0] is not ACI:
        screen_reinforcement(inputs.rebar_spacing, sheet)
    if tables[0].kind != "seismic":
        sheet.ignore("filling_set")
    if ACI not in tables or inputs.basis == "design":
        sheet.ignore("asd_factor", "dead_share", "live_share")
    if tables[0].kind == "fire" and inputs.basis != "design":
        sheet.presume("mechanical.unfactored_in_fire")


def _list_depths(model: Model, fixing: Fixing, tables: Sequence[LoadTable], sheet: Sheet) -> None:
    def work(row: tuple[LoadTable, float], page: Sheet) -> None:
        table, depth = row
        listed = page.slots[depth_field(model)].setting(depth)
        _work(replace(fixing, anchor=model.at(depth)), (table,), page, listed)

    rows = [(table, depth) for table in tables for depth in listed_depths(model, table)]
    for row in workable(rows, work, sheet):
        work(row, sheet)


def _work(fixing: Fixing, tables: Sequence[LoadTable], sheet: Sheet, *row: Setting) -> None:
    anchor, inputs = fixing.anchor, fixing.inputs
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
    if anchor.embedment < shallow_depth() or (anchor.family, anchor.embedment) == ("hus4", shallow_depth()):
        sheet.cite(SHALLOW)
        sheet.warn("mechanical.shallow")
    if not _is_redundant(fixing):
        sheet.ignore("fixing_points")
    if inputs.is_loaded:
        _check_loads(fixing, found, sheet)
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


def _check_loads(fixing: Fixing, found: Resistances, sheet: Sheet) -> None:
    """Each table is checked by its own rules, and the worst governs."""
    loads = {action: _load_per_anchor(fixing, action) for action in found if getattr(fixing.inputs, action) is not None}
    if fixing.count > 1 and not sheet.stated("load_on"):
        sheet.assume("load_on", "whole_group" if _shares_the_load(fixing.inputs) else "per_anchor")
    shares: list[tuple[float, str]] = []
    for same_table in zip(*(found[action] for action in loads), strict=True):
        table = same_table[0].table
        ratios = {}
        for (action, load), held in zip(loads.items(), same_table, strict=True):
            demand = symbol(f"{SYMBOLS[action]}_Ed", convert(load, "kN", table.unit))
            ratios[action] = sheet.check(action, demand / held.value, cite=fixing.anchor.entry(table.name(action)))
        shares += [(ratio.value, action) for action, ratio in ratios.items()]
        if len(ratios) > 1 and (combined := _check_together(table, ratios["tension"], ratios["shear"], sheet)):
            shares.append((combined.value, "combined"))
    if _is_redundant(fixing):
        inputs = fixing.inputs
        per_point = [fixing.count * load for load in loads.values()]
        factored = inputs.basis == "design" or inputs.in_fire
        shares.append((check_point(per_point, inputs.fixing_points, sheet, factored=factored), "point_limit"))
    utilisation, governing = max(shares, key=lambda share: share[0])
    sheet.report("utilisation", utilisation)
    if len({name for _, name in shares}) > 1:
        sheet.say("governs", mode=Term(concept=governing))


def _is_redundant(fixing: Fixing) -> bool:
    """The ETA admits a shallow HST4 only in a redundant fixing, whose limit per point then applies."""
    anchor = fixing.anchor
    return anchor.family == "hst4" and anchor.embedment < shallow_depth() and fixing.inputs.code != "aci"


def _shares_the_load(inputs: CheckInputs) -> bool:
    """A load is a group's only if a group was described, not merely a neighbour."""
    described = (inputs.anchor_count or 1) > 1 or inputs.anchors_per_row or "load_on" in inputs.model_fields_set
    return bool(described) and inputs.load_on == "whole_group"


def _load_per_anchor(fixing: Fixing, action: Action) -> float:
    load: float = getattr(fixing.inputs, action)
    return load / fixing.count if _shares_the_load(fixing.inputs) else load


def _check_together(table: LoadTable, tension: Expr, shear: Expr, sheet: Sheet) -> Expr | None:
    if table is ACI:
        return check_combined(sheet, tension, shear)
    power = sheet.figure("k", INTERACTION, "static_power" if table.kind == "eta" else "accidental_power")
    return sheet.check("combined", symbol("β_N", tension) ** power + symbol("β_V", shear) ** power, cite=INTERACTION)
