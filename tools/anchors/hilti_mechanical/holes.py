"""How the hole may be made, how deep it must be, and how thick the concrete around it."""

from collections.abc import Iterator
from typing import Literal

from tools.anchors.hilti_mechanical.catalogue import HSL, Anchor, Model, depth_field, family_of
from tools.anchors.hilti_mechanical.inputs import ProductInputs
from tools.anchors.workmanship import AsDone
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, greatest, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

Hole = Literal["uncleaned", "cleaned", "hollow_bit", "cored"]


def screen_drilling(model: Model, inputs: ProductInputs) -> None:
    """Refuse a way of making the hole that this size is not approved for."""
    product = Term(concept=model.product)
    if inputs.cored and model.family == "hsa" and model.size < 10:
        disputed = model.size == 8
        raise Refusal("mechanical.not_cored", cite=f"hilti-tw/{'hsa-m8-coring' if disputed else 'mechanical-coring'}")
    if inputs.dusty and not _may_be_uncleaned(model):
        raise Refusal("mechanical.must_be_cleaned", cite="hilti-tw/mechanical-cleaning", product=product)
    smallest_hollow_bit = {"hst4": 10, "hsa": 12}.get(model.family, 0)
    if inputs.hollow_bit and model.size < smallest_hollow_bit:
        raise Refusal("mechanical.no_hollow_bit", cite=model.entry("drilling"), size=smallest_hollow_bit)


def screen_coring(product: str, inputs: ProductInputs) -> None:
    """No size need be asked for where none of the product's may go in a cored hole."""
    if inputs.cored and family_of(product) not in ("hsl4", "hsa") and product != "hst4_r":
        raise Refusal("mechanical.not_cored", cite="hilti-tw/mechanical-coring")


def _may_be_uncleaned(model: Model) -> bool:
    return model.family in ("hst4", "hsa") or (model.family == "hus4" and model.size < 16)


def hole_of(model: Model, inputs: ProductInputs, sheet: Sheet) -> Hole:
    """Uncleaned unless said otherwise, since that needs the deepest hole."""
    if inputs.cored or inputs.hollow_bit:
        return "cored" if inputs.cored else "hollow_bit"
    dusty = inputs.dusty
    if dusty is None and model.family in ("hst4", "hus4"):
        dusty = sheet.assume("dusty", _may_be_uncleaned(model))
    return "uncleaned" if dusty else "cleaned"


def as_done(anchor: Anchor, inputs: ProductInputs, sheet: Sheet) -> Iterator[AsDone]:
    """Whatever the person said of the bit, the hole's depth and the torque."""
    setting = anchor.entry("setting")
    if inputs.drill_diameter:
        yield AsDone(
            "drill_diameter",
            inputs.drill_diameter,
            anchor.read(sheet, "d_0", "setting", "drill_diameter"),
            "mm",
            setting,
        )
    if inputs.hole_depth:
        needed = hole_depth(anchor, hole_of(anchor, inputs, sheet), sheet)
        yield AsDone("hole_depth", inputs.hole_depth, needed, "mm", anchor.entry("depths"), "at_least")
    if inputs.torque_applied:
        yield AsDone("torque", inputs.torque_applied, anchor.read(sheet, "T_inst", "setting", "torque"), "Nm", setting)


def deepest_in_hole(model: Model, inputs: ProductInputs, sheet: Sheet) -> Anchor | None:
    """Where only the hole's depth is stated, the deepest listed anchor that it has room for."""
    if inputs.hole_depth is None:
        return None
    hole, trial = hole_of(model, inputs, sheet), sheet.scrap()
    fitting = [depth for depth in model.depths() if hole_depth(model.at(depth), hole, trial) <= inputs.hole_depth]
    return model.at(sheet.assume(depth_field(model), max(fitting, default=model.depths()[0])))


def hole_depth(anchor: Anchor, hole: Hole, sheet: Sheet) -> Expr:
    columns = anchor.table("depths").columns
    offered = [] if hole == "uncleaned" else [f"{hole}_hole_depth", "cleaned_hole_depth"]
    column = next(name for name in (*offered, "hole_depth") if name in columns)
    return at_real_depth(anchor, "h_1", anchor.read(sheet, "h_1", "depths", column), sheet)


def at_real_depth(anchor: Anchor, name: str, on_row: Expr, sheet: Sheet) -> Expr:
    """A length of the row above, longer by as much as the anchor is deeper."""
    if anchor.embedment == anchor.row():
        return on_row
    extra = symbol("h", anchor.embedment) - symbol("h_row", anchor.row())
    return sheet.step(name, on_row + extra, unit="mm", cite=anchor.entry("depths"))


def needed_thickness(anchor: Anchor, inputs: ProductInputs, sheet: Sheet) -> Expr:
    """h_min for the hole as the person makes it, with the manual's provisos."""
    if anchor.product == "hda_t":
        sheet.warn("mechanical.hda_t_thicker")
    if (anchor.family, anchor.size) == ("hda", 16):
        needed = sheet.figure("h_min", "hilti-tw/hda-thickness", "min_thickness")
        sheet.warn("mechanical.hda_te_70", thickness=Amount(value=needed.value, unit="mm"))
    return min_thickness(anchor, hole_of(anchor, inputs, sheet) if anchor.family == "hst4" else "cleaned", sheet)


def min_thickness(anchor: Anchor, hole: Hole, sheet: Sheet) -> Expr:
    """h_min. For HSL4 that of condition B, the thinner."""
    if anchor.family == "hst4":
        return _hst4_thickness(anchor, hole, sheet)
    if anchor.family in (*HSL, "hda"):
        table = "minima" if anchor.family in HSL else "depths"
        return at_real_depth(anchor, "h_min", anchor.read(sheet, "h_min", table, "min_thickness", condition="B"), sheet)
    printed = anchor.read(sheet, "h_min", "depths", "min_thickness", embedment=anchor.deeper_row())
    return at_real_depth(anchor, "h_min", printed, sheet) if anchor.embedment > anchor.deeper_row() else printed


def _hst4_thickness(anchor: Anchor, hole: Hole, sheet: Sheet) -> Expr:
    dusty = hole == "uncleaned"
    # The thickness is the same in cracked and uncracked concrete.
    printed = anchor.read(sheet, "h_min,row", "minima", "min_thickness", cracked=True, dusty=dusty)
    if anchor.embedment == anchor.row() and hole != "cored":
        return printed
    depth = symbol("h_ef", anchor.embedment)
    floor = anchor.read(sheet, "h_0", "allowances", "thickness_floor")
    below = hole_depth(anchor, hole, sheet) + anchor.read(sheet, "h_b", "allowances", "concrete_below_hole")
    by_depth = floor + depth - symbol("h_ef,min", anchor.depths()[0]) if anchor.size == 20 else 1.5 * depth
    bounds = [printed, by_depth, below]
    if (aci_row := anchor.row("aci-thickness")) > anchor.row():
        bounds.append(anchor.read(sheet, "h_min,ACI", "aci-thickness", "min_thickness", embedment=aci_row, dusty=dusty))
    return sheet.step("h_min", greatest(*bounds), unit="mm", cite=anchor.entry("allowances"))
