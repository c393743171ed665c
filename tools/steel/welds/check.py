"""The check of a fillet weld, by the simplified or the directional method."""

from typing import get_args

from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, greatest, sqrt, symbol
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.design import Design, check
from tools.steel.findings import Findings, not_checked
from tools.steel.inputs import BEYOND_THE_CARDS, SCOPE, Grade
from tools.steel.sizing import least_passing
from tools.steel.welds.fillet import DIRECTIONAL, LIMITS, SIMPLIFIED, Fillet
from tools.steel.welds.inputs import SteelWeld

_SIZES = frozenset({"throat_needed", "leg_needed"})
_RESISTANCES = frozenset({"weld_resistance", "resistance"})
_THICKEST_THROAT = 20


@tool(
    about=("fillet_weld",),
    needs=("fillet_weld", "welded", "weld_strength", "sigma_perp", "tau_perp", *_SIZES),
    scope=SCOPE,
    capacity=True,
    declines=(*BEYOND_THE_CARDS, "other_weld", "weld_defect"),
)
def steel_weld(inputs: SteelWeld, sheet: Sheet) -> None:
    """Check fillet welds to EN 1993-1-8: resistance, size and length needed, least size, directional stresses."""
    if inputs.other_grade:
        if inputs.grade is None:
            raise MissingInput("grade")
        weaker = min(inputs.grade, inputs.other_grade, key=get_args(Grade).index)
        inputs = inputs.model_copy(update={"grade": weaker})
        sheet.say("steel.weaker_part", grade=weaker)
    check(_work, inputs, sheet)


def _work(inputs: SteelWeld, design: Design) -> None:
    if inputs.thickness:
        design.thickness(inputs.thickness)
    weld, findings, asked = Fillet(inputs, design), Findings(design.sheet), set(inputs.ask)
    only_the_grades = inputs.other_grade and not (inputs.has_length or inputs.load or inputs.line_load)
    if any(stress is not None for stress in (inputs.sigma_perp, inputs.tau_perp, inputs.tau_parallel)):
        _check_stresses(weld, findings)
    elif not inputs.has_size and asked & _SIZES and (inputs.load or inputs.line_load):
        _report_size_needed(inputs, design)
    elif not inputs.has_size and ("weld_parent_strength" in asked or only_the_grades):
        design.sheet.quote("steel-cards/weld-weaker-part")
        if inputs.grade:
            design.sheet.report("ultimate_strength", design.fu, "MPa")
    elif not inputs.has_size and "weld_strength" in asked:
        design.sheet.report("weld_strength", weld.strength, "MPa")
    elif not inputs.has_size and asked & {*_SIZES, "weld_length_needed"} and not (inputs.load or asked & _RESISTANCES):
        _report_limits(weld)
    else:
        _check_runs(weld, findings)
    findings.conclude()


def _check_runs(weld: Fillet, findings: Findings) -> None:
    inputs, sheet, asked = weld.inputs, weld.sheet, set(weld.inputs.ask)
    load, line_load = weld.design.load("F_Ed", inputs.load), weld.design.load("F_w,Ed", inputs.line_load, "N/mm")
    if not _is_large_enough(weld):
        return
    if inputs.leg and "throat_needed" in asked:
        sheet.report("weld_throat", weld.throat, "mm")
    if inputs.throat and "leg_needed" in asked:
        sheet.report("weld_leg", weld.leg, "mm")
    if "weld_strength" in asked:
        sheet.report("weld_strength", weld.strength, "MPa")
    if "weld_length_needed" in asked and not inputs.has_length:
        _report_length_needed(weld, load)
    elif load is not None or inputs.has_length:
        of_what = ["all_runs"] if weld.runs > 1 else []
        findings.resistance("weld_resistance", weld.resistance(), "kN", load, cite=SIMPLIFIED, qualifiers=of_what)
    if load is not None and line_load is not None and inputs.has_length:
        both = line_load + 1000 * load / (weld.runs * weld.length)
        line_load = sheet.step("F_w,Ed", both, unit="N/mm", cite=SIMPLIFIED)
    if asked and asked <= {*_SIZES, "weld_length_needed"} and not (weld.design.loaded or inputs.has_length):
        return
    findings.resistance("weld_resistance_per_length", weld.per_length, "N/mm", line_load, cite=SIMPLIFIED)
    if inputs.leg and "throat_needed" not in asked:
        sheet.report("weld_throat", weld.throat, "mm")
    if weld.design.loaded:
        not_checked(sheet, "joined_parts")


