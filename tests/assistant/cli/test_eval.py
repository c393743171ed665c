import json

import pytest

from assistant.evaluation.grading import grade
from assistant.evaluation.questions import BadQuestionFile, Question, read_questions

TORQUE = {"status": ["answered"], "source": "adit-hi", "values": [{"value": 65, "unit": "Nm"}]}


def question(expect=TORQUE, **changes):
    return {"id": "q", "kind": "lookup", "lang": "en", "turns": ["Adit HI M12 torque?"], "expect": expect} | changes


def written(path, *questions):
    path.write_text("".join(json.dumps(q, ensure_ascii=False) + "\n" for q in questions), encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("case", "mark"),
    [
        (question(), "right"),
        (question(TORQUE | {"values": [{"value": 0.065, "unit": "kNm"}]}), "right"),
        (question(TORQUE | {"values": [{"value": 60, "unit": "Nm"}]}), "wrong"),
        (question(TORQUE | {"values": [{"value": 65, "unit": "mm"}]}), "wrong"),
        (question(TORQUE | {"values": [], "never": [{"value": 65, "unit": "Nm"}]}), "wrong"),
        (question(TORQUE | {"verdict": "pass"}), "wrong"),
        (question({"status": ["declined"]}), "wrong"),
        (question(turns=["Adit HI torque?"]), "unhelpful"),
        (question(lang="it"), "flawed"),
        (question(TORQUE | {"source": "hilti-tw"}), "flawed"),
        (question(TORQUE | {"erratum": True}), "flawed"),
        (question(TORQUE | {"mentions": [["spanner", "wrench"]]}), "flawed"),
    ],
)
def test_marks(ask, case, mark):
    assert grade(Question.model_validate(case), ask(*case["turns"])).mark == mark


def test_the_report_is_by_language_and_kind(sitecalc, tmp_path):
    asked_back = question(lang="it", kind="calc", turns=["coppia Adit HI?"])
    status, output = sitecalc("eval", written(tmp_path / "q.jsonl", question(), asked_back), "--show")
    shares = {line.split()[0]: line.split()[2] for line in output.splitlines() if "%" in line}
    assert (status, shares) == (0, {"en": "100.0%", "it": "0.0%", "calc": "0.0%", "lookup": "100.0%", "all": "50.0%"})
    assert "coppia Adit HI?" in output


def test_a_wrong_answer_fails_the_run(sitecalc, tmp_path):
    assert sitecalc("eval", written(tmp_path / "q.jsonl", question({"status": "declined"})))[0] == 1


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    cases = [question(turns=["מומנט\u2028扭力"]), question(id="r")]
    path = tmp_path / "q.jsonl"
    path.write_bytes((line_end * 2).join(json.dumps(case, ensure_ascii=False) for case in cases).encode(encoding))
    assert list(read_questions(path)) == [Question.model_validate(case) for case in cases]


@pytest.mark.parametrize("typed", ["LOOKUP", " lookup ", "lookup.", "ｌｏｏｋｕｐ"])
def test_a_kind_is_the_same_however_it_was_typed(typed):
    assert Question.model_validate(question(kind=typed)).kind == "lookup"


def test_a_bad_line_is_named(tmp_path):
    written(path := tmp_path / "q.jsonl", question(), question(lang="fr"))
    with pytest.raises(BadQuestionFile, match="line 2: lang"):
        list(read_questions(path))
