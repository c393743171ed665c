"""Which of the manual's load tables apply, and one anchor's figure in each."""

from dataclasses import dataclass
from typing import Literal

from knowledge.records import Scalar
from tools.anchors.aci import ALLOWABLE, allowable_factor
from tools.anchors.actions import LETTER, Action
from tools.anchors.hilti_mechanical.catalogue import HSL, Anchor, Model, depth_field, family_of
from tools.anchors.hilti_mechanical.inputs import CheckInputs, Code
from tools.anchors.hilti_mechanical.scope import SCOPE, SHALLOW, shallow_depth
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

RECOMMENDED = "hilti-tw/mechanical-recommended-loads"

Situation = Literal["aci", "eta", "seismic", "fire"]


@dataclass(frozen=True)
class LoadTable:
    """A kind of table: static to ACI or to the ETA, or the ETA's seismic or fire figures."""

    kind: Situation

    @property
    def code(self) -> Code:
        return "aci" if self.kind == "aci" else "eta"

    @property
    def unit(self) -> str:
        return "kgf" if self.kind == "aci" else "kN"

    def name(self, action: Action = "tension") -> str:
        return f"seismic-{action}" if self.kind == "seismic" else self.kind

    def basis(self, inputs: CheckInputs) -> str:
        """In a fire the loads are not factored, so there is no other basis than design."""
        return "design" if self.kind == "fire" else inputs.basis


ACI, ETA = LoadTable("aci"), LoadTable("eta")


def tables_for(product: str, inputs: CheckInputs) -> tuple[LoadTable, ...]:
    """One table, or for an HST4 with nothing to choose between them, both static ones."""
    family, name = family_of(product), Term(concept=product)
    if inputs.is_seismic or inputs.in_fire:
        what = Term(concept="seismic" if inputs.is_seismic else "fire")
        if family != "hst4" or inputs.code == "aci":
            raise Refusal("mechanical.static_only", cite=SCOPE, what=what)
        if inputs.is_seismic and inputs.in_fire:
            raise Refusal("mechanical.seismic_or_fire", cite=SCOPE)
        printed: tuple[LoadTable, ...] = (LoadTable("seismic" if inputs.is_seismic else "fire"),)
    else:
        printed = (ETA, ACI) if family == "hst4" else (ACI,) if family in ("hda", *HSL) else (ETA,)
    tables = tuple(table for table in printed if inputs.code in (None, table.code))
    if not tables:
        raise Refusal("mechanical.other_code", cite=SCOPE, product=name, code=Term(concept=printed[0].code))
    if inputs.has_own_factors:
        if ACI not in tables:
            raise Refusal("mechanical.factors_are_aci", cite=SCOPE)
        return (ACI,)
    if len(tables) > 1 and any(v is not None for v in (inputs.asd_factor, inputs.dead_share, inputs.live_share)):
        return (ACI,)
    return tables[:1] if inputs.basis == "recommended" or inputs.steel_fibre else tables


def working_load_factor(table: LoadTable, inputs: CheckInputs, sheet: Sheet) -> Expr | None:
    """What a design value is divided by, where the person's loads are not factored."""
    if table.basis(inputs) == "design":
        return None
    if table is not ACI:
        return sheet.figure("γ", RECOMMENDED, "load_factor")
    dead, live = inputs.dead_force or 0, inputs.live_force or 0
    shares = {"dead_share": 100 * dead / (dead + live), "live_share": None} if dead or live else {}
    return allowable_factor(inputs.model_copy(update=shares), sheet)


def table_strength(
    anchor: Anchor, table: LoadTable, action: Action, cracked: bool, inputs: CheckInputs, sheet: Sheet
) -> Expr:
    """One anchor far from edges, on the basis that the person asked for."""
    if action == "shear" and anchor.product == "hsl4_g" and anchor.size in (10, 12):
        raise Refusal("mechanical.weaker_rod", cite="sitecalc/hsl4-g-shear")
    name, letter = table.name(action), LETTER[action]
    row = _row(anchor, name, sheet)
    keys = {"embedment": row, "cracked": cracked, **_situation(anchor, table, action, inputs, sheet)}
    if table is ETA and anchor.family == "hst4" and inputs.basis != "design":
        if row >= shallow_depth():
            return anchor.read(sheet, f"{letter}_rec", "recommended", action, **keys)
        if anchor.embedment < shallow_depth() and inputs.fixing_points is None:
            raise Refusal("mechanical.no_shallow_recommended", cite=SHALLOW)
    design = anchor.read(sheet, f"φ{letter}_n" if table is ACI else f"{letter}_Rd", name, action, **keys)
    if (factor := working_load_factor(table, inputs, sheet)) is None:
        return design
    cite = ALLOWABLE if table is ACI else RECOMMENDED
    return sheet.step(f"{letter}_rec", design / factor, unit=table.unit, cite=cite)


def listed_depths(model: Model, table: LoadTable) -> list[float]:
    if not (depths := model.depths(table.name())):
        raise Refusal("mechanical.redundant_only", cite="hilti-tw/hkd-redundant-use")
    return depths


def _row(anchor: Anchor, table: str, sheet: Sheet) -> float:
    if anchor.family == "hkd" and anchor.row() not in anchor.depths(table):
        raise Refusal("mechanical.redundant_only", cite="hilti-tw/hkd-redundant-use")
    row = anchor.row(table)
    if row != anchor.embedment:
        sheet.warn("mechanical.shallower_row", what=Term(concept=depth_field(anchor)), row=Amount(value=row, unit="mm"))
    if (anchor.family, anchor.size) == ("hus4", 16) and anchor.embedment > anchor.depths()[0]:
        sheet.erratum("hilti-tw/hus4-16-depths")
    return row


def _situation(
    anchor: Anchor, table: LoadTable, action: Action, inputs: CheckInputs, sheet: Sheet
) -> dict[str, Scalar]:
    if table.kind == "fire":
        return {"fire_duration": _fire_rating(anchor, inputs.fire_duration, sheet)}
    if table.kind != "seismic":
        return {}
    keys: dict[str, Scalar] = {"seismic_category": inputs.seismic_category or sheet.assume("seismic_category", "C2")}
    if action == "shear":
        keys["filling_set"] = sheet.assume("gap_filled", False) if inputs.gap_filled is None else inputs.gap_filled
    return keys


def _fire_rating(anchor: Anchor, duration: float | None, sheet: Sheet) -> int:
    ratings: list[int] = anchor.table("fire").options("fire_duration")
    if duration is None:
        raise MissingInput("fire_duration", ratings)
    if duration > max(ratings):
        raise Refusal("mechanical.fire_too_long", cite=anchor.entry("fire"), minutes=max(ratings))
    rating = min(rating for rating in ratings if rating >= duration)
    if rating != duration:
        sheet.warn("mechanical.longer_fire", minutes=rating)
    return rating
