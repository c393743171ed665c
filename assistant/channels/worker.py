"""Working through a queue: claim, keep the lease, settle. Any number of workers may share one."""

import asyncio
import logging
import random
import time
from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from dataclasses import dataclass

from sqlalchemy import Connection

from assistant.channels.channel import MessengerError
from assistant.operations.metrics import JOBS
from assistant.storage.database import Database
from assistant.storage.errors import ConflictError, StorageError
from assistant.storage.queues import Job, Queue

log = logging.getLogger(__name__)

Effect = Callable[[Connection], None]
"""What to store in the transaction that settles a job."""

_AT_ONCE = 64
_LONGEST_ERROR = 500


class NotYet(Exception):
    def __init__(self, seconds: float) -> None:
        self.seconds = seconds


@dataclass(frozen=True)
class Pace:
    """All in seconds."""

    lease: float = 15
    poll: float = 0.5
    first_retry: float = 0.5
    longest_retry: float = 300
    grace: float = 10

    def backoff(self, failures: int) -> float:
        return min(self.longest_retry, self.first_retry * 2.0 ** (failures - 1)) * random.uniform(0.75, 1)


@dataclass(frozen=True)
class Duty:
    queue: Queue
    work: Callable[[Job], Awaitable[Effect | None]]
    most_attempts: int
    last_words: Callable[[Job], Effect] | None = None
    """What to store when a job is given up."""


class Worker:
    def __init__(
        self, duty: Duty, database: Database, channels: Collection[str], pace: Pace, redact: Callable[[str], str]
    ) -> None:
        self._duty, self._queue, self._database = duty, duty.queue, database
        self._channels, self._pace, self._redact = channels, pace, redact
        self._running: dict[Job, asyncio.Task[None]] = {}
        self._woken = asyncio.Event()
        self._stop_by: float | None = None
        self._renewed = 0.0
        self.next: Worker | None = None
        """The worker whose queue this one's jobs add to."""

    def wake(self) -> None:
        self._woken.set()

    def stop(self) -> None:
        """`run` returns when the jobs in hand are done, or the grace is over."""
        self._stop_by = time.monotonic() + self._pace.grace
        self.wake()

    async def run(self) -> None:
        while self._stop_by is None or (self._running and time.monotonic() < self._stop_by):
            self._woken.clear()
            try:
                await self._renew()
                await self._claim()
            except Exception as error:
                log.error("%s", error, exc_info=not isinstance(error, StorageError), extra={"queue": self._queue.name})
                await asyncio.sleep(4 * self._pace.poll)
            with suppress(TimeoutError):
                await asyncio.wait_for(self._woken.wait(), self._pace.poll)
        for task in self._running.values():
            task.cancel()

    async def _renew(self) -> None:
        if self._running and time.monotonic() - self._renewed > self._pace.lease / 3:
            await self._database.write(self._queue.renew, list(self._running), self._pace.lease)
            self._renewed = time.monotonic()

    async def _claim(self) -> None:
        if self._stop_by is None and (room := _AT_ONCE - len(self._running)):
            running = [job.id for job in self._running]
            for job in await self._database.write(self._queue.claim, self._channels, room, self._pace.lease, running):
                self._running[job] = asyncio.create_task(self._run(job))

    async def _run(self, job: Job) -> None:
        try:
            outcome = await self._attempt(job)
            JOBS.labels(self._queue.name, outcome).inc()
        except ConflictError:
            log.warning("job taken over", extra=self._about(job))
        except Exception:
            log.exception("job left to its lease", extra=self._about(job))
        finally:
            del self._running[job]
            for worker in filter(None, (self, self.next)):
                worker.wake()

    async def _attempt(self, job: Job) -> str:
        if job.failures > self._duty.most_attempts:
            return await self._give_up(job, "its process stopped at every attempt")
        try:
            effect = await self._duty.work(job)
            await self._settle(lambda connection: self._queue.finish(connection, job), effect)
        except (NotYet, StorageError) as reason:
            seconds = reason.seconds if isinstance(reason, NotYet) else self._pace.first_retry
            await self._settle(lambda connection: self._queue.postpone(connection, job, seconds))
            return "postponed"
        except Exception as error:
            return await self._fail(job, error)
        return "done"

    async def _fail(self, job: Job, error: Exception) -> str:
        if not isinstance(error, MessengerError):
            log.error("job failed", exc_info=error, extra=self._about(job))
            error = MessengerError(f"{type(error).__name__}: {error}")
        reason = self._redact(str(error))[:_LONGEST_ERROR].replace("\0", "")
        if error.permanent or job.failures >= self._duty.most_attempts:
            return await self._give_up(job, reason)
        seconds = max(error.retry_after, self._pace.backoff(job.failures))
        log.warning("job will be retried", extra={**self._about(job), "error": reason, "seconds": round(seconds, 1)})
        await self._settle(lambda connection: self._queue.postpone(connection, job, seconds, reason))
        return "retried"

    async def _give_up(self, job: Job, reason: str) -> str:
        log.error("dead letter", extra={**self._about(job), "error": reason})
        last_words = None
        # Whatever broke the job may break these too, and it must still leave its lane.
        with suppress(Exception):
            last_words = self._duty.last_words(job) if self._duty.last_words else None
        await self._settle(lambda connection: self._queue.bury(connection, job, reason), last_words)
        return "dead"

    async def _settle(self, *effects: Effect | None) -> None:
        """Waits out a database that is down: to let go of a message that has been sent would send it twice."""

        def together(connection: Connection) -> None:
            for effect in filter(None, effects):
                effect(connection)

        while True:
            try:
                return await self._database.write(together)
            except StorageError as error:
                log.error("%s", error, extra={"queue": self._queue.name})
                await asyncio.sleep(4 * self._pace.poll)

    def _about(self, job: Job) -> dict[str, object]:
        return {"queue": self._queue.name, "job": job.id}
