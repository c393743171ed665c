"""The manual names all that the product offers and nothing that it lacks, and its examples work."""

import re
import shlex

import pytest
from fastapi.testclient import TestClient

from assistant import responder
from assistant.answer import Answer
from assistant.channels.commands import COMMANDS, word_for
from assistant.interop.histories import LONGEST_HISTORY
from assistant.operations import metrics
from assistant.service import open_service
from assistant.settings import PREFIX, Settings, variable_names
from assistant.web import limits
from assistant.web.app import create_app
from assistant.wording.catalogue import catalogue
from knowledge.ingestion import limits as ingestion
from knowledge.languages import LANGUAGES
from tests.assistant.compatibility.release import commands
from tests.assistant.processes import ROOT
from tools.anchors.layout import LARGEST_GROUP
from tools.registry import registry

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
LIMITS = {
    "characters in a message": responder.LONGEST_MESSAGE,
    "figures in a message": responder.MOST_FIGURES,
    "messages on one subject": responder.MOST_TURNS,
    "questions in a chat completion": LONGEST_HISTORY,
    "anchors on one fixture": LARGEST_GROUP,
    "megabytes in a request's body": limits.LARGEST_BODY // 2**20,
    "megabytes in a webhook's body": limits.LARGEST_WEBHOOK // 2**20,
    "levels of nesting in JSON": limits.DEEPEST_NESTING,
    "seconds for a body to arrive": limits.SLOWEST_BODY_SECONDS,
    "megabytes in an ingested file": ingestion.LARGEST_FILE // 2**20,
    "megabytes in an ingested text, Markdown or HTML file": ingestion.LARGEST_MARKUP // 2**20,
    "pages in an ingested file": ingestion.MOST_PAGES,
    "characters in an ingested file": ingestion.MOST_CHARACTERS,
}


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def unmentioned(names, text):
    return [name for name in names if f"`{name}`" not in text]


def anchors(path):
    prose = re.sub(r"(?s)```.*?```", "", path.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.+)", prose)}


@pytest.fixture
def app(tmp_path):
    with open_service(Settings(home=tmp_path)) as service:
        yield create_app(service)


def test_every_command_has_a_row_with_its_options():
    rows = re.findall(r"(?m)^\| `(sitecalc(?: [a-z-]+)+)(.*)", page("configuration"))
    documented = {command: set(re.findall(r"--[a-z-]+", rest)) for command, rest in rows}
    assert documented == {command: set(options) for command, options in commands().items()}


def test_every_setting_has_a_row_with_its_default():
    rows = dict(re.findall(rf"(?m)^\| `({PREFIX}\w+)` \|([^|]*)", page("configuration")))
    assert sorted(rows) == sorted(variable_names())
    for name, field in Settings.model_fields.items():
        if isinstance(field.default, int | float | str):
            assert rows[PREFIX + name.upper()].strip() == f"`{field.default}`"


def test_no_page_or_deployment_names_a_setting_that_does_not_exist():
    files = [*PAGES, *(path for path in ROOT.glob("deploy/**/*") if path.is_file())]
    text = re.sub(r"(?m)^\s*#.*", "", "\n".join(path.read_text(encoding="utf-8") for path in files))
    assert set(re.findall(rf"{PREFIX}(?!TEST_)\w*[A-Z]\b", text)) <= set(variable_names())


def test_the_limits_are_the_codes():
    rows = re.findall(r"(?m)^\| ([^|]+) \| ([\d,]+) \|", page("configuration"))
    assert {what: int(limit.replace(",", "")) for what, limit in rows} == LIMITS


def test_every_route_answer_field_and_error_code_is_described(app):
    paths = app.openapi()["paths"]
    general = [path for path in paths if path.removeprefix("/v1/tools/") not in registry()]
    routes = [f"{method.upper()} {path}" for path in general for method in paths[path]]
    codes = [key.removeprefix("http.") for key in catalogue() if key.startswith("http.")]
    assert unmentioned([*routes, *Answer.model_fields, *codes], page("api")) == []


def test_every_bot_command_is_listed_in_every_language():
    assert unmentioned({f"/{word_for(name, code)}" for name in COMMANDS for code in LANGUAGES}, page("bots")) == []


def test_every_metric_is_described():
    families = [family for name, metric in vars(metrics).items() if name.isupper() for family in metric.describe()]
    names = [family.name + ("_total" if family.type == "counter" else "") for family in families]
    assert unmentioned(names, page("deployment")) == []


def test_the_api_examples_give_what_they_show(app):
    examples = re.findall(r"(?m)^(curl .+)\n((?:# .+\n)+)", page("api"))
    assert len(examples) == page("api").count("curl ")
    with TestClient(app) as client:
        for command, shown in examples:
            _, url, *body = shlex.split(command)
            sent = {"content": body[-1], "headers": {"Content-Type": "application/json"}} if body else {}
            response = client.request("POST" if body else "GET", url, **sent)
            for line in shown.splitlines():
                assert line.removeprefix("# ") in response.text


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", path.read_text(encoding="utf-8")):
        target = path.parent / file if file else path
        assert target.exists()
        assert not anchor or anchor in anchors(target)
