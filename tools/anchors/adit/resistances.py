"""What the fixing holds: by the method, or at failure as the load table prints it."""

from knowledge.records import Scalar
from tools.anchors.actions import Action
from tools.anchors.adit.fixing import SHEAR_LOADS, TENSION_LOADS, Fixing, Mode, glance
from tools.anchors.adit.method import LOAD_TABLES, Method
from tools.anchors.adit.shear import STAINLESS
from tools.core.calculation import Term
from tools.core.expression import Expr, symbol
from tools.core.refusals import Refusal

_ULTIMATE_TENSION = ("pull_out_failure", "cone_failure", "steel_failure")


def report_mode(fixing: Fixing, name: str, mode: Mode, basis: str = "design", each: Expr | None = None) -> None:
    """One anchor's figure, and a group's total beside it. `each` stands in for the design value."""
    sheet, count, value = fixing.sheet, fixing.layout.count, (mode.each if each is None else each).value
    if count == 1:
        sheet.report(name, value, "kN", basis)
        return
    sheet.report(name, value, "kN", basis, "per_anchor" if mode.anchors == count else "per_front_anchor")
    sheet.report(name, value * mode.anchors, "kN", basis, "whole_group")


def report_resistance(method: Method, action: Action, *bases: str) -> Mode:
    mode = method.governing(action)
    for basis in bases:
        each = _recommended(method, action, mode) if basis == "allowable" else None
        report_mode(method.fixing, f"{action}_resistance", mode, basis, each)
    method.rest_on(mode, action)
    return mode


def say_what_governs(fixing: Fixing, modes: list[Mode]) -> None:
    fixing.sheet.say("governs", mode=tuple(Term(concept=name) for name in dict.fromkeys(mode.name for mode in modes)))


def _recommended(method: Method, action: Action, mode: Mode) -> Expr:
    """As printed where the load table's design value stands, so that the reply matches the page."""
    fixing, table = method.fixing, LOAD_TABLES[action]
    name = "N_rec" if action == "tension" else "V_rec"
    if glance(table, "design", product=fixing.product, size=fixing.size).value == mode.each.value:
        return fixing.sheet.read(name, table, "allowable", product=fixing.product, size=fixing.size)
    design = symbol("R_d", mode.each)
    return fixing.sheet.step(name, design / method.load_factor, unit="kN", cite="adit-hi/design-loads")


def report_ultimate(fixing: Fixing, action: Action, modes: tuple[str, ...] = ()) -> None:
    """The load table's failure loads, which take no factor. `modes` picks among those in tension."""
    sheet = fixing.sheet
    keys: dict[str, Scalar] = {"size": fixing.size, "product": fixing.product}
    if not fixing.is_reference_case or (action == "shear" and fixing.layout.edges):
        raise Refusal("adit.ultimate_as_printed", cite="adit-hi/ultimate-loads")
    sheet.warn("adit.not_for_design")
    if action == "shear":
        sheet.report("shear_resistance", sheet.read("V_Rk", SHEAR_LOADS, "ultimate", **keys), "kN", "ultimate")
        return
    if fixing.inputs.basis == "characteristic" and fixing.product != STAINLESS:
        raise Refusal("adit.no_characteristic", cite="adit-hi/ultimate-loads")
    for mode in modes or [mode for mode in _ULTIMATE_TENSION if glance(TENSION_LOADS, mode, **keys).value]:
        sheet.report("tension_resistance", sheet.read("N_Ru", TENSION_LOADS, mode, **keys), "kN", "ultimate", mode)
