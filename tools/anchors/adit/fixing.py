"""One fixing with HI anchors. Each figure is worked out when first needed, so nothing unused is asked for."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from knowledge.library import library
from knowledge.records import Scalar
from knowledge.tables import Cell
from tools.anchors.adit.inputs import AditInputs
from tools.anchors.concrete import cube_strength
from tools.anchors.layout import Layout, layout_of
from tools.core.calculation import Amount
from tools.core.expression import Expr, sqrt, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet, not_offered

INSTALLATION = "adit-hi/installation"
TENSION_LOADS = "adit-hi/tension-loads"
SHEAR_LOADS = "adit-hi/shear-loads"
REFERENCE_CONCRETE = 25


class Mode(NamedTuple):
    """A failure mode: one anchor's design resistance in kN, and how many anchors share the load."""

    name: str
    each: Expr
    anchors: int
    clause: str

    @property
    def total(self) -> Expr:
        return self.each if self.anchors == 1 else symbol("n", self.anchors) * self.each


def weakest(*modes: Mode) -> Mode:
    return min(modes, key=lambda mode: mode.total.value)


def glance(table: str, column: str, /, **keys: Scalar) -> Cell:
    """A cell to compare with. The answer does not rest on it until the sheet takes it."""
    return library().cell(table, library().tables[table].find(keys)[0], column)


def sizes_of(product: str | None) -> list[int]:
    return library().tables[INSTALLATION].options("size", **({"product": product} if product else {}))


@dataclass
class Fixing:
    inputs: AditInputs
    sheet: Sheet

    @cached_property
    def product(self) -> str:
        if self.inputs.product is None:
            raise MissingInput("product")
        return self.inputs.product

    @cached_property
    def size(self) -> int:
        """The thread, which a drill or sleeve diameter also gives away."""
        inputs, made = self.inputs, sizes_of(self.inputs.product)
        if inputs.size is not None:
            if inputs.size not in made:
                raise not_offered("size", inputs.size, [*made], "mm", "M{}", cite=INSTALLATION)
            return inputs.size
        if inputs.shield_diameter is None:
            raise MissingInput("size", made)
        by_shield = {glance(INSTALLATION, "drill_diameter", size=size).value: size for size in made}
        if inputs.shield_diameter not in by_shield:
            raise not_offered("shield_diameter", inputs.shield_diameter, [*by_shield], "mm", None, cite=INSTALLATION)
        return self.sheet.assume("size", by_shield[inputs.shield_diameter])

    @cached_property
    def embedment(self) -> Expr:
        return self.sheet.read("h_ef", INSTALLATION, "embedment", size=self.size)

    @cached_property
    def drill(self) -> Expr:
        return self.sheet.read("d_0", INSTALLATION, "drill_diameter", size=self.size)

    @cached_property
    def layout(self) -> Layout:
        layout = layout_of(self.inputs, self.sheet)
        if not self.inputs.edges_all_round:
            return layout
        if layout.edge is None:
            raise MissingInput("edge_distance")
        side = layout.side_edge or layout.edge
        return replace(layout, side_edge=side, far_side_edge=side, opposite_edge=layout.opposite_edge or layout.edge)

    @cached_property
    def concrete(self) -> float:
        return cube_strength(self.inputs, self.sheet, REFERENCE_CONCRETE)

    @cached_property
    def concrete_factor(self) -> Expr:
        self.confine_concrete("adit-hi/tension-concrete-factors", "adit.tension_concrete")
        strength = symbol("f_ck", self.concrete)
        return self.sheet.step("f_B", sqrt(strength / REFERENCE_CONCRETE), cite="adit-hi/concrete-factor")

    def confine_concrete(self, table: str, refusal: str) -> None:
        classes = library().tables[table].options("concrete_cube")
        if not min(classes) <= self.concrete <= max(classes):
            given = Amount(value=self.concrete, unit="MPa")
            raise Refusal(refusal, cite=table, low=min(classes), high=max(classes), given=given)

    @property
    def is_reference_case(self) -> bool:
        """Whether the load table's heading holds: one anchor, in B25, with no edge in reach."""
        reach = glance(INSTALLATION, "critical_edge_distance", size=self.size).value
        alone = self.layout.count == 1 and all(edge >= reach for edge in self.layout.edges)
        return alone and self.concrete == REFERENCE_CONCRETE
