"""Commands, buttons and edits. They are the same on every messenger, so Telegram stands for all."""

import time

import pytest

from tests.assistant.channels.payloads import telegram, telegram_press

pytestmark = pytest.mark.anyio

QUESTION = "Adit HI M12 torque?"
NEEDS_SIZE = "Adit HI-CA tension capacity?"


def buttons(sent):
    return {key["text"]: key["callback_data"] for row in sent["reply_markup"]["inline_keyboard"] for key in row}


def edited(update, text):
    return telegram(text, kind="edited_message", message_id=update["message"]["message_id"])


async def test_a_button_answers_our_question_once(site):
    (asked,) = await site.deliver("telegram", telegram(NEEDS_SIZE))
    presses = [telegram_press(buttons(asked)[size]) for size in ("M10", "M8")]
    answer, stale = await site.deliver("telegram", *presses)
    assert "HI-CA, M10" in answer["text"]
    assert "earlier question" in stale["text"]
    assert site.sent("answerCallbackQuery") == [{"callback_query_id": p["callback_query"]["id"]} for p in presses]


async def test_what_would_pass_is_a_button(site):
    (failed,) = await site.deliver("telegram", telegram("Adit HI-CA M10, will it hold 10 kN tension?"))
    (passed,) = await site.deliver("telegram", telegram_press(buttons(failed)["M12"]))
    assert (failed["text"][0], passed["text"][0]) == ("❌", "✅")


async def test_a_neighbours_button_does_nothing_in_either_conversation(site):
    (asked,) = await site.deliver("telegram", telegram(f"/ask {NEEDS_SIZE}", person=1, group=-5))
    presses = (telegram_press(buttons(asked)["M10"], person, group=-5) for person in (2, 1))
    replies = [(await site.deliver("telegram", press))[0]["text"] for press in presses]
    assert ["kN" in reply for reply in replies] == [False, True]


async def test_yesterdays_edge_distance_and_buttons_are_gone_today(site, monkeypatch):
    (asked,) = await site.deliver("telegram", telegram("Adit HI-CA tension capacity, 70 mm from the edge?"))
    tomorrow = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    stale, today = await site.deliver(
        "telegram", telegram_press(buttons(asked)["M10"]), telegram("and HI-CA M10 tension?")
    )
    assert "earlier question" in stale["text"]
    assert ("kN" in today["text"], "70" in today["text"]) == (True, False)


async def test_an_edit_is_recomputed_without_what_it_took_out_and_with_what_came_after(site):
    original = telegram("Adit HI-CA M10 tension capacity, 70 mm from the edge")
    await site.deliver("telegram", original, telegram("and M12?"))
    (again,) = await site.deliver("telegram", edited(original, "Adit HI-CA M10 tension capacity"))
    assert ("HI-CA, M12" in again["text"], "70" in again["text"]) == (True, False)


async def test_an_edit_can_be_edited_and_one_that_changes_nothing_is_ignored(site):
    original = telegram(QUESTION)
    texts = [QUESTION, "Adit HI M10 torque?", "Adit HI M8 torque?"]
    replies = await site.deliver("telegram", original, *(edited(original, text) for text in texts))
    assert [reply["text"].split()[1] for reply in replies] == ["65", "40", "20"]


@pytest.mark.parametrize("command", ["/new", "/NEW@calc_bot", "/nuovo", "\u200f/חדש", "／重来"])
async def test_starting_afresh(site, command):
    *_, afresh, after = await site.say(QUESTION, command, "and M10?")
    assert ("afresh" in afresh, "40 Nm" in after) == (True, False)


async def test_help_is_in_the_phones_language_and_lists_the_commands(site):
    assert "/nuovo" in (await site.say("/start", language="it"))[0]
    assert "/new" in (await site.say("/nonsense", person=8))[0]


async def test_a_chosen_language_holds_until_it_is_set_to_automatic(site):
    (offer,) = await site.deliver("telegram", telegram("/language"))
    await site.deliver("telegram", telegram_press(buttons(offer)["Italiano"]))
    _, chosen, _, automatic = await site.say("/new", QUESTION, "/language auto", "What is the torque for Adit HI M10?")
    assert ("Fonte" in chosen, "Source" in automatic) == (True, True)


async def test_id_names_the_person_and_the_group(site):
    assert await site.say("/id", person=3, group=-5) == ["telegram:3\ntelegram:-5"]


@pytest.mark.parametrize("changed", [{"allowed_chats": "telegram:7,telegram:-5"}])
async def test_a_listed_group_admits_its_members_there_and_nowhere_else(site):
    places = [{"person": 1, "group": -5}, {"person": 1}, {"person": 7, "group": -6}]
    assert ["65 Nm" in (await site.say(f"/ask {QUESTION}", **place))[0] for place in places] == [True, False, False]


async def test_a_caption_is_answered_with_a_word_about_the_photo(site):
    (reply,) = await site.say(None, photo=[{"file_id": "f"}], caption=QUESTION)
    assert ("65 Nm" in reply, "not photos" in reply) == (True, True)


@pytest.mark.parametrize("changed", [{"public_url": None}])
async def test_with_no_public_address_there_is_no_link(site):
    assert "sheet" not in (await site.say(QUESTION))[0]
