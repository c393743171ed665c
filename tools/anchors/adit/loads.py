"""Section 3 of the sheet: the loads against the resistances, alone and combined."""

from tools.anchors.actions import LETTER, Action, assume_load_on, is_shared
from tools.anchors.adit.method import Method
from tools.anchors.adit.resistances import report_resistance, say_what_governs
from tools.core.expression import Expr, symbol

_COMBINED = "adit-hi/combined-loads"


def check_loads(method: Method) -> None:
    inputs, sheet = method.fixing.inputs, method.fixing.sheet
    stated: dict[Action, float | None] = {"tension": inputs.tension, "shear": inputs.shear}
    # A zero beside a real load is no load.
    acting = {d: load for d, load in stated.items() if load} or {d: 0 for d, load in stated.items() if load == 0}
    if len(acting) == 2:
        sheet.cite(_COMBINED)
    is_service = inputs.basis in ("allowable", "characteristic") or (inputs.hung_weight and not sheet.stated("basis"))
    bases = ("design", "allowable") if is_service else ("design",)
    governing = [report_resistance(method, action, *bases) for action in acting]
    loads = {action: _design_load(method, action, load, is_service) for action, load in acting.items()}
    ratios = [
        sheet.check(mode.name, load / mode.total, cite=mode.clause).value
        for action, load in loads.items()
        for mode in method.modes(action).all
    ]
    sheet.report("utilisation", _combined(method, loads["tension"], loads["shear"]) if len(loads) == 2 else max(ratios))
    say_what_governs(method.fixing, governing)
    if is_service:
        sheet.presume("adit.service_loads", factor=method.load_factor.value)
    elif inputs.basis == "ultimate" or not sheet.stated("basis"):
        sheet.presume("adit.design_loads")


def _design_load(method: Method, action: Action, stated: float, is_service: bool) -> Expr:
    """On the whole fixing."""
    fixing, name = method.fixing, LETTER[action]
    load = symbol(name, stated)
    if is_service:
        load = method.load_factor * load
    if fixing.layout.count > 1:
        assume_load_on(fixing.inputs, fixing.sheet)
        if not is_shared(fixing.inputs):
            load = symbol("n", fixing.layout.count) * load
    return fixing.sheet.step(f"{name}_Sd", load, unit="kN", cite="adit-hi/design-loads")


def _combined(method: Method, pull: Expr, push: Expr) -> float:
    tension, shear, sheet = method.tension, method.shear, method.fixing.sheet
    method.rest_on(tension.concrete, "tension")
    method.rest_on(shear.concrete, "shear")
    concrete = (pull / tension.concrete.total) ** 1.5 + (push / shear.concrete.total) ** 1.5
    steel = (pull / tension.steel.total) ** 2 + (push / shear.steel.total) ** 2
    sums = {
        "concrete": sheet.check("adit_combined_concrete", concrete, cite=_COMBINED, strict=True).value,
        "steel": sheet.check("adit_combined_steel", steel, cite=_COMBINED, strict=True).value,
    }
    sheet.say("adit.combined_sums", **{name: round(value, 2) for name, value in sums.items()})
    return max(sums.values())
