"""The manual's reference chapter: threads, reinforcing bars and units."""

from typing import Annotated, Literal

from knowledge.library import library
from knowledge.units import convert
from tools.core.calculation import Amount, Term
from tools.core.expression import symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

METRIC_THREADS, UNC_THREADS = "hilti-tw/metric-threads", "hilti-tw/unc-threads"
METRIC_BARS, IMPERIAL_BARS = "hilti-tw/rebar-metric", "hilti-tw/rebar-imperial"
CONVERSIONS = "hilti-tw/unit-conversions"

ThreadFigure = Literal[
    "stress_area", "nominal_area", "minor_area", "minor_diameter", "thread_pitch", "threads_per_inch"
]
BarFigure = Literal["bar_weight", "bar_diameter", "bar_area", "bar_perimeter"]

_METRIC = {"in": "mm", "in2": "mm2"}
_EQUIVALENTS = {
    "length": ("mm", "in"), "area": ("mm2", "in2"), "force": ("kN", "kgf", "lbf"),
    "stress": ("MPa", "kgf/cm2", "psi", "ksi"), "moment": ("Nm", "kgfm", "lbft"), "line_load": ("kN/m", "kgf/m"),
}  # fmt: skip
_TEXT_ONLY = frozenset({"in2", "ksi", "lbft"})
"""Units that an answer's values may not carry."""


class Thread(Inputs):
    size: Annotated[float | None, Quantity("mm", "Metric thread", (8, 24), concept="thread", shown="M{}")] = None
    inch_size: Annotated[
        float | None, Quantity("in", "UNC major diameter", (0.19, 1.25), spoken_in=("in",), preferred=True)
    ] = None
    ask: Annotated[tuple[ThreadFigure, ...], Choice("Figures wanted")]


@tool(about=("hilti_reference",), scope=METRIC_THREADS, topic=("hilti_thread_area",))
def thread_dimensions(inputs: Thread, sheet: Sheet) -> None:
    """Stress area, minor diameter and pitch of metric and UNC threads, from the Hilti manual."""
    if inputs.inch_size is not None:
        table, row = UNC_THREADS, {"inch_size": inputs.inch_size}
    else:
        table, row = METRIC_THREADS, {"size": sheet.need("size", "d").value}
    for figure in inputs.ask:
        column = "threads_per_inch" if figure == "thread_pitch" and table == UNC_THREADS else figure
        if column not in library().tables[table].columns:
            raise Refusal("cell_blank", cite=table, what=Term(concept=column))
        cell = sheet.cell(table, column, **row)
        unit = _METRIC.get(cell.unit, cell.unit)
        sheet.report(column, convert(cell.value, cell.unit, unit), unit)
        if unit != cell.unit:
            sheet.say("adhesive.printed_as", figures=f"{cell.value} {cell.unit.replace('2', '²')}")


class Bar(Inputs):
    bar_number: Annotated[int | None, Quantity("", "Inch-pound number, #3 to #18", (3, 18), shown="#{}")] = None
    metric_bar_number: Annotated[int | None, Quantity("", "SI number, 10 to 57", (10, 57), shown="No. {}")] = None
    imperial: Annotated[bool, Choice("No. 10 is the inch-pound bar", quiet=True)] = False
    ask: Annotated[tuple[BarFigure, ...], Choice("Figures wanted")] = ()


@tool(
    about=("hilti_reference",),
    scope=METRIC_BARS,
    topic=("bar_number", "metric_bar_number", "rebar_table"),
    only_on_topic=True,
)
def rebar_dimensions(inputs: Bar, sheet: Sheet) -> None:
    """Weight, diameter, area and perimeter of ASTM reinforcing bars, from the Hilti manual."""
    inch_numbers = library().tables[IMPERIAL_BARS].options("bar_number")
    metric_numbers = library().tables[METRIC_BARS].options("metric_bar_number")
    if inputs.bar_number is not None and (inputs.metric_bar_number is None or inputs.imperial):
        sheet.ignore(*(["metric_bar_number"] if inputs.metric_bar_number else []))
        printed = sheet.cell(IMPERIAL_BARS, "bar_diameter", bar_number=inputs.bar_number)
        number = metric_numbers[printed.row]
    else:
        number = sheet.need("metric_bar_number", "n").value
    for figure in inputs.ask or ("bar_diameter", "bar_area", "bar_weight"):
        cell = sheet.cell(METRIC_BARS, figure, metric_bar_number=number)
        sheet.report(figure, cell.value, cell.unit)
    twin = inch_numbers[metric_numbers.index(number)]
    pounds, inches, area = (
        sheet.cell(IMPERIAL_BARS, column, bar_number=twin).value
        for column in ("pounds_per_foot", "bar_diameter", "bar_area")
    )
    sheet.say(
        "adhesive.same_bar", metric=f"No. {number:g}", figures=f"#{twin}: {inches} in, {area} in², {pounds} lb/ft"
    )


def _measure(unit: str) -> Quantity:
    return Quantity(unit, "To convert", limits=(1e-6, 1e12))


class Conversion(Inputs):
    length: Annotated[float | None, _measure("mm")] = None
    area: Annotated[float | None, _measure("mm2")] = None
    force: Annotated[float | None, _measure("kN")] = None
    stress: Annotated[float | None, _measure("MPa")] = None
    moment: Annotated[float | None, _measure("Nm")] = None
    line_load: Annotated[float | None, _measure("kN/m")] = None


@tool(about=("hilti_reference",), scope=CONVERSIONS, topic=("torque_conversion", "unit_conversion"), only_on_topic=True)
def convert_units(inputs: Conversion, sheet: Sheet) -> None:
    """A length, area, force, stress or torque in SI, kgf and inch-pound units."""
    given = inputs.model_dump(exclude_none=True)
    if not given:
        raise MissingInput("force")
    for name, value in given.items():
        own = _EQUIVALENTS[name][0]
        for unit in _EQUIVALENTS[name]:
            converted = sheet.step("x", symbol("x", value) * convert(1, own, unit), unit=unit, cite=CONVERSIONS)
            if unit in _TEXT_ONLY:
                sheet.say("adhesive.also", amount=Amount(value=converted.value, unit=unit))
            else:
                sheet.report("converted", converted, unit)
