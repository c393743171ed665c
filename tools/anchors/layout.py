"""A rectangular group of anchors and the edges around it."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from tools.anchors.inputs import AnchorInputs
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.sketch import AnchorSketch

LARGEST_GROUP = 64
_LARGEST_USUAL_GROUP = 12


@dataclass(frozen=True)
class Layout:
    """Rows run along `edge`. A spacing is 0 where there is no neighbour, an edge None where it is far."""

    per_row: int = 1
    rows: int = 1
    spacing: float = 0
    row_spacing: float = 0
    edge: float | None = None
    side_edge: float | None = None
    opposite_edge: float | None = None
    far_side_edge: float | None = None
    """The edge opposite `side_edge`."""

    @property
    def count(self) -> int:
        return self.per_row * self.rows

    @property
    def edges(self) -> list[float]:
        around = (self.edge, self.side_edge, self.opposite_edge, self.far_side_edge)
        return [edge for edge in around if edge is not None]

    @property
    def side_edges(self) -> list[float]:
        return [edge for edge in (self.side_edge, self.far_side_edge) if edge is not None]

    @property
    def spacings(self) -> list[float]:
        return [spacing for spacing in (self.spacing, self.row_spacing) if spacing]

    def turned(self) -> "Layout":
        """The same anchors as the side edge sees them."""
        around = (self.side_edge, self.edge, self.far_side_edge, self.opposite_edge)
        return Layout(self.rows, self.per_row, self.row_spacing, self.spacing, *around)

    def flipped(self) -> "Layout":
        """The same anchors as the opposite edge sees them."""
        return replace(self, edge=self.opposite_edge, opposite_edge=self.edge)

    def faces(self, shear_angle: float | None) -> list["Face"]:
        """Every edge that the shear loads. With no direction known, it points straight at each in turn."""
        angle = shear_angle or 0
        # An angle does not say to which side the load leans, so it leans towards each side edge.
        across, behind = (0.0, 0.0) if shear_angle is None else (abs(90 - angle), 180 - angle)
        views = ((self, angle), (self.turned(), across), (self.flipped(), behind), (self.turned().flipped(), across))
        return [Face(view, view.edge, towards) for view, towards in views if view.edge is not None and towards < 180]

    def sketch(
        self, inputs: AnchorInputs, *, diameter: float, embedment: float, cone_radius: float | None = None
    ) -> AnchorSketch:
        return AnchorSketch(
            anchors=tuple(
                (x * self.spacing, y * self.row_spacing) for y in range(self.rows) for x in range(self.per_row)
            ),
            diameter=diameter,
            embedment=embedment,
            cone_radius=cone_radius or 1.5 * embedment,
            edge_distance=self.edge,
            side_edge_distance=self.side_edge,
            opposite_edge_distance=self.opposite_edge,
            thickness=inputs.thickness,
            tension_kn=inputs.tension,
            shear_kn=inputs.shear,
            shear_angle=inputs.stated_shear_angle or 0,
        )


class Face(NamedTuple):
    """One edge in a shear check: the layout as seen from it, its distance, and the load's angle to it."""

    layout: Layout
    edge: float
    angle: float


def pattern_of(inputs: AnchorInputs, sheet: Sheet) -> tuple[int, int]:
    """Anchors in a row, and rows."""
    count, per_row, rows = inputs.anchor_count, inputs.anchors_per_row, inputs.rows
    if _is_an_order(inputs, sheet):
        sheet.ignore("anchor_count")
        return 1, 1
    if count and count > LARGEST_GROUP:
        raise Refusal("group_too_large", cite="sitecalc/scope", limit=str(LARGEST_GROUP))
    if {count, per_row, rows} <= {None, 1}:  # One anchor, however it was said, may still have a neighbour.
        per_row = rows = None
    if per_row and rows:
        if count not in (None, per_row * rows):
            raise MissingInput("anchor_count")
        return per_row, rows
    if count and (side := per_row or rows):
        if count % side:
            raise MissingInput("anchors_per_row" if rows else "rows")
        return (side, count // side) if per_row else (count // side, side)
    if rows and rows > 1:
        raise MissingInput("anchor_count")
    count = count or per_row
    if count in (None, 1) and inputs.spacings:
        # One anchor with a neighbour is a pair, and with one in each direction a square.
        count = sheet.assume("anchor_count", 2 * len(inputs.spacings))
    count = count or 1
    if inputs.arrangement == "one_behind_other":
        return 1, count
    if count <= 3 or inputs.arrangement == "in_line" or per_row:
        return count, 1
    if count != 4:
        raise MissingInput("rows", [n for n in range(1, 4) if count % n == 0])
    sheet.presume("square_group")
    return 2, 2


def _is_an_order(inputs: AnchorInputs, sheet: Sheet) -> bool:
    """ "40 pieces", with nothing said of how they stand or what they share, are not one fixture."""
    arranged = inputs.spacings or inputs.rows or inputs.anchors_per_row or inputs.arrangement
    shared = sheet.stated("load_on") and inputs.load_on == "whole_group"
    return (inputs.anchor_count or 1) > _LARGEST_USUAL_GROUP and not arranged and not shared


def edges_of(inputs: AnchorInputs) -> tuple[float | None, float | None, float | None]:
    """The nearest edge, the side one and the opposite one. The last two are placed by the first."""
    if inputs.edges and inputs.edge_distance is None:
        raise MissingInput("edge_distance")
    return inputs.edge_distance, inputs.side_edge_distance, inputs.opposite_edge_distance


def layout_of(inputs: AnchorInputs, sheet: Sheet) -> Layout:
    """The layout that the inputs describe, asking for what it lacks and stating what it assumes."""
    per_row, rows = pattern_of(inputs, sheet)
    spacing = inputs.spacing or inputs.row_spacing or 0
    row_spacing = inputs.row_spacing or spacing
    if 1 in (per_row, rows):  # A single line has one spacing, so of two the closer counts.
        spacing = row_spacing = min(spacing, row_spacing)
    if per_row * rows > 1 and not spacing:
        raise MissingInput("spacing")
    edge, side_edge, opposite = edges_of(inputs)
    if edge is None:
        sheet.presume("far_from_edges" if per_row * rows > 1 else "single_far_from_edges")
    elif per_row > 1 and rows == 1 and not inputs.arrangement:
        sheet.presume("row_along_edge")
    return Layout(
        per_row, rows, spacing if per_row > 1 else 0, row_spacing if rows > 1 else 0, edge, side_edge, opposite
    )
