"""The least that passes: a section, a bolt, a number of bolts or a weld."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.steel.design import Design
from tools.steel.inputs import SCOPE, CheckInputs

In = TypeVar("In", bound=CheckInputs)


def least_passing(
    work: Callable[[In, Design], None], inputs: In, sheet: Sheet, field: str, values: Iterable[int]
) -> tuple[int, In]:
    """The first value of a field with which the check passes, and the inputs with that value in."""
    refusal, failed = None, False
    for value in values:
        sized = inputs.model_copy(update={field: value})
        trial = sheet.scrap(sized)
        try:
            work(sized, Design(sized, trial))
        except Refusal as beyond:
            refusal = refusal or beyond
            continue
        if trial.passes:
            return value, sized
        failed = True
    raise refusal if refusal and not failed else Refusal("steel.nothing_passes", cite=SCOPE)
