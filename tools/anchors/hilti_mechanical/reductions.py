"""What edges and neighbours take from a table's figure. The manual prints no factors, so the method is the standard's.

A table's figure is the least of one anchor's failure modes, so scaling it as a cone is safe for the cone, splitting
and pry-out. Failure of the edge in shear is worked out apart.
"""

from dataclasses import dataclass
from typing import NamedTuple

from knowledge.units import convert
from tools.anchors.aci import SIMPLIFIED, need_factor, own_factors, screen_edges
from tools.anchors.actions import LETTER, Action
from tools.anchors.concrete import edge_breakout, edge_disturbance
from tools.anchors.hilti_mechanical.catalogue import HSL, SCREW_DEPTH, Anchor
from tools.anchors.hilti_mechanical.distances import aci_critical_edge, cone_distance, splitting_distance
from tools.anchors.hilti_mechanical.holes import min_thickness
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.scope import SCOPE
from tools.anchors.hilti_mechanical.strengths import ACI, ETA, LoadTable, table_strength, working_load_factor
from tools.anchors.layout import Layout
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, Number, at_most, greatest, least, product, sqrt, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

CLEAR = "sitecalc/hilti-clear-distances"
GROUPS = "en-1992-4/hilti-group-factors"
_CONE = {"en": "en-1992-4/hilti-cone", "aci": "aci-318/hilti-breakout"}
_EDGE = {"en": "en-1992-4/hilti-edge-failure", "aci": "aci-318/hilti-edge-breakout"}
_LARGEST_SIDE = 2


class Resistance(NamedTuple):
    """One anchor's, in its table's unit. `mode` names what brought it below the table's figure."""

    table: LoadTable
    value: Expr
    mode: str | None = None

    @property
    def kilonewtons(self) -> float:
        return convert(self.value.value, self.table.unit, "kN")


@dataclass(frozen=True)
class Fixing:
    """The anchors as they stand. `count` may exceed the layout's where they are too far apart to interact."""

    anchor: Anchor
    layout: Layout
    count: int
    cracked: bool
    inputs: CheckInputs

    @property
    def standard(self) -> str:
        return "aci" if self.anchor.family in HSL else "en"


def resistance(fixing: Fixing, table: LoadTable, action: Action, sheet: Sheet, *, beside_eta: bool) -> Resistance:
    """`beside_eta` says that an HST4's ACI figure is wanted with its ETA one, whose reduction it then borrows."""
    anchor, inputs = fixing.anchor, fixing.inputs
    strength = table_strength(anchor, table, action, fixing.cracked, inputs, sheet)
    if inputs.has_own_factors:
        return _with_own_factors(fixing, strength, action, sheet)
    if table is ETA or beside_eta or anchor.family in HSL:
        return _reduced(fixing, table, strength, action, sheet)
    keep_clear(anchor, fixing.layout, *_clear_distances(fixing, table, sheet), action == "shear", sheet)
    if table.kind != "seismic" or fixing.count == 1:
        return Resistance(table, strength)
    factored = strength * sheet.figure("α_eq", GROUPS, "seismic_group")
    return Resistance(table, sheet.step(f"{LETTER[action]}_Rd,g", factored, unit="kN", cite=GROUPS), "group_effect")


def keep_clear(anchor: Anchor, layout: Layout, edge: Expr, spacing: Expr, in_shear: bool, sheet: Sheet) -> None:
    """Refuse an edge or a neighbour near enough to matter, where no reduction is defined."""
    if in_shear and layout.edges:
        edge = greatest(edge, _edge_free_in_shear(anchor, sheet))
    for what, measured, clear in (("edge_distance", layout.edges, edge), ("spacing", layout.spacings, spacing)):
        if measured and clear > min(measured):
            needed = Amount(value=clear.value, unit="mm")
            raise Refusal("mechanical.no_reduction", cite=CLEAR, what=Term(concept=what), needed=needed)


