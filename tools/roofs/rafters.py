"""A rafter: the check, the smallest section, the longest span and the widest spacing."""

from dataclasses import replace
from typing import Annotated, Literal

from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, cos, floor, greatest, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.core.sketch import RafterSketch
from tools.core.tool import tool
from tools.roofs import loads
from tools.roofs.beam import Beam, Loading, Response, beam_of, design_moment
from tools.roofs.book import (
    NEWTONS_PER_KG,
    RAFTER_EXAMPLE,
    SpanRatio,
    given_or_example,
    load_factors,
    span_ratio,
)
from tools.roofs.slope import SlopeInputs, roof_angle
from tools.roofs.timber import (
    BEAM_METHOD,
    GRADE_FIELDS,
    NOT_FIT_TO_CHECK,
    SECTION_FIELDS,
    TIMBER_NAMED,
    Section,
    TimberInputs,
    grade_of,
    section_of,
    trade_section,
    trade_sizes,
)

Wanted = Literal[
    "stress", "deflection", "immediate_deflection", "moment", "design_line_load",
    "smallest_section", "longest_span", "widest_spacing",
]  # fmt: skip
_ASKS = {
    "stress": "bending_stress",
    "deflection": "member_deflection",
    "moment": "rafter_moment",
    "smallest_section": "smallest_rafter",
}
_NEEDS_NO_SECTION = frozenset({"moment", "design_line_load"})


class Rafter(SlopeInputs, TimberInputs):
    span: Annotated[
        float | None,
        Quantity("m", "Span on plan", (1.2, 12), limits=(0.3, 20), preferred=True, one_of="span", improves="down",
                 step=0.05, concept="plan_span"),
    ] = None  # fmt: skip
    sloping_length: Annotated[
        float | None, Quantity("m", "Or the span along the slope", (1.2, 12), limits=(0.3, 20), one_of="span")
    ] = None
    member_spacing: loads.MemberSpacing = None
    dead_load: loads.DeadLoad = None
    live_load: Annotated[float | None, loads.live("kgf/m2")] = None
    dead_line_load: Annotated[float | None, replace(loads.DEAD_PER_METRE, needs_unit=True)] = None
    live_line_load: Annotated[float | None, replace(loads.live("kgf/m"), needs_unit=True)] = None
    extra_load: Annotated[float | None, loads.extra_load("rafter_extra_load", *loads.FURTHER_WEIGHTS, "ceiling")] = None
    snow_load: loads.SnowLoad = None
    span_ratio: SpanRatio = None
    ask: Annotated[tuple[Wanted, ...], Choice("Besides the check", concepts=_ASKS)] = ()

    @property
    def has_span(self) -> bool:
        return self.span is not None or self.sloping_length is not None


@tool(
    about=("rafter",),
    scope=BEAM_METHOD,
    topic=("timber_beam",),
    needs=("roof", "beam", "span", *TIMBER_NAMED),
    capacity=True,
    declines=(*NOT_FIT_TO_CHECK, "truss", "ridge_beam", "other_timber_member"),
)
def rafter_check(inputs: Rafter, sheet: Sheet) -> None:
    """Check a simply supported timber rafter for bending and long-term deflection, or find its smallest section,
    longest span or widest spacing. Omitted loads, spacing and slope are those of an ordinary tiled roof."""
    sheet.cite(BEAM_METHOD)
    if "widest_spacing" in inputs.ask:
        inputs = _at_widest_spacing(inputs, sheet)
    angle = roof_angle(inputs, sheet, RAFTER_EXAMPLE)
    loading = _loading(inputs, angle, sheet)
    if "design_line_load" in inputs.ask:
        sheet.report("design_line_load", loading.design, "kgf/m")
    if inputs.ask and _NEEDS_NO_SECTION.issuperset(inputs.ask) and not (inputs.has_section and inputs.has_span):
        sheet.ignore(*SECTION_FIELDS, *GRADE_FIELDS, "span_ratio")
        if inputs.has_span or "moment" in inputs.ask:
            sheet.report("rafter_moment", design_moment(loading, _span(inputs, angle, sheet), sheet), "kgfm")
        return
    span = None if "longest_span" in inputs.ask and not inputs.has_span else _span(inputs, angle, sheet)
    if span is not None and "smallest_section" in inputs.ask and not inputs.has_section:
        section = _choose_section(inputs, loading, span, sheet)
    else:
        section = section_of(inputs, sheet)
    beam = _beam(section, inputs, sheet)
    if span is None or "longest_span" in inputs.ask:
        longest = _report_longest_span(beam, loading, sheet)
    if span is None:
        span = longest
    else:
        _report_at_span(inputs, beam, loading, span, sheet)
    _warn_of_other_loads(inputs, beam, loading, span, sheet)
    _draw(section, loading, span, angle, sheet)


