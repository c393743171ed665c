"""What every format is read into, and what it is then cut into."""

from typing import Literal, NamedTuple

CELL_BREAK = " | "


class Block(NamedTuple):
    kind: Literal["heading", "text", "header", "row"]
    """A table is a `header` and the rows after it."""
    text: str
    level: int = 0
    """A heading's depth. The document's title has 0."""
    page: int | None = None
    line: int | None = None


class Passage(NamedTuple):
    text: str
    """A paragraph or a table's row on each line."""
    headings: str
    """Those that it stands under, one on each line, the outermost first."""
    place: str
    """Its page and section, as far as the file has them."""
    tabular: bool
    """It holds a table, whose rows mean nothing without the header."""


class FiledPassage(NamedTuple):
    """A passage with the document that it belongs to."""

    id: str
    source: str
    file: str
    text: str
    headings: str
    place: str
    tabular: bool

    @property
    def locator(self) -> str:
        return f"{self.file}, {self.place}" if self.place else self.file


def row_of(cells: list[str], *, first: bool) -> Block:
    """Empty cells stay, so that each figure keeps its column."""
    return Block("header" if first else "row", CELL_BREAK.join(" ".join(cell.split()) for cell in cells).strip())
