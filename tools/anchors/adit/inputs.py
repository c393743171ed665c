"""What the Adit HI check takes."""

from dataclasses import replace
from typing import Annotated, Literal, get_args

from tools.anchors.inputs import THICKNESS, THREAD
from tools.anchors.member import MemberInputs
from tools.core.fields import Choice, Quantity

Variant = Literal["adit_hi_ca", "adit_hi_to", "adit_hi_ci", "adit_hi_ar", "adit_hi_ga"]

OwnTerm = Literal[
    "steel_tension", "steel_shear", "basic_pull_out", "basic_cone", "basic_edge", "concrete_factor",
    "shear_concrete_factor", "spacing_factor", "edge_factor", "angle_factor", "row_factor", "pry_out_factor",
    "fixture_thickness",
]  # fmt: skip
Ask = Literal[
    "resistance", "tension_resistance", "shear_resistance", "smallest_size", "pull_out_failure", "cone_failure",
    "pry_out", "edge_failure", OwnTerm,
]  # fmt: skip

TERMS = {term: f"adit_{term}" for term in get_args(OwnTerm)}
"""The concept of each ask that is the sheet's own term."""

_USUAL_LOADS = (0.45, 90)


class AditInputs(MemberInputs):
    product: Annotated[Variant | None, Choice("ca, to: zinc plated; ci: stainless; ar: eye; ga: hook")] = None
    size: Annotated[Literal[6, 8, 10, 12, 16] | None, THREAD] = None
    tension: Annotated[
        float | None, Quantity("kN", "Tension load", _USUAL_LOADS, limits=(0, 1e5), concept="adit_tension")
    ] = None
    shear: Annotated[float | None, Quantity("kN", "Shear load", _USUAL_LOADS, limits=(0, 1e5))] = None
    # On this sheet fck is the cube strength.
    concrete_cube: Annotated[
        float | None,
        Quantity("MPa", "Cube strength: 30 for C25/30, B30", (10, 105), one_of="concrete", concept="adit_concrete"),
    ] = None
    thickness: Annotated[float | None, replace(THICKNESS, concept="adit_thickness")] = None
    basis: Annotated[
        Literal["design", "allowable", "ultimate", "characteristic"],
        Choice("Of the loads, or else of the figure wanted; allowable means service", quiet=True),
    ] = "design"
    hung_weight: Annotated[bool, Choice("The load is an object's weight, so a service load", quiet=True)] = False
    cracked: Annotated[bool, Choice("Cracked concrete")] = False
    edges_all_round: Annotated[bool, Choice("The edges repeat on all four sides", quiet=True)] = False
    embedment: Annotated[float | None, Quantity("mm", "Embedment, if stated", (20, 160))] = None
    shield_diameter: Annotated[float | None, Quantity("mm", "Drill or sleeve diameter", (8, 30))] = None
    hole_depth: Annotated[float | None, Quantity("mm", "Drilled depth", (35, 200), improves="up")] = None
    clearance_hole: Annotated[
        float | None, Quantity("mm", "Hole in the fixture", (6, 35), concept="adit_fixture_hole")
    ] = None
    oversize_holes: Annotated[bool, Choice("The fixture's holes are oversize or slotted", quiet=True)] = False
    gap_filled: Annotated[bool, Choice("The gaps in those holes are filled", concept="filled_holes", quiet=True)] = (
        False
    )
    ask: Annotated[tuple[Ask, ...], Choice("Results wanted; omit to check loads or distances", concepts=TERMS)] = ()
