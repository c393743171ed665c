"""One fastening, with every default settled and every limit of the data sheet kept."""

from dataclasses import dataclass
from typing import NamedTuple

from tools.anchors.concrete import cube_strength
from tools.anchors.layout import Layout, layout_of
from tools.anchors.wurth.bar import (
    Bar,
    bar_of,
    embedment_of,
    in_mm,
    is_cracked,
    min_thickness,
    prescribed_bit,
    seismic_category_of,
)
from tools.anchors.wurth.inputs import AnchorageInputs, FailureMode
from tools.anchors.wurth.pack import PACK, table
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

_SERVICE = f"{PACK}/service-temperature"


class Resistance(NamedTuple):
    """What one anchor carries before it fails in one way, in kN."""

    mode: FailureMode
    design: Expr
    partial_factor: Expr | None = None
    """None for steel, whose factor goes with its grade."""


@dataclass(frozen=True)
class Anchorage:
    bar: Bar
    grade: str
    embedment: Expr
    layout: Layout
    thickness: Expr | None
    """None for a thick member."""
    cube: Expr
    cracked: bool
    category: str | None
    """Seismic; None under static load."""
    reinforced: bool
    gap_filled: bool
    low_ductility: bool

    @property
    def is_group(self) -> bool:
        return self.layout.count > 1


def anchorage_of(inputs: AnchorageInputs, sheet: Sheet) -> Anchorage:
    if inputs.cored:
        raise Refusal("wurth.cored", cite=f"{PACK}/cored-holes")
    _keep_service_temperature(inputs, sheet)
    bar = bar_of(inputs, sheet)
    if inputs.drill_diameter is not None:
        prescribed_bit(inputs.drill_diameter, bar, sheet)
    category = seismic_category_of(inputs, bar, sheet)
    anchorage = Anchorage(
        bar=bar,
        category=category,
        cracked=is_cracked(inputs, bar, sheet),
        grade=_grade_within_class(inputs, bar, sheet),
        embedment=embedment_of(inputs, bar, sheet),
        cube=approved_strength(cube_strength(inputs, sheet)),
        layout=layout_of(inputs, sheet),
        thickness=None if inputs.thickness is None else symbol("h", inputs.thickness),
        reinforced=inputs.reinforced,
        gap_filled=inputs.gap_filled,
        low_ductility=inputs.low_ductility,
    )
    _keep_distances(anchorage, sheet)
    if not anchorage.cracked and not sheet.stated("reinforced"):
        sheet.ignore("reinforced")
    if anchorage.thickness is None:
        sheet.presume("wurth.thick_member")
    return anchorage


def grade_of(stated: str | None, fastener: str, sheet: Sheet) -> str:
    """The key of the steel tables, in which rebar is a grade of its own."""
    if fastener == "rebar":
        sheet.ignore("grade")
        return "rebar"
    return stated or sheet.assume("grade", "4.6")


def approved_strength(cube: float) -> Expr:
    classes = table("cone-class")
    if not min(classes.options("concrete_cube")) <= cube <= max(classes.options("concrete_cube")):
        raise Refusal("wurth.concrete_range", cite=classes.id)
    return symbol("f_ck,cube", cube)


def class_factor(name: str, table_name: str, cube: Expr, sheet: Sheet) -> Expr:
    """ψcls. Between two classes the lower one counts."""
    classes = table(table_name)
    row = max(strength for strength in classes.options("concrete_cube") if strength <= cube.value)
    return sheet.read(name, classes.id, "factor", concrete_cube=row)


def _grade_within_class(inputs: AnchorageInputs, bar: Bar, sheet: Sheet) -> str:
    if inputs.stainless_class is None:
        return grade_of(inputs.grade, bar.fastener, sheet)
    grade = grade_of(inputs.grade or "stainless", bar.fastener, sheet)
    # A property class is a tenth of the tensile strength.
    tabulated = sheet.cell(f"{PACK}/steel-grades", "strength", grade=grade, size=bar.size).value / 10
    if grade != "stainless" or inputs.stainless_class < tabulated:
        raise Refusal("wurth.stainless_class", cite=f"{PACK}/stainless-steels")
    if inputs.stainless_class > tabulated:
        sheet.warn("wurth.stainless_class")
    return grade


def _keep_service_temperature(inputs: AnchorageInputs, sheet: Sheet) -> None:
    if inputs.temperature is None:
        sheet.ignore("long_term")
        return
    lowest, highest, sustained = (
        sheet.figure("T", _SERVICE, name).value for name in ("lowest", "highest", "long_term")
    )
    limits = {
        name: Amount(value=value, unit="degC")
        for name, value in (("low", lowest), ("high", highest), ("sustained", sustained))
    }
    if not lowest <= inputs.temperature <= (sustained if inputs.long_term else highest):
        raise Refusal("wurth.service_temperature", cite=_SERVICE, **limits)
    coldest_setting = sheet.figure("T", f"{PACK}/setting-temperature", "lowest").value
    if inputs.temperature > sustained:
        sheet.warn("wurth.only_briefly", sustained=limits["sustained"])
    elif inputs.temperature < coldest_setting:
        sheet.warn("wurth.too_cold_to_set", low=Amount(value=coldest_setting, unit="degC"))


def _keep_distances(anchorage: Anchorage, sheet: Sheet) -> None:
    bar, layout = anchorage.bar, anchorage.layout
    if layout.edges:
        keep_minimum("edge_distance", min(layout.edges), bar.setting("c_min", "min_edge_distance", sheet), bar)
    if layout.spacings:
        keep_minimum("spacing", min(layout.spacings), bar.setting("s_min", "min_spacing", sheet), bar)
    if anchorage.thickness is not None:
        keep_minimum("thickness", anchorage.thickness.value, min_thickness(bar, anchorage.embedment, sheet), bar)
    reach = 1.5 * anchorage.embedment
    if layout.edge and layout.opposite_edge and reach > max(layout.edge, layout.opposite_edge):
        raise Refusal("wurth.narrow_member", cite=f"{PACK}/spacing-and-edges", reach=in_mm(reach))


def keep_minimum(concept: str, given: float, minimum: Expr, bar: Bar) -> None:
    if minimum > given:
        what = Term(concept=concept)
        raise Refusal("wurth.below_minimum", cite=bar.installation, what=what, size=bar.name, low=in_mm(minimum))
