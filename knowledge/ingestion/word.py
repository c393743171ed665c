"""DOCX: the text as it stands once tracked changes are accepted, with the numbers that Word counts by itself."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from knowledge.ingestion import limits
from knowledge.ingestion.blocks import Block, row_of
from knowledge.ingestion.limits import UnfitFile
from knowledge.ingestion.numbering import label_of
from knowledge.ingestion.repair import raised

_PARTS = ("document", "styles", "numbering", "footnotes")
_UNREAD = frozenset({"del", "moveFrom", "Fallback", "pPr", "rPr"})
_CHARACTERS = {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_SYMBOL_FONT = dict(zip("\xa3\xb0\xb1\xb3\xb4\xc6fm", "≤°±≥×ØØµ", strict=True))
_NUMERALS = {
    "lowerLetter": "abcdefghijklmnopqrstuvwxyz",
    "upperLetter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "lowerRoman": ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"],
    "upperRoman": ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"],
    **dict.fromkeys(("hebrew1", "hebrew2"), "אבגדהוזחטי"),
    **dict.fromkeys(
        ("chineseCounting", "chineseCountingThousand", "taiwaneseCountingThousand"), "一二三四五六七八九十"
    ),
}
_LEVELS = 9
_LONGEST_BOLD_HEADING = 60
_WIDEST_SPAN = 63


def read_docx(path: Path) -> list[Block]:
    try:
        with zipfile.ZipFile(path) as archive:
            members = {
                match[1]: member
                for member in archive.infolist()
                if (match := re.fullmatch(rf"word/({'|'.join(_PARTS)})\d?\.xml", member.filename))
            }
            if "document" not in members:
                raise UnfitFile("unsupported")
            if any(member.flag_bits & 1 for member in members.values()):
                raise UnfitFile("encrypted")
            # zipfile never unpacks more than the size that a member declares.
            limits.check_size(sum(m.file_size for m in members.values()), limits.LARGEST_UNPACKED, "too_large_unpacked")
            parts = {name: _parsed(archive.open(member).read(member.file_size)) for name, member in members.items()}
        reader = _Reader(*(parts.get(name, Element(name)) for name in _PARTS[1:]))
        blocks = list(reader.blocks(parts["document"]))
    except (zipfile.BadZipFile, zlib.error, ParseError, EOFError, ValueError, RuntimeError):
        raise UnfitFile("corrupt") from None
    if not blocks and parts["document"].find(".//drawing") is not None:
        raise UnfitFile("scan")
    return blocks


def _parsed(xml: bytes) -> Element:
    """Without namespaces, which differ between the two editions of the format."""
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise ValueError("entities could unpack without limit")
    root = fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.items()}
    return root


def _value(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val", "")


def _is_on(run: Element, name: str) -> bool:
    return _value(run, f"rPr/{name}") in ("", "1", "true", "on")


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest descendants with these tags, through wrappers such as content controls."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNREAD:
            yield from _within(child, *tags)


class _Reader:
    def __init__(self, styles: Element, numbering: Element, footnotes: Element) -> None:
        self._styles = {style.get("styleId"): style for style in styles.iter("style")}
        self._footnotes = {note.get("id"): note for note in footnotes}
        schemes = {scheme.get("abstractNumId"): scheme for scheme in numbering.iter("abstractNum")}
        self._lists = {item.get("numId"): schemes.get(_value(item, "abstractNumId")) for item in numbering.iter("num")}
        self._counts: dict[str | None, list[int]] = {}

    def blocks(self, parent: Element) -> Iterator[Block]:
        for element in _within(parent, "p", "tbl"):
            if element.tag == "tbl":
                yield from self._rows(element)
            elif text := self._text(element).strip():
                text = f"{self._number(element)} {text}".strip()
                level = self._heading_level(element, text)
                yield Block("text", text) if level is None else Block("heading", text, level)

    def _rows(self, table: Element) -> Iterator[Block]:
        above: list[str] = []
        for row in _within(table, "tr"):
            cells = [""] * min(int(_value(row, "trPr/gridBefore") or 0), _WIDEST_SPAN)
            for cell in _within(row, "tc"):
                text = " ".join(block.text for block in self.blocks(cell))
                if _value(cell, "tcPr/vMerge") in ("", "continue") and len(cells) < len(above):
                    text = above[len(cells)]
                cells += [text] * min(int(_value(cell, "tcPr/gridSpan") or 1), _WIDEST_SPAN)
            if any(cells):
                yield row_of(cells, first=not above)
                above = cells

    def _text(self, parent: Element) -> str:
        runs = (run for run in _within(parent, "r") if not any(_is_on(run, name) for name in ("vanish", "strike")))
        return "".join(map(self._run_text, runs))

    def _run_text(self, run: Element) -> str:
        text = ""
        for part in _within(run, "t", "sym", "footnoteReference", "p", *_CHARACTERS):
            if part.tag == "p":  # In a text box.
                text += f" {self._text(part)} "
            elif part.tag == "sym":
                text += _SYMBOL_FONT.get(chr(int(part.get("char", "0"), 16) & 0xFF), "\ufffd")
            elif part.tag == "footnoteReference":
                text += f" [{self._text(self._footnotes.pop(part.get('id'), part)).strip()}]"
            else:
                text += _CHARACTERS.get(part.tag, part.text or "")
        return raised(text) if _value(run, "rPr/vertAlign") == "superscript" else text

    def _property(self, paragraph: Element, path: str) -> str | None:
        """The paragraph's own, or else that of its style or of the styles behind that."""
        holder: Element | None = paragraph
        for _ in range(_LEVELS):
            if (value := _value(holder, path)) is not None:
                return value
            holder = self._styles.get(_value(holder, "pPr/pStyle") or _value(holder, "basedOn") or "")
        return None

    def _heading_level(self, paragraph: Element, text: str) -> int | None:
        style = (self._property(paragraph, "name") or _value(paragraph, "pPr/pStyle") or "").lower()
        if named := re.fullmatch(r"title|heading ?(\d)", style):
            return int(named[1] or 0)
        if (outline := int(self._property(paragraph, "pPr/outlineLvl") or _LEVELS)) < _LEVELS:
            return outline + 1
        if len(text) > _LONGEST_BOLD_HEADING or text.endswith((".", "。", "!", "！")):
            return None
        label = label_of(text)
        typed_number = label and not self._property(paragraph, "pPr/numPr/numId")
        if typed_number or all(_is_on(run, "b") or _is_on(run, "bCs") for run in paragraph.iterfind(".//r[t]")):
            return label.level if label else _LEVELS
        return None

    def _number(self, paragraph: Element) -> str:
        list_id = self._property(paragraph, "pPr/numPr/numId")
        scheme = self._lists.get(list_id or "")
        levels = [] if scheme is None else scheme.findall("lvl")
        depth = int(self._property(paragraph, "pPr/numPr/ilvl") or 0)
        if not 0 <= depth < len(levels):
            return ""
        if _value(levels[depth], "numFmt") == "bullet":
            return "•"
        counts = self._counts.setdefault(list_id, [0] * len(levels))
        counts[depth:] = [counts[depth] + 1, *[0] * (len(levels) - depth - 1)]
        pattern = _value(levels[depth], "lvlText") or ""
        for place, (level, count) in enumerate(zip(levels, counts, strict=True), 1):
            number = int(_value(level, "start") or 1) + max(count, 1) - 1
            numerals = _NUMERALS.get(_value(level, "numFmt") or "", "")
            pattern = pattern.replace(f"%{place}", numerals[number - 1] if 0 < number <= len(numerals) else str(number))
        return pattern