def _clear_distances(fixing: Fixing, table: LoadTable, sheet: Sheet) -> tuple[Expr, Expr]:
    depth = symbol("h_ef", fixing.anchor.embedment)
    if not (fixing.layout.edges or fixing.layout.spacings):
        return depth, depth
    if table.kind == "fire":
        edge = sheet.figure("k_c", CLEAR, "fire_edge") * depth
        if fixing.inputs.fire_on_several_faces:
            edge = greatest(edge, sheet.figure("c_fi", CLEAR, "several_faces_edge"))
        return edge, sheet.figure("k_s", CLEAR, "fire_spacing") * depth
    edge = sheet.figure("k_c", CLEAR, "cracked_edge" if fixing.cracked else "uncracked_edge") * depth
    return edge, sheet.figure("k_s", CLEAR, "spacing") * depth


def _edge_free_in_shear(anchor: Anchor, sheet: Sheet) -> Expr:
    by_depth = sheet.figure("k_h", CLEAR, "shear_depths") * anchor.effective_depth(sheet)
    by_bit = sheet.figure("k_d", CLEAR, "shear_diameters") * anchor.read(sheet, "d", "setting", "drill_diameter")
    return sheet.step("c_V", greatest(by_depth, by_bit), unit="mm", cite=CLEAR)


def _with_own_factors(fixing: Fixing, strength: Expr, action: Action, sheet: Sheet) -> Resistance:
    layout, inputs = fixing.layout, fixing.inputs
    screen_edges(inputs, sheet)
    edge, spacing = _clear_distances(fixing, ACI, sheet)
    if layout.edges and (_edge_free_in_shear(fixing.anchor, sheet) if action == "shear" else edge) > min(layout.edges):
        need_factor(inputs, "edge", action)
    if fixing.count > 1 and not inputs.far_apart and spacing > min(layout.spacings, default=0):
        need_factor(inputs, "spacing", action)
    if not (factors := own_factors(inputs, action)):
        other: Action = "shear" if action == "tension" else "tension"
        need_factor(inputs, "edge" if inputs.covers("edge", other) else "spacing", action)
    factored = strength * product(factors)
    return Resistance(ACI, sheet.step(f"{LETTER[action]}_des", factored, unit="kgf", cite=SIMPLIFIED))


def _reduced(fixing: Fixing, table: LoadTable, strength: Expr, action: Action, sheet: Sheet) -> Resistance:
    factors = _concrete_factors(fixing, action, sheet)
    if action == "shear" and fixing.anchor.family == "hus4" and fixing.count > 1:
        factors["group_effect"] = sheet.figure("k_7", GROUPS, "brittle_steel_group")
    candidates = [Resistance(table, strength)]
    for mode, factor in factors.items():
        if factor < 1:
            cite = GROUPS if mode == "group_effect" else _CONE[fixing.standard]
            scaled = sheet.step(f"{LETTER[action]}_R,c", strength * factor, unit=table.unit, cite=cite)
            candidates.append(Resistance(table, scaled, mode))
    if action == "shear" and (edge := _loaded_edge(fixing, sheet)):
        candidates.append(Resistance(table, _edge_failure(fixing, table, edge, sheet), "edge_failure"))
    return min(candidates, key=lambda candidate: candidate.value.value)


def _concrete_factors(fixing: Fixing, action: Action, sheet: Sheet) -> dict[str, Expr]:
    anchor, layout = fixing.anchor, fixing.layout
    if not (layout.edges or layout.spacings):
        return {}
    cone = _area_factor("F", fixing, cone_distance(anchor, "edge_distance", sheet), sheet)
    factors = {"cone_failure" if action == "tension" else "pry_out": cone}
    if fixing.standard == "aci" and not fixing.cracked and layout.edges:
        reach = greatest(symbol("c", min(layout.edges)), 1.5 * anchor.effective_depth(sheet))
        splitting = at_most(1, reach / aci_critical_edge(anchor, fixing.inputs, fixing.inputs.thickness, sheet))
        factors["splitting"] = sheet.step("F_cp", cone * splitting, cite=_CONE["aci"])
    if fixing.standard == "en" and not fixing.cracked and action == "tension":
        factors["splitting"] = _area_factor("F_sp", fixing, splitting_distance(anchor, "edge_distance", sheet), sheet)
    return factors


