"""The table of contents of the sources."""

from functools import cache

from fastapi import APIRouter, Request

from assistant.versions import edition_of
from assistant.web.context import language_of
from assistant.web.problems import declared
from knowledge.languages import Language, in_language
from knowledge.library import library
from knowledge.records import Record

router = APIRouter(tags=["sources"])


class ListedEntry(Record):
    id: str
    kind: str
    locator: str
    title: str


class ListedSource(Record):
    id: str
    kind: str
    name: str
    title: str
    edition: str
    version: str
    """As an answer's `versions` gives it."""
    entries: tuple[ListedEntry, ...]


@router.get("/v1/sources", responses=declared(422))
async def list_sources(request: Request, language: Language | None = None) -> list[ListedSource]:
    """Every pack, with the titles of its tables, clauses and errata."""
    return _listed(language or language_of(request))


@cache
def _listed(language: Language) -> list[ListedSource]:
    return [
        ListedSource(
            **source.model_dump(exclude={"title"}),
            title=in_language(source.title, language),
            version=edition_of(source.id),
            entries=tuple(
                ListedEntry(
                    id=entry.id,
                    kind=type(entry).__name__.lower(),
                    locator=entry.locator,
                    title=in_language(entry.title, language),
                )
                for entry in library().entries.values()
                if entry.source == source.id
            ),
        )
        for source in sorted(library().sources.values(), key=lambda source: (source.kind != "document", source.name))
    ]