def _is_large_enough(weld: Fillet) -> bool:
    """A weld below the least throat or length carries nothing: a check fails and a capacity is refused."""
    sheet, asked, loaded = weld.sheet, set(weld.inputs.ask), weld.design.loaded
    limits = {"min_throat": weld.min_throat}
    short = dict(limits) if weld.throat < weld.min_throat else {}
    if weld.inputs.has_length:
        limits["min_weld_length"] = weld.min_length
        if weld.length < weld.min_length:
            short["min_weld_length"] = weld.min_length
    if short and not loaded and asked & _RESISTANCES and "weld_size_allowed" not in asked:
        name, limit = next(iter(short.items()))
        raise Refusal(
            "steel.below_least", cite=LIMITS, what=Term(concept=name), limit=Amount(value=limit.value, unit="mm")
        )
    for name, limit in (short or (limits if "weld_size_allowed" in asked and not loaded else {})).items():
        sheet.report(name, limit, "mm")
        sheet.require(name, not short, cite=LIMITS)
    if short:
        sheet.say("steel.weld_too_small", throat=Amount(value=weld.throat.value, unit="mm"))
    return not short


def _check_stresses(weld: Fillet, findings: Findings) -> None:
    sheet = weld.sheet
    sigma, across = _stress(weld, "sigma_perp", "σ_n"), _stress(weld, "tau_perp", "τ_n")
    along = _stress(weld, "tau_parallel", "τ_l")
    stress = sheet.step("σ_w", sqrt(sigma**2 + 3 * (across**2 + along**2)), unit="MPa", cite=DIRECTIONAL)
    equivalent, normal = weld.stress_limits
    sheet.report("equivalent_stress", stress, "MPa")
    findings.resistance("equivalent_stress_limit", equivalent, "MPa", stress, cite=DIRECTIONAL)
    findings.resistance("normal_stress_limit", normal, "MPa", sigma, cite=DIRECTIONAL)
    if weld.inputs.has_size:
        _is_large_enough(weld)
    sheet.ignore("load", "line_load")


def _stress(weld: Fillet, field: str, name: str) -> Expr:
    if (value := getattr(weld.inputs, field)) is None:
        value = weld.sheet.assume(field, 0.0)
    return weld.design.load(name, abs(value), "MPa") or symbol(name, 0)


def _report_limits(weld: Fillet) -> None:
    """What holds for a weld of any size."""
    if "weld_length_needed" in weld.inputs.ask:
        weld.sheet.report("min_weld_length", weld.sheet.figure("l_0", LIMITS, "min_weld_length"), "mm")
    if _SIZES.intersection(weld.inputs.ask):
        weld.sheet.report("min_throat", weld.min_throat, "mm")
    weld.sheet.quote(LIMITS)


def _report_size_needed(inputs: SteelWeld, design: Design) -> None:
    """The smallest throat, in whole millimetres, that passes."""
    throats = range(int(Fillet(inputs, design).min_throat.value), _THICKEST_THROAT + 1)
    check_only = inputs.model_copy(update={"ask": ()})
    throat, sized = least_passing(_work, check_only, design.sheet, "throat", throats)
    sizes = {"throat_needed": float(throat), "leg_needed": Fillet(sized, design).leg.value}
    for name in sorted(sizes, key=lambda name: name not in inputs.ask):
        design.sheet.report(name, sizes[name], "mm")
    _work(sized, design)


def _report_length_needed(weld: Fillet, load: Expr | None) -> None:
    sheet = weld.sheet
    if load is None:
        name, effective = "min_weld_length", weld.min_length
    else:
        needed = greatest(1000 * load / (weld.runs * weld.per_length), weld.min_length)
        name, effective = "effective_length", sheet.step("l_eff", needed, unit="mm", cite=SIMPLIFIED)
    overall = sheet.step("L", effective + 2 * weld.throat, unit="mm", cite=LIMITS)
    if weld.is_long_lap(overall):
        raise MissingInput("weld_length")
    sheet.report("weld_length_needed", overall, "mm", "per_run")
    sheet.report(name, effective, "mm", "per_run")