def _area_factor(name: str, fixing: Fixing, critical: Expr, sheet: Sheet) -> Expr:
    """Each anchor's share of the group's projected area, and the disturbance of the nearest edge."""
    layout, cite = fixing.layout, _CONE[fixing.standard]
    near = [edge for edge in layout.edges if critical > edge]
    crowded = any(2 * critical > spacing for spacing in layout.spacings)
    narrow = layout.opposite_edge in near
    if narrow or ((near or crowded) and max(layout.per_row, layout.rows) > _LARGEST_SIDE):
        raise Refusal("mechanical.layout_not_covered", cite=cite)
    along = sheet.step("g_x", _share(layout.per_row, layout.spacing, layout.side_edge, critical), cite=cite)
    across = sheet.step("g_y", _share(layout.rows, layout.row_spacing, layout.edge, critical), cite=cite)
    disturbance = [edge_disturbance(symbol("c", min(near)), critical)] if near else []
    return sheet.step(name, product([along, across, *disturbance]), cite=cite)


def _share(count: int, spacing: float, edge: float | None, critical: Expr) -> Number:
    if count == 1 and edge is None:
        return 1
    width = critical + (critical if edge is None else least(symbol("c", edge), critical))
    if count == 1:
        return width / (2 * critical)
    anchors = symbol("n", count)
    return (width + (anchors - 1) * least(symbol("s", spacing), 2 * critical)) / (2 * anchors * critical)


def _loaded_edge(fixing: Fixing, sheet: Sheet) -> float | None:
    """The edge that the shear may break, if the layout is one whose edge failure we work out."""
    layout = fixing.layout
    if not layout.edges:
        return None
    simple = layout.rows == 1 and layout.per_row <= _LARGEST_SIDE
    if simple and len(layout.edges) == 1:
        return layout.edge
    far = _edge_free_in_shear(fixing.anchor, sheet)
    near = [edge for edge in layout.edges if far > edge]
    if near and not (simple and near == [layout.edge]):
        raise Refusal("mechanical.shear_layout_not_covered", cite=_EDGE[fixing.standard])
    return layout.edge if simple else None


def _edge_failure(fixing: Fixing, table: LoadTable, distance: float, sheet: Sheet) -> Expr:
    """Per anchor, with the load straight at the edge, whichever way it was said to point."""
    anchor, inputs, cite = fixing.anchor, fixing.inputs, _EDGE[fixing.standard]
    if inputs.stated_shear_angle != 0:
        sheet.presume("mechanical.shear_towards_edge")
    edge = symbol("c", distance)
    factors = [sheet.step("V_0", _lone_edge_failure(fixing, edge, sheet), unit="N", cite=cite)]
    thinnest = inputs.thickness or sheet.assume(
        "thickness", min_thickness(anchor, "uncleaned" if inputs.dusty else "cleaned", sheet).value
    )
    factors.append(sheet.step("ψ_h", at_most(1, sqrt(symbol("h", thinnest) / (1.5 * edge))), cite=cite))
    if fixing.layout.per_row > 1:
        shared = (3 * edge + least(symbol("s", fixing.layout.spacing), 3 * edge)) / (6 * edge)
        factors.append(sheet.step("p", shared, cite=cite))
    failure = product(factors) / convert(1, table.unit, "N")
    if (factor := working_load_factor(table, inputs, sheet)) is not None:
        failure /= factor
    return sheet.step("V_R,edge", failure, unit=table.unit, cite=cite)


def _lone_edge_failure(fixing: Fixing, edge: Expr, sheet: Sheet) -> Expr:
    anchor, cite = fixing.anchor, _EDGE[fixing.standard]
    bit = anchor.read(sheet, "d", "setting", "drill_diameter")
    concrete = sheet.figure("f_ck", SCOPE, "weakest_cylinder")
    cracks = sheet.figure("k", cite, "cracked" if fixing.cracked else "uncracked")
    if fixing.standard == "aci":
        basic = least(0.58 * symbol("λ_e", 2) ** 0.2 * sqrt(bit), 3.7) * sqrt(concrete) * edge**1.5
        return sheet.figure("φ", cite, "strength_reduction") * cracks * basic
    depth = symbol("h", anchor.row())
    bearing = sheet.figure("k_l", SCREW_DEPTH, "bearing_share") * depth if anchor.family == "hus4" else depth
    length = sheet.step("l_f", least(bearing, 12 * bit), unit="mm", cite=cite)
    return edge_breakout(cracks, bit, length, concrete, edge) / sheet.figure("γ_Mc", cite, "partial_factor")
