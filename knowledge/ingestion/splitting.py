"""Cutting blocks into passages: at headings and clause numbers, and between sentences or rows where they grow long."""

import re
import textwrap
from collections.abc import Iterable, Iterator

from knowledge.ingestion.blocks import CELL_BREAK, Block, Passage
from knowledge.ingestion.numbering import label_of
from knowledge.ingestion.repair import tidy, width

LONGEST_PASSAGE = 800
_LONGEST_LEAD = 160
"""For a table's caption, or the line that introduces a list."""
_LONGEST_HEADER = 400
_LONGEST_HEADING = 200
_SENTENCE_END = re.compile(
    r"(?<=[。！？；])(?![」”）\n])|(?<=[^\W\d]{4}[.!?] )(?![a-z\d])|(?<=[\d)%]\. )(?<=.{12})(?![a-z\d])"
)


def sentences(text: str) -> list[str]:
    """They join up to the text again. A short word before a full stop may be "min." or "no.", so it ends none."""
    return [sentence for sentence in _SENTENCE_END.split(text) if sentence]


def split(blocks: Iterable[Block]) -> Iterator[Passage]:
    for headings, body in _sections(blocks):
        names = [heading.text for heading in headings if heading.level]
        section = next((name for name in reversed(names) if label_of(name)), "".join(names[-1:]))
        for repeated, run in _runs(body):
            if clause := _clause_of(run[0]):
                section = f"§{clause}"
            yield Passage(
                text="\n".join(block.text for block in (*repeated, *run)),
                headings="\n".join(heading.text for heading in headings),
                place=_place(run[0], section),
                tabular=any(block.kind in ("header", "row") for block in run),
            )


def _place(start: Block, section: str) -> str:
    parts = (start.page and f"p. {start.page}", section, not start.page and start.line and f"line {start.line}")
    return ", ".join(part for part in parts if part)


def _sections(blocks: Iterable[Block]) -> Iterator[tuple[list[Block], list[Block]]]:
    """A heading with nothing under it is its own text, so that nothing goes missing."""
    path: list[Block] = []
    body: list[Block] = []
    for block in (*_tidied(blocks), Block("heading", "", -1)):
        if block.kind != "heading":
            body += _pieces(block)
            continue
        if body:
            yield path, body
        elif path and path[-1].level >= block.level:
            yield path[:-1], path[-1:]
        path, body = [*(heading for heading in path if heading.level < block.level), block], []


def _tidied(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        text = " ".join(tidy(block.text).replace("\xad", "").split())
        too_long = block.kind == "heading" and width(text) > _LONGEST_HEADING
        if text.strip("| "):
            yield block._replace(text=text, kind="text" if too_long else block.kind)


def _pieces(block: Block) -> Iterator[Block]:
    if width(block.text) <= LONGEST_PASSAGE:
        yield block
        return
    piece = ""
    for sentence in sentences(block.text):
        room = max(1, LONGEST_PASSAGE * len(sentence) // width(sentence))
        for part in textwrap.wrap(sentence, room, drop_whitespace=False) if len(sentence) > room else [sentence]:
            if piece and width(piece + part) > LONGEST_PASSAGE:
                yield block._replace(text=piece.strip())
                piece = ""
            piece += part
    yield block._replace(text=piece.strip())


def _runs(body: list[Block]) -> Iterator[tuple[list[Block], list[Block]]]:
    """Each passage's own blocks, after those that it repeats from the start of its table."""
    repeated: list[Block] = []
    run: list[Block] = []
    table_head: list[Block] = []
    group: list[Block] = []
    filled = 0
    for block in body:
        caption = run[-1:] if run and _introduces(run[-1], block) else []
        if block.kind == "header":
            table_head, group = [*caption, block] if width(block.text) <= _LONGEST_HEADER else caption, []
        elif block.kind == "row" and _names_rows(block):
            group = [block]
        room = LONGEST_PASSAGE / 2 if block.kind == "header" else LONGEST_PASSAGE - width(block.text)
        if run and (filled > room or _clause_of(block) or block.page != run[-1].page):
            moved = caption if block.page == run[-1].page and not _clause_of(block) else []
            if own := run[: len(run) - len(moved)]:
                yield repeated, own
            repeated = [lead for lead in (*table_head, *group) if lead is not block] if block.kind == "row" else []
            run = moved
            filled = sum(width(kept.text) + 1 for kept in (*repeated, *run))
        run.append(block)
        filled += width(block.text) + 1
    yield repeated, run


def _names_rows(row: Block) -> bool:
    """As "Shear [kN]" does for the rows of figures under it."""
    return CELL_BREAK not in row.text and not any(map(str.isdigit, row.text))


def _introduces(last: Block, block: Block) -> bool:
    if last.kind != "text" or block.kind == "row" or width(last.text) > _LONGEST_LEAD:
        return False
    return block.kind == "header" or not last.text.endswith((".", "。"))


def _clause_of(block: Block) -> str:
    label = label_of(block.text) if block.kind == "text" else None
    return label.number if label and label.is_clause else ""
