"""Passages among the packs' entries: in search results, and at the end of a citation."""

import asyncio
import math
from typing import Any, Literal

from assistant import entries
from assistant.documents.excerpts import Excerpt
from assistant.documents.originals import errata_in, original_of
from assistant.entries import EntryView, ErratumView, SearchHit, View
from assistant.reading.reader import read
from assistant.service import Service
from assistant.storage.documents import find_passage
from knowledge.ingestion.blocks import FiledPassage
from knowledge.languages import Language
from knowledge.search.matching import coverage, sought_in
from knowledge.search.passages import PassageIndex, hit_of

_NEXT_ENTRY, _NEXT_PASSAGE = 0.5, 0.95
"""What each place down its own list costs. A pack states a rule once, where a document may return to it."""


class PassageView(EntryView):
    """A passage of the user's own document, as written there. Nothing in it is checked."""

    kind: Literal["passage"]
    superseded: bool
    """The document's present edition no longer has it."""
    errata: tuple[ErratumView, ...]


async def view(service: Service, entry_id: str, language: Language) -> View | PassageView | None:
    if entry := entries.view(entry_id, language):
        await service.shelf.refresh()
        if service.shelf.revision is None:
            return entry
        original = await asyncio.to_thread(original_of, service.shelf.index, entry_id)
        return entry.model_copy(update={"original": original and original.quotation})
    if not (stored := await service.database.read(find_passage, entry_id)):
        return None
    passage, edition = stored
    hit = hit_of(passage)
    touched = errata_in(Excerpt(hit, passage.text, hit.terms))
    errata = tuple(erratum for erratum in entries.errata_of(None, language) if erratum.id in touched)
    return PassageView(**_common(passage, language), superseded=edition is None, errata=errata)


async def search(service: Service, query: str, language: Language, limit: int) -> list[SearchHit]:
    hits = entries.search(query, language, limit)
    await service.shelf.refresh()
    if service.shelf.revision is None:
        return hits
    passages = await asyncio.to_thread(_passage_hits, service.shelf.index, query, language, limit)
    merged = [*_fading(hits, _NEXT_ENTRY), *_fading(passages, _NEXT_PASSAGE)]
    return sorted(merged, key=lambda hit: -hit.score)[:limit]


def _passage_hits(index: PassageIndex, query: str, language: Language, limit: int) -> list[SearchHit]:
    """They keep their own order, on the scale of the packs' scores: the best gets its coverage."""
    hits, units = index.search(query, limit), sought_in(query)
    best = max((max(coverage(units, hit.terms, hit.context), hit.similarity) for hit in hits), default=0)
    return [
        SearchHit(**_common(hit.passage, language), score=best * math.sqrt(hit.score / hits[0].score)) for hit in hits
    ]


def _fading(hits: list[SearchHit], step: float) -> list[SearchHit]:
    return [hit.model_copy(update={"score": round(hit.score * step**place, 4)}) for place, hit in enumerate(hits)]


def _common(passage: FiledPassage, language: Language) -> dict[str, Any]:
    return {
        "id": passage.id,
        "kind": "passage",
        "source": passage.source,
        "source_name": passage.source,
        "edition": "",
        "locator": passage.locator,
        "language": next(iter(read(passage.text).languages), language),
        "title": passage.headings.rpartition("\n")[2] or passage.file,
        "text": passage.text,
        "unconfirmed": True,
    }
