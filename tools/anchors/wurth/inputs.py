"""The inputs that the WIT-PE 500 tools share."""

from typing import Annotated, Literal

from tools.anchors.inputs import THREAD
from tools.anchors.member import MemberInputs
from tools.core.fields import Choice, Inputs, Quantity

Diameter = Literal[8, 10, 12, 14, 16, 20, 24, 25, 27, 28, 30, 32]
Basis = Literal["design", "allowable", "characteristic"]
FailureMode = Literal["steel_failure", "bond_failure", "cone_failure", "splitting", "pry_out", "edge_failure"]
MODE_CONCEPTS = {"steel_failure": "steel_side"}

Cracked = Annotated[bool | None, Choice("Default: cracked from size 12 up")]
Cored = Annotated[bool, Choice("Diamond-cored hole")]
Grade = Annotated[
    Literal["4.6", "5.8", "8.8", "stainless"] | None, Choice("Rod steel", concept="bolt_class", improves="up")
]
Seismic = Annotated[bool, Choice("Earthquake design", quiet=True)]
SeismicCategory = Annotated[Literal["C1", "C2"] | None, Choice("Seismic category")]


class BarInputs(Inputs):
    """The rod or rebar, and how deep it is set."""

    size: Annotated[Diameter | None, THREAD] = None
    fastener: Annotated[
        Literal["rod", "rebar"] | None, Choice("Default: rod", concepts={"rod": "metric_rod", "rebar": "ribbed_bar"})
    ] = None
    embedment: Annotated[
        float | None,
        Quantity("mm", "Embedment depth", (55, 500), limits=(0.2, 50_000), improves="up", concept="bonded_depth"),
    ] = None


class ServiceInputs(BarInputs):
    """A bar in concrete that may be cracked or shaken."""

    cracked: Cracked = None
    crack_width: Annotated[float | None, Quantity("mm", "Width of the cracks", (0.01, 1))] = None
    seismic: Seismic = False
    seismic_category: SeismicCategory = None


class AnchorageInputs(MemberInputs, ServiceInputs):
    grade: Grade = None
    stainless_class: Annotated[Literal[50, 70, 80] | None, Quantity("", "Class of a stainless rod")] = None
    cored: Cored = False
    drill_diameter: Annotated[
        float | None, Quantity("mm", "Bit used, if stated", (8, 45), only_if_named=True, concept="wurth_bit")
    ] = None
    reinforced: Annotated[bool, Choice("Bars hold cracks to 0.3 mm", concept="crack_control")] = True
    gap_filled: Annotated[bool, Choice("No gap between rod and plate")] = False
    low_ductility: Annotated[bool, Choice("Steel elongation A5 ≤ 8%", quiet=True)] = False
    temperature: Annotated[
        float | None, Quantity("degC", "Concrete temperature", (-60, 200), concept="site_temperature")
    ] = None
    long_term: Annotated[bool, Choice("That temperature is sustained", quiet=True)] = False
    displacement_limit: Annotated[float | None, Quantity("mm", "C2 damage limit", (0.005, 5))] = None
