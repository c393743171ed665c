"""The inputs that every anchor check takes, under the same names."""

from typing import Annotated, Literal

from tools.core.fields import Choice, Inputs, Quantity

THREAD = Quantity("mm", "Thread or bar diameter", shown="M{}", improves="up")
"""Annotates a method's own `size`, a `Literal` of the sizes that it lists."""

THICKNESS = Quantity("mm", "Thickness of the concrete", (70, 990), asked_if=("thin",), improves="up", step=10)
Thickness = Annotated[float | None, THICKNESS]
EDGE = Quantity(
    "mm",
    "Distance to the nearest edge; omit if none is near",
    (30, 590),
    then="side_edge_distance",
    asked_if=("edge", "corner", "width"),
    improves="up",
)
EdgeDistance = Annotated[float | None, EDGE]
Spacing = Annotated[
    float | None,
    Quantity(
        "mm", "Spacing of anchors in a row", (30, 590), then="row_spacing", asked_if=("neighbour",), improves="up"
    ),
]


class AnchorInputs(Inputs):
    """Where the anchors sit and what they carry. A row runs along the nearest edge."""

    tension: Annotated[float | None, Quantity("kN", "Tension load", (0.2, 600), limits=(0, 1e5))] = None
    shear: Annotated[float | None, Quantity("kN", "Shear load", (0.2, 600), limits=(0, 1e5))] = None
    load_on: Annotated[
        Literal["whole_group", "per_anchor"], Choice("Whether loads are the group's or each anchor's", quiet=True)
    ] = "whole_group"
    concrete_cube: Annotated[
        float | None, Quantity("MPa", "Cube strength: 30 for C25/30, B30, Rck 30", (10, 105), one_of="concrete")
    ] = None
    concrete_cylinder: Annotated[
        float | None,
        Quantity("MPa", "Cylinder strength f'c", (8, 90), one_of="concrete", spoken_in=("kgf/cm2", "psi", "MPa")),
    ] = None
    edge_distance: EdgeDistance = None
    side_edge_distance: Annotated[
        float | None,
        Quantity(
            "mm", "Distance to the second edge, at a corner", (30, 590), asked_if=("corner", "from_the_second_edge")
        ),
    ] = None
    opposite_edge_distance: Annotated[
        float | None, Quantity("mm", "Distance to the far edge of a narrow member", (30, 590), asked_if=("narrow",))
    ] = None
    thickness: Thickness = None
    anchor_count: Annotated[
        int | None,
        Quantity("pcs", "Anchors on the fixture", (1, 12), limits=(1, 10_000), preferred=True, asked_if=("at_every",)),
    ] = None
    anchors_per_row: Annotated[int | None, Quantity("pcs", "Anchors in a row", (1, 6), limits=(1, 8), then="rows")] = (
        None
    )
    rows: Annotated[int | None, Quantity("pcs", "Rows of anchors", (1, 6), limits=(1, 8))] = None
    arrangement: Annotated[
        Literal["in_line", "one_behind_other"] | None, Choice("A single line: along the edge, or away from it")
    ] = None
    spacing: Spacing = None
    row_spacing: Annotated[float | None, Quantity("mm", "Spacing between rows; default: spacing", (30, 590))] = None
    shear_angle: Annotated[
        float | None,
        Quantity("deg", "Shear direction: 0 at the edge, 90 along it", (0, 180), limits=(0, 180), one_of="direction"),
    ] = None
    shear_direction: Annotated[
        Literal["towards_edge", "along_edge", "away_from_edge"] | None,
        Choice("Shear direction in words", one_of="direction"),
    ] = None

    @property
    def is_loaded(self) -> bool:
        return self.tension is not None or self.shear is not None

    @property
    def strengths(self) -> dict[str, float]:
        """The concrete's, by the kind of specimen."""
        stated = {"cube": self.concrete_cube, "cylinder": self.concrete_cylinder}
        return {kind: strength for kind, strength in stated.items() if strength is not None}

    @property
    def stated_count(self) -> int:
        return self.anchor_count or (self.anchors_per_row or 1) * (self.rows or 1)

    @property
    def edges(self) -> list[float]:
        around = (self.edge_distance, self.side_edge_distance, self.opposite_edge_distance)
        return [edge for edge in around if edge is not None]

    @property
    def spacings(self) -> list[float]:
        return [spacing for spacing in (self.spacing, self.row_spacing) if spacing is not None]

    @property
    def stated_shear_angle(self) -> float | None:
        """Degrees from straight at the nearest edge, however it was said."""
        if self.shear_direction is None:
            return self.shear_angle
        worded = {"towards_edge": 0, "along_edge": 90, "away_from_edge": 180}[self.shear_direction]
        if self.shear_angle is None:
            return worded
        # "60° towards the edge" is 60°. Against any other wording, the smaller angle is the safer.
        return min(self.shear_angle, worded) if worded else self.shear_angle
