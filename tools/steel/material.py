"""The properties of a steel grade, and the partial factors."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.core.fields import Choice
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import CONSTANTS, Design, work_out
from tools.steel.inputs import MaterialInputs, Thickness

Property = Literal[
    "yield_strength", "ultimate_strength", "grade_strengths", "design_yield_strength", "epsilon", "elastic_modulus",
    "shear_modulus",
]  # fmt: skip


class SteelMaterial(MaterialInputs):
    ask: Annotated[tuple[Property, ...], Choice("Properties wanted")]
    thickness: Thickness = None


@tool(
    about=("structural_steel",),
    scope="steel-cards/grade-range",
    capacity=True,
    unaffected_by=("eccentric", "notched"),
    declines=("other_metal", "stainless", "other_weld"),
)
def steel_material(inputs: SteelMaterial, sheet: Sheet) -> None:
    """Strengths fy and fu of a structural steel grade; ε, E and G."""
    work_out(_look_up, inputs, sheet)


def _look_up(inputs: SteelMaterial, design: Design) -> None:
    sheet, asked = design.sheet, set(inputs.ask)
    if inputs.thickness:
        design.thickness(inputs.thickness)
    asked = asked - {"grade_strengths"} or {"yield_strength", "ultimate_strength"}
    for modulus in sorted(asked & {"elastic_modulus", "shear_modulus"}):
        asked.remove(modulus)
        sheet.cite("steel-cards/standards")
        sheet.report(modulus, sheet.figure(modulus, CONSTANTS, modulus), "MPa")
    if asked and inputs.grade is None:
        raise MissingInput("grade")
    if asked and not inputs.thickness:
        sheet.presume("steel.up_to_thickness", limit=library().figure("steel-cards/thickness", "steel_thickness"))
    if "design_yield_strength" in asked:
        strength = sheet.step("f_yd", design.fy / design.gamma_m0, unit="MPa", cite="steel-cards/member-factors")
        sheet.report("design_yield_strength", strength, "MPa")
    if "yield_strength" in asked:
        sheet.report("yield_strength", design.fy, "MPa")
    if "ultimate_strength" in asked:
        sheet.report("ultimate_strength", design.fu, "MPa")
    if "epsilon" in asked:
        sheet.report("epsilon", design.epsilon)
