"""Working and curing times of Hilti's adhesives."""

from typing import Annotated, Literal

from knowledge.library import library
from knowledge.units import convert
from tools.anchors.hilti_adhesive.system import ADHESIVES, SCOPE, Element, Product, sizes_of, table_of
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

Time = Literal["working_time", "curing_time", "initial_cure"]

_OVERVIEW_CONFLICT = "hilti-tw/re-100-working-time"
_OVERVIEW_DEGREES = 22


class Times(Inputs):
    product: Product
    temperature: Annotated[
        float | None, Quantity("degC", "Temperature of the concrete", (-30, 60), concept="base_temperature")
    ] = None
    size: Annotated[float | None, Quantity("mm", "It changes no time", (8, 30), concept="thread")] = None
    fastener: Annotated[Element, Choice("Only hit_z changes the times", quiet=True)] = "rod"
    elapsed_time: Annotated[
        float | None, Quantity("min", "Time since mixing, to judge", (1, 10080), needs_unit=True)
    ] = None
    ask: Annotated[tuple[Time | Literal["setting_temperatures"], ...], Choice("Figures wanted")] = ()


@tool(
    about=ADHESIVES,
    scope=SCOPE,
    topic=("installation_temperature",),
    unaffected_by=("cracked", "heat"),
    declines=("fire",),
)
def hilti_adhesive_times(inputs: Times, sheet: Sheet) -> None:
    """Hilti HY 200, RE 500, RE 100, HVU2: working and curing time at a temperature."""
    sheet.leave_unlisted("size")
    if inputs.fastener == "hit_z":
        sizes_of(inputs.product, "hit_z")
    table = table_of("hit_z" if inputs.fastener == "hit_z" else inputs.product, "times")
    printed = library().tables[table].columns
    if inputs.ask == ("setting_temperatures",) and inputs.temperature is None:
        _report_range(inputs.product, table, sheet)
        return
    asked: list[Time] = [time for time in inputs.ask if time != "setting_temperatures"]
    asked = asked or (["curing_time"] if inputs.elapsed_time else ["working_time", "curing_time"])
    if not (wanted := [time for time in asked if time in printed]):
        raise Refusal("cell_blank", cite=table, what=Term(concept=asked[0]))
    if inputs.temperature is None:
        raise MissingInput("temperature")
    colder, warmer = _rows_around(table, inputs.temperature, sheet)
    times = {
        time: sheet.read("t_work", table, time, warmest=warmer)
        if time == "working_time"
        else sheet.read("t_cure", table, time, coldest=colder)
        for time in wanted
    }
    for time, minutes in times.items():
        unit = "h" if minutes >= convert(1, "h", "min") else "min"
        sheet.report(time, convert(minutes.value, "min", unit), unit)
    if "initial_cure" in times:
        sheet.say("adhesive.load_after_full_cure")
    if (
        inputs.product == "re_100"
        and "working_time" in times
        and colder < inputs.temperature <= _OVERVIEW_DEGREES < warmer
    ):
        sheet.erratum(_OVERVIEW_CONFLICT)
    if inputs.elapsed_time is not None:
        _judge(symbol("t", inputs.elapsed_time), times, table, sheet)


def printed_range(table_id: str) -> tuple[float, float]:
    table = library().tables[table_id]
    return min(table.options("coldest")), max(table.options("warmest"))


def _outside_range(table_id: str) -> Refusal:
    low, high = (Amount(value=end, unit="degC") for end in printed_range(table_id))
    return Refusal("adhesive.temperature_range", cite=table_id, low=low, high=high)


def _report_range(product: str, table_id: str, sheet: Sheet) -> None:
    if product == "re_500":  # Its two rows come from overviews, and say nothing of its limits.
        raise _outside_range(table_id)
    for name, degrees in zip(("min", "max"), printed_range(table_id), strict=True):
        sheet.report(
            f"{name}_setting_temperature", sheet.step(f"T_{name}", degrees, unit="degC", cite=table_id), "degC"
        )


def _rows_around(table_id: str, temperature: float, sheet: Sheet) -> tuple[float, float]:
    """The row that cures no sooner and the row that gels no later than this temperature does, by their keys."""
    table = library().tables[table_id]
    starts, ends = table.options("coldest"), table.options("warmest")
    if not min(starts) <= temperature <= max(ends):
        raise _outside_range(table_id)
    colder = max(start for start in starts if start <= temperature)
    warmer = min(end for end in ends if end >= temperature)
    if not table.find({"coldest": colder, "warmest": warmer}):
        sheet.presume("adhesive.between_temperatures")
    return colder, warmer


def _judge(elapsed: Expr, times: dict[Time, Expr], table: str, sheet: Sheet) -> None:
    """Whether it has cured, or else whether it may still be moved."""
    if cure := times.get("curing_time") or times.get("initial_cure"):
        sheet.check("curing_time", cure / elapsed, cite=table)
    else:
        sheet.check("working_time", elapsed / times["working_time"], cite=table)
