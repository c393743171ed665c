"""The cards' formulas that hold for any shape. Areas are in mm², moduli in mm³, forces in kN and moments in kNm."""

from typing import NamedTuple

from tools.core.expression import Expr, at_most, least, sqrt
from tools.steel.design import Design

TENSION = "steel-cards/tension"
COMPRESSION = "steel-cards/compression"
SHEAR = "steel-cards/shear"
BENDING = "steel-cards/bending"
FLEXURAL_BUCKLING = "en-1993-1-1/flexural-buckling"
LATERAL_BUCKLING = "en-1993-1-1/lateral-torsional-buckling"


class Buckling(NamedTuple):
    slenderness: Expr
    factor: Expr
    curve: str


def plastic_axial(design: Design, area: Expr, name: str = "N_pl,Rd", cite: str = TENSION) -> Expr:
    return design.sheet.step(name, area * design.fy / design.gamma_m0 / 1000, unit="kN", cite=cite)


def net_tension(design: Design, net_area: Expr) -> Expr:
    rupture = 0.9 * net_area * design.fu / design.gamma_m2 / 1000
    return design.sheet.step("N_u,Rd", rupture, unit="kN", cite="en-1993-1-1/net-section")


def tension_resistance(design: Design, area: Expr, net_area: Expr | None) -> Expr:
    gross = plastic_axial(design, area)
    if net_area is None:
        design.sheet.presume("steel.no_holes")
        return gross
    return design.sheet.step("N_t,Rd", least(gross, net_tension(design, net_area)), unit="kN", cite=TENSION)


def shear_resistance(design: Design, shear_area: Expr) -> Expr:
    resistance = shear_area * design.fy / (sqrt(3) * design.gamma_m0) / 1000
    return design.sheet.step("V_c,Rd", resistance, unit="kN", cite=SHEAR)


def bending_resistance(design: Design, modulus: Expr, name: str = "M_c,Rd") -> Expr:
    return design.sheet.step(name, modulus * design.fy / design.gamma_m0 / 1e6, unit="kNm", cite=BENDING)


def flexural_slenderness(design: Design, length: Expr, radius: Expr) -> Expr:
    return length / (radius * 93.9 * design.epsilon)


def reduce_for_buckling(design: Design, slenderness: Expr, curve: str, mode: str) -> Buckling:
    """χ on a buckling curve. `mode` is the subscript: an axis, or LT."""
    sheet, cite = design.sheet, LATERAL_BUCKLING if mode == "LT" else FLEXURAL_BUCKLING
    lam = sheet.step(f"λ_{mode}", slenderness, cite=cite)
    alpha = sheet.read(f"α_{mode}", "en-1993-1-1/imperfection-factors", "imperfection_factor", buckling_curve=curve)
    phi = sheet.step(f"Φ_{mode}", 0.5 * (1 + alpha * (lam - 0.2) + lam**2), cite=cite)
    return Buckling(lam, sheet.step(f"χ_{mode}", at_most(1, 1 / (phi + sqrt(phi**2 - lam**2))), cite=cite), curve)


def buckling_resistance(design: Design, factor: Expr, area: Expr, name: str = "N_b,Rd") -> Expr:
    return design.sheet.step(name, factor * area * design.fy / design.gamma_m1 / 1000, unit="kN", cite=COMPRESSION)


def lateral_buckling(design: Design, modulus: Expr, critical_moment: Expr, curve: str) -> Buckling:
    return reduce_for_buckling(design, sqrt(modulus * design.fy / (critical_moment * 1e6)), curve, "LT")


def lateral_buckling_resistance(design: Design, factor: Expr, modulus: Expr) -> Expr:
    design.sheet.cite_first(BENDING)
    resistance = factor * modulus * design.fy / design.gamma_m1 / 1e6
    return design.sheet.step("M_b,Rd", resistance, unit="kNm", cite=LATERAL_BUCKLING)
