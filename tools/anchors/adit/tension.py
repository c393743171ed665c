"""Section 1 of the sheet: pull-out, the concrete cone and the steel."""

from dataclasses import dataclass
from functools import cached_property

from tools.anchors.adit.fixing import Fixing, Mode, weakest
from tools.core.expression import Expr, at_most, product, symbol

EYE_AND_HOOK = ("adit_hi_ar", "adit_hi_ga")


@dataclass
class Tension:
    fixing: Fixing

    @cached_property
    def basic_pull_out(self) -> Expr:
        keys: dict[str, str | int] = {"size": self.fixing.size, "product": self.fixing.product}
        return self.fixing.sheet.read("N0_Rd,p", "adit-hi/pull-out-strengths", "pull_out_failure", **keys)

    @cached_property
    def is_capped(self) -> bool:
        """An eye or a hook may open, and stronger concrete does not prevent that."""
        return self.fixing.product in EYE_AND_HOOK and self.fixing.concrete_factor > 1

    @cached_property
    def pull_out(self) -> Mode:
        basic, concrete = self.basic_pull_out, self.fixing.concrete_factor
        if self.is_capped:
            concrete = self.fixing.sheet.step("f_B,p", at_most(1, concrete), cite="sitecalc/adit-eye-and-hook")
        return self._mode("pull_out_failure", "N_Rd,p", basic * concrete, "adit-hi/pull-out")

    @cached_property
    def basic_cone(self) -> Expr:
        return self.fixing.sheet.read("N0_Rd,c", "adit-hi/cone-strengths", "cone_failure", size=self.fixing.size)

    @cached_property
    def spacing_factors(self) -> list[Expr]:
        """One for each neighbour of the worst placed anchor, along its row and its column."""
        layout, factors = self.fixing.layout, []
        for axis, (anchors, spacing) in enumerate(
            ((layout.per_row, layout.spacing), (layout.rows, layout.row_spacing))
        ):
            if anchors > 1:
                factor = at_most(1, 0.5 + symbol(f"s_{axis + 1}", spacing) / (6 * self.fixing.embedment))
                step = self.fixing.sheet.step(f"f_AN,{axis + 1}", factor, cite="adit-hi/spacing-factor")
                factors += [step] * min(anchors - 1, 2)
        return factors

    @cached_property
    def edge_factors(self) -> list[Expr]:
        factors = []
        for number, edge in enumerate(self.fixing.layout.edges, 1):
            factor = at_most(1, 0.5 + symbol(f"c_{number}", edge) / (3 * self.fixing.embedment))
            factors.append(self.fixing.sheet.step(f"f_RN,{number}", factor, cite="adit-hi/edge-factor"))
        return factors

    @cached_property
    def cone(self) -> Mode:
        factors = [self.basic_cone, self.fixing.concrete_factor, *self.spacing_factors, *self.edge_factors]
        return self._mode("cone_failure", "N_Rd,c", product(factors), "adit-hi/cone")

    @cached_property
    def steel(self) -> Mode:
        fixing = self.fixing
        strength = fixing.sheet.read("N_Rd,s", "adit-hi/steel-tension-strengths", "steel_failure", size=fixing.size)
        return Mode("steel_failure", strength, fixing.layout.count, "adit-hi/steel-tension")

    @cached_property
    def concrete(self) -> Mode:
        return weakest(self.cone, self.pull_out)

    @property
    def all(self) -> list[Mode]:
        return [self.steel, self.pull_out, self.cone]

    def _mode(self, name: str, symbol_name: str, resistance: Expr, cite: str) -> Mode:
        each = self.fixing.sheet.step(symbol_name, resistance, unit="kN", cite=cite)
        return Mode(name, each, self.fixing.layout.count, cite)
