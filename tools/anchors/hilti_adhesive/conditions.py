"""The inputs of an adhesive anchor's check, and the conditions under which the printed strengths hold."""

from typing import Annotated, Literal

from tools.anchors.aci import AciInputs, need_factor, screen_edges
from tools.anchors.actions import Action
from tools.anchors.hilti_adhesive import limits
from tools.anchors.hilti_adhesive.system import (
    SCOPE,
    Cracked,
    Embedment,
    Fastener,
    Product,
    Size,
    Steel,
    System,
    table_of,
)
from tools.anchors.hilti_adhesive.times import printed_range
from tools.anchors.layout import pattern_of
from tools.anchors.member import MemberInputs
from tools.anchors.workmanship import BitUsed
from tools.core.calculation import Amount
from tools.core.expression import symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

CLEARANCES = "sitecalc/adhesive-clearances"
CONCRETE_AGE = "hilti-tw/concrete-age"

Wanted = Literal[
    "tension_resistance", "shear_resistance", "resistance", "sustained_resistance", "smallest_size", "anchors_needed"
]


class AdhesiveAnchor(MemberInputs, AciInputs):
    product: Product
    size: Size = None
    fastener: Fastener = "rod"
    grade: Annotated[Steel, Choice("Rod steel", concept="bolt_class")] = "5.8"
    cracked: Cracked = True
    embedment: Embedment = None
    basis: Annotated[Literal["design", "allowable"], Choice("Factored, or service, loads", quiet=True)] = "design"
    code: Annotated[Literal["aci"], Choice("Design code", concept="design_code", quiet=True)] = "aci"
    sustained: Annotated[bool, Choice("All the tension is long-term", quiet=True)] = False
    hung_weight: Annotated[bool, Choice("The tension is an object's weight", quiet=True)] = False
    sustained_tension: Annotated[float | None, Quantity("kN", "Long-term part of the tension", (0.2, 600))] = None
    seismic: Annotated[bool, Choice("Earthquake design; needs seismic_factor", quiet=True)] = False
    seismic_factor: Annotated[float | None, Quantity("", "Own αseis", (0.2, 1), limits=(0.01, 1))] = None
    shear_seismic_factor: Annotated[float | None, Quantity("", "αseis for shear", (0.2, 1), limits=(0.01, 1))] = None
    temperature: Annotated[float | None, Quantity("degC", "Service temperature", (-40, 200))] = None
    short_term: Annotated[bool, Choice("The temperature is a brief peak", quiet=True)] = False
    concrete_age: Annotated[
        float | None, Quantity("d", "Age of the concrete", (1, 365), limits=(0, 1e5), spoken_in=("d", "week"))
    ] = None
    drill_diameter: BitUsed = None
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()

    @property
    def nearest_neighbour(self) -> float | None:
        return min(self.spacings, default=None)

    @property
    def loads(self) -> dict[Action, float]:
        pulls = [load for load in (self.tension, self.sustained_tension) if load is not None]
        given: dict[Action, float | None] = {"tension": max(pulls, default=None), "shear": self.shear}
        return {action: load for action, load in given.items() if load is not None}

    @property
    def hangs_a_bare_weight(self) -> bool:
        """A weight that is not said to be factored is a service load, and it never lets go."""
        return self.hung_weight and self.tension is not None and self.is_service_unless_stated

    @property
    def is_service_unless_stated(self) -> bool:
        return self.basis == "allowable" or "basis" not in self.model_fields_set

    @property
    def is_allowable(self) -> bool:
        """Load shares and α have no other use, so giving one asks for allowable loads."""
        implied = self.has_shares or self.asd_factor is not None or self.hangs_a_bare_weight
        return self.basis == "allowable" or (implied and self.is_service_unless_stated)

    @property
    def is_sustained(self) -> bool:
        """Only tension creeps, and "permanent" beside a percentage is a load share, unless that is all."""
        if self.sustained_tension is not None:
            return True
        in_shear = self.tension is None and (self.shear is not None or "shear_resistance" in self.ask)
        said = self.sustained or self.hangs_a_bare_weight or "sustained_resistance" in self.ask
        partly_live = self.has_shares and self.dead_share != 100 and self.live_share != 0
        return said and not (in_shear or partly_live)

    @property
    def is_seismic(self) -> bool:
        return self.seismic or bool(self.seismic_factor or self.shear_seismic_factor)


def anchor_count(inputs: AciInputs, sheet: Sheet) -> int:
    """Only the number matters to the tables, so a group's pattern is never asked for."""
    if inputs.anchor_count and not (inputs.anchors_per_row or inputs.rows):
        return inputs.anchor_count
    per_row, rows = pattern_of(inputs, sheet)
    return per_row * rows


