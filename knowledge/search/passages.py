"""The FTS5 index of users' documents. It is derived from what is stored, and follows it one document at a time."""

import hashlib
import math
import re
import sqlite3
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from knowledge.compiled import compiled_folder
from knowledge.ingestion.blocks import FiledPassage
from knowledge.ingestion.splitting import sentences
from knowledge.search.matching import sought_in, terms_of
from knowledge.search.ranking import Ranker, fused

if TYPE_CHECKING:
    from knowledge.search.embeddings import Embedder, Vectors

_FIELDS = ", ".join(FiledPassage._fields)
_SCHEMA = f"""
PRAGMA journal_mode = WAL; PRAGMA secure_delete = ON;
CREATE TABLE IF NOT EXISTS passages (row INTEGER PRIMARY KEY AUTOINCREMENT, edition, {_FIELDS});
CREATE INDEX IF NOT EXISTS by_edition ON passages (edition, source);
CREATE TABLE IF NOT EXISTS vectors (row, vector);
CREATE VIRTUAL TABLE IF NOT EXISTS terms USING fts5(context, body, origin, tokenize="ascii tokenchars '_'");
CREATE VIRTUAL TABLE IF NOT EXISTS vocabulary USING fts5vocab(terms, row);
"""
_WITH_TERMS = f"SELECT row, context, body, {_FIELDS} FROM passages JOIN terms ON terms.rowid = row"
_MATCHING = "SELECT rowid FROM terms WHERE terms MATCH ? ORDER BY bm25(terms, 0.5, 1, 0) LIMIT ?"
_CANDIDATES = 40
_POSTINGS = 5000
"""Candidates are sought by the question's rarest terms, up to this many occurrences, so a large shelf is no slower."""
_TERMS_REMEMBERED = 50_000
_PATIENCE = 3600
"""Seconds to wait for another process that is indexing the same documents."""
_SENTENCE_BREAK = " | "
_PIECE = 200


class Store(Protocol):
    """Where the documents are kept. An edition is a digest of one document."""

    def editions(self) -> set[str]: ...

    def passages(self, edition: str) -> list[FiledPassage]: ...


class PassageHit(NamedTuple):
    passage: FiledPassage
    terms: frozenset[str]
    context: frozenset[str]
    """The terms of its headings and of its document's name."""
    score: float = 0
    similarity: float = 0
    """The cosine of its nearest piece to the question. 0 with no embeddings."""


