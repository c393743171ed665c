"""The clauses that answer a question in words."""

import math
from collections.abc import Sequence

from assistant.planning.outcome import Outcome
from assistant.planning.rules.products import whose_clause
from assistant.planning.rules.relevance import clause_is_relevant, content, repeats_the_title
from assistant.planning.rules.subjects import named_products
from assistant.reading.reading import Reading
from knowledge.lexicon.concepts import concepts
from knowledge.search.analysis import Unit
from knowledge.search.index import Hit
from tools.clause_search import LEAST_COVERAGE, NAME, ClauseSearch, find_clauses, write_clauses
from tools.core.calculation import Note
from tools.core.fields import slots_of
from tools.core.sheet import Sheet

_RUNNER_UP = 0.93
_A_GOOD_FIT, _WITH_NO_SUBJECT = 0.5, 0.42
_NEAREST_TOPICS = 3


def clause_hits(readings: Sequence[Reading], products: tuple[str, ...]) -> list[Hit]:
    if question := _question(readings):
        return find_clauses(question.units, products, said=_stresses(question))
    return find_clauses(readings[-1].units, products, by_name=True) if len(products) > 1 else []


def _question(readings: Sequence[Reading]) -> Reading | None:
    """The last message that says more than a product's name."""
    return next((reading for reading in reversed(readings) if content(reading)), None)


def fits(hits: Sequence[Hit], readings: Sequence[Reading]) -> bool:
    least, question = least_coverage(readings), _question(readings)
    if not hits or least == math.inf or (hits[0].coverage < least and not repeats_the_title(readings[-1], hits[0])):
        return False
    return not question or clause_is_relevant(hits, question, readings)


def _stresses(reading: Reading) -> dict[str, float]:
    """How much each concept of the message bears on what is asked."""
    heard = {name: max(word.stress for word in words) for name, words in reading.by_concept.items()}
    return {name: max(min(map(heard.__getitem__, cue.atoms)) for cue in cues) for name, cues in reading.cues.items()}


def quote_clauses(hits: Sequence[Hit], readings: Sequence[Reading]) -> Outcome:
    """The best clause, and a second where it is nearly as good; or the nearest topics, where none fits."""
    reading = readings[-1]
    if not fits(hits, readings):
        least = 0 if reading.names_a_product else least_coverage(readings) - LEAST_COVERAGE / 2
        related = tuple(hit.id for hit in hits[:_NEAREST_TOPICS] if hit.coverage >= least)
        return Outcome("declined", Note(key="no_clause" if related else "off_topic"), related=related)
    if not named_products(readings) and (question := whose_clause(hits)):
        return question
    return quoting([hit.id for hit in hits[:2] if hit.relevance >= _RUNNER_UP * hits[0].relevance], reading.text)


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
