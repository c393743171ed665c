"""The slope that tiles need, its two ways of being said, and the cornice detail that depends on it."""

from typing import Annotated, Literal, NamedTuple

from knowledge.library import library
from tools.core.calculation import Amount
from tools.core.expression import Expr, atan, symbol, tan
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import LEFT_OUT, SCOPE
from tools.roofs.slope import AREA_FACTORS, ROOF_OR_SLOPE, SlopeInputs, angle_of, listed_slope

SLOPES = "roof-book/minimum-slopes"
CORNICE = "roof-book/cornice"

_ON_DECK = "tiles_on_sealed_deck"


class RoofSlope(SlopeInputs):
    rise: Annotated[float | None, Quantity("m", "Or the height gained", (0.1, 9), one_of="slope")] = None
    run: Annotated[
        float | None, Quantity("m", "Over this length on plan, eaves to ridge", (0.9, 20), concept="slope_run")
    ] = None
    covering: Annotated[Literal["clay_tile", "concrete_tile", "steel_tile"] | None, Choice("Kind of tile")] = None
    plywood_deck: Annotated[bool | None, Choice("Tiles lie over plywood or OSB")] = None
    sealed: Annotated[bool | None, Choice("That deck is waterproofed", concept="roof_sealing")] = None
    ask: Annotated[
        tuple[Literal["min_slope", "suitable_tiles", "slope_conversion", "cornice_z"], ...], Choice("What to give")
    ] = ()


class Gradient(NamedTuple):
    percent: Expr
    angle: Expr


@tool(about=("roof_tile", "cornice"), scope=SCOPE, topic=LEFT_OUT, needs=ROOF_OR_SLOPE, declines=LEFT_OUT)
def roof_slope(inputs: RoofSlope, sheet: Sheet) -> None:
    """The minimum slope for a kind of tile, and whether a slope meets it; percent to degrees and back;
    dimension Z of the concrete cornice detail."""
    if not (inputs.ask or inputs.covering):
        raise MissingInput("covering")
    gradient = _gradient(inputs, sheet)
    wants_minimum = bool(inputs.covering and "cornice_z" not in inputs.ask)
    wants_minimum |= "min_slope" in inputs.ask or "suitable_tiles" in inputs.ask
    if gradient is None and ("cornice_z" in inputs.ask or not wants_minimum):
        raise MissingInput("slope")
    if gradient and "cornice_z" in inputs.ask:
        _report_cornice(gradient, sheet)
    if wants_minimum:
        _report_minimum(inputs, gradient, sheet)
    else:
        sheet.ignore("covering", "plywood_deck", "sealed")
    if gradient and inputs.slope is None and inputs.ask != ("cornice_z",):
        sheet.report("slope", gradient.percent, "%")
    if gradient and inputs.pitch is None and "slope_conversion" in inputs.ask:
        sheet.report("pitch", gradient.angle, "deg")


def _gradient(inputs: RoofSlope, sheet: Sheet) -> Gradient | None:
    if inputs.pitch is not None:
        sheet.ignore("slope", "rise", "run")
        angle = symbol("α", inputs.pitch)
        return Gradient(sheet.step("i", 100 * tan(angle), unit="%", cite=AREA_FACTORS), angle)
    if inputs.slope is not None:
        sheet.ignore("rise", "run")
        percent = symbol("i", inputs.slope)
    elif inputs.rise is not None:
        percent = sheet.step("i", 100 * symbol("h", inputs.rise) / sheet.need("run", "a"), unit="%", cite=AREA_FACTORS)
    else:
        sheet.ignore("run")
        return None
    return Gradient(percent, angle_of(percent, sheet))


def _report_cornice(gradient: Gradient, sheet: Sheet) -> None:
    slope = listed_slope(CORNICE, gradient.angle)
    if slope is None:
        nearest = sorted(library().tables[CORNICE].options("slope"), key=lambda row: abs(row - gradient.percent.value))
        rows = tuple(Amount(value=row, unit="%") for row in sorted(nearest[:2]))
        raise Refusal("roof.cornice_not_listed", cite=CORNICE, nearest=rows)
    sheet.report("cornice_z", sheet.read("Z", CORNICE, "z", slope=slope), "mm")


def _report_minimum(inputs: RoofSlope, gradient: Gradient | None, sheet: Sheet) -> None:
    minimum = {case: sheet.cell(SLOPES, "slope", covering=case).value for case in _cases(inputs)}
    if not minimum and gradient and "suitable_tiles" not in inputs.ask:
        raise MissingInput("covering")
    if not minimum:
        _report_every_minimum(gradient, sheet)
        return
    case = min(minimum, key=minimum.__getitem__)
    least = sheet.read("i_min", SLOPES, "slope", covering=case)
    least_angle = sheet.step("α_min", atan(least / 100), unit="deg", cite=SLOPES)
    sheet.report("min_slope", least, "%", case)
    sheet.report("min_pitch", least_angle, "deg")
    if gradient is None:
        return
    # The book itself calls 40% 21.8°, which is a hair less.
    as_printed = inputs.pitch is not None and inputs.pitch >= round(least_angle.value, 1)
    if not sheet.require("min_slope", as_printed or round(gradient.percent.value, 6) >= least.value, cite=SLOPES):
        on_deck = sheet.cell(SLOPES, "slope", covering=_ON_DECK).value
        if gradient.percent >= on_deck:
            sheet.say("roof.deck_would_pass", slope=Amount(value=on_deck, unit="%"))


def _report_every_minimum(gradient: Gradient | None, sheet: Sheet) -> None:
    for case in library().tables[SLOPES].options("covering"):
        least = sheet.cell(SLOPES, "slope", covering=case).value
        suits = [] if gradient is None else ["suitable_tiles" if gradient.percent >= least else "not_suitable_tiles"]
        sheet.report("min_slope", least, "%", case, *suits)


def _cases(inputs: RoofSlope) -> list[str]:
    """The rows that apply. The lower slope needs both a deck and its waterproofing, so one alone is asked about."""
    if inputs.plywood_deck and inputs.sealed is None:
        raise MissingInput("sealed")
    if inputs.sealed and inputs.plywood_deck is None:
        raise MissingInput("plywood_deck")
    return [case for case in (inputs.covering, _ON_DECK if inputs.plywood_deck and inputs.sealed else None) if case]
