"""Taking files in under a source's id."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from assistant.storage.database import Database
from assistant.storage.documents import replace_source
from knowledge.ingestion.files import Contents, Found, read_file
from knowledge.ingestion.limits import UnfitFile

SOURCE_ID = re.compile(r"\w[\w.-]{0,63}")


class Ingested(NamedTuple):
    read: dict[str, Contents]
    refused: dict[str, UnfitFile]
    dropped: list[str]
    """The source's earlier files that were not given again."""


def ingest(
    database: Database,
    source: str,
    files: Sequence[Found],
    *,
    adding: bool = False,
    encoding: str | None = None,
    advance: Callable[[float], None] = lambda _: None,
) -> Ingested:
    """Everything is read before anything is stored. A file that is refused keeps its earlier edition."""
    read, refused = {}, {}

    def advance_within(done: int, share: float) -> None:
        advance((done + share) / len(files))

    for done, file in enumerate(files):
        try:
            read[file.name] = read_file(file.path, encoding, partial(advance_within, done))
        except UnfitFile as refusal:
            refused[file.name] = refusal.with_traceback(None)
        advance_within(done, 1)
    if not read:
        return Ingested(read, refused, [])
    passages = {name: contents.passages for name, contents in read.items()}
    with database.transaction() as connection:
        return Ingested(read, refused, replace_source(connection, source, passages, None if adding else refused))
