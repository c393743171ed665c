"""Conversations and their answers. An id means something only with its owner, so nobody can reach another's."""

import time
from dataclasses import dataclass, field

from sqlalchemy import Connection, bindparam, select
from sqlalchemy.exc import IntegrityError

from assistant.answer import Answer
from assistant.storage.errors import ConflictError
from assistant.storage.schema import answers, conversations
from assistant.topic import Topic
from knowledge.languages import Language

# Built once: composing a statement costs more than running it.
_THIS = (conversations.c.owner == bindparam("its_owner")) & (conversations.c.id == bindparam("its_id"))
_LOAD = select(conversations).where(_THIS)
_START = conversations.insert()
_ADVANCE = conversations.update().where(_THIS, conversations.c.head == bindparam("its_head"))
_ADD_ANSWER = answers.insert()
_FIND_ANSWER = select(answers.c.body).where(answers.c.id == bindparam("id"))


@dataclass(frozen=True)
class Conversation:
    owner: str
    id: str
    topic: Topic = field(default_factory=Topic)
    language: Language | None = None
    """The language that the person chose for every reply."""
    head: str | None = None
    """The id of the last answer or other change, as loaded. None for a conversation that is not stored yet."""
    written: float = 0


def load_conversation(connection: Connection, owner: str, conversation_id: str) -> Conversation:
    row = connection.execute(_LOAD, {"its_owner": owner, "its_id": conversation_id}).first()
    if row is None:
        return Conversation(owner, conversation_id)
    topic = Topic.model_validate_json(row.topic)
    return Conversation(owner, conversation_id, topic, row.language, row.head, row.written)


def save_conversation(connection: Connection, conversation: Conversation, head: str) -> None:
    """Raises `ConflictError` if it has moved on since it was loaded."""
    owner, conversation_id = conversation.owner, conversation.id
    topic = conversation.topic.model_dump_json()
    state = {"head": head, "topic": topic, "language": conversation.language, "written": time.time()}
    if conversation.head is None:
        try:
            connection.execute(_START, {"owner": owner, "id": conversation_id, **state})
        except IntegrityError:
            raise ConflictError from None
    else:
        loaded = {"its_owner": owner, "its_id": conversation_id, "its_head": conversation.head}
        if not connection.execute(_ADVANCE, loaded | state).rowcount:
            raise ConflictError


def save_exchange(connection: Connection, conversation: Conversation, answer: Answer) -> None:
    save_conversation(connection, conversation, head=answer.id)
    row = {"id": answer.id, "owner": conversation.owner, "body": answer.model_dump_json(), "written": time.time()}
    connection.execute(_ADD_ANSWER, row)


def find_answer(connection: Connection, answer_id: str) -> Answer | None:
    body = connection.scalar(_FIND_ANSWER, {"id": answer_id}) if answer_id.isprintable() else None
    return Answer.model_validate_json(body) if body else None
