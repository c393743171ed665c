"""Answering a client that has no conversation id, and sends the whole history each time.

The topic after each history is stored under that history's digest. So the next message costs no replay, and one
that the person edited, or asked to have answered again, starts from exactly what came before it.
"""

import asyncio
import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace

from assistant.answer import Answer
from assistant.service import Service
from assistant.storage.conversations import Conversation, load_conversation, save_exchange
from assistant.storage.errors import ConflictError
from assistant.topic import Topic

LONGEST_HISTORY = 200


async def answer_last(service: Service, owner: str, messages: Sequence[str]) -> Answer:
    """`messages` are the person's own, oldest first."""
    topic = await _topic_after(service, owner, messages[:-1])
    stored = await service.database.read(load_conversation, owner, _id_of(messages))
    conversation, answer = await service.respond(replace(stored, topic=topic), messages[-1])
    try:
        await service.database.write(save_exchange, conversation, answer)
    except ConflictError:
        # The same history was answered at the same moment, so its topic is stored. The answer still must be.
        await service.database.write(save_exchange, Conversation(owner, answer.id, conversation.topic), answer)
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
