"""Forces and chord moments in a timber roof truss."""

import math
from collections import defaultdict
from typing import Annotated, Literal, NamedTuple

from knowledge.library import library
from tools.core.calculation import Amount
from tools.core.expression import Expr, atan, cos, symbol, tan, total
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.sketch import TrussMember, TrussSketch
from tools.core.tool import tool
from tools.roofs import loads
from tools.roofs.book import given_or_example, limit_truss_span, load_factors
from tools.roofs.shapes import SHAPES, Shape
from tools.roofs.slope import SlopeInputs, roof_angle
from tools.roofs.statics import Member, member_forces

METHOD = "roof-book/truss-method"
MOMENTS = "roof-book/chord-moments"
EXAMPLE = "roof-book/truss-example-inputs"

Wanted = Literal["top_chord", "bottom_chord", "webs", "reaction", "moments", "joint_loads", "all_forces", "deflection"]
_ASKS = {
    "top_chord": "top_chord_force",
    "bottom_chord": "bottom_chord_force",
    "webs": "web_forces",
    "reaction": "truss_reaction",
    "moments": "chord_moments",
    "all_forces": "member_forces",
    "deflection": "member_deflection",
}
_FORCES = ("top_chord", "bottom_chord", "webs", "reaction")
_SAME_INPUT = 0.003
"""Wide enough for the example's 50% to be said as 26.5°."""
_FLATTEST = 3
"""Degrees. Flatter, the joints' equations come close to having no solution."""


class Truss(SlopeInputs):
    truss_shape: Annotated[
        Literal["fink", "king_post", "strutted_king_post", "howe"], Choice("Shape; fink is the W truss")
    ] = "fink"
    span: Annotated[
        float | None, Quantity("m", "Span", (3, 30), limits=(1, 200), preferred=True, concept="plan_span")
    ] = None
    height: Annotated[
        float | None,
        Quantity("m", "Or, for the slope, the height at the apex", (0.5, 9), one_of="slope", concept="apex_height"),
    ] = None
    dead_line_load: Annotated[float | None, loads.DEAD_PER_METRE] = None
    live_line_load: Annotated[float | None, loads.live("kgf/m", then="bottom_line_load")] = None
    bottom_line_load: Annotated[
        float | None,
        loads.ceiling("kgf/m"),
    ] = None
    dead_load: loads.DeadLoad = None
    live_load: Annotated[float | None, loads.live("kgf/m2", then="bottom_load")] = None
    bottom_load: Annotated[float | None, loads.ceiling("kgf/m2")] = None
    extra_load: Annotated[float | None, loads.extra_load("extra_load", *loads.FURTHER_WEIGHTS)] = None
    snow_load: loads.SnowLoad = None
    member_spacing: loads.MemberSpacing = None
    factored: Annotated[bool, Choice("Apply the load factors", concept="roof_factored", quiet=True)] = False
    nail_plated: Annotated[bool, Choice("Made with nail plates", concept="nail_plate", quiet=True)] = False
    book_example: Annotated[bool, Choice("Take omitted inputs from the book's example", quiet=True)] = False
    ask: Annotated[tuple[Wanted, ...], Choice("What to give; everything if empty", concepts=_ASKS)] = ()


class Solution(NamedTuple):
    span: Expr
    angle: Expr
    top_load: Expr
    bottom_load: Expr
    joint_loads: tuple[Expr, Expr]
    reaction: Expr
    forces: dict[Member, Expr]


@tool(about=("truss",), scope=METHOD, needs=("truss",), capacity=True, declines=("light_steel", "horizontal_thrust"))
def truss_forces(inputs: Truss, sheet: Sheet) -> None:
    """Member forces and reactions of a duo-pitch timber roof truss under uniform load, and a Fink's chord moments."""
    sheet.cite(METHOD)
    if "deflection" in inputs.ask:
        raise Refusal("roof.truss_deflection", cite="roof-book/truss-deflection")
    has_moments = inputs.truss_shape in library().tables[MOMENTS].options("truss_shape")
    if "moments" in inputs.ask and not has_moments:
        raise Refusal("roof.moments_of_fink_only", cite=MOMENTS)
    shape = SHAPES[inputs.truss_shape]
    solution = _solve(inputs, shape, sheet)
    asked = [name for want in inputs.ask for name in (_FORCES if want == "all_forces" else (want,))]
    wanted = list(dict.fromkeys(asked or [*_FORCES, *["moments"] * has_moments]))
    for want in wanted:
        _report(want, shape, solution, sheet)
    sheet.say("roof.factored" if inputs.factored else "roof.unfactored")
    if not has_moments:
        sheet.presume("roof.panels", top=shape.top_panels, bottom=shape.bottom_panels)
    if _is_the_example(inputs, solution):
        for want, erratum in (("webs", "long-web-force"), ("moments", "example-moments")):
            if want in wanted:
                sheet.erratum(f"roof-book/{erratum}")


