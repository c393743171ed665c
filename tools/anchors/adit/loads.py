"""Section 3 of the sheet: the loads against the resistances, alone and combined."""

from tools.anchors.adit.method import Direction, Method
from tools.anchors.adit.resistances import report_resistance, say_what_governs
from tools.core.expression import Expr, symbol

_COMBINED = "adit-hi/combined-loads"
_SYMBOLS: dict[Direction, str] = {"tension": "N", "shear": "V"}


def check_loads(method: Method) -> None:
    inputs, sheet = method.fixing.inputs, method.fixing.sheet
    stated: dict[Direction, float | None] = {"tension": inputs.tension, "shear": inputs.shear}
    # A zero beside a real load is no load.
    acting = {d: load for d, load in stated.items() if load} or {d: 0 for d, load in stated.items() if load == 0}
    if len(acting) == 2:
        sheet.cite(_COMBINED)
    is_service = inputs.basis in ("allowable", "characteristic") or (inputs.hung_weight and not sheet.stated("basis"))
    bases = ("design", "allowable") if is_service else ("design",)
    governing = {direction: report_resistance(method, direction, *bases) for direction in acting}
    loads = {direction: _design_load(method, direction, load, is_service) for direction, load in acting.items()}
    if len(loads) == 2:
        utilisation = _combined(method, loads["tension"], loads["shear"])
    else:
        [(direction, (mode, resistance))] = governing.items()
        utilisation = sheet.check(mode.name, loads[direction] / resistance, cite=f"adit-hi/{direction}-modes").value
    sheet.report("utilisation", utilisation)
    say_what_governs(method.fixing, [mode for mode, _ in governing.values()])
    if is_service:
        sheet.presume("adit.service_loads", factor=method.load_factor.value)
    elif inputs.basis == "ultimate" or not sheet.stated("basis"):
        sheet.presume("adit.design_loads")


def _design_load(method: Method, direction: Direction, stated: float, is_service: bool) -> Expr:
    """On the whole fixing."""
    fixing, name = method.fixing, _SYMBOLS[direction]
    load = symbol(name, stated)
    if is_service:
        load = method.load_factor * load
    if fixing.layout.count > 1 and _is_per_anchor(method):
        load = symbol("n", fixing.layout.count) * load
    return fixing.sheet.step(f"{name}_Sd", load, unit="kN", cite="adit-hi/design-loads")


def _is_per_anchor(method: Method) -> bool:
    """A counted group shares its load. An anchor that merely has a neighbour does not."""
    inputs, sheet = method.fixing.inputs, method.fixing.sheet
    if sheet.stated("load_on"):
        return inputs.load_on == "per_anchor"
    is_counted = (inputs.anchor_count or 0) > 1 or inputs.anchors_per_row
    return sheet.assume("load_on", "whole_group" if is_counted else "per_anchor") == "per_anchor"


def _combined(method: Method, pull: Expr, push: Expr) -> float:
    tension, shear, sheet = method.tension, method.shear, method.fixing.sheet
    method.rest_on(tension.concrete, "tension")
    method.rest_on(shear.concrete, "shear")
    concrete = (pull / tension.concrete.total) ** 1.5 + (push / shear.concrete.total) ** 1.5
    steel = (pull / tension.steel.total) ** 2 + (push / shear.steel.total) ** 2
    sums = {
        "concrete": sheet.check("combined", concrete, cite=_COMBINED, strict=True).value,
        "steel": sheet.check("steel_failure", steel, cite=_COMBINED, strict=True).value,
    }
    sheet.say("adit.combined_sums", **{name: round(value, 2) for name, value in sums.items()})
    return max(sums.values())
