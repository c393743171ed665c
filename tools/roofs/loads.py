"""Loads on a roof member, given per square metre of roof or per metre of the member."""

from typing import Annotated, NamedTuple

from tools.core.expression import Expr, symbol
from tools.core.fields import Quantity
from tools.core.sheet import Sheet
from tools.roofs.book import RAFTER_EXAMPLE, given_or_example, in_kilograms
from tools.roofs.timber import BEAM_METHOD

FURTHER_WEIGHTS = ("water_tank", "solar_panel", "roof_equipment")

_SOME, _ANY = (1, 5000), (0, 5000)

MemberSpacing = Annotated[
    float | None,
    Quantity("cm", "Spacing, centre to centre", (25, 200), limits=(10, 600), improves="down"),
]
DeadLoad = Annotated[
    float | None,
    in_kilograms("kgf/m2", "Unfactored dead load", (8, 400), limits=_SOME, then="live_load", one_of="dead"),
]
DEAD_PER_METRE = in_kilograms(
    "kgf/m", "Or dead load per metre", (8, 400), limits=_SOME, concept="dead_load", then="live_line_load", one_of="dead"
)
SnowLoad = Annotated[
    float | None, in_kilograms("kgf/m2", "Snow, added to the live load", (8, 400), limits=_ANY, asked_if=("snow",))
]


def live(unit: str, then: str | None = None) -> Quantity:
    return in_kilograms(
        unit, "Unfactored live load", (8, 400), limits=_ANY, concept="live_load", then=then, one_of="live"
    )


def ceiling(unit: str) -> Quantity:
    return in_kilograms(
        unit, "Dead load on the bottom chord", (5, 400), limits=_ANY, concept="bottom_load", one_of="bottom"
    )


def extra_load(concept: str, *asked_if: str) -> Quantity:
    return in_kilograms(
        "kgf/m2", "Further dead load, such as solar panels", (5, 300), limits=_ANY, concept=concept, asked_if=asked_if
    )


class Strip(NamedTuple):
    """The width of roof that one member carries. An omitted spacing is assumed only once a load needs it."""

    spacing: float | None
    sheet: Sheet

    def takes(self, name: str, area_load: Expr) -> Expr:
        """The member's load per metre."""
        if self.spacing is None:
            spacing = given_or_example("member_spacing", "s", RAFTER_EXAMPLE, self.sheet)
        else:
            spacing = symbol("s", self.spacing)
        return self.sheet.step(name, area_load * spacing / 100, unit="kgf/m", cite=BEAM_METHOD)

    def adds(self, line_load: Expr, name: str, area_load: float | None) -> Expr:
        return line_load + self.takes(f"w_{name}", symbol(name, area_load)) if area_load else line_load
