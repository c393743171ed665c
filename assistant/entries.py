"""Clauses, tables and errata as a person sees them: in one language, with their source named."""

from typing import Any, Literal

from assistant.answer import Quotation
from assistant.wording.phrases import Phrases
from knowledge.languages import Language, in_language
from knowledge.library import library
from knowledge.records import Clause, ClauseFigure, Entry, Erratum, Record, Scalar
from knowledge.search.analysis import analyse
from knowledge.search.index import pack_index
from knowledge.tables import Key, KeyCell, Table


class EntryView(Record):
    id: str
    kind: str
    source: str
    source_name: str
    edition: str
    locator: str
    language: Language
    title: str
    text: str
    """A table's text is its notes."""
    unconfirmed: bool
    original: Quotation | None = None
    """The passage behind an entry that is opened, where the user has ingested their own copy of its source."""


class ErratumView(EntryView):
    kind: Literal["erratum"]
    printed: str
    used: str
    origin: Literal["publisher", "extraction"]
    unsafe: bool


class ClauseView(EntryView):
    kind: Literal["clause"]
    values: tuple[ClauseFigure, ...]
    errata: tuple[ErratumView, ...]


class Heading(Record):
    name: str
    label: str
    unit: str
    shown: str | None = None
    """How the trade writes a value, such as `M{}`."""
    key: bool
    """It picks the row, and is not a figure looked up."""


class CorrectedCell(Record):
    row: int
    column: str
    printed: Scalar | None
    used: Scalar | None
    erratum: str


class TableView(EntryView):
    kind: Literal["table"]
    columns: tuple[Heading, ...]
    rows: tuple[tuple[KeyCell, ...], ...]
    """As printed. Apply `corrections` before using a cell."""
    labels: dict[str, str]
    """The words for the cells that hold a concept's name."""
    corrections: tuple[CorrectedCell, ...]
    errata: tuple[ErratumView, ...]


class SearchHit(EntryView):
    score: float


View = ClauseView | TableView | ErratumView


def view(entry_id: str, language: Language) -> View | None:
    match library().entries.get(entry_id):
        case Clause() as clause:
            errata = tuple(_erratum(library().errata[erratum], language) for erratum in clause.errata)
            return ClauseView(**_common(clause, language), values=clause.values, errata=errata)
        case Table() as table:
            return _table(table, language)
        case Erratum() as erratum:
            return _erratum(erratum, language)
    return None


def errata_of(source: str | None, language: Language) -> list[ErratumView]:
    return [_erratum(erratum, language) for erratum in library().errata.values() if source in (None, erratum.source)]


def search(query: str, language: Language, limit: int) -> list[SearchHit]:
    hits = pack_index().search(analyse(query), limit)
    return [SearchHit(**_common(library().entries[hit.id], language), score=round(hit.relevance, 4)) for hit in hits]


def _common(entry: Entry, language: Language) -> dict[str, Any]:
    source = library().sources[entry.source]
    notes = [library().clauses[note].text for note in entry.notes] if isinstance(entry, Table) else []
    texts = [entry.text] if isinstance(entry, Clause | Erratum) else notes
    return {
        "id": entry.id,
        "kind": type(entry).__name__.lower(),
        "source": source.id,
        "source_name": source.name,
        "edition": source.edition,
        "locator": entry.locator,
        "language": language,
        "title": in_language(entry.title, language),
        "text": "\n".join(in_language(text, language) for text in texts),
        "unconfirmed": entry.unconfirmed,
    }


def _erratum(erratum: Erratum, language: Language) -> ErratumView:
    return ErratumView(
        **_common(erratum, language), **erratum.model_dump(include={"printed", "used", "origin", "unsafe"})
    )


def _worded(name: str, say: Phrases) -> str:
    return say.message(key) if say.has_message(key := f"table.{name}") else say.label(name)


def _table(table: Table, language: Language) -> TableView:
    say = Phrases(language)
    headings = (
        Heading(
            name=name,
            label=_worded(part.concept or name, say),
            unit=part.unit or "",
            shown=part.shown if isinstance(part, Key) else None,
            key=name in table.keys,
        )
        for name, part in (table.keys | table.columns).items()
    )
    cells = (library().cell(table.id, row, column) for row in range(len(table.rows)) for column in table.columns)
    corrections = tuple(
        CorrectedCell(row=cell.row, column=cell.column, printed=cell.printed, used=cell.value, erratum=cell.erratum.id)
        for cell in cells
        if cell.erratum
    )
    touched = dict.fromkeys(correction.erratum for correction in corrections)
    written = (one for row in table.rows for cell in row for one in (cell if isinstance(cell, tuple) else (cell,)))
    return TableView(
        **_common(table, language),
        columns=tuple(headings),
        rows=table.rows,
        labels={name: word for name in written if isinstance(name, str) and (word := _worded(name, say)) != name},
        corrections=corrections,
        errata=tuple(_erratum(library().errata[erratum], language) for erratum in touched),
    )
