"""The sheet as HTML, with no script and nothing to fetch."""

import base64
import hashlib
from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup

from assistant.answer import Answer
from assistant.markup import templates_of
from assistant.sheet.contents import Contents
from assistant.sheet.glossary import VERSION_KEY, Glossary, KeptPhrases, current_glossary, unpacked
from assistant.storage.database import Database
from assistant.storage.glossaries import find_glossary
from knowledge.languages import LANGUAGES, Language

_TEMPLATES = templates_of(__package__)
_STYLE = (Path(__file__).parent / "templates" / "sheet.css").read_text(encoding="utf-8")
_STYLE_DIGEST = base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()
POLICY = f"default-src 'none'; style-src 'sha256-{_STYLE_DIGEST}'; img-src data:; base-uri 'none'; form-action 'none'"


async def glossary_of(answer: Answer, database: Database) -> Glossary:
    current = current_glossary()
    digest = answer.versions.get(VERSION_KEY, current.digest)
    kept = None if digest == current.digest else await database.read(find_glossary, digest)
    return unpacked(kept or current.body)


def sheet_page(answer: Answer, glossary: Glossary, language: Language | None = None) -> str:
    """In one language, with links to the others, for serving."""
    return _render(answer, glossary, [language or answer.language])


def sheet_file(answer: Answer, glossary: Glossary, language: Language | None = None) -> str:
    """With every language inside, for keeping."""
    return _render(answer, glossary, list(dict.fromkeys([language or answer.language, *LANGUAGES])))


def write_sheet(answer: Answer, path: Path) -> None:
    """For an answer that this process has just given."""
    path.write_text(sheet_file(answer, unpacked(current_glossary().body)), encoding="utf-8", newline="\n")


def _render(answer: Answer, glossary: Glossary, languages: Sequence[Language]) -> str:
    sheets = [Contents(answer, KeptPhrases(language, glossary)) for language in languages]
    return _TEMPLATES.get_template("sheet.html").render(
        answer=answer, sheets=sheets, style=Markup(_STYLE), policy=POLICY
    )
