"""Redundant fixings: non-structural systems on so many points that the loss of one does no harm."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Literal

from knowledge.library import library
from tools.anchors.hilti_mechanical.catalogue import Anchor, anchor_of, model_of, product_of, sizes_of
from tools.anchors.hilti_mechanical.distances import Limit, Minima, distance_limits, minima_of, splitting_distance
from tools.anchors.hilti_mechanical.holes import as_done, screen_coring, screen_drilling
from tools.anchors.hilti_mechanical.inputs import Basis, FixingPoints, Grade, ProductInputs, RebarSpacing
from tools.anchors.hilti_mechanical.placing import end_at_limits
from tools.anchors.hilti_mechanical.reductions import keep_clear
from tools.anchors.hilti_mechanical.scope import (
    SCOPE,
    default_anchor,
    screen_bolt,
    screen_concrete,
    screen_reinforcement,
    warn_if_rod_only,
)
from tools.anchors.hilti_mechanical.strengths import RECOMMENDED
from tools.anchors.inputs import AnchorInputs
from tools.anchors.layout import Layout
from tools.anchors.sizing import check_smallest_size
from tools.anchors.workmanship import insist_on
from tools.core.calculation import Amount, Setting, Term
from tools.core.expression import Expr, sqrt, symbol, total
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

POINTS = "hilti-tw/redundant-points"

_LOAD = Quantity("kN", "Tension load", (0.1, 19.9), limits=(0, 1e5), one_of="load")


class RedundantInputs(AnchorInputs, ProductInputs):
    product: Annotated[
        Literal["hkd", "hkd_wol", "hkd_s", "hkd_e", "hkd_sr", "hkd_er"], Choice("Anchor", quiet=True)
    ] = "hkd"
    ask: Annotated[
        tuple[Literal["tension_resistance", "shear_resistance", "resistance", "smallest_size", "point_limit"], ...],
        Choice("Results wanted"),
    ] = ()
    load: Annotated[float | None, replace(_LOAD, description="Load in any direction", preferred=True)] = None
    tension: Annotated[float | None, _LOAD] = None
    load_on: Annotated[Literal["whole_group", "per_anchor"], Choice("Each point's, or all together", quiet=True)] = (
        "per_anchor"
    )
    fixing_points: FixingPoints = None
    basis: Basis = "design"
    rebar_spacing: RebarSpacing = None
    grade: Grade = None

    @property
    def loads(self) -> list[float]:
        return [load for load in (self.load, self.tension, self.shear) if load is not None]

    @property
    def points(self) -> int | None:
        """Anchors that are only counted stand one to a point."""
        return self.fixing_points or (self.stated_count if self.stated_count > 1 else None)


@tool(about=("hkd",), scope=SCOPE, topic=("redundant",), only_on_topic=True, capacity=True, declines=("aci",))
def hilti_redundant_check(inputs: RedundantInputs, sheet: Sheet) -> None:
    """Hilti HKD in a redundant, non-structural fixing (ceilings, pipes) of three or more points, cracked concrete
    included: the resistance per point and a check of its load."""
    if "smallest_size" in inputs.ask and inputs.loads and inputs.size is None:
        loaded = inputs if inputs.load is None else inputs.model_copy(update={"load": None, "tension": inputs.load})
        check_smallest_size(_check, loaded, sheet, sizes_of(product_of(inputs, sheet)), cite=SCOPE)
    elif "point_limit" in inputs.ask and inputs.size is None and not inputs.loads:
        _report_point_limits(inputs, sheet)
    else:
        _check(inputs, sheet)


def _check(inputs: RedundantInputs, sheet: Sheet) -> None:
    product = product_of(inputs, sheet)
    screen_concrete(inputs, sheet)
    screen_coring(product, inputs)
    screen_bolt(product, inputs.grade, sheet)
    screen_reinforcement(inputs.rebar_spacing, sheet)
    if inputs.loads and inputs.points is not None and inputs.points < _fewest_points():
        _fail_for_points(sheet)
        return
    model = model_of(product, inputs.size, sheet)
    screen_drilling(model, inputs)
    anchor, depths = anchor_of(model, inputs, sheet), model.depths("redundant")
    if not depths or (anchor and anchor.row() not in depths):
        raise Refusal("mechanical.single_only", cite=model.entry("redundant"))
    if anchor is None and not (inputs.loads or _layout(inputs).edges or _layout(inputs).spacings):
        for depth in depths:
            _work(model.at(depth), inputs, sheet, sheet.slots["embedment"].setting(depth))
    else:
        _work(anchor or default_anchor(model, depths, sheet), inputs, sheet)
    if not inputs.loads and inputs.points is None:
        sheet.presume("mechanical.at_least_points", points=_fewest_points())
        _report_point_limits(inputs, sheet)


def _report_point_limits(inputs: RedundantInputs, sheet: Sheet) -> None:
    for points in [inputs.points] if inputs.points else library().tables[POINTS].options("fixing_points"):
        limit = _point_limit(points, sheet, factored=inputs.basis == "design")
        sheet.report("point_limit", limit, "kN", sheet.slots["fixing_points"].setting(points))


def _layout(inputs: RedundantInputs) -> Layout:
    edges = (inputs.edge_distance, inputs.side_edge_distance, inputs.opposite_edge_distance)
    return Layout(1, 1, inputs.spacing or 0, inputs.row_spacing or 0, *edges)


def _work(anchor: Anchor, inputs: RedundantInputs, sheet: Sheet, *row: Setting) -> None:
    insist_on(as_done(anchor, inputs, sheet))
    if broken := _broken_limits(anchor, inputs, sheet):
        return end_at_limits(broken, sheet, as_verdict=bool(inputs.loads))
    _keep_clear(anchor, inputs, sheet)
    if not row:
        warn_if_rod_only(anchor, sheet, redundant=True)
    factored = inputs.basis == "design"
    held = _on_basis("F_rec", anchor.read(sheet, "F_Rd", "redundant", "resistance"), sheet, factored=factored)
    loads = _loads_per_point(inputs, sheet)
    points = inputs.points
    if loads and points is None:
        points = _points_for(loads, held, sheet, factored=factored)
    capped = points is not None and (limit := _point_limit(points, sheet, factored=factored)) < held
    sheet.report("any_direction_resistance", limit if capped else held, "kN", inputs.basis, "eta", *row)
    if capped:
        sheet.report("own_point_resistance", held, "kN", *row)
        sheet.say("governs", mode=Term(concept="point_limit"))
    if loads:
        governing = "point_limit" if capped else "resistance"
        sheet.report(
            "utilisation", sheet.check(governing, _resultant(loads) / (limit if capped else held), cite=POINTS)
        )
    return None


def _broken_limits(anchor: Anchor, inputs: RedundantInputs, sheet: Sheet) -> list[Limit]:
    layout = _layout(inputs)
    limits = [] if inputs.thickness is None else [redundant_thickness(anchor, inputs.thickness, sheet)]
    if layout.edges or layout.spacings:
        minima = redundant_minima(anchor, inputs, inputs.thickness, sheet)
        limits += distance_limits(minima, layout.edges, layout.spacings, sheet)
    return [limit for limit in limits if not limit.is_met]


def _keep_clear(anchor: Anchor, inputs: RedundantInputs, sheet: Sheet) -> None:
    layout = _layout(inputs)
    if not layout.edges:
        sheet.presume("far_from_edges")
    if layout.edges or layout.spacings:
        in_shear = (inputs.shear, inputs.stated_shear_angle) != (None, None) or "shear_resistance" in inputs.ask
        edge, spacing = (splitting_distance(anchor, measure, sheet) for measure in ("edge_distance", "spacing"))
        keep_clear(anchor, layout, edge, spacing, in_shear, sheet)


def _loads_per_point(inputs: RedundantInputs, sheet: Sheet) -> list[float]:
    if inputs.load_on == "per_anchor":
        if inputs.loads and not sheet.stated("load_on"):
            sheet.presume("mechanical.load_per_point")
        return inputs.loads
    if inputs.points is None:
        raise MissingInput("fixing_points")
    return [load / inputs.points for load in inputs.loads]


def redundant_thickness(anchor: Anchor, thickness: float, sheet: Sheet) -> Limit:
    """The small sizes may go in a thinner slab if they stand further apart."""
    cite = anchor.entry("redundant-thickness")
    if not _is_thin_slab(anchor, thickness):
        return Limit(
            "min_thickness", thickness, anchor.read(sheet, "h_min", "redundant-thickness", "min_thickness"), cite
        )
    minima = _thin_slab_minima(anchor, sheet)
    edge, spacing = (Amount(value=least.value, unit="mm") for least in (minima.edge, minima.spacing))
    sheet.warn("mechanical.thin_slab", edge=edge, spacing=spacing)
    return Limit("min_thickness", thickness, anchor.read(sheet, "h_min", "redundant-thickness", "thin_slab"), cite)


def redundant_minima(anchor: Anchor, inputs: ProductInputs, thickness: float | None, sheet: Sheet) -> Minima:
    if thickness is not None and _is_thin_slab(anchor, thickness):
        return _thin_slab_minima(anchor, sheet)
    return minima_of(anchor, inputs, thickness, sheet)


def _is_thin_slab(anchor: Anchor, thickness: float) -> bool:
    table = anchor.table("redundant-thickness")
    if not (rows := table.find({"size": anchor.size})):
        raise Refusal("mechanical.single_only", cite=table.id)
    usual, thin = (library().cell(table.id, rows[0], column).value for column in ("min_thickness", "thin_slab"))
    return bool(thin and thickness < usual)


def _thin_slab_minima(anchor: Anchor, sheet: Sheet) -> Minima:
    edge = anchor.read(sheet, "c_min", "redundant-thickness", "thin_slab_edge_distance")
    spacing = anchor.read(sheet, "s_min", "redundant-thickness", "thin_slab_spacing")
    return Minima(edge, spacing, spacing, edge, anchor.entry("redundant-thickness"))


def check_point(loads: Sequence[float], points: int | None, sheet: Sheet, *, factored: bool) -> float:
    """Check a point's load against what a redundant fixing may carry, whatever its anchor holds."""
    if points is None:
        points = sheet.assume("fixing_points", _fewest_points())
    limit = _point_limit(points, sheet, factored=factored)
    sheet.report("point_limit", limit, "kN")
    return sheet.check("point_limit", _resultant(loads) / limit, cite=POINTS).value


