"""The dimensions and properties of a section, by its name."""

from typing import Annotated, Literal

from knowledge.units import convert
from tools.core.calculation import Amount
from tools.core.fields import Choice, Inputs
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import CONSTANTS
from tools.steel.lengths import member_length
from tools.steel.members.section import GEOMETRY, SECTIONS, SERIES, SIZE, Section, Series, Size, StatedAxis

Property = Literal[
    "section_area", "shear_area", "second_moment", "plastic_modulus", "elastic_section_modulus", "section_modulus",
    "gyration_radius", "torsion_constant", "warping_constant", "section_weight", "section_dimensions",
    "section_depth", "flange_width", "web_thickness", "flange_thickness", "section_properties",
]  # fmt: skip

_FIGURES = {
    "section_depth": ("h", "mm", "mm"),
    "flange_width": ("b", "mm", "mm"),
    "web_thickness": ("t_w", "mm", "mm"),
    "flange_thickness": ("t_f", "mm", "mm"),
    "root_radius": ("r", "mm", "mm"),
    "section_area": ("A", "mm2", "cm2"),
    "shear_area": ("A_v", "mm2", "cm2"),
    "second_moment": ("I_{}", "mm4", "cm4"),
    "plastic_modulus": ("W_pl,{}", "mm3", "cm3"),
    "elastic_section_modulus": ("W_el,{}", "mm3", "cm3"),
    "gyration_radius": ("i_{}", "mm", "cm"),
    "torsion_constant": ("I_t", "mm4", "cm4"),
}
"""Each property's symbol, the unit that it is worked in, and the unit of the catalogues."""
_GROUPS = {
    "section_dimensions": ("section_depth", "flange_width", "web_thickness", "flange_thickness", "root_radius"),
    "section_modulus": ("plastic_modulus", "elastic_section_modulus"),
    "section_properties": ("section_area", "second_moment", "plastic_modulus", "elastic_section_modulus"),
}
_AXES = {"strong_axis": "y", "weak_axis": "z"}


class SteelSection(Inputs):
    ask: Annotated[tuple[Property, ...], Choice("Properties wanted")]
    series: Annotated[Series, SERIES]
    size: Annotated[Size | None, SIZE] = None
    axis: StatedAxis = None
    length: Annotated[float | None, member_length("To weigh a piece", concept="piece_length")] = None


@tool(about=("rolled_section",), scope=SECTIONS)
def steel_section(inputs: SteelSection, sheet: Sheet) -> None:
    """Dimensions, weight and properties (A, I, W, i) of an IPE, HEA, HEB or HEM section."""
    section = Section(inputs.series, inputs.size, sheet)
    sheet.cite("steel-cards/section-symbols")
    asked = inputs.ask or ("section_properties",)
    if "section_weight" not in asked:
        sheet.ignore("length")
    for name in dict.fromkeys(name for ask in asked for name in _GROUPS.get(ask, (ask,))):
        if name == "section_weight":
            _report_weight(section, inputs, sheet)
        elif name == "warping_constant":
            # An answer's values have no unit for it.
            sheet.say("steel.warping", value=Amount(value=convert(section["I_w"].value, "mm6", "cm6"), unit="cm6"))
        else:
            _report(name, section, inputs, sheet)


def _report_weight(section: Section, inputs: SteelSection, sheet: Sheet) -> None:
    density = sheet.figure("ρ", CONSTANTS, "steel_density")
    per_metre = sheet.step("g", section["A"] * density / 1e6, unit="kgf/m", cite=GEOMETRY)
    if inputs.length:
        whole = sheet.step("G", per_metre * sheet.need("length", "L"), unit="kgf", cite=GEOMETRY)
        sheet.report("piece_weight", whole, "kgf")
    sheet.report("section_weight", per_metre, "kgf/m")


def _report(name: str, section: Section, inputs: SteelSection, sheet: Sheet) -> None:
    written, worked_in, unit = _FIGURES[name]
    if "{}" not in written:
        sheet.report(name, convert(section[written].value, worked_in, unit), unit)
        return
    for axis, letter in _AXES.items():
        if inputs.axis in (None, axis):
            sheet.report(name, convert(section[written.format(letter)].value, worked_in, unit), unit, axis)
