"""The tiles: the slope that they need, how many to order and how many to tie."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.core.calculation import Amount
from tools.core.expression import Expr, atan, ceil, cos, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.slope import AREA_FACTORS, SlopeInputs, listed_slope, roof_angle, roof_percent

SLOPES = "roof-book/minimum-slopes"
CORNICE = "roof-book/cornice"
TYING = "roof-book/tying"

_ON_DECK = "tiles_on_sealed_deck"
_PERIMETER = "roof_perimeter"
_LEFT_OUT = ("gutter", "batten_gauge", "thermal_design", "roof_upkeep")
"""What people ask of a roof that the book does not treat."""


class RoofSlope(SlopeInputs):
    covering: Annotated[Literal["clay_tile", "concrete_tile", "steel_tile"] | None, Choice("Kind of tile")] = None
    plywood_deck: Annotated[bool | None, Choice("Tiles lie over plywood or OSB")] = None
    sealed: Annotated[bool | None, Choice("That deck is waterproofed", concept="roof_sealing")] = None
    ask: Annotated[tuple[Literal["min_slope", "slope_conversion", "cornice_z"], ...], Choice("What to give")]


@tool(about=("roof_tile", "cornice"), scope="roof-book/scope", topic=_LEFT_OUT, declines=_LEFT_OUT)
def roof_slope(inputs: RoofSlope, sheet: Sheet) -> None:
    """The minimum slope for a kind of tile, and whether a slope meets it; percent to degrees and back;
    dimension Z of the concrete cornice detail."""
    if "cornice_z" in inputs.ask:
        _report_cornice(inputs, sheet)
    wants_minimum = "min_slope" in inputs.ask or not inputs.ask or (inputs.covering and "cornice_z" not in inputs.ask)
    if "slope_conversion" in inputs.ask and (inputs.has_slope or not wants_minimum):
        _report_conversion(inputs, sheet)
    if wants_minimum:
        _report_minimum(inputs, sheet)
    else:
        sheet.ignore("covering", "plywood_deck", "sealed")


def _report_cornice(inputs: RoofSlope, sheet: Sheet) -> None:
    slope = listed_slope(CORNICE, roof_angle(inputs, sheet))
    if slope is None:
        percent = roof_percent(inputs, sheet).value
        nearest = sorted(library().tables[CORNICE].options("slope"), key=lambda listed: abs(listed - percent))[:2]
        rows = tuple(Amount(value=listed, unit="%") for listed in sorted(nearest))
        raise Refusal("roof.cornice_not_listed", cite=CORNICE, nearest=rows)
    sheet.report("cornice_z", sheet.read("Z", CORNICE, "z", slope=slope), "mm")


def _report_conversion(inputs: RoofSlope, sheet: Sheet) -> None:
    if inputs.pitch is None:
        sheet.report("pitch", roof_angle(inputs, sheet), "deg")
    else:
        sheet.report("slope", roof_percent(inputs, sheet), "%")


def _report_minimum(inputs: RoofSlope, sheet: Sheet) -> None:
    cases = [case for case in (inputs.covering, _ON_DECK if _on_sealed_deck(inputs) else None) if case]
    if not cases and inputs.has_slope:
        raise MissingInput("covering")
    if not cases:
        for case in library().tables[SLOPES].options("covering"):
            sheet.report("min_slope", sheet.cell(SLOPES, "slope", covering=case).value, "%", case)
        return
    case = min(cases, key=lambda covering: sheet.cell(SLOPES, "slope", covering=covering).value)
    least = sheet.read("i_min", SLOPES, "slope", covering=case)
    least_angle = sheet.step("α_min", atan(least / 100), unit="deg", cite=SLOPES)
    sheet.report("min_slope", least, "%", case)
    sheet.report("min_pitch", least_angle, "deg")
    if inputs.has_slope:
        _check_slope(inputs, least, least_angle, sheet)
    if not sheet.passes and case != _ON_DECK:
        on_deck = sheet.cell(SLOPES, "slope", covering=_ON_DECK).value
        if roof_percent(inputs, Sheet(inputs, sheet.slots)) >= on_deck:
            sheet.say("roof.deck_would_pass", slope=Amount(value=on_deck, unit="%"))


def _on_sealed_deck(inputs: RoofSlope) -> bool:
    """The lower slope needs both the deck and its waterproofing, so one of them alone is asked about."""
    if inputs.plywood_deck and inputs.sealed is None:
        raise MissingInput("sealed")
    if inputs.sealed and inputs.plywood_deck is None:
        raise MissingInput("plywood_deck")
    return bool(inputs.plywood_deck and inputs.sealed)


def _check_slope(inputs: RoofSlope, least: Expr, least_angle: Expr, sheet: Sheet) -> None:
    if inputs.pitch is None:
        sheet.require("min_slope", roof_percent(inputs, sheet) >= least, cite=SLOPES)
        return
    # The book itself calls 40% 21.8°, which is a hair less.
    sheet.require("min_slope", inputs.pitch >= round(least_angle.value, 1), cite=SLOPES)
    if "slope_conversion" not in inputs.ask:
        _report_conversion(inputs, sheet)


class RoofArea(SlopeInputs):
    plan_length: Annotated[float | None, Quantity("m", "Length on plan", (2, 150), then="plan_width")] = None
    plan_width: Annotated[float | None, Quantity("m", "Width on plan", (2, 150))] = None
    plan_area: Annotated[float | None, Quantity("m2", "Or the area on plan", (5, 10_000), preferred=True)] = None
    overhang: Annotated[
        float | None, Quantity("m", "Eaves to add on every side", (0.1, 1.9), concept="eaves_overhang")
    ] = None
    tiles_per_m2: Annotated[float | None, Quantity("", "Tiles per m², from their maker", (1.5, 70))] = None
    waste: Annotated[
        float | None, Quantity("%", "Allowance for waste", (1, 20), limits=(0, 100), concept="tile_waste")
    ] = None
    ask: Annotated[tuple[Literal["sloped_area", "tiles_to_order", "area_factor"], ...], Choice("What to give")]


@tool(about=("roof_tile",), scope=AREA_FACTORS)
def roof_area(inputs: RoofArea, sheet: Sheet) -> None:
    """A pitched roof's surface from its plan, and the number of tiles to order."""
    has_plan = any(size is not None for size in (inputs.plan_length, inputs.plan_width, inputs.plan_area))
    if "area_factor" in inputs.ask and not has_plan:
        sheet.report("area_factor", _area_factor(inputs, sheet))
        return
    plan = _plan_area(inputs, sheet)
    factor = _area_factor(inputs, sheet)
    area = sheet.step("A_roof", plan * factor, unit="m2", cite=AREA_FACTORS)
    to_cover = area
    if inputs.waste:
        to_cover = sheet.step("A_order", area * (1 + symbol("w", inputs.waste) / 100), unit="m2", cite=AREA_FACTORS)
    if "tiles_to_order" in inputs.ask or inputs.tiles_per_m2 is not None:
        tiles = ceil(to_cover * sheet.need("tiles_per_m2", "n_1"))
        sheet.report("tiles_to_order", sheet.step("n", tiles, cite=AREA_FACTORS), "pcs")
    sheet.report("sloped_area", area, "m2")
    if inputs.waste:
        sheet.report("area_with_waste", to_cover, "m2")
    else:
        sheet.presume("roof.no_waste")
    sheet.report("area_factor", factor)


