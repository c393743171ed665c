"""The method's intermediate figures, each on its own: critical distances, factors and reference resistances."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Literal

from tools.anchors.concrete import edge_disturbance, load_angle_factor, thin_member_factor
from tools.anchors.wurth import shear, tension
from tools.anchors.wurth.anchorage import class_factor, keep_minimum
from tools.anchors.wurth.bar import min_thickness, seismic_category_of, standard_embedment
from tools.anchors.wurth.capacity import steel_partial_factor
from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE
from tools.anchors.wurth.seismic import seismic_factor
from tools.anchors.wurth.working import FactorInputs, Working
from tools.core.expression import at_most, constant, symbol
from tools.core.fields import Choice
from tools.core.sheet import Sheet
from tools.core.tool import tool

Ask = Literal[
    "critical_edge_distance",
    "critical_spacing",
    "splitting_edge_distance",
    "splitting_spacing",
    "bond_strength",
    "rod_strength",
    "basic_resistance",
    "gamma_m",
    "psi_class",
    "psi_spacing",
    "psi_edge",
    "psi_group",
    "psi_depth",
    "psi_thickness",
    "psi_angle",
    "psi_seismic",
]

_BOND_AND_CONE = ("bond_failure", "cone_failure")
_CLASS_TABLES = {"bond_failure": "bond-class", "cone_failure": "cone-class", "edge_failure": "edge-class"}


class WurthFactors(FactorInputs):
    ask: Annotated[tuple[Ask, ...], Choice("psi_x is the factor for x", concepts={"bond_strength": "tau_rk"})]


@tool(about=ABOUT, scope=SCOPE, declines=("masonry", "cored"))
def wurth_factors(inputs: WurthFactors, sheet: Sheet) -> None:
    """Würth WIT-PE 500 critical distances, bond strength, partial factors, ψ factors and unreduced resistances."""
    working = Working(inputs, sheet)
    sheet.leave_unlisted("failure_mode", "action")
    for name in inputs.ask or ("critical_edge_distance", "critical_spacing"):
        _REPORTS[name](working, sheet)


def _critical_distance(name: str, working: Working, sheet: Sheet) -> None:
    if name.startswith("splitting"):
        modes = ["splitting"]
    elif working.inputs.thickness:
        modes = working.modes(*_BOND_AND_CONE, "splitting")
    else:
        modes = working.modes(*_BOND_AND_CONE, on_request=("splitting",))
    for mode in modes:
        spacing = working.critical_spacing(mode)
        if name.endswith("spacing"):
            sheet.report("critical_spacing", spacing, "mm", mode)
        else:
            edge = sheet.step("c_cr", spacing / 2, unit="mm", cite=tension.CRITICAL)
            sheet.report("critical_edge_distance", edge, "mm", mode)


def _concrete_states(working: Working) -> list[bool]:
    """Uncracked and cracked, unless one is named or only one is approved."""
    if working.inputs.cracked is not None:
        return [working.cracked]
    working.sheet.ignore("cracked")
    return sorted({False, working.cracked})


def _bond_strength(working: Working, sheet: Sheet) -> None:
    for cracked in _concrete_states(working):
        strength = tension.bond_strength(working.bar, sheet, cracked=cracked)
        if working.inputs.concrete_cube:
            raised = strength * class_factor("ψ_cls,Np", "bond-class", working.cube, sheet)
            strength = sheet.step("τ_Rk", raised, unit="MPa", cite=tension.BOND)
        concrete = sheet.slots["cracked"].setting(cracked)
        sheet.report("tau_rk", strength, "MPa", concrete)
    if not working.inputs.concrete_cube:
        sheet.assume("concrete_cube", working.cube.value)


def _rod_strength(working: Working, sheet: Sheet) -> None:
    strength = sheet.read("f_uk", f"{PACK}/steel-grades", "strength", grade=working.grade, size=working.steel_size)
    sheet.report("rod_strength", strength, "MPa")


def _basic_resistance(working: Working, sheet: Sheet) -> None:
    at_an_edge = working.inputs.edge_distance is not None
    usual = ("edge_failure",) if at_an_edge else ("steel_failure", *_BOND_AND_CONE)
    sheet.ignore("concrete_cube", "spacing", "thickness", "anchor_count", "seismic", "seismic_category")
    if working.inputs.embedment != standard_embedment(working.bar, sheet).value:
        sheet.ignore("embedment")
    for mode in dict.fromkeys(working.modes(*usual, on_request=("steel_failure", *_BOND_AND_CONE, "edge_failure"))):
        if mode == "edge_failure":
            basic = shear.basic_edge_resistance(working.bar, sheet.need("edge_distance", "c").value, sheet)
            sheet.report("basic_resistance", basic, "kN", mode, "not_cracked")
            if working.inputs.cracked:
                cracked = sheet.step(
                    "V0_cr", basic * sheet.figure("ψ_cr", shear.EDGE, "cracked"), unit="kN", cite=shear.EDGE
                )
                sheet.report("basic_resistance", cracked, "kN", mode, "cracked")
        elif mode == "steel_failure":
            for action in working.actions:
                steel = sheet.read(
                    "R0_d,s", f"{PACK}/steel-resistance", action, grade=working.grade, size=working.bar.size
                )
                sheet.report("basic_resistance", steel, "kN", mode, action)
        else:
            for state in _concrete_states(working):
                basic = sheet.read("N0_Rd", f"{PACK}/basic-tension", mode, cracked=state, **working.bar.keys)
                sheet.report("basic_resistance", basic, "kN", mode, sheet.slots["cracked"].setting(state))
    sheet.say("wurth.only_a_reference")


def _partial_factors(working: Working, sheet: Sheet) -> None:
    for mode in working.modes("steel_failure", *_BOND_AND_CONE, "pry_out", "edge_failure"):
        if mode == "steel_failure":
            for action in working.actions:
                gamma = steel_partial_factor(action, working.grade, working.steel_size, sheet)
                sheet.report("gamma_m", gamma, "", mode, action)
        elif mode in _BOND_AND_CONE:
            sheet.report("gamma_m", tension.concrete_partial_factor(working.bar, sheet), "", mode)
        else:
            rule = shear.PRY_OUT if mode == "pry_out" else shear.EDGE
            sheet.report("gamma_m", sheet.figure("γ_M", rule, "partial_factor"), "", mode)


def _class_factors(working: Working, sheet: Sheet) -> None:
    sheet.need("concrete_cube", "f_ck,cube")
    for mode in working.modes(*_CLASS_TABLES):
        sheet.report("psi_class", class_factor("ψ_cls", _CLASS_TABLES[mode], working.cube, sheet), "", mode)


def _spacing_factors(working: Working, sheet: Sheet) -> None:
    ratio = working.inputs.distance_ratio
    for mode in working.modes(*_BOND_AND_CONE, on_request=("splitting", "edge_failure")):
        if mode == "edge_failure":
            s_over_c = symbol("r", ratio) if ratio else sheet.need("spacing", "s") / sheet.need("edge_distance", "c")
            factor = sheet.step("ψ_s,V", at_most(1, (1 + s_over_c / 3) / 2), cite=shear.PAIR)
            sheet.presume("wurth.pair_in_thick_member")
            sheet.ignore("thickness")
        else:
            factor = sheet.step(
                "ψ_s", tension.spacing_factor(working.count, working.closeness(mode)), cite=tension.SPACING
            )
        sheet.report("psi_spacing", factor, "", mode)


def _edge_factors(working: Working, sheet: Sheet) -> None:
    ratio = working.inputs.distance_ratio
    for mode in working.modes(*_BOND_AND_CONE, on_request=("splitting",)):
        edge = symbol("r", ratio) if ratio else sheet.need("edge_distance", "c")
        critical = constant(1) if ratio else working.critical_spacing(mode) / 2
        sheet.report(
            "psi_edge", sheet.step("ψ_c,i", tension.edge_factor(edge, critical), cite=tension.SPACING), "", mode
        )
        sheet.report(
            "psi_nearest_edge", sheet.step("ψ_c", edge_disturbance(edge, critical), cite=tension.SPACING), "", mode
        )


def _group_factor(working: Working, sheet: Sheet) -> None:
    bar, cube, cracked = working.bar, working.cube, working.cracked
    bond = tension.bond_strength(bar, sheet, cracked=cracked) * class_factor("ψ_cls,Np", "bond-class", cube, sheet)
    closeness = working.closeness("bond_failure")
    factor = tension.group_factor(bar, working.embedment, cube, bond, working.count, closeness, sheet, cracked=cracked)
    sheet.report("psi_group", factor)


def _depth_factors(working: Working, sheet: Sheet) -> None:
    standard = standard_embedment(working.bar, sheet)
    sheet.need("embedment", "h_ef")
    for mode in working.modes(*_BOND_AND_CONE):
        ratio = working.embedment / standard
        factor, rule = (ratio, tension.BOND) if mode == "bond_failure" else (ratio**1.5, tension.CONE)
        sheet.report("psi_depth", sheet.step("ψ_hef", factor, cite=rule), "", mode)


def _thickness_factors(working: Working, sheet: Sheet) -> None:
    thickness = sheet.need("thickness", "h")
    usual, other = ("edge_failure", "splitting") if working.inputs.edge_distance else ("splitting", "edge_failure")
    for mode in working.modes(usual, on_request=(other,)):
        if mode == "splitting":
            thinnest = min_thickness(working.bar, working.embedment, sheet)
            keep_minimum("thickness", thickness.value, thinnest, working.bar)
            factor = tension.splitting_thickness_factor(working.embedment, thickness, thinnest, sheet)
        else:
            factor = sheet.step(
                "ψ_h,V", thin_member_factor(sheet.need("edge_distance", "c"), thickness), cite=shear.EDGE
            )
            if factor > 1:
                sheet.erratum(f"{PACK}/thin-member")
        sheet.report("psi_thickness", factor, "", mode)


def _angle_factor(working: Working, sheet: Sheet) -> None:
    direction = working.inputs.shear_direction
    if direction and working.inputs.shear_angle is None:
        angle = symbol("α_V", 90 if direction == "along_edge" else 0)
    else:
        angle = sheet.need("shear_angle", "α_V")
    sheet.report("psi_angle", sheet.step("ψ_α,V", load_angle_factor(angle), cite=shear.DIRECTION))


def _seismic_factors(working: Working, sheet: Sheet) -> None:
    category = seismic_category_of(working.inputs.model_copy(update={"seismic": True}), working.bar, sheet)
    assert category is not None
    group = (working.inputs.anchor_count or sheet.assume("anchor_count", 1)) > 1
    for mode in working.modes("steel_failure", *_BOND_AND_CONE, "pry_out", "edge_failure"):
        if mode != "steel_failure":
            sheet.report("psi_seismic", seismic_factor(mode, working.bar, "", category, sheet, group=group), "", mode)
            continue
        if "tension" in working.actions:
            sheet.report(
                "psi_seismic", sheet.figure("ψ_seis,s", f"{PACK}/seismic-factors", "steel"), "", mode, "tension"
            )
        if "shear" in working.actions:
            factor = seismic_factor(mode, working.bar, working.grade, category, sheet, group=group)
            sheet.report("psi_seismic", factor, "", mode, "shear")


_REPORTS: dict[str, Callable[[Working, Sheet], None]] = {
    **{
        name: partial(_critical_distance, name)
        for name in ("critical_edge_distance", "critical_spacing", "splitting_edge_distance", "splitting_spacing")
    },
    "bond_strength": _bond_strength,
    "rod_strength": _rod_strength,
    "basic_resistance": _basic_resistance,
    "gamma_m": _partial_factors,
    "psi_class": _class_factors,
    "psi_spacing": _spacing_factors,
    "psi_edge": _edge_factors,
    "psi_group": _group_factor,
    "psi_depth": _depth_factors,
    "psi_thickness": _thickness_factors,
    "psi_angle": _angle_factor,
    "psi_seismic": _seismic_factors,
}
