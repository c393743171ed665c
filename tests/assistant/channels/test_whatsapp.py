import httpx
import pytest

from assistant.channels.messages import Button, Outgoing
from tests.assistant.channels.payloads import BUSINESS_NUMBER, text_of, whatsapp, whatsapp_batch, whatsapp_message

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"


@pytest.fixture
def compose(site):
    async def compose(text, labels=(), link=None):
        channel = site.bots.channels["whatsapp"]
        (incoming,) = await channel.events({"entry": [{"changes": [{"value": value}]}]})
        buttons = tuple(Button(label, f"a:{number}") for number, label in enumerate(labels))
        return [call.body for call in channel.compose(incoming, Outgoing(text, "en", buttons, link))]

    value = {"metadata": {"phone_number_id": "1065"}, "messages": [whatsapp_message("hi")]}
    return compose


@pytest.mark.parametrize(("token", "status"), [("verify-me", 200), ("guess", 403), ("", 403), ("סוד", 403)])
async def test_the_handshake(site, token, status):
    query = {"hub.mode": "subscribe", "hub.verify_token": token, "hub.challenge": "1158201444"}
    response = await site.client.get("/webhooks/whatsapp", params=query)
    assert (response.status_code, response.text == "1158201444") == (status, status == 200)


async def test_a_batch_answers_each_person_and_skips_what_needs_no_reply(site):
    batch = whatsapp_batch(
        whatsapp_message(QUESTION, "1"),
        whatsapp_message(type="reaction", reaction={"emoji": "👍"}),
        whatsapp_message(type="system", system={"type": "user_changed_user_id"}),
        whatsapp_message(QUESTION, id=None),
        whatsapp_message("Adit HI M10 torque?", "2"),
        statuses=[{"id": "wamid.0", "status": "read"}],
    )
    replies = {sent["to"]: text_of(sent).split()[1] for sent in await site.deliver("whatsapp", batch)}
    assert replies == {"1": "65", "2": "40"}
    assert site.api["whatsapp"].calls.last.request.headers["authorization"] == "Bearer whatsapp-t0ken"


@pytest.mark.parametrize("changed", [{"allowed_chats": "whatsapp:US.915550001"}])
async def test_a_person_whose_phone_is_hidden_keeps_their_conversation(site):
    await site.say(QUESTION, channel="whatsapp")
    hidden = whatsapp_batch(whatsapp_message("and M10?", None), contacts=[{"user_id": "US.915550001"}])
    (sent,) = await site.deliver("whatsapp", hidden)
    assert (sent["recipient"], "to" in sent, "40 Nm" in text_of(sent)) == ("US.915550001", False, True)


async def test_a_list_row_answers_our_question(site):
    (asked,) = await site.deliver("whatsapp", whatsapp("Adit HI-CA tension capacity?"))
    row = next(row for row in asked["interactive"]["action"]["sections"][0]["rows"] if row["title"] == "M10")
    (reply,) = await site.say(None, channel="whatsapp", type="interactive", interactive={"list_reply": row})
    assert "HI-CA, M10" in reply


async def test_an_edit_is_recomputed(site):
    original = whatsapp_message(QUESTION)
    edit = {"original_message_id": original["id"], "message": {"type": "text", "text": {"body": "Adit HI M8 torque?"}}}
    _, again = await site.deliver("whatsapp", whatsapp_batch(original), whatsapp(type="edit", edit=edit))
    assert "20 Nm" in text_of(again)


async def test_a_voice_note_gets_a_line_in_the_language_of_the_number(site):
    (reply,) = await site.say(None, channel="whatsapp", person="393330001", type="audio", audio={"voice": True})
    assert reply.startswith("Leggo solo testo")


async def test_in_a_group_only_a_mention_is_answered_and_its_number_is_no_figure(site):
    messages = (whatsapp(text, group_id="G1=") for text in (QUESTION, f"@{BUSINESS_NUMBER} {QUESTION}"))
    (sent,) = await site.deliver("whatsapp", *messages)
    assert (sent["recipient_type"], sent["to"], "65 Nm" in text_of(sent)) == ("group", "G1=", True)
    assert BUSINESS_NUMBER not in text_of(sent)


@pytest.mark.parametrize(
    ("status", "code", "attempts"),
    [(400, 130429, 2), (400, 131056, 2), (500, 131000, 2), (401, 190, 1), (400, 131047, 1), (400, 100, 1)],
)
async def test_the_error_code_decides_on_a_retry(site, status, code, attempts):
    error = {"error": {"message": f"(#{code})", "type": "OAuthException", "code": code, "fbtrace_id": "A1"}}
    site.api["whatsapp"].side_effect = [httpx.Response(status, json=error), httpx.Response(200, json={})]
    assert len(await site.say(QUESTION, channel="whatsapp")) == attempts
    assert site.rows("SELECT state FROM outbox") == [("done" if attempts == 2 else "dead",)]


async def test_a_failure_reported_later_makes_a_dead_letter(site):
    (sent,) = await site.deliver("whatsapp", whatsapp(QUESTION))
    errors = [{"code": 131026, "title": "Message undeliverable"}]
    status = {"status": "failed", "biz_opaque_callback_data": sent["biz_opaque_callback_data"], "errors": errors}
    await site.deliver("whatsapp", whatsapp_batch(statuses=[status]))
    assert site.rows("SELECT state, error FROM outbox") == [("dead", "whatsapp: #131026 Message undeliverable")]


async def test_three_short_choices_are_buttons_and_anything_more_is_a_list(compose):
    (short,) = await compose("Which?", ["M8", "M10", "M12"])
    assert [button["reply"]["title"] for button in short["interactive"]["action"]["buttons"]] == ["M8", "M10", "M12"]
    (long,) = await compose("Which?", [f"profondità di ancoraggio {depth} mm" for depth in range(100, 112)])
    rows = long["interactive"]["action"]["sections"][0]["rows"]
    assert len(rows) == 10
    assert rows[0] == {"id": "a:0", "title": "…di ancoraggio 100 mm", "description": "profondità di ancoraggio 100 mm"}


async def test_a_reply_too_long_for_buttons_goes_first_by_itself(compose):
    assert [text_of(body) for body in await compose("x" * 1025, ["M8"])] == ["x" * 1025, "Choose"]


async def test_nothing_turns_into_markup_and_the_link_is_untouched(compose):
    (body,) = await compose("*5* _x_ ~y~ `z` N_Rd", link="https://calc.example/_a_/sheet")
    assert text_of(body) == "∗5∗ ˍx_ ∼y∼ ˋzˋ N_Rd\nhttps://calc.example/_a_/sheet"
