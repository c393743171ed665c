"""Section 2 of the sheet: the steel, the concrete edge and pry-out."""

from dataclasses import dataclass
from functools import cached_property

from tools.anchors.adit.fixing import INSTALLATION, REFERENCE_CONCRETE, SHEAR_LOADS, Fixing, Mode, glance, weakest
from tools.anchors.adit.tension import EYE_AND_HOOK, Tension
from tools.anchors.concrete import (
    edge_area_ratio,
    edge_breakout,
    edge_disturbance,
    load_angle_factor,
    thin_member_factor,
)
from tools.anchors.layout import Face
from tools.core.calculation import Amount
from tools.core.expression import Expr, at_most, constant, least, product, symbol
from tools.core.refusals import MissingInput, Refusal

STAINLESS = "adit_hi_ci"
CONCRETE_CLASSES = "adit-hi/shear-concrete-factors"
_STEEL, _PRY_OUT, _EDGE = "adit-hi/steel-shear", "adit-hi/pry-out", "adit-hi/edge-failure"
_ETAG = "etag-001-c/adit-corner-and-thin-member"


@dataclass
class Shear:
    fixing: Fixing
    tension: Tension

    def __post_init__(self) -> None:
        if self.fixing.inputs.product in EYE_AND_HOOK:
            raise Refusal("adit.tension_only", cite="adit-hi/eye-and-hook")

    @cached_property
    def concrete_factor(self) -> Expr:
        self.fixing.confine_concrete(CONCRETE_CLASSES, "adit.shear_concrete")
        return self.fixing.concrete_factor

    @cached_property
    def sharing(self) -> int:
        """The anchors that bear on the fixture. In loose holes that is one row."""
        fixing, layout = self.fixing, self.fixing.layout
        inputs, hole = fixing.inputs, fixing.inputs.clearance_hole
        fitting = glance(INSTALLATION, "clearance_hole", size=fixing.size).value
        if layout.count == 1 or inputs.gap_filled or not (inputs.oversize_holes or (hole and hole > fitting)):
            return layout.count
        row = layout.per_row if len(layout.edges) == 1 else min(layout.per_row, layout.rows)
        fixing.sheet.cite("adit-hi/oversize-holes")
        fixing.sheet.warn("adit.loose_holes", fitting=Amount(value=fitting, unit="mm"), row=row, count=layout.count)
        return row

    @cached_property
    def steel(self) -> Mode:
        fixing, sheet = self.fixing, self.fixing.sheet
        strength = sheet.read("V_Rd,s", "adit-hi/steel-shear-strengths", "steel_failure", size=fixing.size)
        if fixing.product == STAINLESS:
            own = sheet.read("V_Rd,CI", SHEAR_LOADS, "design", product=STAINLESS, size=fixing.size)
            strength = sheet.step("V_Rd,s", least(strength, own), unit="kN", cite=_STEEL)
        return Mode("steel_failure", strength, self.sharing, _STEEL)

    @cached_property
    def pry_out_factor(self) -> Expr:
        sheet = self.fixing.sheet
        is_deep = self.fixing.embedment > sheet.figure("h", _PRY_OUT, "embedment")
        return sheet.step("k", 2 if is_deep else 1, cite=_PRY_OUT)

    @cached_property
    def pry_out(self) -> Mode:
        self.fixing.confine_concrete(CONCRETE_CLASSES, "adit.shear_concrete")
        each = self.fixing.sheet.step("V_Rd,cp", self.pry_out_factor * self.tension.cone.each, unit="kN", cite=_PRY_OUT)
        return Mode("pry_out", each, self.sharing, _PRY_OUT)

    @cached_property
    def faces(self) -> list[Face]:
        angle = self.fixing.inputs.stated_shear_angle
        faces = self.fixing.layout.faces(angle)
        if faces and angle is None:
            self.fixing.sheet.presume("adit.shear_at_edge")
        if faces and self.fixing.inputs.thickness is None:
            least_allowed = glance(INSTALLATION, "min_thickness", size=self.fixing.size).value
            thickness = max(least_allowed, *(1.5 * face.edge for face in faces))
            self.fixing.sheet.presume("adit.thick_enough", thickness=Amount(value=thickness, unit="mm"))
        return faces

    @cached_property
    def weakest_face(self) -> tuple[Face, Mode]:
        if not self.fixing.layout.edges:
            raise MissingInput("edge_distance")
        if not self.faces:
            raise Refusal("adit.edge_not_loaded", cite="adit-hi/shear-away-from-edge")
        return min(((face, self._edge(face)) for face in self.faces), key=lambda pair: pair[1].total.value)

    @property
    def edge(self) -> Mode:
        return self.weakest_face[1]

    @cached_property
    def concrete(self) -> Mode:
        return weakest(self.pry_out, self.edge) if self.faces else self.pry_out

    @property
    def all(self) -> list[Mode]:
        return [self.steel, self.pry_out, *([self.edge] if self.faces else [])]

    def basic_edge(self, edge: float) -> Expr:
        fixing = self.fixing
        newtons = edge_breakout(2.4, fixing.drill, fixing.embedment, constant(REFERENCE_CONCRETE), symbol("c", edge))
        return fixing.sheet.step("V0_Rd,c", newtons / 1500, unit="kN", cite=_EDGE)

    def angle_factor(self, angle: float) -> Expr:
        clause = "adit-hi/shear-away-from-edge" if angle > 90 else "adit-hi/angle-factor"
        return self.fixing.sheet.step("f_γ,V", load_angle_factor(symbol("γ", angle)), cite=clause)

    def row_factor(self, face: Face) -> Expr:
        """fAR,V, or the standard's factors where a side edge or the far face cuts the breakout."""
        edge, thickness = symbol("c", face.edge), self.fixing.inputs.thickness
        anchors = symbol("n", face.layout.per_row)
        is_thin = thickness is not None and thickness < 1.5 * face.edge
        if is_thin or any(side < 1.5 * face.edge for side in face.layout.side_edges):
            factor = product(self._cut_breakout(face, thickness if is_thin else None)) / anchors
            return self.fixing.sheet.step("f_AR,V", factor, cite=_ETAG)
        spacings = (anchors - 1) * at_most(3 * edge, symbol("s", face.layout.spacing))
        factor = (3 * edge + spacings) / (3 * anchors * edge) if anchors > 1 else constant(1)
        return self.fixing.sheet.step("f_AR,V", factor, cite="adit-hi/row-factor")

    def _cut_breakout(self, face: Face, thickness: float | None) -> list[Expr]:
        sheet, edge = self.fixing.sheet, symbol("c", face.edge)
        depth = None if thickness is None else symbol("h", thickness)
        sheet.warn("adit.standard_factors")
        factors = [sheet.step("ψ_A,V", edge_area_ratio(face.layout, edge, depth), cite=_ETAG)]
        if sides := face.layout.side_edges:
            factors.append(sheet.step("ψ_s,V", edge_disturbance(symbol("c_2", min(sides)), 1.5 * edge), cite=_ETAG))
        if depth is not None:
            factors.append(sheet.step("ψ_h,V", thin_member_factor(edge, depth), cite=_ETAG))
        return factors

    def _edge(self, face: Face) -> Mode:
        factors = [
            self.basic_edge(face.edge),
            self.concrete_factor,
            self.angle_factor(face.angle),
            self.row_factor(face),
        ]
        resistance = self.fixing.sheet.step("V_Rd,c", product(factors), unit="kN", cite=_EDGE)
        return Mode("edge_failure", resistance, face.layout.per_row, _EDGE)
