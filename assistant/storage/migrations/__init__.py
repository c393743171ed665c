"""Bringing a database up to date. Revisions are numbered, so a current one is recognised without Alembic."""

import threading
from pathlib import Path

from sqlalchemy import Connection, inspect, text

from assistant.storage.errors import StorageError

FOLDER = Path(__file__).parent
_ALEMBIC = threading.Lock()
"""Alembic keeps its context in module globals."""


def latest_revision() -> str:
    return max(path.name.partition("_")[0] for path in FOLDER.glob("versions/[0-9]*.py"))


def is_current(connection: Connection) -> bool:
    if not inspect(connection).has_table("alembic_version"):
        return False
    revision: str = connection.scalar(text("SELECT version_num FROM alembic_version")) or ""
    if revision > latest_revision():
        raise StorageError("newer", f"schema {revision}")
    return revision == latest_revision()


def upgrade(connection: Connection) -> None:
    """The caller holds the lock that keeps other replicas out."""
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(FOLDER).replace("%", "%%"))
    with _ALEMBIC:
        command.upgrade(config, "head")
