"""Numbers with their signs and units."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from assistant.reading.numerals import (
    LEXICON,
    WORD_END,
    WORD_START,
    Numeral,
    any_of,
    in_digits,
    number_words,
    spellings,
)
from knowledge.datafiles import read_yaml
from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.matcher import Match

_VAGUE = frozenset({"filler", "everyday", "question_word", "quantity_word"})
_ALSO_UNITS = frozenset({"minimum"})
_RESTATED: dict[str, tuple[str, Callable[[float], float]]] = {
    "degF": ("degC", lambda degrees: round((degrees - 32) / 1.8, 1)),
    "tenth": ("%", lambda tenths: 10 * tenths),
}
"""Units that no field uses, and how each becomes one that a field does."""
_METRES_AND, _PHRASE_END = re.compile(" ?(?:e |ו-?)?"), re.compile(" ?(?:$|[,.;?!])")
_DECIMALS_AFTER_UNIT = re.compile(r"(?<=[米尺吨])([一二三四五六七八九]{1,2}|\d{1,2})(?![\d.x十百千])")


class Measure(NamedTuple):
    start: int
    end: int
    values: tuple[float, ...]
    units: tuple[str, ...]
    in_words: bool


class _Units:
    def __init__(self) -> None:
        self.by_spelling: dict[str, list[str]] = {}
        written = {unit: spellings(listed) for unit, listed in read_yaml(LEXICON / "units.yaml").items()}
        for unit, listed in written.items():
            for spelling in listed:
                self.by_spelling.setdefault(spelling.replace(" ", ""), []).append(unit)
        any_unit = any_of({spelling for listed in written.values() for spelling in listed}).replace("/", " ?/ ?")
        # A letter before = or a digit is a symbol or a size, as in "8.8 M16" and "70 c=100".
        symbol = r"(?<=[a-z2-4])\d|(?<![a-z][a-z])(?<=[a-z]) ?=|(?<=[ \d]c)/c|(?<=[ \d]f)[',_][a-z]"
        prefix = r"(?<=[ \d]מ)-\w"  # The "from" of מ-S275 is no metre.
        storey = r"(?<=\D\df)|(?<=^\df)|(?<=\D[12]\df)|(?<=^[12]\df)"  # 3F is a floor, and 40F a temperature.
        end = rf"(?:{WORD_END}|(?=x\d))(?!{symbol}|{storey}|{prefix})"
        self.after_number = re.compile(rf"[ -]?(?:个(?=[毫厘公米]))?({any_unit}){end}")
        self.alone = re.compile(rf"{WORD_START}[בל]?({any_unit}){end}")

    def named(self, spelling: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.by_spelling[spelling.replace(" ", "")]))


@cache
def _units() -> _Units:
    return _Units()


def measures(folded: str, matches: list[Match]) -> list[Measure]:
    """Every number that is not part of a name, a designation or a phrase."""
    numerals = sorted([*in_digits(folded), *number_words().find(folded)])
    found: list[Measure] = []
    for numeral in numerals:
        if found and numeral.start < found[-1].end:
            continue
        measure = _measure(numeral, folded, matches)
        if measure and not any(_swallows(match, numeral, measure, found) for match in matches):
            found += _unsaid_metre(found, measure, folded)
            is_the_rest = _are_metres_and(found, measure, folded)
            found.append(_with_centimetres(found.pop(), measure) if is_the_rest else measure)
    whole = [m for m in _whole_measures(folded) if not any(m.start < o.end and o.start < m.end for o in found)]
    named = [match for match in matches if not match.concepts <= _VAGUE]
    return sorted([*found, *(m for m in whole if not any(_is_part_of(m, match) for match in named))])


def _unsaid_metre(found: list[Measure], rest: Measure, folded: str) -> list[Measure]:
    """The one metre of "מטר ועשר"."""
    word = (
        number_words().a_metre_and.search(folded, found[-1].end if found else 0, rest.start) if rest.in_words else None
    )
    metre = [Measure(word.start(), rest.start, (1,), ("m",), True)] if word else []
    return metre if _are_metres_and(metre, rest, folded) else []


def _are_metres_and(found: list[Measure], rest: Measure, folded: str) -> bool:
    """ "Two metres eighty" is one length. In digits it must end its phrase, since "3 m 60 centres" is two."""
    if (
        not found
        or found[-1].units != ("m",)
        or found[-1].values[0] not in range(1, 50)
        or rest.units not in ((), ("cm",))
    ):
        return False
    between = _METRES_AND.fullmatch(folded, found[-1].end, rest.start)
    stands_alone = rest.in_words or _PHRASE_END.match(folded, rest.end)
    return bool(between and stands_alone) and rest.values[0].is_integer() and 10 <= rest.values[0] < 100


def _with_centimetres(metres: Measure, rest: Measure) -> Measure:
    return metres._replace(end=rest.end, values=(metres.values[0] + rest.values[0] / 100,))


def _is_part_of(measure: Measure, match: Match) -> bool:
    overlaps = match.start < measure.end and measure.start < match.end
    return overlaps and match.end - match.start >= measure.end - measure.start


def _whole_measures(folded: str) -> Iterator[Measure]:
    words = number_words()
    for match in words.whole_measure.finditer(folded):
        value, unit = words.whole[match[1]].split()
        half = words.and_a_half.match(folded, match.end())
        yield Measure(match.start(), (half or match).end(), (float(value) + 0.5 * bool(half),), (unit,), True)


def mistyped_unit(word: str) -> str | None:
    """The long unit that a word is one slip away from."""
    from rapidfuzz.distance import OSA

    near = (unit for unit in _units().by_spelling if len(unit) > 6 and OSA.distance(word, unit, score_cutoff=1) <= 1)
    return None if word in _units().by_spelling else next(near, None)


def bare_units(folded: str) -> Iterator[Measure]:
    """Units with no number: "how many kN?", or the one and a half of "טון וחצי"."""
    for match in _units().alone.finditer(folded):
        units = _units().named(match[1])
        if units[0] in _RESTATED:
            continue
        if half := number_words().and_a_half.match(folded, match.end()):
            yield Measure(match.start(), half.end(), (1.5,), units, True)
        elif len(match[1]) > 1:
            yield Measure(*match.span(), (), units, True)


def _swallows(match: Match, numeral: Numeral, measure: Measure, earlier: list[Measure]) -> bool:
    if match.end <= numeral.start or match.start >= numeral.end or (earlier and match.start < earlier[-1].end):
        return False
    if numeral.in_words:
        return match.end - match.start >= measure.end - measure.start + (not measure.units or match.concepts <= _VAGUE)
    if match.designations and match.end == numeral.end and measure.units == ("kNm",):
        return False  # "M 60 kNm" is a moment.
    return match.start < numeral.start or match.end > measure.end


def _measure(numeral: Numeral, folded: str, matches: list[Match]) -> Measure | None:
    words = number_words()
    start, end, values = numeral.start, numeral.end, numeral.values
    units: tuple[str, ...] = ()
    if half := words.and_a_half.match(folded, end):
        end, values = half.end(), tuple(value + 0.5 for value in values)
    if (unit := _units().after_number.match(folded, end)) and not _is_a_word(unit, matches):
        end, units = unit.end(), _units().named(unit[1])
        if half := words.and_a_half.match(folded, end):
            end, values = half.end(), tuple(value + 0.5 for value in values)
            if units == ("pcs",) and (counted := _units().after_number.match(folded, end)):  # 一個半小時
                end, units = counted.end(), _units().named(counted[1])
        elif (rest := _DECIMALS_AFTER_UNIT.match(folded, end)) and not _units().after_number.match(folded, rest.end()):
            end, values = rest.end(), tuple(value + words.decimals(rest[1]) for value in values)
    if minus := words.minus.search(folded, max(0, start - 9), start):
        # Of all that is measured on a site, only a temperature is said to be "minus".
        said = minus[0].strip() != "-"
        start, values, units = minus.start(), tuple(-value for value in values), units or ("degC",) * said
    elif below := words.below_zero.match(folded, end):
        end, values, units = below.end(), tuple(-value for value in values), ("degC",)
    for before, unit_named in words.unit_first.items():
        if folded.endswith(before, 0, start):
            start, units = start - len(before), (unit_named,)
    if numeral.needs_unit and not units:
        return None
    if units and units[0] in _RESTATED:
        restated, as_that = _RESTATED[units[0]]
        values, units = tuple(map(as_that, values)), (restated,)
    return Measure(start, end, values, units, numeral.in_words)


def _is_a_word(unit: re.Match[str], matches: list[Match]) -> bool:
    """Whether the unit only begins something longer, as 天 does 天花板, and "min" does "min thickness"."""
    here = [match for match in matches if match.start == unit.start(1) and not match.designations]
    spaced = unit.string.startswith(" ", unit.end())  # A name is not spelt across it: "25 cm in" holds no "cmin".
    if any(match.end > unit.end() and not (spaced and match.distance is None) for match in here):
        return True
    own = frozenset().union(*(match.concepts for match in here if match.end == unit.end())) & _ALSO_UNITS
    following = (match.concepts for match in matches if own and match.start == unit.end() + 1)
    return any(concepts().cued(own | other).keys() - concepts().cued(other).keys() - own for other in following)