class PassageIndex:
    def __init__(self, folder: Path, shelf: Store, shelf_name: str = "", embedder: "Embedder | None" = None) -> None:
        self._prefix = f"documents-{compiled_folder().name}"
        self._path = folder / f"{self._prefix}-{_token(f'{shelf_name} {embedder and embedder.name}')}.db"
        self._shelf = shelf
        self._embedder = embedder
        self._lock = threading.Lock()
        self._reader: sqlite3.Connection | None = None
        self._vectors: Vectors | None = None
        self._size = 0
        self.sources: frozenset[str] = frozenset()
        self.updates = 0
        """What was derived from a search holds until this changes."""
        self._frequency = lru_cache(_TERMS_REMEMBERED)(self._count_passages)

    def update(self, advance: Callable[[float], None] = lambda _: None) -> None:
        """Catch up with the shelf in one transaction. Until it ends, a search sees the documents as they were."""
        try:
            self._catch_up(advance)
        except sqlite3.DatabaseError:
            self._discard(f"{self._path.name}*")
            self._catch_up(advance)

    def search(self, question: str, limit: int, source: str | None = None) -> list[PassageHit]:
        """The best passages first. Within one `source`, by their words alone."""
        with self._lock:
            try:
                return self._search(question, source)[:limit] if self._size else []
            except sqlite3.DatabaseError:
                self._discard(f"{self._path.name}*")
        self.update()
        with self._lock:
            return self._search(question, source)[:limit]

    def _search(self, question: str, source: str | None) -> list[PassageHit]:
        ranker = Ranker(sought_in(question), self._rarity)
        near: dict[int, float] = {}
        if self._embedder and self._vectors and not source:
            near = self._vectors.nearest(self._embedder.embed([question])[0], _CANDIDATES)
        chosen = ", ".join(map(str, {*self._candidates(ranker.terms, source), *near}))
        hits = []
        for row, context, body, *fields in self._select(f"{_WITH_TERMS} WHERE row IN ({chosen}) ORDER BY row"):
            said, around = [part.split() for part in body.split(_SENTENCE_BREAK)], frozenset(context.split())
            terms = frozenset[str]().union(*said)
            hits.append(PassageHit(FiledPassage(*fields), terms, around, ranker.score(said, around), near.get(row, 0)))
        if near and hits:
            floor = min(near.values())  # For those that are not among the nearest.
            scores = fused([hit.score for hit in hits], [max(floor, hit.similarity) for hit in hits])
            hits = [hit._replace(score=score) for hit, score in zip(hits, scores, strict=True)]
        return sorted(hits, key=lambda hit: -hit.score)

    def _candidates(self, sought: Iterable[str], source: str | None) -> Iterator[int]:
        terms: list[str] = []
        postings = 0
        for frequency, term in sorted((self._frequency(term), term) for term in sought):
            if frequency and (not terms or postings + frequency <= _POSTINGS):
                terms.append(f'"{term}"')
                postings += frequency
        if terms:
            query = f"({' OR '.join(terms)})" + (f" AND origin: {_token(source)}" if source else "")
            yield from (row for (row,) in self._select(_MATCHING, query, _CANDIDATES))

    def _rarity(self, term: str) -> float:
        frequency = min(self._frequency(term), self._size)
        return math.log(1 + (self._size - frequency + 0.5) / (frequency + 0.5))

    def _count_passages(self, term: str) -> int:
        return sum(count for (count,) in self._select("SELECT doc FROM vocabulary WHERE term = ?", term))

    def _select(self, query: str, *parameters: object) -> list[Any]:
        return self._reader.execute(query, parameters).fetchall() if self._reader else []

    def _catch_up(self, advance: Callable[[float], None]) -> None:
        if not self._path.exists():
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._discard("documents-*", keep=self._prefix)
            self._path.touch(mode=0o600)
        with closing(sqlite3.connect(self._path, _PATIENCE, isolation_level=None)) as writer:
            writer.executescript(_SCHEMA)
            if _editions(writer) != self._shelf.editions():
                writer.execute("BEGIN IMMEDIATE")
                self._write_changes(writer, advance)
                writer.execute("COMMIT")
        with self._lock:
            if self._reader:
                self._reader.close()
            self._reader = sqlite3.connect(self._path, check_same_thread=False)
            [(self._size,)] = self._select("SELECT count(*) FROM passages")
            self.sources = frozenset(source for (source,) in self._select("SELECT DISTINCT source FROM passages"))
            self._frequency.cache_clear()
            self.updates += 1
            if self._embedder:
                from knowledge.search.embeddings import Vectors

                self._vectors = Vectors(self._select("SELECT row, vector FROM vectors"))

    def _write_changes(self, writer: sqlite3.Connection, advance: Callable[[float], None]) -> None:
        indexed, wanted = _editions(writer), self._shelf.editions()
        for edition in indexed - wanted:
            for table, key in (("terms", "rowid"), ("vectors", "row"), ("passages", "row")):
                gone = "SELECT row FROM passages WHERE edition = ?"
                writer.execute(f"DELETE FROM {table} WHERE {key} IN ({gone})", [edition])
        for done, edition in enumerate(added := sorted(wanted - indexed)):
            for number, passage in enumerate(passages := self._shelf.passages(edition), 1):
                self._add(writer, edition, passage)
                advance((done + number / len(passages)) / len(added))

    def _add(self, writer: sqlite3.Connection, edition: str, passage: FiledPassage) -> None:
        row = writer.execute(
            f"INSERT INTO passages VALUES (NULL, ?{', ?' * len(passage)})", [edition, *passage]
        ).lastrowid
        body = _SENTENCE_BREAK.join(" ".join(terms_of(sentence)) for sentence in _sentences_of(passage))
        writer.execute(
            "INSERT INTO terms (rowid, context, body, origin) VALUES (?, ?, ?, ?)",
            [row, _context(passage.source, passage.file, passage.headings), body, _token(passage.source)],
        )
        if self._embedder:
            vectors = self._embedder.embed(list(_pieces(passage)))
            writer.executemany("INSERT INTO vectors VALUES (?, ?)", [(row, vector) for vector in vectors])

    def _discard(self, pattern: str, keep: str | None = None) -> None:
        for path in self._path.parent.glob(pattern):
            if not (keep and path.name.startswith(keep)):
                path.unlink(missing_ok=True)


def hit_of(passage: FiledPassage) -> PassageHit:
    """For a passage that was reached by its id."""
    context = _context(passage.source, passage.file, passage.headings)
    return PassageHit(passage, frozenset(terms_of(passage.text)), frozenset(context.split()))


def _editions(connection: sqlite3.Connection) -> set[str]:
    return {edition for (edition,) in connection.execute("SELECT DISTINCT edition FROM passages")}


def _token(name: str) -> str:
    return hashlib.sha256(name.encode()).hexdigest()[:12]


@lru_cache(maxsize=16)
def _context(source: str, file: str, headings: str) -> str:
    names = re.sub(r"[-_/]", " ", f"{source}\n{Path(file).with_suffix('')}")
    return " ".join(dict.fromkeys(terms_of(f"{names}\n{headings}")))


def _sentences_of(passage: FiledPassage) -> Iterator[str]:
    return (sentence for line in passage.text.splitlines() for sentence in sentences(line))


def _pieces(passage: FiledPassage) -> Iterator[str]:
    """A few sentences at a time: these models read little, and blur what is long."""
    piece = passage.headings.rpartition("\n")[2]
    for sentence in _sentences_of(passage):
        if len(piece.encode()) > _PIECE:
            yield piece
            piece = ""
        piece = f"{piece} {sentence}".strip()
    yield piece
