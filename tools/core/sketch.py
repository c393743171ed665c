"""The geometry behind a calculation, for whoever draws it to scale. Lengths are in mm."""

from typing import Annotated, Literal

from pydantic import Field

from knowledge.records import Record

Point = tuple[float, float]


class AnchorSketch(Record):
    """A plan: x runs along the nearest edge, y away from it, and the first anchor is at the origin."""

    kind: Literal["anchors"] = "anchors"
    anchors: tuple[Point, ...]
    diameter: float
    embedment: float
    cone_radius: float
    edge_distance: float | None = None
    side_edge_distance: float | None = None
    opposite_edge_distance: float | None = None
    thickness: float | None = None
    tension_kn: float | None = None
    shear_kn: float | None = None
    shear_angle: float = 0


class RafterSketch(Record):
    kind: Literal["rafter"] = "rafter"
    span: float
    pitch_deg: float
    width: float
    depth: float
    load_kn_per_m: float


class TrussMember(Record):
    start: str
    end: str
    force_kgf: float
    """Tension is positive."""


class TrussSketch(Record):
    kind: Literal["truss"] = "truss"
    joints: dict[str, Point]
    members: tuple[TrussMember, ...]
    supports: tuple[str, str]


class SectionSketch(Record):
    kind: Literal["section"] = "section"
    name: str
    height: float
    width: float
    web: float
    flange: float
    radius: float


class BoltSketch(Record):
    """A plate with its corner at the origin and the load along x."""

    kind: Literal["bolts"] = "bolts"
    holes: tuple[Point, ...]
    hole_diameter: float
    length: float
    width: float


Sketch = Annotated[AnchorSketch | RafterSketch | TrussSketch | SectionSketch | BoltSketch, Field(discriminator="kind")]
