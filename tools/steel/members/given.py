"""The cards' formulas with section properties that the person supplies."""

from typing import Annotated, Literal

from tools.core.expression import Expr, least, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel import formulas
from tools.steel.design import Design, check
from tools.steel.findings import Findings, not_checked
from tools.steel.holes import stated_net_area
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE, Thickness
from tools.steel.lengths import LENGTHS, buckling_length
from tools.steel.members.actions import Actions
from tools.steel.members.classes import SLENDER
from tools.steel.members.cross_section import keep_shear_low
from tools.steel.members.inputs import LoadedMember
from tools.steel.members.request import request_of

Wanted = Literal[
    "tensile_resistance", "compression_resistance", "buckling_resistance", "squash_resistance", "buckling_factor",
    "shear_resistance", "bending_resistance", "lateral_buckling_resistance", "modulus_needed", "resistance",
]  # fmt: skip


class GivenSection(LoadedMember):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    area: Annotated[float | None, Quantity("mm2", "A", (100, 60000), concept="section_area", preferred=True)] = None
    shear_area: Annotated[float | None, Quantity("mm2", "Av", (100, 40000))] = None
    modulus: Annotated[
        float | None, Quantity("cm3", "W for its class", (5, 20000), concept="section_modulus", preferred=True)
    ] = None
    gyration_radius: Annotated[float | None, Quantity("mm", "Least i", (8, 400))] = None
    slenderness: Annotated[
        float | None, Quantity("", "Relative λ", (0.1, 4), limits=(0, 10), concept="relative_slenderness")
    ] = None
    curve: Annotated[Literal["A", "B", "C", "D"] | None, Choice("Buckling curve", concept="buckling_curve")] = None
    section_class: Annotated[Literal[1, 2, 3, 4] | None, Quantity("pcs", "If said", concept="stated_class")] = None
    thickness: Thickness = None


@tool(
    about=("steel_member",),
    needs=("steel", "tie", "section_modulus", "shear_area", "buckling_factor", "relative_slenderness"),
    scope=SCOPE,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "several_point_loads", "angle_section", "timber"),
)
def steel_given_section(inputs: GivenSection, sheet: Sheet) -> None:
    """Resistance of any steel member from properties that the person gives (A, Av, W, χ, λ, i, Mcr), one action at a
    time. For a section known by name use steel_member."""
    check(_work, inputs, sheet)


def _work(inputs: GivenSection, design: Design) -> None:
    if inputs.thickness:
        design.thickness(inputs.thickness)
    if inputs.slenderness is not None and not (inputs.area or inputs.modulus or inputs.is_loaded):
        design.sheet.cite(formulas.COMPRESSION)
        design.sheet.report("buckling_factor", _flexural_factor(inputs, design))
        return
    implied = "bending" if inputs.modulus else "shear" if inputs.shear_area else None
    request = request_of(inputs, inputs.ask, design, implied=implied)
    kinds, actions, findings = request.kinds, request.actions, Findings(design.sheet)
    if "bending" in kinds and kinds & {"tension", "compression"}:
        raise Refusal("steel.needs_named_section", cite="steel-cards/bending-with-axial")
    if (inputs.holed or inputs.net_area) and kinds != {"tension"}:
        raise Refusal("steel.holes_in_member", cite=SCOPE)
    if "tension" in kinds:
        _tension(inputs, actions, design, findings)
    if "compression" in kinds:
        _compression(inputs, actions, design, findings)
    if "bending" in kinds:
        _bending(inputs, actions, design, findings)
    if "shear" in kinds:
        _shear(inputs, actions, design, findings, kinds)
    findings.conclude()


def _tension(inputs: GivenSection, actions: Actions, design: Design, findings: Findings) -> None:
    area = design.sheet.need("area", "A")
    if inputs.holed and not inputs.net_area:
        raise MissingInput("net_area")
    resistance = formulas.tension_resistance(design, area, stated_net_area(inputs.net_area, area))
    findings.resistance("tensile_resistance", resistance, "kN", actions.tension, cite=formulas.TENSION)
    not_checked(design.sheet, "end_connections")


