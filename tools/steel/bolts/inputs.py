"""What is said about bolts, their holes and their places in a plate."""

from dataclasses import replace
from typing import Annotated, Literal

from tools.core.fields import Choice, Inputs, Quantity
from tools.steel.holes import BOLT_SIZE, BoltSize, HoleDiameter
from tools.steel.inputs import BEYOND_THE_CARDS, NOT_INTO_STEEL, CheckInputs, Load, Shear, Thickness, force, millimetres

BEYOND_BOLTS = (*BEYOND_THE_CARDS, *NOT_INTO_STEEL, "prying", "damaged_bolt", "torque", "single_leg")

BoltCount = Annotated[int | None, Quantity("pcs", "Bolts", (1, 40), limits=(1, 200), improves="up")]
HoleType = Annotated[
    Literal["normal_hole", "oversize_hole", "short_slot", "long_slot", "slot"] | None, Choice("Default normal")
]


class Distances(Inputs):
    """From the centres of the holes."""

    end_distance: Annotated[
        float | None, millimetres("e1, along the load", (12, 250), then="edge_distance", improves="up")
    ] = None
    edge_distance: Annotated[
        float | None,
        millimetres("e2, across the load", (12, 250), concept="bolt_edge_distance", then="end_distance", improves="up"),
    ] = None
    bolt_pitch: Annotated[
        float | None, millimetres("p1, along the load", (20, 400), then="bolt_gauge", improves="up")
    ] = None
    bolt_gauge: Annotated[float | None, millimetres("p2, across the load", (20, 400), improves="up")] = None

    @property
    def any_stated(self) -> bool:
        return bool(self.end_distance or self.edge_distance or self.bolt_pitch or self.bolt_gauge)


class BoltGroup(CheckInputs):
    """Equal bolts that share a concentric load."""

    size: Annotated[BoltSize | None, replace(BOLT_SIZE, improves="up")] = None
    bolt_class: Annotated[
        Literal["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"] | None,
        Choice("Bolt class", concept="steel_bolt_class"),
    ] = None
    bolt_count: BoltCount = None
    shear: Shear = None
    tension: Annotated[float | None, force("Design tension")] = None
    load: Load = None
    load_on: Annotated[
        Literal["whole_group", "per_bolt"], Choice("Whether loads are the group's or each bolt's", quiet=True)
    ] = "whole_group"
    planes: Annotated[
        int | None, Quantity("pcs", "Shear planes or friction surfaces", (1, 2), limits=(1, 6), concept="shear_planes")
    ] = None
    countersunk: Annotated[bool, Choice("Countersunk head", quiet=True)] = False
    hole_diameter: HoleDiameter = None
    hole_type: HoleType = None
    slot_direction: Annotated[Literal["across_load", "along_load"] | None, Choice("A slot's long axis")] = None


Wanted = Literal[
    "bolt_shear_resistance", "bolt_tension_resistance", "bearing_resistance", "bearing_factors", "punching_resistance",
    "bolts_needed", "smallest_bolt", "resistance",
]  # fmt: skip


class SteelBolt(Distances, BoltGroup):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    action: Annotated[
        Literal["shear", "tension"] | None,
        Choice("What `load` is", concept="load_kind", concepts={"shear": "as_shear", "tension": "as_tension"}),
    ] = None
    sheared_part: Annotated[Literal["bolt_threads", "bolt_shank"] | None, Choice("In the shear plane")] = None
    thickness: Thickness = None
    inner_bolt: Annotated[bool, Choice("Not next to the plate's end", quiet=True)] = False
    packing: Annotated[float | None, millimetres("Packing or shims", (1, 60), asked_if=("packing",))] = None
    joint_length: Annotated[
        float | None, millimetres("Between the end bolts", (100, 3000), asked_if=("long_joint",))
    ] = None
    countersink_depth: Annotated[float | None, millimetres("For bearing", (2, 25))] = None
    head_diameter: Annotated[float | None, millimetres("dm, if given", (15, 70))] = None
    k1: Annotated[float | None, Quantity("", "If given", (1, 2.5), limits=(0.1, 2.5), concept="bearing_k1")] = None
    alpha_b: Annotated[float | None, Quantity("", "If given", (0.3, 1), limits=(0.1, 1), concept="bearing_alpha")] = (
        None
    )

    def asks_any(self, results: tuple[str, ...]) -> bool:
        return any(ask in results for ask in self.ask)
