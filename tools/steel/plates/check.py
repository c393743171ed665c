"""A flat bar or a connection plate."""

from typing import Annotated, Literal

from tools.core.calculation import Term
from tools.core.expression import Expr, least, sqrt, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel import formulas
from tools.steel.design import Design, check
from tools.steel.findings import Findings, not_checked
from tools.steel.holes import BOLT_SIZE, BoltSize, HoleDiameter, hole_of, less_holes, stated_net_area
from tools.steel.inputs import (
    BEYOND_THE_CARDS,
    SCOPE,
    BucklingFactor,
    Compression,
    Load,
    Moment,
    NetArea,
    Shear,
    Tension,
    Thickness,
    millimetres,
)
from tools.steel.lengths import LENGTHS, StrutInputs, buckling_length
from tools.steel.members.section import StatedAxis

_SHEAR = "steel-cards/plate-shear"
_SOLID = "en-1993-1-1/solid-sections"
_KINDS = {
    "tensile_resistance": "tension",
    "compression_resistance": "compression",
    "buckling_resistance": "compression",
    "shear_resistance": "shear",
    "bending_resistance": "moment",
}

Wanted = Literal[
    "tensile_resistance", "compression_resistance", "buckling_resistance", "shear_resistance", "bending_resistance",
    "net_section", "gross_section", "resistance",
]  # fmt: skip


def _plate_length(description: str, concept: str | None = None) -> Quantity:
    """In metres like any member's, though people say it in millimetres."""
    return Quantity("m", description, (0.05, 6), concept=concept, plain_in=("mm",))


class SteelPlate(StrutInputs):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    width: Annotated[
        float | None,
        millimetres("Width, or height in shear", (20, 1500), concept="plate_width", then="thickness", improves="up"),
    ] = None
    thickness: Thickness = None
    length: Annotated[float | None, _plate_length("Free length", concept="plate_length")] = None
    buckling_length: Annotated[float | None, _plate_length("Lcr, if given")] = None
    action: Annotated[
        Literal["tension", "compression", "shear"] | None,
        Choice(
            "What `load` is",
            concept="load_kind",
            concepts={"tension": "as_tie", "compression": "strut", "shear": "fin_plate"},
        ),
    ] = None
    tension: Tension = None
    compression: Compression = None
    shear: Shear = None
    moment: Moment = None
    load: Load = None
    axis: StatedAxis = None
    holed: Annotated[bool | None, Choice("It has holes")] = None
    hole_count: Annotated[
        int | None, Quantity("pcs", "Holes across the section", (1, 12), limits=(1, 40), concept="holes_in_section")
    ] = None
    hole_diameter: HoleDiameter = None
    bolt_size: Annotated[BoltSize | None, BOLT_SIZE] = None
    net_area: NetArea = None
    buckling_factor: BucklingFactor = None


@tool(
    about=("steel_plate",),
    needs=("steel_plate", "plate"),
    scope=SCOPE,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "staggered", "angle_section"),
)
def steel_plate(inputs: SteelPlate, sheet: Sheet) -> None:
    """Check a steel flat or connection plate in tension, shear (gross and net), compression or bending."""
    check(_work, inputs, sheet)


def _work(inputs: SteelPlate, design: Design) -> None:
    sheet = design.sheet
    if inputs.width and inputs.thickness and inputs.thickness > inputs.width:  # Written 10x100.
        inputs = inputs.model_copy(update={"width": inputs.thickness, "thickness": inputs.width})
    if inputs.thickness:
        design.thickness(inputs.thickness)
    loads = _loads(inputs, design)
    plate, findings = _Plate(inputs, design), Findings(sheet)
    for kind, load in loads.items():
        mode, resistance, cite = _RESISTANCES[kind](plate)
        findings.resistance(mode, resistance, "kNm" if kind == "moment" else "kN", load, cite=cite)
    findings.conclude()
    if "compression" not in loads:
        sheet.ignore(*LENGTHS, "buckling_factor")


def _loads(inputs: SteelPlate, design: Design) -> dict[str, Expr | None]:
    """Each kind of action in question, with its design load if it has one."""
    stated = {kind: value for kind in dict.fromkeys(_KINDS.values()) if (value := getattr(inputs, kind))}
    kinds = list(dict.fromkeys([*stated, *(_KINDS[ask] for ask in inputs.ask if ask in _KINDS)]))
    if not kinds:
        if not (inputs.action or inputs.buckling_length or inputs.buckling_factor):
            raise MissingInput("action")
        kinds = [inputs.action or "compression"]
    of_another_kind = inputs.load and inputs.action not in (None, *kinds)
    if of_another_kind or (len(kinds) > 1 and (stated or inputs.load)):
        raise Refusal("steel.plate_combined", cite=SCOPE)
    if inputs.load and kinds == ["moment"]:
        raise MissingInput("moment")
    if inputs.load:
        stated[kinds[0]] = inputs.load + stated.get(kinds[0], 0)
    names = {"tension": "N_Ed", "compression": "N_Ed", "shear": "V_Ed", "moment": "M_Ed"}
    return {kind: design.load(names[kind], stated.get(kind), "kNm" if kind == "moment" else "kN") for kind in kinds}


