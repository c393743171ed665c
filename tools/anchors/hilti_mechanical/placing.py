"""Where the anchors of a check stand, and whether they may."""

from collections.abc import Sequence

from tools.anchors.hilti_mechanical.catalogue import Anchor
from tools.anchors.hilti_mechanical.distances import (
    Limit,
    cone_distance,
    distance_limits,
    judge,
    minima_of,
    splitting_distance,
    thickness_limit,
)
from tools.anchors.hilti_mechanical.holes import min_thickness
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.scope import refusal_of
from tools.anchors.layout import Layout, edges_of, layout_of
from tools.core.sheet import Sheet

AMPLE = "sitecalc/hsa-ample-thickness"


def group_of(inputs: CheckInputs, sheet: Sheet) -> tuple[Layout, int]:
    """The layout, and the number of anchors. No spacing is asked for where it could change nothing."""
    # However far apart the rows are, the one at the edge takes all the shear.
    in_rows = (inputs.rows or 1) > 1 or inputs.arrangement == "one_behind_other"
    apart = inputs.far_apart and not (inputs.edges and in_rows)
    if inputs.spacings or not (apart or inputs.has_own_factors):
        layout = layout_of(inputs, sheet)
        return layout, layout.count
    if not inputs.edges and not inputs.has_own_factors:
        sheet.presume("far_from_edges")
    return Layout(1, 1, 0, 0, *edges_of(inputs)), inputs.stated_count


def broken_limits(anchor: Anchor, layout: Layout, inputs: CheckInputs, in_shear: bool, sheet: Sheet) -> list[Limit]:
    limits = []
    if inputs.thickness is not None and not _is_ample(anchor, inputs.thickness, sheet):
        limits.append(thickness_limit(anchor, inputs, inputs.thickness, sheet))
    if (layout.edges or layout.spacings) and _has_minima(anchor, layout, inputs, in_shear, sheet):
        minima = minima_of(anchor, inputs, inputs.thickness, sheet)
        limits += distance_limits(minima, layout.edges, layout.spacings, sheet)
    return [limit for limit in limits if not limit.is_met]


def _is_ample(anchor: Anchor, thickness: float, sheet: Sheet) -> bool:
    """Where HSA's h_min is lost, concrete well above any that it could be still lets the table stand."""
    lost = refusal_of(lambda trial: min_thickness(anchor, "cleaned", trial), sheet)
    if not lost or sheet.figure("k_h", AMPLE, "depths").value * anchor.deeper_row() > thickness:
        return False
    sheet.erratum(lost.cite)
    return True


def _has_minima(anchor: Anchor, layout: Layout, inputs: CheckInputs, in_shear: bool, sheet: Sheet) -> bool:
    """HDA prints none. Those that HSA has lost are not missed beyond its critical distances."""
    if anchor.family != "hsa" or (in_shear and layout.edges):
        return anchor.family != "hda"
    if not refusal_of(lambda trial: minima_of(anchor, inputs, None, trial), sheet):
        return True
    critical = max(distance(anchor, "edge_distance", sheet).value for distance in (cone_distance, splitting_distance))
    return any(edge < critical for edge in layout.edges) or any(s < 2 * critical for s in layout.spacings)


def end_at_limits(broken: Sequence[Limit], sheet: Sheet, *, as_verdict: bool) -> None:
    """An anchor that may not be set has no capacity: a check fails, and a question of capacity is refused."""
    if not as_verdict:
        raise broken[0].refusal()
    judge(broken, sheet)
