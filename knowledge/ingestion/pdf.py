"""PDF: lines rebuilt from where each character stands. The order of storage says little about Hebrew or tables."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from knowledge.ingestion import limits
from knowledge.ingestion.blocks import Block
from knowledge.ingestion.layout import Line, blocks_of
from knowledge.ingestion.limits import UnfitFile
from knowledge.ingestion.repair import raised
from knowledge.text import HEBREW

# In multiples of the type's size.
_WORD_GAP, _CELL_GAP, _NEXT_LINE, _PARAGRAPH_GAP = 0.18, 1.1, 0.6, 1.9
_BARE_CELL_GAP = 0.5
"""With no space character in it, on a page that parts its words by such characters."""
_GAPS_IN_A_LINE = 5
_HEADING_SIZE = 1.12
_DEEPEST = 5
_SUPERSCRIPT_RISE = 0.25
_LINE_END_HYPHEN = "\x02"
_LEAST_ON_A_PAGE = 10
_GARBAGE = re.compile("[\x00\x01\x03-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")


class _Glyph(NamedTuple):
    text: str
    start: float
    end: float
    baseline: float
    size: float


class _Row(NamedTuple):
    text: str
    baseline: float
    size: float


class Pdf(NamedTuple):
    blocks: list[Block]
    textless_pages: tuple[int, ...]
    """Those with a picture and no text."""


def read_pdf(path: Path, advance: Callable[[float], None]) -> Pdf:
    try:
        with closing(pypdfium2.PdfDocument(path)) as document:
            if len(document) > limits.MOST_PAGES:
                raise UnfitFile("too_many_pages", limit=limits.MOST_PAGES)
            pages, pictured, characters = [], [], 0
            for number in range(1, len(document) + 1):
                with closing(document[number - 1]) as page, closing(page.get_textpage()) as text:
                    limits.check_length(characters := characters + text.count_chars())
                    pages.append(rows := list(_rows(text)))
                    if not _is_legible(rows) and any(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])):
                        pictured.append(number)
                advance(number / len(document))
    except pypdfium2.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise UnfitFile("encrypted" if locked else "corrupt") from None
    if not any(map(_is_legible, pages)):
        raise UnfitFile("scan")
    return Pdf(list(blocks_of(list(_lines(pages)))), tuple(pictured))


def _is_legible(rows: list[_Row]) -> bool:
    """A scan may carry a page number, and a font with no map to Unicode gives only garbage."""
    text = "".join(row.text for row in rows)
    return sum(map(str.isalpha, text)) >= max(_LEAST_ON_A_PAGE, len(_GARBAGE.findall(text)))


def _glyphs(page: Any) -> Iterator[_Glyph]:
    """Measured along and across the writing, so that a turned page reads like any other."""
    box, matrix, handle = raw.FS_RECTF(), raw.FS_MATRIX(), page.raw
    x, y = ctypes.c_double(), ctypes.c_double()
    for index in range(page.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if not 0 < code <= 0x10FFFF or (chr(code).isspace() and raw.FPDFText_IsGenerated(handle, index)):
            continue
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        raw.FPDFText_GetMatrix(handle, index, matrix)
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        scale = math.hypot(matrix.a, matrix.b) or 1
        cos, sin = matrix.a / scale, matrix.b / scale
        start, end = sorted((box.left * cos + box.bottom * sin, box.right * cos + box.top * sin))
        size = abs(raw.FPDFText_GetFontSize(handle, index)) * scale
        yield _Glyph(
            "-" if chr(code) == _LINE_END_HYPHEN else chr(code), start, end, y.value * cos - x.value * sin, size
        )


def _rows(page: Any) -> Iterator[_Row]:
    line: list[_Glyph] = []
    glyphs = list(_glyphs(page))
    bare_cell_gap = _BARE_CELL_GAP if any(glyph.text == " " for glyph in glyphs) else _CELL_GAP
    for glyph in glyphs:
        if line and abs(glyph.baseline - line[0].baseline) > _NEXT_LINE * max(glyph.size, line[0].size):
            yield _row(line, bare_cell_gap)
            line = []
        if line or not glyph.text.isspace():
            line.append(glyph)
    if line:
        yield _row(line, bare_cell_gap)


def _row(glyphs: list[_Glyph], bare_cell_gap: float) -> _Row:
    if any(re.match(f"[{HEBREW}]", glyph.text) for glyph in glyphs):
        glyphs = sorted(glyphs, key=lambda glyph: glyph.start + glyph.end)
    [((size, baseline), _)] = Counter((round(g.size, 1), round(g.baseline)) for g in glyphs).most_common(1)
    inked = list(_with_gaps(glyphs, size or 1))
    gaps = [gap for _, gap, _ in inked if gap > _WORD_GAP]
    if len(gaps) >= _GAPS_IN_A_LINE:  # Justified text has wide gaps, but even ones.
        bare_cell_gap = max(bare_cell_gap, 1.5 * median(gaps))
    text = ""
    for glyph, gap, spaced in inked:
        parts_cells = gap > (_CELL_GAP if spaced else min(_CELL_GAP, bare_cell_gap))
        text += "\t" if parts_cells else " " if spaced or gap > _WORD_GAP else ""
        high = glyph.size < size and glyph.baseline - baseline > _SUPERSCRIPT_RISE * size
        text += raised(glyph.text) if high else glyph.text
    return _Row(text, baseline, size)


def _with_gaps(glyphs: list[_Glyph], size: float) -> Iterator[tuple[_Glyph, float, bool]]:
    """Each but the spaces, with the gap before it and whether a space stands there. One with no width is a guess."""
    end, spaced = math.inf, False
    for glyph in glyphs:
        if glyph.text.isspace():
            spaced = spaced or glyph.end > glyph.start
        else:
            yield glyph, (glyph.start - end) / size, spaced
            end, spaced = glyph.end, False


def _lines(pages: list[list[_Row]]) -> Iterator[Line]:
    sizes: Counter[float] = Counter()
    for row in (row for rows in pages for row in rows):
        sizes[row.size] += len(row.text)
    [(body, _)] = sizes.most_common(1)
    headings = sorted((size for size in sizes if size > _HEADING_SIZE * body), reverse=True)
    titled = not any(row.size in headings[:1] for rows in pages[1:] for row in rows)
    levels = {size: min(level, _DEEPEST) for level, size in enumerate(headings, 0 if titled else 1)}
    margins = Counter(text for rows in pages for text in {_unnumbered(row) for row in rows[:1] + rows[-1:]})
    running = {text for text, count in margins.items() if count >= max(3, len(pages) / 2)}
    for number, rows in enumerate(pages, 1):
        for place, row in enumerate(rows):
            repeats = number > 1 and _unnumbered(row) in running
            if place in (0, len(rows) - 1) and len(rows) > 2 and (repeats or row.text == str(number)):
                continue
            if (
                place
                and "\t" not in row.text
                and abs(rows[place - 1].baseline - row.baseline) > _PARAGRAPH_GAP * row.size
            ):
                yield Line("", number)
            yield Line(row.text, number, level=levels.get(row.size))


def _unnumbered(row: _Row) -> str:
    """A running header or footer is the same on every page but for the page's number."""
    return re.sub(r"\d+", "", row.text)
