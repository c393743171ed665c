"""One bolt's resistance to shear, and the plate's to its bearing and punching, in kN."""

from tools.core.expression import PI, Expr, Number, at_least, at_most, least, product, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.steel.bolts.group import CLEARANCE, Group
from tools.steel.bolts.inputs import SteelBolt
from tools.steel.holes import BOLT_SIZES

SHEAR = "steel-cards/bolt-shear"
BEARING = "steel-cards/bearing"
PUNCHING = "steel-cards/punching"
_COUNTERSUNK = "en-1993-1-8/countersunk-bearing"
_BEARING_HOLES = "en-1993-1-8/bearing-in-larger-holes"
_SINGLE_LAP = "en-1993-1-8/single-lap"
_DUCTILE_CLASSES = ("4.6", "5.6")


def shear(inputs: SteelBolt, group: Group) -> Expr:
    sheet, strength = group.sheet, group.strength
    part = inputs.sheared_part or sheet.assume("sheared_part", "bolt_threads")
    area = (
        group.stress_area
        if part == "bolt_threads"
        else sheet.step("A", PI * group.diameter**2 / 4, unit="mm2", cite=SHEAR)
    )
    factor = sheet.read(
        "α_v", "en-1993-1-8/bolt-shear-factor", "bolt_shear_factor", sheared_part=part, bolt_class=group.bolt_class
    )
    resistance = product([group.planes, *_shear_reductions(inputs, group), factor, strength, area])
    return sheet.step("F_v,Rd", resistance / group.design.gamma_m2 / 1000, unit="kN", cite=SHEAR)


def bearing(inputs: SteelBolt, group: Group) -> Expr:
    """Of the weakest bolt."""
    sheet, design = group.sheet, group.design
    thickness = design.thickness(inputs.thickness)
    if inputs.countersunk:
        depth = sheet.need("countersink_depth", "h_k")
        if depth > thickness:
            raise MissingInput("countersink_depth")
        thickness = sheet.step("t_b", thickness - depth / 2, unit="mm", cite=_COUNTERSUNK)
    alpha = symbol("α_b", inputs.alpha_b) if inputs.alpha_b else _along_the_load(inputs, group)
    k1 = symbol("k_1", inputs.k1) if inputs.k1 else _across_the_load(inputs, group)
    if "bearing_factors" in inputs.ask:
        sheet.report("bearing_k1", k1)
        sheet.report("bearing_alpha", alpha)
    factors = product([*_hole_reduction(group), _capped_for_single_lap(k1 * alpha, inputs, group)])
    resistance = factors * design.fu * group.diameter * thickness / design.gamma_m2 / 1000
    return sheet.step("F_b,Rd", resistance, unit="kN", cite=BEARING)


def punching(inputs: SteelBolt, group: Group) -> Expr:
    sheet, design = group.sheet, group.design
    thickness = design.thickness(inputs.thickness)
    if inputs.head_diameter:
        head = symbol("d_m", inputs.head_diameter)
    else:
        flats = sheet.read("s", BOLT_SIZES, "across_flats", size=group.size)
        clause = "sitecalc/steel-bolt-head"
        head = sheet.step("d_m", sheet.figure("k", clause, "head_ratio") * flats, unit="mm", cite=clause)
        sheet.assume("head_diameter", round(head.value, 2))
    resistance = 0.6 * PI * head * thickness * design.fu / design.gamma_m2 / 1000
    return sheet.step("B_p,Rd", resistance, unit="kN", cite=PUNCHING)


def _shear_reductions(inputs: SteelBolt, group: Group) -> list[Expr]:
    sheet, d = group.sheet, group.diameter
    factors = []
    if inputs.packing:
        factor = at_most(1, 9 * d / (8 * d + 3 * symbol("t_p", inputs.packing)))
        factors.append(sheet.step("β_p", factor, cite="en-1993-1-8/packing"))
    if (length := _joint_length(inputs, group)) > 15 * d:
        factor = at_least(0.75, 1 - (length - 15 * d) / (200 * d))
        factors.append(sheet.step("β_Lf", factor, cite="en-1993-1-8/long-joints"))
        sheet.say("steel.long_joint", factor=factor.value)
    if "slot" not in group.hole_type and group.has_wide_clearance and group.bolt_class not in _DUCTILE_CLASSES:
        factors.append(sheet.figure("β_h", CLEARANCE, "clearance_factor"))
        sheet.say("steel.wide_clearance", factor=factors[-1].value)
    return factors


def _joint_length(inputs: SteelBolt, group: Group) -> Expr:
    """As stated, or the longest that the count and the spacings allow."""
    rows = -(-group.count // (2 if inputs.bolt_gauge else 1))
    return symbol("L_j", inputs.joint_length or (rows - 1) * (inputs.bolt_pitch or 0))


def _along_the_load(inputs: SteelBolt, group: Group) -> Expr:
    sheet, hole = group.sheet, group.hole
    terms: list[Number] = []
    if not inputs.inner_bolt or (group.count > 1 and inputs.end_distance):
        terms.append(sheet.need("end_distance", "e_1") / (3 * hole))
    if inputs.bolt_pitch or inputs.inner_bolt or (group.count > 1 and not inputs.bolt_gauge):
        terms.append(sheet.need("bolt_pitch", "p_1") / (3 * hole) - 0.25)
    return sheet.step("α_b", least(*terms, group.strength / group.design.fu, 1), cite=BEARING)


def _across_the_load(inputs: SteelBolt, group: Group) -> Expr:
    sheet, hole = group.sheet, group.hole
    terms: list[Number] = []
    if inputs.edge_distance or not (inputs.inner_bolt and inputs.bolt_gauge):
        terms.append(2.8 * sheet.need("edge_distance", "e_2") / hole - 1.7)
    if inputs.bolt_gauge:
        terms.append(1.4 * symbol("p_2", inputs.bolt_gauge) / hole - 1.7)
    return sheet.step("k_1", least(*terms, 2.5), cite=BEARING)


def _capped_for_single_lap(factors: Expr, inputs: SteelBolt, group: Group) -> Expr:
    """One row in single shear tilts. Whoever gives both factors is held to the cap only if they say single shear."""
    if inputs.bolt_pitch or (inputs.planes or 1) > 1:
        return factors
    cap = group.sheet.figure("k_lap", _SINGLE_LAP, "single_lap_factor")
    if factors <= cap:
        return factors
    if inputs.k1 and inputs.alpha_b and inputs.planes is None:
        group.sheet.warn("steel.single_lap_lower", limit=cap.value)
        return factors
    group.sheet.presume("steel.single_lap", limit=cap.value)
    return group.sheet.step("k_b", at_most(factors, cap), cite=_SINGLE_LAP)


def _hole_reduction(group: Group) -> list[Expr]:
    if group.hole_type == "normal_hole":
        return []
    if group.hole_type == "oversize_hole":
        return [group.sheet.figure("k_h", _BEARING_HOLES, "oversize_hole")]
    if group.slot_direction == "along_load":
        raise Refusal("steel.slot_along_load", cite=_BEARING_HOLES)
    return [group.sheet.figure("k_h", _BEARING_HOLES, "slot")]
