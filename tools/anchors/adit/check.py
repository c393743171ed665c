"""The tool: it sorts a question into a load check, a resistance, one term of the method, or a matter of position."""

from knowledge.library import library
from tools.anchors.actions import ACTIONS, Action
from tools.anchors.adit.details import BASIC_MODES, MODES, report_detail
from tools.anchors.adit.fixing import INSTALLATION, Fixing, sizes_of
from tools.anchors.adit.inputs import AditInputs
from tools.anchors.adit.limits import confine_embedment, judge, limits_of, refuse_if_broken
from tools.anchors.adit.loads import check_loads
from tools.anchors.adit.method import Method
from tools.anchors.adit.resistances import report_resistance, report_ultimate, say_what_governs
from tools.anchors.adit.shear import CONCRETE_CLASSES
from tools.anchors.adit.tension import EYE_AND_HOOK
from tools.anchors.member import with_edges_of_member
from tools.anchors.sizing import check_smallest_size, suggest_smallest_size
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

_SCOPE = "adit-hi/scope"
_DIRECTED = frozenset({"tension_resistance", "shear_resistance"})
_OVERALL = _DIRECTED | {"resistance", "smallest_size", "fixture_thickness"}
_OF_SHEAR = frozenset({"shear_resistance", "angle_factor", "edge_failure"})
_MAKES_NEEDLESS = {**BASIC_MODES, "shear_concrete_factor": "concrete_factor", "pry_out_factor": "pry_out"}
_PRINTED_AT_FAILURE = {"steel_tension": "steel_failure", "steel_shear": "steel_failure"}


@tool(
    about=("adit_hi",),
    scope=_SCOPE,
    topic=("adit_verdict",),
    capacity=True,
    declines=("fire", "seismic", "masonry", "adit_bolt_class"),
)
def adit_hi_check(inputs: AditInputs, sheet: Sheet) -> None:
    """Adit HI shield anchors in uncracked concrete: resistance, a check of tension and shear with edges and groups,
    the smallest size, any one factor or failure mode, or (with no load and no ask) whether the distances are allowed.
    """
    if inputs.cracked:
        raise Refusal("adit.uncracked_only", cite=_SCOPE)
    if "fixture_thickness" in inputs.ask and not (inputs.is_loaded or _DIRECTED.intersection(inputs.ask)):
        raise Refusal("adit.no_fixture_thickness", cite="adit-hi/catalogue")
    if _is_inclined_pull(inputs):
        raise Refusal("adit.inclined_pull", cite="adit-hi/combined-loads")
    inputs = with_edges_of_member(inputs, sheet)
    if _details(inputs) and not (inputs.size or inputs.shield_diameter or inputs.product):
        # With no anchor to check, a figure beside a factor is one quoted from the table, and no load.
        sheet.ignore("tension", "shear")
        inputs = inputs.model_copy(update={"tension": None, "shear": None})
    choosing, sizes = "smallest_size" in inputs.ask, sizes_of(inputs.product)
    if choosing and not (inputs.size or inputs.shield_diameter):
        check_smallest_size(_check, inputs, sheet, sizes, cite=_SCOPE)
        return
    _check(inputs, sheet)
    if choosing:
        # These follow from the size, so they must not rule out the other sizes.
        unsized = inputs.model_copy(update=dict.fromkeys(("shield_diameter", "embedment", "hole_depth")))
        suggest_smallest_size(_check, unsized, sheet, sizes, cite=_SCOPE)


def _is_inclined_pull(inputs: AditInputs) -> bool:
    """An angle with no shear is the pull's, where there is a pull or no edge to measure it from."""
    has_shear = inputs.shear is not None or not _OF_SHEAR.isdisjoint(inputs.ask)
    return bool(inputs.shear_angle) and not has_shear and (inputs.edge_distance is None or bool(inputs.tension))


def _check(inputs: AditInputs, sheet: Sheet) -> None:
    fixing = Fixing(inputs, sheet)
    method = Method(fixing)
    sheet.leave_unlisted("hung_weight")
    confine_embedment(fixing)
    wants_a_figure = set(inputs.ask) - {"smallest_size"} or inputs.stated_shear_angle is not None
    if not (inputs.is_loaded or wants_a_figure):
        _judge_position(fixing)
        return
    limits = list(limits_of(fixing))
    if not inputs.is_loaded:
        refuse_if_broken(limits)
        _answer(method)
    elif all(limit.holds for limit in limits):
        check_loads(method)
        for ask in _details(inputs):
            report_detail(method, ask)
        _draw(fixing)
    else:
        judge(fixing, limits)


def _judge_position(fixing: Fixing) -> None:
    inputs, limits = fixing.inputs, list(limits_of(fixing, with_fixture=True))
    if inputs.concrete_cube or inputs.concrete_cylinder:
        fixing.confine_concrete("adit-hi/tension-concrete-factors", "adit.tension_concrete")
    if limits:
        judge(fixing, limits)
    elif inputs.shield_diameter:
        fixing.sheet.cite(INSTALLATION)
        fixing.sheet.report("size", fixing.size, "mm", shown="M{}")
    else:
        raise MissingInput("tension")


def _answer(method: Method) -> None:
    fixing = method.fixing
    inputs, details = fixing.inputs, _details(fixing.inputs)
    fixing.sheet.leave_unlisted("basis")
    if inputs.basis in ("ultimate", "characteristic"):
        _quote_ultimate(method, details)
        return
    for ask in details:
        report_detail(method, ask)
    # Beside a factor, "in tension" only says which factor, so it is no reason to ask for the variant or the size.
    if details and not (inputs.product and inputs.size and _DIRECTED.intersection(inputs.ask)):
        return
    # Whoever asks how much weight it holds must not hang the design value on it.
    bases = ("allowable", "design") if inputs.hung_weight and not fixing.sheet.stated("basis") else (inputs.basis,)
    say_what_governs(fixing, [report_resistance(method, action, *bases) for action in _actions(fixing)])
    _draw(fixing)


def _quote_ultimate(method: Method, details: list[str]) -> None:
    if not set(details) <= MODES.keys() - {"pry_out", "edge_failure"}:
        raise Refusal("adit.ultimate_as_printed", cite="adit-hi/ultimate-loads")
    for action in dict.fromkeys(MODES[ask][0] for ask in details) or _actions(method.fixing):
        modes = tuple(_PRINTED_AT_FAILURE.get(ask, ask) for ask in details if MODES[ask][0] == action)
        report_ultimate(method.modes(action).fixing, action, modes)


def _details(inputs: AditInputs) -> list[str]:
    covered = _OVERALL | {_MAKES_NEEDLESS.get(ask) for ask in inputs.ask}
    return [ask for ask in inputs.ask if ask not in covered]


def _actions(fixing: Fixing) -> list[Action]:
    """Those asked for; or else tension, with shear where the sheet has it."""
    if asked := [action for action in ACTIONS if f"{action}_resistance" in fixing.inputs.ask]:
        return asked
    if fixing.inputs.stated_shear_angle is not None:
        return ["shear"]
    weakest_class = min(library().tables[CONCRETE_CLASSES].options("concrete_cube"))
    return ["tension"] if fixing.inputs.product in EYE_AND_HOOK or fixing.concrete < weakest_class else list(ACTIONS)


def _draw(fixing: Fixing) -> None:
    sketch = fixing.layout.sketch(fixing.inputs, diameter=fixing.size, embedment=fixing.embedment.value)
    fixing.sheet.draw(sketch)
