"""What nails, screws and anchors have in common: equal fasteners share a load equally."""

from typing import NamedTuple

from tools.core.expression import Expr, ceil, symbol
from tools.core.sheet import Sheet


class Fastener(NamedTuple):
    """One fastener loaded in one direction."""

    resistance: Expr
    unit: str
    result: str
    """The concept that names its resistance."""
    qualifiers: tuple[str, ...]
    cite: str

    def report(self, counted: str, count: int | None, load: float | None, sheet: Sheet) -> None:
        """With a load, how many are needed, and whether `count` of them suffice. `counted` names that number."""
        if load is not None:
            needed = sheet.step("n", ceil(symbol("F", load) / self.resistance), cite=self.cite)
            sheet.report(counted, needed, "pcs")
        sheet.report(self.result, self.resistance, self.unit, *self.qualifiers, "per_fastener")
        if count is None:
            return
        in_all = sheet.step("F_total", symbol("n", count) * self.resistance, unit=self.unit, cite=self.cite)
        if count > 1:
            sheet.report(self.result, in_all, self.unit, *self.qualifiers, "whole_group")
        if load is not None:
            sheet.report("utilisation", sheet.check(self.result, symbol("F", load) / in_all, cite=self.cite))
