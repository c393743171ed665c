"""What every steel check draws on: strengths, partial factors and design loads, each written down when first used."""

from collections.abc import Callable
from functools import cached_property
from typing import TypeVar

from knowledge.library import library
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, sqrt, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.steel.inputs import SCOPE, CheckInputs, MaterialInputs

GRADES = "steel-cards/grades"
CONSTANTS = "en-1993-1-1/constants"
_AMENDMENT = "steel-cards/amended-s355"
_THICKNESS = "steel-cards/thickness"

In = TypeVar("In", bound=MaterialInputs)
Check = TypeVar("Check", bound=CheckInputs)


class Design:
    def __init__(self, inputs: MaterialInputs, sheet: Sheet, *, amended: bool = False) -> None:
        """`amended` takes the ultimate strength of S355 from the amended standard instead of the cards."""
        self.sheet = sheet
        self.uses_superseded_strength = False
        self.loaded = False
        self._inputs = inputs
        self._amended = amended
        warmest = library().figure("sitecalc/steel-temperature", "temperature")
        if inputs.temperature and inputs.temperature > warmest:
            raise Refusal("steel.too_hot", cite=SCOPE, limit=Amount(value=warmest, unit="degC"))

    @cached_property
    def grade(self) -> str:
        return self._inputs.grade or self.sheet.assume("grade", "S235")

    @cached_property
    def fy(self) -> Expr:
        return self.sheet.read("f_y", GRADES, "yield_strength", steel_grade=self.grade)

    @cached_property
    def fu(self) -> Expr:
        self.uses_superseded_strength = self.grade == "S355"
        if self._amended:
            return self.sheet.figure("f_u", _AMENDMENT, "amended_strength")
        return self.sheet.read("f_u", GRADES, "ultimate_strength", steel_grade=self.grade)

    @cached_property
    def epsilon(self) -> Expr:
        return self.sheet.step("ε", sqrt(235 / self.fy), cite="en-1993-1-1/class-limits")

    @cached_property
    def gamma_m0(self) -> Expr:
        return self._member_factor("γ_M0", "gamma_m0", self._inputs.gamma_m0, self._inputs.gamma_m1)

    @cached_property
    def gamma_m1(self) -> Expr:
        return self._member_factor("γ_M1", "gamma_m1", self._inputs.gamma_m1, self._inputs.gamma_m0)

    @cached_property
    def gamma_m2(self) -> Expr:
        return symbol("γ_M2", self._inputs.gamma_m2 or library().figure("steel-cards/joint-factor", "gamma_m2"))

    def thickness(self, value: float | None) -> Expr:
        """A thickness for which the strengths hold."""
        if value is None:
            raise MissingInput("thickness")
        limit = library().figure(_THICKNESS, "steel_thickness")
        if value > limit:
            raise Refusal("steel.too_thick", cite=_THICKNESS, limit=Amount(value=limit, unit="mm"))
        return symbol("t", value)

    def load(self, name: str, value: float | None, unit: str = "kN") -> Expr | None:
        """A stated load as a design load. A service load needs its factor."""
        inputs = self._inputs
        assert isinstance(inputs, CheckInputs)
        if not value:
            return None
        self.loaded = True
        if inputs.load_factor:
            factored = symbol("γ_F", inputs.load_factor) * value
            return self.sheet.step(name, factored, unit=unit, cite="steel-cards/design-values")
        if inputs.basis == "service":
            raise MissingInput("load_factor")
        if not self.sheet.stated("basis"):
            self.sheet.presume("steel.design_loads")
        return symbol(name, value)

    def _member_factor(self, name: str, field: str, stated: float | None, its_twin: float | None) -> Expr:
        """Whoever sets one of γM0 and γM1 sets both, unless they say otherwise."""
        if stated:
            return symbol(name, stated)
        clause = "sitecalc/steel-ntc" if self._inputs.ntc else "steel-cards/member-factors"
        return symbol(name, self.sheet.assume(field, its_twin or library().figure(clause, field)))


def work_out(work: Callable[[In, Design], None], inputs: In, sheet: Sheet) -> Design:
    """Run a calculator. Where the fu of S355 entered, also say what the amended figure would give."""
    design = Design(inputs, sheet)
    work(inputs, design)
    if design.uses_superseded_strength:
        trial = sheet.scrap(inputs)
        work(inputs, Design(inputs, trial, amended=True))
        _compare_editions(sheet, trial)
    return design


def check(work: Callable[[Check, Design], None], inputs: Check, sheet: Sheet) -> None:
    """Run a calculator of resistances, of which the cards give only design values."""
    if not work_out(work, inputs, sheet).loaded and inputs.basis != "design":
        raise Refusal("steel.design_values_only", cite="steel-cards/design-values")


def _compare_editions(sheet: Sheet, trial: Sheet) -> None:
    printed, amended = sheet.finish(""), trial.finish("")
    changed = [result for result in amended.results if result not in printed.results]
    strength = Amount(value=library().figure(_AMENDMENT, "amended_strength"), unit="MPa")
    if not changed:
        sheet.warn("steel.amended_same", code="edition", strength=strength)
        return
    result = changed[0]
    key = "steel.amended" if amended.verdict == printed.verdict else "steel.amended_fails"
    value = Amount(value=float(result.value), unit=result.unit)
    sheet.warn(key, code="edition", strength=strength, what=Term(concept=result.name), value=value)
