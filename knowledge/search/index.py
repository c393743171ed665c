"""The FTS5 index of the packs' clauses, tables and errata. It is derived, and rebuilds itself when they change."""

import math
import sqlite3
import sys
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from knowledge.compiled import compiled_folder, write_whole
from knowledge.home import home
from knowledge.languages import LANGUAGES, in_language
from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.scopes import scope_of
from knowledge.library import library
from knowledge.records import Clause, Entry, Erratum
from knowledge.search.analysis import Unit, analyse
from knowledge.tables import Table

_MATCHING = "SELECT rowid, bm25(entries, 3, 1) AS score FROM entries WHERE entries MATCH ? ORDER BY score"
_CANDIDATES = 40
_TERMS_REMEMBERED = 50_000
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
        self._lock = threading.Lock()
        # Held in memory, so that nothing which later happens to the file or the disk can touch a search.
        self._database = sqlite3.connect(":memory:", check_same_thread=False)
        self._database.deserialize(_content(folder))
        self._frequency = lru_cache(_TERMS_REMEMBERED)(self._count_entries)
        self._terms = cache(self._read_terms)
        self._ids = list(library().entries)

    def search(self, units: Sequence[Unit], limit: int = 10, accept: Callable[[str], bool] | None = None) -> list[Hit]:
        """The entries that best cover the units, best first. `accept` filters by id."""
        terms = sorted({term for unit in units for term in unit.terms if self._frequency(term)})
        if not terms:
            return []
        weights = [self.weight(unit) for unit in units]
        hits: list[Hit] = []
        for row, bm25 in self._select(_MATCHING, " OR ".join(f'"{term}"' for term in terms)):
            entry_id = self._ids[row]
            if accept is None or accept(entry_id):
                head, body = self._terms(row)
                shares = [max(_share(unit, head), _IN_BODY_ONLY * _share(unit, body)) for unit in units]
                covered = coverage(units, weights, shares)
                hits.append(Hit(entry_id, covered, covered - 0.1 * bm25 / sum(weights)))
                if len(hits) == _CANDIDATES:
                    break
        return sorted(hits, key=lambda hit: -hit.relevance)[:limit]

    def weight(self, unit: Unit) -> float:
        """Inverse document frequency. A Chinese character is about half a word."""
        entries = max(self._frequency(term) for term in unit.concepts or unit.words)
        rarity = unit.stress * math.log(1 + len(self._ids) / (entries + 2))
        return rarity / 2 if unit.end - unit.start == 1 else rarity

    def has(self, unit: Unit) -> bool:
        return any(map(self._frequency, unit.terms))

    def weight_in_title(self, entry_id: str, units: Sequence[Unit]) -> float:
        """Of the units that the entry's title or keywords hold."""
        head, _ = self._terms(self._ids.index(entry_id))
        return sum(self.weight(unit) for unit in units if _share(unit, head))

    def _count_entries(self, term: str) -> int:
        return sum(entries for (entries,) in self._select("SELECT doc FROM vocabulary WHERE term = ?", term))

    def _read_terms(self, row: int) -> tuple[frozenset[str], frozenset[str]]:
        [(head, body)] = self._select("SELECT head, body FROM entries WHERE rowid = ?", row)
        return frozenset(map(sys.intern, head.split())), frozenset(map(sys.intern, body.split()))

    def _select(self, query: str, *parameters: object) -> list[Any]:
        with self._lock:
            return self._database.execute(query, parameters).fetchall()


def coverage(units: Sequence[Unit], weights: Sequence[float], shares: Sequence[float]) -> float:
    """The weighted share of the units that is covered. To miss a word of the story costs less than to find it gains."""
    covered = sum(weight * share for weight, share in zip(weights, shares, strict=True))
    missed = sum(u.stress * weight * (1 - share) for u, weight, share in zip(units, weights, shares, strict=True))
    return covered / (covered + missed) if units else 1


def _share(unit: Unit, terms: frozenset[str]) -> float:
    if not unit.concepts.isdisjoint(terms):
        return 1
    if unit.words.isdisjoint(terms):
        return 0
    return _SAME_WORD_ONLY if unit.concepts else 1


def _content(folder: Path) -> bytes:
    """The file's name holds its checksum, since SQLite does not notice every kind of damage."""
    stored = list(folder.glob("packs-*.db"))
    for path in stored:
        with suppress(OSError):
            if path.name == _file_name(content := path.read_bytes()):
                return content
    content = _build()
    with suppress(OSError):
        for path in stored:
            path.unlink(missing_ok=True)
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(folder / _file_name(content), content)
    return content


def _file_name(content: bytes) -> str:
    return f"packs-{compiled_folder().name}-{zlib.crc32(content):08x}.db"


def _build() -> bytes:
    from sqlite_utils import Database

    database = Database(memory=True)
    database.executescript(
        """CREATE VIRTUAL TABLE entries USING fts5(head, body, tokenize="ascii tokenchars '_'");
        CREATE VIRTUAL TABLE vocabulary USING fts5vocab(entries, row);"""
    )
    database.table("entries").insert_all(
        {"rowid": row, "head": _indexed(entry, _head(entry)), "body": _indexed(entry, _body(entry))}
        for row, entry in enumerate(library().entries.values())
    )
    content: bytes = database.conn.serialize()
    database.close()
    return content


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


def _indexed(entry: Entry, texts: Iterable[tuple[str, str]]) -> str:
    """A question may or may not name the entry's subject, so its words are taken both ways."""
    scopes = frozenset[str](), scope_of(entry.about)
    units = (unit for text, language in texts for unit in analyse(text, language, *scopes))
    return " ".join(term for unit in units for term in sorted(unit.terms))


@cache
def pack_index() -> Index:
    return Index(home() / "index")
