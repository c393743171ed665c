"""The least size, depth or number of anchors that carries a load, found by running the check itself."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial

from tools.anchors.hilti_mechanical.catalogue import anchor_of, depth_field, model_of, product_of, sizes_of
from tools.anchors.hilti_mechanical.inputs import CheckInputs
from tools.anchors.hilti_mechanical.scope import SCOPE, SHALLOW, is_shallow
from tools.anchors.hilti_mechanical.strengths import listed_depths, tables_for
from tools.anchors.sizing import check_smallest_size, first_passing, suggest_smallest_size
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

Check = Callable[[CheckInputs, Sheet], None]

_COUNTS_FAR_APART, _COUNTS_IN_A_GROUP = range(1, 13), (2, 4)


def choose_size(check: Check, inputs: CheckInputs, sheet: Sheet) -> None:
    """Each size is tried at each of its depths. A size that was stated keeps its own verdict."""
    sizes = sizes_of(product_of(inputs, sheet))
    at_any_depth = partial(choose_depth, check)
    if inputs.size is None:
        check_smallest_size(at_any_depth, inputs, sheet, sizes, cite=SCOPE)
        return
    check(inputs, sheet)
    if not sheet.passes:
        suggest_smallest_size(at_any_depth, inputs, sheet, sizes, cite=SCOPE)


def choose_depth(check: Check, inputs: CheckInputs, sheet: Sheet) -> None:
    """The shallowest listed depth that passes and is fit for a lone anchor, unless a depth was stated."""
    product = product_of(inputs, sheet)
    model = model_of(product, inputs.size, sheet)
    if anchor_of(model, inputs, sheet.scrap()):
        check(inputs, sheet)
        return
    depths = [int(d) for d in listed_depths(model, tables_for(product, inputs)[0]) if not is_shallow(model.at(d))]
    if not depths:
        raise Refusal("mechanical.shallow", cite=SHALLOW)
    depth = _first_passing(check, inputs, sheet, "embedment", depths)
    if depth is None:
        depth = sheet.assume(depth_field(model), depths[0])
    else:
        sheet.report(depth_field(model), depth, "mm")
    check(inputs.model_copy(update={"embedment": depth}), sheet)


def choose_count(check: Check, inputs: CheckInputs, sheet: Sheet) -> None:
    grouped = inputs.spacing is not None
    shared = inputs.model_copy(update={"far_apart": not grouped, "load_on": "whole_group"})
    count = _first_passing(check, shared, sheet, "anchor_count", _COUNTS_IN_A_GROUP if grouped else _COUNTS_FAR_APART)
    if count is None:
        check(inputs, sheet)
        return
    sheet.report("anchors_needed", count, "pcs")
    if count > 1 and not grouped:
        sheet.presume("mechanical.beyond_critical_spacing")
    check(shared.model_copy(update={"anchor_count": count}), sheet)


def _first_passing(check: Check, inputs: CheckInputs, sheet: Sheet, field: str, values: Iterable[int]) -> int | None:
    with suppress(Refusal):
        return first_passing(
            check, inputs, sheet, field, list(values), otherwise=Refusal("no_size_passes", cite=SCOPE)
        )[0]
    return None
