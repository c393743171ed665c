"""Users' own documents. A source is a set of files, and changes in one transaction."""

import hashlib
import json
import secrets
import time
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, select

from assistant.storage.engines import lock
from assistant.storage.schema import documents, passages, shelf
from knowledge.ingestion.blocks import FiledPassage, Passage

_REVISION = select(shelf.c.revision)
_FILED = [passages.c[name] for name in FiledPassage._fields]
_BATCH = 500


class Document(NamedTuple):
    source: str
    file: str
    edition: str
    """A digest of its name and passages."""
    passages: int
    written: float


def revision(connection: Connection) -> str | None:
    """Differs after every change. None while there are no documents."""
    found: str | None = connection.scalar(_REVISION)
    return found


def list_documents(connection: Connection, source: str | None = None) -> list[Document]:
    query = select(documents) if source is None else select(documents).where(documents.c.source == source)
    return sorted(Document(*row) for row in connection.execute(query))


def passages_of(connection: Connection, edition: str) -> list[FiledPassage]:
    query = select(*_FILED).where(passages.c.edition == edition).order_by(passages.c.position)
    return [FiledPassage(*row) for row in connection.execute(query)]


def find_passage(connection: Connection, passage_id: str) -> tuple[FiledPassage, str | None] | None:
    """With its edition, or None for that where it is superseded."""
    query = select(*_FILED, passages.c.edition).where(passages.c.id == passage_id)
    row = connection.execute(query).first() if passage_id.isprintable() else None
    return (FiledPassage(*row[:-1]), row.edition) if row else None


def replace_source(
    connection: Connection, source: str, files: Mapping[str, Sequence[Passage]], keep: Collection[str] | None = ()
) -> list[str]:
    """Returns the files that went. Those named in `keep` stay as they were, and all do if it is None."""
    lock(connection, "documents")
    before = {document.file: document.edition for document in list_documents(connection, source)}
    dropped = [file for file in before if file not in files and keep is not None and file not in keep]
    editions = {file: _digest(source, file, content) for file, content in files.items()}
    changed = [file for file in files if editions[file] != before.get(file)]
    for file in before.keys() & {*dropped, *changed}:
        connection.execute(passages.update().where(passages.c.edition == before[file]).values(edition=None))
        connection.execute(documents.delete().where(documents.c.source == source, documents.c.file == file))
    for file in changed:
        _add(connection, source, file, editions[file], files[file])
    if dropped or changed:
        _revise(connection)
    return dropped


def remove_source(connection: Connection, source: str) -> int:
    """How many files went. Their superseded passages go too."""
    lock(connection, "documents")
    connection.execute(passages.delete().where(passages.c.source == source))
    if removed := connection.execute(documents.delete().where(documents.c.source == source)).rowcount:
        _revise(connection)
    return removed


def _add(connection: Connection, source: str, file: str, edition: str, content: Sequence[Passage]) -> None:
    filed = {"source": source, "file": file, "edition": edition}
    # An id comes from what the passage says, so it survives an edition that leaves the passage alone.
    rows = [
        {"id": f"{source}/passage-{_digest(file, passage)}", "position": position, **filed, **passage._asdict()}
        for position, passage in enumerate(dict.fromkeys(content))
    ]
    for batch in (rows[start : start + _BATCH] for start in range(0, len(rows), _BATCH)):
        connection.execute(passages.delete().where(passages.c.id.in_([row["id"] for row in batch])))
        connection.execute(passages.insert(), batch)
    connection.execute(documents.insert(), {**filed, "passages": len(rows), "written": time.time()})


def _revise(connection: Connection) -> None:
    connection.execute(shelf.delete())
    if connection.scalar(select(documents.c.source).limit(1)):
        connection.execute(shelf.insert(), {"revision": secrets.token_hex(8)})


def _digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]
