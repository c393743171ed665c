"""The smallest size, or depth, with which an anchor check passes."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TypeVar

from tools.anchors.inputs import AnchorInputs
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

In = TypeVar("In", bound=AnchorInputs)


def check_smallest_size(
    check: Callable[[In, Sheet], None], inputs: In, sheet: Sheet, sizes: Iterable[int], *, cite: str
) -> None:
    """Where no size was stated: report the first that passes, and write that size's check on the sheet."""
    check(_report_first_passing(check, inputs, sheet, list(sizes), cite), sheet)


def suggest_smallest_size(
    check: Callable[[In, Sheet], None], inputs: In, sheet: Sheet, sizes: Iterable[int], *, cite: str
) -> None:
    """Where a stated size has been checked: it keeps its verdict, and the smallest that passes is named beside it."""
    with suppress(Refusal, MissingInput):
        _report_first_passing(check, inputs, sheet, list(sizes), cite)


def first_passing(
    check: Callable[[In, Sheet], None], inputs: In, sheet: Sheet, field: str, values: list[int], *, otherwise: Refusal
) -> tuple[int, Sheet]:
    """The first of these values for a field with which the check passes, and that trial's own sheet."""
    refusals: list[Refusal] = []
    for value in values:
        changed = inputs.model_copy(update={field: value, "ask": ()})
        trial = sheet.scrap(changed)
        try:
            check(changed, trial)
        except Refusal as refusal:
            refusals.append(refusal)
            continue
        if trial.passes:
            return value, trial
    raise refusals[-1] if len(refusals) == len(values) else otherwise


def _report_first_passing(
    check: Callable[[In, Sheet], None], inputs: In, sheet: Sheet, sizes: list[int], cite: str
) -> In:
    if not inputs.is_loaded:
        raise MissingInput("tension")
    size, trial = first_passing(check, inputs, sheet, "size", sizes, otherwise=Refusal("no_size_passes", cite=cite))
    sheet.report("smallest_size", size, "mm", shown=trial.shown("size"))
    return inputs.model_copy(update={"size": size, "ask": ()})
