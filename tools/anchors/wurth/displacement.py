"""How far an anchor moves under load."""

from typing import Annotated, Literal

from tools.anchors.actions import ACTIONS, LETTER, Action
from tools.anchors.wurth.bar import Bar, bar_of, embedment_of, is_cracked, seismic_category_of
from tools.anchors.wurth.inputs import ServiceInputs
from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE
from tools.core.expression import PI, Expr, sqrt, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool

_RULE, _C2 = f"{PACK}/displacements", f"{PACK}/c2-displacement"
_SUBSCRIPT = {"short_term": "0", "long_term": "inf"}
_LIMIT_STATES = ("damage_limit_state", "ultimate_limit_state")


class WurthDisplacement(ServiceInputs):
    tension: Annotated[float | None, Quantity("kN", "Tension load, as it acts", (0.2, 600))] = None
    shear: Annotated[float | None, Quantity("kN", "Shear load, as it acts", (0.2, 600))] = None
    anchor_count: Annotated[int, Quantity("pcs", "Anchors that share the loads", (1, 12), quiet=True)] = 1
    load_on: Annotated[Literal["whole_group", "per_anchor"], Choice("What the loads act on", quiet=True)] = (
        "whole_group"
    )
    term: Annotated[
        tuple[Literal["short_term", "long_term"], ...], Choice("Default: both", concept="load_duration")
    ] = ()
    ask: Annotated[
        tuple[Literal["displacement", "tension_displacement", "shear_displacement", "displacement_factor"], ...],
        Choice("Results wanted"),
    ] = ()


@tool(
    about=ABOUT,
    scope=SCOPE,
    topic=("displacement",),
    only_on_topic=True,
    capacity=True,
    unaffected_by=("wet", "edge", "corner", "neighbour"),
    declines=("wide_crack", "cored"),
)
def wurth_displacement(inputs: WurthDisplacement, sheet: Sheet) -> None:
    """Würth WIT-PE 500 displacement under tension or shear, short- and long-term, or in seismic category C2."""
    bar = bar_of(inputs, sheet)
    loaded = [action for action in ACTIONS if getattr(inputs, action)]
    actions = loaded or [action for action in ACTIONS if f"{action}_displacement" in inputs.ask]
    if seismic_category_of(inputs, bar, sheet) == "C2":
        for action in actions or ACTIONS:
            _report_c2(action, inputs, bar, sheet)
    elif loaded:
        _report_movement(loaded, inputs, bar, sheet)
    elif "displacement_factor" in inputs.ask:
        for action in actions or ACTIONS:
            for term in inputs.term or _SUBSCRIPT:
                sheet.report(f"{action}_displacement_factor", _factor(action, term, inputs, bar, sheet), "", term)
    else:
        raise MissingInput(actions[0] if actions else "tension")


def _report_movement(actions: list[Action], inputs: WurthDisplacement, bar: Bar, sheet: Sheet) -> None:
    demands = {action: _demand(action, inputs, bar, sheet) for action in actions}
    for term in inputs.term or _SUBSCRIPT:
        parts = []
        for action, demand in demands.items():
            name = f"δ_{LETTER[action]},{_SUBSCRIPT[term]}"
            parts.append(sheet.step(name, _factor(action, term, inputs, bar, sheet) * demand, unit="mm", cite=_RULE))
            sheet.report(f"{action}_displacement", parts[-1], "mm", term)
        if len(parts) > 1:
            resultant = sheet.step(f"δ_{_SUBSCRIPT[term]}", sqrt(parts[0] ** 2 + parts[1] ** 2), unit="mm", cite=_RULE)
            sheet.report("resultant_displacement", resultant, "mm", term)
    sheet.say("wurth.strength_unchecked")


def _demand(action: str, inputs: WurthDisplacement, bar: Bar, sheet: Sheet) -> Expr:
    """What the factor multiplies: one anchor's bond stress in tension, its force in shear."""
    force = sheet.need(action, LETTER[action])
    if inputs.anchor_count > 1 and inputs.load_on == "whole_group":
        force /= symbol("n", inputs.anchor_count)
    if action == "shear":
        return force
    stress = 1000 * force / (PI * bar.diameter * embedment_of(inputs, bar, sheet))
    return sheet.step("τ", stress, unit="MPa", cite=_RULE)


def _factor(action: str, term: str, inputs: WurthDisplacement, bar: Bar, sheet: Sheet) -> Expr:
    keys = bar.keys
    if action == "tension" or inputs.cracked:
        cracked = is_cracked(inputs, bar, sheet)
        keys |= {"cracked": cracked} if action == "tension" else {}
    return sheet.read("k_δ", f"{PACK}/{action}-displacement", term, **keys)


def _report_c2(action: str, inputs: WurthDisplacement, bar: Bar, sheet: Sheet) -> None:
    for state in _LIMIT_STATES:
        printed = sheet.read("δ_C2", _C2, state, action=action, size=bar.size)
        if action == "tension":
            sheet.ignore("tension")
            sheet.report("tension_displacement", printed, "mm", state)
        elif inputs.shear:
            moved = sheet.step("δ_V", printed * _demand(action, inputs, bar, sheet), unit="mm", cite=_RULE)
            sheet.report("shear_displacement", moved, "mm", state)
        else:
            sheet.report("shear_displacement_factor", printed, "", state)
