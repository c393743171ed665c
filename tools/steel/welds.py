"""Fillet welds, by the simplified and the directional method."""

from functools import cached_property
from typing import Annotated, Literal, get_args

from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, at_most, greatest, least, sqrt, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import Design, check
from tools.steel.findings import Findings, not_checked
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE, CheckInputs, Grade, Thickness, force

_SIMPLIFIED = "steel-cards/weld-simplified"
_DIRECTIONAL = "steel-cards/weld-directional"
_THROAT = "steel-cards/weld-throat"
_LIMITS = "steel-cards/weld-limits"
_LONG_LAP = "en-1993-1-8/long-lap-welds"

Wanted = Literal[
    "weld_resistance", "weld_strength", "weld_throat", "required_weld_length", "required_throat", "weld_size_allowed",
    "resistance",
]  # fmt: skip


def _stress(description: str) -> Quantity:
    return Quantity("MPa", description, (0, 600), limits=(-5000, 5000))


class SteelWeld(CheckInputs):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    other_grade: Annotated[Grade | None, Choice("Of the other part, if different", concept="steel_grade")] = None
    leg: Annotated[
        float | None,
        Quantity("mm", "Leg, or a bare size", (3, 25), concept="weld_leg", one_of="size", improves="up", step=1),
    ] = None
    throat: Annotated[
        float | None, Quantity("mm", "Throat a", (2, 20), concept="weld_throat", one_of="size", improves="up", step=1)
    ] = None
    length: Annotated[
        float | None,
        Quantity(
            "mm",
            "Of each run, overall",
            (26, 3000),
            concept="weld_length",
            one_of="length",
            improves="up",
            preferred=True,
        ),
    ] = None
    effective_length: Annotated[
        float | None, Quantity("mm", "Of each run", (26, 3000), one_of="length", improves="up")
    ] = None
    length_is_total: Annotated[bool, Choice("The length is of all runs", concept="total_length", quiet=True)] = False
    runs: Annotated[int | None, Quantity("pcs", "Equal runs", (1, 8), concept="weld_runs")] = None
    both_sides: Annotated[bool, Choice("Two runs", concept="welded_both_sides", quiet=True)] = False
    lap: Annotated[bool, Choice("A lap joint", concept="lap_joint", quiet=True)] = False
    load: Annotated[float | None, force("Design load on all runs", concept="any_force", preferred=True)] = None
    line_load: Annotated[float | None, Quantity("N/mm", "Design load per length of run", (50, 5000))] = None
    directional: Annotated[bool, Choice("Directional method", concept="directional_method", quiet=True)] = False
    direction: Annotated[
        Literal["along_weld", "across_weld"] | None, Choice("Of the load", concept="weld_load_direction")
    ] = None
    sigma_perp: Annotated[float | None, _stress("σ⊥")] = None
    tau_perp: Annotated[float | None, _stress("τ⊥")] = None
    tau_parallel: Annotated[float | None, _stress("τ∥")] = None
    thickness: Thickness = None


@tool(about=("fillet_weld",), scope=SCOPE, capacity=True, declines=(*BEYOND_THE_CARDS, "other_weld", "weld_defect"))
def steel_weld(inputs: SteelWeld, sheet: Sheet) -> None:
    """Check fillet welds to EN 1993-1-8: resistance, size and length needed, least size, directional stresses."""
    if inputs.other_grade:
        weaker = min(inputs.grade or inputs.other_grade, inputs.other_grade, key=get_args(Grade).index)
        inputs = inputs.model_copy(update={"grade": weaker})
        sheet.say("steel.weaker_part", grade=weaker)
    check(_work, inputs, sheet)


def _work(inputs: SteelWeld, design: Design) -> None:
    if inputs.thickness:
        design.thickness(inputs.thickness)
    weld = _Weld(inputs, design)
    load = design.load("F_Ed", inputs.load)
    has_size, has_length = bool(inputs.throat or inputs.leg), bool(inputs.length or inputs.effective_length)
    if any(stress is not None for stress in (inputs.sigma_perp, inputs.tau_perp, inputs.tau_parallel)):
        weld.check_stresses()
    elif not has_size and load is not None and {"required_throat", "weld_throat"} & set(inputs.ask):
        weld.report_throat_needed()
    elif not has_size and "weld_strength" in inputs.ask:
        design.sheet.report("weld_strength", weld.strength, "MPa")
    elif weld.is_large_enough(has_length):
        weld.check(load, has_length)
    weld.findings.conclude()


