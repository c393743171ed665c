"""The glossaries that word the sheets. They hold nothing personal, and are never deleted."""

from sqlalchemy import Connection, select

from assistant.storage.database import Database
from assistant.storage.engines import upsert
from assistant.storage.schema import glossaries


def keep_glossary(database: Database, digest: str, body: bytes) -> None:
    """Takes the write lock only the first time that this wording is run."""
    with database.transaction(writing=False) as connection:
        if connection.scalar(select(glossaries.c.digest).where(glossaries.c.digest == digest)):
            return
    with database.transaction() as connection:
        connection.execute(upsert(connection, glossaries).values(digest=digest, body=body).on_conflict_do_nothing())


def find_glossary(connection: Connection, digest: str) -> bytes | None:
    body: bytes | None = connection.scalar(select(glossaries.c.body).where(glossaries.c.digest == digest))
    return body
