import json

import pytest

from assistant.web.limits import DEEPEST_NESTING, LARGEST_BODY
from knowledge.library import library
from tools.core.refusals import MissingInput
from tools.core.tool import Tool
from tools.registry import registry

JSON = {"Content-Type": "application/json"}


def test_a_question_back_is_answered_in_the_same_conversation_and_its_citation_opens(client):
    asked = client.post("/v1/chat", json={"message": "Adit HI-CA tension capacity?"}).json()
    assert (asked["status"], asked["missing"]) == ("needs_input", ["size"])
    answer = client.post("/v1/chat", json={"message": "M10", "conversation_id": asked["conversation_id"]}).json()
    assert answer["status"] == "answered"
    cited = answer["citations"][0]
    assert client.get(f"/v1/clauses/{cited['id']}").json()["locator"] == cited["locator"]


def test_the_language_can_be_chosen(client):
    answer = client.post("/v1/chat", json={"message": "Adit HI M12 torque?", "language": "it"}).json()
    assert (answer["language"], answer["values"][0]["value"]) == ("it", 65)


@pytest.mark.parametrize("message", ["", " \n", "x" * 100_000, "\0", "\ud83d", "[" * 500], ids=lambda m: ascii(m[:3]))
def test_a_useless_message_gets_a_reply_and_no_figure(client, message):
    response = client.post("/v1/chat", content=json.dumps({"message": message}), headers=JSON)
    assert (response.status_code, response.json()["values"]) == (200, [])


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "message"),
        ({"message": 12}, "message"),
        ({"message": "hi", "language": "fr"}, "language"),
        ({"message": "hi", "conversation_id": "a\0"}, "conversation_id"),
        ({"message": "hi", "conversationId": "a"}, "conversationId"),
    ],
)
def test_a_bad_request_names_its_field_in_the_clients_language(client, body, field):
    response = client.post("/v1/chat", json=body, headers={"Accept-Language": "de, it-CH;q=0.8"})
    assert response.status_code == 422
    assert response.json()["message"] == f"Mancante o non valido: {field}."
    assert response.json()["detail"][0]["loc"] == ["body", field]


@pytest.mark.parametrize("path", ["/v1/chat", "/v1/tools/clause_search"])
@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"x" * (LARGEST_BODY + 1), 413, "body_too_large"),
        (b"[" * (DEEPEST_NESTING + 1), 400, "nested_too_deeply"),
        (b'{"message": ', 422, "invalid_input"),
        (b'{"\\ud83d": NaN}', 422, "invalid_input"),
        (b'{"message": "\xff"}', 400, "bad_request"),
    ],
    ids=["large", "deep", "cut short", "half an emoji", "not UTF-8"],
)
def test_a_bad_body_is_refused(client, path, body, status, code):
    response = client.post(path, content=body, headers=JSON)
    assert (response.status_code, response.json()["code"]) == (status, code)


def test_a_body_sent_in_chunks_has_the_same_limit(client):
    assert client.post("/v1/chat", content=iter([b" " * LARGEST_BODY, b"{}"]), headers=JSON).status_code == 413


def test_every_tool_is_listed_and_has_its_own_path_in_the_openapi_document(client):
    listed, paths = client.get("/v1/tools").json(), client.get("/openapi.json").json()["paths"]
    assert [tool["name"] for tool in listed] == list(registry())
    for tool in listed:
        operation = paths[f"/v1/tools/{tool['name']}"]["post"]
        assert operation["requestBody"]["content"]["application/json"]["schema"] == tool["input_schema"]
        assert {"200", "400", "401", "403", "413", "422", "429"} <= operation["responses"].keys()


def test_a_tool_gives_its_calculation(client):
    calculation = client.post("/v1/tools/clause_search", json={"query": "Adit HI installation", "limit": 1.0}).json()
    assert calculation["citations"][0]["source"] == "adit-hi"


@pytest.mark.parametrize("extra", [{"limit": "2"}, {"limit": True}, {"limit": 99}, {"colour": "red"}])
def test_a_tool_takes_only_strict_json(client, extra):
    response = client.post("/v1/tools/clause_search", json={"query": "torque", **extra})
    assert (response.status_code, response.json()["detail"][0]["loc"]) == (422, ["body", *extra])


def test_a_refusal_carries_its_limit_and_citation(client):
    response = client.post("/v1/tools/clause_search", json={"query": "qqqzzz"})
    body = response.json()
    assert (response.status_code, body["code"]) == (422, "refused")
    assert (body["limit"]["key"], body["citation"]["id"]) == ("no_clause", "sitecalc/scope")


def test_a_missing_input_carries_its_choices(client, monkeypatch):
    def needs_more(inputs, sheet):
        raise MissingInput("query", ["a", "b"])

    monkeypatch.setitem(registry(), "needy", Tool("needy", "", registry()["clause_search"].inputs, needs_more, ()))
    body = client.post("/v1/tools/needy", json={"query": "x"}).json()
    assert (body["code"], body["field"], body["choices"]) == ("missing_input", "query", ["a", "b"])


def test_every_entry_opens(client):
    assert [name for name in library().entries if client.get(f"/v1/clauses/{name}").json().get("id") != name] == []


def test_a_table_comes_as_printed_with_its_errata(client):
    erratum, correction = next((e, cell) for e in library().errata.values() for cell in e.cells)
    table = client.get(f"/v1/clauses/{erratum.source}/{correction.table}").json()
    cell = next(cell for cell in table["corrections"] if cell["erratum"] == erratum.id)
    place = [column["name"] for column in table["columns"]].index(cell["column"])
    assert table["rows"][cell["row"]][place] == cell["printed"]
    assert erratum.id in [shown["id"] for shown in table["errata"]]


def test_search_is_best_first_and_in_the_querys_language(client):
    hits = client.get("/v1/search", params={"q": 'מרחק מהקצה "C20/25" מ"מ', "limit": 3}).json()
    assert [hit["language"] for hit in hits] == ["he"] * 3
    assert hits == sorted(hits, key=lambda hit: -hit["score"])


def test_errata_can_be_listed_for_one_source(client):
    assert len(client.get("/v1/errata").json()) == len(library().errata)
    assert {erratum["source"] for erratum in client.get("/v1/errata?source=adit-hi").json()} == {"adit-hi"}


@pytest.mark.parametrize(
    "request_line", ["GET /v1/clauses/a/b", "GET /v1/errata?source=a", "POST /v1/tools/a", "GET /a"]
)
def test_what_does_not_exist_is_not_found(client, request_line):
    response = client.request(*request_line.split(), json={})
    assert (response.status_code, response.json()["code"]) == (404, "not_found")


def test_metrics_count_by_route_and_never_by_path(client):
    client.post("/v1/chat", json={"message": "Adit HI M12 torque?"})
    client.get("/v1/clauses/a-private-path")
    metrics = client.get("/metrics").text
    assert 'sitecalc_request_seconds_count{route="/v1/chat",status="200"}' in metrics
    assert 'sitecalc_answers_total{channel="http",language="en",planner="rules",status="answered"}' in metrics
    assert 'sitecalc_queued{queue="outbox",state="dead"} 0.0' in metrics
    assert "a-private-path" not in metrics
