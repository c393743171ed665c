"""Shear on an anchor whose plate stands off the concrete, so that the bolt bends."""

from typing import Annotated, Literal

from knowledge.units import convert
from tools.anchors.aci import ALLOWABLE, check_combined
from tools.anchors.hilti_adhesive.loads import report_utilisation
from tools.anchors.hilti_adhesive.system import ADHESIVES, Adhesive, Cracked, Steel, system_of, table_strength
from tools.core.expression import PI, Expr, at_least, least, sqrt, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool

BENDING = "hilti-tw/bolt-bending"
OURS = "sitecalc/bolt-bending-design"


class StandOff(Inputs):
    product: Annotated[Adhesive | None, Choice("The adhesive, whose table caps the result")] = None
    size: Annotated[
        Literal[8, 10, 12, 16, 20, 24] | None,
        Quantity("mm", "Thread size", concept="thread_size", shown="M{}", improves="up"),
    ] = None
    solid_diameter: Annotated[float | None, Quantity("mm", "Diameter that bends, if known", (5, 60))] = None
    grade: Annotated[Steel | None, Choice("Rod steel", concept="bolt_class")] = None
    ultimate_strength: Annotated[float | None, Quantity("MPa", "fu, if no grade", (300, 1300), preferred=True)] = None
    mid_plate_distance: Annotated[
        float | None, Quantity("mm", "z: concrete to mid-plate", (10, 150), improves="down")
    ] = None
    stand_off_distance: Annotated[
        float | None, Quantity("mm", "Stand-off; z unless the plate is given", (10, 150), improves="down")
    ] = None
    clear_gap: Annotated[float | None, Quantity("mm", "Gap under the plate", (10, 150), improves="down")] = None
    fixture_thickness: Annotated[float | None, Quantity("mm", "Plate thickness", (4, 80))] = None
    unclamped: Annotated[bool, Choice("No nut and washer at the concrete")] = True
    restraint_factor: Annotated[float, Quantity("", "αM: 1 free, 2 restrained", (1, 2), limits=(1, 2))] = 1
    cracked: Cracked = True
    basis: Annotated[Literal["design", "allowable"], Choice("Factored, or service, loads", quiet=True)] = "design"
    tension: Annotated[float | None, Quantity("kN", "Tension on the anchor", (0.2, 600), limits=(0, 1e5))] = None
    shear: Annotated[float | None, Quantity("kN", "Shear on the anchor", (0.1, 600), limits=(0, 1e5))] = None
    own_tension_resistance: Annotated[float | None, Quantity("kN", "ΦNsa, or Nrec if allowable", (1, 900))] = None
    ask: Annotated[tuple[Literal["shear_resistance", "resistance", "nominal"], ...], Choice("Results wanted")] = ()


@tool(
    about=("hilti_method", *ADHESIVES),
    scope=BENDING,
    topic=("stand_off", "bolt_bending"),
    only_on_topic=True,
    capacity=True,
    unaffected_by=("stand_off",),
)
def anchor_bolt_bending(inputs: StandOff, sheet: Sheet) -> None:
    """Shear resistance of one anchor with a stand-off (lever arm), by the Hilti manual."""
    if inputs.product is None:
        sheet.ignore("cracked")
        sheet.warn("adhesive.bending_only")
    else:
        sheet.presume("single_far_from_edges")
    pulled = _tension_ratio(inputs, sheet)
    resistance = _shear_resistance(inputs, _nominal_shear(inputs, pulled, sheet), sheet)
    ratios: dict[str, Expr | None] = {}
    pull = None
    if inputs.product and inputs.tension:
        pull = symbol("N_ua", inputs.tension) / _table_value(inputs, "tension", sheet)
    if pulled is not None:
        worst = pull if pull is not None and pull > pulled else pulled
        if inputs.shear is not None or worst >= 1:
            ratios["tension"] = sheet.check("tension", worst, cite=BENDING, strict=True)
    if inputs.shear is not None and resistance > 0:
        shear = symbol("V_ua", inputs.shear)
        ratios["bolt_bending"] = sheet.check("bolt_bending", shear / resistance, cite=BENDING)
        if pull is not None:
            ratios["combined"] = check_combined(sheet, pull, shear / _table_value(inputs, "shear", sheet))
    report_utilisation(sheet, ratios)