def _plan_area(inputs: RoofArea, sheet: Sheet) -> Expr:
    if not inputs.overhang and (inputs.plan_area is not None or (inputs.plan_length or inputs.plan_width) is None):
        sheet.ignore("plan_length", "plan_width")
        return sheet.need("plan_area", "A_plan")
    sheet.ignore("plan_area")
    sides = sheet.need("plan_length", "A"), sheet.need("plan_width", "B")
    length, width = (side + 2 * symbol("e", inputs.overhang) if inputs.overhang else side for side in sides)
    return sheet.step("A_plan", length * width, unit="m2", cite=AREA_FACTORS)


def _area_factor(inputs: RoofArea, sheet: Sheet) -> Expr:
    angle = roof_angle(inputs, sheet)
    if (slope := listed_slope(AREA_FACTORS, angle)) is not None:
        return sheet.read("X", AREA_FACTORS, "factor", slope=slope)
    return sheet.step("X", 1 / cos(angle), cite=AREA_FACTORS)


def _tiles(description: str, usual: tuple[float, float], *, preferred: bool = False) -> Quantity:
    return Quantity("pcs", description, usual, limits=(0, 10**6), preferred=preferred)


class TileTying(Inputs):
    exposure: Annotated[
        Literal["open_building", "accelerated_wind", "sheltered_site", "ordinary_site"] | None, Choice("The site")
    ] = None
    tile_count: Annotated[int | None, _tiles("All the roof's tiles", (50, 50_000), preferred=True)] = None
    perimeter_tile_count: Annotated[int | None, _tiles("Those round the perimeter", (20, 5000))] = None
    inner_tile_count: Annotated[int | None, _tiles("Or those away from it", (50, 50_000))] = None


@tool(about=("roof_tile",), scope=TYING, topic=("tying_tiles",), only_on_topic=True)
def tile_tying(inputs: TileTying, sheet: Sheet) -> None:
    """The share of roof tiles that must be tied, by the site's exposure, and how many tiles that makes."""
    counted = inputs.tile_count is not None or inputs.inner_tile_count is not None
    if inputs.exposure is None and counted:
        raise MissingInput("exposure")
    if inputs.exposure and counted:
        sheet.report("tiles_to_tie", _tiles_to_tie(inputs, inputs.exposure, sheet), "pcs")
    else:
        sheet.ignore("perimeter_tile_count")
    for place in (inputs.exposure, _PERIMETER) if inputs.exposure else library().tables[TYING].options("exposure"):
        sheet.report("tying_tiles", sheet.cell(TYING, "share", exposure=place).value, "%", place)


def _tiles_to_tie(inputs: TileTying, exposure: str, sheet: Sheet) -> Expr:
    share = sheet.read("p", TYING, "share", exposure=exposure)
    at_perimeter = sheet.read("p_edge", TYING, "share", exposure=_PERIMETER)
    if inputs.perimeter_tile_count is None and inputs.tile_count is None:
        sheet.presume("roof.perimeter_apart")
        return sheet.step("n", ceil(share / 100 * sheet.need("inner_tile_count", "n_inner")), cite=TYING)
    if inputs.perimeter_tile_count is None and share >= at_perimeter:
        return sheet.step("n", ceil(share / 100 * sheet.need("tile_count", "n_all")), cite=TYING)
    perimeter = sheet.need("perimeter_tile_count", "n_edge")
    if inputs.tile_count is None:
        inner = sheet.need("inner_tile_count", "n_inner")
    else:
        sheet.ignore("inner_tile_count")
        inner = symbol("n_all", inputs.tile_count) - perimeter
    if inner < 0:
        raise Refusal("roof.perimeter_exceeds_all", cite=TYING)
    return sheet.step("n", ceil(at_perimeter / 100 * perimeter + share / 100 * inner), cite=TYING)
