"""What all the book's methods share: its units, its load factors and its limits."""

from typing import Annotated, Any

from tools.core.calculation import Amount
from tools.core.expression import Expr, Number, symbol
from tools.core.fields import Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

NEWTONS_PER_KG = 10
"""The book's own rounding of gravity."""
NMM_PER_KGM = 1000 * NEWTONS_PER_KG

SCOPE = "roof-book/scope"
LEFT_OUT = ("gutter", "batten_gauge", "thermal_design", "roof_upkeep")
"""What people ask of a roof that the book does not treat."""

RAFTER_EXAMPLE = "roof-book/rafter-example-inputs"
TRUSS_SPANS = "roof-book/truss-spans"
DEFLECTION = "roof-book/deflection"

SpanRatio = Annotated[
    float | None, Quantity("", "Deflection limit as span over this; 300 if omitted", (100, 1000), shown="L/{}")
]


def in_kilograms(unit: str, description: str, usual: tuple[float, float], **declared: Any) -> Quantity:
    """A load field that converts newtons as the book does."""
    return Quantity(unit, description, usual, gravity=NEWTONS_PER_KG, **declared)


def given_or_example(field: str, name: str, example: str, sheet: Sheet) -> Expr:
    """An input, or else the figure that a worked example gives it, assumed in the open."""
    value = getattr(sheet.inputs, field)
    return symbol(name, sheet.assume(field, sheet.cell(example, field).value) if value is None else value)


def load_factors(sheet: Sheet) -> tuple[Expr, Expr]:
    """For dead and for live load."""
    return sheet.figure("γ_D", "roof-book/load-factors", "dead"), sheet.figure("γ_V", "roof-book/load-factors", "live")


def span_ratio(asked: float | None, sheet: Sheet) -> Expr:
    """The n of the deflection limit L/n."""
    if asked is None:
        return symbol("n", sheet.assume("span_ratio", sheet.figure("n", DEFLECTION, "recommended_ratio").value))
    loosest = sheet.figure("n", DEFLECTION, "loosest_ratio")
    if asked < loosest:
        raise Refusal("roof.limit_too_loose", cite=DEFLECTION, ratio=loosest.value)
    return symbol("n", asked)


def limit_truss_span(span: Number, sheet: Sheet, *, nail_plated: bool = False) -> None:
    longest = sheet.cell(TRUSS_SPANS, "longest_truss_span", nail_plate=nail_plated).value
    if span > longest:
        raise Refusal("roof.span_too_long", cite=TRUSS_SPANS, limit=Amount(value=longest, unit="m"))
