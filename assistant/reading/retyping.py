"""A message as a careful typist would have it, where the lexicon's patterns need that: "emme sedici" is M16."""

import re
from collections.abc import Iterator
from itertools import pairwise

from assistant.reading.measures import Measure, mistyped_unit
from assistant.reading.numerals import number_words
from knowledge.lexicon.matcher import matcher
from knowledge.text import HEBREW, Token, fold, tokens

_LARGEST_SMALL_NUMBER = 6
"""Up to here people write numbers out, and mean a count."""
_LONGEST_NAME = 40
_BEFORE_A_PLURAL = re.compile(f" [{HEBREW}']+(?:ים|ות|י)\\b")
"""Then the number counts, and the אם before it is "if", not the letter M."""
_AFTER_A_PREFIX = re.compile(f"[{HEBREW}]$")


def typos_mended(text: str, words: list[Token]) -> str:
    after_a_number = {word for before, word in pairwise(words) if before.script == "number"}
    for word in reversed(words):
        meant = matcher().mistyped_for(word)
        if meant and not _runs_across(text[: word.start] + meant[:1], meant[1:] + text[word.end :]):
            meant = None
        if word in after_a_number and len(word.key) > 5 and not matcher().languages_of(word.key):
            meant = mistyped_unit(word.key) or meant
        if meant:
            text = text[: word.start] + meant + text[word.end :]
    return text


def dictation_typed(text: str, numbers: list[Measure]) -> str:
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
    if (spelt := number_words().letters_before(fold(before))) and not _BEFORE_A_PLURAL.match(after):
        start, letters = spelt
        if _runs_across(before[:start] + letters, digits + after):
            yield before[:start] + letters + digits + after
    if value > _LARGEST_SMALL_NUMBER or not value.is_integer() or _runs_across(before, digits + after):
        yield before + hyphen + digits + after


def _runs_across(before: str, rest: str) -> bool:
    """Whether a name or a pattern runs from the one into the other."""
    before = before[-_LONGEST_NAME:]
    folded = fold(before + rest[:_LONGEST_NAME])
    found = matcher().candidates(folded, tokens(folded), None)
    return any(match.distance is None and match.start < len(before) < match.end for match in found)
