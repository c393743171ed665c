"""Where an adhesive anchor may be set: its depth, the member's thickness, edges and neighbours."""

from typing import NamedTuple

from tools.anchors.hilti_adhesive.system import System
from tools.anchors.workmanship import AsDone
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, greatest, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

NEAR_EDGE = "hilti-tw/reduced-edge-distance"


class Limit(NamedTuple):
    """A distance against the least, or the most, that the manual allows."""

    name: str
    actual: float
    limit: Expr
    cite: str

    @property
    def ratio(self) -> Expr:
        actual = symbol("a", self.actual)
        return actual / self.limit if self.name.startswith("max_") else self.limit / actual

    @property
    def broken(self) -> bool:
        return self.ratio > 1

    def judge(self, sheet: Sheet) -> None:
        sheet.check(self.name, self.ratio, cite=self.cite)
        sheet.report(self.name, self.limit, "mm")

    def refusal(self) -> Refusal:
        actual, limit = (Amount(value=float(length), unit="mm") for length in (self.actual, self.limit))
        return Refusal(
            "adhesive.beyond_limit", cite=self.cite, what=Term(concept=self.name), limit=limit, actual=actual
        )


def bit_as_used(system: System, bit: float, sheet: Sheet) -> AsDone:
    return AsDone("drill_diameter", bit, system.read(sheet, "d_0", "drill_diameter"), "mm", system.installation)


def depth_range(system: System, sheet: Sheet) -> tuple[Expr, Expr]:
    """A capsule and an insert have one depth only."""
    if system.prints("min_embedment"):
        return system.read(sheet, "h_ef,min", "min_embedment"), system.read(sheet, "h_ef,max", "max_embedment")
    depth = system.table_depth(sheet)
    return depth, depth


def depth_limits(system: System, depth: float, sheet: Sheet) -> list[Limit]:
    least, most = depth_range(system, sheet)
    return [
        Limit("min_embedment", depth, least, system.installation),
        Limit("max_embedment", depth, most, system.installation),
    ]


def cover(system: System, sheet: Sheet) -> Expr:
    """The concrete needed behind a rod. The print does not show where its two rules part, so the larger holds."""
    return greatest(system.read(sheet, "Δh", "cover"), 2 * system.read(sheet, "d_0", "drill_diameter"))


def least_thickness(system: System, depth: float | None, sheet: Sheet) -> Expr:
    if not system.prints("cover"):
        return system.read(sheet, "h_min", "min_thickness")
    depth = depth or sheet.assume("embedment", system.table_depth(sheet).value)
    return sheet.step("h_min", symbol("h_ef", depth) + cover(system, sheet), unit="mm", cite=system.installation)


def has_edge_relief(system: System) -> bool:
    """Whether the rod may stand nearer an edge than its minimum, at a lower torque."""
    return system.fastener == "rod" and system.product != "hvu2"


def torque_share(system: System, edge: float, spacing: float | None, sheet: Sheet) -> Expr | None:
    """The part of the torque with which a rod may stand inside its minimum edge distance, if it may."""
    if (
        not has_edge_relief(system)
        or edge >= sheet.cell(system.installation, "min_edge_distance", size=system.size).value
    ):
        return None
    if edge < sheet.figure("c_red", NEAR_EDGE, "reduced_edge_distance").value:
        return None
    if spacing is None or spacing > sheet.figure("s_w", NEAR_EDGE, "wide_spacing").value:
        return sheet.figure("k_T", NEAR_EDGE, "torque_share_wide")
    if spacing > sheet.figure("k_s", NEAR_EDGE, "spacing_in_diameters").value * system.size:
        return sheet.figure("k_T", NEAR_EDGE, "torque_share_close")
    return None


def reduced_torque(torque: Expr, share: Expr, sheet: Sheet) -> Expr:
    return sheet.step("T_red", share * torque, unit="Nm", cite=NEAR_EDGE)


def distance_limits(
    system: System,
    sheet: Sheet,
    *,
    edge: float | None,
    spacing: float | None,
    thickness: float | None,
    depth: float | None,
) -> list[Limit]:
    """One limit for each distance that was given."""
    table, limits = system.installation, []
    if edge is not None:
        least = system.read(sheet, "c_min", "min_edge_distance")
        if torque_share(system, edge, spacing, sheet):
            limits.append(
                Limit(
                    "reduced_edge_distance", edge, sheet.figure("c_red", NEAR_EDGE, "reduced_edge_distance"), NEAR_EDGE
                )
            )
        else:
            limits.append(Limit("min_edge_distance", edge, least, table))
    if spacing is not None:
        limits.append(Limit("min_spacing", spacing, system.read(sheet, "s_min", "min_spacing"), table))
    if thickness is not None:
        limits.append(Limit("min_thickness", thickness, least_thickness(system, depth, sheet), table))
    return limits
