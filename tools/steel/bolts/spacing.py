"""How near to an edge and to each other bolt holes may be, and how far."""

from typing import Annotated, Literal, NamedTuple

from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, least, symbol
from tools.core.fields import Choice
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.sketch import BoltSketch
from tools.core.tool import tool
from tools.steel.bolts.group import hole_for
from tools.steel.bolts.inputs import Distances, HoleType
from tools.steel.findings import Findings
from tools.steel.holes import BOLT_SIZE, BOLT_SIZES, BoltSize, HoleDiameter
from tools.steel.inputs import NOT_INTO_STEEL, Thickness

CARD = "steel-cards/bolt-distances"
_LEAST = "en-1993-1-8/least-distances"
_GREATEST = "en-1993-1-8/greatest-distances"


class _Distance(NamedTuple):
    field: str
    symbol: str
    least: str
    greatest: str


_DISTANCES = (
    _Distance("end_distance", "e_1", "min_end_distance", "max_bolt_edge"),
    _Distance("edge_distance", "e_2", "min_bolt_edge", "max_bolt_edge"),
    _Distance("bolt_pitch", "p_1", "min_bolt_pitch", "max_bolt_pitch"),
    _Distance("bolt_gauge", "p_2", "min_bolt_gauge", "max_bolt_pitch"),
)
_ASKED = {
    "min_bolt_edge": ("edge_distance",),
    "min_end_distance": ("end_distance",),
    "min_bolt_pitch": ("bolt_pitch", "bolt_gauge"),
    "min_bolt_gauge": ("bolt_gauge",),
}

Wanted = Literal[
    "min_bolt_edge", "min_end_distance", "min_bolt_pitch", "min_bolt_gauge", "max_bolt_edge", "max_bolt_pitch",
    "bolt_distances", "normal_hole_size",
]  # fmt: skip


class BoltSpacing(Distances):
    ask: Annotated[tuple[Wanted, ...], Choice("Limits wanted")] = ()
    size: Annotated[BoltSize | None, BOLT_SIZE] = None
    hole_diameter: HoleDiameter = None
    hole_type: HoleType = None
    thickness: Thickness = None
    exposed: Annotated[bool | None, Choice("Open to weather or corrosion")] = None
    compressed: Annotated[bool, Choice("The plate is in compression", concept="compression", quiet=True)] = False


@tool(
    about=("steel_bolt", "steel_plate"),
    needs=("steel", "bolt_class", "end_distance", "plate_edge", "hole_for_bolt", "normal_hole", "bolt_gauge"),
    scope=CARD,
    topic=("classed_bolt", "holed_steel"),
    declines=(*NOT_INTO_STEEL, "staggered"),
)
def steel_bolt_spacing(inputs: BoltSpacing, sheet: Sheet) -> None:
    """Least and greatest end distance, edge distance and spacing of bolt holes in steel; checks measured ones."""
    sheet.cite(CARD)
    if inputs.hole_type not in (None, "normal_hole", "oversize_hole"):
        raise Refusal("steel.slot_distances", cite=_LEAST)
    size = inputs.size if "normal_hole_size" in inputs.ask and not inputs.hole_diameter else None
    if size is None or inputs.any_stated or len(inputs.ask) > 1:
        _check_distances(inputs, sheet)
    if size:
        sheet.report("normal_hole_size", sheet.cell(BOLT_SIZES, "bolt_hole", size=size).value, "mm")


def _check_distances(inputs: BoltSpacing, sheet: Sheet) -> None:
    findings = Findings(sheet)
    measured = [distance for distance in _DISTANCES if getattr(inputs, distance.field)]
    greatest: list[str] = [ask for ask in inputs.ask if ask.startswith("max_")]
    fields = {field for ask in inputs.ask for field in _ASKED.get(ask, ())} | {d.field for d in measured}
    if fields or not greatest:
        if not (inputs.size or inputs.hole_diameter):
            raise MissingInput("size")
        hole = hole_for(inputs.size, inputs.hole_diameter, inputs.hole_type, sheet)
        for distance in _DISTANCES:
            if distance.field in fields or not fields:
                _hold_to_least(distance, inputs, hole, sheet, findings)
        draw_holes(inputs, hole, 1, sheet)
    _hold_to_greatest(inputs, measured, greatest, sheet, findings)
    findings.conclude()


