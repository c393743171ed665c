"""HTML, and Markdown by way of it."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from knowledge.ingestion.blocks import Block, row_of
from knowledge.ingestion.layout import read_text
from knowledge.ingestion.repair import joined, raised, tidy

_UNREAD = frozenset({"script", "style", "template", "noscript", "svg", "nav", "title", "select", "del", "s", "strike"})
_BREAKING = re.compile(
    "p|div|li|[uod]l|d[dt]|h[1-6r]|br|pre|blockquote|section|article|main|aside|header|footer|figure|figcaption"
    "|caption|summary|details|address|table|tr|t[dh]"
)
_WIDEST_SPAN = 50


def declared_encoding(content: bytes) -> str | None:
    declared = re.search(rb"""<meta[^>]+charset=["']?([\w-]+)""", content[:4096], re.IGNORECASE)
    return declared[1].decode() if declared else None


def read_markdown(text: str) -> list[Block]:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    # An unseen character or a no-break space beside a "#" or a "-" would make it plain text.
    text = tidy(text).replace("\xa0", " ")
    tokens = parser.parse(re.sub(r"\A---\r?\n(?:\w+:.*\n(?:[ -].*\n)*?)+---\r?\n", "", text))
    for token in tokens:
        if token.type == "list_item_open" and token.info:
            token.attrSet("value", token.info)  # The number as written, which Markdown would count again.
        for child in token.children or ():
            if child.markup == "*" and re.search(r"\w\*\w", token.content):
                child.type, child.content = "text", "*"  # 50*100*3 is a size.
    return read_html(parser.renderer.render(tokens, parser.options, {}))


def read_html(text: str) -> list[Block]:
    reader = _Reader()
    reader.feed(text)
    reader.close()
    return reader.blocks


@dataclass
class _Table:
    cells: list[str] = field(default_factory=list)
    rows: int = 0
    hanging: dict[int, tuple[int, str]] = field(default_factory=dict)
    """By column, a cell that spans rows: its last row and its text."""
    span: tuple[int, int] | None = None
    """The rows and columns of the open cell."""

    def add(self, text: str) -> None:
        self.fill()
        rows, columns = self.span or (1, 1)
        for _ in range(columns):
            self.hanging[len(self.cells)] = self.rows + rows - 1, text
            self.cells.append(text)
        self.span = None

    def fill(self) -> None:
        while (above := self.hanging.get(len(self.cells))) and above[0] >= self.rows:
            self.cells.append(above[1])


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._text: list[str] = []
        self._open: list[str] = []
        """Only the elements that change how their text is read."""
        self._marker = ""
        self._counts: list[int | None] = []
        self._tables: list[_Table] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        numbers = {name: int(value) for name, value in attrs if value and re.fullmatch("[0-9]{1,6}", value)}
        self._break_at(tag)
        if tag in _UNREAD or re.fullmatch("h[1-6]|pre|sup", tag):
            self._open.append(tag)
        elif tag in ("ol", "ul"):
            self._counts.append(numbers.get("start", 1) - 1 if tag == "ol" else None)
        elif tag == "li" and self._counts and (count := self._counts[-1]) is not None:
            self._counts[-1] = numbers.get("value", count + 1)
            self._marker = f"{self._counts[-1]}. "
        elif tag == "li":
            self._marker = "• "
        elif tag == "table":
            self._tables.append(_Table())
        elif tag in ("td", "th") and self._tables:
            self._tables[-1].span = numbers.get("rowspan", 1), min(numbers.get("colspan", 1), _WIDEST_SPAN) or 1

    def handle_endtag(self, tag: str) -> None:
        self._break_at(tag)
        if tag in self._open:
            del self._open[self._open.index(tag) :]
        elif tag in ("ol", "ul"):
            del self._counts[-1:]
        elif tag == "table":
            del self._tables[-1:]

    def handle_data(self, data: str) -> None:
        if _UNREAD.isdisjoint(self._open):
            self._text.append(raised(data) if "sup" in self._open else data)

    def close(self) -> None:
        super().close()
        self._break_at("table")

    def _break_at(self, tag: str) -> None:
        if not _BREAKING.fullmatch(tag):
            return
        table = self._tables[-1] if self._tables else None
        if table and table.span and re.fullmatch("h[1-6]", tag) and not table.rows:
            table.span = None  # A table that holds headings only lays out the page.
        if not (table and table.span):
            self._end_paragraph()
        elif tag in ("td", "th", "tr", "table"):
            table.add(joined(self._taken().splitlines()))
        else:
            self._text.append(" ")
        if table and table.cells and tag in ("tr", "table"):
            table.fill()
            self.blocks.append(row_of(table.cells, first=not table.rows))
            table.cells, table.rows = [], table.rows + 1

    def _end_paragraph(self) -> None:
        text = self._taken()
        if "pre" in self._open:
            self.blocks += (block._replace(line=None, level=6) for block in read_text(text))
        elif text.strip():
            level = next((int(tag[1]) for tag in self._open if re.fullmatch("h[1-6]", tag)), 0)
            self.blocks.append(Block("heading" if level else "text", self._marker + joined(text.splitlines()), level))
            self._marker = ""

    def _taken(self) -> str:
        text, self._text = "".join(self._text), []
        return text