def _points_for(loads: Sequence[float], held: Expr, sheet: Sheet, *, factored: bool) -> int:
    """The fewest, unless more would turn the verdict."""
    counts: list[int] = library().tables[POINTS].options("fixing_points")
    fewest, most = (_point_limit(points, sheet.scrap(), factored=factored) for points in (counts[0], counts[-1]))
    if fewest < _resultant(loads) <= min(most, held):
        raise MissingInput("fixing_points", counts)
    sheet.presume("mechanical.at_least_points", points=counts[0])
    return counts[0]


def _fewest_points() -> int:
    return int(min(library().tables[POINTS].options("fixing_points")))


def _fail_for_points(sheet: Sheet) -> None:
    sheet.require("fixing_points", False, cite=POINTS)
    sheet.say("mechanical.too_few_points", points=_fewest_points())


def _point_limit(points: int, sheet: Sheet, *, factored: bool) -> Expr:
    if points < _fewest_points():
        raise Refusal("mechanical.too_few_points", cite=POINTS, points=_fewest_points())
    row = max(count for count in library().tables[POINTS].options("fixing_points") if count <= points)
    return _on_basis(
        "F_max,rec", sheet.read("F_max", POINTS, "point_limit", fixing_points=row), sheet, factored=factored
    )


def _on_basis(name: str, design: Expr, sheet: Sheet, *, factored: bool) -> Expr:
    if factored:
        return design
    return sheet.step(name, design / sheet.figure("γ", RECOMMENDED, "load_factor"), unit="kN", cite=RECOMMENDED)


def _resultant(loads: Sequence[float]) -> Expr:
    if len(loads) == 1:
        return symbol("F_Ed", loads[0])
    return sqrt(total(symbol(f"F_{number}", load) ** 2 for number, load in enumerate(loads, 1)))
