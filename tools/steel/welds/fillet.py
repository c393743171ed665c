"""Equal runs of fillet weld: their throat, their length, and the strength of their metal."""

from functools import cached_property

from tools.core.calculation import Amount
from tools.core.expression import Expr, greatest, least, sqrt, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.steel.design import Design
from tools.steel.welds.inputs import SteelWeld

SIMPLIFIED = "steel-cards/weld-simplified"
DIRECTIONAL = "steel-cards/weld-directional"
LIMITS = "steel-cards/weld-limits"
_THROAT = "steel-cards/weld-throat"
_LONG_LAP = "en-1993-1-8/long-lap-welds"
_ROUNDING = 1.02


class Fillet:
    def __init__(self, inputs: SteelWeld, design: Design) -> None:
        self.inputs, self.design, self.sheet = inputs, design, design.sheet
        self.runs = symbol("n", inputs.runs or 1)
        if inputs.both_sides and self.runs < 2:
            self.runs = symbol("n", self.sheet.assume("runs", 2))

    @cached_property
    def throat(self) -> Expr:
        """Where the leg is given too, the smaller weld counts. A throat is often rounded up from it."""
        throat, leg = self.inputs.throat, self.inputs.leg
        if throat and not (leg and _ROUNDING * self._throat_ratio * leg < throat):
            return symbol("a", throat)
        return self.sheet.step("a", self._throat_ratio * self.sheet.need("leg", "z"), unit="mm", cite=_THROAT)

    @cached_property
    def leg(self) -> Expr:
        return self.sheet.step("z", self.throat / self._throat_ratio, unit="mm", cite=_THROAT)

    @cached_property
    def stated_length(self) -> Expr:
        """Of one run."""
        inputs = self.inputs
        length = (
            symbol("l", inputs.effective_length) if inputs.effective_length else self.sheet.need("weld_length", "L")
        )
        return length / self.runs if inputs.length_is_total else length

    @cached_property
    def length(self) -> Expr:
        """The effective length of one run."""
        if self.inputs.effective_length:
            self.sheet.ignore("weld_length")
            return self.stated_length
        self.sheet.presume("steel.weld_ends")
        return self.sheet.step("l_eff", self.stated_length - 2 * self.throat, unit="mm", cite=LIMITS)

    @cached_property
    def min_throat(self) -> Expr:
        return self.sheet.figure("a_min", LIMITS, "min_throat")

    @cached_property
    def min_length(self) -> Expr:
        floor = self.sheet.figure("l_0", LIMITS, "min_weld_length")
        return self.sheet.step("l_min", greatest(floor, 6 * self.throat), unit="mm", cite=LIMITS)

    @cached_property
    def stress_limits(self) -> tuple[Expr, Expr]:
        """Of the equivalent stress, and of σ⊥."""
        design, sheet = self.design, self.sheet
        sheet.erratum("steel-cards/weld-stress-twice")
        equivalent, normal = design.fu / (self._correlation * design.gamma_m2), 0.9 * design.fu / design.gamma_m2
        return (
            sheet.step("f_w,Rd", equivalent, unit="MPa", cite=DIRECTIONAL),
            sheet.step("f_n,Rd", normal, unit="MPa", cite=DIRECTIONAL),
        )

    @cached_property
    def strength(self) -> Expr:
        """The design force per mm² of throat."""
        design, inputs = self.design, self.inputs
        if not inputs.directional:
            strength = design.fu / sqrt(3) / (self._correlation * design.gamma_m2)
            return self.sheet.step("f_vw,d", strength, unit="MPa", cite=SIMPLIFIED)
        if inputs.direction is None:
            raise MissingInput("direction")
        equivalent, normal = self.stress_limits
        # Across the weld, the force splits equally into σ⊥ and τ⊥.
        across = least(equivalent / sqrt(2), sqrt(2) * normal)
        strength = across if inputs.direction == "across_weld" else equivalent / sqrt(3)
        return self.sheet.step("f_w,d", strength, unit="MPa", cite=DIRECTIONAL)

    @cached_property
    def per_length(self) -> Expr:
        resistance = self.throat * self.strength
        if self.inputs.has_length and self.is_long_lap(self.stated_length):
            factor = self.sheet.step("β_Lw", 1.2 - 0.2 * self.stated_length / (150 * self.throat), cite=_LONG_LAP)
            if factor < 0.6:  # From here on, the formula would make a longer weld the weaker one.
                limit = Amount(value=450 * self.throat.value, unit="mm")
                raise Refusal("steel.lap_too_long", cite=_LONG_LAP, limit=limit)
            resistance = factor * resistance
        return self.sheet.step("F_w,Rd", resistance, unit="N/mm", cite=SIMPLIFIED)

    def resistance(self) -> Expr:
        """Of all the runs, in kN."""
        return self.sheet.step("F_Rd", self.runs * self.length * self.per_length / 1000, unit="kN", cite=SIMPLIFIED)

    def is_long_lap(self, length: Expr) -> bool:
        """A long weld that is not said to be a lap gets a warning instead."""
        long = length > 150 * self.throat
        if long and not self.inputs.lap:
            self.sheet.warn("steel.if_long_lap")
        return long and self.inputs.lap

    @cached_property
    def _throat_ratio(self) -> Expr:
        return self.sheet.figure("k", _THROAT, "throat_ratio")

    @cached_property
    def _correlation(self) -> Expr:
        return self.sheet.read("β_w", "en-1993-1-8/weld-factors", "correlation_factor", steel_grade=self.design.grade)
