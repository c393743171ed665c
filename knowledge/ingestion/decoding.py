"""From bytes to text. A code page is chosen only where it alone gives plausible writing in one of our languages."""

import codecs
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from knowledge.ingestion.limits import UnfitFile
from knowledge.text import HAN, HEBREW

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 100_000
_PLAUSIBLE = 0.8
_CLEARLY_BETTER = 0.05
_SIGNS = "\xa0\xad°±²³µ·¼½¾§©®™€₪£«»‘’“”–—…•×÷"
_HEBREW_WORD = re.compile(f"(?<![A-Za-z{HEBREW}])[{HEBREW}\u0591-\u05c7׳״]+(?![A-Za-z{HEBREW}])")
_FINAL_INSIDE = re.compile(f"[{HEBREW}][ךםןףץ][{HEBREW}]")
_LATIN_WORD = re.compile("[A-Za-zÀ-ÿŒœ]+")
_HAN_RUN = re.compile(f"[{HAN}\u3000-\u303f\uff00-\uffef]{{2,}}")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")


def decode(content: bytes, chosen: str | None = None, declared: str | None = None) -> str:
    """A byte-order mark comes first, then the user's choice. What the file declares of itself is often stale."""
    if encoding := next((name for mark, name in _MARKS if content.startswith(mark)), chosen):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content[: error.start].count(b"\n") + 1
            raise UnfitFile("wrong_encoding", encoding=encoding.removesuffix("-sig"), line=line) from None
    if (text := _decoded(content, "utf-8")) is None:
        text = _guessed(content)
    if text is None and declared:
        text = _decoded(content, declared)
    if text is None:
        raise UnfitFile("unknown_encoding")
    return text


def _decoded(content: bytes, encoding: str) -> str | None:
    with suppress(UnicodeError, LookupError):
        text = content.decode(encoding).rstrip("\0")
        if len(_CONTROL.findall(text)) <= len(text) / 100:
            return text
    return None


def _guessed(content: bytes) -> str | None:
    scores: dict[str, float] = {}
    for encoding, plausibility in _CANDIDATES.items():
        if (b"\0" in content.rstrip(b"\0")) == encoding.startswith("utf-16") and (text := _decoded(content, encoding)):
            first = re.search("[^\0-\x7f]|$", text)
            assert first
            start = max(0, first.start() - 1)
            scores[text] = max(scores.get(text, 0), _share(text[start : start + _SAMPLE], plausibility))
    best, second, *_ = [*sorted(scores.values(), reverse=True), 0, 0]
    return max(scores, key=scores.__getitem__) if best >= max(_PLAUSIBLE, second + _CLEARLY_BETTER) else None


def _share(text: str, plausibility: Callable[[str], int]) -> float:
    """Of the characters beyond ASCII, how many belong there."""
    beyond = _beyond_ascii(text)
    return (plausibility(text) + sum(map(text.count, _SIGNS))) / beyond if beyond else 1


def _beyond_ascii(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))


def _hebrew(text: str) -> int:
    """Lone letters count only among words: Italian "è" would otherwise be a Hebrew letter."""
    words = [word for word in _HEBREW_WORD.findall(text) if not _FINAL_INSIDE.search(word)]
    marks = text.count("\u200e") + text.count("\u200f")
    return sum(map(len, words)) + marks if any(len(word) > 2 for word in words) else 0


def _western(text: str) -> int:
    words = _LATIN_WORD.findall(text.replace("×", " ").replace("÷", " "))
    accents = sum(count for word in words if (count := _beyond_ascii(word)) <= max(1, len(word) / 2))
    return accents + len(re.findall(r"(?<=\d)[ºª]", text))


def _chinese(text: str) -> int:
    return sum(_is_common(character) for run in _HAN_RUN.findall(text) for character in run)


@cache
def _is_common(character: str) -> bool:
    """Both national standards put their everyday characters first."""
    big5, gb = character.encode("big5", "ignore"), character.encode("gb2312", "ignore")
    return b"\xa1" <= big5 < b"\xc6\x7f" or b"\xa1" <= gb < b"\xd8"


def _any_of_ours(text: str) -> int:
    return _hebrew(text) + _western(text) + _chinese(text)


_CANDIDATES: dict[str, Callable[[str], int]] = {
    "cp1252": _western,
    "cp1255": _hebrew,
    "cp950": _chinese,
    "gb18030": _chinese,
    "utf-16-le": _any_of_ours,
    "utf-16-be": _any_of_ours,
}
