"""Questions back, follow-ups and changes of subject. Expected figures are cells of the Würth and Adit tables."""

import pytest

from assistant.responder import MOST_TURNS


def figures(answer):
    return [(value.value, value.unit) for value in answer.values]


def inputs(answer):
    [calculation] = answer.calculations
    return calculation.inputs


def test_a_missing_input_is_asked_for_with_its_choices(ask):
    answer = ask("WIT-PE 500 rod, which drill bit?")
    assert (answer.status, answer.missing, answer.values) == ("needs_input", ("size",), ())
    assert [option.label for option in answer.options] == ["M8", "M10", "M12", "M16", "M20", "M24", "M27", "M30"]


@pytest.mark.parametrize(
    ("question", "language"),
    [
        ("WIT-PE 500, che punta serve per la barra filettata?", "it"),
        ("איזה מקדח למוט הברגה עם WIT-PE 500?", "he"),
        ("WIT-PE 500 螺桿要用多大的鑽頭？", "zh-Hant"),
        ("WIT-PE 500 螺杆要用多大的钻头？", "zh-Hans"),
    ],
)
@pytest.mark.parametrize("reply", ["M16", "16", "ｍ１６"])
def test_a_bare_reply_completes_the_question_and_keeps_its_language(ask, question, language, reply):
    answer = ask(question, reply)
    assert (figures(answer), answer.language) == ([(18, "mm")], language)


def test_inputs_are_asked_for_one_at_a_time(ask):
    turns = ["will this M12 anchor hold 8 kN, 7 cm from the edge?"]
    assert ask(*turns).missing == ("product",)
    assert ask(*turns, "Adit HI-CA").missing == ("tension", "shear")
    assert (
        inputs(ask(*turns, "Adit HI-CA", "tension")).items() >= {"size": 12, "tension": 8, "edge_distance": 70}.items()
    )


@pytest.mark.parametrize("change", ["and with M20?", "no, I meant M20", "e con M20?", "ומה עם M20?", "那 M20 呢？"])
def test_a_follow_up_changes_one_input_and_keeps_the_rest(ask, change):
    first = "WIT-PE 500 M16 8.8 uncracked, 12 cm from the edge, 10 kN tension?"
    assert inputs(ask(first, change)) == inputs(ask(first)) | {"size": 20}


def test_a_follow_up_may_ask_for_something_else(ask):
    assert figures(ask("WIT-PE 500 M16 drill bit?", "and the torque?")) == [(80, "Nm")]


def test_an_aside_leaves_the_question_where_it_was(ask):
    assert figures(ask("WIT-PE 500 M16 torque?", "thanks", "and M20?")) == [(120, "Nm")]


def test_a_new_subject_starts_clean(ask):
    second = "Adit HI-CA M12 tension capacity?"
    answer = ask("WIT-PE 500 M16, cracked, 9 cm from the edge, tension capacity?", second)
    assert (answer.earlier, answer.values) == ((), ask(second).values)


def test_a_hazard_outlasts_its_turn_until_it_is_taken_back(ask):
    turns = ["Adit HI-CA M12 tension capacity?", "the slab has hairline cracks", "and M16?"]
    assert ask(*turns).status == "declined"
    assert inputs(ask(*turns, "sorry, it is not cracked"))["size"] == 16


def test_every_button_does_what_it_says(ask):
    question = "WIT-PE 500 M12 8.8, 8 cm from the edge, 14 kN tension?"
    failed = ask(question)
    assert failed.verdict == "fail"
    assert {ask(question, option.message).verdict for option in failed.options} == {"pass"}
    [cracks] = [assumption for assumption in failed.assumptions if assumption.text == "cracked"]
    assert inputs(ask(question, cracks.options[0].message))["cracked"] is False


def test_a_topic_that_grows_too_long_ends_in_the_open(ask):
    turns = ["WIT-PE 500 M16 torque?", *["and M20?"] * MOST_TURNS]
    assert ask(*turns).status == "declined"
    assert figures(ask(*turns, turns[0])) == [(80, "Nm")]


@pytest.mark.parametrize("reply", ["not sure", "boh", "stop"])
def test_a_reply_that_settles_nothing_leaves_our_question_standing(ask, reply):
    turns = ["WIT-PE 500 rod, which drill bit?", reply]
    assert ask(*turns).missing == ("size",)
    assert figures(ask(*turns, "M16")) == [(18, "mm")]
