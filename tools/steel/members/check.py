"""The check of a rolled section by its name."""

from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import Design, check
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE
from tools.steel.members import classes
from tools.steel.members.inputs import SteelMember
from tools.steel.members.rolled import RolledMember
from tools.steel.members.section import Section, sizes_of
from tools.steel.sizing import least_passing


@tool(
    about=("rolled_section",),
    needs=("steel_member", "beam", "column", "tie", "lateral_buckling"),
    scope=SCOPE,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "several_point_loads", "angle_section", "paired_sections"),
)
def steel_member(inputs: SteelMember, sheet: Sheet) -> None:
    """Check an IPE, HEA, HEB or HEM beam, column or tie to EN 1993-1-1: class, tension, buckling, shear, bending,
    lateral-torsional buckling and their interaction. With no load, gives the resistance."""
    if "smallest_section" in inputs.ask and inputs.size is None:
        inputs = _smallest_that_passes(inputs, sheet)
    check(_work, inputs, sheet)


def _work(inputs: SteelMember, design: Design) -> None:
    if "buckling_curve" in inputs.ask and not inputs.has_length:
        _report_curves(Section(inputs.series, inputs.size, design.sheet), design.sheet)
    elif "section_class" in inputs.ask:
        _report_classes(inputs, design)
    else:
        _check(inputs, design)


def _check(inputs: SteelMember, design: Design) -> None:
    RolledMember(inputs, design).check()


def _report_curves(section: Section, sheet: Sheet) -> None:
    sheet.cite("steel-cards/buckling-curves")
    for mode, qualifier in {"y": "strong_axis", "z": "weak_axis", "LT": "lateral_buckling"}.items():
        sheet.report("buckling_curve", section.curve(mode).lower(), "", qualifier)


def _report_classes(inputs: SteelMember, design: Design) -> None:
    """The class under what is said to act, with whichever resistances need nothing more."""
    if not (inputs.is_loaded or inputs.member or set(inputs.ask) - {"section_class", "resistance"}):
        section = Section(inputs.series, inputs.size, design.sheet)
        bent = classes.flange_class if inputs.axis == "weak_axis" else classes.class_in_bending
        design.sheet.report("section_class", bent(section, design), "", "bending")
        design.sheet.report("section_class", classes.class_in_compression(section, design), "", "compression")
        return
    member = RolledMember(inputs, design)
    kinds = member.request.kinds
    if "bending" in kinds:
        together = "section_interaction" if inputs.compression else "bending"
        design.sheet.report("section_class", member.bending_class, "", together)
    if "compression" in member.request.unloaded or "bending" not in kinds:
        design.sheet.report("section_class", member.compression_class, "", "compression")
    if inputs.has_length or inputs.section_only or "compression" not in kinds:
        member.check()


def _smallest_that_passes(inputs: SteelMember, sheet: Sheet) -> SteelMember:
    if inputs.series is None:
        raise MissingInput("series")
    if not inputs.is_loaded:
        raise MissingInput("load")
    size, sized = least_passing(_check, inputs, sheet, "size", sizes_of(inputs.series))
    sheet.report("smallest_section", size, "mm", shown=f"{inputs.series} {{}}")
    return sized
