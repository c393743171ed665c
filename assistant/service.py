"""The responder with a memory: load the topic, respond, store. No connection or thread is held in between."""

import hashlib
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import Connection

from assistant.answer import Answer
from assistant.documents.shelf import Shelf
from assistant.responder import ModelPlanner, Responder
from assistant.settings import Settings
from assistant.sheet.glossary import current_glossary
from assistant.storage.conversations import Conversation, find_answer, load_conversation, save_exchange
from assistant.storage.database import Database
from assistant.storage.errors import ConflictError
from assistant.storage.glossaries import keep_glossary
from assistant.topic import Topic
from knowledge.languages import Language

LOCAL = "local"
"""The owner of what is asked on the command line, or over HTTP with no keys set."""
_TRIES = 4


class Exchange(NamedTuple):
    """An answer, and the conversation after it. Neither is stored yet."""

    conversation: Conversation
    answer: Answer


class Service:
    def __init__(self, settings: Settings, database: Database, model: ModelPlanner | None = None) -> None:
        self.settings = settings
        self.database = database
        self.shelf = Shelf(settings, database)
        self.responder = Responder(model, self.shelf)

    async def ask(
        self, message: str, *, owner: str = LOCAL, conversation_id: str | None = None, language: Language | None = None
    ) -> Answer:
        """The answer, once it is on disk. Raises `StorageError`, or `ConflictError` if others keep overtaking it."""
        for _ in range(_TRIES):
            revision = self.shelf.revision
            exchange = await self._respond(await self.conversation(owner, conversation_id), message, language)
            with suppress(ConflictError):
                await self.database.write(self._save, exchange, revision)
                return exchange.answer
            await self.shelf.refresh()
        raise ConflictError

    def _save(self, connection: Connection, exchange: Exchange, revision: str | None) -> None:
        if self.shelf.has_changed(connection, since=revision):
            raise ConflictError
        save_exchange(connection, *exchange)

    async def answer(self, answer_id: str) -> Answer | None:
        """A stored answer. Its id cannot be guessed, so to know it is to be allowed to read it."""
        return await self.database.read(find_answer, answer_id)

    async def conversation(self, owner: str, conversation_id: str | None) -> Conversation:
        """An id that this owner has not used starts a conversation. An idle one keeps only its language."""
        if conversation_id is None:
            return Conversation(owner, secrets.token_urlsafe(18))
        conversation = await self.database.read(load_conversation, owner, conversation_id)
        return afresh(conversation) if self.is_idle(conversation) else conversation

    def is_idle(self, conversation: Conversation) -> bool:
        return time.time() - conversation.written > self.settings.idle_minutes * 60

    async def respond(self, conversation: Conversation, message: str, language: Language | None = None) -> Exchange:
        """For a caller that stores the exchange in a transaction of its own."""
        await self.shelf.refresh()
        return await self._respond(conversation, message, language)

    async def _respond(self, conversation: Conversation, message: str, language: Language | None) -> Exchange:
        language = language or conversation.language
        answer, topic = await self.responder.respond(message, conversation.id, conversation.topic, language)
        return Exchange(replace(conversation, topic=topic), answer)


def owner_of_key(key: str) -> str:
    return f"key:{hashlib.sha256(key.encode()).hexdigest()[:32]}"


def afresh(conversation: Conversation) -> Conversation:
    return replace(conversation, topic=Topic(language=conversation.topic.language))


def model_planner(settings: Settings) -> ModelPlanner | None:
    if not settings.model:
        return None
    from assistant.planning.model.client import connect
    from assistant.planning.model.planner import Orchestrator

    return Orchestrator(connect(settings), settings.model_timeout)


@contextmanager
def open_service(settings: Settings) -> Iterator[Service]:
    """Every way in gets its service here."""
    with Database(settings) as database:
        keep_glossary(database, *current_glossary())
        service = Service(settings, database, model_planner(settings))
        service.shelf.update()
        yield service
