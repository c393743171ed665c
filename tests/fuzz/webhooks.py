"""Fuzzes the webhook parsers: a body is refused, skipped, or gives events that can be stored and replied to.

An input is a request's body, and each of the three parsers gets it. Takes libFuzzer's arguments.
"""

import asyncio
import json
import logging
import random
import sys
from pathlib import Path

import atheris
import httpx

with atheris.instrument_imports(include=["assistant.channels"], enable_loader_override=False):
    from assistant.channels.bots import CHANNELS
    from assistant.channels.channel import parse_json
    from assistant.channels.commands import command_in
    from assistant.channels.messages import Button, Call, Incoming, Outgoing
    from assistant.settings import Settings
    from tests.assistant.channels import payloads

REPLY = Outgoing("reply", "en", (Button("yes", "answer:0"),))
AWKWARD_VALUES = (
    None,
    True,
    0,
    -1,
    2**70,
    1.5,
    float("nan"),
    "",
    " ",
    "\0",
    "\ud83d",
    "😀" * 300,
    "@",
    "/",
    [],
    {},
    [[]],
)


def seed_payloads():
    text, mention = {"type": "text", "text": {"body": "M10"}}, {"index": 0, "length": 4, "isSelf": True}
    failed = {"status": "failed", "biz_opaque_callback_data": "key", "errors": [{"code": 131026, "title": "No"}]}
    return [
        *(message("M12 torque") for message in payloads.MESSAGE.values()),
        payloads.telegram("/ask@calc_bot M12", group=-5, is_topic_message=True, message_thread_id=3),
        payloads.telegram("M12", group=-5, kind="edited_message", reply_to_message={"from": {"id": 4242}}),
        payloads.telegram(photo=[], caption="M12", media_group_id="1", sender_chat={"id": -5}),
        payloads.telegram_press("answer:0"),
        payloads.whatsapp(f"@{payloads.BUSINESS_NUMBER} M12", group_id="G1", context={"from": "1"}),
        payloads.whatsapp(person=None, from_user_id="US.1", type="image", image={"caption": "M12"}),
        payloads.whatsapp(type="interactive", interactive={"list_reply": {"id": "answer:0"}}),
        payloads.whatsapp(type="edit", edit={"original_message_id": "wamid.1", "message": text}),
        payloads.whatsapp_batch(statuses=[failed]),
        payloads.line(group="C1", message={"id": "1", "text": "@bot M12", "mention": {"mentionees": [mention]}}),
        payloads.line(type="postback", postback={"data": "answer:0"}),
        payloads.line(type="follow"),
        payloads.line(message={"type": "sticker", "id": "1"}),
    ]


def places(value):
    """Each container in a payload, with each of its keys."""
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def mutate(data, max_size, seed):
    """Changing bytes alone seldom leaves JSON."""
    chance = random.Random(seed)
    try:
        found = list(places(payload := json.loads(data)))
    except (ValueError, RecursionError):
        found = []
    if not found or chance.random() < 0.3:
        return atheris.Mutate(data, max_size)
    (container, key), (other, other_key) = chance.choice(found), chance.choice(found)
    if chance.random() < 0.2:
        del container[key]
    else:
        container[key] = chance.choice([*AWKWARD_VALUES, json.loads(json.dumps(other[other_key]))])
    return json.dumps(payload).encode()[:max_size]


def offline_channels():
    """The only request that a parser makes is for the Telegram bot's name."""
    named = httpx.MockTransport(lambda _: httpx.Response(200, json={"result": {"username": "calc_bot"}}))
    settings = Settings(**payloads.bot_settings("http://localhost"))
    return [kind(settings, httpx.AsyncClient(transport=named)) for kind in CHANNELS]


async def receive(channels, body):
    try:
        payload = parse_json(body)
    except ValueError:
        return
    for channel in channels:
        for event in await channel.events(payload):
            stored = type(event).model_validate_json(event.model_dump_json())
            if isinstance(stored, Incoming):
                command_in(stored.text)
                calls = [Call.model_validate_json(call.model_dump_json()) for call in channel.compose(stored, REPLY)]
                assert payloads.text_of(calls[-1].body) == REPLY.text


if __name__ == "__main__":
    if (corpus := Path(sys.argv[-1])).is_dir():
        for number, payload in enumerate(seed_payloads()):
            (corpus / f"seed-{number}").write_text(json.dumps(payload), encoding="utf-8")
    logging.disable()
    with asyncio.Runner() as runner:
        channels = offline_channels()
        atheris.Setup(sys.argv, lambda body: runner.run(receive(channels, body)), custom_mutator=mutate)
        atheris.Fuzz()
