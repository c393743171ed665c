"""Finding paragraphs, headings and tables in bare lines, which is all that plain text and PDF have."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from knowledge.ingestion.blocks import Block, row_of
from knowledge.ingestion.numbering import label_of, starts_item
from knowledge.ingestion.repair import joined, mended, width

_LONGEST_HEADING = 90
_FULL_LINE = 45
"""A line as long as this may have been ended by the margin."""
_UNNUMBERED = 5
_RULE = re.compile(r"[-=_*~|+: ]{3,}")
_CONTENTS_ENTRY = re.compile(r"(?:\. ?){5}\s*\d+$|…{2}\s*\d+$")
_CELL_GAP = re.compile(r"\t| \| ")
_FORMATTING = re.compile(r"\*\*|</?(?:p|b|i|br|h\d|[uo]l|li)(?: style=\"[^\"]*\")?/?>")
_RUN_IN_HEADING = re.compile(r"(?::| [-–]) (?:\S+ ){6}")
_ENDS_SENTENCE = re.compile(r"[.!?:;。！？：；][)”\"」]?$")


class Line(NamedTuple):
    text: str
    """Empty between paragraphs. Tabs part a table's cells."""
    page: int | None = None
    number: int | None = None
    level: int | None = None
    """Set where the type shows that it is a heading."""


def read_text(text: str) -> Iterator[Block]:
    """A form feed starts a page."""
    pages = text.rstrip().split("\f")
    lines = [
        Line(_FORMATTING.sub("", line), page if len(pages) > 1 else None, number)
        for page, content in enumerate(pages, 1)
        for number, line in enumerate(content.replace("\r\r\n", "\n").splitlines(), 1)
    ]
    return blocks_of(lines)


def blocks_of(lines: Sequence[Line]) -> Iterator[Block]:
    texts = mended([line.text for line in lines])
    lines = [line._replace(text=_trimmed(text)) for line, text in zip(lines, texts, strict=True)]
    paragraphs = list(_paragraphs(lines))
    written = [n for n, line in enumerate(paragraphs) if line.text and not _is_furniture(line.text)]
    in_table = False
    for number, following in pairwise([*written, 0]):
        line = paragraphs[number]
        before, after = (paragraphs[n].text if 0 <= n < len(paragraphs) else "" for n in (number - 1, number + 1))
        level = _heading_level(line, before, after, first=number == written[0] != written[-1])
        if level is not None:
            block = Block("heading", line.text.lstrip("# "), level)
        elif _is_row(line.text):
            # After a gap, a row of words starts another table and a row of figures carries on.
            block = row_of(_CELL_GAP.split(line.text), first=not in_table or not (before or _is_figures(line.text)))
        else:
            names_rows = in_table and width(line.text) < _FULL_LINE and _is_figures(paragraphs[following].text)
            block = Block("row" if names_rows else "text", line.text)
        in_table = block.kind in ("header", "row")
        yield block._replace(page=line.page, line=line.number)


def _is_furniture(text: str) -> bool:
    return bool(_RULE.fullmatch(text) or _CONTENTS_ENTRY.search(text))


def _trimmed(text: str) -> str:
    """The tab after a bullet or a clause's number parts no cells. Spaces that line up columns do."""
    text = re.sub(r"(?<=[^\s.!?]) {3,}(?=\S)", "\t", text.strip()).strip("|").strip()
    text = re.sub(r"[^\S\t]+", " ", text)
    spaced = text.replace("\t", " ")
    return (
        spaced if text.count("\t") == 1 and starts_item(spaced) and " " not in text.partition("\t")[0].strip() else text
    )


def _paragraphs(lines: Sequence[Line]) -> Iterator[Line]:
    hyphenated = frozenset(word for line in lines for word in re.findall(r"\b\w+-\w+", line.text.lower()))
    run = [Line("")]
    for line in [*lines, Line("")]:
        if not _carries_on(run[-1], line):
            yield run[0]._replace(text=joined((part.text for part in run), hyphenated))
            run = []
        run.append(line)


def _carries_on(last: Line, line: Line) -> bool:
    """Even over a page's end, so that no sentence loses its condition."""
    if not (last.text and line.text) or last.level != line.level:
        return False
    if any(_is_row(text) or _is_furniture(text) for text in (last.text, line.text)):
        return False
    if starts_item(line.text) or _ENDS_SENTENCE.search(last.text):
        return False
    if line.level is not None or line.text[0].islower() or last.text.endswith(("\xad", "-", ",", "，", "、")):
        return True
    return width(last.text) >= max(_FULL_LINE, 0.75 * width(line.text))


def _is_row(text: str) -> bool:
    words = text.split()
    with_digits = sum(any(map(str.isdigit, word)) for word in words)
    return bool(_CELL_GAP.search(text)) or (with_digits >= max(4, 0.45 * len(words)) and not text.endswith("."))


def _is_figures(text: str) -> bool:
    return len(re.findall(r"(?<!\S)[\d.,]+(?!\S)", text)) >= 2 and "ø" not in text.lower()


def _heading_level(line: Line, before: str, after: str, *, first: bool) -> int | None:
    text = line.text
    if width(text) > _LONGEST_HEADING or _is_row(text) or not re.search(r"[^\W\d]{2}", text):
        return None
    label = label_of(text)
    if line.level is not None:
        return label.level if label else line.level
    if hashes := re.match(r"#+(?= )", text):
        return len(hashes[0])
    if re.search(r"[.,;!?。，；！？]$|=", text) or _RUN_IN_HEADING.search(text):
        return None
    if label:
        in_list = text.startswith(f"{label.number})") or any(
            (other := label_of(near)) and other.level == label.level for near in (before, after)
        )
        return None if in_list else label.level
    if first:
        return 0
    capitals = text.isupper() and re.fullmatch(r"[A-ZÀ-Ù]{4}[A-ZÀ-Ù '’&]+", text)
    return _UNNUMBERED if (_RULE.fullmatch(after) and 2 * len(after) > len(text)) or (capitals and not before) else None
