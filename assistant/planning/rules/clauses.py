"""The clauses that answer a question in words."""

import math
from collections.abc import Sequence

from assistant.planning.outcome import Outcome
from assistant.planning.rules.products import whose_clause
from assistant.planning.rules.subjects import named_products
from assistant.reading.reading import Reading
from knowledge.languages import in_language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.search.analysis import Unit, analyse
from knowledge.search.index import Hit
from tools.clause_search import LEAST_COVERAGE, NAME, ClauseSearch, find_clauses, write_clauses
from tools.core.calculation import Note
from tools.core.fields import slots_of
from tools.core.sheet import Sheet

_RUNNER_UP = 0.93
_A_GOOD_FIT, _WITH_NO_SUBJECT = 0.5, 0.42
_MOST_OF_A_TITLE = 0.74
_NEAREST_TOPICS = 3


def clause_hits(readings: Sequence[Reading], products: tuple[str, ...]) -> list[Hit]:
    """For the last message that says more than a product's name."""
    for reading in reversed(readings):
        if content(reading):
            return find_clauses(reading.units, products, said=_stresses(reading))
    return find_clauses(readings[-1].units, products, by_name=True) if len(products) > 1 else []


def _stresses(reading: Reading) -> dict[str, float]:
    """How much each concept of the message bears on what is asked."""
    heard = {name: max(word.stress for word in words) for name, words in reading.by_concept.items()}
    return {name: max(min(map(heard.__getitem__, cue.atoms)) for cue in cues) for name, cues in reading.cues.items()}


def quote_clauses(hits: Sequence[Hit], readings: Sequence[Reading]) -> Outcome:
    """The best clause, and a second where it is nearly as good; or the nearest topics, where none fits."""
    reading = readings[-1]
    least = least_coverage(readings)
    if hits and least < math.inf and _repeats_the_title(reading, hits[0]):
        least = min(least, hits[0].coverage)
    if not hits or hits[0].coverage < least:
        related = tuple(hit.id for hit in hits[:_NEAREST_TOPICS] if hit.coverage > least - LEAST_COVERAGE / 2)
        if reading.names_a_product:
            related = tuple(hit.id for hit in hits[:_NEAREST_TOPICS])
        return Outcome("declined", Note(key="no_clause" if related else "off_topic"), related=related)
    if not named_products(readings) and (question := whose_clause(hits)):
        return question
    return quoting([hit.id for hit in hits[:2] if hit.relevance >= _RUNNER_UP * hits[0].relevance], reading.text)


def _repeats_the_title(reading: Reading, hit: Hit) -> bool:
    """Then the clause is what is asked for, however much else the message says."""
    said = frozenset().union(*(unit.terms for unit in reading.units))
    for language in reading.languages:
        title = analyse(in_language(library().entries[hit.id].title, language), language)
        if sum(not said.isdisjoint(unit.terms) for unit in title) >= max(2, _MOST_OF_A_TITLE * len(title)):
            return True
    return False


def least_coverage(readings: Sequence[Reading]) -> float:
    """A rule in words is a poor answer to "how much for M16?", unless it fits well."""
    latest = readings[-1]
    if not any(concepts().kind(name) in ("subject", "product") for reading in readings for name in reading.by_concept):
        return _WITH_NO_SUBJECT if any(map(_is_a_trade_term, latest.units)) else _A_GOOD_FIT
    if latest.says("explain"):
        return LEAST_COVERAGE if any(map(_is_a_trade_term, latest.units)) else _A_GOOD_FIT
    if len(readings) > 1 and len(content(latest)) == 1 and latest.says("minimum", "maximum"):
        return math.inf  # "And the minimum?" is half a question.
    sized = any(figure.role and figure.values for reading in readings for figure in reading.figures)
    return LEAST_COVERAGE if not sized and any(map(_is_a_trade_term, latest.units)) else _A_GOOD_FIT


def quoting(entry_ids: Sequence[str], question: str) -> Outcome:
    sheet = Sheet(ClauseSearch(query=question, limit=len(entry_ids)), slots_of(ClauseSearch))
    write_clauses(entry_ids, sheet)
    return Outcome("answered", calculations=(sheet.finish(NAME),))


def _is_a_trade_term(unit: Unit) -> bool:
    """Every clause on roofs says "roof", so a bare subject shows nothing."""
    return any(concepts().kind(term[1:]) != "subject" for term in unit.concepts)


def content(reading: Reading) -> list[Unit]:
    return [unit for unit in reading.units if not any(concepts().kind(term[1:]) == "product" for term in unit.concepts)]
