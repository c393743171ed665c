"""The page and the sheet in headless Chromium, at a phone's width. A console error or outside request fails a test."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pypdfium2
import pytest
from playwright.sync_api import expect, sync_playwright

from assistant.entries import view
from assistant.wording.catalogue import message
from knowledge.library import library
from tests.assistant.processes import ROOT, environment
from tests.assistant.sheet.kinds import KINDS, MARKUP

PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS)


# Playwright holds an event loop, which must be gone before another module's tests start theirs.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        programs = (shutil.which("chromium"), playwright.chromium.executable_path)
        if not (program := next((path for path in programs if path and Path(path).exists()), None)):
            stop = pytest.fail if os.environ.get("SITECALC_TEST_REQUIRE_BROWSER") else pytest.skip
            stop("no Chromium: install it, or run `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=program, args=["--no-proxy-server"])


class Phone:
    def __init__(self, browser, server):
        self.server, self.faults = server, []
        self.context = browser.new_context(viewport={"width": 360, "height": 720}, base_url=server.url, has_touch=True)
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("console", lambda line: line.type in ("error", "warning") and self.faults.append(line.text))
        self.context.on("weberror", lambda error: self.faults.append(str(error.error)))
        self.context.on("request", self._note_if_outside)
        self.page = self.context.new_page()
        self.card, self.dialog = self.page.locator(".card").last, self.page.get_by_role("dialog")

    def open(self, language="en", key=None):
        self.language = language
        self.page.goto(f"/?language={language}")
        self.give_key(key or self.server.key)
        expect(self.page.locator("#examples button").first).to_be_attached()

    def give_key(self, key):
        self.dialog.locator("[type=password]").fill(key)
        self.page.keyboard.press("Enter")

    def type(self, text):
        self.page.locator("#message").fill(text)
        self.page.keyboard.press("Enter")

    def ask(self, text):
        self.answered(lambda: self.type(text))

    def answered(self, act):
        before = self.page.locator(".card").count()
        act()
        expect(self.page.locator(".card")).to_have_count(before + 1)
        assert_fits(self.page)

    def button(self, key):
        return self.page.get_by_role("button", name=message(key, self.language), exact=True).last

    def open_sheet(self):
        with self.context.expect_page() as opened:
            self.card.get_by_role("link").tap()
        expect(opened.value.locator("footer")).to_be_visible()
        assert_fits(opened.value)
        return opened.value

    def _note_if_outside(self, request):
        if not request.url.startswith((self.server.url, "data:", "file:")):
            self.faults.append(request.url)


def assert_fits(page):
    boxes = page.evaluate(
        "[document.documentElement, ...document.querySelectorAll('dialog[open]')]"
        ".map((box) => box.scrollWidth - box.clientWidth)"
    )
    assert not any(boxes), "it scrolls sideways"


def words(locator):
    return re.sub("[\u200f\u2066\u2069]", "", locator.inner_text())


@pytest.fixture
def phone(browser, running):
    phone = Phone(browser, running)
    yield phone
    phone.context.close()
    assert phone.faults == []


@pytest.mark.parametrize(
    ("language", "question", "torque", "check"),
    [
        ("he", "מה המומנט של אדיט HI-CA?", "65", "אדיט HI-CA M12, שליפה 14 kN"),
        ("zh-Hant", "HST4 的扭矩是多少？", "60", "HSL4 M12 開裂混凝土，拉力 30 kN 夠嗎？"),
        ("zh-Hans", "HST4 的扭矩是多少？请问", "60", "HSL4 M12 开裂混凝土，拉力 30 kN 够吗？"),
    ],
)
def test_a_conversation_with_a_choice_a_citation_and_a_sheet(phone, language, question, torque, check):
    phone.open(language)
    phone.ask(question)
    phone.answered(phone.card.get_by_role("button", name="M12").tap)
    expect(phone.card).to_have_attribute("lang", language)
    assert torque in words(phone.card.locator("strong").first)
    expect(phone.page.locator(".choices button").first).to_be_disabled()

    phone.card.locator(".citations button").first.tap()
    expect(phone.dialog.locator("mark")).to_have_text(torque)
    assert_fits(phone.page)
    phone.button("page.close").tap()

    phone.button("page.new_topic").tap()
    phone.ask(check)
    assert message("sheet.fail", language) in words(phone.card.locator("header.fail"))
    sheet = phone.open_sheet()
    assert message("sheet.fail", language) in words(sheet.locator(".outcome.fail"))
    expect(sheet.locator("html")).to_have_attribute("dir", "rtl" if language == "he" else "ltr")
    expect(sheet.get_by_role("img").first).to_be_visible()


def test_history_survives_a_reload_and_an_assumption_can_be_changed(phone):
    phone.open()
    phone.ask("WIT-PE 500 M16 tension resistance?")
    cracked = words(phone.card.locator("strong").first)
    phone.page.reload()
    phone.card.get_by_role("button", name="cracked", exact=True).press("Enter")
    phone.answered(lambda: phone.page.keyboard.press("Enter"))
    assert "uncracked" in words(phone.card.locator(".read"))
    assert float(words(phone.card.locator("strong").first).split()[0]) > float(cracked.split()[0])

    phone.card.get_by_role("button", name=re.compile("^embedment")).tap()
    phone.page.keyboard.type("150 mm")
    phone.answered(phone.button("page.send").tap)
    assert "embedment 150 mm" in words(phone.card.locator(".read"))

    phone.page.on("dialog", lambda confirmation: confirmation.accept())
    phone.button("page.clear").tap()
    phone.page.reload()
    expect(phone.page.locator("#examples button").first).to_be_visible()


def test_each_product_has_its_own_verdict(phone):
    phone.open()
    phone.ask(KINDS["two products"][0])
    assert "HSL4" in words(phone.card.locator("header.pass")) and "HI-CA" in words(phone.card.locator("header.fail"))


def test_markup_stays_text_everywhere(phone, tmp_path):
    procedure = tmp_path / "site.txt"
    procedure.write_text(f"The tower crane stops when gusts exceed 72 km/h. {MARKUP}\n", encoding="utf-8")
    ingest = [sys.executable, "-m", "assistant", "ingest", procedure, "--source", "site-rules"]
    subprocess.run(ingest, cwd=ROOT, env=environment(phone.server.home), check=True, capture_output=True)

    def shows_text(page, selector):
        expect(page.locator(selector).last).to_contain_text(MARKUP)
        assert page.locator("#x, body script").count() == 0

    phone.open()
    phone.ask("When does the tower crane stop for gusts?")
    shows_text(phone.page, ".quotation")
    assert words(phone.card).count("72 km/h") == 1 and message("page.quotation", "en") in words(phone.card)
    sheet = phone.open_sheet()
    shows_text(sheet, "blockquote")
    assert words(sheet.get_by_role("article")).count("site-rules") == words(phone.card).count("site-rules") == 1
    phone.card.locator(".quotation button").tap()
    shows_text(phone.page, "dialog blockquote")
    phone.page.keyboard.press("Escape")

    phone.ask(MARKUP)
    phone.page.reload()
    shows_text(phone.page, ".question")
    phone.page.goto("/#sources?q=tower crane gusts")
    shows_text(phone.page, ".listing li:has(.warning)")


def test_the_sources_and_errata_can_be_searched_and_browsed(phone):
    page = phone.page
    phone.open("it")
    page.get_by_role("link", name="Fonti").tap()
    page.get_by_role("searchbox").fill("pulizia del foro WIT-PE 500")
    page.keyboard.press("Enter")
    page.locator(".listing button").first.tap()
    expect(phone.dialog).to_contain_text("Würth WIT-PE 500")
    page.go_back()
    page.get_by_role("link", name="Adit HI").tap()
    expect(page.locator(".group")).to_have_count(3)
    assert_fits(page)
    page.get_by_role("link", name="Errata").tap()
    page.locator("summary", has_text="Adit HI").tap()
    expect(page.locator(".figures", has_text="13.7").first).to_be_visible()
    assert_fits(page)


def test_a_corrected_cell_shows_both_figures_and_its_erratum(phone):
    phone.open()
    table, cell = next(
        (table, cell)
        for table in (view(name, "en") for name in library().tables)
        for cell in table.corrections
        if cell.printed and cell.used and cell.used != cell.printed and not isinstance(cell.used, str)
    )
    phone.page.evaluate("id => import('./static/entry.js').then((entry) => entry.openEntry(id, 'en'))", table.id)
    expect(phone.dialog.locator("td:has(del)", has_text=f"{cell.printed:g} {cell.used:g}⚠").first).to_be_attached()
    expect(phone.dialog.locator("aside")).to_have_count(len(table.errata))
    assert_fits(phone.page)


def test_a_wrong_key_is_asked_for_again_and_a_lost_signal_loses_nothing(phone):
    phone.open(key="mistyped")
    phone.type("Adit HI M12 torque?")
    expect(phone.dialog).to_contain_text(message("page.key_refused", "en"))
    phone.context.set_offline(True)
    phone.give_key(phone.server.key)
    expect(phone.page.get_by_role("status")).to_have_text(message("page.offline", "en"))
    phone.context.set_offline(False)
    phone.answered(phone.button("page.send").tap)
    assert "65 Nm" in words(phone.card)
    phone.faults[:] = [fault for fault in phone.faults if not re.search("401|ERR_INTERNET_DISCONNECTED", fault)]


def test_an_answer_can_be_reported(phone):
    phone.open()
    phone.answered(phone.page.locator("#examples button").first.tap)
    phone.button("page.wrong").tap()
    phone.dialog.get_by_role("textbox").fill("too high")
    with phone.page.expect_response("**/feedback") as sent:
        phone.button("page.report").tap()
    assert (sent.value.status, sent.value.request.post_data_json) == (204, {"comment": "too high"})
    expect(phone.card).to_contain_text(message("page.reported", "en"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "language"),
    [("anchor group", "it"), ("truss", "he"), ("column", "zh-Hant"), ("rafter", "zh-Hans"), ("bolts", "en")],
)
def test_a_saved_sheet_switches_language_fits_a_phone_and_prints_on_two_pages(phone, tmp_path, kind, language):
    key = {"Authorization": f"Bearer {phone.server.key}"}
    answer = phone.context.request.post("/v1/chat", data={"message": KINDS[kind][0]}, headers=key).json()
    saved = tmp_path / "sheet.html"
    saved.write_bytes(phone.context.request.get(f"/v1/answers/{answer['id']}/sheet?download=true").body())
    phone.page.goto(saved.as_uri())
    phone.page.get_by_role("link", name=message("page.language_name", language)).tap()
    expect(phone.page.get_by_role("article")).to_have_attribute("lang", language)
    assert_fits(phone.page)
    printed = pypdfium2.PdfDocument(phone.page.pdf(prefer_css_page_size=True))
    assert len(printed) <= 2 and printed.get_page_size(0) == pytest.approx((595, 842), abs=1)
