"""What was done on site, beside what the maker specifies."""

from collections.abc import Iterable
from typing import Annotated, Literal, NamedTuple

from tools.core.calculation import Amount, Term
from tools.core.expression import Expr
from tools.core.fields import Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

BitUsed = Annotated[
    float | None, Quantity("mm", "Bit that was used, to judge", (5, 45), concept="bit_used", only_if_named=True)
]
TorqueApplied = Annotated[
    float | None, Quantity("Nm", "Torque that was applied, to judge", (3, 600), spoken_in=("Nm", "kgfm", "lbft"))
]

_ROUNDING = 0.02
"""A torque that was set in other units comes back a little off."""


class AsDone(NamedTuple):
    name: str
    actual: float
    specified: Expr
    unit: str
    cite: str
    rule: Literal["exactly", "at_least", "at_most"] = "exactly"

    @property
    def is_right(self) -> bool:
        slack = _ROUNDING * self.specified.value if self.unit == "Nm" else 0
        over, under = self.specified < self.actual - slack, self.specified > self.actual + slack
        return not {"exactly": over or under, "at_least": under, "at_most": over}[self.rule]

    def judge(self, sheet: Sheet) -> None:
        sheet.require(self.name, self.is_right, cite=self.cite)
        sheet.report(self.name, self.specified, self.unit)


def insist_on(work: Iterable[AsDone]) -> None:
    """A printed strength is that of an anchor set as specified."""
    for done in work:
        if not done.is_right:
            specified, actual = (
                Amount(value=float(figure), unit=done.unit) for figure in (done.specified, done.actual)
            )
            raise Refusal(
                "not_as_specified", cite=done.cite, what=Term(concept=done.name), specified=specified, actual=actual
            )