def _solve(inputs: Truss, shape: Shape, sheet: Sheet) -> Solution:
    example = EXAMPLE if inputs.book_example else None
    span = given_or_example("span", "L", example, sheet) if example else sheet.need("span", "L")
    limit_truss_span(span, sheet, nail_plated=inputs.nail_plated)
    if inputs.height is None or inputs.has_slope:
        sheet.ignore("height")
        angle = roof_angle(inputs, sheet, example)
    else:
        angle = sheet.step("α", atan(2 * symbol("H", inputs.height) / span), unit="deg", cite=METHOD)
    if angle < _FLATTEST:
        raise Refusal("roof.truss_too_flat", cite=METHOD, limit=Amount(value=_FLATTEST, unit="deg"))
    top, bottom = _chord_loads(inputs, angle, sheet)
    on_top = sheet.step("P_1", top * span / shape.top_panels, unit="kgf", cite=METHOD)
    below = sheet.step("P_2", bottom * span / shape.bottom_panels, unit="kgf", cite=METHOD)
    reaction = sheet.step("R", (top + bottom) * span / 2, unit="kgf", cite=METHOD)
    joints = shape.joints(1000 * span.value, tan(angle).value)
    forces = member_forces(
        joints,
        shape.members,
        _upward_forces(shape, on_top, below, reaction),
        lambda member, force: sheet.step("F_" + ",".join(member), force, unit="kgf", cite=METHOD),
    )
    members = tuple(TrussMember(start=start, end=end, force_kgf=force.value) for (start, end), force in forces.items())
    sheet.draw(TrussSketch(joints=joints, members=members, supports=(shape.top[0], shape.top[-1])))
    return Solution(span, angle, top, bottom, (on_top, below), reaction, forces)


def _chord_loads(inputs: Truss, angle: Expr, sheet: Sheet) -> tuple[Expr, Expr]:
    """Per metre of plan, on the top chord and on the bottom one."""
    strip = loads.Strip(inputs.member_spacing, sheet)
    by_area = any(load is not None for load in (inputs.dead_load, inputs.live_load, inputs.bottom_load))
    if not (by_area or inputs.extra_load or inputs.snow_load):
        sheet.ignore("member_spacing")

    def line_load(kind: str, name: str) -> Expr:
        per_area, per_metre = f"{kind}_load", f"{kind}_line_load"
        if getattr(inputs, per_area) is not None:
            sheet.ignore(per_metre)
            return strip.takes(f"w_{name}", sheet.need(per_area, name))
        if getattr(inputs, per_metre) is None and not inputs.book_example:
            raise MissingInput(per_area if by_area else per_metre)
        return given_or_example(per_metre, f"w_{name}", EXAMPLE, sheet)

    dead = strip.adds(line_load("dead", "DT"), "G", inputs.extra_load) / cos(angle)
    live = strip.adds(line_load("live", "LT"), "S", inputs.snow_load)
    bottom = line_load("bottom", "DB")
    if inputs.factored:
        dead_factor, live_factor = load_factors(sheet)
        dead, live, bottom = dead_factor * dead, live_factor * live, dead_factor * bottom
    top = sheet.step("w_T", dead + live, unit="kgf/m", cite=METHOD)
    return top, sheet.step("w_B", bottom, unit="kgf/m", cite=METHOD)


def _upward_forces(shape: Shape, on_top: Expr, below: Expr, reaction: Expr) -> dict[str, Expr]:
    """Each panel's load goes half to either end."""
    downward: dict[str, list[Expr]] = defaultdict(list)
    heels = (shape.top[0], shape.top[-1])
    for chord, panel_load in ((shape.top, on_top), (shape.bottom, below)):
        for joint in chord:
            downward[joint].append(panel_load / 2 if joint in heels else panel_load)
    return {joint: reaction - total(parts) if joint in heels else -total(parts) for joint, parts in downward.items()}


def _report(want: str, shape: Shape, solution: Solution, sheet: Sheet) -> None:
    if want == "reaction":
        sheet.report("truss_reaction", solution.reaction, "kgf")
    elif want == "joint_loads":
        for chord, load in zip(("top_chord", "bottom_chord"), solution.joint_loads, strict=True):
            sheet.report("joint_loads", load, "kgf", chord)
    elif want == "moments":
        _report_moments(shape, solution, sheet)
    else:
        for part, member in shape.parts.items():
            if part.startswith(want) or (want == "webs" and member in shape.webs):
                force = solution.forces[member]
                sense = "compression" if force < 0 else "tension"
                sheet.report(part, round(abs(force.value), 6), "kgf", "-".join(member), sense)


def _report_moments(shape: Shape, solution: Solution, sheet: Sheet) -> None:
    chords = (("top", solution.top_load, shape.top_panels), ("bottom", solution.bottom_load, shape.bottom_panels))
    for chord, load, panels in chords:
        letter = chord[0].upper()
        divisor = symbol(f"c_{letter}", sheet.cell(MOMENTS, chord, truss_shape="fink").value)
        moment = sheet.step(f"M_{letter}", load * (solution.span / panels) ** 2 / divisor, unit="kgfm", cite=MOMENTS)
        sheet.report("chord_moments", moment, "kgfm", f"{chord}_chord")


def _is_the_example(inputs: Truss, solution: Solution) -> bool:
    example = Truss(book_example=True)
    printed = _solve(example, SHAPES["fink"], Sheet(example, truss_forces.slots))
    return inputs.truss_shape == "fink" and all(
        math.isclose(getattr(solution, name).value, getattr(printed, name).value, rel_tol=_SAME_INPUT)
        for name in ("span", "angle", "top_load", "bottom_load")
    )
