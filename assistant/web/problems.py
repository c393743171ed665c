"""Every error has one shape, a stable code, and a message in the client's language."""

import logging
from collections.abc import Iterable, Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection

from assistant.operations.metrics import STORAGE_ERRORS
from assistant.storage.errors import ConflictError, StorageError
from assistant.web.context import language_of
from assistant.wording.phrases import Phrases
from knowledge.languages import Language
from knowledge.records import Record

log = logging.getLogger(__name__)

_MOST_FAULTS = 20
_BY_STATUS = {404: "not_found", 405: "wrong_method"}


class Fault(Record):
    loc: tuple[str | int, ...]
    """Where it is, such as `["body", "size"]`."""
    msg: str
    type: str


class Problem(Record):
    code: str
    message: str
    detail: tuple[Fault, ...] = ()


def json_response(record: Record, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    """Skips FastAPI's second validation of a record that we have just built."""
    return Response(record.model_dump_json(), status, headers, "application/json")


def problem(
    request: HTTPConnection,
    status: int,
    code: str,
    *,
    headers: Mapping[str, str] | None = None,
    language: Language | None = None,
    **details: object,
) -> Response:
    """Its message is `http.<code>` in the catalogue."""
    text = Phrases(language or language_of(request)).message(f"http.{code}", **details)
    return json_response(Problem(code=code, message=text), status, headers)


def invalid(request: Request, errors: Iterable[Mapping[str, Any]], within: tuple[str, ...] = ()) -> Response:
    """Names each field, and never repeats its value."""
    faults = tuple(
        Fault(loc=(*within, *map(_printable, error["loc"])), msg=error["msg"], type=error["type"])
        for error in list(errors)[:_MOST_FAULTS]
    )
    say = Phrases(language_of(request))
    names = ([part for part in fault.loc if isinstance(part, str)][-1] for fault in faults)
    text = say.message("http.invalid_input", fields=say.listing(dict.fromkeys(names)))
    return json_response(Problem(code="invalid_input", message=text, detail=faults), 422)


def unavailable(request: Request, error: StorageError, language: Language | None = None) -> Response:
    log.error("%s", error)
    STORAGE_ERRORS.labels(error.trouble).inc()
    return problem(request, 503, f"storage_{error.trouble}", headers={"Retry-After": "5"}, language=language)


def declared(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """For a route's `responses`. Those that the middleware can return are added to every route by `openapi`."""
    # Given the model instead, FastAPI would list it under the media type of the route's success.
    content = {"application/json": {"schema": {"$ref": f"#/components/schemas/{Problem.__name__}"}}}
    return {str(status): {"description": HTTPStatus(status).phrase, "content": content} for status in statuses}


def handle_problems(app: FastAPI) -> None:
    @app.exception_handler(RequestValidationError)
    async def _invalid(request: Request, error: RequestValidationError) -> Response:
        return invalid(request, error.errors())

    @app.exception_handler(HTTPException)
    async def _refused(request: Request, error: HTTPException) -> Response:
        code = _BY_STATUS.get(error.status_code, "bad_request")
        return problem(request, error.status_code, code, headers=error.headers)

    @app.exception_handler(StorageError)
    async def _unavailable(request: Request, error: StorageError) -> Response:
        return unavailable(request, error)

    @app.exception_handler(ConflictError)
    async def _overtaken(request: Request, _: ConflictError) -> Response:
        return problem(request, 409, "conversation_busy")

    @app.exception_handler(Exception)
    async def _broken(request: Request, _: Exception) -> Response:
        return problem(request, 500, "internal_error")


def _printable(part: str | int) -> str | int:
    return part if isinstance(part, int) else part[:80].encode(errors="replace").decode()
