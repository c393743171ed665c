"""The least edge distance and spacing at which an anchor may be set, and those at which it has its full strength."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from knowledge.records import Scalar
from tools.anchors.hilti_mechanical.catalogue import HSL, Anchor
from tools.anchors.hilti_mechanical.holes import min_thickness, needed_thickness
from tools.anchors.hilti_mechanical.inputs import ProductInputs
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, greatest, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

CONE = "hilti-tw/mechanical-critical-distances"

Measure = Literal["edge_distance", "spacing"]


@dataclass(frozen=True)
class Minima:
    """The least edge distance with the spacing that it needs, and the least spacing with the edge that it needs."""

    edge: Expr
    spacing_at_edge: Expr
    spacing: Expr
    edge_at_spacing: Expr
    cite: str
    interpolated: bool = False

    def spacing_for(self, edge: float | None, sheet: Sheet) -> Expr:
        if edge is None or edge >= self.edge_at_spacing.value or edge < self.edge.value:
            return self.spacing
        if not self.interpolated:
            return self.spacing_at_edge
        slope = (self.spacing_at_edge - self.spacing) / (self.edge - self.edge_at_spacing)
        line = self.spacing + slope * (symbol("c", edge) - self.edge_at_spacing)
        return sheet.step("s_min", line, unit="mm", cite=self.cite)

    def edge_for(self, spacing: float | None, sheet: Sheet) -> Expr:
        if spacing is None or spacing >= self.spacing_at_edge.value or spacing < self.spacing.value:
            return self.edge
        if not self.interpolated:
            return self.edge_at_spacing
        slope = (self.edge - self.edge_at_spacing) / (self.spacing_at_edge - self.spacing)
        line = self.edge_at_spacing + slope * (symbol("s", spacing) - self.spacing)
        return sheet.step("c_min", line, unit="mm", cite=self.cite)


class Limit(NamedTuple):
    """A measurement beside the least that the manual allows."""

    name: str
    actual: float
    required: Expr
    cite: str

    @property
    def is_met(self) -> bool:
        return self.actual >= round(self.required.value, 6)

    def refusal(self) -> Refusal:
        required, actual = Amount(value=self.required.value, unit="mm"), Amount(value=self.actual, unit="mm")
        what = Term(concept=self.name)
        return Refusal("mechanical.below_minimum", cite=self.cite, what=what, required=required, actual=actual)


def judge(limits: Sequence[Limit], sheet: Sheet) -> None:
    """Check and report the limits, the tightest first."""
    shares = []
    for limit in sorted(limits, key=lambda limit: limit.actual / limit.required.value):
        sheet.report(limit.name, limit.required, "mm")
        shares.append(sheet.check(limit.name, limit.required / symbol("actual", limit.actual), cite=limit.cite))
    sheet.report("utilisation", shares[0])


def thickness_limit(anchor: Anchor, inputs: ProductInputs, thickness: float, sheet: Sheet) -> Limit:
    table = "minima" if anchor.family in ("hst4", *HSL) else "depths"
    limit = Limit("min_thickness", thickness, needed_thickness(anchor, inputs, sheet), anchor.entry(table))
    cleaning_may_help = not limit.is_met and anchor.family == "hst4" and not inputs.cored
    if cleaning_may_help and (cleaned := min_thickness(anchor, "cleaned", sheet)) <= thickness:
        sheet.say("mechanical.clean_the_hole", thickness=Amount(value=cleaned.value, unit="mm"))
    if not limit.is_met and anchor.family == "hkd" and anchor.size <= 10:
        sheet.say("mechanical.thinner_if_redundant")
    return limit


def is_cracked(product: str, inputs: ProductInputs, sheet: Sheet) -> bool:
    """Cracked unless said otherwise, for the anchors that are approved for it."""
    approved = not product.startswith(("hsa", "hkd"))
    return sheet.assume("cracked", approved) if inputs.cracked is None else inputs.cracked


def hsl_condition(anchor: Anchor, inputs: ProductInputs, thickness: float | None, sheet: Sheet) -> str:
    """HSL4 may stand closer in thick concrete (A) than in thin (B). HSL-3-R has one condition, which serves as both."""
    if anchor.family != "hsl4":
        return "B"
    thick = anchor.read(sheet, "h_min,A", "minima", "min_thickness", condition="A")
    if thickness is not None:
        return "A" if thick <= thickness and inputs.hsl_condition != "B" else "B"
    condition = inputs.hsl_condition or "B"
    sheet.presume(f"mechanical.condition_{condition.lower()}", thickness=Amount(value=thick.value, unit="mm"))
    return condition


def minima_of(anchor: Anchor, inputs: ProductInputs, thickness: float | None, sheet: Sheet) -> Minima:
    if anchor.family == "hda":
        raise Refusal("mechanical.hda_no_distances", cite=anchor.entry("setting"))
    if anchor.family in ("hsa", "hus4"):
        edge = anchor.read(sheet, "c_min", "depths", "min_edge_distance")
        spacing = anchor.read(sheet, "s_min", "depths", "min_spacing")
        return Minima(edge, spacing, spacing, edge, anchor.entry("depths"))
    # For HST4 the cleaned column is the stricter, since it allows thinner concrete.
    keys: dict[str, Scalar] = {
        "condition": hsl_condition(anchor, inputs, thickness, sheet),
        "dusty": bool(inputs.dusty),
    }
    if anchor.family == "hst4":
        keys["cracked"] = is_cracked(anchor.product, inputs, sheet)

    def read(name: str, column: str) -> Expr:
        return anchor.read(sheet, name, "minima", column, **keys)

    return Minima(
        read("c_min,1", "min_edge_distance"),
        read("s_min,1", "spacing_at_min_edge"),
        read("s_min,2", "min_spacing"),
        read("c_min,2", "edge_at_min_spacing"),
        anchor.entry("minima"),
        interpolated=anchor.family in HSL,
    )


def distance_limits(minima: Minima, edges: Sequence[float], spacings: Sequence[float], sheet: Sheet) -> list[Limit]:
    edge = min(edges, default=None)
    limits = [] if edge is None else [Limit("min_edge_distance", edge, minima.edge, minima.cite)]
    if spacings:
        limits.append(Limit("min_spacing", min(spacings), minima.spacing_for(edge, sheet), minima.cite))
    return limits


def cone_distance(anchor: Anchor, measure: Measure, sheet: Sheet) -> Expr:
    """c_cr,N or s_cr,N: as printed on a row, else from the real depth."""
    name, depths = ("c_cr,N", "edge_depths") if measure == "edge_distance" else ("s_cr,N", "spacing_depths")
    printed = anchor.family in ("hst4", "hsa", "hkd")
    on_row = [anchor.read(sheet, name, "critical", f"critical_{measure}")] if printed else []
    if on_row and anchor.embedment == anchor.row():
        return on_row[0]
    by_depth = sheet.figure("k_cr", CONE, depths) * anchor.effective_depth(sheet)
    return sheet.step(name, greatest(*on_row, by_depth), unit="mm", cite=CONE)


def splitting_distance(anchor: Anchor, measure: Measure, sheet: Sheet) -> Expr:
    """c_cr,sp or s_cr,sp of an ETA anchor. It does not grow steadily with depth, so between rows the larger holds."""
    name = "c_cr,sp" if measure == "edge_distance" else "s_cr,sp"
    if anchor.family == "hus4":
        edge = anchor.read(sheet, "k_sp", "depths", "splitting_depths") * anchor.effective_depth(
            sheet, max(anchor.deeper_row(), anchor.embedment)
        )
        return sheet.step(
            name, edge if measure == "edge_distance" else 2 * edge, unit="mm", cite=anchor.entry("depths")
        )
    rows = dict.fromkeys((anchor.row(), anchor.deeper_row()))
    return max((anchor.read(sheet, name, "critical", f"splitting_{measure}", embedment=row) for row in rows), key=float)


def aci_critical_edge(anchor: Anchor, inputs: ProductInputs, thickness: float | None, sheet: Sheet) -> Expr:
    condition = hsl_condition(anchor, inputs, thickness, sheet)
    return anchor.read(sheet, "c_ac", "minima", "splitting_edge_distance", condition=condition)
