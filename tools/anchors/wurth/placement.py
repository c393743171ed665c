"""Whether an anchor may be set where, as deep and as cold as the person says. No load comes into it."""

from tools.anchors.concrete import cube_strength
from tools.anchors.wurth.anchorage import approved_strength
from tools.anchors.wurth.bar import (
    Bar,
    bar_of,
    embedment_limits,
    is_cracked,
    min_thickness,
    prescribed_bit,
    seismic_category_of,
    standard_embedment,
)
from tools.anchors.wurth.inputs import AnchorageInputs
from tools.anchors.wurth.pack import PACK
from tools.core.expression import Expr, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

_PLACING = (
    "edge_distance", "side_edge_distance", "opposite_edge_distance", "spacing", "row_spacing", "thickness", "embedment",
    "temperature", "drill_diameter",
)  # fmt: skip
_SETTING_TEMPERATURE = f"{PACK}/setting-temperature"


def describes_a_placement(inputs: AnchorageInputs) -> bool:
    return bool(_placing(inputs)) and not inputs.long_term


def check_placement(inputs: AnchorageInputs, sheet: Sheet) -> None:
    sheet.ignore(*(name for name in sheet.slots if not sheet.stated(name) and name not in ("fastener", "embedment")))
    if inputs.temperature is not None:
        _check_temperature(inputs.temperature, sheet)
        if inputs.size is None and _placing(inputs) == [inputs.temperature]:
            return
    bar = bar_of(inputs, sheet)
    _keep_approvals(inputs, bar, sheet)
    if edges := inputs.edges:
        nearest = bar.setting("c_min", "min_edge_distance", sheet)
        _at_least("min_edge_distance", symbol("c", min(edges)), nearest, sheet, cite=bar.installation)
    if spacings := inputs.spacings:
        closest = bar.setting("s_min", "min_spacing", sheet)
        _at_least("min_spacing", symbol("s", min(spacings)), closest, sheet, cite=bar.installation)
    if inputs.drill_diameter is not None:
        bit = prescribed_bit(None, bar, sheet)
        sheet.require("drill_diameter", bit.value == inputs.drill_diameter, cite=bar.installation)
        sheet.report("drill_diameter", bit, "mm")
    if inputs.thickness is not None:
        embedment = symbol("h_ef", inputs.embedment or sheet.assume("embedment", standard_embedment(bar, sheet).value))
        thinnest = min_thickness(bar, embedment, sheet)
        _at_least("min_thickness", symbol("h", inputs.thickness), thinnest, sheet, cite=f"{PACK}/min-thickness")
    if inputs.embedment is not None:
        _check_embedment(symbol("h_ef", inputs.embedment), bar, sheet, cored=inputs.cored)
    if sheet.passes and (edges or spacings):
        sheet.say("wurth.load_unchecked")


def _placing(inputs: AnchorageInputs) -> list[float]:
    return [value for name in _PLACING if (value := getattr(inputs, name)) is not None]


def _keep_approvals(inputs: AnchorageInputs, bar: Bar, sheet: Sheet) -> None:
    if inputs.strengths:
        approved_strength(cube_strength(inputs, sheet))
    seismic = seismic_category_of(inputs, bar, sheet)
    if inputs.cracked or inputs.crack_width:
        is_cracked(inputs, bar, sheet)
    if inputs.cored:
        if seismic or inputs.cracked or inputs.crack_width:
            raise Refusal("wurth.cored_only_uncracked", cite=f"{PACK}/cored-holes")
        embedment_limits(bar, sheet, cored=True)
        sheet.warn("wurth.cored_only_uncracked")


def _at_least(name: str, given: Expr, minimum: Expr, sheet: Sheet, *, cite: str) -> None:
    sheet.check(name, minimum / given, cite=cite)
    sheet.report(name, minimum, "mm")


def _check_embedment(embedment: Expr, bar: Bar, sheet: Sheet, *, cored: bool) -> None:
    shallowest, deepest = embedment_limits(bar, sheet, cored=cored)
    _at_least("min_embedment", embedment, shallowest, sheet, cite=f"{PACK}/depth-limits")
    sheet.check("max_embedment", embedment / deepest, cite=f"{PACK}/depth-limits")
    sheet.report("max_embedment", deepest, "mm")


def _check_temperature(temperature: float, sheet: Sheet) -> None:
    lowest, highest = (sheet.figure("T", _SETTING_TEMPERATURE, name) for name in ("lowest", "highest"))
    sheet.require("temperature", lowest <= temperature <= highest, cite=_SETTING_TEMPERATURE)
    sheet.report("min_setting_temperature", lowest, "degC")
    sheet.report("max_setting_temperature", highest, "degC")
