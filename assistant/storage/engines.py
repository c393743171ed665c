"""What differs between SQLite and PostgreSQL: connecting, locking and the words for a failure."""

import sqlite3
import time
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, func, make_url, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, OperationalError

from assistant.settings import SettingsError
from assistant.storage.errors import Trouble

CONNECTIONS = 8

_SQLITE_TROUBLES: dict[str, Trouble] = {
    "FULL": "full",
    "BUSY": "locked",
    "LOCKED": "locked",
    "CORRUPT": "corrupt",
    "NOTADB": "corrupt",
    "CANTOPEN": "lost",
    "IOERR": "lost",
    "IOERR_SHMSIZE": "full",  # opening needs room for the log's index
    "READONLY": "lost",
}
_POSTGRES_TROUBLES: dict[str, Trouble] = {
    "53100": "full",
    "55P03": "locked",
    "57014": "locked",
    "40P01": "locked",
    "25006": "lost",  # a standby, after a failover
    "42P01": "lost",  # the tables are gone
}


def sqlite_engine(path: Path, patience: float) -> Engine:
    # With no isolation level the driver begins nothing by itself, so a writer can take its lock up front.
    engine = create_engine(
        URL.create("sqlite", database=str(path)),
        connect_args={"isolation_level": None, "timeout": patience},
        pool_size=CONNECTIONS + 1,
        hide_parameters=True,
    )

    @event.listens_for(engine, "connect")
    def prepare(connection: sqlite3.Connection, _: object) -> None:
        _use_write_ahead_log(connection, time.monotonic() + patience)
        connection.executescript("PRAGMA synchronous = FULL; PRAGMA secure_delete = ON; PRAGMA foreign_keys = ON")

    return engine


def _use_write_ahead_log(connection: sqlite3.Connection, deadline: float) -> None:
    """SQLite does not wait for the lock that this needs, and two processes may start together."""
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname != "SQLITE_BUSY" or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def postgres_engine(address: str, patience: float) -> Engine:
    milliseconds = round(patience * 1000)
    timeouts = {"connect_timeout": max(2, round(patience)), "tcp_user_timeout": 2 * milliseconds, "keepalives_idle": 10}
    try:
        url = make_url(address).set(drivername="postgresql+psycopg")
        engine = create_engine(
            url,
            connect_args={name: value for name, value in timeouts.items() if name not in url.query},
            pool_size=CONNECTIONS,
            pool_pre_ping=True,
            hide_parameters=True,
        )
    except ImportError:
        raise SettingsError("SITECALC_DATABASE_URL needs the driver: pip install 'sitecalc[postgres]'") from None
    except (ArgumentError, ValueError):
        raise SettingsError("SITECALC_DATABASE_URL: not a valid address") from None

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        # A replica that freezes in a transaction must not hold its locks for ever.
        connection.execute(f"SET lock_timeout = {milliseconds}; SET idle_in_transaction_session_timeout = '60s'")
        connection.commit()

    return engine


def lock(connection: Connection, name: str) -> None:
    """Hold `name` until the transaction ends. A SQLite writer already holds the whole database."""
    if connection.dialect.name == "postgresql":
        connection.execute(select(func.pg_advisory_xact_lock(func.hashtextextended(name, 0))))


def trouble_of(error: DBAPIError) -> Trouble | None:
    """None where the fault is the program's own."""
    if isinstance(error.orig, sqlite3.Error):
        name = getattr(error.orig, "sqlite_errorname", "").removeprefix("SQLITE_")
        return _SQLITE_TROUBLES.get(name) or _SQLITE_TROUBLES.get(name.partition("_")[0])
    unreachable = error.connection_invalidated or isinstance(error, OperationalError | InterfaceError)
    return _POSTGRES_TROUBLES.get(getattr(error.orig, "sqlstate", ""), "lost" if unreachable else None)


def upsert(connection: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An insert that can say what to do on a conflict."""
    return postgresql.insert(table) if connection.dialect.name == "postgresql" else sqlite.insert(table)
