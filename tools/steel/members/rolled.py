"""The checks of one rolled member, in the order of the card."""

from functools import cached_property

from tools.core.expression import Expr, symbol, total
from tools.core.refusals import MissingInput, Refusal
from tools.steel import formulas
from tools.steel.design import Design
from tools.steel.findings import Findings, not_checked
from tools.steel.formulas import Buckling
from tools.steel.holes import less_holes, stated_net_area
from tools.steel.inputs import SCOPE
from tools.steel.lengths import LENGTHS
from tools.steel.members import classes, cross_section, stability
from tools.steel.members.actions import greatest_load
from tools.steel.members.inputs import SteelMember
from tools.steel.members.request import request_of
from tools.steel.members.section import Axis, Section

_AXES: dict[Axis, str] = {"y": "strong_axis", "z": "weak_axis"}


class RolledMember:
    def __init__(self, inputs: SteelMember, design: Design) -> None:
        self.inputs, self.design, self.sheet = inputs, design, design.sheet
        self.section = Section(inputs.series, inputs.size, design.sheet)
        self.minor_moment = design.load("M_z,Ed", inputs.minor_moment, "kNm")
        self.request = request_of(inputs, inputs.ask, design, bent=self.minor_moment is not None)
        self.actions = self.request.actions
        self.findings = Findings(design.sheet)
        self.struts: dict[Axis, stability.Strut] = {}

    def check(self) -> None:
        inputs, kinds = self.inputs, self.request.kinds
        if (inputs.holed or inputs.net_area or inputs.hole_count or inputs.hole_diameter) and kinds != {"tension"}:
            raise Refusal("steel.holes_in_member", cite=SCOPE)
        for kind in self.request.unloaded & {"tension", "compression"} if self._has_moment else ():
            raise MissingInput(kind)  # What is left of it beside a moment is found only by checking.
        sheared_strut = self.actions.compression and self.actions.shear and inputs.has_length
        if sheared_strut and not self._has_moment and inputs.moment is None:
            raise MissingInput("moment")  # A load across a column bends it, which is what would govern.
        if "tension" in kinds:
            self._tension()
        if "compression" in kinds:
            self._compression()
        if "bending" in kinds:
            self._bending()
        if "shear" in kinds:
            self._shear()
        self.findings.conclude(only_if_failing=bool(self.request.unloaded) and not self._has_moment)

    @cached_property
    def moments(self) -> dict[Axis, Expr | None]:
        """By axis of bending; None where only the resistance is wanted."""
        if self.minor_moment is not None:
            both = self.actions.moment is not None
            return {"y": self.actions.moment, "z": self.minor_moment} if both else {"z": self.minor_moment}
        axis = self.inputs.axis or self.sheet.assume("axis", "strong_axis")
        return {"y" if axis == "strong_axis" else "z": self.actions.moment}

    @cached_property
    def bending_class(self) -> int:
        compression = self.actions.compression
        if "y" in self.moments:
            return classes.class_in_bending(self.section, self.design, compression)
        classify = classes.flange_class if compression is None else classes.class_in_compression
        return classify(self.section, self.design)

    @cached_property
    def compression_class(self) -> int:
        return classes.class_in_compression(self.section, self.design)

    @property
    def _has_moment(self) -> bool:
        return self.actions.moment is not None or self.minor_moment is not None

    @cached_property
    def _shear_resistance(self) -> Expr:
        return cross_section.web_shear(self.section, self.design)

    def _tension(self) -> None:
        inputs, area = self.inputs, self.section["A"]
        net_area = stated_net_area(inputs.net_area, area)
        if net_area is None and (inputs.holed or inputs.hole_count or inputs.hole_diameter):
            holes = self.sheet.need("hole_count", "n") * self.sheet.need("hole_diameter", "d_0")
            self.sheet.presume("steel.holes_in_flanges")
            net_area = less_holes("A_net", area - holes * self.section["t_f"], self.sheet, cite=formulas.TENSION)
        resistance = formulas.tension_resistance(self.design, area, net_area)
        self.findings.resistance("tensile_resistance", resistance, "kN", self.actions.tension, cite=formulas.TENSION)
        not_checked(self.sheet, "end_connections")

    def _compression(self) -> None:
        inputs, design, load = self.inputs, self.design, self.actions.compression
        area = self.section["A"]
        if self.compression_class == classes.SLENDER:
            area = classes.effective_area(self.section, design)
            self.sheet.say("steel.slender_in_compression")
        of_section = not inputs.has_length and not {"squash_resistance", "reduced_moment"}.isdisjoint(inputs.ask)
        if inputs.buckling_factor and "bending" not in self.request.kinds:
            self.sheet.ignore(*LENGTHS, "buckling_length_y", "buckling_length_z")
            resistance = formulas.buckling_resistance(design, symbol("χ", inputs.buckling_factor), area)
            self.findings.resistance("buckling_resistance", resistance, "kN", load, cite=formulas.COMPRESSION)
        elif inputs.section_only or of_section:
            resistance = formulas.plastic_axial(design, area, "N_c,Rd", formulas.COMPRESSION)
            if load is not None and self.request.unloaded:  # The force is only a condition of what was asked.
                self.findings.ratio("squash_resistance", load / resistance, cite=formulas.COMPRESSION)
            else:
                self.findings.resistance("squash_resistance", resistance, "kN", load, cite=formulas.COMPRESSION)
            not_checked(self.sheet, "buckling")
        else:
            self.sheet.ignore("buckling_factor")
            self._flexural_buckling(area)

    def _flexural_buckling(self, area: Expr) -> None:
        self.struts = stability.flexural_buckling(self.inputs, self.section, area, self.design)
        worst = min(self.struts, key=lambda axis: self.struts[axis].resistance.value)
        strut, load = self.struts[worst], self.actions.compression
        self.findings.resistance(
            "buckling_resistance", strut.resistance, "kN", load, cite=formulas.COMPRESSION, qualifiers=[_AXES[worst]]
        )
        self._report_buckling(strut.buckling)
        for axis, other in self.struts.items():
            if axis != worst and self.inputs.axis == _AXES[axis] and "bending" not in self.request.kinds:
                self.sheet.report("buckling_resistance", other.resistance, "kN", "design", _AXES[axis], "not_governing")

    def _report_buckling(self, buckling: Buckling) -> None:
        if "buckling_factor" in self.inputs.ask:
            self.sheet.report("buckling_factor", buckling.factor)
            self.sheet.report("relative_slenderness", buckling.slenderness)
        if "buckling_curve" in self.inputs.ask:
            self.sheet.report("buckling_curve", buckling.curve.lower())

    def _shear(self) -> None:
        if self.inputs.axis == "weak_axis":
            if not self.actions.from_span:
                raise Refusal("steel.weak_axis_shear", cite=formulas.SHEAR)
            not_checked(self.sheet, "shear")
            return
        shear = self.actions.shear
        if "bending" not in self.request.kinds:
            cross_section.keep_shear_low(shear, self._shear_resistance, self.request.kinds)
        self.findings.resistance("shear_resistance", self._shear_resistance, "kN", shear, cite=formulas.SHEAR)
        if "bending" not in self.request.kinds:
            not_checked(self.sheet, "bending")

    def _bending(self) -> None:
        if self.bending_class == classes.SLENDER:
            raise Refusal("steel.slender_with_bending", cite=cross_section.COMBINED)
        if self.struts and not self._has_moment and "reduced_moment" not in self.inputs.ask:
            raise MissingInput("moment")
        plastic = self.bending_class < classes.ELASTIC
        self.sheet.say("steel.class_used", number=self.bending_class, modulus="Wpl" if plastic else "Wel")
        moduli = {axis: self.section[f"W_{'pl' if plastic else 'el'},{axis}"] for axis in self.moments}
        in_section = {axis: self._less_shear(axis, modulus) for axis, modulus in moduli.items()}
        lateral = self._lateral_buckling(moduli["y"]) if "y" in moduli else None
        axial = self.actions.compression or self.actions.tension
        if axial is None and len(moduli) == 1:
            self._bending_alone(in_section, lateral)
        else:
            self._section_interaction(axial, in_section, plastic)
            self._member_interaction(moduli, lateral, plastic)
        if self.actions.from_span and self.actions.moment is not None:
            self.sheet.report("design_moment", self.actions.moment, "kNm")

    def _less_shear(self, axis: Axis, modulus: Expr) -> Expr:
        moment = formulas.bending_resistance(self.design, modulus, f"M_c,{axis},Rd")
        shear = self.actions.shear_at_moment
        if shear is None or self.inputs.axis == "weak_axis" or shear <= self._shear_resistance / 2:
            return moment
        if list(self.moments) != ["y"] or self.request.kinds & {"tension", "compression"}:
            raise Refusal("steel.high_shear_combined", cite=cross_section.HIGH_SHEAR)
        self.sheet.say("steel.reduced_for_shear")
        return cross_section.with_high_shear(moment, shear, self._shear_resistance, self.section, self.design)

    def _lateral_buckling(self, modulus: Expr) -> Expr | None:
        inputs = self.inputs
        if inputs.buckling_factor and "compression" not in self.request.kinds:
            self.sheet.ignore("critical_moment", "restraint_spacing")
            return formulas.lateral_buckling_resistance(self.design, symbol("χ_LT", inputs.buckling_factor), modulus)
        shape = self.actions.shape or ("constant_moment" if self.struts and not self.actions.from_span else None)
        critical = stability.critical_moment(inputs, self.section, shape, self.sheet)
        if critical is None:
            if inputs.restraint != "full_restraint":
                self.sheet.warn("steel.presumes_restraint")
            return None
        buckling = formulas.lateral_buckling(self.design, modulus, critical, self.section.curve("LT"))
        if "critical_moment" in inputs.ask and not inputs.critical_moment:
            self.sheet.report("critical_moment", critical, "kNm")
        if not self.struts:
            self._report_buckling(buckling)
        return formulas.lateral_buckling_resistance(self.design, buckling.factor, modulus)

    def _bending_alone(self, in_section: dict[Axis, Expr], lateral: Expr | None) -> None:
        ((axis, resistance),) = in_section.items()
        mode, cite = "bending_resistance", formulas.BENDING
        if lateral is not None and lateral < resistance:
            mode, resistance, cite = "lateral_buckling_resistance", lateral, formulas.LATERAL_BUCKLING
        self.findings.resistance(mode, resistance, "kNm", self.moments[axis], cite=cite)
        if axis == "y" and self.inputs.length and not self.design.loaded:
            greatest_load(self.inputs, self.design, resistance, self._shear_resistance)
        if self.inputs.length:
            not_checked(self.sheet, "deflection")

    def _section_interaction(self, axial: Expr | None, resistances: dict[Axis, Expr], plastic: bool) -> None:
        cite, n, reduced = cross_section.COMBINED, None, resistances
        if axial is not None:
            n = self.sheet.step("n", axial / formulas.plastic_axial(self.design, self.section["A"]), cite=cite)
            if n >= 1:
                self.sheet.say("steel.no_moment_left")
                self.findings.ratio("section_interaction", total([n, *self._ratios(resistances).values()]), cite=cite)
                return
            reduced = {
                axis: cross_section.with_axial_force(moment, axis, n, plastic, self.section, self.design)
                for axis, moment in resistances.items()
            }
        for axis, moment in reduced.items() if not (self.struts and self._has_moment) else ():
            self.sheet.report(
                "bending_resistance" if n is None else "reduced_moment", moment, "kNm", "design", _AXES[axis]
            )
        if self._has_moment and plastic:
            self.findings.ratio(
                "section_interaction", cross_section.plastic_interaction(self._ratios(reduced), n), cite=cite
            )
        elif self._has_moment:
            stresses = [*([] if n is None else [n]), *self._ratios(resistances).values()]
            self.findings.ratio("section_interaction", total(stresses), cite=cite)
        elif self.struts:
            not_checked(self.sheet, "member_interaction")

    def _member_interaction(self, moduli: dict[Axis, Expr], lateral: Expr | None, plastic: bool) -> None:
        if lateral is not None:
            self.findings.resistance(
                "lateral_buckling_resistance", lateral, "kNm", self.moments["y"], cite=formulas.LATERAL_BUCKLING
            )
        if not (self._has_moment and (self.struts or (lateral is not None and len(moduli) > 1))):
            return
        resistances = {axis: modulus * self.design.fy / self.design.gamma_m1 / 1e6 for axis, modulus in moduli.items()}
        ratios = self._ratios(resistances if lateral is None else {**resistances, "y": lateral})
        compression = self.actions.compression if self.struts else None
        factor = symbol("C_m", self.inputs.moment_factor or self.sheet.assume("moment_factor", 1.0))
        ratio = stability.member_interaction(compression, self.struts, ratios, factor, plastic, self.sheet)
        self.findings.ratio("member_interaction", ratio, cite=stability.INTERACTION)

    def _ratios(self, resistances: dict[Axis, Expr]) -> dict[Axis, Expr]:
        return {axis: moment / resistances[axis] for axis, moment in self.moments.items() if moment is not None}
