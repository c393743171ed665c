import pytest

from assistant.cli import main
from assistant.evaluation.grading import grade
from assistant.evaluation.questions import read_questions
from assistant.settings import Settings

MINE, THEIRS = {"Authorization": "Bearer mine"}, {"Authorization": "Bearer theirs"}


@pytest.fixture
def settings(tmp_path):
    return Settings(home=tmp_path, api_keys="mine,theirs")


@pytest.fixture
def exported(tmp_path, monkeypatch, capsys):
    def export():
        monkeypatch.setattr("assistant.settings.load_settings", lambda: Settings(home=tmp_path))
        with pytest.raises(SystemExit):
            main(["feedback"])
        (tmp_path / "reported.jsonl").write_text(capsys.readouterr().out, encoding="utf-8")
        return list(read_questions(tmp_path / "reported.jsonl"))

    return export


def answer_to(client, *messages):
    for message in messages:
        answer = client.post("/v1/chat", json={"message": message, "conversation_id": "c"}, headers=MINE).json()
    return answer["id"]


def report(client, answer_id, headers=MINE, **body):
    return client.post(f"/v1/answers/{answer_id}/feedback", json=body, headers=headers).status_code


@pytest.mark.parametrize("turns", [("Adit HI M12 torque?", "and M10?"), ("Adit HI M12 in brick, 5 kN?",)])
def test_a_report_becomes_a_question_that_the_same_answer_fails(client, exported, ask, turns):
    assert report(client, answer_to(client, *turns), comment='לא נכון\n"45"') == 204
    (question,) = exported()
    assert (question.turns, question.why) == (turns, 'לא נכון\n"45"')
    assert grade(question, ask(*turns)).mark != "right"
    assert grade(question, ask("Adit HI M12 torque?")).mark == "right"


def test_reporting_again_keeps_one_report_and_its_comment(client, exported):
    answer_id = answer_to(client, "Adit HI M12 torque?")
    assert [report(client, answer_id, comment="too high"), report(client, answer_id)] == [204, 204]
    assert [question.why for question in exported()] == ["too high"]


def test_only_ones_own_answer_can_be_reported(client, exported):
    answer_id = answer_to(client, "Adit HI M12 torque?")
    assert [report(client, answer_id, THEIRS), report(client, answer_id, {}), report(client, "none")] == [404, 401, 404]
    assert exported() == []
