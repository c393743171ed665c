"""The chat page and its files. They hold no data and need no key; the script gets the rest from the API."""

from functools import cache
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.staticfiles import StaticFiles

from assistant.page.serving import HEADERS, page
from assistant.responder import LONGEST_MESSAGE
from assistant.web.context import language_of, service_of
from assistant.wording.catalogue import catalogue
from assistant.wording.language import language_of_tag
from knowledge.languages import LANGUAGES, Language, in_language

router = APIRouter(include_in_schema=False)

_FOLDER = Path(__file__).parent / "static"
_FILES = StaticFiles(directory=_FOLDER)
# Named here because Windows may map .js to text/plain, which a browser will not run.
_TYPES = {".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}
_TYPE_OF = {path.name: _TYPES[path.suffix] for path in _FOLDER.iterdir() if path.suffix in _TYPES}
_BORROWED = {"pass", "fail", "assumed", "read", "source", "from_your_document", "number_marks"} | {
    f"sheet.{key}" for key in ("title", "pass", "fail", "erratum")
}


@router.get("/")
async def chat_page(request: Request, language: str = "") -> Response:
    chosen = language_of_tag(language or request.cookies.get("language", "")) or language_of(request)
    return page(
        "chat.html",
        language=chosen,
        words=_words(),
        longest_message=LONGEST_MESSAGE,
        keys_set=bool(service_of(request).settings.api_keys),
    )


@router.get("/static/{name}")
async def static_file(name: str, request: Request) -> Response:
    if name not in _TYPE_OF:
        raise HTTPException(404)
    response = await _FILES.get_response(name, request.scope)
    response.headers.update(HEADERS | {"Content-Type": _TYPE_OF[name]})
    return response


@cache
def _words() -> dict[Language, dict[str, str]]:
    """In every language, since an answer's buttons speak the answer's."""
    keys = [key for key in catalogue() if key.startswith("page.") or key in _BORROWED]
    return {
        language: {key.removeprefix("page."): in_language(catalogue()[key], language) for key in keys}
        for language in LANGUAGES
    }
