"""Ruling out most of some hundreds of patterns for a text, without compiling or running them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from re import _parser  # type: ignore[attr-defined]
from typing import Any

_LONGEST = 3
Needles = frozenset[str]
"""Pieces of text, one of which is in every match. None at all means that nothing is known."""


class Sieve:
    def __init__(self, patterns: Sequence[str]) -> None:
        self._by_needle: dict[str, list[int]] = defaultdict(list)
        for number, pattern in enumerate(patterns):
            for needle in _needles(_parser.parse(pattern)) or {""}:
                self._by_needle[needle].append(number)

    def possible(self, text: str) -> list[int]:
        """The numbers of the patterns that may match."""
        pieces = {text[start : start + size] for size in range(_LONGEST + 1) for start in range(len(text))}
        return sorted({number for piece in pieces & self._by_needle.keys() for number in self._by_needle[piece]})


def _needles(sequence: Iterable[tuple[Any, Any]]) -> Needles:
    """Those of the most telling part."""
    run, parts = "", [Needles()]
    for operation, argument in sequence:
        run = (run + chr(argument))[-_LONGEST:] if operation is _parser.LITERAL else ""
        parts.append(Needles({run}) if run else _needles_within(operation, argument))
    return max(parts, key=lambda needles: min(map(_rarity, needles), default=0))


def _needles_within(operation: Any, argument: Any) -> Needles:
    if operation is _parser.BRANCH:
        branches = list(map(_needles, argument[1]))
        return Needles().union(*branches) if all(branches) else Needles()
    if operation is _parser.IN and all(kind is _parser.LITERAL for kind, _ in argument):
        return Needles(chr(code) for _, code in argument)
    is_repeated = operation in (_parser.MAX_REPEAT, _parser.MIN_REPEAT) and argument[0] > 0
    return _needles(argument[-1]) if is_repeated or operation in (_parser.SUBPATTERN, _parser.ASSERT) else Needles()


def _rarity(needle: str) -> int:
    return len(needle.replace(" ", "").encode())
