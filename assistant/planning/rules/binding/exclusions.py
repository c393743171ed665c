"""The fields that a figure with no unit cannot fill, whatever stands beside it."""

from assistant.planning.rules.amounts import is_implied
from assistant.planning.rules.cues import atoms_of, is_ruled_out
from assistant.reading.reading import Figure, Reading
from knowledge.lexicon.concepts import concepts
from knowledge.units import dimension
from tools.core.fields import Quantity, Slot


def cannot_fill(figure: Figure, slot: Slot, reading: Reading, *, asked: bool, worded: bool) -> bool:
    if figure.units:
        return False
    stands_alone = figure.in_words and not (figure.link or figure.leads)
    if (
        (slot.many and stands_alone)
        or _is_anothers_value(figure, slot, reading)
        or (is_ruled_out(slot, reading) and not worded)
    ):
        return True
    if asked:
        return False
    counts = slot.unit == "pcs" or (slot.unit == "" and worded)
    return (
        (figure.is_a_small_word and not counts)
        or _lacks_its_unit(slot, reading)
        or (is_a_bare_load(figure, slot, reading) and _is_quoted(figure, reading))
    )


def is_a_bare_load(figure: Figure, slot: Slot, reading: Reading) -> bool:
    """A length often comes without its unit and a load seldom does, so "hef 70 tension, in kg?" is a depth."""
    if figure.units or slot.unit is None or dimension(slot.unit) != "force":
        return False
    return not any(dimension(unit) == "force" for other in reading.figures for unit in other.units)


def _is_anothers_value(figure: Figure, slot: Slot, reading: Reading) -> bool:
    """In "fB = 1.41 in tension" the figure is no load."""
    if not reading.text[: figure.start].rstrip().endswith("="):
        return False
    symbols = [word for word in reading.mentions if word.end <= figure.start and not word.gap(figure)]
    return any(concepts().kind(name) == "term" for word in symbols for name in word.named) and all(
        word.concepts.isdisjoint(atoms_of(slot.concept)) for word in symbols
    )


def _is_quoted(figure: Figure, reading: Reading) -> bool:
    """Where nothing is to be checked, a bare 1.34 is read off a table: "it prints 1.34 for tension; what is right?" """
    asks = any(mention.asks for mention in reading.mentions)
    is_whole = all(value.is_integer() for value in figure.values) and not reading.says("capacity")
    return asks and not is_whole and not reading.says("verdict_wanted")


def _lacks_its_unit(slot: Slot, reading: Reading) -> bool:
    needs_unit = isinstance(slot.declaration, Quantity) and slot.declaration.needs_unit
    return needs_unit and not is_implied(slot, reading)
