"""Questions that a clause answers better than a calculator."""

import math
from collections.abc import Sequence

from assistant.planning.outcome import Outcome
from assistant.planning.rules.binding import Binding
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.rules.products import whose_clause
from assistant.planning.rules.subjects import is_maker, named_products
from assistant.reading.reading import Reading
from knowledge.languages import in_language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.search.analysis import Unit, analyse
from knowledge.search.index import Hit, coverage, pack_index
from tools.clause_search import LEAST_COVERAGE, NAME, ClauseSearch, find_clauses, write_clauses
from tools.core.calculation import Note
from tools.core.fields import slots_of
from tools.core.sheet import Sheet

# How much more of the message a clause must cover than the tool, for each thing in the tool's favour or against it.
_PER_MEASURE, _PER_DESIGNATION, _ANSWERS, _EXPLAIN = 0.3, 0.12, 0.1, 0.25
_ONE_QUESTION_AWAY = 0.25
_WORDED, _PLAINLY_ASKED, _BY_NAME = 3.0, 2.7, 4.0
_BY_CHANCE = 0.27
_RUNNER_UP = 0.93
_A_GOOD_FIT, _WITH_NO_SUBJECT = 0.5, 0.42
_MOST_OF_A_TITLE = 0.74
_NEAREST_TOPICS = 3


def clause_hits(readings: Sequence[Reading], products: tuple[str, ...]) -> list[Hit]:
    """For the last message that says more than a product's name."""
    for reading in reversed(readings):
        if _content(reading):
            return find_clauses(reading.units, products, said=_stresses(reading))
    return find_clauses(readings[-1].units, products, by_name=True) if len(products) > 1 else []


def _stresses(reading: Reading) -> dict[str, float]:
    """How much each concept of the message bears on what is asked."""
    heard = {name: max(word.stress for word in words) for name, words in reading.by_concept.items()}
    return {name: max(min(map(heard.__getitem__, cue.atoms)) for cue in cues) for name, cues in reading.cues.items()}


def better_clauses(readings: Sequence[Reading], meant: Interpretation, outcome: Outcome) -> list[Hit]:
    """The clauses, if the best of them speaks of more of the message than the best tool does."""
    binding = meant.latest
    explain = any(word.stress == 1 for word in binding.reading.by_concept.get("explain", ()))
    if _works_on_a_measure(binding, outcome) or (not explain and _wants_a_figure(meant, outcome)):
        return []
    measured = sum(not claim.figure.role and claim.score > _WORDED for claim in binding.claims.values())
    lead = _PER_MEASURE * measured + _PER_DESIGNATION * (len(binding.claims) - measured) - _EXPLAIN * explain
    plainly_asked = binding.ask_score >= _PLAINLY_ASKED or (binding.asks and binding.reading.bare_units)
    if outcome.status == "needs_input" and plainly_asked and not explain:
        lead += _ONE_QUESTION_AWAY
    else:
        lead += _ANSWERS if outcome.status == "answered" or binding.ask_score >= _PLAINLY_ASKED else -_ANSWERS / 2
    to_beat = max(_coverage(meant) + lead, _least_coverage(readings))
    if explain and outcome.status == "needs_input" and all(c.figure.role for _, c in meant.claims.values()):
        to_beat = min(to_beat, _A_GOOD_FIT)  # A definition needs no product and no size.
    hits = clause_hits(readings, meant.products) if to_beat < 1 else []
    if not hits or hits[0].coverage <= to_beat:
        return []
    asks_how_much = binding.reading.asks_how_much and plainly_asked
    is_excluded = outcome.status == "declined" and bool(meant.standing(frozenset(meant.form.declines)))
    if is_excluded and binding.reading.asks_how_much and meant.claims and not explain:
        return []
    wants_a_figure = not explain and outcome.status != "answered" and (asks_how_much or is_excluded)
    return [] if wants_a_figure and not getattr(library().entries[hits[0].id], "values", ()) else hits


def is_a_chance_match(meant: Interpretation, outcome: Outcome) -> bool:
    """Whether a stray word, in a message about something else, is all that calls for the tool."""
    if outcome.subjects_assumed and any(outcome.subjects) and meant.latest.measures_left > len(meant.claims):
        return True
    nothing_to_go_on = outcome.status != "answered" and not meant.claims and all(map(is_maker, meant.products))
    return nothing_to_go_on and len(meant.bindings) == 1 and _coverage(meant) < _BY_CHANCE


def _works_on_a_measure(binding: Binding, outcome: Outcome) -> bool:
    """No rule in words serves as well as a result that was asked for and worked from the person's own figure."""
    measured = any(claim.figure.units and not claim.figure.role for claim in binding.claims.values())
    asked = binding.ask_score >= _PLAINLY_ASKED or (binding.on_topic and binding.form.only_on_topic)
    return outcome.status == "answered" and measured and asked


def _wants_a_figure(meant: Interpretation, outcome: Outcome) -> bool:
    binding = meant.latest
    if len(meant.bindings) > 1 and binding.values:
        return True
    if outcome.status == "declined":
        # A clause in place of a refusal would read as permission.
        measured = any(claim.figure.units and not claim.figure.role for claim in binding.claims.values())
        if meant.form.capacity:
            return any(
                claim.figure.units and claim.slot.unit != "pcs" for _, claim in meant.claims.values() if claim.slot
            )
        return measured and binding.ask_score >= _PLAINLY_ASKED
    is_specific = bool(binding.claims) or (
        bool(meant.products) and (binding.reading.asks_how_much or binding.ask_score >= _BY_NAME)
    )
    return outcome.status == "answered" and is_specific and binding.ask_score >= _PLAINLY_ASKED


def quote_clauses(hits: Sequence[Hit], readings: Sequence[Reading]) -> Outcome:
    """The best clause, and a second where it is nearly as good; or the nearest topics, where none fits."""
    reading = readings[-1]
    least = _least_coverage(readings)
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


def _least_coverage(readings: Sequence[Reading]) -> float:
    """A rule in words is a poor answer to "how much for M16?", unless it fits well."""
    latest = readings[-1]
    if not any(concepts().kind(name) in ("subject", "product") for reading in readings for name in reading.by_concept):
        return _WITH_NO_SUBJECT if any(map(_is_a_trade_term, latest.units)) else _A_GOOD_FIT
    if latest.says("explain"):
        return LEAST_COVERAGE if any(map(_is_a_trade_term, latest.units)) else _A_GOOD_FIT
    if len(readings) > 1 and len(_content(latest)) == 1 and latest.says("minimum", "maximum"):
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


def _content(reading: Reading) -> list[Unit]:
    return [unit for unit in reading.units if not any(concepts().kind(term[1:]) == "product" for term in unit.concepts)]


def _coverage(meant: Interpretation) -> float:
    binding = meant.latest
    explained = {mention.start for mention in binding.used}
    explained |= {mention.start for _, mention in meant.hazards()} if meant.form.capacity and meant.asks else set()
    units = _content(binding.reading)
    return coverage(units, list(map(pack_index().weight, units)), [unit.start in explained for unit in units])
