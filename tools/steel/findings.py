"""The resistances and ratios that a check finds, and how they become its answer."""

from collections.abc import Sequence
from typing import NamedTuple

from tools.core.calculation import Term
from tools.core.expression import Expr
from tools.core.sheet import Sheet


class Ratio(NamedTuple):
    mode: str
    utilisation: Expr
    cite: str


class Findings:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._ratios: list[Ratio] = []
        self._has_resistance = False

    def resistance(
        self, mode: str, value: Expr, unit: str, demand: Expr | None, *, cite: str, qualifiers: Sequence[str] = ()
    ) -> None:
        """Report a design resistance, to be judged against its load if there is one."""
        self._sheet.report(mode, value, unit, "design", *qualifiers)
        if not self._has_resistance:
            self._sheet.cite_first(cite)
        self._has_resistance = True
        if demand is not None:
            self.ratio(mode, demand / value, cite=cite)

    def ratio(self, mode: str, utilisation: Expr, *, cite: str) -> None:
        self._ratios.append(Ratio(mode, utilisation, cite))

    def conclude(self, *, only_if_failing: bool = False) -> None:
        """Give the verdict. A load that is only a condition of what was asked gets none, unless it is too great."""
        worst = max(self._ratios, key=lambda ratio: ratio.utilisation.value, default=None)
        if worst is None or (only_if_failing and worst.utilisation <= 1):
            return
        for ratio in self._ratios:
            self._sheet.check(ratio.mode, ratio.utilisation, cite=ratio.cite)
        self._sheet.cite_first(worst.cite)
        self._sheet.report("utilisation", worst.utilisation, "")
        if len(self._ratios) > 1:
            self._sheet.say("governs", mode=Term(concept=worst.mode))


def not_checked(sheet: Sheet, *modes: str) -> None:
    if modes:
        sheet.say("steel.not_checked", modes=tuple(Term(concept=mode) for mode in modes))
