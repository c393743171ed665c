"""A user's own copy of a built-in source: the passage behind an entry, and our errata to a passage."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from assistant.documents.excerpts import Excerpt, excerpt
from assistant.planning.outcome import Outcome
from knowledge.languages import Language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.records import Clause, Entry, Erratum
from knowledge.search.analysis import analyse, concept_term
from knowledge.search.matching import coverage
from knowledge.search.passages import PassageHit, PassageIndex
from knowledge.tables import Table

_CONSIDERED = 10
_ENTRIES_TRIED = 3
_SAME_RULE, _SAME_TOPIC = 0.5, 0.3
_MOST_OF_ITS_FIGURES = 0.75
_SAME_SECTION = 0.2
_MOST_ERRATA = 3
_TELLING_FIGURES = 3
_SECTION = re.compile(r"(?<![\w.])\d+(?:\.\d+)+")

Cells = tuple[tuple[int, str], ...]


def with_originals(index: PassageIndex, outcome: Outcome) -> Outcome:
    """With the passage behind the first citation that has one, unless that source is quoted already."""
    sources = index.sources - {quotation.source for quotation in outcome.quotations}
    cited = [citation for call in outcome.calculations for citation in call.citations if citation.source in sources]
    for citation in cited[:_ENTRIES_TRIED]:
        if found := original_of(index, citation.id, citation.cells):
            quotations = (*outcome.quotations, found.quotation)
            return replace(outcome, quotations=quotations, cites=(*outcome.cites, *errata_in(found)))
    return outcome


def original_of(index: PassageIndex, entry_id: str, cells: Cells = ()) -> Excerpt | None:
    return _search_for(entry_id, cells[:1], index, index.updates)


@lru_cache(maxsize=1024)
def _search_for(entry_id: str, cells: Cells, index: PassageIndex, _updates: int) -> Excerpt | None:
    """Our wording is searched for in each language. A table must also show a column's figures."""
    entry = library().entries[entry_id]
    columns = _column_figures(entry, cells) if isinstance(entry, Table) else []
    figures = columns[0] if columns else []
    best, to_beat = None, _SAME_TOPIC + _MOST_OF_ITS_FIGURES if figures else _SAME_RULE
    for language, title in entry.title.items() if entry.source in index.sources else ():
        wording = f"{title}\n{_subject_matter(entry, cells, language)}"
        units = analyse(wording, language)
        for hit in index.search(" ".join([wording, entry.locator, *figures]), _CONSIDERED, entry.source):
            shown = max((_share_shown(column, hit.passage.text) for column in columns), default=0)
            agrees = _sections_agree(hit, entry)
            fit = coverage(units, hit.terms, hit.context) + shown + _SAME_SECTION * bool(agrees)
            barred = agrees is False or (figures and shown < _MOST_OF_ITS_FIGURES) or _is_of_another(hit, entry)
            if fit > to_beat and not barred:
                best, to_beat = (hit, units), fit
    return excerpt(*best) if best else None


def _subject_matter(entry: Entry, cells: Cells, language: Language) -> str:
    if not isinstance(entry, Table):
        return entry.text.get(language, "") if isinstance(entry, Clause | Erratum) else ""
    return " ".join(concepts().label(entry.columns[column].concept or column, language) for _, column in cells)


def errata_in(found: Excerpt) -> list[str]:
    """The errata on the same topic whose printed figures the excerpt shows. A copy under another id must show all."""
    hit, ranked = found.hit, []
    for erratum in library().errata.values():
        figures = _figures_in(erratum.printed)
        shown = _share_shown(figures, found.text)
        if erratum.source == hit.passage.source:
            touched = shown >= 0.5 or not figures
        else:
            touched = shown == 1 and len(set(figures)) >= _TELLING_FIGURES
        if touched and not erratum.silent and not _is_of_another(hit, erratum):
            titles = (analyse(title, language) for language, title in erratum.title.items())
            topic = max(coverage(units, hit.terms, hit.context) for units in titles)
            if topic >= (_SAME_TOPIC if figures else 2 * _SAME_TOPIC):
                ranked.append((-shown - topic, erratum.id))
    return [erratum for _, erratum in sorted(ranked)[:_MOST_ERRATA]]


def _sections_agree(hit: PassageHit, entry: Entry) -> bool | None:
    """None unless both the entry's locator and the passage's headings have section numbers."""
    wanted, headed = set(_SECTION.findall(entry.locator)), set(_SECTION.findall(hit.passage.headings))
    return bool(wanted & headed) if wanted and headed else None


def _is_of_another(hit: PassageHit, entry: Entry) -> bool:
    """Whether the entry is about products that the passage and its headings do not name."""
    terms = hit.context.union(hit.terms)
    named = {term[1:] for term in terms if term.startswith("_") and concepts().kind(term[1:]) == "product"}
    particular = {
        name for name in named if not any(name != other and name in concepts().lineage(other) for other in named)
    }
    return bool(particular) and not any(
        concept_term(subject) in terms or not particular.isdisjoint(concepts().lineage(subject))
        for subject in entry.about or particular
    )


def _column_figures(table: Table, cells: Cells) -> list[list[str]]:
    """The figure that was read and its neighbours, since one alone could stand anywhere; or each column's first."""

    def around(row: int, column: str) -> Iterator[str]:
        for near in range(max(0, row - 1), min(len(table.rows), row + 3)):
            yield from _figures_in(str(library().cell(table.id, near, column).printed))

    read = cells or [(0, column) for column in table.columns]
    return [figures for cell in read if (figures := list(dict.fromkeys(around(*cell))))]


def _figures_in(text: str) -> list[str]:
    return [f"{float(figure):g}" for figure in re.findall(r"(?<![\w.])\d+(?:\.\d+)?", text)]


def _share_shown(figures: list[str], text: str) -> float:
    """Extraction often runs a row's figures together, so a part of a long run of digits counts too."""
    apart, runs = _figures_shown(text)
    return sum(figure in apart or figure in runs for figure in figures) / len(figures) if figures else 0


@lru_cache(maxsize=64)
def _figures_shown(text: str) -> tuple[frozenset[str], str]:
    """A comma may mark decimals or thousands."""
    both_ways = f"{text.replace(',', '.')} {text.replace(',', '')}"
    return frozenset(_figures_in(both_ways)), " ".join(re.findall(r"[\d.]{7,}", text))
