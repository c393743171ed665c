"""The loads on each anchor, against its resistances."""

from collections.abc import Mapping, Sequence

from knowledge.units import convert
from tools.anchors.aci import check_combined
from tools.anchors.actions import LETTER, Action, assume_load_on, is_shared
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.reductions import Fixing, Resistance
from tools.anchors.hilti_mechanical.redundant import check_point
from tools.anchors.hilti_mechanical.scope import SCOPE, is_shallow
from tools.anchors.hilti_mechanical.strengths import ACI, LoadTable
from tools.core.calculation import Term
from tools.core.expression import Expr, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

INTERACTION = "en-1992-4/hilti-interaction"

Resistances = Mapping[Action, Sequence[Resistance]]
"""Under each load, one for each table that applies."""


def with_loads_summed(inputs: CheckInputs, sheet: Sheet) -> CheckInputs:
    """A dead and a live load are one service load. Their shares and α, too, ask for allowable loads."""
    has_parts = inputs.dead_force is not None or inputs.live_force is not None
    implied = (inputs.has_shares or inputs.asd_factor is not None) and not sheet.stated("basis")
    if inputs.basis == "design" and (has_parts or implied):
        sheet.leave_unlisted("basis")
        inputs = inputs.model_copy(update={"basis": sheet.assume("basis", "allowable")})
    if not has_parts:
        return inputs
    action = "shear" if "shear_resistance" in inputs.ask else "tension"
    if inputs.is_loaded or {"tension_resistance", "shear_resistance"} <= set(inputs.ask):
        raise Refusal("mechanical.one_kind_of_load", cite=SCOPE)
    return inputs.model_copy(update={action: sheet.assume(action, (inputs.dead_force or 0) + (inputs.live_force or 0))})


def check_loads(fixing: Fixing, found: Resistances, sheet: Sheet) -> None:
    """Each table is checked by its own rules, and the worst governs."""
    loads = {action: _load_per_anchor(fixing, action) for action in found if getattr(fixing.inputs, action) is not None}
    if fixing.count > 1:
        assume_load_on(fixing.inputs, sheet)
    shares: list[tuple[float, str]] = []
    for same_table in zip(*(found[action] for action in loads), strict=True):
        table = same_table[0].table
        ratios = {}
        for (action, load), held in zip(loads.items(), same_table, strict=True):
            demand = symbol(f"{LETTER[action]}_Ed", convert(load, "kN", table.unit))
            ratios[action] = sheet.check(action, demand / held.value, cite=fixing.anchor.entry(table.name(action)))
        shares += [(ratio.value, action) for action, ratio in ratios.items()]
        if len(ratios) > 1 and (combined := _check_together(table, ratios["tension"], ratios["shear"], sheet)):
            shares.append((combined.value, "combined"))
    if is_redundant(fixing):
        inputs = fixing.inputs
        per_point = [fixing.count * load for load in loads.values()]
        factored = inputs.basis == "design" or inputs.in_fire
        shares.append((check_point(per_point, inputs.fixing_points, sheet, factored=factored), "point_limit"))
    utilisation, governing = max(shares, key=lambda share: share[0])
    sheet.report("utilisation", utilisation)
    if len({name for _, name in shares}) > 1:
        sheet.say("governs", mode=Term(concept=governing))


def is_redundant(fixing: Fixing) -> bool:
    """The ETA admits a shallow HST4 only in a redundant fixing, whose limit per point then applies."""
    anchor = fixing.anchor
    return anchor.family == "hst4" and is_shallow(anchor) and fixing.inputs.code != "aci"


def _load_per_anchor(fixing: Fixing, action: Action) -> float:
    load: float = getattr(fixing.inputs, action)
    return load / fixing.count if is_shared(fixing.inputs) else load


def _check_together(table: LoadTable, tension: Expr, shear: Expr, sheet: Sheet) -> Expr | None:
    if table is ACI:
        return check_combined(sheet, tension, shear)
    power = sheet.figure("k", INTERACTION, "static_power" if table.kind == "eta" else "accidental_power")
    return sheet.check("combined", symbol("β_N", tension) ** power + symbol("β_V", shear) ** power, cite=INTERACTION)
