"""One factor or one failure mode, asked for by itself."""

from collections.abc import Callable

from tools.anchors.actions import Action
from tools.anchors.adit.fixing import Mode, glance
from tools.anchors.adit.inputs import TERMS
from tools.anchors.adit.method import Method
from tools.anchors.adit.resistances import report_mode
from tools.core.expression import Expr, product
from tools.core.refusals import MissingInput, Refusal

MODES: dict[str, tuple[Action, Callable[[Method], Mode]]] = {
    "pull_out_failure": ("tension", lambda method: method.tension.pull_out),
    "cone_failure": ("tension", lambda method: method.tension.cone),
    "steel_tension": ("tension", lambda method: method.tension.steel),
    "steel_shear": ("shear", lambda method: method.shear.steel),
    "pry_out": ("shear", lambda method: method.shear.pry_out),
    "edge_failure": ("shear", lambda method: method.shear.edge),
}
BASIC_MODES = {"basic_pull_out": "pull_out_failure", "basic_cone": "cone_failure", "basic_edge": "edge_failure"}


def report_detail(method: Method, ask: str) -> None:
    fixing = method.fixing
    if ask in _FACTORS:
        fixing.sheet.report(TERMS[ask], round(float(_FACTORS[ask](method)), 3))
        return
    name = BASIC_MODES.get(ask, ask)
    action, work_out = MODES[name]
    mode = work_out(method)
    basic = _basic(method, name) if ask in BASIC_MODES else None
    if basic is not None:
        fixing.sheet.report(TERMS[ask], basic, "kN", "design")
    if fixing.inputs.basis == "allowable":
        each = fixing.sheet.step("R_rec", mode.each / method.load_factor, unit="kN", cite="adit-hi/design-loads")
        report_mode(fixing, TERMS.get(name, name), mode, "allowable", each)
    elif basic is None or basic.value != mode.each.value:
        report_mode(fixing, TERMS.get(name, name), mode)
    method.rest_on(mode, action)
    fixing.sheet.warn("adit.one_mode")


def _basic(method: Method, name: str) -> Expr:
    if name == "edge_failure":
        return method.shear.basic_edge(method.shear.weakest_face[0].edge)
    return method.tension.basic_cone if name == "cone_failure" else method.tension.basic_pull_out


def _concrete_factor(method: Method) -> Expr:
    method.doubt_concrete_factor()
    return method.fixing.concrete_factor


def _spacing_factor(method: Method) -> Expr:
    if not method.fixing.layout.spacings:
        raise MissingInput("spacing")
    return method.fixing.sheet.step("f_AN", product(method.tension.spacing_factors), cite="adit-hi/spacing-factor")


def _edge_factor(method: Method) -> Expr:
    fixing = method.fixing
    if not fixing.layout.edges:
        raise MissingInput("edge_distance")
    if erratum := glance("adit-hi/edge-factors", f"M{fixing.size}").erratum:
        fixing.sheet.erratum(erratum.id)
    return fixing.sheet.step("f_RN", product(method.tension.edge_factors), cite="adit-hi/edge-factor")


def _angle_factor(method: Method) -> Expr:
    angle = method.fixing.inputs.stated_shear_angle
    if angle is None:
        raise MissingInput("shear_angle")
    if angle == 180:
        raise Refusal("adit.edge_not_loaded", cite="adit-hi/shear-away-from-edge")
    if angle:
        method.fixing.sheet.erratum("adit-hi/angle-formula")
    return method.shear.angle_factor(angle)


def _row_factor(method: Method) -> Expr:
    faces = method.fixing.layout.faces(None)
    if not faces:
        raise MissingInput("edge_distance")
    return method.shear.row_factor(faces[0])


_FACTORS: dict[str, Callable[[Method], Expr]] = {
    "concrete_factor": _concrete_factor,
    "shear_concrete_factor": lambda method: method.shear.concrete_factor,
    "spacing_factor": _spacing_factor,
    "edge_factor": _edge_factor,
    "angle_factor": _angle_factor,
    "row_factor": _row_factor,
    "pry_out_factor": lambda method: method.shear.pry_out_factor,
}
