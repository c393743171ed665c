"""What a figure could be worth in a field, once its unit is converted or inferred."""

from typing import NamedTuple

from assistant.reading.reading import Figure, Reading
from knowledge.units import convert, dimension
from tools.core.fields import Quantity, Slot

_LARGEST_FACTOR = 5
_FAR_FETCHED = 10
_LEFT_UNSAID = {
    "length": ("mm", "cm", "m"),
    "force": ("kN", "kgf", "t"),
    "area load": ("kgf/m2", "kN/m2"),
    "line load": ("kgf/m", "kN/m"),
    "stress": ("MPa", "kgf/cm2", "psi"),
    "area": ("mm2", "cm2", "m2"),
}


class Worth(NamedTuple):
    value: float
    """In the field's unit."""
    said: float
    unit: str


class Fit(NamedTuple):
    worths: tuple[Worth, ...]
    usual: bool


def fit(figure: Figure, slot: Slot, reading: Reading) -> Fit | None:
    """The figure's possible worths in this field: the usual ones if there are any."""
    declared = slot.declaration
    if not isinstance(declared, Quantity) or not figure.values:
        return None
    worths = [
        Worth(convert(value, unit, declared.unit, declared.gravity), value, unit)
        for unit in _units(figure, declared, reading)
        for value in figure.values
    ]
    if declared.unit == "pcs":
        worths = [worth for worth in worths if worth.value.is_integer()]
    if not worths:
        return None
    if slot.concept == "size" and not figure.units:
        worths = worths[: len(figure.values)]  # Nobody calls an M20 a 2.
    if listed := [worth for worth in worths if worth.value in slot.options]:
        return Fit(tuple(listed), True)
    low, high = declared.usual or (
        (min(slot.options) * 0.7, max(slot.options) * 1.4) if slot.options else (-1e12, 1e12)
    )
    usual = [worth for worth in worths if low <= worth.value <= high]
    if not (usual or figure.units or slot.options) and worths[0].value * _FAR_FETCHED < low:
        return None  # A bare 0.72 is no spacing, whatever word stands beside it.
    # Where the rest of the message keeps to one of the possible units, that serves for this figure too.
    if len(kept_to := {worth.unit for worth in usual}.intersection(reading.spoken_units)) == 1:
        usual = [worth for worth in usual if worth.unit in kept_to]
    return Fit(tuple(usual or worths[: len(figure.values)]), bool(usual))


def _units(figure: Figure, declared: Quantity, reading: Reading) -> list[str]:
    kind = dimension(declared.unit)
    if figure.units:
        units = [unit for unit in figure.units if dimension(unit) == kind]
        if kind == "count" and figure.units == ("",):
            return ["pcs"]
        if declared.unit == "" and figure.units == ("pcs",):
            # Tiles to the square metre are a ratio, but no count of anchors is a factor.
            return [""] if declared.usual and declared.usual[1] > _LARGEST_FACTOR else []
    elif declared.plain_in:
        units = list(declared.plain_in)
    else:
        units = list(dict.fromkeys([declared.unit, *declared.spoken_in, *_LEFT_UNSAID.get(kind, ())]))
        units += [
            unit for unit in reading.spoken_units if dimension(unit) == kind and kind != "ratio" and unit not in units
        ]
    return [unit for unit in units if not declared.spoken_in or unit in declared.spoken_in]


def suits(units: tuple[str, ...], field_unit: str) -> bool:
    return dimension(field_unit) in map(dimension, units) or {*units, field_unit} == {"", "pcs"}


def is_implied(slot: Slot, reading: Reading) -> bool:
    """Whether the message uses a unit of this field's dimension anywhere."""
    return slot.unit is not None and dimension(slot.unit) in map(dimension, reading.spoken_units)
