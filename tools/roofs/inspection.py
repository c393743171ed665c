"""The SI 1556 inspection checklist, asked one item at a time."""

from typing import Annotated, Literal

from tools.core.calculation import Term
from tools.core.fields import ASK, Choice, Inputs
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool

CHECKLIST = "roof-book/checklist"


class RoofInspection(Inputs):
    """In the standard's order. Each is worded so that true is the good answer."""

    signed_plan: Annotated[bool | None, Choice("1.1 A roof plan signed by the designer exists")] = None
    built_to_plan: Annotated[bool | None, Choice("1.2 The roof matches the plan")] = None
    frame_material: Annotated[bool | None, Choice("2.1 Timber or steel as specified")] = None
    insulation_as_specified: Annotated[bool | None, Choice("2.3 Insulation as specified")] = None
    sections_and_spacing: Annotated[bool | None, Choice("3.1 Sections and spacing as specified")] = None
    connections_to_plan: Annotated[bool | None, Choice("3.2 Connections to plan")] = None
    bracing_to_plan: Annotated[bool | None, Choice("3.3 Bracing and webs to plan")] = None
    frame_fixed_down: Annotated[bool | None, Choice("3.4 Frame fixed to the building to plan")] = None
    tiles_fixed: Annotated[bool | None, Choice("3.5 Tiles fixed to the standard")] = None
    deck_and_membrane: Annotated[bool | None, Choice("4.1 Deck and membrane to plan, or not required")] = None
    ventilation_to_plan: Annotated[bool | None, Choice("5.1 Ventilation to plan")] = None
    hatch_and_walkway: Annotated[bool | None, Choice("6.1 Hatch and walkway to plan")] = None
    flashing_to_plan: Annotated[bool | None, Choice("7.1 Flashing to plan")] = None
    spray_test_dry: Annotated[bool | None, Choice("8.1 Dry in the spray test, or not required")] = None
    eaves_box_to_plan: Annotated[bool | None, Choice("9.1 Eaves box to plan")] = None
    eaves_box_material: Annotated[bool | None, Choice("9.2 Eaves box material to plan")] = None
    covering_laid_properly: Annotated[bool | None, Choice("10.1 Covering laid to the maker and the standard")] = None
    planes_straight: Annotated[bool | None, Choice("11.1 Planes and ridges look straight")] = None
    solar_fitted_properly: Annotated[bool | None, Choice("12.1 Solar heater fitted properly, or there is none")] = None
    ask: Annotated[
        tuple[Literal["failed_items"], ...], Choice("What to give", concepts={"failed_items": "guided_inspection"})
    ] = ()


ITEMS = tuple(name for name in RoofInspection.model_fields if name != ASK)


@tool(about=("roof",), scope=CHECKLIST, topic=("guided_inspection",), only_on_topic=True)
def roof_inspection(inputs: RoofInspection, sheet: Sheet) -> None:
    """Go through the SI 1556 checklist for a finished roof and list what failed. Give only the answers that the
    person has given: the tool asks for the next."""
    failed = []
    for item in ITEMS:
        if (answer := getattr(inputs, item)) is None:
            raise MissingInput(item)
        if not sheet.require(item, answer, cite=CHECKLIST):
            failed.append(item)
    sheet.leave_unlisted(*ITEMS)
    sheet.report("failed_items", len(failed), "pcs")
    for item in failed:
        sheet.say("roof.item_failed", item=Term(concept=item))
    sheet.warn("roof.inspection_scope")
