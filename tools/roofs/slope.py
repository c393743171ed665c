"""A roof's slope, said in percent or in degrees."""

from typing import Annotated

from knowledge.library import library
from tools.core.expression import Expr, atan, symbol
from tools.core.fields import Inputs, Quantity
from tools.core.sheet import Sheet
from tools.roofs.book import given_or_example

AREA_FACTORS = "roof-book/area-factors"
"""Its rows pair each slope with its angle, which shows that a slope is a tangent."""

ROOF_OR_SLOPE = ("roof", "slope", "pitch_word")

_PRINTED_TO = 0.11
"""Degrees. The book prints 26.5° for 50%, which is 26.57°."""


class SlopeInputs(Inputs):
    slope: Annotated[float | None, Quantity("%", "Roof slope", (5, 150), limits=(0, 400), one_of="slope")] = None
    pitch: Annotated[float | None, Quantity("deg", "Or the roof's angle", (3, 60), limits=(0, 75), one_of="slope")] = (
        None
    )

    @property
    def has_slope(self) -> bool:
        return self.slope is not None or self.pitch is not None


def roof_angle(inputs: SlopeInputs, sheet: Sheet, example: str | None = None) -> Expr:
    """In degrees. An omitted slope is the worked example's where one is named, and is otherwise asked for."""
    if inputs.pitch is not None:
        sheet.ignore("slope")
        return symbol("α", inputs.pitch)
    return angle_of(given_or_example("slope", "i", example, sheet) if example else sheet.need("slope", "i"), sheet)


def angle_of(percent: Expr, sheet: Sheet) -> Expr:
    return sheet.step("α", atan(percent / 100), unit="deg", cite=AREA_FACTORS)


def listed_slope(table_id: str, angle: Expr) -> float | None:
    """The slope of the table's row for this angle, if it has one."""
    slopes: list[float] = library().tables[table_id].options("slope")
    return next((slope for slope in slopes if abs(atan(slope / 100) - angle) < _PRINTED_TO), None)
