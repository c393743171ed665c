"""The design forces in a member: those stated, and those that a load on a simple span or a cantilever causes."""

from dataclasses import dataclass, replace

from tools.core.expression import Expr, Number, least, symbol, total
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.steel.design import Design
from tools.steel.members.inputs import LoadedMember, LoadShape

STATICS = "sitecalc/steel-statics"

_ROUNDING = 1.02
"""A moment that was worked out by hand may be a little under the exact one."""


@dataclass(frozen=True)
class Actions:
    compression: Expr | None = None
    tension: Expr | None = None
    shear: Expr | None = None
    moment: Expr | None = None
    shear_at_moment: Expr | None = None
    """The shear in the section where the moment is greatest."""
    shape: LoadShape | None = None
    from_span: bool = False


def actions_on(inputs: LoadedMember, design: Design, asked: str | None) -> Actions:
    """`asked` is the one kind of action (tension, compression, shear, bending) that the question is about, if any."""
    inputs = _with_load_placed(inputs, asked, design.sheet)
    if inputs.tension and inputs.compression:
        raise MissingInput("compression")
    shear = design.load("V_Ed", inputs.shear)
    stated = Actions(
        design.load("N_Ed", inputs.compression),
        design.load("N_Ed", inputs.tension),
        shear,
        design.load("M_Ed", inputs.moment, "kNm"),
        shear_at_moment=shear,
        shape=inputs.load_shape,
    )
    if not (inputs.line_load or inputs.point_load):
        return stated
    if stated.moment is None:
        return _from_span(inputs, design, stated)
    if _span_causes_more(stated.moment, inputs, design):
        design.sheet.ignore("moment")
        return _from_span(inputs, design, stated)
    design.sheet.ignore("line_load", "point_load")
    return stated


def greatest_load(inputs: LoadedMember, design: Design, moment: Expr, shear: Expr) -> None:
    """Report the load that the span carries. Shear that meets the greatest moment is kept to half its resistance."""
    if inputs.length is None or inputs.supports == "fixed" or inputs.load_shape == "constant_moment":
        return
    sheet, span, cantilever = design.sheet, symbol("L", inputs.length), inputs.supports == "cantilever"
    if inputs.load_shape == "midspan_point":
        point = least(moment / span, shear / 2) if cantilever else least(4 * moment / span, shear)
        sheet.report("max_point_load", sheet.step("P_Rd", point, unit="kN", cite=STATICS), "kN", "design")
    else:
        ways = (2 * moment / span**2, shear / (2 * span)) if cantilever else (8 * moment / span**2, 2 * shear / span)
        sheet.report("max_line_load", sheet.step("q_Rd", least(*ways), unit="kN/m", cite=STATICS), "kN/m", "design")


def _with_load_placed(inputs: LoadedMember, asked: str | None, sheet: Sheet) -> LoadedMember:
    """Give a load of no stated kind the kind that the rest of the question implies."""
    if not inputs.load:
        return inputs
    field = _kind_of_load(inputs, asked, sheet)
    value = inputs.load
    if field == "line_load":
        if inputs.length is None:
            raise MissingInput("length")
        value /= inputs.length
    return inputs.model_copy(update={field: value + (getattr(inputs, field) or 0)})


def _kind_of_load(inputs: LoadedMember, asked: str | None, sheet: Sheet) -> str:
    if asked in ("tension", "shear") or (asked == "compression" and inputs.member != "beam"):
        return asked
    if inputs.member == "tie":
        return "tension"
    if inputs.member == "column" or (inputs.member is None and inputs.has_buckling_length):
        return "compression"
    if inputs.moment and inputs.member is None:
        sheet.presume("steel.axial_is_compression")
        return "compression"
    if inputs.moment:
        raise MissingInput("member", ("column", "tie"))
    if inputs.load_shape == "distributed":
        return "line_load"
    if inputs.load_shape == "midspan_point" or inputs.line_load:
        return "point_load"
    if inputs.member is None and asked != "bending":
        raise MissingInput("member")
    raise MissingInput("load_shape", ("distributed", "midspan_point"))


def _span_causes_more(moment: Expr, inputs: LoadedMember, design: Design) -> bool:
    """A stated moment stands for the loads on the span only if it covers them."""
    if inputs.length is None or inputs.supports == "fixed":
        return False
    caused = _from_span(inputs, Design(inputs, design.sheet.scrap()), Actions()).moment
    return caused is not None and caused.value > _ROUNDING * moment.value


def _from_span(inputs: LoadedMember, design: Design, stated: Actions) -> Actions:
    sheet = design.sheet
    line, point = design.load("q_Ed", inputs.line_load, "kN/m"), design.load("P_Ed", inputs.point_load)
    if inputs.supports == "fixed":
        raise MissingInput("moment")
    span = sheet.need("length", "L")
    cantilever = inputs.supports == "cantilever"
    moments: list[Number] = []
    shears: list[Number] = []
    if line is not None:
        moments.append(line * span**2 / (2 if cantilever else 8))
        shears.append(line * span if cantilever else line * span / 2)
    if point is not None:
        moments.append(point * span if cantilever else point * span / 4)
        shears.append(point if cantilever else point / 2)
        sheet.presume("steel.load_at_tip" if cantilever else "steel.load_at_midspan")
    if inputs.supports is None:
        sheet.assume("supports", "pinned")
    sheet.presume("steel.own_weight_included")
    moment = sheet.step("M_Ed", total(moments), unit="kNm", cite=STATICS)
    shear = sheet.step("V_Ed", total(shears), unit="kN", cite=STATICS)
    at_moment = shear if cantilever else None if point is None else point / 2
    shape: LoadShape | None = "distributed" if point is None else "midspan_point" if line is None else None
    if stated.shear is not None and stated.shear > shear:
        shear = at_moment = stated.shear  # The span's loads do not explain it, so it may be anywhere.
    return replace(stated, moment=moment, shear=shear, shear_at_moment=at_moment, shape=shape, from_span=True)
