"""Opening a sheet. Its address is the secret, so no key is needed and nothing may pass the address on."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Query, Request
from fastapi.responses import HTMLResponse, Response

from assistant.sheet.document import POLICY, glossary_of, sheet_file, sheet_page
from assistant.web.context import service_of
from assistant.web.problems import declared
from knowledge.languages import Language

router = APIRouter(tags=["chat"])

_HEADERS = {
    "Content-Security-Policy": POLICY,
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
    "Cache-Control": "private, no-cache",
}


@router.get(
    "/v1/answers/{id}/sheet",
    response_class=Response,
    responses={200: {"content": {"text/html": {"schema": {"type": "string"}}}}} | declared(404, 422, 503),
)
async def open_sheet(
    answer_id: Annotated[str, Path(alias="id")],
    request: Request,
    language: Annotated[Language | None, Query(description="By default, the answer's.")] = None,
    download: Annotated[bool, Query(description="Send a file to keep, with every language inside.")] = False,
) -> Response:
    """An answer's calculation sheet, as one self-contained page."""
    service = service_of(request)
    if not (answer := await service.answer(answer_id)):
        raise HTTPException(404)
    glossary = await glossary_of(answer, service.database)
    if not download:
        return HTMLResponse(sheet_page(answer, glossary, language), headers=_HEADERS)
    attachment = {"Content-Disposition": f'attachment; filename="sitecalc-{answer.created:%Y-%m-%d-%H%M%S}.html"'}
    return HTMLResponse(sheet_file(answer, glossary, language), headers=_HEADERS | attachment)
