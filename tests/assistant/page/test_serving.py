import re

import pytest

from assistant.entries import view
from assistant.wording.catalogue import message
from knowledge.languages import LANGUAGES
from knowledge.library import library


@pytest.mark.parametrize("path", ["/", "/docs"])
def test_a_page_runs_nothing_inline_and_fetches_only_our_own_files(client, path):
    response = client.get(path)
    policy = response.headers["content-security-policy"]
    assert policy.startswith("default-src 'none'") and not re.search(r"unsafe|http|\*", policy)
    addresses = set(re.findall(r'(?:src|href)="([^"#]+)"', response.text))
    assert addresses and not any(":" in address or address.startswith("/") for address in addresses)
    assert {client.get(address).status_code for address in addresses} == {200}


def test_the_reference_lists_every_route(client):
    page = client.get("/docs").text
    assert [path for path in client.get("/openapi.json").json()["paths"] if path not in page] == []


def test_only_the_pages_own_files_are_served(client):
    assert [client.get(f"/static/{name}").status_code for name in ("main.js", "shell.py")] == [200, 404]


def test_no_table_is_headed_by_a_name_from_the_code():
    headings = {column.label for name in library().tables for column in view(name, "he").columns}
    assert {heading for heading in headings if re.fullmatch("[a-z]{3,}(_[a-z0-9]+)+", heading)} == set()


def test_a_chosen_language_comes_before_the_browsers(client):
    hebrew = {"Accept-Language": "he-IL,en;q=0.5"}
    assert '<html lang="he" dir="rtl">' in client.get("/", headers=hebrew).text
    assert '<html lang="it" dir="ltr">' in client.get("/", headers=hebrew | {"Cookie": "language=it"}).text
    assert '<html lang="zh-Hans" dir="ltr">' in client.get("/?language=zh-CN", headers=hebrew).text


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_example_question_is_answered_in_its_language(ask, language):
    answers = map(ask, message("page.examples", language).split("\n"))
    assert {(answer.status, answer.language, bool(answer.values)) for answer in answers} == {
        ("answered", language, True)
    }
