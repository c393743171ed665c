"""From the failure modes to the resistance that governs."""

from typing import NamedTuple

from knowledge.library import library
from knowledge.records import Scalar
from tools.anchors.actions import LETTER, Action
from tools.anchors.wurth.anchorage import Anchorage, Resistance
from tools.anchors.wurth.inputs import Basis
from tools.anchors.wurth.pack import PACK, table
from tools.core.expression import Expr, at_most, least, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

_SUBSCRIPT = {"design": "Rd", "allowable": "Ramm", "characteristic": "Rk"}
_ALLOWABLE, DAMAGE_LIMIT = f"{PACK}/allowable", f"{PACK}/damage-limit"


class Capacity(NamedTuple):
    """Per anchor, in kN, on the basis that was asked for."""

    action: Action
    resistance: Expr
    governing: str
    modes: dict[str, Expr]
    """Each failure mode's resistance, of which `resistance` is the least."""


def single_anchor_table(anchorage: Anchorage, action: Action) -> str | None:
    """The printed table, where the depth, the concrete and the gap are the ones that it assumes."""
    depths = table("standard-depths")
    standard = library().cell(depths.id, depths.find(anchorage.bar.keys)[0], "embedment").value
    reference = min(table("cone-class").options("concrete_cube"))
    gap_filled = action == "shear" and anchorage.category and anchorage.gap_filled
    if anchorage.embedment.value != standard or anchorage.cube.value != reference or gap_filled:
        return None
    return f"{PACK}/single-{'seismic' if anchorage.category else 'cracked' if anchorage.cracked else 'uncracked'}"


def is_isolated(anchorage: Anchorage) -> bool:
    return not (anchorage.is_group or anchorage.layout.edges)


def capacity(action: Action, modes: list[Resistance], anchorage: Anchorage, basis: Basis, sheet: Sheet) -> Capacity:
    """An isolated anchor takes the printed figure, and no crowded one exceeds it."""
    on_each: dict[str, Expr] = {mode.mode: on_basis(mode, action, anchorage, basis, sheet) for mode in modes}
    governing = min(on_each, key=lambda mode: on_each[mode].value)
    name, rule = f"{LETTER[action]}_{_SUBSCRIPT[basis]}", f"{PACK}/{action}-check"
    candidates = list(on_each.values())
    if printed_in := single_anchor_table(anchorage, action):
        printed = _printed(f"{name},table", printed_in, action, anchorage, basis, sheet)
        if is_isolated(anchorage) and governing != "splitting":
            return _governed(action, printed, governing, on_each)
        candidates.append(printed)
    return _governed(action, sheet.step(name, least(*candidates), unit="kN", cite=rule), governing, on_each)


def _governed(action: Action, resistance: Expr, governing: str, modes: dict[str, Expr]) -> Capacity:
    """The printed figure stands for the mode that it rounds, so that no mode's verdict can contradict it."""
    rounded = {name: resistance if mode < resistance else mode for name, mode in modes.items()}
    if modes[governing] > resistance:
        rounded[governing] = resistance
    return Capacity(action, resistance, governing, rounded)


def on_basis(resistance: Resistance, action: Action, anchorage: Anchorage, basis: Basis, sheet: Sheet) -> Expr:
    if basis == "allowable":
        return _allowable(resistance.design, sheet)
    if basis == "design":
        return resistance.design
    gamma = resistance.partial_factor or steel_partial_factor(action, anchorage.grade, anchorage.bar.size, sheet)
    return resistance.design * gamma


def steel_partial_factor(action: str, grade: str, size: int, sheet: Sheet) -> Expr:
    return sheet.read("γ_M,s", f"{PACK}/steel-grades", action, grade=grade, size=size)


def within_displacement(full: Capacity, limit: float, anchorage: Anchorage, basis: Basis, sheet: Sheet) -> Capacity:
    """The C2 resistance, cut back to the displacement that the designer accepts at the damage limit state."""
    if anchorage.category != "C2":
        raise Refusal("wurth.limit_needs_c2", cite=DAMAGE_LIMIT)
    tabulated = sheet.read(
        "δ_SLD", f"{PACK}/c2-displacement", "damage_limit_state", action=full.action, size=anchorage.bar.size
    )
    required = symbol("δ_req", limit)
    if full.action == "shear":
        # In shear the table gives millimetres per kilonewton of design load.
        load = required / tabulated
        reduced = least(full.resistance, _allowable(load, sheet) if basis == "allowable" else load)
    else:
        reduced = full.resistance * at_most(1, required / tabulated)
    resistance = sheet.step(f"{LETTER[full.action]}_R,red", reduced, unit="kN", cite=DAMAGE_LIMIT)
    if resistance >= full.resistance:
        return full
    return Capacity(full.action, resistance, "displacement_limit", {**full.modes, "displacement_limit": resistance})


def _printed(name: str, table_id: str, action: Action, anchorage: Anchorage, basis: Basis, sheet: Sheet) -> Expr:
    keys: dict[str, Scalar] = {"grade": anchorage.grade, "size": anchorage.bar.size}
    if anchorage.category:
        keys["seismic_category"] = anchorage.category
    if f"{action}_{basis}" in library().tables[table_id].columns:
        return sheet.read(name, table_id, f"{action}_{basis}", **keys)
    design = sheet.read(f"{LETTER[action]}_Rd,table", table_id, f"{action}_design", **keys)
    return sheet.step(name, _allowable(design, sheet), unit="kN", cite=_ALLOWABLE)


def _allowable(design: Expr, sheet: Sheet) -> Expr:
    return design / sheet.figure("γ_F", _ALLOWABLE, "load_factor")
