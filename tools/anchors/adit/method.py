"""The two kinds of load together, and the errata that touch whichever failure mode an answer rests on."""

from dataclasses import dataclass
from functools import cached_property

from knowledge.library import library
from tools.anchors.actions import Action
from tools.anchors.adit.fixing import SHEAR_LOADS, TENSION_LOADS, Fixing, Mode, glance, weakest
from tools.anchors.adit.shear import STAINLESS, Shear
from tools.anchors.adit.tension import Tension
from tools.core.calculation import Amount
from tools.core.expression import Expr, least

LOAD_TABLES: dict[Action, str] = {"tension": TENSION_LOADS, "shear": SHEAR_LOADS}
_TENSION_FACTORS = "adit-hi/tension-concrete-factors"
_TWO_FACTORS = {("adit_hi_ca", 16), ("adit_hi_to", 16), ("adit_hi_ar", 16)}


@dataclass
class Method:
    fixing: Fixing

    @cached_property
    def tension(self) -> Tension:
        return Tension(self.fixing)

    @cached_property
    def shear(self) -> Shear:
        return Shear(self.fixing, self.tension)

    @cached_property
    def load_factor(self) -> Expr:
        return self.fixing.sheet.figure("γ_F", "adit-hi/design-loads", "load_factor")

    def modes(self, action: Action) -> Tension | Shear:
        return self.tension if action == "tension" else self.shear

    def governing(self, action: Action) -> Mode:
        """The weakest mode, which gives the design resistance of the whole fixing."""
        modes = self.modes(action)
        name, clause = ("N_Rd", "adit-hi/tension-modes") if action == "tension" else ("V_Rd", "adit-hi/shear-modes")
        self.fixing.sheet.cite(clause)
        concrete, steel = modes.concrete, modes.steel
        self.fixing.sheet.step(name, least(concrete.total, steel.total), unit="kN", cite=clause)
        return weakest(concrete, steel)

    def rest_on(self, mode: Mode, action: Action) -> None:
        """Warn of each erratum, and each precaution of ours, behind this mode's figure."""
        fixing, sheet = self.fixing, self.fixing.sheet
        if mode.name in ("cone_failure", "pry_out"):
            self._overrule_headline(action)
            self.doubt_concrete_factor()
        elif mode.name == "pull_out_failure":
            self._doubt_pull_out()
        elif mode.name == "edge_failure" and self.shear.weakest_face[0].angle:
            sheet.erratum("adit-hi/angle-formula")
        elif mode.name == "steel_failure" and action == "shear":
            sheet.erratum("adit-hi/stainless-shear" if fixing.product == STAINLESS else "adit-hi/steel-shear-formula")
        if mode.name in ("cone_failure", "pull_out_failure") and (fixing.inputs.product, fixing.size) in _TWO_FACTORS:
            sheet.erratum("adit-hi/m16-safety-factor")

    def doubt_concrete_factor(self) -> None:
        for row in library().tables[_TENSION_FACTORS].find({"concrete_cube": self.fixing.concrete}):
            if (cell := library().cell(_TENSION_FACTORS, row, "factor")).erratum:
                self.fixing.sheet.cite(cell.erratum.id)
                self.fixing.sheet.warn("adit.printed_factor", code="erratum", printed=cell.printed, used=cell.value)

    def _doubt_pull_out(self) -> None:
        if self.fixing.product == STAINLESS:
            self.fixing.sheet.erratum("adit-hi/stainless-pull-out", even_if_silent=True)
        if self.tension.is_capped:
            self.fixing.sheet.warn("adit.no_gain_from_concrete")
        else:
            self.doubt_concrete_factor()

    def _overrule_headline(self, action: Action) -> None:
        """Name the load table's figure for this very anchor, where the method's own is lower."""
        fixing, sheet = self.fixing, self.fixing.sheet
        used = self.tension.basic_cone.value * (self.shear.pry_out_factor.value if action == "shear" else 1)
        table, product = LOAD_TABLES[action], fixing.inputs.product
        if not product or glance(table, "design", product=product, size=fixing.size).value <= used:
            sheet.erratum("adit-hi/headline-tension")
            return
        column = "allowable" if fixing.inputs.basis == "allowable" else "design"
        printed = glance(table, column, product=product, size=fixing.size).value
        used /= self.load_factor.value if column == "allowable" else 1
        sheet.cite(f"adit-hi/headline-{action}")
        figures = {"printed": Amount(value=printed, unit="kN"), "used": Amount(value=used, unit="kN")}
        sheet.warn(f"adit.headline_{action}", code="erratum", **figures)
