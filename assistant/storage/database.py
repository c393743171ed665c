"""The database. Work is a plain function of a connection: one transaction, and one hop to a thread."""

import asyncio
import errno
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Concatenate, ParamSpec, Self, TypeVar

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from assistant.settings import Settings
from assistant.storage import migrations
from assistant.storage.engines import CONNECTIONS, lock, postgres_engine, sqlite_engine, trouble_of
from assistant.storage.errors import StorageError

P = ParamSpec("P")
T = TypeVar("T")

FILE_NAME = "sitecalc.db"


class Database:
    """Opening it migrates it. Any failure of the database itself is raised as `StorageError`."""

    def __init__(self, settings: Settings, patience: float = 5) -> None:
        """`patience` is how many seconds to wait for a lock, a connection or a free thread."""
        self._patience = patience
        self._readers = self._writers = ThreadPoolExecutor(CONNECTIONS, "database")
        self._file: _File | None = None
        if settings.database_url:
            self.engine = postgres_engine(settings.database_url.get_secret_value(), patience)
        else:
            self._file = _File(settings.home.absolute() / FILE_NAME)
            self.engine = sqlite_engine(self._file.path, patience)
            # SQLite has one writer at a time, and a queue is fairer and faster than its polling for the lock.
            self._writers = ThreadPoolExecutor(1, "database-writer")
        try:
            self._migrate()
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._writers.shutdown()
        self._readers.shutdown()
        self.engine.dispose()

    async def read(self, work: Callable[Concatenate[Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        return await self._run(lambda connection: work(connection, *args, **kwargs), writing=False)

    async def write(self, work: Callable[Concatenate[Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Returns once the transaction is on disk."""
        return await self._run(lambda connection: work(connection, *args, **kwargs), writing=True)

    @contextmanager
    def transaction(self, *, writing: bool = True) -> Iterator[Connection]:
        """For code that has no event loop to keep free."""
        try:
            if self._file:
                self._file.check()
            with self.engine.begin() as connection:
                if writing and self._file:
                    connection.exec_driver_sql("BEGIN IMMEDIATE")
                yield connection
        except DBAPIError as error:
            if trouble := trouble_of(error):
                raise StorageError(trouble, error.orig) from None
            raise

    def check_integrity(self) -> None:
        """Reads the whole SQLite file. PostgreSQL looks after its own."""
        with self.transaction(writing=False) as connection:
            if self._file and (verdict := connection.exec_driver_sql("PRAGMA quick_check(1)").scalar()) != "ok":
                raise StorageError("corrupt", verdict)

    def empty_log(self) -> None:
        """SQLite zeroes a deleted row in its file, but keeps old copies in the write-ahead log."""
        with self.transaction(writing=False) as connection:
            if self._file:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").close()

    def _run(self, work: Callable[[Connection], T], *, writing: bool) -> asyncio.Future[T]:
        deadline = time.monotonic() + self._patience

        def run() -> T:
            # Behind a stuck lock, those in the queue give up together and not one timeout after another.
            if time.monotonic() > deadline:
                raise StorageError("locked", f"waited {self._patience:g} s")
            with self.transaction(writing=writing) as connection:
                return work(connection)

        return asyncio.get_running_loop().run_in_executor(self._writers if writing else self._readers, run)

    def _migrate(self) -> None:
        with self.transaction(writing=False) as connection:
            if migrations.is_current(connection):
                return
        with self.transaction() as connection:
            if not self._file:
                connection.exec_driver_sql("SET LOCAL lock_timeout = '10min'")
            lock(connection, "migration")
            migrations.upgrade(connection)


class _File:
    """SQLite goes on writing to a file that was deleted or replaced, and all of that would be lost."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                path.touch(mode=0o600)
            self._inode = path.stat().st_ino
        except OSError as error:
            raise StorageError("full" if error.errno == errno.ENOSPC else "lost", error) from None

    def check(self) -> None:
        try:
            same = self.path.stat().st_ino == self._inode
        except OSError:
            same = False
        if not same:
            raise StorageError("lost", f"{self.path} was moved or deleted; put it back, or restart")
