"""A group of equal bolts: their material, their holes, and each one's share of the load."""

from collections.abc import Callable, Collection
from functools import cached_property
from typing import TypeVar, get_args

from knowledge.library import library
from tools.core.calculation import Amount
from tools.core.expression import Expr, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.steel.bolts.inputs import BoltGroup
from tools.steel.design import Design
from tools.steel.findings import Findings
from tools.steel.holes import BOLT_SIZES, BoltSize, hole_of
from tools.steel.sizing import least_passing

TENSION = "steel-cards/bolt-tension"
CLEARANCE = "en-1993-1-8/wide-clearance"
_MOST_BOLTS = 40

In = TypeVar("In", bound=BoltGroup)


class Group:
    def __init__(self, inputs: BoltGroup, design: Design) -> None:
        self.inputs, self.design, self.sheet = inputs, design, design.sheet
        self.count = inputs.bolt_count or 1
        if inputs.size is None:
            raise MissingInput("size")
        self.size, self.diameter = inputs.size, symbol("d", inputs.size)
        self.findings = Findings(design.sheet)
        if inputs.hole_type in (None, "normal_hole", "oversize_hole"):
            self.sheet.leave_unlisted("slot_direction")  # "Along the load" was said of something else.

    @property
    def bolt_class(self) -> str:
        if self.inputs.bolt_class is None:
            raise MissingInput("bolt_class")
        return self.inputs.bolt_class

    @cached_property
    def strength(self) -> Expr:
        table = "en-1993-1-8/bolt-classes"
        return self.sheet.read("f_ub", table, "bolt_ultimate_strength", bolt_class=self.bolt_class)

    @cached_property
    def stress_area(self) -> Expr:
        return self.sheet.read("A_s", BOLT_SIZES, "bolt_stress_area", size=self.size)

    @cached_property
    def planes(self) -> Expr:
        return symbol("n", self.inputs.planes or self.sheet.assume("planes", 1))

    @cached_property
    def hole_type(self) -> str:
        """As stated, or as the diameter shows it to be."""
        inputs = self.inputs
        if inputs.hole_type not in (None, "normal_hole", "oversize_hole"):
            return inputs.hole_type
        if inputs.hole_diameter is None:
            return inputs.hole_type or "normal_hole"
        largest = self.sheet.cell(BOLT_SIZES, "largest_oversize_hole", size=self.size).value
        if inputs.hole_diameter > largest:
            raise Refusal("steel.hole_too_large", cite=BOLT_SIZES, limit=Amount(value=largest, unit="mm"))
        if inputs.hole_diameter > self._normal_hole and not self.has_wide_clearance:
            return (
                inputs.hole_type
                if inputs.hole_type == "oversize_hole"
                else self.sheet.assume("hole_type", "oversize_hole")
            )
        return inputs.hole_type or "normal_hole"

    @cached_property
    def hole(self) -> Expr:
        return hole_for(self.size, self.inputs.hole_diameter, self.inputs.hole_type, self.sheet)

    @property
    def has_wide_clearance(self) -> bool:
        """An M12 or M14 in a hole 2 mm wider, which is still not oversize."""
        hole = self.inputs.hole_diameter or 0
        return self._normal_hole < hole <= self.size + library().figure(CLEARANCE, "hole_clearance")

    @property
    def slot_direction(self) -> str:
        if self.inputs.slot_direction is None:
            raise MissingInput("slot_direction")
        return self.inputs.slot_direction

    def share(self, name: str, load: float | None) -> Expr | None:
        """One bolt's design load."""
        if self.count == 1 or self.inputs.load_on == "per_bolt":
            return self.design.load(name, load)
        if (whole := self.design.load("F_Ed", load)) is None:
            return None
        self.sheet.presume("steel.shared_equally")
        return self.sheet.step(name, whole / symbol("n_b", self.count), unit="kN", cite="en-1993-1-8/bolt-groups")

    def tension_resistance(self) -> Expr:
        factor = self.sheet.read(
            "k_2", "en-1993-1-8/bolt-tension-factor", "bolt_tension_factor", countersunk=self.inputs.countersunk
        )
        resistance = factor * self.strength * self.stress_area / self.design.gamma_m2 / 1000
        return self.sheet.step("F_t,Rd", resistance, unit="kN", cite=TENSION)

    def report(self, mode: str, each: Expr, demand: Expr | None, *, cite: str) -> None:
        """One bolt's resistance, after the group's."""
        if self.count > 1:
            whole = self.sheet.step(
                "ΣF_Rd", symbol("n_b", self.count) * each, unit="kN", cite="en-1993-1-8/bolt-groups"
            )
            self.sheet.report(mode, whole, "kN", "design", "whole_group")
        self.findings.resistance(mode, each, "kN", demand, cite=cite, qualifiers=["per_bolt"])

    @property
    def _normal_hole(self) -> float:
        return float(self.sheet.cell(BOLT_SIZES, "bolt_hole", size=self.size).value)


def hole_for(size: int | None, diameter: float | None, hole_type: str | None, sheet: Sheet) -> Expr:
    """d0. An oversize hole of no stated diameter is the largest allowed."""
    if size and diameter is None and hole_type == "oversize_hole":
        diameter = sheet.assume(
            "hole_diameter", float(sheet.cell(BOLT_SIZES, "largest_oversize_hole", size=size).value)
        )
    return hole_of(diameter, size, sheet)


def as_needed(work: Callable[[In, Design], None], inputs: In, asks: Collection[str], sheet: Sheet) -> In:
    """The inputs with the least size or number of bolts that passes, where that is what is asked for."""
    if not (inputs.shear or inputs.tension or inputs.load):
        return inputs
    if "smallest_bolt" in asks and inputs.size is None:
        size, inputs = least_passing(work, inputs, sheet, "size", get_args(BoltSize))
        sheet.report("smallest_bolt", size, "mm", shown=sheet.shown("size"))
    elif "bolts_needed" in asks and inputs.bolt_count is None and inputs.load_on == "whole_group":
        count, inputs = least_passing(work, inputs, sheet, "bolt_count", range(1, _MOST_BOLTS + 1))
        sheet.report("bolts_needed", count)
    return inputs
