"""Finding files, telling their formats apart, and reading one into passages."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from knowledge.ingestion import limits
from knowledge.ingestion.blocks import Block, Passage
from knowledge.ingestion.decoding import decode
from knowledge.ingestion.layout import read_text
from knowledge.ingestion.limits import UnfitFile
from knowledge.ingestion.markup import declared_encoding, read_html, read_markdown
from knowledge.ingestion.splitting import split
from knowledge.ingestion.word import read_docx

_MARKUP: dict[str, Callable[[str], Iterable[Block]]] = {
    **dict.fromkeys((".txt", ".text"), read_text),
    **dict.fromkeys((".md", ".markdown"), read_markdown),
    **dict.fromkeys((".html", ".htm", ".xhtml"), read_html),
}
_SUFFIXES = (".pdf", ".docx", *_MARKUP)
_OLE = b"\xd0\xcf\x11\xe0"
"""How both an old .doc and a DOCX with a password begin."""
_NOT_TEXT = (b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"\x1f\x8b", b"AC10")


class Found(NamedTuple):
    name: str
    """How citations name it: its path below the folder that was given."""
    path: Path
    skipped: bool = False
    """It only lay in a folder, and is of no format that we read."""


class Contents(NamedTuple):
    passages: list[Passage]
    textless_pages: tuple[int, ...] = ()


def find_files(paths: Iterable[Path]) -> list[Found]:
    """Each once. Two with one name are told apart by their whole paths."""
    found = {os.path.realpath(file.path): file for path in paths for file in _files_at(path)}
    named: dict[str, Found] = {}
    for file in found.values():
        name = file.path.as_posix() if file.name in named else file.name
        named[name] = file._replace(name="".join(c if c.isprintable() else "\ufffd" for c in name))
    return list(named.values())


def _files_at(path: Path) -> Iterator[Found]:
    if not path.is_dir():
        yield Found(path.name, path)
        return
    for file in sorted(path.rglob("*")):
        inside = file.relative_to(path)
        # Hidden files, and the lock files that Word leaves beside an open document.
        if not file.is_dir() and not any(part.startswith((".", "~$", "__MACOSX")) for part in inside.parts):
            yield Found(inside.as_posix(), file, skipped=file.suffix.lower() not in _SUFFIXES)


def read_file(path: Path, encoding: str | None = None, advance: Callable[[float], None] = lambda _: None) -> Contents:
    """Raises `UnfitFile`. `advance` hears what share of a long file is read."""
    textless_pages: tuple[int, ...] = ()
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise UnfitFile("unsupported")
        limits.check_size(status.st_size, limits.LARGEST_FILE)
        with path.open("rb") as file:
            start = file.read(1024)
        if start.lstrip().startswith(b"%PDF-") or (start and path.suffix.lower() == ".pdf"):
            from knowledge.ingestion.pdf import read_pdf

            blocks, textless_pages = read_pdf(path, advance)
        elif start.startswith(_OLE):
            raise UnfitFile(
                "encrypted" if "EncryptedPackage".encode("utf-16-le") in path.read_bytes() else "unsupported"
            )
        elif start.startswith(b"PK\3\4") or (start and path.suffix.lower() == ".docx"):
            blocks = read_docx(path)
        elif start.startswith(_NOT_TEXT):
            raise UnfitFile("unsupported")
        else:
            limits.check_size(status.st_size, limits.LARGEST_MARKUP)
            blocks = _read_markup(path, encoding)
    except OSError as error:
        raise UnfitFile("unreadable", reason=error.strerror) from None
    limits.check_length(sum(len(block.text) for block in blocks))
    if not (passages := list(split(blocks))):
        raise UnfitFile("empty")
    return Contents(passages, textless_pages)


def _read_markup(path: Path, encoding: str | None) -> list[Block]:
    content = path.read_bytes()
    text = decode(content, encoding, declared_encoding(content))
    looks_like_html = text.lstrip()[:14].lower().startswith(("<!doctype html", "<html"))
    reader = read_html if looks_like_html else _MARKUP.get(path.suffix.lower(), read_text)
    if reader is not read_html:
        limits.check_length(len(text))
    return list(reader(text))
