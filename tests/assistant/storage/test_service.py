import asyncio
import time

import pytest

from assistant.responder import MOST_TURNS
from assistant.service import Service, open_service
from assistant.storage.conversations import Conversation, save_conversation
from assistant.topic import Topic, Turn

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"


def figures(answer):
    return [value.value for value in answer.values]


class HeldModel:
    """Answers as the rules do, once this many conversations are waiting on it."""

    def __init__(self, waiting):
        self._waiting = waiting
        self._open = asyncio.Event()

    async def plan(self, turns, last_form, by_rules):
        self._waiting -= 1
        if not self._waiting:
            self._open.set()
        await asyncio.wait_for(self._open.wait(), 30)
        return by_rules


async def test_a_conversation_and_its_answers_survive_a_restart(any_settings):
    with open_service(any_settings) as service:
        first = await service.ask(QUESTION)
    with open_service(any_settings) as service:
        assert await service.answer(first.id) == first
        assert await service.answer("no\0such") is None
        second = await service.ask("and M10?", conversation_id=first.conversation_id)
    assert (figures(first), figures(second)) == ([65], [40])


async def test_another_owner_with_the_same_id_gets_a_conversation_of_their_own(any_settings):
    with open_service(any_settings) as service:
        mine = await service.ask(QUESTION, owner="me")
        theirs = await service.ask("and M10?", owner="them", conversation_id=mine.conversation_id)
        kept = await service.conversation("me", mine.conversation_id)
    assert figures(theirs) != [40]
    assert [turn.message for turn in kept.topic.turns] == [QUESTION]


async def test_an_idle_conversation_keeps_only_its_language(service, monkeypatch):
    first = await service.ask("Qual è la coppia di serraggio per Adit HI M12?")
    tomorrow = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    conversation = await service.conversation("local", first.conversation_id)
    assert conversation.topic == Topic(language="it")


@pytest.mark.parametrize("before", [[], [QUESTION]], ids=["new", "continued"])
async def test_two_messages_at_once_both_enter_the_conversation(any_settings, any_database, before):
    for message in before:
        await Service(any_settings, any_database).ask(message, conversation_id="shared")
    service = Service(any_settings, any_database, HeldModel(2))
    await asyncio.gather(*(service.ask(message, conversation_id="shared") for message in ("and M8?", "and M10?")))
    topic = (await service.conversation("local", "shared")).topic
    assert sorted(turn.message for turn in topic.turns) == [*before, "and M10?", "and M8?"]


async def test_waiting_on_a_model_holds_no_connection_or_thread(any_settings, any_database):
    service = Service(any_settings, any_database, HeldModel(40))
    answers = await asyncio.gather(*(service.ask(QUESTION, conversation_id=str(n)) for n in range(40)))
    assert [figures(answer) for answer in answers] == [[65]] * 40


async def test_an_overlong_topic_is_declined_and_not_cut_short_in_silence(service):
    full = Conversation("local", "long", Topic(turns=(Turn(message=QUESTION),) * MOST_TURNS))
    await service.database.write(save_conversation, full, "head")
    declined = await service.ask("and M10?", conversation_id="long")
    assert (declined.status, declined.values) == ("declined", ())
    assert str(MOST_TURNS) in declined.text
    assert figures(await service.ask("Adit HI M10 torque?", conversation_id="long")) == [40]
