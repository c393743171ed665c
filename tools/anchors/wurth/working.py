"""The inputs of a single intermediate figure. Each is settled only when needed, so nothing else is asked for."""

from functools import cached_property
from typing import Annotated, Literal

from tools.anchors.wurth import tension
from tools.anchors.wurth.anchorage import approved_strength, grade_of
from tools.anchors.wurth.bar import Bar, bar_of, embedment_of, is_cracked, sizes_of
from tools.anchors.wurth.inputs import MODE_CONCEPTS, FailureMode, Grade, ServiceInputs
from tools.anchors.wurth.pack import table
from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Quantity
from tools.core.sheet import Sheet

MODES_OF = {
    "tension": ("steel_failure", "bond_failure", "cone_failure", "splitting"),
    "shear": ("steel_failure", "pry_out", "edge_failure"),
}


class FactorInputs(ServiceInputs):
    grade: Grade = None
    failure_mode: Annotated[tuple[FailureMode, ...], Choice("Default: all that apply", concepts=MODE_CONCEPTS)] = ()
    action: Annotated[tuple[Literal["tension", "shear"], ...], Choice("Default: both", concept="load_action")] = ()
    concrete_cube: Annotated[float | None, Quantity("MPa", "Cube strength: 30 for C25/30", (10, 105))] = None
    edge_distance: Annotated[float | None, Quantity("mm", "Distance to the edge", (30, 3000))] = None
    spacing: Annotated[float | None, Quantity("mm", "Spacing of anchors", (30, 990))] = None
    thickness: Annotated[float | None, Quantity("mm", "Thickness of the concrete", (70, 990))] = None
    anchor_count: Annotated[int | None, Quantity("pcs", "Anchors in the row or group", (1, 12), limits=(1, 64))] = None
    distance_ratio: Annotated[float | None, Quantity("", "s/scr, c/ccr or s/c", (0.1, 3), limits=(0.1, 100))] = None
    shear_angle: Annotated[float | None, Quantity("deg", "0 at the edge, 90 along it", (0, 90), limits=(0, 90))] = None
    shear_direction: Annotated[Literal["towards_edge", "along_edge"] | None, Choice("The angle in words")] = None


class Working:
    def __init__(self, inputs: FactorInputs, sheet: Sheet) -> None:
        self.inputs, self.sheet = inputs, sheet

    @cached_property
    def bar(self) -> Bar:
        return bar_of(self.inputs, self.sheet)

    @cached_property
    def embedment(self) -> Expr:
        if self.inputs.size is None and self.inputs.embedment:
            return symbol("h_ef", self.inputs.embedment)
        return embedment_of(self.inputs, self.bar, self.sheet)

    @property
    def thickness(self) -> Expr | None:
        if self.inputs.thickness is None:
            self.sheet.presume("wurth.thick_member")
            return None
        return symbol("h", self.inputs.thickness)

    @property
    def cube(self) -> Expr:
        reference = min(table("cone-class").options("concrete_cube"))
        return approved_strength(self.inputs.concrete_cube or self.sheet.assume("concrete_cube", reference))

    @property
    def cracked(self) -> bool:
        return is_cracked(self.inputs, self.bar, self.sheet)

    @property
    def count(self) -> int:
        return self.inputs.anchor_count or self.sheet.assume("anchor_count", 2)

    @property
    def grade(self) -> str:
        return grade_of(self.inputs.grade, self.inputs.fastener or "rod", self.sheet)

    @property
    def steel_size(self) -> int:
        """Only stainless rods change their steel with their size, so for the others any size will do."""
        if self.inputs.size is None and self.grade != "stainless":
            return sizes_of(self.inputs.fastener or "rod")[0]
        return self.bar.size

    @property
    def actions(self) -> tuple[str, ...]:
        return self.inputs.action or tuple(MODES_OF)

    def modes(self, *usual: str, on_request: tuple[str, ...] = ()) -> list[str]:
        """The failure modes to report: those named, else those of the action named."""
        offered = (*usual, *on_request)
        acted = {mode for action in self.actions for mode in MODES_OF[action]}
        choices: tuple[list[str], ...] = (
            [mode for mode in offered if mode in self.inputs.failure_mode],
            [mode for mode in usual if mode in acted],
            [mode for mode in offered if mode in acted],
        )
        return next(filter(None, choices), list(usual))

    def critical_spacing(self, mode: str) -> Expr:
        if mode == "bond_failure":
            return tension.bond_spacing(self.bar, self.embedment, self.sheet)
        if mode == "cone_failure":
            return tension.cone_spacing(self.embedment, self.sheet)
        return tension.splitting_spacing(self.embedment, self.thickness, self.sheet)

    def closeness(self, mode: str) -> Expr:
        """s/scr."""
        if self.inputs.distance_ratio:
            return symbol("r", self.inputs.distance_ratio)
        return self.sheet.need("spacing", "s") / self.critical_spacing(mode)
