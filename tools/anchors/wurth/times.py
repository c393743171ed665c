"""How long the resin stays workable, and when the anchor may be loaded."""

from typing import Annotated, Literal

from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE, table
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, outside_range
from tools.core.sheet import Sheet
from tools.core.tool import tool

_TIMES = f"{PACK}/times"


class WurthTimes(Inputs):
    temperature: Annotated[float, Quantity("degC", "Concrete temperature in the hole", (-20, 60))]
    wet: Annotated[bool | None, Choice("Damp concrete; omit for both", concept="damp_concrete")] = None
    elapsed_time: Annotated[
        float | None, Quantity("min", "Time since setting, to check", (0.6, 60_000), needs_unit=True)
    ] = None
    ask: Annotated[tuple[Literal["working_time", "curing_time", "resin_times"], ...], Choice("Default: both")] = ()


@tool(about=ABOUT, scope=SCOPE)
def wurth_times(inputs: WurthTimes, sheet: Sheet) -> None:
    """Würth WIT-PE 500 working time and curing time."""
    rows: list[int] = table("times").options("temperature")
    if not min(rows) <= inputs.temperature <= max(rows):
        raise outside_range("setting_temperature", min(rows), max(rows), "degC", cite=_TIMES)
    # Between two rows, the warmer gels sooner and the colder cures later.
    warmer = min(row for row in rows if row >= inputs.temperature)
    colder = max(row for row in rows if row <= inputs.temperature)
    if inputs.ask != ("curing_time",):
        _report_working(inputs, warmer, sheet)
    if inputs.ask != ("working_time",):
        _report_curing(inputs, colder, sheet)


def _report_working(inputs: WurthTimes, row: int, sheet: Sheet) -> None:
    working = sheet.read("t_work", _TIMES, "working_time", temperature=row)
    sheet.report("working_time", working, "min")
    _say_which_row("working_time", row, inputs, sheet)
    if inputs.elapsed_time is not None and inputs.ask == ("working_time",):
        sheet.check("working_time", symbol("t", inputs.elapsed_time) / working, cite=_TIMES)


def _report_curing(inputs: WurthTimes, row: int, sheet: Sheet) -> None:
    curing: list[Expr] = []
    for wet in (False, True) if inputs.wet is None else (inputs.wet,):
        curing.append(sheet.read("t_cure", _TIMES, "curing_wet" if wet else "curing_dry", temperature=row))
        sheet.report("curing_time", curing[-1], "h", sheet.slots["wet"].setting(wet))
    _say_which_row("curing_time", row, inputs, sheet)
    if inputs.elapsed_time is not None:
        hours = symbol("t", inputs.elapsed_time) / 60
        if curing[0] <= hours < curing[-1]:
            raise MissingInput("wet")
        sheet.check("curing_time", curing[-1] / hours, cite=_TIMES)


def _say_which_row(concept: str, row: int, inputs: WurthTimes, sheet: Sheet) -> None:
    if row != inputs.temperature:
        sheet.say("wurth.safer_time", what=Term(concept=concept), row=Amount(value=row, unit="degC"))