def _table_value(inputs: StandOff, action: str, sheet: Sheet) -> Expr:
    """The product's strength with no stand-off, in kN and on the person's basis."""
    assert inputs.product is not None
    system = system_of(inputs.product, "rod", inputs.size)
    strength = table_strength(system, action, inputs.grade or "5.8", inputs.cracked, sheet) * convert(1, "kgf", "kN")
    if inputs.basis == "allowable":
        strength /= sheet.figure("α_ASD", ALLOWABLE, "live_load_factor")
    return sheet.step("R_table", strength, unit="kN", cite=BENDING)


def _tension_ratio(inputs: StandOff, sheet: Sheet) -> Expr | None:
    """N/ΦNsa. A table's figure is never above the steel's, so it is a safe stand-in."""
    if not inputs.tension:
        return None
    if inputs.own_tension_resistance is None and inputs.product:
        sheet.presume("adhesive.table_for_steel")
        return symbol("N_ua", inputs.tension) / _table_value(inputs, "tension", sheet)
    return symbol("N_ua", inputs.tension) / sheet.need("own_tension_resistance", "ΦN_sa")


def _nominal_shear(inputs: StandOff, pulled: Expr | None, sheet: Sheet) -> Expr:
    distance = _mid_plate_distance(inputs, sheet)
    diameter = _bending_diameter(inputs, sheet)
    modulus = sheet.step("S", PI * diameter**3 / 32, unit="mm3", cite=BENDING)
    moment = 1.2 * modulus * _ultimate_strength(inputs, sheet) / 1000
    moment = sheet.step("M_s", moment if pulled is None else moment * at_least(0, 1 - pulled), unit="Nm", cite=BENDING)
    outer = symbol("d_o", inputs.size or diameter)
    lever = sheet.step("ℓ", distance + 0.5 * outer if inputs.unclamped else distance, unit="mm", cite=BENDING)
    return sheet.step("V_s,M", symbol("α_M", inputs.restraint_factor) * moment / lever, unit="kN", cite=BENDING)


def _shear_resistance(inputs: StandOff, nominal: Expr, sheet: Sheet) -> Expr:
    """What a load may be checked against. A nominal strength is reported beside it, and never stands in for it."""
    if inputs.basis == "allowable":
        basis, cite, resistance = "allowable", BENDING, nominal / sheet.figure("Ω", BENDING, "asd_divisor")
    else:
        basis, cite, resistance = "design", OURS, sheet.figure("Φ", OURS, "bending_strength_factor") * nominal
    if inputs.product:
        resistance = least(resistance, _table_value(inputs, "shear", sheet))
    resistance = sheet.step("V_R", resistance, unit="kN", cite=cite)
    sheet.report("shear_resistance", resistance, "kN", basis)
    if basis == "design":
        sheet.report("shear_resistance", nominal, "kN", "nominal")
        sheet.say("adhesive.nominal_is_not_design")
    return resistance


def _mid_plate_distance(inputs: StandOff, sheet: Sheet) -> Expr:
    if inputs.mid_plate_distance is not None:
        sheet.ignore("stand_off_distance", "clear_gap", "fixture_thickness")
        return symbol("z", inputs.mid_plate_distance)
    if inputs.clear_gap is None and inputs.fixture_thickness is None:
        sheet.presume("adhesive.to_mid_plate")
        return sheet.need("stand_off_distance", "z")
    if inputs.clear_gap:
        sheet.ignore("stand_off_distance")
    gap = symbol("g", inputs.clear_gap) if inputs.clear_gap else sheet.need("stand_off_distance", "g")
    return sheet.step("z", gap + sheet.need("fixture_thickness", "t_fix") / 2, unit="mm", cite=BENDING)


def _bending_diameter(inputs: StandOff, sheet: Sheet) -> Expr:
    if inputs.solid_diameter is not None:
        return symbol("d", inputs.solid_diameter)
    if inputs.size is None:
        raise MissingInput("size")
    area = sheet.read("A_se", "hilti-tw/metric-threads", "stress_area", size=inputs.size)
    return sheet.step("d", sqrt(4 * area / PI), unit="mm", cite=OURS)


def _ultimate_strength(inputs: StandOff, sheet: Sheet) -> Expr:
    if inputs.ultimate_strength is not None:
        if inputs.product is None:
            sheet.ignore("grade")
        return symbol("f_u", inputs.ultimate_strength)
    if inputs.grade is None and inputs.product is None:
        raise MissingInput("ultimate_strength")
    grade = inputs.grade or sheet.assume("grade", "5.8")
    return sheet.read("f_u", "hilti-tw/steel-properties", "ultimate_strength", grade=grade)
