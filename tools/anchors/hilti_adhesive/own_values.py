"""The manual's strength-design and allowable-stress formulas, on resistances that the person supplies."""

from typing import Annotated, Literal

from tools.anchors.aci import (
    SIMPLIFIED,
    AciInputs,
    allowable_factor,
    check_combined,
    need_factor,
    own_factors,
    screen_edges,
)
from tools.anchors.actions import ACTIONS, LETTER, Action, assume_load_on, is_shared
from tools.anchors.hilti_adhesive.check import SUSTAINED
from tools.anchors.hilti_adhesive.conditions import anchor_count
from tools.anchors.hilti_adhesive.loads import report_resistance, report_utilisation
from tools.core.expression import Expr, least, product, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool

ASD = "hilti-tw/allowable-stress-design"
ASD_INTERACTION = "hilti-tw/asd-interaction"

_UNUSED = ("concrete_cube", "concrete_cylinder", "thickness", "shear_angle", "shear_direction")

Wanted = Literal[
    "tension_resistance", "shear_resistance", "resistance", "allowable_load", "sustained_resistance", "asd_factor"
]


def _strength(description: str) -> Quantity:
    return Quantity("kN", description, (0.5, 900))


def _ratio(description: str) -> Quantity:
    return Quantity("", description, (0.01, 1.5), limits=(0, 100), spoken_in=("", "%"))


class OwnValues(AciInputs):
    own_tension_resistance: Annotated[float | None, _strength("One anchor's ΦNn, or Nallow")] = None
    own_shear_resistance: Annotated[float | None, _strength("One anchor's ΦVn, or Vallow")] = None
    own_steel_tension: Annotated[float | None, _strength("ΦNsa")] = None
    own_steel_shear: Annotated[float | None, _strength("ΦVsa")] = None
    tension_ratio: Annotated[float | None, _ratio("Tension over its resistance, if already known")] = None
    shear_ratio: Annotated[float | None, _ratio("Shear over its resistance, if already known")] = None
    basis: Annotated[Literal["design", "allowable"], Choice("What the given resistances are")] = "design"
    exponent: Annotated[
        float | None, Quantity("", "α of the ASD interaction", (1, 2), limits=(1, 2), concept="interaction_exponent")
    ] = None
    parabolic: Annotated[bool, Choice("The ASD interaction with α = 5/3", quiet=True)] = False
    ask: Annotated[tuple[Wanted, ...], Choice("Results wanted")] = ()

    @property
    def converts(self) -> bool:
        """Whether design strengths are to be turned into allowable loads."""
        return (
            self.has_shares or self.asd_factor is not None or (self.basis == "design" and "allowable_load" in self.ask)
        )

    @property
    def leaves_nothing_to_do(self) -> bool:
        """A resistance with no load, factor or group could only be said back."""
        stated = self.model_dump(exclude_defaults=True).keys() - {"ask", "basis", "load_on", *_UNUSED}
        is_bare = bool(stated) and stated <= {"own_tension_resistance", "own_shear_resistance"}
        return is_bare and not self.converts and "sustained_resistance" not in self.ask

    @property
    def is_allowable_stress(self) -> bool:
        return not self.converts and (self.basis == "allowable" or self.exponent is not None or self.parabolic)


@tool(
    about=("hilti_method",),
    scope=SIMPLIFIED,
    topic=("own_resistance", "interaction_exponent", "parabolic", "asd_factor", "dead_and_live", "tension_ratio"),
    only_on_topic=True,
    capacity=True,
)
def anchor_own_values(inputs: OwnValues, sheet: Sheet) -> None:
    """Hilti's formulas on resistances that the person gives: factors, groups, interaction, design to allowable."""
    sheet.ignore(*_UNUSED)
    given = [action for action in ACTIONS if getattr(inputs, f"own_{action}_resistance") is not None]
    for action in ACTIONS:
        if getattr(inputs, action) is not None and action not in given:
            raise MissingInput(f"own_{action}_resistance")
    loaded = [action for action in ACTIONS if getattr(inputs, action) is not None]
    known = [action for action in ACTIONS if getattr(inputs, f"{action}_ratio") is not None and action not in loaded]
    sheet.ignore(*(f"{action}_ratio" for action in loaded))
    if inputs.converts:
        sheet.ignore("exponent", "parabolic")
    if not (given or known or inputs.converts):
        raise MissingInput("own_tension_resistance")
    if inputs.leaves_nothing_to_do:
        raise MissingInput(given[0])
    alpha = allowable_factor(inputs, sheet) if inputs.converts else None
    sheet.ignore(*([] if sheet.stated("basis") else ["basis"]))
    count = anchor_count(inputs, sheet)
    if count > 1 and inputs.is_loaded:
        assume_load_on(inputs, sheet)
    ratios: dict[str, Expr | None] = {action: _check(action, count, alpha, inputs, sheet) for action in given}
    for action in known:
        ratios[action] = sheet.check(action, sheet.need(f"{action}_ratio", f"β_{LETTER[action]}"), cite=SIMPLIFIED)
    if (pull := ratios.get("tension")) and (push := ratios.get("shear")):
        ratios["combined"] = (
            _asd_interaction(pull, push, inputs, sheet)
            if inputs.is_allowable_stress
            else check_combined(sheet, pull, push)
        )
    report_utilisation(sheet, ratios)
    if alpha and inputs.asd_factor is None:
        sheet.report("asd_factor", alpha)


def _check(action: Action, count: int, alpha: Expr | None, inputs: OwnValues, sheet: Sheet) -> Expr | None:
    letter, cite = LETTER[action], ASD if inputs.is_allowable_stress else SIMPLIFIED
    basis = "allowable" if alpha or inputs.is_allowable_stress else "design"
    if inputs.edges:
        screen_edges(inputs, sheet)
        need_factor(inputs, "edge", action)
    if inputs.spacings:
        need_factor(inputs, "spacing", action)
    given = sheet.need(f"own_{action}_resistance", f"{letter}_n")
    scale = symbol("n", count) / alpha if alpha else symbol("n", count)
    one, name = product([given, *own_factors(inputs, action)]), f"{action}_resistance"
    if action == "tension" and "sustained_resistance" in inputs.ask:
        lasting = sheet.figure("k_sus", SUSTAINED, "sustained_factor") * given
        # The sustained limit takes no factors, but a load must also be within the reduced strength.
        if inputs.tension is None or lasting <= one:
            one, name, cite = lasting, "sustained_resistance", SUSTAINED
    if (steel := getattr(inputs, f"own_steel_{action}")) is not None:
        one = least(one, symbol(f"Φ{letter}_sa", steel))
    resistance = sheet.step(f"{letter}_R", scale * one, unit="kN", cite=cite)
    report_resistance(sheet, name, resistance, count, basis, unit="kN")
    if (load := getattr(inputs, action)) is None:
        return None
    total = symbol(letter, load * (1 if is_shared(inputs) else count))
    return sheet.check(action, total / resistance, cite=cite)


def _asd_interaction(pull: Expr, push: Expr, inputs: OwnValues, sheet: Sheet) -> Expr:
    if inputs.parabolic and inputs.exponent is None:
        exponent = sheet.figure("α", ASD_INTERACTION, "parabolic_exponent")
    else:
        exponent = symbol("α", inputs.exponent or sheet.assume("exponent", 1))
    sheet.erratum("hilti-tw/asd-exponent")
    ratios = symbol("β_N", pull) ** exponent + symbol("β_V", push) ** exponent
    interaction = sheet.check("combined", ratios, cite=ASD_INTERACTION)
    sheet.report("interaction_sum", interaction)
    return interaction
