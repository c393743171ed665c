"""Bolts that carry their load by bearing: tension, punching, shear, bearing, and tension with shear."""

from tools.core.calculation import Term
from tools.core.expression import Expr
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.steel.bolts import resistances
from tools.steel.bolts.group import TENSION, Group, as_needed
from tools.steel.bolts.inputs import BEYOND_BOLTS, SteelBolt
from tools.steel.bolts.spacing import draw_holes, has_room
from tools.steel.design import Design, check
from tools.steel.findings import not_checked
from tools.steel.inputs import SCOPE

_ACROSS = ("bolt_shear_resistance", "bearing_resistance")
_ALONG = ("bolt_tension_resistance", "punching_resistance")
_CITES = {
    "bolt_shear_resistance": resistances.SHEAR,
    "bearing_resistance": resistances.BEARING,
    "bolt_tension_resistance": TENSION,
    "punching_resistance": resistances.PUNCHING,
}


@tool(
    about=("steel_bolt",),
    needs=("steel_bolt", "steel_joint", "bolt_class", "bolt_in_steel", "hole_bearing", "punching_resistance"),
    scope=SCOPE,
    topic=("bolt_alone", "classed_bolt"),
    capacity=True,
    declines=BEYOND_BOLTS,
)
def steel_bolt(inputs: SteelBolt, sheet: Sheet) -> None:
    """Check steel-to-steel bolts to EN 1993-1-8: tension, punching, shear, bearing of the plate, and shear with
    tension; the number or size of bolts that a load needs. Not for anchors in concrete."""
    if inputs.countersink_depth and not inputs.countersunk:
        inputs = inputs.model_copy(update={"countersunk": sheet.assume("countersunk", True)})
    check(_work, as_needed(_work, inputs, inputs.ask, sheet), sheet)


def _work(inputs: SteelBolt, design: Design) -> None:
    sheet, group = design.sheet, Group(inputs, design)
    if inputs.thickness:
        design.thickness(inputs.thickness)
    inputs = _with_load_placed(inputs)
    shear, tension = group.share("F_v,Ed", inputs.shear), group.share("F_t,Ed", inputs.tension)
    modes = _modes(inputs)
    if inputs.any_stated and not has_room(inputs, group.hole, sheet, judged=design.loaded or not inputs.ask):
        return
    if shear is not None and tension is None and inputs.asks_any(_ALONG):
        raise MissingInput("tension")
    if tension is not None and shear is None and inputs.asks_any(_ACROSS):
        raise MissingInput("shear")
    found = {mode: _resistance(mode, inputs, group) for mode in modes}
    _report(inputs, group, {mode: found[mode] for mode in modes if mode in _ACROSS}, shear)
    _report(inputs, group, {mode: found[mode] for mode in modes if mode in _ALONG}, tension)
    if shear is not None and tension is not None:
        both = shear / found["bolt_shear_resistance"] + tension / (1.4 * found["bolt_tension_resistance"])
        group.findings.ratio("shear_with_tension", both, cite="steel-cards/bolt-combined")
    group.findings.conclude()
    left = [mode for family in (_ACROSS, _ALONG) if not found.keys().isdisjoint(family) for mode in family]
    not_checked(sheet, *(mode for mode in left if mode not in found), *(["prying"] if _ALONG[0] in found else []))
    if "bearing_resistance" in found:
        draw_holes(inputs, group.hole, group.count, sheet)


def _with_load_placed(inputs: SteelBolt) -> SteelBolt:
    """Give a load of no stated kind the kind that the rest of the question implies."""
    if not inputs.load:
        return inputs
    across = inputs.asks_any(_ACROSS) or inputs.any_stated or inputs.planes or inputs.sheared_part
    if inputs.action:
        field: str = inputs.action
    elif bool(inputs.shear) != bool(inputs.tension) and (across or inputs.asks_any(_ALONG)):
        field = "tension" if inputs.shear else "shear"
    elif bool(across) != inputs.asks_any(_ALONG):
        field = "shear" if across else "tension"
    else:
        raise MissingInput("action")
    return inputs.model_copy(update={field: inputs.load + (getattr(inputs, field) or 0)})


def _modes(inputs: SteelBolt) -> list[str]:
    """What is asked for or loaded, and the plate's own resistances where the plate is described."""
    modes = {"bearing_resistance" if ask == "bearing_factors" else ask for ask in inputs.ask} & _CITES.keys()
    if inputs.shear and (inputs.tension or "bearing_resistance" not in modes):
        modes.add("bolt_shear_resistance")
    if inputs.tension and (inputs.shear or "punching_resistance" not in modes):
        modes.add("bolt_tension_resistance")
    if not modes:
        sheared = inputs.any_stated or inputs.planes or inputs.sheared_part or inputs.packing
        modes = {"bolt_shear_resistance"} if sheared else {"bolt_shear_resistance", "bolt_tension_resistance"}
    bears = inputs.end_distance or inputs.edge_distance or inputs.k1 or inputs.alpha_b
    if "bolt_shear_resistance" in modes and inputs.thickness and bears:
        modes.add("bearing_resistance")
    if "bolt_tension_resistance" in modes and inputs.thickness:
        modes.add("punching_resistance")
    return [mode for mode in (*_ACROSS, *_ALONG) if mode in modes]


def _resistance(mode: str, inputs: SteelBolt, group: Group) -> Expr:
    if mode == "bolt_tension_resistance":
        return group.tension_resistance()
    if mode == "bolt_shear_resistance":
        return resistances.shear(inputs, group)
    return (resistances.bearing if mode == "bearing_resistance" else resistances.punching)(inputs, group)


def _report(inputs: SteelBolt, group: Group, found: dict[str, Expr], demand: Expr | None) -> None:
    """The modes that one load can cause, the weakest first. Only that one gives the group's total."""
    for rank, mode in enumerate(sorted(found, key=lambda mode: found[mode].value)):
        if rank == 0 or mode in inputs.ask:
            group.report(mode, found[mode], demand, cite=_CITES[mode])
        else:
            group.findings.resistance(mode, found[mode], "kN", demand, cite=_CITES[mode], qualifiers=["per_bolt"])
        if rank == 0 and len(found) > 1 and demand is None:
            group.sheet.say("governs", mode=Term(concept=mode))
