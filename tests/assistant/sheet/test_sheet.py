import re
import subprocess
import sys
from html import unescape
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from assistant.answer import Answer, Caution, Quotation
from assistant.service import open_service
from assistant.settings import Settings
from assistant.sheet import document
from assistant.sheet.document import sheet_file, sheet_page
from assistant.sheet.glossary import Packed, current_glossary, unpacked
from assistant.versions import version
from assistant.web.app import create_app
from assistant.wording.catalogue import catalogue
from knowledge.languages import LANGUAGES
from knowledge.library import library
from tests.assistant.processes import ROOT, environment, share_derived_files
from tests.assistant.sheet.kinds import KINDS, MARKUP


def page_of(answer, language=None):
    return sheet_page(answer, unpacked(current_glossary().body), language)


def text_of(page):
    return unescape(re.sub(r"<style>.*</style>|<[^>]+>|[\u200f\u2066\u2069]", "", page, flags=re.DOTALL))


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_is_complete_in_every_language(ask, kind):
    question, drawings = KINDS[kind]
    answer = ask(question)
    steps = {(number, step) for number, c in enumerate(answer.calculations) for step in c.steps}
    for language in LANGUAGES:
        page = page_of(answer, language)
        text = text_of(page)
        assert f'<html lang="{language}" dir="{"rtl" if language == "he" else "ltr"}">' in page
        assert page.count('<svg role="img"') == drawings
        assert page.count('<mrow class="result">') >= len(steps)
        assert page.count('<td class="bar">') == sum(len(set(c.checks)) for c in answer.calculations)
        assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r'id="([^"]+)"', page))
        wanted = [question, answer.id, f"sitecalc {version()} ", f"{answer.created:%Y-%m-%d}"]
        wanted += [part for c in answer.citations for part in (c.locator, library().sources[c.source].edition)]
        assert [part for part in wanted if part not in text] == []
    assert [warning for warning in answer.warnings if warning.text not in text_of(page_of(answer))] == []


def test_every_verdict_comes_before_any_working(ask):
    page = page_of(ask(KINDS["two products"][0]))
    opening = text_of(page.partition('<div class="columns">')[0])
    assert re.search(r"HSL4\s+✓ Passes", opening) and re.search(r"HI-CA\s+✗ Fails", opening)


def test_a_bar_is_as_long_as_its_utilisation_and_stops_at_full(ask):
    # 0.6 · 800 · 245 / 1.25 = 94.08 kN
    pages = [page_of(ask(f"M20 8.8 bolt, {load} kN shear")) for load in (47.04, 200)]
    bars = [re.search(r'<tr class="(\w+)">.*?<rect width="([\d.]+)"', page, re.DOTALL).groups() for page in pages]
    assert [(verdict, float(width)) for verdict, width in bars] == [("pass", 50), ("fail", 100)]


@pytest.mark.parametrize(("kind", "mark"), [("anchor", "erratum"), ("anchor group", "unconfirmed")])
def test_a_doubtful_step_is_marked_where_it_is_used(ask, kind, mark):
    working = re.search(r'<section class="working">.*?</section>', page_of(ask(KINDS[kind][0])), re.DOTALL)[0]
    assert 0 < working.count(f'class="mark {mark}"') < working.count("<dt>") / 2


def test_a_follow_up_shows_the_messages_that_it_rests_on(ask):
    assert re.search(r"Adit HI M12 torque\?\s+and M10\?", text_of(page_of(ask("Adit HI M12 torque?", "and M10?"))))


@pytest.mark.parametrize("language", ["en", "he"])
@pytest.mark.parametrize("kind", ["anchor", "declined"])
def test_markup_stays_text(ask, kind, language):
    changes = {
        "question": MARKUP,
        "earlier": (MARKUP,),
        "text": MARKUP,
        "warnings": (Caution(code="unused", text=MARKUP),),
        "quotations": (Quotation(id="a/b", source=MARKUP, locator=MARKUP, text=MARKUP),),
    }
    page = page_of(ask(KINDS[kind][0]).model_copy(update=changes), language)
    assert "<script" not in page and "<b id" not in page
    assert text_of(page).count(MARKUP) == (6 if kind == "anchor" else 3)


def test_a_saved_file_holds_every_language_and_fetches_nothing(ask):
    page = sheet_file(ask(KINDS["rafter"][0]), unpacked(current_glossary().body))
    languages = re.findall(r'<article id="([\w-]+)"', page)
    assert languages[0] == "it" and sorted(languages) == sorted(LANGUAGES)
    assert not re.search(r'<script|src=|url\(|@import|href="(?!#|data:)', page)


def test_the_link_opens_without_a_key_and_is_not_passed_on(tmp_path):
    with open_service(Settings(home=tmp_path, api_keys="k")) as service, TestClient(create_app(service)) as client:
        answer = client.post("/v1/chat", json={"message": "Adit HI M12 torque?"}, headers={"Authorization": "Bearer k"})
        address = f"/v1/answers/{answer.json()['id']}/sheet"
        response, saved = client.get(address), client.get(f"{address}?download=true")
        assert client.get(address.replace("/sheet", "x/sheet")).status_code == 404
    assert "65 Nm" in response.text and len(answer.json()["id"]) * 6 >= 144
    assert response.headers["referrer-policy"] == "no-referrer"
    assert saved.headers["content-disposition"].startswith("attachment")


def test_a_sheet_is_the_same_after_the_packs_and_the_wording_change(client, monkeypatch):
    answer = client.post("/v1/chat", json={"message": KINDS["anchor"][0]}).json()
    address = f"/v1/answers/{answer['id']}/sheet?download=true"
    before = client.get(address).text
    with monkeypatch.context() as later:
        later.setattr(document, "current_glossary", lambda: Packed("newer", b""))
        for key in catalogue():
            if key not in ("page.direction", "page.language_name"):
                later.setitem(catalogue(), key, dict.fromkeys(LANGUAGES, "changed"))
        for entries in (library().entries, library().clauses, library().errata, library().sources):
            for name in list(reversed(entries)):  # Undone last first, which restores their order.
                later.delitem(entries, name)
        assert client.get(address).text == before


def test_an_answer_stored_by_the_first_release_still_opens():
    """Never regenerate the file: databases hold answers just like it."""
    stored = Answer.model_validate_json((Path(__file__).parent / "first_release.json").read_bytes())
    page = page_of(stored, "en")
    assert page.count('<svg role="img"') == 6
    assert "11.4 kN" in text_of(page)


def test_asking_loads_none_of_the_heavy_libraries(tmp_path):
    share_derived_files(tmp_path)
    command = [sys.executable, "-X", "importtime", "-m", "assistant", "ask", "Adit HI M12 torque?"]
    asked = subprocess.run(command, cwd=ROOT, env=environment(tmp_path), capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in asked.stderr.splitlines()}
    assert "assistant.responder" in loaded
    assert loaded & {"fastapi", "jinja2", "mcp", "langchain_core", "openai"} == set()
