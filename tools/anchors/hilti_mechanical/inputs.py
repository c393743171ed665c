"""Which anchor, in what hole, under what load."""

from dataclasses import replace
from typing import Annotated, Literal

from tools.anchors.aci import AciInputs
from tools.anchors.inputs import THREAD
from tools.anchors.member import MemberInputs
from tools.anchors.workmanship import BitUsed, TorqueApplied
from tools.core.fields import Choice, Inputs, Quantity

Product = Literal[
    "hda", "hda_p", "hda_t",
    "hsl", "hsl4", "hsl4_b", "hsl4_g", "hsl4_sk",
    "hsl3r", "hsl3_gr", "hsl3_skr",
    "hst4", "hst4_r",
    "hsa", "hsa_bw", "hsa_r", "hsa_r2", "hsa_f",
    "hkd", "hkd_wol", "hkd_s", "hkd_e", "hkd_sr", "hkd_er",
    "hus4", "hus4_h", "hus4_hf", "hus4_c", "hus4_a", "hus4_af",
]  # fmt: skip
Result = Literal[
    "tension_resistance", "shear_resistance", "resistance", "smallest_size", "embedment_needed", "anchors_needed"
]
ListedDepth = Literal["shallowest_depth", "middle_depth", "deepest_depth"]
Code = Literal["aci", "eta"]
Basis = Annotated[Literal["design", "allowable", "recommended"], Choice("Of loads and results", quiet=True)]
FixingPoints = Annotated[int | None, Quantity("pcs", "Points of a redundant fixing", (1, 500), improves="up")]
RebarSpacing = Annotated[
    float | None,
    Quantity("mm", "Spacing of the reinforcement", (40, 390), asked_if=("dense_rebar",), only_if_named=True),
]
Grade = Annotated[
    Literal["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"] | None,
    Choice("Class of the bolt in an HKD", concept="bolt_class"),
]

_SERVICE_LOAD = Quantity("kN", "", (0.2, 600), limits=(0.001, 1e5), only_if_named=True)


class ProductInputs(Inputs):
    product: Annotated[Product | None, Choice("Anchor")] = None
    name_suffix: Annotated[str | None, Choice("Replaces the name's own: T for HDA-T")] = None
    finish: Annotated[Literal["zinc_plated", "hot_dip", "stainless"] | None, Choice("If not in the name")] = None
    head: Annotated[Literal["countersunk", "rod", "through_set"] | None, Choice("If not in the name")] = None
    size: Annotated[Literal[6, 8, 10, 12, 14, 16, 20, 24] | None, replace(THREAD, then="bolt_length")] = None
    embedment: Annotated[
        float | None, Quantity("mm", "hef; for HUS4, hnom", (24, 235), one_of="depth", improves="up")
    ] = None
    nominal_embedment: Annotated[
        float | None,
        Quantity(
            "mm", "hnom", (24, 235), concept="stated_nominal_depth", one_of="depth", improves="up", only_if_named=True
        ),
    ] = None
    listed_depth: Annotated[ListedDepth | None, Choice("One of the size's printed depths", one_of="depth")] = None
    bolt_length: Annotated[float | None, Quantity("mm", "The 40 of M10x40", (24, 400), only_if_named=True)] = None
    fixture_thickness: Annotated[
        float | None, Quantity("mm", "With a HUS4's length, gives hnom", (1, 60), only_if_named=True)
    ] = None
    hsl_condition: Annotated[Literal["A", "B"] | None, Choice("HSL4, where the thickness is not given")] = None
    cracked: Annotated[bool | None, Choice("Cracked concrete")] = None
    dusty: Annotated[bool | None, Choice("Hole not cleaned")] = None
    cored: Annotated[bool, Choice("Diamond-cored hole", quiet=True)] = False
    hollow_bit: Annotated[bool, Choice("Drilled with a hollow bit", quiet=True)] = False
    drill_diameter: BitUsed = None
    hole_depth: Annotated[
        float | None,
        Quantity(
            "mm", "Depth of the hole as drilled, to judge", (24, 300), concept="hole_as_drilled", only_if_named=True
        ),
    ] = None
    torque_applied: TorqueApplied = None


class CheckInputs(MemberInputs, AciInputs, ProductInputs):
    ask: Annotated[tuple[Result, ...], Choice("Results wanted", concepts={"embedment_needed": "least_embedment"})] = ()
    dead_force: Annotated[float | None, replace(_SERVICE_LOAD, description="Unfactored dead load")] = None
    live_force: Annotated[float | None, replace(_SERVICE_LOAD, description="Unfactored live load")] = None
    basis: Basis = "design"
    code: Annotated[Code | None, Choice("HST4 has both", concept="design_code")] = None
    far_apart: Annotated[bool, Choice("Anchors too far apart to interact", quiet=True)] = False
    seismic: Annotated[bool, Choice("HST4 only", quiet=True)] = False
    seismic_category: Annotated[Literal["C1", "C2"] | None, Choice("Default C2")] = None
    gap_filled: Annotated[bool | None, Choice("By a filling set, for seismic shear", concept="filling_set")] = None
    fire: Annotated[bool, Choice("HST4 only", quiet=True)] = False
    fire_duration: Annotated[float | None, Quantity("min", "Fire rating", (15, 240))] = None
    fire_on_several_faces: Annotated[bool, Choice("Fire on more than one face", quiet=True)] = False
    steel_fibre: Annotated[bool, Choice("Steel fibre concrete: HST4 only", quiet=True)] = False
    fixing_points: FixingPoints = None
    rebar_spacing: RebarSpacing = None
    grade: Grade = None

    @property
    def is_seismic(self) -> bool:
        return self.seismic or self.seismic_category is not None

    @property
    def in_fire(self) -> bool:
        return self.fire or self.fire_on_several_faces or self.fire_duration is not None
