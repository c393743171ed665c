"""Nothing that the person said is dropped, and nothing doubtful is guessed."""

import pytest


def inputs(answer):
    [calculation] = answer.calculations
    return calculation.inputs


def unused(answer):
    return " ".join(warning.text for warning in answer.warnings if warning.code == "unused")


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("WIT-PE 500 M12 tension capacity in zorbled concrete", "zorbled"),
        ("WIT-PE 500 M12 portata a trazione, calcestruzzo sgrunfiato", "sgrunfiato"),
        ("WIT-PE 500 M12 תסבולת מתיחה, הבטון מזורבל", "מזורבל"),
        ("WIT-PE 500 M12 抗拉承載力，混凝土有饕餮", "饕餮"),
    ],
)
def test_an_unknown_word_in_a_capacity_question_is_quoted_back(ask, question, words):
    assert words in unused(ask(question))


def test_a_figure_that_is_beside_the_point_changes_nothing(ask):
    plain = ask("WIT-PE 500 M12 tension capacity?")
    chatty = ask("On floor 3 we have 40 pieces of WIT-PE 500 M12, tension capacity?")
    assert (chatty.values, "40" in unused(chatty)) == (plain.values, True)


def test_a_condition_with_no_figure_is_asked_about(ask):
    assert ask("WIT-PE 500 M12 tension capacity near the edge?").missing == ("edge_distance",)


def test_the_range_settles_a_figure_that_has_one_possible_reading(ask):
    assert inputs(ask("WIT-PE 500 M12, 1.200 kg tension?"))["tension"] == pytest.approx(11.768, abs=0.001)
    assert inputs(ask("WIT-PE 500 M12 tension capacity, edge distance 8"))["edge_distance"] == 80


def test_a_figure_with_two_possible_readings_is_asked_about(ask):
    question = "WIT-PE 500 M8 tension capacity, edge distance 45"
    answer = ask(question)
    assert [option.label for option in answer.options] == ["45 mm", "45 cm"]
    assert inputs(ask(question, "cm"))["edge_distance"] == 450


def test_a_figure_that_is_none_of_the_choices_can_be_set_aside(ask):
    question = "WIT-PE 500 M12 tension capacity, zorb 15 cm"
    assert ask(question).options[-1].label == "none of these"
    assert ask(question, "something else").values == ask("WIT-PE 500 M12 tension capacity").values


def test_a_load_that_the_check_has_no_place_for_ends_the_answer(ask):
    assert ask("Adit HI-CA M12, 5 kN tension and a moment of 2 kNm?").status == "declined"


@pytest.mark.parametrize("question", ["Fischer FAZ II M12 torque?", "Hilti HIT-HY 270 M12 tension capacity?"])
def test_another_product_never_borrows_a_figure(ask, question):
    answer = ask(question)
    assert (answer.status, answer.values) == ("declined", ())


def test_two_questions_get_a_paragraph_each(ask):
    answer = ask("Adit HI M12 torque? And the drill bit for WIT-PE 500 M16?")
    adit, wurth, _ = answer.text.split("\n\n")
    assert ("Adit" in adit and "65 Nm" in adit) and ("WIT-PE 500" in wurth and "18 mm" in wurth)


def test_an_assumption_that_differs_stands_beside_its_own_figure(ask):
    lines = [line for line in ask("HST4 M12 or HSA M12 tension capacity?").text.splitlines() if " kN" in line]
    assert {("HSA" in line, "uncracked" in line) for line in lines} == {(True, True), (False, False)}
