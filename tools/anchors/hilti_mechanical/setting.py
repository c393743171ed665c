"""What an installer needs: the bit, the hole, the torque, and whether the anchor fits where it is to go."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Annotated, Literal

from tools.anchors.hilti_mechanical.catalogue import (
    FAMILIES,
    HSL,
    Anchor,
    Model,
    anchor_of,
    depth_field,
    model_of,
    product_of,
    too_short,
)
from tools.anchors.hilti_mechanical.distances import (
    Limit,
    Measure,
    Minima,
    aci_critical_edge,
    cone_distance,
    distance_limits,
    judge,
    minima_of,
    splitting_distance,
    thickness_limit,
)
from tools.anchors.hilti_mechanical.holes import (
    as_done,
    at_real_depth,
    deepest_in_hole,
    hole_depth,
    hole_of,
    needed_thickness,
    screen_coring,
    screen_drilling,
)
from tools.anchors.hilti_mechanical.inputs import ProductInputs
from tools.anchors.hilti_mechanical.redundant import redundant_minima, redundant_thickness
from tools.anchors.hilti_mechanical.scope import (
    SCOPE,
    UNLISTED_VARIANTS,
    default_anchor,
    refusal_of,
    screen_cracks,
    warn_if_rod_only,
    warn_if_shallow,
    workable,
)
from tools.core.calculation import Setting
from tools.core.expression import Expr, Number
from tools.core.fields import Choice, Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

Ask = Literal[
    "hole_depth", "torque", "spanner", "clearance_hole", "setting_depth", "nominal_embedment",
    "screw_in_depth", "min_thickness", "min_edge_distance", "min_spacing", "critical_edge_distance",
    "critical_spacing", "splitting_edge_distance", "splitting_spacing", "drill_diameter", "setting_data",
]  # fmt: skip
Line = tuple[str, Number]

_BY_SIZE = ("drill_diameter", "torque", "spanner", "clearance_hole")
_CARD: tuple[Ask, ...] = ("drill_diameter", "hole_depth", "torque", "spanner", "clearance_hole", "min_thickness")


class SettingInputs(ProductInputs):
    ask: Annotated[
        tuple[Ask, ...],
        Choice(
            "Figures wanted; none to check the distances and thickness given",
            concepts={"nominal_embedment": "stated_nominal_depth"},
        ),
    ] = ()
    overhead: Annotated[bool, Choice("Drilled upwards", quiet=True)] = False
    redundant: Annotated[bool, Choice("HKD in a redundant fixing", quiet=True)] = False
    thickness: Annotated[float | None, Quantity("mm", "Of the concrete", (60, 590), improves="up")] = None
    edge_distance: Annotated[
        float | None, Quantity("mm", "To the nearest edge", (30, 290), then="side_edge_distance", improves="up")
    ] = None
    side_edge_distance: Annotated[float | None, Quantity("mm", "To a second edge", (30, 290))] = None
    spacing: Annotated[
        float | None, Quantity("mm", "To the nearest anchor", (30, 400), then="row_spacing", improves="up")
    ] = None
    row_spacing: Annotated[float | None, Quantity("mm", "In the other direction", (30, 400))] = None
    anchor_count: Annotated[int | None, Quantity("pcs", "Anchors; it changes no figure", (1, 500))] = None

    @property
    def edges(self) -> list[float]:
        return [edge for edge in (self.edge_distance, self.side_edge_distance) if edge is not None]

    @property
    def spacings(self) -> list[float]:
        return [spacing for spacing in (self.spacing, self.row_spacing) if spacing is not None]

    @property
    def measured(self) -> set[str]:
        minima = {"min_thickness": self.thickness, "min_edge_distance": self.edges, "min_spacing": self.spacings}
        return {name for name, value in minima.items() if value}

    @property
    def judged(self) -> set[str]:
        """The minima to be judged, not merely told: all that are measured, unless something else is asked."""
        return self.measured if not self.ask or not self.measured.isdisjoint(self.ask) else set()


@tool(
    about=FAMILIES,
    scope=SCOPE,
    topic=("room_to_set",),
    declines=("masonry", "hollow_core", "lightweight", *UNLISTED_VARIANTS),
)
def hilti_mechanical_setting(inputs: SettingInputs, sheet: Sheet) -> None:
    """Setting data of Hilti HDA, HSL, HST4, HSA, HKD and HUS4, and whether an edge distance, spacing, thickness, bit,
    hole or torque is right. No loads."""
    product = product_of(inputs, sheet)
    if inputs.judged and not inputs.redundant:
        screen_cracks(product, inputs)
    screen_coring(product, inputs)
    model = model_of(product, inputs.size, sheet)
    screen_drilling(model, inputs)
    anchor = anchor_of(model, inputs, sheet) or deepest_in_hole(model, inputs, sheet)
    if anchor and anchor.family == "hst4":
        warn_if_shallow(anchor, sheet)
    elif anchor:
        warn_if_rod_only(anchor, sheet, redundant=inputs.redundant)
    if inputs.judged:
        anchor = anchor or default_anchor(model, model.depths(), sheet)
        _judge(anchor, inputs, sheet)
    elif inputs.measured and all(ask in _BY_SIZE or ask == "hole_depth" for ask in inputs.ask):
        _judge_in_passing(anchor, inputs, sheet)
    told = set(inputs.judged)
    for done in as_done(anchor or model.at(model.depths()[0]), inputs, sheet):
        done.judge(sheet)
        told.add(done.name)
    whole_card = "setting_data" in inputs.ask or not (inputs.ask or told)
    asked = [ask for ask in inputs.ask if ask != "setting_data" and ask not in told]
    for ask in dict.fromkeys([*asked, *(_CARD if whole_card else ())]):
        if ask in _BY_SIZE:
            _tell_by_size(model, ask, sheet, alone=asked == [ask] and not whole_card)
        else:
            _tell_by_depth(model, anchor, ask, inputs, sheet)


def _judge_in_passing(anchor: Anchor | None, inputs: SettingInputs, sheet: Sheet) -> None:
    """Whoever asks for the bit should hear that the slab is too thin, but is not refused for want of a minimum."""
    if anchor and not refusal_of(partial(_judge, anchor, inputs), sheet):
        _judge(anchor, inputs, sheet)
    else:
        sheet.ignore("thickness", "edge_distance", "side_edge_distance", "spacing", "row_spacing")


def _judge(anchor: Anchor, inputs: SettingInputs, sheet: Sheet) -> None:
    limits = []
    if inputs.thickness is not None:
        limits.append(_thickness_limit(anchor, inputs, inputs.thickness, sheet))
    minima = _minima(anchor, inputs, sheet) if inputs.edges or inputs.spacings else None
    if minima:
        limits += distance_limits(minima, inputs.edges, inputs.spacings, sheet)
    judge(limits, sheet)
    if minima and inputs.spacings and (edge := minima.edge_for(min(inputs.spacings), sheet)) > minima.edge:
        sheet.report("edge_for_spacing", edge, "mm")
    if minima and not inputs.spacings and (spacing := minima.spacing_for(min(inputs.edges), sheet)) > minima.spacing:
        sheet.report("spacing_for_edge", spacing, "mm")
    if minima and sheet.passes:
        sheet.say("mechanical.allowed_not_full")


def _thickness_limit(anchor: Anchor, inputs: SettingInputs, thickness: float, sheet: Sheet) -> Limit:
    if inputs.redundant and anchor.family == "hkd":
        return redundant_thickness(anchor, thickness, sheet)
    return thickness_limit(anchor, inputs, thickness, sheet)


def _minima(anchor: Anchor, inputs: SettingInputs, sheet: Sheet) -> Minima:
    if inputs.redundant and anchor.family == "hkd":
        return redundant_minima(anchor, inputs, inputs.thickness, sheet)
    return minima_of(anchor, inputs, inputs.thickness, sheet)


def _tell_by_size(model: Model, ask: str, sheet: Sheet, *, alone: bool) -> None:
    if ask == "torque" and (model.family == "hus4" or model.product == "hsl4_b"):
        key, cite = (
            ("mechanical.screw_no_torque", "hilti-tw/hus4-driving")
            if model.family == "hus4"
            else ("mechanical.cap_no_torque", "hilti-tw/hsl4-torque-cap")
        )
        return _unprinted(Refusal(key, cite=cite), sheet, alone)
    if ask == "spanner" and model.family in ("hst4", "hkd"):
        return _unprinted(Refusal("mechanical.no_spanner", cite=model.entry("setting")), sheet, alone)
    if ask == "drill_diameter" and model.family == "hda":
        sheet.quote("hilti-tw/hda-tools")
    by_head = {"hus4_c": ["torx_bit"], "hus4_a": ["stud_spanner", "spanner"], "hus4_af": ["stud_spanner", "spanner"]}
    for column in by_head.get(model.product, [ask]) if ask == "spanner" else [ask]:
        cell = sheet.cell(model.entry("setting"), column, **model.keys("setting"))
        is_hex_key = column == "spanner" and model.product in ("hsl4_sk", "hsl3_skr")
        sheet.report("hex_key" if is_hex_key else column, cell.value, cell.unit)
    return None


def _unprinted(refusal: Refusal, sheet: Sheet, alone: bool) -> None:
    """A figure that the manual lacks ends the answer only if nothing else was asked."""
    if alone:
        raise refusal
    sheet.warn(refusal.note.key)


def _tell_by_depth(model: Model, anchor: Anchor | None, ask: str, inputs: SettingInputs, sheet: Sheet) -> None:
    """At the stated depth, or else at each listed one, unless they all agree."""
    length = inputs.bolt_length or math.inf
    anchors = [anchor] if anchor else [model.at(depth) for depth in model.depths() if depth < length]
    if not anchors:
        raise too_short(model, length)
    anchors = workable(anchors, lambda each, trial: list(_lines(each, ask, inputs, trial)), sheet)
    told = {each: list(_lines(each, ask, inputs, sheet)) for each in anchors}
    figures = {tuple(float(value) for _, value in lines) for lines in told.values()}
    the_same = anchor is not None or (len(figures) == 1 and len(anchors) == len(model.depths()))
    for each in anchors[:1] if the_same else anchors:
        labelled = not the_same and told[each][0][0] != depth_field(model)
        row: list[Setting] = [sheet.slots[depth_field(model)].setting(each.embedment)] if labelled else []
        for name, value in told[each]:
            sheet.report(name, value, "mm", *row)


def _lines(anchor: Anchor, ask: str, inputs: SettingInputs, sheet: Sheet) -> Iterator[Line]:
    match ask:
        case "hole_depth":
            hole = "cleaned" if inputs.overhead and anchor.family == "hus4" else hole_of(anchor, inputs, sheet)
            yield ask, hole_depth(anchor, hole, sheet)
        case "screw_in_depth" if anchor.family == "hkd":
            yield from ((end, anchor.read(sheet, "l_s", "depths", end)) for end in ("min_screw_in", "max_screw_in"))
        case "setting_depth" | "screw_in_depth":
            sheet.cite(anchor.entry("depths"))
            yield depth_field(anchor), anchor.embedment
        case "nominal_embedment":
            yield ask, _nominal_depth(anchor, sheet)
        case "min_thickness":
            yield from _thicknesses(anchor, inputs, sheet)
        case "min_edge_distance" | "min_spacing":
            yield from _least_distances(anchor, ask, inputs, sheet)
        case _:
            yield from _critical_distances(anchor, ask, inputs, sheet)


def _nominal_depth(anchor: Anchor, sheet: Sheet) -> Number:
    if anchor.family in ("hst4", "hsa"):
        return at_real_depth(anchor, "h_nom", anchor.read(sheet, "h_nom", "depths", "nominal_embedment"), sheet)
    if anchor.family not in ("hus4", "hkd"):
        raise Refusal("mechanical.no_nominal_depth", cite=anchor.entry("depths"))
    sheet.cite(anchor.entry("depths"))
    return anchor.embedment


def _thicknesses(anchor: Anchor, inputs: SettingInputs, sheet: Sheet) -> Iterator[Line]:
    if inputs.redundant and anchor.family == "hkd":
        yield "min_thickness", anchor.read(sheet, "h_min", "redundant-thickness", "min_thickness")
        if anchor.size <= 10:
            for column in ("thin_slab", "thin_slab_edge_distance", "thin_slab_spacing"):
                yield column, anchor.read(sheet, "min", "redundant-thickness", column)
        return
    yield "min_thickness", needed_thickness(anchor, inputs, sheet)
    if anchor.family == "hsl4":
        yield "condition_a_thickness", anchor.read(sheet, "h_min,A", "minima", "min_thickness", condition="A")
    if anchor.family == "hst4":
        sheet.erratum("hilti-tw/hst4-shifted-labels")


def _least_distances(anchor: Anchor, ask: str, inputs: SettingInputs, sheet: Sheet) -> Iterator[Line]:
    limits = [] if inputs.thickness is None else [_thickness_limit(anchor, inputs, inputs.thickness, sheet)]
    minima = _minima(anchor, inputs, sheet)
    for limit in (*limits, *distance_limits(minima, inputs.edges, inputs.spacings, sheet)):
        if not limit.is_met:
            raise limit.refusal()
    paired = minima.spacing_at_edge > minima.spacing
    if ask == "min_edge_distance":
        yield ask, minima.edge_for(min(inputs.spacings, default=None), sheet)
        yield from [("spacing_at_min_edge", minima.spacing_at_edge)] if paired and not inputs.spacings else ()
    else:
        yield ask, minima.spacing_for(min(inputs.edges, default=None), sheet)
        yield from [("edge_at_min_spacing", minima.edge_at_spacing)] if paired and not inputs.edges else ()


def _critical_distances(anchor: Anchor, ask: str, inputs: SettingInputs, sheet: Sheet) -> Iterator[tuple[str, Expr]]:
    measure: Measure = "spacing" if ask.endswith("spacing") else "edge_distance"
    if anchor.family == "hda":
        raise Refusal("mechanical.hda_no_distances", cite=anchor.entry("setting"))
    if anchor.family in HSL:
        if measure == "spacing":
            yield "critical_spacing", cone_distance(anchor, measure, sheet)
        else:
            yield "aci_critical_edge", aci_critical_edge(anchor, inputs, inputs.thickness, sheet)
        return
    if anchor.family == "hus4":
        sheet.presume("mechanical.screw_depth")
    if ask.startswith("critical"):
        yield f"critical_{measure}", cone_distance(anchor, measure, sheet)
    if ask.startswith("splitting") or not inputs.cracked:
        yield f"splitting_{measure}", splitting_distance(anchor, measure, sheet)
