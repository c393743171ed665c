"""Text as people type it, brought to one form and cut into tokens."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from knowledge.languages import simplified

HEBREW = "\u05d0-\u05ea"
HAN = "\u3007\u3400-\u9fff"
LETTER = "a-zøα-ω"

Script = Literal["latin", "hebrew", "han", "number", "mark"]

_BEFORE_NFKC = str.maketrans(
    {
        **dict.fromkeys("׳’‘`´′", "'"),
        **dict.fromkeys("״“”„″", '"'),
        **dict.fromkeys("־‐‑–—−", "-"),
        **dict.fromkeys("º˚", "°"),
        **{fraction: f" {fraction}" for fraction in "½¼¾⅛⅜⅝⅞"},
        # Spaced, so that 125，200 stays two figures.
        **dict.fromkeys("，、", ", "),
        "。": ". ",
    }
)
_WIDE_THOUSANDS = re.compile("(?<=[０-９])，(?=[０-９]{3})")
_INVISIBLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f\xad\u0591-\u05c7\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe0f\ufeff]"
)
_LOOK_ALIKES = {
    **dict(zip("ךםןףץ", "כמנפצ", strict=True)),
    **dict.fromkeys("⌀∅φф", "ø"),
    **dict.fromkeys("×✕*", "x"),
    **dict.fromkeys("∙⋅•", "·"),
    "⁄": "/",
}
_TOKEN = re.compile(
    rf"(?P<latin>[{LETTER}]+)|(?P<hebrew>[{HEBREW}]+(?:['\"][{HEBREW}]+)*'?)|(?P<han>[{HAN}])"
    r"|(?P<number>\d+(?:\.\d+)?)|(?P<mark>[^ \t])"
)
_HEBREW_PREFIX = re.compile("ו?(?:כש|מש|ש)?(?:[בלכמ]?ה?)")
_HEBREW_SUFFIX = re.compile("(?<=...)(?:ימ|ות|יות|ית|ה|ת|י)$")


class Token(NamedTuple):
    key: str
    start: int
    end: int
    script: Script


def clean(text: str) -> str:
    """Still fit to show: plain digits and punctuation, with no invisible marks or vowel points."""
    text = _WIDE_THOUSANDS.sub("", text).translate(_BEFORE_NFKC)
    text = _INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).replace("''", '"')
    return re.sub(r"[^\S\n]+", " ", text).strip()


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        character = unicodedata.normalize("NFD", chr(code).lower())[0]
        if re.match(f"[{HAN}]", character):
            character = simplified(character)[0]
        elif character.isdecimal():
            character = str(int(character))
        return self.setdefault(code, _LOOK_ALIKES.get(character, character))


_FOLDING = _Folding()


def fold(cleaned: str) -> str:
    """Without case, accents, final letters or the difference between Chinese scripts. Every position is kept."""
    return cleaned.translate(_FOLDING)


def tokens(folded: str) -> list[Token]:
    found = []
    for match in _TOKEN.finditer(folded):
        script: Script = match.lastgroup  # type: ignore[assignment]
        key = match[0].replace("'", "").replace('"', "") if script == "hebrew" else match[0]
        found.append(Token(key, match.start(), match.end(), script))
    return found


@lru_cache(maxsize=16384)
def without_prefixes(word: str) -> tuple[str, ...]:
    """What a Hebrew word may be once its attached particles are off, the longest first."""
    return tuple(
        word[cut:]
        for cut in range(1, min(5, len(word) - 1))
        # Too many whole words are מ or כ before two letters that mean something else.
        if _HEBREW_PREFIX.fullmatch(word[:cut]) and (len(word) - cut > 2 or word[cut - 1] not in "מכ")
    )


def hebrew_stem(word: str) -> str:
    return _HEBREW_SUFFIX.sub("", word)
