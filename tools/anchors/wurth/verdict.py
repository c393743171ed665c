"""The loads against each failure mode, and tension together with shear."""

from tools.anchors.actions import LETTER, Action
from tools.anchors.wurth.anchorage import Anchorage
from tools.anchors.wurth.capacity import DAMAGE_LIMIT, Capacity
from tools.anchors.wurth.pack import PACK
from tools.anchors.wurth.shear import EDGE, PRY_OUT
from tools.anchors.wurth.tension import BOND, CONE, SPLITTING
from tools.core.expression import Expr, symbol, total
from tools.core.sheet import Sheet

_INTERACTION, _LINEAR = f"{PACK}/interaction", "eota-tr045/linear-interaction"
_RULES = {
    "bond_failure": BOND,
    "cone_failure": CONE,
    "splitting": SPLITTING,
    "pry_out": PRY_OUT,
    "edge_failure": EDGE,
    "displacement_limit": DAMAGE_LIMIT,
}


def judge(
    capacities: list[Capacity], loads: dict[Action, float], count: int, anchorage: Anchorage, sheet: Sheet
) -> None:
    """`count` anchors share the loads."""
    ratios = [_utilisation(found, loads[found.action], count, sheet) for found in capacities]
    if len(ratios) == 1:
        sheet.report("utilisation", ratios[0])
    elif anchorage.category:
        sheet.erratum(f"{PACK}/seismic-exponent")
        sheet.report("utilisation", sheet.check("combined", total(ratios), cite=_LINEAR))
    else:
        all_steel = all(found.governing == "steel_failure" for found in capacities)
        exponent = sheet.figure("α", _INTERACTION, "steel_exponent" if all_steel else "other_exponent")
        sheet.report("utilisation", sheet.check("combined", total(r**exponent for r in ratios), cite=_INTERACTION))


def _utilisation(found: Capacity, load: float, count: int, sheet: Sheet) -> Expr:
    name, rule = LETTER[found.action], f"{PACK}/{found.action}-check"
    force = symbol(f"{name}_Ed", load)
    demand = force / symbol("n", count) if count > 1 else force
    for mode, resistance in found.modes.items():
        sheet.check(mode, demand / resistance, cite=_RULES.get(mode, rule))
    return sheet.step(f"β_{name}", demand / found.resistance, cite=rule)
