"""Reporting resistances and checking loads against them, alike for concrete and for block."""

from collections.abc import Collection, Mapping

from knowledge.units import convert
from tools.anchors.actions import ACTIONS, Action
from tools.core.calculation import Term
from tools.core.expression import Expr, greatest, symbol
from tools.core.sheet import Sheet


def actions_wanted(loaded: Collection[Action], ask: Collection[str]) -> list[Action]:
    """Those that carry a load or were asked for; both where neither was."""
    return [action for action in ACTIONS if action in loaded or f"{action}_resistance" in ask] or list(ACTIONS)


def group_load(name: str, kilonewtons: float, count: int, *, shared: bool) -> Expr:
    """A load on the whole fixture, in the tables' kgf."""
    load = symbol(name, convert(kilonewtons, "kN", "kgf"))
    return load if shared or count == 1 else symbol("n", count) * load


def report_resistance(sheet: Sheet, name: str, total: Expr, count: int, *qualifiers: str, unit: str = "kgf") -> None:
    if count == 1:
        sheet.report(name, total, unit, *qualifiers)
    else:
        sheet.report(name, total, unit, *qualifiers, "whole_group")
        sheet.report(name, total / count, unit, *qualifiers, "per_anchor")


def report_utilisation(sheet: Sheet, ratios: Mapping[str, Expr | None]) -> None:
    """The largest ratio, and which it is where there are several."""
    checked = {name: ratio for name, ratio in ratios.items() if ratio is not None}
    if checked:
        sheet.report("utilisation", greatest(*checked.values()), "")
    if len(checked) > 1:
        sheet.say("governs", mode=Term(concept=max(checked, key=lambda name: checked[name].value)))