Resistance = tuple[str, Expr, str]
"""The failure mode, its resistance, and the clause."""


class _Plate:
    def __init__(self, inputs: SteelPlate, design: Design) -> None:
        self.inputs, self.design, self.sheet = inputs, design, design.sheet
        self.width = self.sheet.need("width", "b")
        self.thickness = design.thickness(inputs.thickness)
        said = (inputs.holed, inputs.hole_count, inputs.hole_diameter, inputs.bolt_size, inputs.net_area)
        self.holed = any(said) or "net_section" in inputs.ask

    def tension(self) -> Resistance:
        gross = formulas.plastic_axial(self.design, self._area(formulas.TENSION))
        net_area = self._net_area("A_net", formulas.TENSION)
        net = None if net_area is None else formulas.net_tension(self.design, net_area)
        return "tensile_resistance", self._lesser("N_t,Rd", gross, net, formulas.TENSION), formulas.TENSION

    def shear(self) -> Resistance:
        design, sheet = self.design, self.sheet
        yielding = self._area(_SHEAR) / 1.27 * design.fy / (sqrt(3) * design.gamma_m0) / 1000
        gross, net = sheet.step("V_Rd,gross", yielding, unit="kN", cite=_SHEAR), None
        if (net_area := self._net_area("A_v,net", _SHEAR)) is not None:
            sheet.erratum("steel-cards/net-shear-factor")
            rupture = net_area * design.fu / (sqrt(3) * design.gamma_m2) / 1000
            net = sheet.step("V_Rd,net", rupture, unit="kN", cite=_SHEAR)
        return "shear_resistance", self._lesser("V_Rd", gross, net, _SHEAR), _SHEAR

    def compression(self) -> Resistance:
        design, sheet = self.design, self.sheet
        if self.holed:
            sheet.presume("steel.holes_filled")
        if self.inputs.buckling_factor:
            sheet.ignore(*LENGTHS)
            factor = symbol("χ", self.inputs.buckling_factor)
        else:
            length = buckling_length(self.inputs, sheet, "L_cr")
            radius = sheet.step("i", self.thickness / sqrt(12), unit="mm", cite=_SOLID)
            slenderness = formulas.flexural_slenderness(design, length, radius)
            factor = formulas.reduce_for_buckling(design, slenderness, "C", "z").factor
        resistance = formulas.buckling_resistance(design, factor, self._area(formulas.COMPRESSION))
        return "buckling_resistance", resistance, formulas.COMPRESSION

    def bending(self) -> Resistance:
        if self.holed:
            raise Refusal("steel.holes_in_member", cite=SCOPE)
        if self.inputs.axis is None:
            raise MissingInput("axis")
        across, deep = self.width, self.thickness
        if self.inputs.axis == "strong_axis":
            if self.inputs.length or self.inputs.buckling_length:
                raise Refusal("steel.needs_named_section", cite=formulas.LATERAL_BUCKLING)
            across, deep = deep, across
            self.sheet.warn("steel.presumes_restraint")
        modulus = self.sheet.step("W_pl", across * deep**2 / 4, unit="mm3", cite=_SOLID)
        return "bending_resistance", formulas.bending_resistance(self.design, modulus), formulas.BENDING

    def _area(self, cite: str) -> Expr:
        return self.sheet.step("A", self.width * self.thickness, unit="mm2", cite=cite)

    def _net_area(self, name: str, cite: str) -> Expr | None:
        inputs = self.inputs
        if inputs.net_area or not self.holed:
            return stated_net_area(inputs.net_area, self.width * self.thickness)
        holes = self.sheet.need("hole_count", "n") * hole_of(inputs.hole_diameter, inputs.bolt_size, self.sheet)
        return less_holes(name, (self.width - holes) * self.thickness, self.sheet, cite=cite)

    def _lesser(self, name: str, gross: Expr, net: Expr | None, cite: str) -> Expr:
        sheet = self.sheet
        if net is None:
            if self.inputs.holed is None:
                sheet.presume("steel.no_holes")
            not_checked(sheet, "end_connections")
            return gross
        governing, other = ("net_section", "gross_section") if net < gross else ("gross_section", "net_section")
        if other in self.inputs.ask:
            sheet.report(other, max(gross, net), "kN", "design", "not_governing")
        sheet.say("governs", mode=Term(concept=governing))
        not_checked(sheet, "bolt_shear_resistance", "bearing_resistance", "block_tearing")
        return sheet.step(name, least(gross, net), unit="kN", cite=cite)


_RESISTANCES = {
    "tension": _Plate.tension,
    "shear": _Plate.shear,
    "compression": _Plate.compression,
    "moment": _Plate.bending,
}
