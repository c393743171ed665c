"""Edges given by the width of a beam or a wall, as people on site often give them."""

from dataclasses import replace
from typing import Annotated, TypeVar

from tools.anchors.inputs import EDGE, AnchorInputs
from tools.anchors.layout import pattern_of
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet


class MemberInputs(AnchorInputs):
    edge_distance: Annotated[float | None, replace(EDGE, asked_if=("edge", "corner"))] = None
    member_width: Annotated[
        float | None, Quantity("mm", "Width between two edges", (100, 990), then="thickness", only_if_named=True)
    ] = None
    centred: Annotated[bool, Choice("The anchors are midway across that width", quiet=True)] = False


In = TypeVar("In", bound=MemberInputs)


def with_edges_of_member(inputs: In, sheet: Sheet) -> In:
    """The same inputs, with the two edge distances that follow from the width. Rows run along the member."""
    if inputs.member_width is None or inputs.opposite_edge_distance is not None:
        sheet.ignore("member_width")
        sheet.leave_unlisted("centred")
        return inputs
    _, rows = pattern_of(inputs, sheet)
    spare = inputs.member_width - (rows - 1) * (inputs.row_spacing or inputs.spacing or 0)
    edge = inputs.edge_distance or (spare / 2 if inputs.centred else 0)
    if edge <= 0:
        raise MissingInput("edge_distance")
    if edge >= spare:
        raise MissingInput("opposite_edge_distance")
    edges = {"edge_distance": edge, "opposite_edge_distance": spare - edge}
    return inputs.model_copy(
        update={name: sheet.assume(name, value) for name, value in edges.items() if not sheet.stated(name)}
    )
