"""The properties of a timber grade and of a section."""

from typing import Annotated, Literal

from tools.core.fields import Choice
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.timber import (
    FACTORS,
    GRADE_FIELDS,
    GRADES,
    NOT_SOUND_SOLID_TIMBER,
    SECTION_FIELDS,
    SIZES,
    TIMBER_NAMED,
    Section,
    TimberInputs,
    allowed_moment,
    allowed_stress,
    allowed_tension,
    grade_of,
    section_of,
)

_STRENGTHS = {"bending_strength": "bending", "tension_strength": "tension", "compression_strength": "compression"}
_COLUMNS = {**_STRENGTHS, "elastic_modulus": "modulus", "density": "density"}
_CARRIED = {"bending_strength": allowed_moment, "tension_strength": allowed_tension}
_OF_A_SECTION = frozenset({"actual_size", "section_modulus", "second_moment"})
_EXAMPLE_SECTION = (45, 145)

Property = Literal[
    "bending_strength", "tension_strength", "compression_strength", "elastic_modulus", "density", "all",
    "actual_size", "section_modulus", "second_moment",
]  # fmt: skip
_CONCEPTS = {name: f"timber_{name}" for name in (*_COLUMNS, "actual_size", "section_modulus")}


class TimberProperties(TimberInputs):
    reduced: Annotated[
        bool, Choice("Allowed stresses, not characteristic strengths", concept="timber_reduced", quiet=True)
    ] = False
    ask: Annotated[tuple[Property, ...], Choice("What to give", concepts={**_CONCEPTS, "all": "timber_data"})]


@tool(
    about=("roof_timber",),
    scope=GRADES,
    needs=TIMBER_NAMED,
    capacity=True,
    declines=(*NOT_SOUND_SOLID_TIMBER, "across_grain", "shear", "concrete"),
)
def timber_properties(inputs: TimberProperties, sheet: Sheet) -> None:
    """Strengths, allowed stresses, modulus and density of C24 and C30 timber; a section's real size, Z, I,
    allowed moment and allowed tension."""
    of_section = [name for name in inputs.ask if name in _OF_A_SECTION]
    of_grade: list[str] = [name for name in inputs.ask if name in _COLUMNS]
    if not of_section and not of_grade:
        of_grade = ["bending_strength"] if inputs.reduced else list(_COLUMNS)
    is_loaded = inputs.has_section and not _STRENGTHS.keys().isdisjoint(inputs.ask)
    section = section_of(inputs, sheet) if of_section or is_loaded else None
    if section:
        _report_section(section, inputs, sheet)
    else:
        sheet.ignore(*SECTION_FIELDS)
    if not of_grade:
        sheet.ignore(*GRADE_FIELDS)
        return
    if inputs.timber_grade is None and inputs.finnish_grade is None:
        raise MissingInput("timber_grade")
    grade = grade_of(inputs, sheet)
    for name in of_grade:
        _report_property(name, grade, inputs.reduced, section if is_loaded else None, sheet)


def _report_section(section: Section, inputs: TimberProperties, sheet: Sheet) -> None:
    if "actual_size" in inputs.ask:
        sheet.cite(SIZES)
        section.report(sheet)
    if "section_modulus" in inputs.ask:
        sheet.report("timber_section_modulus", section.modulus(sheet), "mm3")
    if "second_moment" in inputs.ask:
        sheet.report("second_moment", section.second_moment(sheet), "mm4")
        if (section.width.value, section.depth.value) == _EXAMPLE_SECTION:
            sheet.erratum("roof-book/example-second-moment")


def _report_property(name: str, grade: str, reduced: bool, section: Section | None, sheet: Sheet) -> None:
    if name == "compression_strength" and (reduced or section):
        raise Refusal("roof.buckling_not_covered", cite=FACTORS)
    if name == "bending_strength" and reduced:
        sheet.report("allowed_bending_stress", allowed_stress("bending", grade, sheet), "MPa")
    if name == "tension_strength" and reduced:
        sheet.report("allowed_tension_stress", allowed_stress("tension", grade, sheet), "MPa")
    if section and name in _CARRIED:
        _CARRIED[name](section, grade, sheet)
    cell = sheet.cell(GRADES, _COLUMNS[name], timber_grade=grade)
    sheet.report(_CONCEPTS[name], cell.value, cell.unit, *(["characteristic"] if name in _STRENGTHS else []))
    if name == "bending_strength" and not reduced:
        sheet.report("allowed_bending_stress", allowed_stress("bending", grade, sheet), "MPa")
