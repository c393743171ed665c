"""The SI 1556 checklist as a conversation."""

import asyncio
import re

import pytest

from assistant.planning.rules.interpretation import interpretations
from assistant.responder import Responder
from tools.core.refusals import MissingInput
from tools.roofs.inspection import ITEMS, roof_inspection

OPENINGS = {
    "en": "start roof inspection",
    "he": "בוא נעבור על רשימת התיוג של הגג",
    "it": "iniziamo il collaudo del tetto",
    "zh-Hant": "開始屋頂驗收",
    "zh-Hans": "带我逐项过一遍屋面检查表",
}
TYPED = {
    "en": ("yep, all good", "yes, but two are missing"),
    "he": ("כן, הכל תקין", "לא, חסרים שניים"),
    "it": ("sì, tutto a posto", "no, ne mancano due"),
    "zh-Hant": ("有", "沒有"),
    "zh-Hans": ("没问题", "有问题"),
}
YES, NO = 0, 1


class Chat:
    def __init__(self, opening):
        self.topic = None
        self.say(opening)

    def say(self, message):
        self.answer, self.topic = asyncio.run(Responder().respond(message, "test", self.topic))

    def press(self, button):
        self.say(self.answer.options[button].message)

    @property
    def understood(self):
        return interpretations(self.topic.turns, self.topic.form)[0].values

    @property
    def failed(self):
        return re.findall(r"✗\D*(\d+\.\d)", self.answer.text)


@pytest.mark.parametrize("language", OPENINGS)
def test_buttons_lead_through_every_item_to_the_list_of_failures(language):
    chat = Chat(OPENINGS[language])
    for number, item in enumerate(ITEMS, 1):
        assert (chat.answer.status, chat.answer.missing, chat.answer.language) == ("needs_input", (item,), language)
        assert f"{number}/19" in chat.answer.text
        assert len(chat.answer.options) == 2
        chat.press(NO if number in (1, 7, 14, 19) else YES)
    assert (chat.answer.verdict, chat.answer.language) == ("fail", language)
    assert chat.failed == ["1.1", "3.3", "8.1", "12.1"]
    assert [value.value for value in chat.answer.values] == [4]
    assert chat.answer.citations[0].id == "roof-book/checklist"


@pytest.mark.parametrize("language", OPENINGS)
def test_answers_may_be_typed(language):
    chat = Chat(OPENINGS[language])
    for reply in TYPED[language]:
        chat.say(reply)
    assert chat.understood == {"signed_plan": True, "built_to_plan": False}


def test_an_unclear_reply_is_never_taken_as_a_pass():
    chat = Chat(OPENINGS["en"])
    chat.press(YES)
    chat.say("not sure")
    assert chat.answer.status == "needs_input"
    assert chat.understood == {"signed_plan": True}
    chat.say("no")
    assert chat.understood == {"signed_plan": True, "built_to_plan": False}


def test_a_sound_roof_passes():
    calculation = roof_inspection(dict.fromkeys(ITEMS, True))
    assert (calculation.verdict, calculation.findings) == ("pass", ())


def test_no_verdict_is_given_with_an_item_open():
    with pytest.raises(MissingInput, match="flashing_to_plan"):
        roof_inspection({item: True for item in ITEMS if item != "flashing_to_plan"})
