"""The inbox and the outbox. Jobs in one lane run one at a time and in order; lanes never wait for each other.

A claim pushes a job's `due` time ahead, as a lease, so the job of a process that died simply falls due again. Every
claim and release counts up `claims`, and only the holder of the latest can change the job.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Double, Table, func, literal_column, or_, select, tuple_

from assistant.storage import schema
from assistant.storage.engines import lock, upsert
from assistant.storage.errors import ConflictError
from assistant.storage.schema import PENDING

_CLOCKS = {
    "sqlite": "((julianday('now') - 2440587.5) * 86400)",
    "postgresql": "date_part('epoch', clock_timestamp())",
}


class Entry(NamedTuple):
    key: str
    """A second entry with this key is dropped."""
    lane: str
    """It starts with the channel's name and a colon."""
    owner: str
    payload: str
    subject: str | None = None
    """The message that it carries or edits."""


class Job(NamedTuple):
    id: int
    lane: str
    payload: str
    claims: int
    failures: int
    """Counting this attempt, so that one which kills its process counts too."""


class DeadLetter(NamedTuple):
    queue: str
    id: int
    owner: str
    written: float
    error: str


class Backlog(NamedTuple):
    pending: int
    dead: int
    oldest_seconds: float


@dataclass(frozen=True)
class Queue:
    table: Table

    @property
    def name(self) -> str:
        return self.table.name

    def add(self, connection: Connection, entries: Sequence[Entry]) -> None:
        # Otherwise two replicas could commit one lane's ids out of order, and both jobs would be claimed at once.
        for lane in sorted({entry.lane for entry in entries}):
            lock(connection, f"{self.name}:{lane}")
        fresh = upsert(connection, self.table).values(
            state="pending", claims=0, failures=0, due=0, written=_now(connection)
        )
        if entries:
            connection.execute(fresh.on_conflict_do_nothing(), [entry._asdict() for entry in entries])

    def claim(
        self, connection: Connection, channels: Collection[str], most: int, lease: float, running: Collection[int] = ()
    ) -> list[Job]:
        """The first job of each lane, where it is due."""
        c, now, waiting = self.table.c, _now(connection), self.table.alias()
        firsts = select(func.min(waiting.c.id)).where(PENDING).group_by(waiting.c.lane)
        ours = or_(*(c.lane.startswith(f"{channel}:") for channel in channels))
        due = select(c.id).where(c.id.in_(firsts), c.state == "pending", c.due <= now, c.id.not_in(running), ours)
        ids = connection.scalars(due.order_by(c.id).limit(most).with_for_update(skip_locked=True)).all()
        if not ids:
            return []
        leased = self.table.update().values(claims=c.claims + 1, failures=c.failures + 1, due=now + lease)
        rows = connection.execute(leased.where(c.id.in_(ids)).returning(*(c[name] for name in Job._fields)))
        return sorted(Job(*row) for row in rows)

    def renew(self, connection: Connection, jobs: Collection[Job], lease: float) -> None:
        c = self.table.c
        held = c.id.in_([job.id for job in jobs]) & tuple_(c.id, c.claims).in_([(job.id, job.claims) for job in jobs])
        connection.execute(self.table.update().where(held).values(due=_now(connection) + lease))

    def finish(self, connection: Connection, job: Job) -> None:
        self._release(connection, job, state="done", due=_now(connection), failures=job.failures - 1, error=None)

    def postpone(self, connection: Connection, job: Job, seconds: float, error: str | None = None) -> None:
        """With no error, the attempt does not count against the job."""
        failures = job.failures if error else job.failures - 1
        self._release(connection, job, due=_now(connection) + seconds, failures=failures, error=error)

    def bury(self, connection: Connection, job: Job, error: str) -> None:
        self._release(connection, job, state="dead", error=error)

    def bury_by_key(self, connection: Connection, key: str, error: str) -> None:
        """For a job that seemed to succeed, and is later reported to have failed."""
        c = self.table.c
        buried = self.table.update().values(state="dead", error=error, claims=c.claims + 1)
        connection.execute(buried.where(c.key == key, c.payload.is_not(None)))

    def dead_letters(self, connection: Connection) -> list[DeadLetter]:
        c = self.table.c
        rows = connection.execute(select(c.id, c.owner, c.written, c.error).where(c.state == "dead").order_by(c.id))
        return [DeadLetter(self.name, *row) for row in rows]

    def revive(self, connection: Connection, ids: Collection[int] | None = None) -> int:
        """These dead letters, or all of them. Returns how many."""
        c = self.table.c
        revived = self.table.update().where(c.state == "dead").values(state="pending", failures=0, due=0)
        return connection.execute(revived if ids is None else revived.where(c.id.in_(ids))).rowcount

    def finished_within(self, connection: Connection, lane: str, seconds: float) -> int:
        c = self.table.c
        lately = select(func.count()).where(c.lane == lane, c.due > _now(connection) - seconds, c.state == "done")
        return connection.scalar(lately) or 0

    def earlier_payload(self, connection: Connection, job: Job, subject: str) -> str | None:
        """That of the lane's last job about the same subject."""
        c = self.table.c
        earlier = select(c.payload).where(c.lane == job.lane, c.subject == subject, c.id < job.id)
        payload: str | None = connection.scalar(earlier.order_by(c.id.desc()).limit(1))
        return payload

    def backlog(self, connection: Connection) -> Backlog:
        c = self.table.c
        pending, age = connection.execute(
            select(func.count(), _now(connection) - func.min(c.written)).where(PENDING)
        ).one()
        return Backlog(pending, connection.scalar(select(func.count()).where(c.state == "dead")) or 0, age or 0)

    def _release(self, connection: Connection, job: Job, **changes: Any) -> None:
        c = self.table.c
        held = self.table.update().where(c.id == job.id, c.claims == job.claims)
        if not connection.execute(held.values(claims=job.claims + 1, **changes)).rowcount:
            raise ConflictError


def _now(connection: Connection) -> ColumnElement[Any]:
    """The database's clock: the same for every replica, and read after any wait for a lock."""
    return literal_column(_CLOCKS[connection.dialect.name], Double)


INBOX = Queue(schema.inbox)
OUTBOX = Queue(schema.outbox)
QUEUES = (INBOX, OUTBOX)
