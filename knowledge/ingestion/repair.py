"""Undoing what typesetting and text extraction do to words. Figures and symbols stay as written."""

import re
import unicodedata
from collections.abc import Container, Iterable, Sequence
from itertools import pairwise

from knowledge.text import HAN, HEBREW

_PRESENTATION_FORMS = re.compile("[\u2e80-\u2fdf\ufb00-\ufb4f]")
_UNSEEN = re.compile(
    r"\x1b\[[\d;]*m|"  # A terminal's colours.
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffe]|\xad(?!$)"
)
_LONE_LIGATURE = re.compile(r"(?<![\w-])f[il] [a-z]{3}")
_BROKEN_AT_LIGATURE = re.compile(r"(?<=f[il]) (?=[a-z]{3})")
_ENDING_FIRST = re.compile(f"(?<![{HEBREW}\"'״׳])[ךםןףץ][{HEBREW}]|\\bתו[{HEBREW}]")
_ENDING_LAST = re.compile(f"[{HEBREW}][ךםןףץ](?![{HEBREW}])|[{HEBREW}]ות\\b")
_HEBREW_LETTER = re.compile(f"[{HEBREW}]")
_TOKEN = rf"(?:(?<![\w%°])[-+±](?=\d))?[^\W{HEBREW}]+(?:(?:[.,:/+\-°]|%-)[^\W{HEBREW}]+)*[%°]?"
_GAP = "[ =<>≤≥×]+"
_LEFT_TO_RIGHT = re.compile(f"{_TOKEN}(?:{_GAP}{_TOKEN})*")
_BRACKETS = str.maketrans("()[]", ")(][")
_RAISED = str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_WIDE = re.compile(f"[{HAN}\u3000-\u303f\uff00-\uffef]")


def tidy(text: str) -> str:
    """Without ligatures or invisible marks. A soft hyphen stays at the end of a line, where it shows."""
    text = _PRESENTATION_FORMS.sub(lambda form: unicodedata.normalize("NFKC", form[0]), text)
    return unicodedata.normalize("NFC", _UNSEEN.sub("", text))


def mended(lines: Sequence[str]) -> list[str]:
    """The lines of one document, with the faults that only show over the whole of it put right."""
    lines = [tidy(line) for line in lines]
    whole = "\n".join(lines)
    if len(_ENDING_FIRST.findall(whole)) > len(_ENDING_LAST.findall(whole)):
        lines = [in_reading_order(line) for line in lines]
    if _LONE_LIGATURE.search(whole):
        lines = [_BROKEN_AT_LIGATURE.sub("", line) for line in lines]
    return list(map(_with_brackets_facing_in, lines))


def in_reading_order(seen: str) -> str:
    """A Hebrew line from its characters as they stand from left to right. Figures and Latin words keep their order."""
    if not _HEBREW_LETTER.search(seen):
        return seen
    pieces: list[str] = []
    position = 0
    for run in _LEFT_TO_RIGHT.finditer(seen):
        pieces += [*_with_points(seen[position : run.start()]), *_pieces_of(run[0])]
        position = run.end()
    return "".join(reversed([*pieces, *_with_points(seen[position:])]))


def _with_brackets_facing_in(line: str) -> str:
    """Among Hebrew, some writers store a bracket as it looks and some as it is meant. Its neighbours tell which."""
    if not _HEBREW_LETTER.search(line):
        return line
    line = re.sub(r"(?<!\S)[)\]](?=\w)", lambda bracket: bracket[0].translate(_BRACKETS), line)
    return re.sub(r"(?<=\S)[(\[](?![^\s.,:;])", lambda bracket: bracket[0].translate(_BRACKETS), line)


def _with_points(text: str) -> list[str]:
    return re.findall("(?s).[\u0591-\u05bd\u05bf-\u05c7]*", text)


def _pieces_of(run: str) -> list[str]:
    """Bare figures follow one another from right to left, like the words around them."""
    return [run] if any(map(str.isalpha, run)) else re.split(f"({_GAP})", run)


def joined(lines: Iterable[str], hyphenated: Container[str] = ()) -> str:
    """Lines as one. A hyphen that only broke a word goes, unless the word is among those known to be `hyphenated`."""
    parts = list(filter(None, map(str.strip, lines)))
    return "".join([*(_leading_to(second, first, hyphenated) for first, second in pairwise(parts)), *parts[-1:]])


def _leading_to(following: str, line: str, hyphenated: Container[str]) -> str:
    if line.endswith("\xad"):
        return line[:-1]
    if (head := re.search(r"\w+-$", line[-40:])) and (tail := re.match(r"\w+", following)):
        broken = head[0][-2].islower() and tail[0][0].islower() and (head[0] + tail[0]).lower() not in hyphenated
        return line[:-1] if broken else line
    return line if _WIDE.match(line[-1]) and _WIDE.match(following) else f"{line} "


def raised(text: str) -> str:
    """A superscript must not run into the figure before it: 25 with a note 1 is not 251."""
    return text.translate(_RAISED)


def width(text: str) -> int:
    """A length that is fair across scripts: a Chinese character says as much as three letters."""
    return len(text) + 2 * len(_WIDE.findall(text))
