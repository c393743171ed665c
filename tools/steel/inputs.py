"""The inputs that the steel tools share, under the same names."""

from typing import Annotated, Any, Literal

from tools.core.fields import Choice, Inputs, Quantity

SCOPE = "steel-cards/scope"
BEYOND_THE_CARDS = ("deflection", "other_metal", "stainless", "cold_formed", "altered_steel", "lifting", "lever_arm")
"""What the cards do not cover, besides the hazards."""

Grade = Literal["S235", "S275", "S355", "S450"]


NOT_INTO_STEEL = ("anchor", "concrete", "masonry", "timber")
"""What a bolt may be fixed in that makes it another trade's question."""


def millimetres(description: str, usual: tuple[float, float], **declared: Any) -> Quantity:
    """A dimension of steelwork, which is drawn and spoken of in millimetres."""
    return Quantity("mm", description, usual, plain_in=("mm",), **declared)


def force(description: str, *, concept: str | None = None, preferred: bool = False) -> Quantity:
    return Quantity("kN", description, (1, 9000), limits=(0, 1e6), concept=concept, preferred=preferred)


Tension = Annotated[float | None, force("Design tension", concept="tensile_force")]
Compression = Annotated[float | None, force("Design compression")]
Shear = Annotated[float | None, force("Design shear")]
Load = Annotated[float | None, force("A design load whose kind is not said", concept="applied_load", preferred=True)]
Moment = Annotated[
    float | None,
    Quantity("kNm", "Design moment", (0.5, 5000), limits=(0, 1e6), concept="design_moment", preferred=True),
]
Thickness = Annotated[
    float | None,
    millimetres("Thickness", (3, 100), limits=(1, 1000), concept="steel_thickness", improves="up", step=1),
]
NetArea = Annotated[float | None, Quantity("mm2", "Area less holes", (100, 60000))]
BucklingFactor = Annotated[float | None, Quantity("", "χ, if given", (0.02, 1), limits=(0.001, 1))]


class MaterialInputs(Inputs):
    grade: Annotated[Grade | None, Choice("Default S235", concept="steel_grade")] = None
    temperature: Annotated[float | None, Quantity("degC", "Of hot steel", (100, 1500), limits=(-273, 3000))] = None
    gamma_m0: Annotated[float | None, Quantity("", "γM0", (1, 1.3), limits=(1, 2))] = None
    gamma_m1: Annotated[float | None, Quantity("", "γM1", (1, 1.3), limits=(1, 2))] = None
    gamma_m2: Annotated[float | None, Quantity("", "γM2", (1, 1.5), limits=(1, 2))] = None
    ntc: Annotated[bool, Choice("Italy's NTC 2018 partial factors, on request", quiet=True)] = False


class CheckInputs(MaterialInputs):
    basis: Annotated[
        Literal["design", "service", "ultimate"],
        Choice("Kind of load", concepts={"service": "service_load"}, quiet=True),
    ] = "design"
    load_factor: Annotated[float | None, Quantity("", "Multiplies service loads", (1.1, 2), limits=(1, 5))] = None
