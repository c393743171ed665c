"""Nailed joints in timber trusses, and screwed joints in thin-walled steel ones."""

from collections.abc import Sequence
from typing import Annotated, Literal

from knowledge.library import library
from tools.core.calculation import Amount, Term
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal, outside_range
from tools.core.sheet import Sheet, not_offered
from tools.core.tool import tool
from tools.roofs.book import NEWTONS_PER_KG, in_kilograms
from tools.roofs.fasteners import Fastener
from tools.roofs.timber import FinnishGrade, TimberGrade

NAILS = "roof-book/nails"
SCREWS = "roof-book/screws"


class NailedJoint(Inputs):
    nail_length: Annotated[float | None, Quantity("cm", "Nail length", (2, 20), preferred=True)] = None
    nail_diameter: Annotated[float | None, Quantity("mm", "Nail diameter", (1, 5), then="nail_length")] = None
    force: Annotated[
        float | None,
        in_kilograms("kgf", "Force through the joint", (25, 10_000), concept="joint_force", preferred=True),
    ] = None
    nail_count: Annotated[
        int | None, Quantity("pcs", "Nails in the joint", (1, 100), limits=(1, 1000), preferred=True)
    ] = None
    timber_grade: TimberGrade = None
    finnish_grade: FinnishGrade = None
    ask: Annotated[
        tuple[Literal["shear_resistance", "nails_needed", "diameter"], ...],
        Choice("What to give", concepts={"shear_resistance": "fastener_shear"}),
    ] = ()


@tool(
    about=("nail",),
    scope=NAILS,
    topic=("nail",),
    only_on_topic=True,
    capacity=True,
    declines=("pull_out", "centres", "glulam", "other_timber", "unstamped", "splitting", "other_nail"),
)
def nailed_joint(inputs: NailedJoint, sheet: Sheet) -> None:
    """Shear per nail in a lapped timber truss joint, how many nails a force needs, or whether those there suffice."""
    length = _listed_nail(inputs, sheet)
    if "diameter" in inputs.ask:
        sheet.report("nail_diameter", sheet.cell(NAILS, "nail_diameter", nail_length=length).value, "mm")
    if "nails_needed" in inputs.ask and inputs.force is None:
        raise MissingInput("force")
    nail = Fastener(sheet.read("V", NAILS, "shear", nail_length=length), "kgf", "fastener_shear", (), NAILS)
    nail.report("nails_needed", inputs.nail_count, inputs.force, sheet)
    sheet.warn("roof.nail_table")


def _listed_nail(inputs: NailedJoint, sheet: Sheet) -> float:
    """The length of the largest listed nail that is no longer and no thicker than this one."""
    lengths: list[float] = library().tables[NAILS].options("nail_length")
    diameters = [library().cell(NAILS, row, "nail_diameter").value for row in range(len(lengths))]
    fitting = []
    if inputs.nail_length is not None:
        fitting.append(_row_below(inputs.nail_length, lengths, "nail_length", NAILS, sheet))
    if inputs.nail_diameter is not None:
        diameter = _row_below(inputs.nail_diameter, diameters, "nail_diameter", NAILS, sheet)
        fitting.append(lengths[diameters.index(diameter)])
    if not fitting:
        raise MissingInput("nail_length", lengths)
    return min(fitting)


def _row_below(value: float, rows: Sequence[float], field: str, table_id: str, sheet: Sheet) -> float:
    slot = sheet.slots[field]
    what, unit = Term(concept=slot.concept), slot.unit or ""
    if not min(rows) <= value <= max(rows):
        raise outside_range(slot.concept, min(rows), max(rows), unit, cite=table_id)
    row = max(row for row in rows if row <= value)
    if row != value:
        sheet.warn("safer_row", what=what, row=Amount(value=row, unit=unit))
    return row


def _screw_load(description: str, concept: str, *, preferred: bool = False) -> Quantity:
    return Quantity(
        "kN", description, (0.1, 90), concept=concept, preferred=preferred, needs_unit=True, gravity=NEWTONS_PER_KG
    )


class ScrewedJoint(Inputs):
    sheet_thickness: Annotated[tuple[float, ...], Quantity("mm", "Thickness of each sheet", (0.3, 3.4))] = ()
    screw_diameter: Annotated[float, Quantity("mm", "Screw diameter", (3.5, 8), then="screw_length")] = 5.5
    screw_length: Annotated[float | None, Quantity("mm", "Screw length; plays no part", (12, 150))] = None
    shear: Annotated[float | None, _screw_load("Service shear through the joint", "joint_force", preferred=True)] = None
    tension: Annotated[float | None, _screw_load("Or service pull-out", "pull_out_force")] = None
    screw_count: Annotated[
        int | None, Quantity("pcs", "Screws in the joint", (1, 60), limits=(1, 1000), preferred=True)
    ] = None
    ask: Annotated[
        tuple[Literal["shear_resistance", "tension_resistance", "screws_needed"], ...],
        Choice(
            "What to give", concepts={"shear_resistance": "fastener_shear", "tension_resistance": "fastener_pull_out"}
        ),
    ] = ()


@tool(
    about=("self_drilling_screw",),
    scope=SCREWS,
    topic=("screwed_sheet",),
    only_on_topic=True,
    capacity=True,
    declines=("characteristic", "ultimate", "wood_screw", "aluminium_sheet", "damaged_bolt"),
)
def screwed_joint(inputs: ScrewedJoint, sheet: Sheet) -> None:
    """Allowable shear and pull-out of 5.5 mm self-drilling screws in thin steel, and how many a force needs."""
    sheet.ignore("screw_length")
    loads = {"shear": inputs.shear, "tension": inputs.tension}
    loaded = [action for action, load in loads.items() if load is not None]
    if len(loaded) > 1:
        raise Refusal("roof.no_interaction", cite=SCREWS)
    thicknesses = library().tables[SCREWS].options("sheet_thickness")
    if inputs.screw_diameter not in (diameters := library().tables[SCREWS].options("screw_diameter")):
        raise not_offered("screw_diameter", inputs.screw_diameter, diameters, "mm", None, cite=SCREWS)
    if not inputs.sheet_thickness:
        raise MissingInput("sheet_thickness")
    thinner = _row_below(min(inputs.sheet_thickness), thicknesses, "sheet_thickness", SCREWS, sheet)
    if len(set(inputs.sheet_thickness)) > 1:
        sheet.presume("roof.thinner_sheet")
    if "screws_needed" in inputs.ask and not loaded:
        raise MissingInput("shear")
    asked = [action for action in loads if f"{action}_resistance" in inputs.ask]
    for action in dict.fromkeys(loaded + asked or loads):
        name, result = ("V", "fastener_shear") if action == "shear" else ("N", "fastener_pull_out")
        allowed = sheet.read(name, SCREWS, action, screw_diameter=inputs.screw_diameter, sheet_thickness=thinner)
        screw = Fastener(allowed, "kN", result, ("allowable",), SCREWS)
        screw.report("screws_needed", inputs.screw_count, loads[action], sheet)