def check_concrete(inputs: AdhesiveAnchor, sheet: Sheet) -> None:
    """Refuse concrete that is weaker, younger or hotter than the tables'."""
    reference = Amount(value=sheet.figure("f'c", SCOPE, "table_concrete").value, unit="kgf/cm2")
    surplus = [
        strength / sheet.figure("f_c", "sitecalc/adhesive-concrete", f"least_{kind}_strength").value
        for kind, strength in inputs.strengths.items()
    ]
    if not surplus:
        sheet.presume("adhesive.table_concrete", strength=reference)
    elif min(surplus) < 1:
        raise Refusal("adhesive.weak_concrete", cite=SCOPE, strength=reference)
    elif min(surplus) > 1.05:
        sheet.warn("adhesive.stronger_concrete", strength=reference)
    if inputs.concrete_age is not None:
        days = sheet.figure("t", CONCRETE_AGE, "adhesive_concrete_age").value
        if inputs.concrete_age < days:
            raise Refusal("adhesive.young_concrete", cite=CONCRETE_AGE, age=Amount(value=days, unit="d"))
    lasting, brief = (sheet.figure("T", SCOPE, f"{term}_temperature").value for term in ("long_term", "short_term"))
    if (inputs.temperature or 0) > (brief if inputs.short_term else lasting):
        lasting_limit, brief_limit = (Amount(value=limit, unit="degC") for limit in (lasting, brief))
        raise Refusal("adhesive.too_hot", cite=SCOPE, lasting=lasting_limit, brief=brief_limit)
    coldest, _ = printed_range(table_of(inputs.product, "times"))
    if inputs.temperature is not None and inputs.temperature < coldest and inputs.product != "re_500":
        sheet.warn("adhesive.too_cold_to_set", least=Amount(value=coldest, unit="degC"))


def embedment_of(system: System, inputs: AdhesiveAnchor, sheet: Sheet) -> float:
    """The real depth. Shallower than the table has no figure, and deeper earns nothing."""
    printed = system.table_depth(sheet).value
    if inputs.embedment is None:
        return sheet.assume("embedment", printed)
    if inputs.embedment < printed:
        raise Refusal("adhesive.too_shallow", cite=SCOPE, depth=Amount(value=printed, unit="mm"))
    if inputs.embedment > printed:
        sheet.warn("adhesive.deeper", depth=Amount(value=printed, unit="mm"))
        for limit in limits.depth_limits(system, inputs.embedment, sheet) if system.has_installation_data else ():
            if limit.broken:
                raise limit.refusal()
    return inputs.embedment


def position_limits(system: System, inputs: AdhesiveAnchor, depth: float, sheet: Sheet) -> list[limits.Limit]:
    """The minima that apply. Where the manual prints none, only distances that are clear of any are accepted."""
    edge, spacing = min(inputs.edges, default=None), inputs.nearest_neighbour
    if system.has_installation_data:
        return limits.distance_limits(
            system, sheet, edge=edge, spacing=spacing, thickness=inputs.thickness, depth=depth
        )
    clear = sheet.figure("k", "sitecalc/adhesive-missing-minima", "clear_of_minima").value * depth
    if any(distance is not None and distance < clear for distance in (edge, spacing, inputs.thickness)):
        raise Refusal("adhesive.no_minima", cite=system.installation, size=f"M{system.size}")
    return []


def check_clearances(inputs: AdhesiveAnchor, action: Action, count: int, depth: float, sheet: Sheet) -> None:
    """Ask for the person's factor wherever an edge or a neighbour is too near for the bare table."""

    def reach(name: str, figure: str) -> float:
        bound = sheet.figure("k", CLEARANCES, figure) * symbol("h_ef", depth)
        return sheet.step(name, bound, unit="mm", cite=CLEARANCES).value

    screen_edges(inputs, sheet)
    if inputs.edges and not inputs.covers("edge", action):
        large_group = count > sheet.figure("n", CLEARANCES, "largest_clear_group").value
        clear = reach("c_clear", "group_shear_edge" if action == "shear" and count > 1 else "clear_edge")
        if large_group or min(inputs.edges) < clear:
            need_factor(inputs, "edge", action)
    if (spacing := inputs.nearest_neighbour) is not None:
        if not inputs.covers("spacing", action) and spacing < reach("s_clear", "clear_spacing"):
            need_factor(inputs, "spacing", action)
    elif count > 1 and not inputs.has_own_factors:
        raise MissingInput("spacing")
    elif count > 1:
        need_factor(inputs, "spacing", action)
    other: Action = "shear" if action == "tension" else "tension"
    for influence in ("edge", "spacing"):
        if inputs.covers(influence, other) and not (inputs.edges if influence == "edge" else spacing):
            need_factor(inputs, influence, action)
