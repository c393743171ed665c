"""The FTS5 index of the packs' clauses, tables and errata. It is derived, and rebuilds itself when they change."""

import hashlib
import math
import os
import sqlite3
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from knowledge.home import home
from knowledge.languages import LANGUAGES, in_language
from knowledge.lexicon.concepts import concepts, lexicon_files
from knowledge.library import library
from knowledge.records import Clause, Entry, Erratum
from knowledge.search.analysis import Unit, analyse
from knowledge.tables import Table

_CANDIDATES = 40
_IN_BODY_ONLY = 0.7
"""What a word counts for when an entry has it in its text but not in its title or keywords."""
_SAME_WORD_ONLY = 0.6
"""What a concept counts for when an entry shares one of its words but not the concept."""


@dataclass(frozen=True)
class Hit:
    id: str
    coverage: float
    """How much of the question the entry speaks of, from 0 to 1, rare words counting most."""
    relevance: float
    """Coverage, with BM25 to part equals."""

    def scaled(self, factor: float) -> "Hit":
        return Hit(self.id, self.coverage * factor, self.relevance * factor)


class Index:
    def __init__(self, folder: Path) -> None:
        self._path = folder / f"packs-{_fingerprint()}.db"
        self._lock = threading.Lock()
        self._open()

    def search(self, units: Sequence[Unit], limit: int = 10, accept: Callable[[str], bool] | None = None) -> list[Hit]:
        """The entries that best cover the units, best first. `accept` filters by id."""
        terms = sorted({term for unit in units for term in unit.terms if term in self._frequency})
        if not terms:
            return []
        weights = [self.weight(unit) for unit in units]
        hits: list[Hit] = []
        for entry_id, bm25 in self._matching(" OR ".join(f'"{term}"' for term in terms)):
            if accept is None or accept(entry_id):
                head, body = self._terms[entry_id]
                covered = sum(
                    w * max(_share(u, head), _IN_BODY_ONLY * _share(u, body))
                    for u, w in zip(units, weights, strict=True)
                )
                coverage = covered / sum(weights)
                hits.append(Hit(entry_id, coverage, coverage - 0.1 * bm25 / sum(weights)))
                if len(hits) == _CANDIDATES:
                    break
        return sorted(hits, key=lambda hit: -hit.relevance)[:limit]

    def weight(self, unit: Unit) -> float:
        """Inverse document frequency. A Chinese character is about half a word."""
        entries = max(self._frequency.get(term, 0) for term in unit.concepts or unit.words)
        rarity = math.log(1 + len(self._terms) / (entries + 2))
        return rarity / 2 if unit.end - unit.start == 1 else rarity

    def _matching(self, query: str) -> list[tuple[str, float]]:
        select = "SELECT id, bm25(entries, 0, 3, 1) AS score FROM entries WHERE entries MATCH ? ORDER BY score"
        with self._lock:
            try:
                return self._database.execute(select, [query]).fetchall()
            except sqlite3.DatabaseError:
                _build(self._path)
                self._open()
                return self._database.execute(select, [query]).fetchall()

    def _open(self) -> None:
        try:
            rows = self._connect()
        except sqlite3.DatabaseError:
            _build(self._path)
            rows = self._connect()
        self._terms = {name: (frozenset(head.split()), frozenset(body.split())) for name, head, body in rows}
        self._frequency = dict(self._database.execute("SELECT term, doc FROM vocabulary"))

    def _connect(self) -> list[tuple[str, str, str]]:
        self._database = sqlite3.connect(f"{self._path.absolute().as_uri()}?mode=ro", uri=True, check_same_thread=False)
        return self._database.execute("SELECT id, head, body FROM entries").fetchall()


def _share(unit: Unit, terms: frozenset[str]) -> float:
    if not unit.concepts.isdisjoint(terms):
        return 1
    if unit.words.isdisjoint(terms):
        return 0
    return _SAME_WORD_ONLY if unit.concepts else 1


def _fingerprint() -> str:
    digest = hashlib.sha256(repr(library().versions).encode())
    for path in [*lexicon_files(), *sorted(Path(__file__).parent.glob("*.py"))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def _build(path: Path) -> None:
    """Write beside the file and then swap, so that no other process sees half an index."""
    from sqlite_utils import Database

    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.draft")
    draft.unlink(missing_ok=True)
    database = Database(draft)
    database.executescript(
        """CREATE VIRTUAL TABLE entries USING fts5(id UNINDEXED, head, body, tokenize="ascii tokenchars '_'");
        CREATE VIRTUAL TABLE vocabulary USING fts5vocab(entries, row);"""
    )
    database.table("entries").insert_all(
        {"id": entry.id, "head": _indexed(_head(entry)), "body": _indexed(_body(entry))}
        for entry in library().entries.values()
    )
    database.close()
    for stale in path.parent.glob("packs-*.db"):
        stale.unlink(missing_ok=True)
    draft.replace(path)


def _head(entry: Entry) -> Iterator[tuple[str, str]]:
    yield from ((in_language(entry.title, language), language) for language in entry.title)
    if isinstance(entry, Clause):
        yield from ((words, language) for language, words in entry.keywords.items())


def _body(entry: Entry) -> Iterator[tuple[str, str]]:
    if isinstance(entry, Clause | Erratum):
        yield from ((text, language) for language, text in entry.text.items())
    names = [*entry.about]
    if isinstance(entry, Table):
        names += [column.concept or name for name, column in entry.columns.items()]
    yield from ((concepts().label(name, language), language) for name in names for language in LANGUAGES)


def _indexed(texts: Iterable[tuple[str, str]]) -> str:
    return " ".join(term for text, language in texts for unit in analyse(text, language) for term in sorted(unit.terms))


@cache
def pack_index() -> Index:
    return Index(home() / "index")
