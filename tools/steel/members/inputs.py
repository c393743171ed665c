"""What is said about a member and its loads."""

from typing import Annotated, Literal

from tools.core.fields import Choice, Quantity
from tools.steel.inputs import BucklingFactor, Compression, Load, Moment, NetArea, Shear, Tension, force, millimetres
from tools.steel.lengths import StrutInputs, member_length
from tools.steel.members.section import SERIES, SIZE, Series, Size, StatedAxis

LoadShape = Literal["distributed", "midspan_point", "constant_moment"]
Wanted = Literal[
    "bending_resistance", "lateral_buckling_resistance", "reduced_moment", "critical_moment", "shear_resistance",
    "compression_resistance", "buckling_resistance", "squash_resistance", "buckling_factor", "buckling_curve",
    "tensile_resistance", "section_class", "smallest_section", "resistance",
]  # fmt: skip


class LoadedMember(StrutInputs):
    """Whatever its section."""

    member: Annotated[
        Literal["beam", "column", "tie"] | None,
        Choice("If said", concept="member_role", concepts={"beam": "as_beam", "column": "as_column"}),
    ] = None
    compression: Compression = None
    tension: Tension = None
    shear: Shear = None
    moment: Moment = None
    line_load: Annotated[
        float | None, Quantity("kN/m", "Design load along the span", (0.5, 400), limits=(0, 1e5), preferred=True)
    ] = None
    point_load: Annotated[
        float | None, force("Design load at midspan or at a cantilever's tip", concept="span_point_load")
    ] = None
    load: Load = None
    load_shape: Annotated[LoadShape | None, Choice("What causes the moment")] = None
    restraint: Annotated[
        Literal["full_restraint", "midway_restraint", "no_restraint"] | None,
        Choice("Lateral restraint between the ends", concept="lateral_restraint"),
    ] = None
    section_only: Annotated[bool, Choice("Leave out buckling, on request", quiet=True)] = False
    buckling_factor: BucklingFactor = None
    critical_moment: Annotated[float | None, Quantity("kNm", "Mcr, if given", (1, 20000))] = None
    net_area: NetArea = None
    holed: Annotated[bool | None, Choice("It has holes")] = None

    @property
    def has_buckling_length(self) -> bool:
        return bool(self.buckling_length)

    @property
    def is_loaded(self) -> bool:
        forces = (self.compression, self.tension, self.shear, self.moment, self.line_load, self.point_load, self.load)
        return any(forces)

    @property
    def has_length(self) -> bool:
        return bool(self.length) or self.has_buckling_length


class SteelMember(LoadedMember):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    series: Annotated[Series | None, SERIES] = None
    size: Annotated[Size | None, SIZE] = None
    axis: StatedAxis = None
    minor_moment: Annotated[float | None, Quantity("kNm", "Mz, besides My", (0.5, 2000), limits=(0, 1e6))] = None
    restraint_spacing: Annotated[
        float | None, Quantity("m", "Between lateral restraints", (0.5, 12), improves="down", step=0.1)
    ] = None
    buckling_length_y: Annotated[float | None, member_length("Lcr about the strong axis")] = None
    buckling_length_z: Annotated[float | None, member_length("Lcr about the weak axis")] = None
    moment_factor: Annotated[float | None, Quantity("", "Cm, if given", (0.4, 1), limits=(0.4, 1))] = None
    hole_count: Annotated[
        int | None, Quantity("pcs", "Holes in one section of a tie", (1, 8), concept="holes_in_section")
    ] = None
    hole_diameter: Annotated[float | None, millimetres("Of those holes", (8, 45), concept="bolt_hole")] = None

    @property
    def has_buckling_length(self) -> bool:
        return bool(self.buckling_length or self.buckling_length_y or self.buckling_length_z)

    @property
    def is_loaded(self) -> bool:
        return super().is_loaded or bool(self.minor_moment)
