"""What one section of a rolled member resists, and how shear and axial force reduce its moment."""

from collections.abc import Collection

from tools.core.expression import Expr, at_least, at_most, total
from tools.core.refusals import Refusal
from tools.steel import formulas
from tools.steel.design import Design
from tools.steel.members.section import Axis, Section

COMBINED = "steel-cards/bending-with-axial"
HIGH_SHEAR = "en-1993-1-1/high-shear"
_AXIAL = "en-1993-1-1/reduced-moment"
_SHEAR_BUCKLING = "en-1993-1-1/shear-buckling"


def web_shear(section: Section, design: Design) -> Expr:
    sheet = design.sheet
    slenderness = sheet.step("β_v", section["h_w"] / section["t_w"], cite=_SHEAR_BUCKLING)
    eta = sheet.figure("η_v", _SHEAR_BUCKLING, "shear_area_factor")
    limit = sheet.step("β_v,max", 72 * design.epsilon / eta, cite=_SHEAR_BUCKLING)
    if slenderness > limit:
        raise Refusal("steel.slender_web", cite=formulas.SHEAR, ratio=slenderness.value, limit=limit.value)
    return formulas.shear_resistance(design, section["A_v"])


def keep_shear_low(shear: Expr | None, resistance: Expr, kinds: Collection[str]) -> None:
    """Above half its resistance, shear takes from the axial resistance too. Above the whole, it fails by itself."""
    if shear is not None and resistance / 2 < shear <= resistance and ("tension" in kinds or "compression" in kinds):
        raise Refusal("steel.high_shear_combined", cite=HIGH_SHEAR)


def with_high_shear(moment: Expr, shear: Expr, resistance: Expr, section: Section, design: Design) -> Expr:
    sheet = design.sheet
    rho = sheet.step("ρ", at_most(1, (2 * shear / resistance - 1) ** 2), cite=HIGH_SHEAR)
    modulus = section["W_pl,y"] - rho * section["h_w"] ** 2 * section["t_w"] / 4
    reduced = at_most(moment, modulus * design.fy / design.gamma_m0 / 1e6)
    return sheet.step("M_V,Rd", reduced, unit="kNm", cite=HIGH_SHEAR)


def with_axial_force(moment: Expr, axis: Axis, n: Expr, plastic: bool, section: Section, design: Design) -> Expr:
    """`n` is the axial force over its plastic resistance, and below 1."""
    sheet = design.sheet
    sheet.cite(COMBINED)
    if not plastic:
        reduced = moment * (1 - n)
    else:
        a = sheet.step("a", at_most(0.5, 1 - 2 * section["b"] * section["t_f"] / section["A"]), cite=_AXIAL)
        if axis == "y":
            reduced = at_most(moment, moment * (1 - n) / (1 - a / 2))
        else:
            reduced = moment * (1 - ((n - a) / (1 - a)) ** 2) if n > a else moment
    return sheet.step(f"M_N,{axis},Rd", reduced, unit="kNm", cite=_AXIAL)


def plastic_interaction(ratios: dict[Axis, Expr], n: Expr | None) -> Expr:
    """`ratios` holds each moment over its reduced resistance."""
    if len(ratios) == 1:
        return total(ratios.values())
    return ratios["y"] ** 2 + (ratios["z"] if n is None else ratios["z"] ** at_least(1, 5 * n))
