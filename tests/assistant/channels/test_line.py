from uuid import UUID

import httpx
import pytest

from assistant.channels.messages import Button, Outgoing
from tests.assistant.channels.payloads import line, line_batch, line_event, text_of

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"


async def test_the_published_signature_vector(site):
    body = b'{"destination":"U8e742f61d673b39c7fff3cecb7536ef0","events":[]}'
    headers = {"x-line-signature": "GhRKmvmHys4Pi8DxkF4+EayaH0OqtJtaZxgTD9fMDLs="}
    assert (await site.client.post("/webhooks/line", content=body, headers=headers)).status_code == 200
    assert (await site.client.post("/webhooks/line", content=body + b" ", headers=headers)).status_code == 403


async def test_a_reply_uses_the_token_and_no_retry_key(site):
    event = line_event(QUESTION)
    (sent,) = await site.deliver("line", line_batch(event))
    assert (sent.keys(), sent["replyToken"]) == ({"replyToken", "messages"}, event["replyToken"])
    assert "x-line-retry-key" not in site.api["line"].calls.last.request.headers
    assert not site.api["push"].called


async def test_an_expired_token_falls_back_to_a_push_that_keeps_its_retry_key(site):
    site.api["line"].respond(400, json={"message": "Invalid reply token"})
    accepted_before = httpx.Response(409, json={"message": "The retry key is already accepted"})
    site.api["push"].side_effect = [httpx.ReadTimeout("slow"), httpx.Response(429, json={}), accepted_before]
    await site.say(QUESTION, channel="line")
    assert len({UUID(call.request.headers["x-line-retry-key"]) for call in site.api["push"].calls}) == 1
    assert [(sent["to"], "65 Nm" in text_of(sent)) for sent in site.sent("push")] == [("U7", True)] * 3
    assert site.rows("SELECT state FROM outbox") == [("done",)]


async def test_a_spent_quota_is_not_retried(site):
    site.api["push"].respond(429, json={"message": "You have reached your monthly limit."})
    await site.say(QUESTION, channel="line", replyToken=None)
    assert (site.api["push"].call_count, site.rows("SELECT state FROM outbox")) == (1, [("dead",)])


async def test_a_quick_reply_answers_our_question(site):
    (asked,) = await site.deliver("line", line("Adit HI-CA tension capacity?"))
    actions = {item["action"]["label"]: item["action"] for item in asked["messages"][-1]["quickReply"]["items"]}
    (reply,) = await site.say(None, channel="line", type="postback", postback={"data": actions["M10"]["data"]})
    assert "HI-CA, M10" in reply


async def test_a_new_friend_gets_help_a_sticker_one_line_and_standby_nothing(site):
    events = [
        line_event(type="follow"),
        line_event(QUESTION, mode="standby"),
        line_event(message={"type": "sticker", "id": "1", "packageId": "446", "stickerId": "1988"}),
        line_event(type="unsend", unsend={"messageId": "1"}),
    ]
    greeting, polite = map(text_of, await site.deliver("line", line_batch(*events)))
    assert ("/new" in greeting, "only read typed text" in polite) == (True, True)


def mentioning(text, message_id="55"):
    mention = {"mentionees": [{"index": 3, "length": 7, "type": "user", "isSelf": True}]}
    return {"type": "text", "id": message_id, "quoteToken": "q1", "text": f"🔩 @M8 bot {text}", "mention": mention}


async def test_in_a_group_a_mention_is_answered_without_the_bots_name_and_so_is_its_edit(site):
    events = [
        line_event(QUESTION, group="C1"),
        line_event(group="C1", message={"type": "image", "id": "1"}),
        line_event(group="C1", message=mentioning(QUESTION)),
        line_event(group="C1", type="messageEdited", message=mentioning("Adit HI M10 torque?")),
    ]
    sent = await site.deliver("line", line_batch(*events))
    assert [(text_of(reply).split()[1], "M8" in text_of(reply)) for reply in sent] == [("65", False), ("40", False)]
    assert sent[0]["messages"][0]["quoteToken"] == "q1"


async def test_people_whom_line_does_not_name_share_no_conversation(site):
    replies = await site.say(f"/ask {QUESTION}", channel="line", person=None, group="C1")
    replies += await site.say("/ask and M10?", channel="line", person=None, group="C1")
    assert ["Nm" in reply for reply in replies] == [True, False]


async def test_the_limits_on_messages_and_quick_replies(site):
    channel = site.bots.channels["line"]
    (incoming,) = await channel.events({"events": [line_event("hi")]})
    buttons = tuple(Button(f"a rather long edge distance {number} mm", "a:0") for number in range(20))
    reply, push = channel.compose(incoming, Outgoing("🔩" * 15_000, "en", buttons))
    assert [(call.method, len(call.body["messages"])) for call in (reply, push)] == [("reply", 5), ("push", 1)]
    labels = [item["action"]["label"] for item in push.body["messages"][-1]["quickReply"]["items"]]
    assert (len(set(labels)), max(map(len, labels)) <= 20) == (13, True)
