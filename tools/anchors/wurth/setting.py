"""How deep an anchor may go, how thick the member must be, and how its hole is cleaned."""

from typing import Annotated, Literal

from tools.anchors.wurth.anchorage import keep_minimum
from tools.anchors.wurth.bar import (
    bar_of,
    cover_behind,
    embedment_limits,
    embedment_of,
    in_mm,
    min_thickness,
    standard_embedment,
)
from tools.anchors.wurth.inputs import BarInputs, Cored
from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE
from tools.core.expression import least, symbol
from tools.core.fields import Choice, Quantity
from tools.core.sheet import Sheet
from tools.core.tool import tool

Ask = Literal[
    "standard_embedment", "min_embedment", "max_embedment", "embedment_range", "min_thickness", "hole_cleaning"
]

_DEPTHS = ("standard_embedment", "min_embedment", "max_embedment")
_CLEANING = f"{PACK}/cleaning"


class WurthSetting(BarInputs):
    cored: Cored = False
    thickness: Annotated[float | None, Quantity("mm", "Thickness of the concrete", (70, 990))] = None
    drill_diameter: Annotated[
        float | None, Quantity("mm", "Hole diameter, for cleaning", (8, 45), concept="hole_to_clean")
    ] = None
    ask: Annotated[tuple[Ask, ...], Choice("Results wanted", concepts={"hole_cleaning": "cleaning_method"})]


@tool(about=ABOUT, scope=SCOPE, declines=("masonry",))
def wurth_setting(inputs: WurthSetting, sheet: Sheet) -> None:
    """Würth WIT-PE 500: embedment depths, least concrete thickness, and how to clean the hole."""
    depths = [name for name in _DEPTHS if name in inputs.ask or "embedment_range" in inputs.ask or not inputs.ask]
    if depths:
        _report_depths(depths, inputs, sheet)
    elif not sheet.stated("cored"):
        sheet.ignore("cored")
    if "min_thickness" in inputs.ask or (inputs.thickness and inputs.ask == ("standard_embedment",)):
        bar = bar_of(inputs, sheet)
        thinnest = min_thickness(bar, embedment_of(inputs, bar, sheet, cored=inputs.cored), sheet)
        sheet.report("min_thickness", thinnest, "mm")
        if inputs.thickness is not None:
            sheet.check("min_thickness", thinnest / symbol("h", inputs.thickness), cite=f"{PACK}/min-thickness")
    if "hole_cleaning" in inputs.ask:
        _explain_cleaning(inputs, sheet)


def _report_depths(wanted: list[str], inputs: WurthSetting, sheet: Sheet) -> None:
    bar = bar_of(inputs, sheet)
    shallowest, deepest = embedment_limits(bar, sheet, cored=inputs.cored)
    if inputs.thickness is not None:
        keep_minimum("thickness", inputs.thickness, min_thickness(bar, shallowest, sheet), bar)
        fitting = symbol("h", inputs.thickness) - cover_behind(bar, sheet)
        deepest = sheet.step("h_ef,fit", least(deepest, fitting), unit="mm", cite=f"{PACK}/min-thickness")
    standard = standard_embedment(bar, sheet)
    if "standard_embedment" in wanted and standard > deepest:
        sheet.warn("wurth.standard_too_deep", high=in_mm(deepest))
    for name, depth in zip(_DEPTHS, (standard, shallowest, deepest), strict=True):
        if name in wanted:
            sheet.report(name, depth, "mm")
    if inputs.cored:
        sheet.warn("wurth.cored_only_uncracked")


def _explain_cleaning(inputs: WurthSetting, sheet: Sheet) -> None:
    hole, depth = inputs.drill_diameter, inputs.embedment
    if inputs.size is not None:
        bar = bar_of(inputs, sheet)
        hole = hole or bar.setting("d_0", "drill_diameter", sheet).value
        depth = depth or sheet.assume("embedment", standard_embedment(bar, sheet).value)
    wide, deep = (sheet.figure(name, _CLEANING, f"{name}_hole").value for name in ("wide", "deep"))
    if (hole or 0) >= wide or (depth or 0) > deep:
        sheet.say("wurth.needs_air")
        sheet.report("air_pressure", sheet.figure("p", _CLEANING, "air_pressure"), "MPa")
        if hole == wide and (depth or 0) <= deep:
            sheet.erratum(f"{PACK}/pump-at-20")
    elif hole and depth:
        sheet.say("wurth.pump_will_do", hole=in_mm(hole), depth=in_mm(depth))
    sheet.quote(_CLEANING)
    if inputs.cored:
        sheet.warn("wurth.cored_cleaning")
