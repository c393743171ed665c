"""What is said about a fillet weld and its load."""

from typing import Annotated, Literal

from tools.core.fields import Choice, Quantity
from tools.steel.inputs import CheckInputs, Grade, Thickness, force, millimetres

Wanted = Literal[
    "weld_resistance", "weld_strength", "throat_needed", "leg_needed", "weld_length_needed", "weld_size_allowed",
    "weld_parent_strength", "resistance",
]  # fmt: skip


def _stress(description: str) -> Quantity:
    return Quantity("MPa", description, (0, 600), limits=(-5000, 5000))


class SteelWeld(CheckInputs):
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()
    other_grade: Annotated[Grade | None, Choice("Of the other part, if different", concept="steel_grade")] = None
    leg: Annotated[
        float | None,
        millimetres("Leg, or a bare size", (2, 25), concept="weld_leg", one_of="size", improves="up", step=1),
    ] = None
    throat: Annotated[
        float | None, millimetres("Throat a", (1.5, 20), concept="weld_throat", one_of="size", improves="up", step=1)
    ] = None
    weld_length: Annotated[
        float | None,
        millimetres("Of each run, overall", (20, 3000), one_of="length", improves="up", preferred=True),
    ] = None
    effective_length: Annotated[
        float | None, millimetres("Of each run", (20, 3000), one_of="length", improves="up")
    ] = None
    length_is_total: Annotated[bool, Choice("The length is of all runs", concept="total_length", quiet=True)] = False
    runs: Annotated[int | None, Quantity("pcs", "Equal runs", (1, 8), concept="weld_runs")] = None
    both_sides: Annotated[bool, Choice("Two runs", concept="welded_both_sides", quiet=True)] = False
    lap: Annotated[bool, Choice("A lap joint", concept="lap_joint", quiet=True)] = False
    load: Annotated[float | None, force("Design load on all runs", concept="any_force", preferred=True)] = None
    line_load: Annotated[float | None, Quantity("N/mm", "Design load per length of run", (50, 5000))] = None
    directional: Annotated[bool, Choice("Directional method", concept="directional_method", quiet=True)] = False
    direction: Annotated[
        Literal["along_weld", "across_weld"] | None, Choice("Of the load", concept="weld_load_direction")
    ] = None
    sigma_perp: Annotated[float | None, _stress("σ⊥")] = None
    tau_perp: Annotated[float | None, _stress("τ⊥")] = None
    tau_parallel: Annotated[float | None, _stress("τ∥")] = None
    thickness: Thickness = None

    @property
    def has_size(self) -> bool:
        return bool(self.throat or self.leg)

    @property
    def has_length(self) -> bool:
        return bool(self.weld_length or self.effective_length)
