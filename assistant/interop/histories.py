"""Answering a client that has no conversation id, and sends the whole history each time.

The topic after each history is stored under that history's digest. So the next message costs no replay, and one
that the person edited, or asked to have answered again, starts from exactly what came before it.
"""

import asyncio
import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from assistant.answer import Answer
from assistant.service import Service
from assistant.storage.conversations import load_conversation, save_conversation, save_exchange
from assistant.storage.errors import ConflictError
from assistant.topic import Topic

LONGEST_HISTORY = 200


async def answer_last(service: Service, owner: str, messages: Sequence[str]) -> Answer:
    """`messages` are the person's own, oldest first."""
    topic = await _topic_after(service, owner, messages[:-1])
    # The answer has a conversation of its own, so that continuing it by its id cannot alter what a history means.
    fresh = await service.conversation(owner, None)
    conversation, answer = await service.respond(replace(fresh, topic=topic), messages[-1])
    await service.database.write(save_exchange, conversation, answer)
    stored = await service.database.read(load_conversation, owner, _id_of(messages))
    # A conflict means that the same history was answered, and stored, at the same moment.
    with suppress(ConflictError):
        await service.database.write(save_conversation, replace(stored, topic=conversation.topic), answer.id)
    return answer


async def _topic_after(service: Service, owner: str, messages: Sequence[str]) -> Topic:
    if not messages:
        return Topic()
    conversation = await service.database.read(load_conversation, owner, _id_of(messages))
    if conversation.head is None:
        by_rules = Service(service.settings, service.database)
        for message in messages:
            conversation, _ = await by_rules.respond(conversation, message)
            await asyncio.sleep(0)
    return conversation.topic


def _id_of(messages: Sequence[str]) -> str:
    return f"history-{hashlib.sha256(json.dumps(list(messages)).encode()).hexdigest()[:32]}"
