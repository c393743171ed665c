import asyncio
import json

import httpx
import pytest

from assistant.channels.channel import MessengerError
from assistant.channels.messages import Button, Outgoing
from assistant.channels.telegram_setup import poll, remove_webhook, run_by_polling, set_webhook
from assistant.channels.worker import Pace
from assistant.operations.doctor import examine
from assistant.settings import SettingsError
from tests.assistant.channels.payloads import (
    SECRET,
    TELEGRAM_TOKEN,
    signed,
    telegram,
    telegram_press,
)

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"
CONFLICT = {
    "ok": False,
    "error_code": 409,
    "description": "Conflict: can't use getUpdates method while webhook is active",
}


def method(api, name, result=True):
    return api.post(f"/bot{TELEGRAM_TOKEN}/{name}").respond(json={"ok": True, "result": result})


async def test_in_a_group_only_what_is_addressed_to_us_is_stored_or_answered(site):
    chatter = [QUESTION, f"@calc_bot_two {QUESTION}", "/help@other_bot"]
    assert await site.say(*chatter, group=-5) == []
    assert site.rows("SELECT * FROM inbox") == []
    assert await site.say("/weather", group=-5) == []
    addressed = await site.say(f"🔩 @Calc_Bot {QUESTION}", f"/ask@calc_bot {QUESTION}", group=-5)
    addressed += await site.say(QUESTION, group=-5, reply_to_message={"from": {"id": 4242, "is_bot": True}})
    assert ["65 Nm" in reply and "calc_bot" not in reply.lower() for reply in addressed] == [True] * 3


async def test_each_person_in_a_group_has_their_own_conversation(site):
    await site.say(f"/ask {QUESTION}", person=1, group=-5)
    places = [{"person": 2, "group": -5}, {"person": 1}, {"person": 1, "group": -5}]
    assert ["40 Nm" in (await site.say("/ask and M10?", **place))[0] for place in places] == [False, False, True]


async def test_a_group_reply_quotes_the_question_in_its_thread(site):
    update = telegram(f"/ask {QUESTION}", group=-1002345678901, message_thread_id=9, is_topic_message=True)
    (sent,) = await site.deliver("telegram", update)
    assert (sent["chat_id"], sent["message_thread_id"]) == (-1002345678901, 9)
    assert sent["reply_parameters"]["message_id"] == update["message"]["message_id"]


async def test_a_mention_is_not_acknowledged_until_we_know_our_name(site):
    site.api["getMe"].respond(502)
    assert (await site.client.post(**signed("telegram", telegram("@calc_bot hi", group=-5)))).status_code == 503


async def test_a_voice_note_or_a_whole_album_gets_one_line(site):
    album = [telegram(photo=[{"file_id": name}], media_group_id="77") for name in "abc"]
    updates = [telegram(voice={"file_id": "v"}), *album, telegram(pinned_message={})]
    assert ["only read typed text" in sent["text"] for sent in await site.deliver("telegram", *updates)] == [True] * 2


async def test_a_group_that_became_a_supergroup_is_followed(site):
    moved = httpx.Response(400, json={"ok": False, "error_code": 400, "parameters": {"migrate_to_chat_id": -1005}})
    site.api["telegram"].side_effect = [moved, httpx.Response(200, json={"ok": True})]
    assert [sent["chat_id"] for sent in await site.deliver("telegram", telegram("/help", group=-5))] == [-5, -1005]


async def test_a_press_that_is_too_old_to_acknowledge_is_still_answered(site):
    site.api["answerCallbackQuery"].respond(400, json={"ok": False, "description": "Bad Request: query is too old"})
    assert len(await site.deliver("telegram", telegram_press("/language it"))) == 1
    assert site.rows("SELECT * FROM outbox WHERE state = 'dead'") == []


