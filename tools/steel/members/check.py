"""The check of a rolled section by its name."""

from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import Design, check
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE
from tools.steel.members import classes
from tools.steel.members.inputs import SteelMember
from tools.steel.members.rolled import RolledMember
from tools.steel.members.section import Section, sizes_of

_LOADS = ("compression", "tension", "shear", "moment", "minor_moment", "line_load", "point_load", "load")
_LENGTHS = ("length", "buckling_length", "buckling_length_y", "buckling_length_z")


@tool(
    about=("rolled_section",),
    scope=SCOPE,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "several_point_loads", "angle_section"),
)
def steel_member(inputs: SteelMember, sheet: Sheet) -> None:
    """Check an IPE, HEA, HEB or HEM beam, column or tie to EN 1993-1-1: class, tension, buckling, shear, bending,
    lateral-torsional buckling and their interaction. With no load, gives the resistance."""
    if "smallest_section" in inputs.ask and inputs.size is None:
        inputs = _smallest_that_passes(inputs, sheet)
    check(_work, inputs, sheet)


def _work(inputs: SteelMember, design: Design) -> None:
    has_length = _has_any(inputs, _LENGTHS)
    if "buckling_curve" in inputs.ask and not has_length:
        _report_curves(Section(inputs.series, inputs.size, design.sheet), design.sheet)
    elif "section_class" in inputs.ask:
        _report_classes(inputs, design, has_length)
    else:
        RolledMember(inputs, design).check()


def _report_curves(section: Section, sheet: Sheet) -> None:
    sheet.cite("steel-cards/buckling-curves")
    for mode, qualifier in {"y": "strong_axis", "z": "weak_axis", "LT": "lateral_buckling"}.items():
        sheet.report("buckling_curve", section.curve(mode).lower(), "", qualifier)


def _report_classes(inputs: SteelMember, design: Design, has_length: bool) -> None:
    """The class under what is said to act, with whichever resistances need nothing more."""
    if not (_has_any(inputs, _LOADS) or inputs.member or set(inputs.ask) - {"section_class", "resistance"}):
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
    if has_length or inputs.section_only or "compression" not in kinds:
        member.check()


def _smallest_that_passes(inputs: SteelMember, sheet: Sheet) -> SteelMember:
    if inputs.series is None:
        raise MissingInput("series")
    if not _has_any(inputs, _LOADS):
        raise MissingInput("load")
    refusals = []
    for size in sizes_of(inputs.series):
        sized = inputs.model_copy(update={"size": size})
        trial = Sheet(sized, sheet.slots)
        try:
            RolledMember(sized, Design(sized, trial)).check()
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if trial.passes:
            sheet.report("smallest_section", size, "mm", shown=f"{inputs.series} {{}}")
            return sized
    all_refused = len(refusals) == len(sizes_of(inputs.series))
    raise refusals[0] if all_refused else Refusal("steel.no_section_passes", cite=SCOPE, series=inputs.series)


def _has_any(inputs: SteelMember, fields: tuple[str, ...]) -> bool:
    return any(getattr(inputs, field) for field in fields)
