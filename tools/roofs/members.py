"""A truss member under axial force and bending together."""

from typing import Annotated

from tools.core.expression import Expr, total
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import in_kilograms
from tools.roofs.timber import (
    GRADE_FIELDS,
    NOT_FIT_TO_CHECK,
    SECTION_FIELDS,
    TIMBER_NAMED,
    TimberInputs,
    allowed_moment,
    allowed_tension,
    grade_of,
    section_of,
)

RULE = "roof-book/combined-rule"

_FORCE, _MOMENT = (60, 30_000), (8, 600)


class TrussMemberCheck(TimberInputs):
    member_compression: Annotated[
        float | None,
        in_kilograms("kgf", "Design compression", _FORCE, one_of="axial", preferred=True),
    ] = None
    member_tension: Annotated[
        float | None, in_kilograms("kgf", "Or design tension", _FORCE, one_of="axial", concept="tension")
    ] = None
    member_moment: Annotated[
        float | None,
        in_kilograms("kgfm", "Design moment", _MOMENT, limits=(0, 1e6), preferred=True),
    ] = None
    allowed_axial_force: Annotated[
        float | None, in_kilograms("kgf", "Allowed axial force; needed for compression", _FORCE)
    ] = None
    allowed_moment: Annotated[float | None, in_kilograms("kgfm", "Allowed moment, or give the section", _MOMENT)] = None


@tool(
    about=("truss", "roof_timber"),
    scope=RULE,
    topic=("member_check",),
    only_on_topic=True,
    needs=("roof", *TIMBER_NAMED),
    capacity=True,
    declines=NOT_FIT_TO_CHECK,
)
def truss_member_check(inputs: TrussMemberCheck, sheet: Sheet) -> None:
    """Check a timber truss chord or web: N/N_allowed + M/M_allowed below 1. Buckling is not covered."""
    sheet.cite(RULE)
    if inputs.member_compression is None and inputs.member_tension is None:
        raise MissingInput("member_compression")
    in_tension = inputs.member_compression is None
    force = sheet.need("member_tension" if in_tension else "member_compression", "N")
    if not in_tension:
        sheet.ignore("member_tension")
    if inputs.allowed_moment is not None and inputs.member_moment is None:
        raise MissingInput("member_moment")
    shares = [force / _allowed_force(inputs, in_tension, sheet)]
    if inputs.member_moment:
        shares.append(sheet.need("member_moment", "M") / _allowed_moment(inputs, sheet))
    elif inputs.member_moment is None:
        sheet.presume("roof.no_moment")
    if inputs.allowed_axial_force is not None and (inputs.allowed_moment is not None or not inputs.member_moment):
        sheet.ignore(*SECTION_FIELDS, *GRADE_FIELDS)
    else:
        sheet.presume("roof.design_forces")
    usage = sheet.check("combined", total(shares), cite=RULE, strict=True)
    sheet.report("interaction_sum", usage)
    sheet.report("utilisation", usage)


def _allowed_force(inputs: TrussMemberCheck, in_tension: bool, sheet: Sheet) -> Expr:
    if inputs.allowed_axial_force is not None or not in_tension:
        return sheet.need("allowed_axial_force", "N_allowed")
    return allowed_tension(section_of(inputs, sheet), grade_of(inputs, sheet), sheet)


def _allowed_moment(inputs: TrussMemberCheck, sheet: Sheet) -> Expr:
    if inputs.allowed_moment is not None or not inputs.has_section:
        return sheet.need("allowed_moment", "M_allowed")
    return allowed_moment(section_of(inputs, sheet), grade_of(inputs, sheet), sheet)