def has_room(inputs: Distances, hole: Expr, sheet: Sheet, *, judged: bool) -> bool:
    """Whether every stated distance is allowed. If not, a check fails on it and a capacity is refused."""
    short = [
        distance
        for distance in _DISTANCES
        if (stated := getattr(inputs, distance.field)) and round(_least(distance, hole, sheet).value, 6) > stated
    ]
    if short and not judged:
        limit = Amount(value=_least(short[0], hole, sheet).value, unit="mm")
        raise Refusal("steel.below_least", cite=CARD, what=Term(concept=short[0].least), limit=limit)
    if short:
        sheet.cite(CARD)
        findings = Findings(sheet)
        for distance in short:
            _hold_to_least(distance, inputs, hole, sheet, findings)
        findings.conclude()
        sheet.say("steel.too_close")
    return not short


def draw_holes(inputs: Distances, hole: Expr, count: int, sheet: Sheet) -> None:
    if not (inputs.end_distance and inputs.edge_distance):
        return
    pitch, gauge = inputs.bolt_pitch or 0, inputs.bolt_gauge or 0
    lines = 2 if gauge else 1
    rows = max(2, count // lines) if pitch else 1
    holes = tuple(
        (inputs.end_distance + row * pitch, inputs.edge_distance + line * gauge)
        for row in range(rows)
        for line in range(lines)
    )
    length, width = holes[-1][0] + inputs.end_distance, holes[-1][1] + inputs.edge_distance
    sheet.draw(BoltSketch(holes=holes, hole_diameter=hole.value, length=length, width=width))


def _least(distance: _Distance, hole: Expr, sheet: Sheet) -> Expr:
    return sheet.figure("k", _LEAST, distance.least) * hole


def _hold_to_least(distance: _Distance, inputs: Distances, hole: Expr, sheet: Sheet, findings: Findings) -> None:
    limit = sheet.step(f"{distance.symbol},min", _least(distance, hole, sheet), unit="mm", cite=_LEAST)
    sheet.report(distance.least, limit, "mm")
    if stated := getattr(inputs, distance.field):
        findings.ratio(distance.least, limit / symbol(distance.symbol, stated), cite=_LEAST)
    if distance.field == "bolt_pitch" and stated and not inputs.bolt_gauge and stated >= limit.value:
        across = _least(_DISTANCES[-1], hole, sheet)
        if across > stated:
            sheet.warn("steel.only_along_load", limit=Amount(value=across.value, unit="mm"))


def _hold_to_greatest(
    inputs: BoltSpacing, measured: list[_Distance], asked: list[str], sheet: Sheet, findings: Findings
) -> None:
    """The maxima bind exposed steel, and the spacing also binds a plate in compression."""
    binding = {"max_bolt_edge": inputs.exposed, "max_bolt_pitch": inputs.exposed or inputs.compressed}
    wanted = dict.fromkeys([*asked, *(d.greatest for d in measured if binding[d.greatest])])
    if measured and not wanted and inputs.exposed is None:
        sheet.presume("steel.sheltered")
    if asked:
        sheet.say("steel.when_greatest_applies")
    for name in wanted:
        thickness = sheet.need("thickness", "t")
        if name == "max_bolt_edge":
            limit = sheet.step("e_max", 4 * thickness + 40, unit="mm", cite=_GREATEST)
        else:
            cap = sheet.figure("p_cap", _GREATEST, "max_bolt_pitch")
            limit = sheet.step("p_max", least(14 * thickness, cap), unit="mm", cite=_GREATEST)
        sheet.report(name, limit, "mm")
        applies = binding[name] or inputs.exposed is None
        for distance in measured:
            if distance.greatest == name and applies:
                findings.ratio(name, symbol(distance.symbol, getattr(inputs, distance.field)) / limit, cite=_GREATEST)
