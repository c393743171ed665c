"""When a passage is quoted. That comes after planning, so its text reaches no calculator and no model."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import Enum, auto
from functools import cache

from assistant.documents.choosing import Choice, choose
from assistant.documents.excerpts import Excerpt
from assistant.documents.originals import errata_in, with_originals
from assistant.planning.outcome import Outcome
from assistant.planning.rules.interpretation import Interpretation, interpretations
from assistant.planning.rules.subjects import is_product
from assistant.reading.reader import read
from assistant.reading.reading import Reading
from assistant.topic import Turn
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.records import Clause
from knowledge.search.analysis import analyse
from knowledge.search.matching import coverage, share, terms_of, weighted_share
from knowledge.search.passages import PassageIndex
from tools import clause_search

_NOTHING_FITS = frozenset({"no_clause", "off_topic", "foreign_product", "what_about"})
# Shares of the question that a passage, a clause or a tool speaks of.
_NEARLY_AS_MUCH, _CLEARLY_MORE = 0.2, 0.2
_MOST, _WELL, _ALL = 0.6, 0.65, 0.85
_SAME_TOPIC = 0.3
"""The share of a clause that a passage on the same topic speaks of."""


class _Use(Enum):
    NONE = auto()
    BESIDE = auto()
    INSTEAD = auto()


def with_documents(index: PassageIndex, turns: Sequence[Turn], outcome: Outcome) -> Outcome:
    reading = read(turns[-1].message)
    carries_on = len(turns) > 1 and outcome.form and (reading.figures or reading.says("follow_up", "correction"))
    chosen = None if turns[-1].pin or carries_on else choose(index, reading)
    if chosen and (use := _use_of(chosen, reading, turns, outcome)) is not _Use.NONE:
        if use is _Use.INSTEAD:
            unmet = tuple(_hazards_unmet(chosen.excerpt, reading))
            outcome = Outcome("answered", left_out=unmet, planner=outcome.planner, usage=outcome.usage)
        cites = (*outcome.cites, *errata_in(chosen.excerpt))
        outcome = replace(outcome, quotations=(chosen.excerpt.quotation,), cites=cites)
    return with_originals(index, outcome)


def _use_of(chosen: Choice, reading: Reading, turns: Sequence[Turn], outcome: Outcome) -> _Use:
    if outcome.note and outcome.note.key in _NOTHING_FITS:
        # Where several passages match alike, and none well, they only share some common words with the question.
        by_chance = 0 < chosen.coverage < _WELL and not (chosen.stands_out or reading.says("own_document"))
        return _Use.NONE if by_chance else _Use.INSTEAD
    if not chosen.coverage:
        return _Use.NONE
    if outcome.calculations and all(call.tool == clause_search.NAME for call in outcome.calculations):
        use = _against_clauses(chosen, reading, outcome)
    else:
        candidates = interpretations(turns, outcome.form)
        meant = next((meant for meant in candidates if meant.form.name == outcome.form), None)
        use = _against_tool(chosen, reading, meant, outcome)
    # What we have checked of a product or a source is never put aside for its raw text.
    checked = any(map(is_product, reading.mentions)) or chosen.excerpt.hit.passage.source in library().sources
    return _Use.BESIDE if use is _Use.INSTEAD and checked else use


def _against_clauses(chosen: Choice, reading: Reading, outcome: Outcome) -> _Use:
    """A clause on the passage's topic stays, since it is checked. One that only shares the question's words goes."""
    clauses = [library().clauses[clause] for call in outcome.calculations for clause in call.clauses]
    lead = chosen.coverage - max((coverage(chosen.units, _terms(clause.id)) for clause in clauses), default=1)
    asked_for = reading.says("own_document")
    if (asked_for or lead > 0) and not any(_is_on_its_topic(chosen.excerpt, c) for c in clauses):
        return _Use.INSTEAD
    return _Use.BESIDE if asked_for or lead >= -_NEARLY_AS_MUCH else _Use.NONE


def _against_tool(chosen: Choice, reading: Reading, meant: Interpretation | None, outcome: Outcome) -> _Use:
    """A tool gives way only where it took up a word or two, and the passage speaks of the rest as well."""
    asked_for, found = reading.says("own_document"), chosen.excerpt
    used = {mention.start for mention in meant.latest.used} if meant else set()
    understood = weighted_share(chosen.units, lambda unit: unit.start in used)
    engaged = not meant or _is_engaged(meant, understood)
    only_shares_a_word = understood < _MOST and chosen.coverage >= understood + _CLEARLY_MORE
    if not engaged and (only_shares_a_word or (asked_for and outcome.status == "needs_input")):
        return _Use.INSTEAD
    if outcome.status == "declined" and any(_hazards_unmet(found, reading)):
        return _Use.NONE  # It would read as permission.
    if engaged:
        # Beside a worked figure, only a rule on that very case: the site may have set one of its own.
        fits = len(meant.bindings if meant else ()) <= 1 and chosen.coverage >= _ALL and not found.hit.passage.tabular
    else:
        fits = chosen.coverage >= (_ALL if outcome.status == "answered" or (meant and meant.products) else _MOST)
    return _Use.BESIDE if asked_for or (fits and chosen.stands_out) else _Use.NONE


def _is_engaged(meant: Interpretation, understood: float) -> bool:
    """It has a figure to work on, or the message answers its question."""
    binding = meant.latest
    return bool(binding.claims) or (len(meant.bindings) > 1 and bool(binding.values) and understood >= _CLEARLY_MORE)


def _hazards_unmet(found: Excerpt, reading: Reading) -> Iterator[str]:
    """The person's words for conditions that lower capacity, where the passage is silent on them."""
    hazards = {
        mention.start: reading.quote(mention)
        for mention in reading.mentions
        if not mention.denied and all(concepts().kind(name) == "hazard" for name in mention.named)
    }
    terms = found.terms | found.hit.context
    return (hazards[unit.start] for unit in reading.units if unit.start in hazards and not share(unit, terms))


def _is_on_its_topic(found: Excerpt, clause: Clause) -> bool:
    hit, texts = found.hit, clause.text.items()
    return any(coverage(analyse(text, language), hit.terms, hit.context) >= _SAME_TOPIC for language, text in texts)


@cache
def _terms(clause_id: str) -> frozenset[str]:
    clause = library().clauses[clause_id]
    return frozenset(terms_of("\n".join([*clause.title.values(), *clause.keywords.values(), *clause.text.values()])))
