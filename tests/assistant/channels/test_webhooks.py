"""What holds for all three messengers."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.channels.bots import CHANNELS
from assistant.channels.channel import parse_json
from assistant.channels.messages import Incoming, Outgoing
from assistant.settings import Settings
from tests.assistant.channels.payloads import MESSAGE, bot_settings, signed, text_of

pytestmark = [pytest.mark.anyio, pytest.mark.parametrize("channel", MESSAGE)]

QUESTION = "Adit HI M12 torque?"


async def test_a_conversation_is_answered_in_order_with_a_link_to_each_sheet(site, channel):
    first, second = await site.say(QUESTION, "and M10?", channel=channel)
    assert ("65 Nm" in first, "40 Nm" in second) == (True, True)
    answer_id = second.splitlines()[-1].removeprefix("https://calc.example/v1/answers/").removesuffix("/sheet")
    assert (await site.service.answer(answer_id)).question == "and M10?"


async def test_a_redelivered_message_is_answered_once(site, channel):
    payload = MESSAGE[channel](QUESTION)
    assert len(await site.deliver(channel, payload, payload)) == 1
    assert await site.deliver(channel, payload) == []


async def test_a_wrong_or_absent_signature_stores_nothing(site, channel):
    request = signed(channel, MESSAGE[channel](QUESTION), secret="another")
    assert (await site.client.post(**request)).status_code == 403
    assert (await site.client.post(**request | {"headers": {}})).status_code == 403
    assert site.rows("SELECT * FROM inbox") == []


@pytest.mark.parametrize("changed", [{f"{name}_secret": None for name in MESSAGE}])
async def test_with_no_secret_set_nothing_is_accepted(site, channel):
    assert (await site.client.post(**signed(channel, MESSAGE[channel](QUESTION), secret=""))).status_code == 403


@pytest.mark.parametrize("changed", [{f"{name}_token": None for name in MESSAGE}])
async def test_with_no_token_the_channel_is_off(site, channel):
    assert (await site.client.post(**signed(channel, MESSAGE[channel](QUESTION)))).status_code == 404


async def test_unknown_events_are_acknowledged_and_broken_json_is_not(site, channel):
    assert await site.deliver(channel, {"update_id": 1, "poll": {}, "events": [{"type": "beacon"}]}, []) == []
    assert (await site.client.post(**signed(channel, b"{"))).status_code == 400


async def test_a_message_that_cannot_be_stored_is_not_acknowledged(site, channel):
    (site.service.settings.home / "sitecalc.db").unlink()
    assert (await site.client.post(**signed(channel, MESSAGE[channel](QUESTION)))).status_code == 503


async def test_awkward_text_gets_a_reply(site, channel):
    cut, overlong = await site.say(f"{QUESTION} \ud83d\0", "x" * 4000, channel=channel)
    assert ("65 Nm" in cut, "2000" in overlong) == (True, True)


@pytest.mark.parametrize("changed", [{"allowed_chats": "", "contact": "the site office"}])
async def test_a_stranger_is_told_their_id_and_nothing_of_theirs_is_read_or_kept(site, channel):
    site.service.responder = None
    replies = await site.say(*[QUESTION] * 5, channel=channel)
    chat = {"telegram": "telegram:7", "whatsapp": "whatsapp:15550001", "line": "line:U7"}[channel]
    assert [(reply.splitlines()[-1], "the site office" in reply) for reply in replies] == [(chat, True)] * 3
    assert "torque" not in str(site.rows("SELECT payload FROM inbox"))


@pytest.mark.parametrize("changed", [{"allowed_chats": "telegram:7,whatsapp:+15550001,line:U7"}])
async def test_a_listed_chat_is_answered(site, channel):
    assert "65 Nm" in (await site.say(QUESTION, channel=channel))[0]


async def test_hebrew_runs_right_to_left_and_its_link_is_left_bare(site, channel):
    (reply,) = await site.say("מה המומנט לעוגן אדיט HI M12?", channel=channel)
    *lines, link = reply.splitlines()
    assert {line[0] for line in lines} == {"\u200f"}
    assert "\u206665 Nm\u2069" in reply
    assert link.isascii()


def places(value, path=()):
    yield path
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield from places(inner, (*path, key))


def replaced(value, path, other):
    if not path:
        return other
    value[path[0]] = replaced(value[path[0]], path[1:], other)
    return value


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=5),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["id", "type", "text"]), inner),
    max_leaves=3,
)


@given(data=st.data())
async def test_a_payload_with_any_part_garbled_is_skipped_or_can_be_answered(channel, api_url, data):
    kind = next(kind for kind in CHANNELS if kind.name == channel)
    adapter = kind(Settings(**bot_settings(api_url)), client=None)
    payload = json.loads(json.dumps(MESSAGE[channel](QUESTION)))
    garbled = replaced(payload, data.draw(st.sampled_from([*places(payload)])), data.draw(ANY_JSON))
    for event in await adapter.events(parse_json(json.dumps(garbled).encode())):
        stored = Incoming.model_validate_json(event.model_dump_json())
        assert [text_of(call.body) for call in adapter.compose(stored, Outgoing("reply", "en"))] == ["reply"]