class _Weld:
    def __init__(self, inputs: SteelWeld, design: Design) -> None:
        self.inputs, self.design, self.sheet = inputs, design, design.sheet
        self.findings = Findings(design.sheet)
        self.runs = symbol("n", inputs.runs or 1)
        if inputs.both_sides and self.runs < 2:
            self.runs = symbol("n", self.sheet.assume("runs", 2))

    @cached_property
    def throat(self) -> Expr:
        if self.inputs.throat:
            return symbol("a", self.inputs.throat)
        ratio = self.sheet.figure("k", _THROAT, "throat_ratio")
        return self.sheet.step("a", ratio * self.sheet.need("leg", "z"), unit="mm", cite=_THROAT)

    @cached_property
    def stated_length(self) -> Expr:
        """Of one run."""
        inputs = self.inputs
        length = symbol("l", inputs.effective_length) if inputs.effective_length else self.sheet.need("length", "L")
        return length / self.runs if inputs.length_is_total else length

    @cached_property
    def length(self) -> Expr:
        """The effective length of one run."""
        if self.inputs.effective_length:
            return self.stated_length
        return self.sheet.step("l_eff", self.stated_length - 2 * self.throat, unit="mm", cite=_LIMITS)

    @cached_property
    def stress_limits(self) -> tuple[Expr, Expr]:
        """Of the equivalent stress, and of σ⊥."""
        design, sheet = self.design, self.sheet
        sheet.erratum("steel-cards/weld-stress-twice")
        equivalent = sheet.step(
            "f_w,Rd", design.fu / (self._correlation * design.gamma_m2), unit="MPa", cite=_DIRECTIONAL
        )
        return equivalent, sheet.step("f_n,Rd", 0.9 * design.fu / design.gamma_m2, unit="MPa", cite=_DIRECTIONAL)

    @cached_property
    def strength(self) -> Expr:
        """The design force per mm² of throat."""
        design, inputs = self.design, self.inputs
        if not inputs.directional:
            strength = design.fu / sqrt(3) / (self._correlation * design.gamma_m2)
            return self.sheet.step("f_vw,d", strength, unit="MPa", cite=_SIMPLIFIED)
        if inputs.direction is None:
            raise MissingInput("direction")
        equivalent, normal = self.stress_limits
        # Across the weld, the force splits equally into σ⊥ and τ⊥.
        across = least(equivalent / sqrt(2), sqrt(2) * normal)
        strength = across if inputs.direction == "across_weld" else equivalent / sqrt(3)
        return self.sheet.step("f_w,d", strength, unit="MPa", cite=_DIRECTIONAL)

    def is_large_enough(self, has_length: bool) -> bool:
        """A weld below the least throat or length carries nothing: a check fails and a capacity is refused."""
        limits = [("least_throat", self.throat, self.sheet.figure("a_min", _LIMITS, "least_throat"))]
        if has_length:
            limits.append(("least_weld_length", self.length, self._least_length))
        short = [(name, size, limit) for name, size, limit in limits if size < limit]
        if short and not self.design.loaded and {"weld_resistance", "resistance"} & set(self.inputs.ask):
            name, _, limit = short[0]
            raise Refusal(
                "steel.below_least", cite=_LIMITS, what=Term(concept=name), limit=Amount(value=limit.value, unit="mm")
            )
        judged = "weld_size_allowed" in self.inputs.ask and not (self.inputs.load or self.inputs.line_load)
        for name, _, limit in short or (limits if judged else ()):
            self.sheet.report(name, limit, "mm")
            self.sheet.require(name, not short, cite=_LIMITS)
        if short:
            self.sheet.say("steel.weld_too_small", throat=Amount(value=self.throat.value, unit="mm"))
        return not short

    def check(self, load: Expr | None, has_length: bool) -> None:
        sheet, asked = self.sheet, set(self.inputs.ask)
        if self.inputs.leg and (not has_length or "weld_throat" in asked):
            sheet.report("weld_throat", self.throat, "mm")
        if asked == {"weld_throat"} and not has_length and load is None:
            return
        per_length = sheet.step("F_w,Rd", self.strength * self.throat, unit="N/mm", cite=_SIMPLIFIED)
        if "weld_strength" in asked:
            sheet.report("weld_strength", self.strength, "MPa")
        if load is not None and not has_length and "required_weld_length" in asked:
            self._report_length_needed(load, per_length)
        elif load is not None or has_length:
            whole = self.runs * self.length * per_length * self._lap_factor() / 1000
            resistance = sheet.step("F_Rd", whole, unit="kN", cite=_SIMPLIFIED)
            qualifiers = ["all_runs"] if self.runs > 1 else []
            self.findings.resistance("weld_resistance", resistance, "kN", load, cite=_SIMPLIFIED, qualifiers=qualifiers)
            if not self.inputs.effective_length:
                sheet.presume("steel.weld_ends")
        demand = self.design.load("F_w,Ed", self.inputs.line_load, "N/mm")
        self.findings.resistance("weld_resistance_per_length", per_length, "N/mm", demand, cite=_SIMPLIFIED)
        if self.design.loaded:
            not_checked(sheet, "joined_parts")

    def check_stresses(self) -> None:
        inputs, sheet = self.inputs, self.sheet
        sigma, across, along = (
            symbol(name, 0) if (value := self._stress(field, name)) is None else value
            for field, name in (("sigma_perp", "σ_n"), ("tau_perp", "τ_n"), ("tau_parallel", "τ_l"))
        )
        stress = sheet.step("σ_w", sqrt(sigma**2 + 3 * (across**2 + along**2)), unit="MPa", cite=_DIRECTIONAL)
        equivalent, normal = self.stress_limits
        sheet.report("equivalent_stress", stress, "MPa")
        self.findings.resistance("equivalent_stress_limit", equivalent, "MPa", stress, cite=_DIRECTIONAL)
        self.findings.resistance("normal_stress_limit", normal, "MPa", sigma, cite=_DIRECTIONAL)
        if inputs.throat or inputs.leg:
            self.is_large_enough(bool(inputs.length or inputs.effective_length))
        sheet.ignore("load", "line_load")

    def report_throat_needed(self) -> None:
        """The smallest whole millimetre that passes."""
        sheet, inputs = self.sheet, self.inputs
        smallest = int(sheet.figure("a_min", _LIMITS, "least_throat").value)
        for throat in range(smallest, int(self.stated_length.value / 6) + 1):
            sized = inputs.model_copy(update={"throat": throat, "ask": ()})
            trial = Sheet(sized, sheet.slots)
            _work(sized, Design(sized, trial))
            if trial.passes:
                sheet.report("required_throat", throat, "mm")
                _work(sized, self.design)
                return
        raise Refusal("steel.no_weld_passes", cite=_LIMITS)

    @cached_property
    def _correlation(self) -> Expr:
        return self.sheet.read("β_w", "en-1993-1-8/weld-factors", "correlation_factor", steel_grade=self.design.grade)

    @cached_property
    def _least_length(self) -> Expr:
        floor = self.sheet.figure("l_0", _LIMITS, "least_weld_length")
        return self.sheet.step("l_min", greatest(floor, 6 * self.throat), unit="mm", cite=_LIMITS)

    def _stress(self, field: str, name: str) -> Expr | None:
        if (value := getattr(self.inputs, field)) is None:
            value = self.sheet.assume(field, 0.0)
        return self.design.load(name, abs(value), "MPa")

    def _lap_factor(self) -> Expr | float:
        if self.stated_length <= 150 * self.throat:
            return 1
        if not self.inputs.lap:
            self.sheet.warn("steel.if_long_lap")
            return 1
        factor = self.sheet.step(
            "β_Lw", at_most(1, 1.2 - 0.2 * self.stated_length / (150 * self.throat)), cite=_LONG_LAP
        )
        if factor < 0.6:  # From here on, the formula would make a longer weld the weaker one.
            raise Refusal("steel.lap_too_long", cite=_LONG_LAP, limit=Amount(value=450 * self.throat.value, unit="mm"))
        return factor

    def _report_length_needed(self, load: Expr, per_length: Expr) -> None:
        sheet = self.sheet
        needed = greatest(1000 * load / (self.runs * per_length), self._least_length)
        effective = sheet.step("l_eff", needed, unit="mm", cite=_SIMPLIFIED)
        overall = sheet.step("L", effective + 2 * self.throat, unit="mm", cite=_LIMITS)
        if overall > 150 * self.throat:
            if self.inputs.lap:
                raise MissingInput("length")
            sheet.warn("steel.if_long_lap")
        sheet.report("required_weld_length", overall, "mm", "per_run")
        sheet.report("effective_length", effective, "mm", "per_run")
