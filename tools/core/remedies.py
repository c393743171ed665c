"""What would pass: the nearest change to one input, found by running the same tool again."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from pydantic import ValidationError

from tools.core.calculation import Alternative, Calculation, Setting
from tools.core.fields import Quantity, Slot
from tools.core.refusals import MissingInput, Refusal

Calculate = Callable[[Mapping[str, Any]], Calculation]
Attempt = Callable[[Any], Calculation | None]

MOST_ALTERNATIVES = 3


def alternatives(failed: Calculation, slots: Mapping[str, Slot], calculate: Calculate) -> tuple[Alternative, ...]:
    current = {s.name: s.value for s in failed.assumptions if isinstance(s, Setting)} | failed.inputs
    found: list[Alternative] = []
    for name, slot in slots.items():
        if not slot.declaration.improves or name not in current or len(found) == MOST_ALTERNATIVES:
            continue

        def attempt(value: Any, name: str = name) -> Calculation | None:
            try:
                return calculate({**failed.inputs, name: value})
            except (Refusal, MissingInput, ValidationError):
                return None

        search = _first_passing if slot.options else _nearest_passing
        if passing := search(_better_values(slot, current[name]), attempt):
            value, calculation = passing
            change = next((setting for setting in calculation.given if setting.name == name), slot.setting(value))
            found.append(Alternative(change=change, utilisation=calculation.utilisation))
    return tuple(found)


def _better_values(slot: Slot, value: Any) -> Sequence[Any]:
    """The values beyond this one in the helpful direction, nearest first."""
    upwards = slot.declaration.improves == "up"
    if slot.options:
        options = slot.options if upwards else slot.options[::-1]
        return options[options.index(value) + 1 :] if value in options else ()
    if not isinstance(slot.declaration, Quantity) or not slot.declaration.usual:
        return ()
    step = 1 if slot.unit == "pcs" else slot.declaration.step
    low, high = slot.declaration.usual
    place = round(value / step, 6)
    if upwards:
        grid = range(math.floor(place) + 1, math.floor(high / step) + 1)
    else:
        grid = range(math.ceil(place) - 1, math.ceil(low / step) - 1, -1)
    return [round(position * step, 6) for position in grid]


def _first_passing(values: Sequence[Any], attempt: Attempt) -> tuple[Any, Calculation] | None:
    for value in values:
        if (calculation := attempt(value)) and calculation.verdict == "pass":
            return value, calculation
    return None


def _nearest_passing(values: Sequence[Any], attempt: Attempt) -> tuple[Any, Calculation] | None:
    """Bisect a run of values that fail, then pass, then may leave the source's range."""
    best = None
    low, high = 0, len(values) - 1
    probe = high  # Where even the far end fails, one run settles it.
    while low <= high:
        calculation = attempt(values[probe])
        if calculation and calculation.verdict == "fail":
            low = probe + 1
        else:
            high = probe - 1
            if calculation and calculation.verdict == "pass":
                best = values[probe], calculation
        probe = (low + high) // 2
    return best
