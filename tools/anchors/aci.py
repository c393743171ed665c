"""Hilti's simplified ACI tables: the person's own factors, the allowable load, and tension with shear."""

from typing import Annotated, Literal

from tools.anchors.actions import ACTIONS, LETTER, Action
from tools.anchors.inputs import AnchorInputs
from tools.core.expression import Expr, greatest, symbol
from tools.core.fields import Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

SIMPLIFIED = "hilti-tw/simplified-design"
COMBINED = "hilti-tw/combined-loads"
ALLOWABLE = "hilti-tw/allowable-from-design"

Influence = Literal["spacing", "edge"]


def _factor(description: str) -> Quantity:
    return Quantity("", description, (0.1, 1), limits=(0.01, 1))


def _share(description: str) -> Quantity:
    return Quantity("%", description, (0, 100), limits=(0, 100), spoken_in=("%",))


class AciInputs(AnchorInputs):
    """The manual prints no reduction factors, so they are the person's own: one for each edge or neighbour."""

    spacing_factor: Annotated[tuple[float, ...], _factor("Own spacing factors, for either load")] = ()
    edge_factor: Annotated[tuple[float, ...], _factor("Own edge factors, for either load")] = ()
    tension_spacing_factor: Annotated[tuple[float, ...], _factor("fAN")] = ()
    tension_edge_factor: Annotated[tuple[float, ...], _factor("fRN")] = ()
    shear_spacing_factor: Annotated[tuple[float, ...], _factor("fAV")] = ()
    shear_edge_factor: Annotated[tuple[float, ...], _factor("fRV")] = ()
    thickness_factor: Annotated[float | None, _factor("fHV")] = None
    reduction_factor: Annotated[tuple[float, ...], _factor("Own factors of no stated kind")] = ()
    dead_share: Annotated[float | None, _share("Dead share of a service load")] = None
    live_share: Annotated[float | None, _share("Live share of a service load")] = None
    asd_factor: Annotated[float | None, Quantity("", "α: design over allowable", (1.2, 2), limits=(1.2, 5))] = None

    @property
    def has_own_factors(self) -> bool:
        return bool(own_factors(self, "tension") or own_factors(self, "shear"))

    @property
    def has_shares(self) -> bool:
        return self.dead_share is not None or self.live_share is not None

    def covers(self, influence: Influence, action: Action) -> bool:
        """Whether the person's factors allow for a near edge, or a near neighbour, under this load."""
        return bool(_factors_for(self, influence, action) or self.reduction_factor)


def _factors_for(inputs: AciInputs, influence: Influence, action: Action) -> tuple[float, ...]:
    return getattr(inputs, f"{action}_{influence}_factor") or getattr(inputs, f"{influence}_factor") or ()


def own_factors(inputs: AciInputs, action: Action) -> list[Expr]:
    """The person's factors on this load's table value, each once. Empty where they gave none for it."""
    load = LETTER[action]
    named = {
        f"f_A{load}": _factors_for(inputs, "spacing", action),
        f"f_R{load}": _factors_for(inputs, "edge", action),
        "f_HV": (inputs.thickness_factor,) if inputs.thickness_factor and action == "shear" else (),
        "f": inputs.reduction_factor,
    }
    return [
        symbol(name if len(values) == 1 else f"{name}{',' if '_' in name else '_'}{number}", value)
        for name, values in named.items()
        for number, value in enumerate(values, 1)
    ]


def need_factor(inputs: AciInputs, influence: Influence, action: Action) -> None:
    """Ask for the factor of an edge or a neighbour that is too near for the bare table."""
    if not inputs.covers(influence, action):
        given_for_other_load = inputs.covers(influence, "shear" if action == "tension" else "tension")
        raise MissingInput(f"{action}_{influence}_factor" if given_for_other_load else f"{influence}_factor")


def screen_edges(inputs: AciInputs, sheet: Sheet) -> None:
    """The method takes two edges at most, each with a factor of its own."""
    if len(inputs.edges) > 2:
        raise Refusal("adhesive.three_edges", cite="hilti-tw/simplified-limits")
    if any(0 < len(_factors_for(inputs, "edge", action)) < len(inputs.edges) for action in ACTIONS):
        sheet.warn("aci.edge_factor_once")


def allowable_factor(inputs: AciInputs, sheet: Sheet) -> Expr:
    """α, which turns a design strength into an allowable load: the mean load factor of the governing combination."""
    if inputs.asd_factor is not None:
        sheet.ignore("dead_share", "live_share")
        return sheet.step("α_ASD", inputs.asd_factor, cite=ALLOWABLE)
    dead, live = inputs.dead_share, inputs.live_share
    on_live = sheet.figure("γ_L", ALLOWABLE, "live_load_factor")
    if dead is None and live is None:
        sheet.assume("asd_factor", on_live.value)
        return sheet.step("α_ASD", on_live, cite=ALLOWABLE)
    if dead is not None and live is not None and abs(dead + live - 100) > 1:
        raise Refusal("aci.shares_not_whole", cite=ALLOWABLE)
    share = symbol("D", dead / 100 if dead is not None else 1 - (live or 0) / 100)
    mixed = sheet.figure("γ_D", ALLOWABLE, "dead_load_factor") * share + on_live * (1 - share)
    dead_alone = sheet.figure("γ_D,0", "aci-318/dead-load-alone", "dead_load_factor") * share
    return sheet.step("α_ASD", greatest(mixed, dead_alone), cite=ALLOWABLE)


def check_combined(sheet: Sheet, tension_ratio: Expr, shear_ratio: Expr) -> Expr | None:
    """Check the sum of two ratios that are already checked singly. None where a small ratio waives it."""
    if min(tension_ratio.value, shear_ratio.value) <= sheet.figure("β_0", COMBINED, "waived_ratio").value:
        return None
    ratios = symbol("β_N", tension_ratio) + symbol("β_V", shear_ratio)
    return sheet.check("combined", ratios / sheet.figure("β_max", COMBINED, "ratio_sum"), cite=COMBINED)
