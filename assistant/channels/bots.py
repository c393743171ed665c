"""The bots at work. A message is stored before it is acknowledged, and its reply is queued as it is answered."""

import asyncio
import logging
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager

import httpx
from sqlalchemy import Connection

from assistant.channels.channel import Channel, MessengerError
from assistant.channels.dialogue import Dialogue, Reaction, language_for, notice
from assistant.channels.line import Line
from assistant.channels.messages import Call, Event, Incoming, Undelivered
from assistant.channels.telegram import Telegram
from assistant.channels.whatsapp import WhatsApp
from assistant.channels.worker import Duty, Effect, NotYet, Pace, Worker
from assistant.operations.logs import redactor
from assistant.operations.metrics import count_answer
from assistant.service import Service
from assistant.settings import Settings
from assistant.storage.queues import INBOX, OUTBOX, Entry, Job

log = logging.getLogger(__name__)

CHANNELS: tuple[type[Channel], ...] = (Telegram, WhatsApp, Line)
_REPLIES_TO_A_STRANGER = 3
"""In a minute."""
_TIMEOUT_SECONDS = 20


class Bots:
    def __init__(self, service: Service, channels: dict[str, Channel], pace: Pace) -> None:
        self.channels = channels
        self._service, self._database = service, service.database
        self._redact = redactor(service.settings)
        answering = Duty(INBOX, self._answer, most_attempts=5, last_words=self._apologise)
        sending = Duty(OUTBOX, self._send, most_attempts=100)
        self._answerer, self._sender = (
            Worker(duty, service.database, list(channels), pace, self._redact) for duty in (answering, sending)
        )
        self._answerer.next = self._sender

    @asynccontextmanager
    async def working(self) -> AsyncIterator[None]:
        workers = (self._answerer, self._sender) if self.channels else ()
        tasks = [asyncio.create_task(worker.run()) for worker in workers]
        try:
            yield
        finally:
            for worker in workers:
                worker.stop()
            await asyncio.gather(*tasks)

    async def receive(self, events: Sequence[Event]) -> None:
        """Returns once they are on disk, and may be acknowledged."""
        entries = [_inbox_entry(self._admitted(event)) for event in events if isinstance(event, Incoming)]

        def store(connection: Connection) -> None:
            INBOX.add(connection, entries)
            for report in (event for event in events if isinstance(event, Undelivered)):
                log.error("reply not delivered", extra={"error": report.error})
                OUTBOX.bury_by_key(connection, report.key, self._redact(report.error).replace("\0", ""))

        if events:
            await self._database.write(store)
            self._answerer.wake()

    def _admitted(self, incoming: Incoming) -> Incoming:
        """A stranger's words are not kept."""
        names = {"*", f"{incoming.channel}:*", incoming.chat_name, *([] if incoming.in_group else [incoming.owner])}
        if names.intersection(self._service.settings.allowed_chats):
            return incoming
        return incoming.model_copy(update={"kind": "stranger", "text": "", "language": language_for(incoming)})

    async def _answer(self, job: Job) -> Effect | None:
        incoming = Incoming.model_validate_json(job.payload)
        lately = await self._database.read(INBOX.finished_within, job.lane, 60)
        limit = self._service.settings.messages_per_minute
        if incoming.kind == "stranger" and lately >= _REPLIES_TO_A_STRANGER:
            return None
        if lately >= limit:
            raise NotYet(60 / limit)
        dialogue = await Dialogue.resume(self._service, incoming)
        reaction = await dialogue.react(await self._before_edit(job, incoming))
        if reaction and reaction.answer:
            count_answer(reaction.answer, incoming.channel)
        return self._replying(incoming, reaction) if reaction else None

    async def _before_edit(self, job: Job, incoming: Incoming) -> str | None:
        if incoming.kind != "edit" or not incoming.message_id:
            return None
        payload = await self._database.read(INBOX.earlier_payload, job, incoming.message_id)
        return Incoming.model_validate_json(payload).text if payload else None

    def _apologise(self, job: Job) -> Effect:
        incoming = Incoming.model_validate_json(job.payload)
        return self._replying(incoming, Reaction(notice("failed", language_for(incoming))))

    def _replying(self, incoming: Incoming, reaction: Reaction) -> Effect:
        calls = self.channels[incoming.channel].compose(incoming, reaction.reply)
        entries = [_outbox_entry(call, incoming) for call in calls]

        def store(connection: Connection) -> None:
            reaction.save(connection)
            OUTBOX.add(connection, entries)

        return store

    async def _send(self, job: Job) -> None:
        call = Call.model_validate_json(job.payload)
        try:
            await self.channels[call.channel].send(call)
        except MessengerError:
            if not call.courtesy:
                raise


def _outbox_entry(call: Call, incoming: Incoming) -> Entry:
    lane = f"{incoming.lane}:courtesy" if call.courtesy else incoming.lane
    return Entry(call.key, lane, incoming.owner, call.model_dump_json())


def _inbox_entry(incoming: Incoming) -> Entry:
    key = f"{incoming.channel}:{incoming.event}"
    return Entry(key, incoming.lane, incoming.owner, incoming.model_dump_json(), incoming.message_id)


@asynccontextmanager
async def open_channels(settings: Settings) -> AsyncIterator[dict[str, Channel]]:
    """Those whose token is set."""
    kinds = [kind for kind in CHANNELS if kind.secret_setting(settings, "token")]
    if not kinds:
        yield {}
        return
    async with httpx.AsyncClient(timeout=_TIMEOUT_SECONDS) as client:
        yield {kind.name: kind(settings, client) for kind in kinds}


@asynccontextmanager
async def running_bots(service: Service, pace: Pace | None = None) -> AsyncIterator[Bots]:
    async with open_channels(service.settings) as channels:
        bots = Bots(service, channels, pace or Pace())
        async with bots.working():
            yield bots
