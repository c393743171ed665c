"""The stored documents as one process sees them. With none stored, nothing here is loaded and no thread is used."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from assistant.planning.outcome import Outcome
from assistant.settings import Settings
from assistant.storage import documents
from assistant.storage.database import Database
from assistant.topic import Turn
from knowledge.ingestion.blocks import FiledPassage

if TYPE_CHECKING:
    from knowledge.search.embeddings import Embedder
    from knowledge.search.passages import PassageIndex

log = logging.getLogger(__name__)


class Shelf:
    def __init__(self, settings: Settings, database: Database) -> None:
        self._settings = settings
        self._database = database
        self.revision: str | None = None
        """The one that is indexed. None while there are no documents."""
        self._updating: asyncio.Future[None] | None = None

    def update(self, advance: Callable[[float], None] = lambda _: None) -> None:
        """Bring the index up to date, however long that takes."""
        with self._database.transaction(writing=False) as connection:
            revision = documents.revision(connection)
        if revision != self.revision:
            self.index.update(advance)
            self.revision = revision

    async def refresh(self, patience: float = 5) -> None:
        """Notice another process's change. While a long document is indexed, questions get the documents as before."""
        if self._updating is None and await self._database.read(documents.revision) != self.revision:
            self._updating = self._updating or asyncio.ensure_future(asyncio.to_thread(self.update))
        if updating := self._updating:
            await asyncio.wait([updating], timeout=patience)
            if updating.done():
                self._updating = None if self._updating is updating else self._updating
                updating.result()

    def has_changed(self, connection: Connection, since: str | None) -> bool:
        """For a transaction that is under way anyway, so that looking costs no trip of its own."""
        busy = self._updating is not None and not self._updating.done()
        return not busy and documents.revision(connection) != since

    async def consult(self, turns: Sequence[Turn], outcome: Outcome) -> Outcome:
        """The planner's outcome, alone or with quotations, or a quotation in its place."""
        if self.revision is None:
            return outcome
        from assistant.documents.quoting import with_documents

        return await asyncio.to_thread(with_documents, self.index, turns, outcome)

    @cached_property
    def index(self) -> "PassageIndex":
        from knowledge.search.passages import PassageIndex

        return PassageIndex(self._settings.home / "index", self, str(self._database.engine.url), self._embedder())

    def _embedder(self) -> "Embedder | None":
        """A model that does not load must not stop the answers that need none."""
        if not (model := self._settings.embedding_model):
            return None
        try:
            from knowledge.search.embeddings import Embedder

            return Embedder(model)
        except Exception as error:
            log.warning("SITECALC_EMBEDDING_MODEL did not load, so documents are searched by their words: %s", error)
            return None

    def editions(self) -> set[str]:
        with self._database.transaction(writing=False) as connection:
            return {document.edition for document in documents.list_documents(connection)}

    def passages(self, edition: str) -> list[FiledPassage]:
        with self._database.transaction(writing=False) as connection:
            return documents.passages_of(connection, edition)
