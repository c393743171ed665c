"""The conditions under which the manual's tables hold."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from knowledge.library import library
from tools.anchors.hilti_mechanical.catalogue import Anchor, Model, depth_field, family_of
from tools.anchors.hilti_mechanical.inputs import CheckInputs, ProductInputs
from tools.anchors.inputs import AnchorInputs
from tools.core.calculation import Amount
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

T = TypeVar("T")

SCOPE = "hilti-tw/mechanical-scope"
STRONGEST = "hilti-tw/hst4-concrete"
SHALLOW = "hilti-tw/hst4-shallow"
DENSE_REBAR = "en-1992-4/hilti-dense-reinforcement"
UNLISTED_VARIANTS = ("hda_stainless", "hda_hot_dip")
"""The manual describes their materials, but prints no figures for them."""


def screen_concrete(inputs: AnchorInputs, sheet: Sheet) -> None:
    """The tables are for C20/25, which counts as 210 kgf/cm². Stronger concrete earns nothing."""
    if not inputs.strengths:
        sheet.presume("mechanical.reference_concrete")
    for kind, strength in inputs.strengths.items():
        weakest = sheet.figure("f_c", SCOPE, f"weakest_{kind}")
        if weakest > strength or library().figure(STRONGEST, f"strongest_{kind}") < strength:
            raise Refusal("mechanical.concrete_outside", cite=SCOPE)
        if strength > 1.1 * weakest.value:
            sheet.presume("mechanical.no_gain_from_concrete")


def screen_cracks(product: str, inputs: ProductInputs) -> None:
    if inputs.cracked and family_of(product) == "hsa":
        raise Refusal("mechanical.hsa_uncracked_only", cite="hilti-tw/hsa-overview")
    if inputs.cracked and family_of(product) == "hkd":
        raise Refusal("mechanical.hkd_uncracked_only", cite="hilti-tw/hkd-overview")


def screen_fibres(product: str, inputs: CheckInputs) -> None:
    if inputs.steel_fibre and (family_of(product) != "hst4" or (inputs.is_seismic and inputs.seismic_category != "C1")):
        raise Refusal("mechanical.no_fibres", cite="hilti-tw/hst4-fibre-concrete")


def screen_direction(inputs: CheckInputs) -> None:
    """An angle with no shear to belong to can only be the pull's."""
    if inputs.shear_angle and inputs.shear is None and "shear_resistance" not in inputs.ask:
        raise Refusal("mechanical.inclined_pull", cite=SCOPE)


def screen_reinforcement(spacing: float | None, sheet: Sheet) -> None:
    """Close bars let the cover spall off, for which the ETA tables make no allowance."""
    if spacing is not None and (widest := sheet.figure("s_re", DENSE_REBAR, "rebar_spacing")) > spacing:
        raise Refusal("mechanical.dense_rebar", cite=DENSE_REBAR, spacing=Amount(value=widest.value, unit="mm"))


def screen_bolt(product: str, grade: str | None, sheet: Sheet) -> None:
    """Only an HKD takes a bolt of the person's own, and the manual knows none below class 5.8."""
    if family_of(product) != "hkd":
        sheet.ignore("grade")
    elif grade in ("4.6", "4.8", "5.6"):
        raise Refusal("mechanical.weak_bolt", cite="hilti-tw/hkd-steel")


def warn_if_rod_only(anchor: Anchor, sheet: Sheet, *, redundant: bool = False) -> None:
    shortest = redundant and anchor.embedment == 25 and anchor.size > 6
    if anchor.family == "hkd" and (shortest or (anchor.size, anchor.embedment) == (10, 30)):
        sheet.cite("hilti-tw/hkd-rods-only")
        sheet.warn("mechanical.rod_only")


def shallow_depth() -> float:
    """Below this depth an anchor is for redundant, non-structural fixings only."""
    return library().figure(SHALLOW, "embedment")


def is_shallow(anchor: Anchor) -> bool:
    """A HUS4's depth is its h_nom, which is more than its effective depth."""
    return anchor.embedment <= shallow_depth() if anchor.family == "hus4" else anchor.embedment < shallow_depth()


def warn_if_shallow(anchor: Anchor, sheet: Sheet) -> None:
    if is_shallow(anchor):
        sheet.cite(SHALLOW)
        sheet.warn("mechanical.shallow")


def default_anchor(model: Model, depths: Sequence[float], sheet: Sheet) -> Anchor:
    """The shallowest; for HST4, the shallowest that may be used alone."""
    usable = [depth for depth in depths if model.family != "hst4" or depth >= shallow_depth()]
    return model.at(sheet.assume(depth_field(model), usable[0]))


def refusal_of(work: Callable[[Sheet], object], sheet: Sheet) -> Refusal | None:
    try:
        work(sheet.scrap())
    except Refusal as refusal:
        return refusal
    return None


def workable(rows: Sequence[T], work: Callable[[T, Sheet], object], sheet: Sheet) -> list[T]:
    """The rows of a listing that can be answered. It is refused only if none can."""
    refusals = [refusal_of(partial(work, row), sheet) for row in rows]
    if first := all(refusals) and refusals[0]:
        raise first
    for refusal in refusals:
        if refusal and refusal.cite in library().errata:
            sheet.erratum(refusal.cite)
    return [row for row, refusal in zip(rows, refusals, strict=True) if not refusal]
