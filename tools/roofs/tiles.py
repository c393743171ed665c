"""How many tiles to order, and how many to tie."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.core.expression import Expr, ceil, cos, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import LEFT_OUT, SCOPE
from tools.roofs.slope import AREA_FACTORS, ROOF_OR_SLOPE, SlopeInputs, listed_slope, roof_angle

TYING = "roof-book/tying"

_PERIMETER = "roof_perimeter"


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


@tool(about=("roof_tile",), scope=SCOPE, needs=ROOF_OR_SLOPE, declines=LEFT_OUT)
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
