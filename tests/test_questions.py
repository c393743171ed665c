"""The shipped questions, as a regression test. The rules were developed on them, so this measures no accuracy."""

from statistics import median

import pytest

from assistant.evaluation.grading import grade
from assistant.evaluation.questions import read_questions
from tests.assistant.processes import ROOT


@pytest.mark.parametrize("path", sorted(ROOT.glob("questions/*.jsonl")), ids=lambda path: path.stem)
def test_none_is_wrong_nearly_all_are_right_and_replies_are_short(ask, path):
    answers = {question: ask(*question.turns) for question in read_questions(path)}
    misses = {q.id: graded for q, answer in answers.items() if (graded := grade(q, answer)).mark != "right"}
    assert {name: miss for name, miss in misses.items() if miss.mark == "wrong"} == {}
    assert len(misses) <= 0.01 * len(answers), misses
    assert median(len(answer.text) for answer in answers.values()) < 500
