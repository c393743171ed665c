"""How far a built roof may stray: plumb, flatness and sag."""

from typing import Annotated, Literal

from tools.core.calculation import Amount
from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import DEFLECTION, SpanRatio, span_ratio

PLUMB = "roof-book/plumb"
FLATNESS = "roof-book/flatness"

_LIMITS = {"plumb": "plumb_limit", "flatness": "flatness_limit", "deflection": "deflection_limit"}


class RoofTolerance(Inputs):
    limit: Annotated[
        Literal["plumb", "flatness", "deflection"], Choice("Which limit", concept="roof_limit", concepts=_LIMITS)
    ]
    truss_height: Annotated[float | None, Quantity("m", "Truss height, for plumb", (0.7, 9), only_if_named=True)] = None
    span: Annotated[float | None, Quantity("m", "Span measured over", (1, 25), concept="measured_span")] = None
    straightedge: Annotated[float | None, Quantity("m", "Straightedge length, for flatness", (0.5, 8))] = None
    deviation: Annotated[
        float | None, Quantity("mm", "What was measured, to check it", (0.5, 150), limits=(0, 5000), preferred=True,
                               concept="measured_deviation")
    ] = None  # fmt: skip
    span_ratio: SpanRatio = None


@tool(
    about=("roof", "truss", "rafter"),
    scope=PLUMB,
    topic=tuple(_LIMITS.values()),
    only_on_topic=True,
    needs=("roof", "timber", "straightedge", "span", "beam"),
    declines=("rolled_section",),
)
def roof_tolerance(inputs: RoofTolerance, sheet: Sheet) -> None:
    """The allowed out-of-plumb of a truss, unevenness of a roof plane or deflection of a span, and whether a
    measurement is within it."""
    sheet.leave_unlisted("limit")
    if inputs.limit == "deflection" and inputs.span is None and inputs.deviation is None:
        sheet.ignore("truss_height", "straightedge", "span_ratio")
        sheet.quote(DEFLECTION)
        return
    most, cite = {"plumb": _plumb, "flatness": _flatness, "deflection": _deflection}[inputs.limit](inputs, sheet)
    name = _LIMITS[inputs.limit]
    sheet.report(name, most, "mm")
    if inputs.deviation is not None:
        usage = sheet.check(name, symbol("d", inputs.deviation) / most, cite=cite, strict=inputs.limit == "plumb")
        sheet.report("utilisation", usage)


def _plumb(inputs: RoofTolerance, sheet: Sheet) -> tuple[Expr, str]:
    sheet.ignore("span", "straightedge", "span_ratio")
    ratio = sheet.figure("n", PLUMB, "height_ratio")
    limit = sheet.step("X", 1000 * sheet.need("truss_height", "L") / ratio, unit="mm", cite=PLUMB)
    sheet.say("roof.plumb_rule", ratio=ratio.value)
    return limit, PLUMB


def _flatness(inputs: RoofTolerance, sheet: Sheet) -> tuple[Expr, str]:
    sheet.ignore("truss_height", "span_ratio")
    ratio, shortest = sheet.figure("n", FLATNESS, "span_ratio"), sheet.figure("l", FLATNESS, "shortest_straightedge")
    least = Amount(value=shortest.value, unit="m")
    if inputs.straightedge is not None and inputs.straightedge < shortest:
        raise Refusal("roof.straightedge_too_short", cite=FLATNESS, least=least)
    span = sheet.need("straightedge" if inputs.span is None and inputs.straightedge else "span", "L")
    sheet.say("roof.flatness_rule", ratio=ratio.value, least=least)
    return sheet.step("D", 1000 * span / ratio, unit="mm", cite=FLATNESS), FLATNESS


def _deflection(inputs: RoofTolerance, sheet: Sheet) -> tuple[Expr, str]:
    sheet.ignore("truss_height", "straightedge")
    limit = 1000 * sheet.need("span", "L") / span_ratio(inputs.span_ratio, sheet)
    return sheet.step("f_allowed", limit, unit="mm", cite=DEFLECTION), DEFLECTION
