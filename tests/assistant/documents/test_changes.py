import asyncio
import sys

import pytest

from assistant.service import open_service
from assistant.storage import documents
from knowledge.search.passages import PassageIndex

QUESTION = "When does the crane stop for wind?"


def rule(speed):
    return f"Rules\n\nThe crane stops when the wind exceeds {speed} km/h."


def quoted(service):
    return [quotation.text.split()[-2] for quotation in asyncio.run(service.ask(QUESTION)).quotations]


def test_every_replica_sees_each_change_without_a_restart(any_settings, any_database, shelve, tmp_path):
    elsewhere = any_settings.model_copy(update={"home": tmp_path / "replica"} if any_settings.database_url else {})
    with open_service(any_settings) as first, open_service(elsewhere) as second:
        assert quoted(first) == quoted(second) == []
        for speed in ("38", "30"):
            shelve(rule(speed), database=any_database)
            assert quoted(first) == quoted(second) == [speed]
        with any_database.transaction() as connection:
            documents.remove_source(connection, "site")
        assert quoted(first) == quoted(second) == []


def test_a_stored_answer_keeps_the_passage_that_it_cited(shelve, client, service):
    shelve(rule(38))
    answer = client.post("/v1/chat", json={"message": QUESTION}).json()
    shelve(rule(30))
    opened = client.get(f"/v1/clauses/{answer['citations'][0]['id']}").json()
    assert ("38 km/h" in opened["text"], opened["superseded"]) == (True, True)
    hits = client.get("/v1/search", params={"q": QUESTION}).json()
    assert [hit["text"] for hit in hits if hit["kind"] == "passage"] == [rule(30).splitlines()[-1]]
    with service.database.transaction() as connection:
        documents.remove_source(connection, "site")
    assert client.get(f"/v1/clauses/{opened['id']}").status_code == 404
    assert "38 km/h" in client.get(f"/v1/answers/{answer['id']}/sheet").text


def test_the_same_file_again_changes_nothing(shelve, service):
    revisions = set()
    for _ in range(2):
        shelve(rule(38))
        revisions.add(asyncio.run(service.database.read(documents.revision)))
    assert len(revisions) == 1


def test_an_interrupted_run_leaves_the_old_edition_whole(any_settings, any_database, shelve, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    shelve(rule(38), database=any_database)
    monkeypatch.setattr(documents, "_revise", interrupt)  # The last step, with the old passages already replaced.
    with pytest.raises(KeyboardInterrupt):
        shelve(rule(30), database=any_database)
    with open_service(any_settings) as service:
        assert quoted(service) == ["38"]


def test_indexing_that_was_interrupted_is_done_by_the_next_process(shelve, service, settings):
    def interrupt(_):
        raise KeyboardInterrupt

    shelve(rule(38))
    with pytest.raises(KeyboardInterrupt):
        service.shelf.update(interrupt)
    with open_service(settings) as restarted:
        assert quoted(restarted) == ["38"]


def test_a_damaged_index_is_rebuilt(shelve, service, settings):
    shelve(rule(38))
    assert quoted(service) == ["38"]
    for path in (settings.home / "index").glob("documents-*"):
        path.unlink()
        path.write_bytes(b"not a database" * 500)
    with open_service(settings) as restarted:
        assert quoted(restarted) == ["38"]


def test_a_documents_markup_stays_text_in_the_sheet(shelve, client):
    shelve("The crane stops for wind <script>alert(1)</script> at once.", name="<img>.txt")
    answer = client.post("/v1/chat", json={"message": QUESTION}).json()
    sheet = client.get(f"/v1/answers/{answer['id']}/sheet").text
    assert "&lt;script&gt;alert" in sheet
    assert "<script>alert" not in sheet
    assert "<img>" not in sheet


@pytest.mark.parametrize("query", ['C20/25 מ"מ', "crane AND NOT (", "origin: *", "'; --", "?"])
def test_a_query_is_never_syntax(shelve, client, query):
    shelve(rule(38))
    assert client.get("/v1/search", params={"q": query}).status_code == 200


def test_embeddings_find_a_passage_that_shares_no_word(shelve, service, tmp_path):
    numpy = pytest.importorskip("numpy")

    class TwoMeanings:
        name = "two"

        def embed(self, texts):
            vectors = ([1, 0] if "canteen" in text or "mensa" in text else [0, 1] for text in texts)
            return [numpy.array(vector, numpy.float32).tobytes() for vector in vectors]

    shelve(f"{rule(38)}\n\n1. Food\nThe canteen shuts at two.")
    found = []
    for embedder in (None, TwoMeanings()):
        index = PassageIndex(tmp_path, service.shelf, embedder=embedder)
        index.update()
        found.append([hit.passage.text for hit in index.search("Quando chiude la mensa?", 1)])
    assert found == [[], ["The canteen shuts at two."]]


def test_a_model_that_does_not_load_leaves_the_search_by_words(shelve, settings, monkeypatch, caplog):
    monkeypatch.setitem(sys.modules, "sentence_transformers", None)
    shelve(rule(38))
    with open_service(settings.model_copy(update={"embedding_model": "any"})) as service:
        assert quoted(service) == ["38"]
    assert "SITECALC_EMBEDDING_MODEL did not load" in caplog.text
