"""What the sources say: a citation's target, search, and the errata."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Query, Request

from assistant import entries
from assistant.documents import views
from assistant.entries import ErratumView, SearchHit, View
from assistant.responder import LONGEST_MESSAGE
from assistant.web.context import language_of, service_of
from assistant.web.problems import declared
from assistant.wording.language import language_of_text
from knowledge.languages import Language
from knowledge.library import library

router = APIRouter(tags=["sources"], responses=declared(422))


@router.get("/v1/clauses/{id:path}", responses=declared(404))
async def open_clause(
    entry_id: Annotated[str, Path(alias="id", examples=["sitecalc/scope"])],
    request: Request,
    language: Language | None = None,
) -> View | views.PassageView:
    """The clause, table, erratum or passage that a citation points to."""
    if found := await views.view(service_of(request), entry_id, language or language_of(request)):
        return found
    raise HTTPException(404)


@router.get("/v1/search")
async def search(
    q: Annotated[str, Query(max_length=LONGEST_MESSAGE)],
    request: Request,
    limit: Annotated[int, Query(ge=1, le=40)] = 10,
    language: Language | None = None,
) -> list[SearchHit]:
    """The entries and passages that best match, best first, by default in the query's language."""
    return await views.search(service_of(request), q, language or language_of_text(q, language_of(request)), limit)


@router.get("/v1/errata", responses=declared(404))
async def list_errata(
    request: Request, source: str | None = None, language: Language | None = None
) -> list[ErratumView]:
    """Every known misprint or conflict, in all the sources or in one."""
    if source is not None and source not in library().sources:
        raise HTTPException(404)
    return entries.errata_of(source, language or language_of(request))