async def test_a_long_reply_is_split_with_its_buttons_last_and_is_never_markup(site):
    channel = site.bots.channels["telegram"]
    (incoming,) = await channel.events(telegram("hi"))
    text = "\n".join(["<b>🔩</b> & *22,7* kN"] * 300)
    bodies = [call.body for call in channel.compose(incoming, Outgoing(text, "en", (Button("M8", "a:0"),)))]
    assert "\n".join(body["text"] for body in bodies) == text
    assert max(len(body["text"].encode("utf-16-le")) for body in bodies) <= 2 * 4096
    assert [("reply_markup" in body, "parse_mode" in body) for body in bodies] == [(False, False), (True, False)]


async def test_button_data_fits_in_64_bytes(site):
    (sent,) = await site.deliver("telegram", telegram("כמה מחזיק אדיט HI-CA במתיחה?"))
    assert (
        max(len(key["callback_data"].encode()) for row in sent["reply_markup"]["inline_keyboard"] for key in row) <= 64
    )


async def test_polling_confirms_an_update_only_after_storing_it(site):
    update, asked = telegram(QUESTION), []
    found = httpx.Response(200, json={"ok": True, "result": [update]})
    responses = iter([httpx.Response(502), found, httpx.Response(409, json=CONFLICT)])

    def get_updates(request):
        asked.append((json.loads(request.content)["offset"], len(site.rows("SELECT * FROM inbox"))))
        return next(responses)

    method(site.api, "getUpdates").side_effect = get_updates
    with pytest.raises(MessengerError, match="Conflict"):
        await poll(site.bots.channels["telegram"], site.bots, Pace(first_retry=0.001))
    assert asked == [(0, 0), (0, 0), (update["update_id"] + 1, 1)]


async def test_the_poll_command_answers_and_explains_a_conflict(service, api):
    updates = [telegram(QUESTION)]

    async def get_updates(_):
        if updates:
            return httpx.Response(200, json={"ok": True, "result": [updates.pop()]})
        while not api["telegram"].called:
            await asyncio.sleep(0.01)
        return httpx.Response(409, json=CONFLICT)

    menu = method(api, "setMyCommands")
    method(api, "getUpdates").side_effect = get_updates
    with pytest.raises(SettingsError, match="webhook --remove"):
        await asyncio.wait_for(run_by_polling(service), 30)
    assert "65 Nm" in json.loads(api["telegram"].calls.last.request.content)["text"]
    assert menu.called


async def test_the_webhook_is_registered_with_its_secret_and_removed(settings, api):
    register, remove, _ = (method(api, name) for name in ("setWebhook", "deleteWebhook", "setMyCommands"))
    await set_webhook(settings)
    await remove_webhook(settings)
    sent = json.loads(register.calls.last.request.content)
    assert (sent["url"], sent["secret_token"], remove.called) == (
        "https://calc.example/webhooks/telegram",
        SECRET,
        True,
    )
    with pytest.raises(SettingsError, match="SITECALC_PUBLIC_URL"):
        await set_webhook(settings.model_copy(update={"public_url": None}))


async def test_doctor_asks_each_messenger(settings, api, monkeypatch):
    monkeypatch.setattr(
        "assistant.operations.doctor.load_settings",
        lambda: settings.model_copy(update={"allowed_chats": ("telegram:7", "whatsapp:1")}),
    )
    failing = {"url": "https://calc.example/webhooks/telegram", "pending_update_count": 3, "last_error_message": "SSL"}
    method(api, "getWebhookInfo", failing)
    api.get("/v26.0/me").respond(401, json={"error": {"code": 190, "message": "whatsapp-t0ken has expired"}})
    api.get("/v2/bot/info").respond(json={"userId": "U1"})
    api.get("/v2/bot/channel/webhook/endpoint").respond(json={"endpoint": "https://old.example/hook", "active": True})
    found = dict(await examine())
    assert found["telegram"] == ["Telegram cannot deliver to the webhook: SSL"]
    assert found["whatsapp"] == ["whatsapp: 401 #190 [secret] has expired; check SITECALC_WHATSAPP_TOKEN"]
    assert ["old.example" in found["line"][0], "SITECALC_ALLOWED_CHATS" in found["line"][1]] == [True, True]