def _compression(inputs: GivenSection, actions: Actions, design: Design, findings: Findings) -> None:
    sheet, area = design.sheet, design.sheet.need("area", "A")
    if inputs.section_class == SLENDER:
        raise Refusal("steel.needs_named_section", cite="en-1993-1-5/effective-width")
    if inputs.section_class is None:
        sheet.presume("steel.not_slender")
    if (inputs.section_only or "squash_resistance" in inputs.ask) and not inputs.buckling_factor:
        mode, resistance = "squash_resistance", formulas.plastic_axial(design, area, "N_c,Rd", formulas.COMPRESSION)
        not_checked(sheet, "buckling")
    else:
        factor = _flexural_factor(inputs, design)
        mode, resistance = "buckling_resistance", formulas.buckling_resistance(design, factor, area)
        if not inputs.buckling_factor:
            sheet.report("buckling_factor", factor)
    findings.resistance(mode, resistance, "kN", actions.compression, cite=formulas.COMPRESSION)


def _flexural_factor(inputs: GivenSection, design: Design) -> Expr:
    if inputs.buckling_factor:
        design.sheet.ignore(*LENGTHS, "gyration_radius", "slenderness")
        return symbol("χ", inputs.buckling_factor)
    if inputs.slenderness is not None:
        design.sheet.ignore(*LENGTHS, "gyration_radius")
        slenderness = symbol("λ", inputs.slenderness)
    elif inputs.gyration_radius:
        length = buckling_length(inputs, design.sheet, "L_cr")
        slenderness = formulas.flexural_slenderness(design, length, symbol("i", inputs.gyration_radius))
    else:
        raise MissingInput("gyration_radius" if inputs.length or inputs.buckling_length else "buckling_factor")
    return formulas.reduce_for_buckling(design, slenderness, _curve(inputs), "b").factor


def _curve(inputs: GivenSection) -> str:
    if inputs.curve is None:
        raise MissingInput("curve")
    return inputs.curve


def _bending(inputs: GivenSection, actions: Actions, design: Design, findings: Findings) -> None:
    sheet = design.sheet
    if inputs.modulus is None and actions.moment is not None and "modulus_needed" in inputs.ask:
        _lateral_factor(inputs, None, design)
        needed = 1000 * actions.moment * design.gamma_m0 / design.fy
        sheet.report("modulus_needed", sheet.step("W_req", needed, unit="cm3", cite=formulas.BENDING), "cm3")
        return
    modulus = symbol("W", 1000 * sheet.need("modulus", "W"))
    sheet.presume("steel.modulus_suits_class")
    mode, resistance = "bending_resistance", formulas.bending_resistance(design, modulus)
    if (factor := _lateral_factor(inputs, modulus, design)) is not None:
        lateral = formulas.lateral_buckling_resistance(design, factor, modulus)
        mode, resistance = "lateral_buckling_resistance", least(resistance, lateral)
    findings.resistance(mode, resistance, "kNm", actions.moment, cite=formulas.BENDING)
    if actions.from_span and actions.moment is not None:
        sheet.report("design_moment", actions.moment, "kNm")


def _lateral_factor(inputs: GivenSection, modulus: Expr | None, design: Design) -> Expr | None:
    """χLT, or None for a beam that is held sideways."""
    reduced = inputs.critical_moment or inputs.buckling_factor or inputs.slenderness is not None
    if not reduced and (inputs.restraint == "full_restraint" or inputs.section_only):
        return None
    if not (reduced or inputs.has_length or inputs.restraint or "lateral_buckling_resistance" in inputs.ask):
        design.sheet.warn("steel.presumes_restraint")
        return None
    if modulus is None:
        raise Refusal("steel.needs_named_section", cite=formulas.LATERAL_BUCKLING)
    if inputs.buckling_factor:
        design.sheet.ignore("critical_moment", "slenderness")
        return symbol("χ_LT", inputs.buckling_factor)
    if inputs.slenderness is not None and inputs.critical_moment is None:
        return formulas.reduce_for_buckling(design, symbol("λ", inputs.slenderness), _curve(inputs), "LT").factor
    critical = design.sheet.need("critical_moment", "M_cr")
    return formulas.lateral_buckling(design, modulus, critical, _curve(inputs)).factor


def _shear(inputs: GivenSection, actions: Actions, design: Design, findings: Findings, kinds: frozenset[str]) -> None:
    if actions.from_span and inputs.shear_area is None:
        not_checked(design.sheet, "shear", "deflection")
        return
    resistance = formulas.shear_resistance(design, design.sheet.need("shear_area", "A_v"))
    keep_shear_low(actions.shear, resistance, kinds)
    if "bending" in kinds and actions.shear_at_moment is not None and actions.shear_at_moment > resistance / 2:
        raise Refusal("steel.needs_named_section", cite="en-1993-1-1/high-shear")
    findings.resistance("shear_resistance", resistance, "kN", actions.shear, cite=formulas.SHEAR)
    not_checked(design.sheet, "shear_buckling")
