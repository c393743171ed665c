"""Preloaded bolts that carry shear by friction."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.core.expression import Expr, least, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.bolts.group import TENSION, Group, as_needed
from tools.steel.bolts.inputs import BEYOND_BOLTS, BoltGroup
from tools.steel.design import Design, check
from tools.steel.findings import not_checked
from tools.steel.inputs import SCOPE

_SLIP = "steel-cards/slip"
_PRELOAD = "steel-cards/preload"
_SURFACES = "en-1993-1-8/slip-factors"
_PRELOADABLE = ("8.8", "10.9")

Wanted = Literal["slip_resistance", "preload_force", "bolts_needed", "smallest_bolt"]


class BoltSlip(BoltGroup):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    slip_factor: Annotated[float | None, Quantity("", "μ", (0.2, 0.5), limits=(0.05, 0.7), one_of="surface")] = None
    surface_class: Annotated[Literal["A", "B", "C", "D"] | None, Choice("Friction surface", one_of="surface")] = None
    gamma_m3: Annotated[float | None, Quantity("", "γM3", (1, 1.5), limits=(1, 2))] = None


@tool(
    about=("steel_bolt",),
    needs=("preloaded", "slip_resistance", "preload_force", "slip_factor", "surface_class"),
    scope=SCOPE,
    topic=("preloaded", "bolt_alone", "classed_bolt"),
    capacity=True,
    declines=(*BEYOND_BOLTS, "greasy"),
)
def steel_bolt_slip(inputs: BoltSlip, sheet: Sheet) -> None:
    """Preload and slip resistance of preloaded (HSFG) steel bolts. Basis `service` checks slip in service."""
    if inputs.bolt_class not in (None, *_PRELOADABLE):
        raise Refusal("steel.not_preloadable", cite=_PRELOAD, classes=_PRELOADABLE)
    in_service = inputs.basis == "service" and not inputs.load_factor
    if not inputs.gamma_m3:
        factor = library().figure("steel-cards/slip-partial-factor", "gamma_m3_service" if in_service else "gamma_m3")
        inputs = inputs.model_copy(update={"gamma_m3": sheet.assume("gamma_m3", factor)})
    if in_service:
        sheet.say("steel.slip_in_service")
        if inputs.tension:
            not_checked(sheet, "bolt_tension_resistance")  # That takes the design tension.
    # Slip in service is the one check that takes service loads as they are.
    inputs = inputs.model_copy(update={"basis": "design"})
    check(_work, as_needed(_work, inputs, inputs.ask, sheet), sheet)


def _work(inputs: BoltSlip, design: Design) -> None:
    sheet, group = design.sheet, Group(inputs, design)
    if inputs.bolt_class is None:
        raise MissingInput("bolt_class", _PRELOADABLE)
    preload = sheet.step("F_p,C", 0.7 * group.strength * group.stress_area / 1000, unit="kN", cite=_PRELOAD)
    shear = group.share("F_v,Ed", (inputs.shear or 0) + (inputs.load or 0))
    tension = group.share("F_t,Ed", inputs.tension)
    if "preload_force" in inputs.ask:
        sheet.report("preload_force", preload, "kN", "per_bolt")
        if "slip_resistance" not in inputs.ask and not (design.loaded or inputs.slip_factor or inputs.surface_class):
            sheet.ignore("gamma_m3")
            return
    clamping = preload
    if tension is not None:
        group.findings.ratio("bolt_tension_resistance", tension / group.tension_resistance(), cite=TENSION)
        clamping = sheet.step("F_c", preload - 0.8 * tension, unit="kN", cite="en-1993-1-8/slip-with-tension")
    if clamping > 0:
        assert inputs.gamma_m3
        friction = _hole_factor(group) * group.planes * _slip_factor(inputs, sheet) * clamping
        resistance = sheet.step("F_s,Rd", friction / symbol("γ_M3", inputs.gamma_m3), unit="kN", cite=_SLIP)
        group.report("slip_resistance", resistance, shear, cite=_SLIP)
    else:
        sheet.say("steel.no_clamping_left")
    group.findings.conclude(only_if_failing=shear is None)
    not_checked(sheet, "bearing_resistance", "net_section")


def _hole_factor(group: Group) -> Expr:
    # Only a bearing joint may put an M12 or M14 in a hole 2 mm wider and call it normal.
    kind = "oversize_hole" if group.hole_type == "normal_hole" and group.has_wide_clearance else group.hole_type
    if kind == "slot":
        raise MissingInput("hole_type", ("short_slot", "long_slot"))
    if kind != group.inputs.hole_type:
        group.sheet.assume("hole_type", kind)
    direction = {"slot_direction": group.slot_direction} if kind.endswith("slot") else {}
    return group.sheet.read("k_s", "en-1993-1-8/hole-factors", "hole_factor", hole_type=kind, **direction)


def _slip_factor(inputs: BoltSlip, sheet: Sheet) -> Expr:
    if inputs.slip_factor and not inputs.surface_class:
        return symbol("μ", inputs.slip_factor)
    factor = sheet.read("μ", _SURFACES, "slip_factor", surface_class=inputs.surface_class or "D")
    if inputs.surface_class is None:
        sheet.assume("slip_factor", factor.value)
    return least(factor, symbol("μ_0", inputs.slip_factor)) if inputs.slip_factor else factor
