"""A stand-in for the user's copy of Adit's sheet: its figures, in words of our own."""

import pytest

COPY = """Adit HI

1. Care
Keep the boxes dry.

2. General data
Size\tM6\tM8\tM10\tM12\tM16
Installation torque, Nm\t10\t20\t40\t65\t150

3. Concrete factor fB in tension
Concrete\tB35\tB40\tB45\tB50
fB\t1.22\t1.34\t1.41\t1.48
"""


def test_an_answer_cites_the_original_beside_the_table(shelve, converse, ask, client):
    shelve(COPY, source="adit-hi")
    answer, plain = converse("איזה מומנט לעוגן אדיט HI M12?"), ask("איזה מומנט לעוגן אדיט HI M12?")
    assert answer.text.startswith(plain.text)
    *ours, original = answer.citations
    assert (tuple(ours), original.source) == (plain.citations, "adit-hi")
    assert "40 | 65" in client.get(f"/v1/clauses/{original.id}").json()["text"]
    assert client.get(f"/v1/clauses/{ours[0].id}").json()["original"]["source"] == "adit-hi"
    assert "40 | 65" in client.get(f"/v1/answers/{answer.id}/sheet").text


def test_the_original_follows_a_new_copy(shelve, converse):
    for name in ("old.txt", "new.txt"):
        shelve(COPY, name, "adit-hi")
        assert converse("איזה מומנט לעוגן אדיט HI M12?").quotations[0].locator.startswith(name)


def test_our_erratum_stays_on_the_answer(shelve, converse, ask):
    shelve(COPY, source="adit-hi")
    question = "Adit HI-CA M12 design shear?"
    errata = [warning for warning in ask(question).warnings if warning.code == "erratum"]
    assert errata
    assert set(errata) <= set(converse(question).warnings)


@pytest.mark.parametrize("source", ["adit-hi", "site"])
def test_a_passage_with_a_misprint_opens_with_our_erratum_under_any_id(shelve, client, source):
    shelve(COPY, source=source)
    hits = client.get("/v1/search", params={"q": "concrete factor fB B35", "limit": 40}).json()
    passage = next(hit for hit in hits if hit["kind"] == "passage")
    assert [erratum["printed"] for erratum in client.get(f"/v1/clauses/{passage['id']}").json()["errata"]] == [
        "1.22/1.34/1.41/1.48"
    ]
