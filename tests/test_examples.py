"""The manual's examples give what they show, and its generated pages are current."""

import json
import re
import subprocess
import sys

import pytest

from assistant.evaluation.grading import grade
from assistant.evaluation.questions import Question
from docs.generate import pages
from tests.assistant.processes import ROOT, environment


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_readmes_exchange_is_real(ask):
    question, reply = re.search(r'\$ sitecalc ask "(.*)"\n((?s:.*?))\n```', page("README.md")).groups()
    assert ask(question).text == reply


@pytest.mark.parametrize("language", ["he", "it", "zh"])
def test_a_quick_starts_questions_are_answered(ask, language):
    answers = [ask(question) for question in re.findall(r"(?m)^- `(.*)`$", page(f"docs/quick-start-{language}.md"))]
    assert [(bool(answer.values), answer.language[:2]) for answer in answers] == [(True, language)] * 3


def test_the_example_question_is_right(ask):
    question = Question.model_validate_json(re.search(r"```json\n(.*)", page("docs/models.md"))[1])
    assert grade(question, ask(*question.turns)).mark == "right"


def test_the_generated_pages_are_current():
    assert [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text] == [], "make docs"


def test_a_product_is_added_by_following_the_manual_alone(tmp_path):
    for name, content in re.findall(r"```yaml\n# (acme/\S+)\n((?s:.*?))```", page("docs/extending.md")):
        (file := tmp_path / "packs" / name).parent.mkdir(parents=True, exist_ok=True)
        file.write_text(content, encoding="utf-8")
    torque, bit = ({"values": [{"value": value, "unit": unit}]} for value, unit in ((55, "Nm"), (10, "mm")))
    asked = [
        ("en", ["Acme Grip M12 torque?"], torque),
        ("he", ["מה מומנט ההידוק לעוגן אקמה M12?"], torque),
        ("it", ["che punta serve per l'Acme Grip?", "M10"], bit),
        ("zh-Hant", ["頂點錨栓 M12 扭力多少？"], torque),
        ("zh-Hans", ["顶点锚栓 M10 用多大的钻头？"], bit),
        ("en", ["Acme Grip M16 torque?"], {"status": "declined"}),
        ("en", ["Acme Grip M12 torque in a brick wall?"], {"status": "declined"}),
    ]
    lines = (
        {
            "id": turns[0],
            "kind": "new",
            "lang": language,
            "turns": turns,
            "expect": {"status": "answered", "source": "acme"} | expect,
        }
        for language, turns, expect in asked
    )
    (questions := tmp_path / "acme.jsonl").write_text("\n".join(map(json.dumps, lines)), encoding="utf-8")
    command = [sys.executable, "-m", "assistant", "eval", "--show", questions]
    run = subprocess.run(command, cwd=ROOT, env=environment(tmp_path, packs=tmp_path / "packs"), capture_output=True)
    assert re.search(rb"all +7 +100.0%", run.stdout), (run.stdout + run.stderr).decode()
