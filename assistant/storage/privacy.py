"""Forgetting: all that one person left, and whatever has grown old."""

import time

from sqlalchemy import ColumnElement, Connection, Table, select, tuple_

from assistant.storage.queues import QUEUES
from assistant.storage.schema import metadata

DAY = 86400
BATCH = 500
_EDITABLE_DAYS = 2
"""A finished job keeps its text while its message can still be edited."""
_REDELIVERY_DAYS = 14
"""It keeps its key for twice as long as any messenger redelivers."""


def personal_tables() -> list[Table]:
    return [table for table in reversed(metadata.sorted_tables) if "owner" in table.c]


def erase(connection: Connection, owner: str) -> dict[str, int]:
    """How many rows went from each table."""
    return {
        table.name: connection.execute(table.delete().where(table.c.owner == owner)).rowcount
        for table in personal_tables()
    }


def expire_some(connection: Connection, retention_days: float | None) -> int:
    """One batch, so that no writer waits long. Call it until it returns 0. An unfinished job never expires."""
    now, queues, changed = time.time(), [queue.table for queue in QUEUES], 0
    for table in queues:
        done, age = table.c.state == "done", min(_EDITABLE_DAYS, retention_days or _EDITABLE_DAYS) * DAY
        readable = _some(table, done, table.c.written < now - age, table.c.payload.is_not(None))
        changed += connection.execute(table.update().where(readable).values(payload=None)).rowcount
        changed += _delete_some(connection, table, done, table.c.written < now - _REDELIVERY_DAYS * DAY)
    if retention_days:
        for table in personal_tables():
            only_dead = [table.c.state == "dead"] if table in queues else []
            changed += _delete_some(connection, table, table.c.written < now - retention_days * DAY, *only_dead)
    return changed


def _delete_some(connection: Connection, table: Table, *conditions: ColumnElement[bool]) -> int:
    return connection.execute(table.delete().where(_some(table, *conditions), *conditions)).rowcount


def _some(table: Table, *conditions: ColumnElement[bool]) -> ColumnElement[bool]:
    return tuple_(*table.primary_key).in_(select(*table.primary_key).where(*conditions).limit(BATCH).correlate(None))