def _span(inputs: Rafter, angle: Expr, sheet: Sheet) -> Expr:
    if inputs.sloping_length is None or inputs.span is not None:
        sheet.ignore("sloping_length")
        return sheet.need("span", "L")
    return sheet.step("L", sheet.need("sloping_length", "L_s") * cos(angle), unit="m", cite=BEAM_METHOD)


def _loading(inputs: Rafter, angle: Expr, sheet: Sheet) -> Loading:
    def line_load(kind: str, name: str) -> Expr:
        if getattr(inputs, f"{kind}_line_load") is not None:
            sheet.ignore(f"{kind}_load")
            return sheet.need(f"{kind}_line_load", f"w_{name}")
        return strip.takes(f"w_{name}", given_or_example(f"{kind}_load", name, RAFTER_EXAMPLE, sheet))

    strip = loads.Strip(inputs.member_spacing, sheet)
    on_slope = strip.adds(line_load("dead", "D"), "G", inputs.extra_load)
    live = strip.adds(line_load("live", "V"), "S", inputs.snow_load)
    dead = sheet.step("q", on_slope / cos(angle), unit="kgf/m", cite=BEAM_METHOD)
    dead_factor, live_factor = load_factors(sheet)
    return Loading(dead, sheet.step("W", dead_factor * dead + live_factor * live, unit="kgf/m", cite=BEAM_METHOD))


def _beam(section: Section, inputs: Rafter, sheet: Sheet) -> Beam:
    return beam_of(section, grade_of(inputs, sheet), span_ratio(inputs.span_ratio, sheet), sheet)


def _smallest_size(inputs: Rafter, loading: Loading, span: Expr, sheet: Sheet) -> tuple[float, float] | None:
    for size in trade_sizes():
        trial = sheet.scrap(inputs)
        beam = _beam(_laid(size, inputs, trial), inputs, trial)
        if greatest(*beam.usage(beam.respond(loading, span, trial)).values()) <= 1:
            return size
    return None


def _choose_section(inputs: Rafter, loading: Loading, span: Expr, sheet: Sheet) -> Section:
    size = _smallest_size(inputs, loading, span, sheet)
    if size is None:
        raise Refusal("roof.no_section_passes", cite="roof-book/larger-sizes", largest=_named(trade_sizes()[-1]))
    section = _laid(size, inputs, sheet)
    sheet.report("smallest_rafter", _named(size))
    section.report(sheet)
    return section


def _laid(size: tuple[float, float], inputs: Rafter, sheet: Sheet) -> Section:
    width, depth = sorted(size, reverse=inputs.on_edge is False)
    return trade_section(width, depth, inputs, sheet)


def _named(size: tuple[float, float]) -> str:
    return "{:g}×{:g}".format(*size)


def _report_longest_span(beam: Beam, loading: Loading, sheet: Sheet) -> Expr:
    exact, mode = beam.longest_span(loading, sheet)
    longest = symbol("L", floor(100 * sheet.step("L_max", exact, unit="m", cite=BEAM_METHOD)) / 100)
    sheet.report("longest_span", longest, "m")
    sheet.say("governs", mode=Term(concept=mode))
    doubled = floor(100 * beam._replace(long_term=_doubling(sheet)).span_for_deflection(loading)) / 100
    if doubled < longest:
        sheet.warn("roof.doubling_shortens", span=Amount(value=doubled.value, unit="m"))
    return longest


