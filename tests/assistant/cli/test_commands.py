import json
import subprocess
import sys

import pytest
import typer
import uvicorn

from assistant.service import owner_of_key
from assistant.settings import load_settings
from assistant.storage.database import Database
from assistant.storage.queues import OUTBOX, Entry
from tests.assistant.processes import ROOT, Server, environment, wait_until

QUESTION = "Adit HI M12 torque?"


@pytest.mark.parametrize("question", [[QUESTION], QUESTION.split(), ["-"]])
def test_ask_prints_the_answer(sitecalc, question):
    status, output = sitecalc("ask", *question, typed=f"\ufeff{QUESTION}\r\n")
    assert status == 0
    assert output.splitlines()[0].endswith("65 Nm")


def test_ask_gives_json_and_can_be_continued(sitecalc):
    first = json.loads(sitecalc("ask", "--json", QUESTION)[1])
    assert "40 Nm" in sitecalc("ask", "--conversation", first["conversation_id"], "and M10?")[1]


def test_a_question_may_start_with_a_minus_but_a_mistyped_option_is_an_error(sitecalc):
    question = "-5 °C, how long until it is cured?"
    assert json.loads(sitecalc("ask", "--json", question)[1])["question"] == question
    assert sitecalc("ask", "--jsn", QUESTION) == (2, "")


def test_chat_remembers_until_told_to_start_afresh(sitecalc):
    _, output = sitecalc("chat", typed=f"{QUESTION}\n\nand M10?\n/new\nand M8?\n/quit\n{QUESTION}\n")
    assert [output.count(torque) for torque in ("65 Nm", "40 Nm", "20 Nm")] == [1, 1, 0]


def test_errata(sitecalc):
    listed = json.loads(sitecalc("errata", "adit-hi", "--json", "--language", "it")[1])
    assert {(erratum["source"], erratum["language"]) for erratum in listed} == {("adit-hi", "it")}
    assert listed[0]["id"] in sitecalc("errata")[1]
    assert sitecalc("errata", "nobody") == (2, "")


def test_a_home_that_cannot_be_used_gives_a_message(sitecalc, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SITECALC_HOME", str(tmp_path / "file"))
    assert "SITECALC_HOME" in sitecalc("ask", QUESTION)[0]


def test_serve_refuses_an_open_address_until_there_are_keys(sitecalc, monkeypatch):
    hosts = []
    monkeypatch.setattr(uvicorn, "run", lambda _, host, **__: hosts.append(host))
    monkeypatch.setattr("assistant.web.server.configure_logs", lambda _: None)
    assert "SITECALC_API_KEYS" in sitecalc("serve", "--host", "0.0.0.0")[0]
    monkeypatch.setenv("SITECALC_API_KEYS", "key")
    sitecalc("serve", "--host", "0.0.0.0")
    assert hosts == ["0.0.0.0"]


def test_dead_letters_are_named_by_doctor_listed_and_retried(sitecalc):
    assert sitecalc("doctor") == (0, "✓ settings\n✓ sources\n✓ database\n")
    with Database(load_settings()) as database, database.transaction() as connection:
        OUTBOX.add(connection, [Entry("key", "line:U1", "line:U1", "{}")])
        OUTBOX.bury_by_key(connection, "key", "line: 401")
    status, output = sitecalc("doctor")
    assert (status, "dead letters in the outbox: 1" in output) == (1, True)
    name, _, owner, error = sitecalc("dead-letters", "list")[1].strip().split("\t")
    assert (owner, error) == ("line:U1", "'line: 401'")
    assert sitecalc("dead-letters", "retry")[0] == 2
    assert sitecalc("dead-letters", "retry", "inbox:1")[0] == "sitecalc: not dead letters: 1"
    assert sitecalc("dead-letters", "retry", name) == (0, "Queued again: 1\n")
    assert sitecalc("dead-letters", "list") == (0, "")


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("SITECALC_TELEGRAM_TOKN", "x", "the nearest is SITECALC_TELEGRAM_TOKEN"),
        ("SITECALC_API_KEYS", "short", "could be guessed"),
        ("SITECALC_PACKS", "{empty}", "no folder in it has a pack.yaml"),
        ("SITECALC_IDLE_MINUTES", "soon", "SITECALC_IDLE_MINUTES"),
        ("SITECALC_MODEL", "anthropic:any", "SITECALC_MODEL_KEY"),
        ("SITECALC_DATABASE_URL", "postgresql://me:hunter2@/db?host={empty}", "cannot be reached"),
    ],
)
def test_doctor_names_the_fault(sitecalc, monkeypatch, tmp_path, name, value, said):
    monkeypatch.setenv(name, value.format(empty=tmp_path))
    status, output = sitecalc("doctor")
    assert (status, said in output, "hunter2" in output) == (1, True, False)


def test_erase_asks_first_and_leaves_no_trace_in_the_files(sitecalc, tmp_path):
    def traces():
        return sum(b"at Rossi's yard" in file.read_bytes() for file in tmp_path.glob("sitecalc.db*"))

    sitecalc("ask", f"{QUESTION} at Rossi's yard")
    assert (sitecalc("erase", "local", typed="n\n")[0], traces()) == (1, 1)
    assert (sitecalc("erase", "local", typed="y\n")[0], traces()) == (0, 0)
    assert "nothing is stored" in sitecalc("erase", "local", "--yes")[0]


def test_erase_takes_a_key_without_showing_it(sitecalc, monkeypatch):
    monkeypatch.setattr(typer, "prompt", lambda *_, **__: "the-key")
    assert sitecalc("erase", "key", "--yes")[0] == f"sitecalc: nothing is stored for {owner_of_key('the-key')}"


def test_ask_loads_no_heavy_library_and_prints_hebrew_in_any_locale(sitecalc, tmp_path):
    sitecalc("ask", QUESTION)
    command = [sys.executable, "-X", "importtime", "-m", "assistant", "ask", "--language", "he", QUESTION]
    variables = environment(tmp_path) | {"PYTHONIOENCODING": "cp1252"}
    ran = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, encoding="utf-8", check=True)
    loaded = {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}
    assert "sqlalchemy" in loaded
    assert loaded & {"fastapi", "alembic", "httpx", "rich", "langchain_core", "prometheus_client", "jinja2"} == set()
    assert "מומנט" in ran.stdout


def test_serve_answers_logs_json_and_stops_cleanly(tmp_path):
    with Server(tmp_path, api_keys="the-key") as server:
        wait_until(server.is_ready)
        found = server.client.get("/v1/search?q=private+words", headers={"Authorization": "Bearer the-key"})
        assert found.status_code == 200
        server.process.terminate()
        server.process.wait(30)
    lines = [json.loads(line) for line in server.log.read_text().splitlines()]
    assert [(line["route"], line["status"]) for line in lines if "route" in line] == [("/v1/search", 200)]
    assert "Application shutdown complete." in [line["message"] for line in lines]
    assert "private" not in server.log.read_text()
