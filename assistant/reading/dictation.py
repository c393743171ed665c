"""Dictated sizes and names, put as they would be typed: "emme sedici" is M16."""

import re
from collections.abc import Iterator

from assistant.reading.measures import Measure
from assistant.reading.numerals import number_words
from knowledge.lexicon.matcher import matcher
from knowledge.text import HEBREW, fold, tokens

_LARGEST_SMALL_NUMBER = 6
"""Up to here people write numbers out, and mean a count."""
_LONGEST_NAME = 20
_AFTER_A_PREFIX = re.compile(f"[{HEBREW}]$")


def as_typed(text: str, numbers: list[Measure]) -> str:
    for number in reversed(numbers):
        if number.in_words and len(number.values) == 1:
            text = next(_typed_ways(text, number), text)
    return text


def _typed_ways(text: str, number: Measure) -> Iterator[str]:
    """A number with any unit but millimetres is read as it stands, and so is a small one that ends no name."""
    [value] = number.values
    before, digits, after = text[: number.start], f"{value:g}", text[number.end :]
    hyphen = "-" if _AFTER_A_PREFIX.search(before) else ""
    if number.units == ("mm",):
        yield f"{before}{hyphen}{digits} mm{after}"
    if number.units:
        return
    if spelt := number_words().letters_before(fold(before)):
        start, letters = spelt
        if _ends_a_name(before[:start] + letters, digits + after):
            yield before[:start] + letters + digits + after
    if value > _LARGEST_SMALL_NUMBER or not value.is_integer() or _ends_a_name(before, digits + after):
        yield before + hyphen + digits + after


def _ends_a_name(before: str, rest: str) -> bool:
    """Whether a name or a designation runs from the one into the other."""
    before = before[-_LONGEST_NAME:]
    folded = fold(before + rest[:_LONGEST_NAME])
    found = matcher().candidates(folded, tokens(folded), None)
    return any(match.distance is None and match.start < len(before) < match.end for match in found)