def _report_at_span(inputs: Rafter, beam: Beam, loading: Loading, span: Expr, sheet: Sheet) -> None:
    response = beam.respond(loading, span, sheet)
    usage = beam.usage(response)
    _report_response(inputs, beam, response, sheet)
    sheet.report("utilisation", max(sheet.check(mode, used, cite=BEAM_METHOD).value for mode, used in usage.items()))
    doubled = _doubling(sheet) * response.immediate_deflection
    if sheet.passes and doubled > response.deflection_limit:
        sheet.warn("roof.doubling_fails", deflection=Amount(value=doubled.value, unit="mm"))
    asked = "smallest_section" in inputs.ask and inputs.has_section
    if (asked or not sheet.passes) and (size := _smallest_size(inputs, loading, span, sheet)):
        sheet.report("smallest_rafter", _named(size))
        if asked:
            _laid(size, inputs, sheet.scrap(inputs)).report(sheet)


def _at_widest_spacing(inputs: Rafter, sheet: Sheet) -> Rafter:
    """Report the widest spacing, and go on with it unless one is given. Both limits fill in step with it."""
    if inputs.dead_line_load is not None or inputs.live_line_load is not None:
        raise Refusal("roof.spacing_needs_area_loads", cite=BEAM_METHOD)
    trial = sheet.scrap(inputs)
    angle = roof_angle(inputs, trial, RAFTER_EXAMPLE)
    span, beam = _span(inputs, angle, trial), _beam(section_of(inputs, trial), inputs, trial)
    usage = symbol("η_s", greatest(*beam.usage(beam.respond(_loading(inputs, angle, trial), span, trial)).values()))
    spacing = given_or_example("member_spacing", "s", RAFTER_EXAMPLE, trial)
    widest = sheet.step("s_max", spacing / usage, unit="cm", cite=BEAM_METHOD)
    rounded = floor(10 * widest).value / 10
    sheet.report("widest_spacing", rounded, "cm")
    return inputs if inputs.member_spacing else inputs.model_copy(update={"member_spacing": rounded})


def _report_response(inputs: Rafter, beam: Beam, response: Response, sheet: Sheet) -> None:
    if "moment" in inputs.ask:
        sheet.report("rafter_moment", response.moment, "kgfm")
    if "immediate_deflection" in inputs.ask:
        sheet.report("immediate_deflection", response.immediate_deflection, "mm")
    bending = [("bending_stress", response.stress, "MPa"), ("allowed_bending_stress", beam.allowed, "MPa")]
    sag = [("long_term_deflection", response.deflection, "mm"), ("deflection_limit", response.deflection_limit, "mm")]
    for name, value, unit in sag + bending if inputs.ask[:1] == ("deflection",) else bending + sag:
        sheet.report(name, value, unit)


def _doubling(sheet: Sheet) -> Expr:
    """The book's prose rounds its long-term factor up."""
    return sheet.figure("k", "roof-book/creep", "rounded_factor")


def _warn_of_other_loads(inputs: Rafter, beam: Beam, loading: Loading, span: Expr, sheet: Sheet) -> None:
    stress = beam.stress_under_person(loading, span, sheet)
    sheet.warn("roof.loads_excluded_but_snow" if inputs.snow_load else "roof.loads_excluded")
    if stress > beam.allowed:
        sheet.warn("roof.person_overstresses", stress=Amount(value=stress.value, unit="MPa"))


def _draw(section: Section, loading: Loading, span: Expr, angle: Expr, sheet: Sheet) -> None:
    sheet.draw(
        RafterSketch(
            span=1000 * span.value,
            pitch_deg=angle.value,
            width=section.width.value,
            depth=section.depth.value,
            load_kn_per_m=loading.design.value * NEWTONS_PER_KG / 1000,
        )
    )
