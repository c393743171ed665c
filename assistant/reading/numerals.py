"""Numbers in digits and in words, with every value that they could have."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from math import prod
from pathlib import Path
from typing import NamedTuple

import knowledge.lexicon
from knowledge.datafiles import read_yaml
from knowledge.text import HAN, HEBREW, LETTER, clean, fold

LEXICON = Path(knowledge.lexicon.__file__).parent
WORD_END = rf"(?:(?<![{LETTER}{HEBREW}])|(?![{LETTER}{HEBREW}]))"
WORD_START = rf"(?:(?<![{LETTER}{HEBREW}])|(?=[{HAN}]))"

_DIGITS = re.compile(
    r"(?:(?P<whole>\d{1,2})(?P<join>[ -]))?(?P<top>\d{1,2})/(?P<bottom>[2-8]|16|32)(?![.,]?\d)"
    r"|\d{1,3}(?: 000)+(?!\d)|\d+(?:[.,]\d+)*|(?<![^ =])\.\d+"
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,](?P<decimals>\d+))?")
_LONGEST_NUMBER = 15


class Numeral(NamedTuple):
    start: int
    end: int
    values: tuple[float, ...]
    in_words: bool = False
    needs_unit: bool = False


def spellings(listed: str) -> list[str]:
    return [fold(clean(word)) for word in listed.split(", ")]


def any_of(words: Iterable[str]) -> str:
    return "(?:" + "|".join(map(re.escape, sorted(words, key=len, reverse=True))) + ")"


def in_digits(folded: str) -> Iterator[Numeral]:
    for match in _DIGITS.finditer(folded):
        if not match["top"]:
            yield from _decimal(match[0], match.start())
            continue
        top, bottom = int(match["top"]), int(match["bottom"])
        mixed = match["whole"] and (int(match["whole"]) <= 2 or match["join"] == "-") and top < bottom
        if match["whole"] and not mixed:
            yield from _decimal(match["whole"], match.start())
        start = match.start() if mixed else match.start("top")
        if top % 2 or bottom % 2:
            yield Numeral(start, match.end(), ((int(match["whole"]) if mixed else 0) + top / bottom,))
        else:  # Nobody writes a fraction unreduced: 8/16 is a pair.
            yield from (*_decimal(match["top"], match.start("top")), *_decimal(match["bottom"], match.start("bottom")))


def _decimal(written: str, start: int) -> Iterator[Numeral]:
    values = []
    if grouped := _GROUPED.fullmatch(written):
        values.append(float(written.replace(grouped["mark"], "").replace(",", ".")))
    if len(re.findall("[.,]", written)) <= 1:
        values.append(float(written.replace(",", ".").replace(" ", "")))
    if values and len(written) <= _LONGEST_NUMBER:
        yield Numeral(start, start + len(written), tuple(dict.fromkeys(values)))
    elif not values and "," in written:  # A list typed without spaces.
        for part in re.finditer("[^,]+", written):
            yield from _decimal(part[0], start + part.start())


class NumberWords:
    def __init__(self) -> None:
        written = read_yaml(LEXICON / "numbers.yaml")
        self._values = {word: float(value) for value, words in written["values"].items() for word in spellings(words)}
        self._scales = {word: float(value) for value, words in written["scales"].items() for word in spellings(words)}
        self._weak = set(spellings(written["only_with_unit"]))
        self._points = set(spellings(written["point"]))
        self._word = re.compile(any_of([*self._values, *self._scales, *self._points]))
        number = any_of([*self._values, *self._scales])
        join = any_of([*spellings(written["joins"]), *self._points])
        self._run = re.compile(
            rf"{WORD_START}(?:[ובלכמש]{{0,2}}?)(?P<number>{number}(?:[ -]?(?:{join} ?){{0,2}}{number})*){WORD_END}"
        )
        self.minus = re.compile(rf"(?:{WORD_START}[בל]?{any_of(spellings(written['minus']))} ?|(?<![^ (=:{HAN}])-)$")
        self.unit_first = {word: unit for unit, words in written["unit_first"].items() for word in spellings(words)}
        self.whole = {word: value for value, words in written["whole_measures"].items() for word in spellings(words)}
        self.whole_measure = re.compile(rf"{WORD_START}[ובלכ]?({any_of(self.whole)}){WORD_END}")
        self._letters = {word: typed for typed, words in written["letters"].items() for word in spellings(words)}
        self._letter = re.compile(rf"{WORD_START}({any_of(self._letters)})[ -]$")
        self.a_metre_and = re.compile(rf"{WORD_START}[בל]?{any_of(spellings(written['a_metre_and']))} ו?$")
        self.below_zero = re.compile(f" ?{any_of(spellings(written['below_zero']))}")
        self.and_a_half = re.compile(f" ?{any_of(spellings(written['half']))}{WORD_END}")

    def find(self, folded: str) -> Iterator[Numeral]:
        for match in self._run.finditer(folded):
            spoken = list(self._word.finditer(folded, *match.span("number")))
            words = [word[0] for word in spoken]
            if len(words) > 1 and 0 < self._values.get(words[0], 0) < 1 and words[1] in self._values:
                continue  # No number begins with its fraction: "mezzanine" is not mezza and nine.
            for number in self._apart(spoken):
                words = [word[0] for word in number]
                yield Numeral(number[0].start(), number[-1].end(), self._worths(words), True, self._weak >= {*words})

    def letters_before(self, folded: str) -> tuple[int, str] | None:
        """Where the letters spelt out at the end of the text begin, and how they are typed."""
        spelt = self._letter.search(folded)
        return (spelt.start(), self._letters[spelt[1]]) if spelt else None

    def _apart(self, spoken: list[re.Match[str]]) -> Iterator[list[re.Match[str]]]:
        """Dictation has no commas: "sixteen five point eight" is two numbers."""
        number: list[re.Match[str]] = []
        for word in spoken:
            spaced = word.string[word.start() - 1] == " "
            # Chinese has no spaces within a number, and Hebrew joins its units to its tens with an "and".
            after_tens = bool(number) and _is_hebrew(word[0]) and self._values.get(number[-1][0]) in range(20, 100)
            after_a_pause = spaced and (_is_han(word[0]) or (after_tens and word[0] in self._values))
            if number and (after_a_pause or not self._goes_on([earlier[0] for earlier in number], word[0])):
                yield number
                number = []
            number.append(word)
        yield number

    def _goes_on(self, words: list[str], word: str) -> bool:
        last, value = self._values.get(words[-1]), self._values.get(word)
        if (words[-1], word) == ("十", "两"):
            return False  # That "two" only counts things.
        if last is None or value is None or _is_han(word) or 0 < value < 1:
            return True
        if not self._points.isdisjoint(words):
            is_a_factor = self._values.get(words[0]) in (0, 1)  # Its decimals come one by one.
            return value < 10 and (last == 0 or last >= 20 or is_a_factor)
        if last < 10:
            return value >= 10 and (len(words) == 1 or (value == 10 and _is_hebrew(word)))
        return last >= 20 and last % 10 == 0 and value < (100 if last >= 100 else 10)

    def _worths(self, words: list[str]) -> tuple[float, ...]:
        digits = [self._values[word] for word in words if word in self._values]
        if len(digits) < max(2, len(words)) or not all(digit.is_integer() for digit in digits):
            return (self.value(words),)
        if _is_han(words[0]):
            # 兩三 is "two or three", and 三五五 is 355.
            about = len(digits) == 2 and digits[1] == digits[0] + 1
            return tuple(digits) if about else (float("".join(f"{digit:.0f}" for digit in digits)),)
        in_hundreds = digits[0] < 10 and not _is_hebrew(words[0])  # As in "two seventy five".
        return (100 * digits[0] + sum(digits[1:]) if in_hundreds else sum(digits),)

    def decimals(self, text: str) -> float:
        """Digits spoken one by one after a point or a unit."""
        return float("0." + "".join(word if word.isdigit() else f"{self._values[word]:.0f}" for word in text))

    def value(self, words: list[str]) -> float:
        for position, word in enumerate(words):
            if word in self._points:
                after = words[position + 1 :]
                digits = "".join(f"{self._values[word]:.0f}" for word in after if word in self._values)
                digits = re.sub(r"(?<=^[2-9])0(?=[1-9]$)", "", digits)  # "Point twenty five".
                scale = prod(self._scales[word] for word in after[-1:] if word in self._scales and word != "十")
                return (self.value(words[:position]) + float(f"0.{digits}")) * scale
        settled: list[float] = []
        pending = scale = 0.0
        for word in words:
            if word in self._values:
                pending += self._values[word]
                if pending >= 1000:  # The hundreds after אלפיים do not multiply it.
                    settled, pending = [*settled, pending], 0
                continue
            scale = self._scales[word]
            while settled and settled[-1] < scale:
                pending += settled.pop()
            settled.append((pending or 1) * scale)
            pending = 0
        # Chinese drops the last scale: 兩千五 is 2,500.
        if len(words) > 1 and words[-2] in self._scales and scale > 10 and _is_han(words[-1]):
            pending *= scale / 10
        return sum(settled) + pending


def _is_han(word: str) -> bool:
    return bool(re.match(f"[{HAN}]", word))


def _is_hebrew(word: str) -> bool:
    return bool(re.match(f"[{HEBREW}]", word))


@cache
def number_words() -> NumberWords:
    return NumberWords()
