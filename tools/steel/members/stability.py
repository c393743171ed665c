"""Buckling of a rolled section: flexural, lateral-torsional, and the two together."""

from typing import NamedTuple

from knowledge.library import library
from tools.core.expression import PI, Expr, Number, at_most, greatest, least, sqrt, symbol, total
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.steel import formulas
from tools.steel.design import CONSTANTS, Design
from tools.steel.formulas import Buckling
from tools.steel.lengths import buckling_length
from tools.steel.members.inputs import SteelMember
from tools.steel.members.section import Axis, Section

INTERACTION = "en-1993-1-1/member-interaction"
_CRITICAL_MOMENT = "sitecalc/steel-critical-moment"
_SHAPES = "sitecalc/steel-moment-shapes"
_NEED_A_LENGTH = frozenset({"lateral_buckling_resistance", "critical_moment", "buckling_resistance"})


class Strut(NamedTuple):
    buckling: Buckling
    resistance: Expr


def flexural_buckling(inputs: SteelMember, section: Section, area: Expr, design: Design) -> dict[Axis, Strut]:
    """About each axis that is free to buckle. `area` is the effective one where the web is slender."""
    struts: dict[Axis, Strut] = {}
    for axis, length in _buckling_lengths(inputs, design.sheet).items():
        slenderness = formulas.flexural_slenderness(design, length, section[f"i_{axis}"])
        if area < section["A"]:
            slenderness *= sqrt(area / section["A"])
        buckling = formulas.reduce_for_buckling(design, slenderness, section.curve(axis), axis)
        struts[axis] = Strut(buckling, formulas.buckling_resistance(design, buckling.factor, area, f"N_b,{axis},Rd"))
    return struts


def critical_moment(inputs: SteelMember, section: Section, shape: str | None, sheet: Sheet) -> Expr | None:
    """Mcr in kNm, or None where the beam cannot buckle sideways or nothing says that it can."""
    if inputs.critical_moment:
        return symbol("M_cr", inputs.critical_moment)
    between = _between_restraints(inputs)
    if inputs.section_only or (inputs.restraint == "full_restraint" and not between):
        return None
    span = (inputs.length or 0) * max(1, inputs.length_factor or 1)
    length = between or max(span, inputs.buckling_length_z or inputs.buckling_length or 0)
    if inputs.supports == "cantilever" and (length or inputs.restraint):
        raise Refusal("steel.unrestrained_cantilever", cite=_CRITICAL_MOMENT)
    if not length:
        if inputs.restraint or not _NEED_A_LENGTH.isdisjoint(inputs.ask):
            raise MissingInput("length")
        return None
    if not (between or inputs.restraint):
        sheet.assume("restraint", "no_restraint")
    # The factors hold for a whole simple span. For a part of one, any shape may be the real one.
    known = shape if shape == "constant_moment" or not (between or inputs.supports == "fixed") else None
    if known != "constant_moment":
        sheet.presume("steel.top_flange_load" if known else "steel.worst_moment_shape")
    return _lowest_critical_moment(section, symbol("L", 1000 * length), known, sheet)


def member_interaction(
    compression: Expr | None,
    struts: dict[Axis, Strut],
    bending: dict[Axis, Expr],
    moment_factor: Expr,
    plastic: bool,
    sheet: Sheet,
) -> Expr:
    """The greater of expressions 6.61 and 6.62. `bending` holds each moment over its resistance."""
    m = {axis: sheet.step(f"m_{axis}", ratio, cite=INTERACTION) for axis, ratio in bending.items()}
    if compression is None:
        return total(m.values())
    n = {axis: sheet.step(f"n_{axis}", compression / s.resistance, cite=INTERACTION) for axis, s in struts.items()}
    lam = {axis: at_most(1, strut.buckling.slenderness) for axis, strut in struts.items()}
    k = _interaction_factors(n, lam, moment_factor, plastic)
    sums = []
    for axis in struts:
        terms = [sheet.step(f"k_{axis}{about}", k[axis + about], cite=INTERACTION) * m[about] for about in m]
        sums.append(sheet.step(f"η_{axis}", total([n[axis], *terms]), cite=INTERACTION))
    return greatest(*sums)


def _interaction_factors(n: dict[Axis, Expr], lam: dict[Axis, Expr], cm: Expr, plastic: bool) -> dict[str, Expr]:
    """Annex B, table B.2. Where the weak axis is held throughout, it adds nothing."""
    nz: Number = n.get("z", 0)
    lam_z: Number = lam.get("z", 0)
    if not plastic:
        kzz = cm * (1 + 0.6 * lam_z * nz)
        kzy = 1 - 0.05 * lam_z * nz / (cm - 0.25)
        return {"yy": cm * (1 + 0.6 * lam["y"] * n["y"]), "yz": kzz, "zy": kzy, "zz": kzz}
    kzz = cm * (1 + (2 * lam_z - 0.6) * nz)
    kzy = 1 - 0.1 * lam_z * nz / (cm - 0.25)
    if lam_z < 0.4:
        kzy = at_most(kzy, 0.6 + lam_z)
    return {"yy": cm * (1 + (lam["y"] - 0.2) * n["y"]), "yz": 0.6 * kzz, "zy": kzy, "zz": kzz}


def _between_restraints(inputs: SteelMember) -> float | None:
    if inputs.restraint_spacing:
        return min(inputs.restraint_spacing, inputs.length or inputs.restraint_spacing)
    return inputs.length / 2 if inputs.restraint == "midway_restraint" and inputs.length else None


def _buckling_lengths(inputs: SteelMember, sheet: Sheet) -> dict[Axis, Expr]:
    y, z, between = inputs.buckling_length_y, inputs.buckling_length_z, _between_restraints(inputs)
    if z and not (y or inputs.length or inputs.buckling_length):
        y = sheet.assume("buckling_length_y", z)
    strong = symbol("L_cr,y", 1000 * y) if y else buckling_length(inputs, sheet, "L_cr,y")
    if z:
        return {"y": strong, "z": symbol("L_cr,z", 1000 * z)}
    # A restraint holds the weak axis only where the person names an axis with it.
    bent = inputs.moment or inputs.minor_moment or inputs.line_load or inputs.point_load
    if inputs.restraint == "full_restraint" and inputs.axis and not (between or bent):
        sheet.presume("steel.weak_axis_held")
        return {"y": strong}
    if y and not (between or inputs.length or inputs.buckling_length):
        raise MissingInput("buckling_length_z")
    return {"y": strong, "z": buckling_length(inputs, sheet, "L_cr,z", between)}


def _lowest_critical_moment(section: Section, length: Expr, shape: str | None, sheet: Sheet) -> Expr:
    elastic, shear = sheet.figure("E", CONSTANTS, "elastic_modulus"), sheet.figure("G", CONSTANTS, "shear_modulus")
    euler = sheet.step("N_cr,z", PI**2 * elastic * section["I_z"] / length**2, unit="N", cite=_CRITICAL_MOMENT)
    stiffness = section["I_w"] / section["I_z"] + shear * section["I_t"] / euler
    lever = sheet.step("k_LT", stiffness, unit="mm2", cite=_CRITICAL_MOMENT)
    moments = []
    for name in [shape] if shape else library().tables[_SHAPES].options("load_shape"):
        c1, c2 = (symbol(column, sheet.cell(_SHAPES, column, load_shape=name).value) for column in ("C_1", "C_2"))
        height = c2 * section["h"] / 2
        moments.append(c1 * euler * (sqrt(lever + height**2) - height) / 1e6)
    return sheet.step("M_cr", least(*moments), unit="kNm", cite=_CRITICAL_MOMENT)
