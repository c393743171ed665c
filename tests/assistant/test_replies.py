"""What a reply looks like on a phone."""

import re

import pytest

from assistant.responder import LONGEST_MESSAGE, MOST_FIGURES
from assistant.wording.phrases import Phrases


@pytest.mark.parametrize(
    ("question", "language", "figure"),
    [
        ("WIT-PE 500 M16 8.8 fessurato, quanto porta a trazione?", "it", "22,7 kN"),
        ("WIT-PE 500 M16 8.8 cracked, how much does it take in tension?", "en", "22.7 kN"),
        ("WIT-PE 500 M16 8.8 בבטון סדוק, כמה מחזיק במתיחה?", "he", "22.7 kN"),
        ("WIT-PE 500 M16 8.8 開裂混凝土，拉力可以承受多少？", "zh-Hant", "22.7 kN"),
        ("WIT-PE 500 M16 8.8 开裂混凝土，能承受多少拉力？", "zh-Hans", "22.7 kN"),
    ],
)
def test_the_answer_comes_first_and_the_source_last(ask, question, language, figure):
    answer = ask(question)
    first, *_, last = answer.text.splitlines()
    assert (answer.language, figure in first, "Würth WIT-PE 500" in last) == (language, True, True)
    [table] = [citation for citation in answer.citations if citation.id == "wurth-wit-pe-500/single-cracked"]
    assert [column for _, column in table.cells] == ["tension_design"]


@pytest.mark.parametrize(
    ("language", "value", "written"),
    [
        ("en", 22.6789, "22.7"),
        ("it", 22.6789, "22,7"),
        ("en", 111.9, "111.9"),
        ("en", 1534.6, "1535"),
        ("it", 11423343, "11.423.343"),
        ("he", 0.083333, "0.0833"),
        ("en", 0, "0"),
    ],
)
def test_numbers_are_written_as_the_trade_does(language, value, written):
    assert Phrases(language).number(value) == written


def test_a_fail_never_reads_as_a_hundred_percent():
    assert [Phrases("en").percentage(share) for share in (1, 1.0004)] == ["100%", "101%"]


def test_figures_and_names_keep_their_order_inside_hebrew(ask):
    text = ask("WIT-PE 500 M16 8.8 בבטון סדוק, כמה מחזיק במתיחה?").text
    assert {"22.7 kN", "WIT-PE 500", "M16"} <= set(re.findall("\u2066(.*?)\u2069", text))
    assert all(line.startswith("\u200f") for line in text.splitlines())


def test_a_force_is_also_given_in_the_unit_that_the_person_used(ask):
    assert "22.7 kN (≈ 2315 kgf)" in ask("WIT-PE 500 M16 8.8 cracked, how many kg in tension?").text


@pytest.mark.parametrize(
    ("message", "language"),
    [("help", "en"), ("ciao", "it"), ("שלום", "he"), ("你好", "zh-Hant"), ("帮助", "zh-Hans")],
)
def test_a_greeting_gets_examples_that_work(ask, message, language):
    answer = ask(message)
    examples = re.findall("• (.*)", answer.text)
    assert (answer.language, len(examples)) == (language, 3)
    assert [ask(example).status for example in examples] == ["answered"] * 3


@pytest.mark.parametrize("message", ["", " \n", "???", "🙂", "\ud800", "\0"])
def test_a_message_with_no_question_gets_a_hint(ask, message):
    answer = ask(message)
    assert (answer.status, answer.missing) == ("needs_input", ("question",))
    assert answer.model_dump_json()


@pytest.mark.parametrize(
    ("message", "limit"),
    [("quanto porta? " * LONGEST_MESSAGE, LONGEST_MESSAGE), ("quanto porta " + "5 kN, " * 99, MOST_FIGURES)],
)
def test_past_a_limit_the_refusal_names_it_in_the_persons_language(ask, message, limit):
    answer = ask(message)
    assert (answer.status, answer.language, str(limit) in answer.text) == ("declined", "it", True)
