"""When a passage answers. It comes after planning, so its text reaches no calculator and no model."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto

from assistant.documents.excerpts import Excerpt, excerpt
from assistant.documents.originals import errata_in, with_originals
from assistant.planning.outcome import Outcome
from assistant.planning.rules.interpretation import Interpretation, interpretations
from assistant.planning.rules.subjects import is_foreign, is_product
from assistant.reading.reader import read
from assistant.reading.reading import Reading
from assistant.topic import Turn
from knowledge.library import library
from knowledge.search.analysis import Unit
from knowledge.search.index import pack_index
from knowledge.search.matching import share, weighted_share
from knowledge.search.passages import PassageIndex
from tools import clause_search

_NOTHING_FITS = frozenset({"no_clause", "off_topic", "foreign_product", "what_about"})
_CONSIDERED = 5
# Shares of the question that a passage, a clause or a tool speaks of.
_ENOUGH, _ENOUGH_WHEN_ASKED_FOR = 0.5, 0.4
_CLEAR_LEAD = 0.25
_TOOL_UNDERSTOOD = 0.6
_RANK_MATTERS = 0.3
_SAME_MEANING = 0.6
"""A cosine, which stands in for coverage where the words differ."""


class _Use(Enum):
    NONE = auto()
    BESIDE = auto()
    INSTEAD = auto()


def with_documents(index: PassageIndex, turns: Sequence[Turn], outcome: Outcome) -> Outcome:
    reading = read(turns[-1].message)
    found = None if turns[-1].pin else _best_excerpt(index, reading, nothing_fits=_nothing_fits(outcome))
    use = _use_of(found, reading, turns, outcome) if found else _Use.NONE
    if found and use is _Use.INSTEAD:
        outcome = Outcome("answered", planner=outcome.planner, usage=outcome.usage)
    if found and use is not _Use.NONE:
        outcome = replace(outcome, quotations=(found.quotation,), cites=(*outcome.cites, *errata_in(found)))
    return with_originals(index, outcome)


def _nothing_fits(outcome: Outcome) -> bool:
    return outcome.note is not None and outcome.note.key in _NOTHING_FITS


def _best_excerpt(index: PassageIndex, reading: Reading, *, nothing_fits: bool) -> Excerpt | None:
    if not (units := reading.units):
        return None
    least = _ENOUGH_WHEN_ASKED_FOR if reading.says("own_document") else _ENOUGH
    hits = index.search(reading.text, _CONSIDERED)
    excerpts = [found for hit in hits if _is_of_the_product(found := excerpt(hit, units), reading)]
    if fitting := [found for found in excerpts if found.coverage(units) >= least and _shares_enough(found, units)]:
        return max(fitting, key=lambda found: found.coverage(units) + _RANK_MATTERS * found.hit.score / hits[0].score)
    return next((found for found in excerpts[:1] if nothing_fits and found.hit.similarity >= _SAME_MEANING), None)


def _is_of_the_product(found: Excerpt, reading: Reading) -> bool:
    """A passage about one anchor must not answer for another. Other makers share a concept, so the name must match."""
    terms = found.hit.context.union(found.hit.terms)
    named = {m.start: all(map(is_foreign, m.named)) for m in reading.mentions if is_product(m) and not m.denied}
    return all(
        not terms.isdisjoint(unit.words if named[unit.start] else unit.concepts)
        for unit in reading.units
        if unit.start in named
    )


def _shares_enough(found: Excerpt, units: Sequence[Unit]) -> bool:
    """One word in common is chance, unless it is the whole question. The text itself must have one, or its heading."""
    terms = found.terms | found.hit.context
    shared = [unit for unit in units if share(unit, terms)]
    return len(shared) == len(units) or sum(0.5 if unit.end - unit.start == 1 else 1 for unit in shared) >= 2


def _use_of(found: Excerpt, reading: Reading, turns: Sequence[Turn], outcome: Outcome) -> _Use:
    if _nothing_fits(outcome):
        return _Use.INSTEAD
    if outcome.calculations and all(call.tool == clause_search.NAME for call in outcome.calculations):
        return _against_clauses(found, reading, outcome)
    candidates = interpretations(turns, outcome.form)
    meant = next((meant for meant in candidates if meant.form.name == outcome.form), None)
    return _against_tool(found, reading, meant, outcome) if meant else _Use.NONE


def _against_clauses(found: Excerpt, reading: Reading, outcome: Outcome) -> _Use:
    cited = {citation.id for call in outcome.calculations for citation in call.citations}
    products = {mention.start for mention in reading.mentions if is_product(mention)}
    units = [unit for unit in reading.units if unit.start not in products] or reading.units
    hits = pack_index().search(units, accept=cited.__contains__)
    lead = found.coverage(units) - max((hit.coverage for hit in hits), default=0)
    # What we have checked of a product or a source is never put aside for its raw text.
    checked = products or found.hit.passage.source in library().sources
    if not checked and (lead >= _CLEAR_LEAD or reading.says("own_document")):
        return _Use.INSTEAD
    return _Use.BESIDE if lead >= 0 or reading.says("own_document") else _Use.NONE


def _against_tool(found: Excerpt, reading: Reading, meant: Interpretation, outcome: Outcome) -> _Use:
    """A tool gives way only where it took up a word or two, and the passage speaks of the rest as well."""
    binding, asked_for = meant.latest, reading.says("own_document")
    used = {mention.start for mention in binding.used}
    left = [unit for unit in reading.units if unit.start not in used]
    understood = weighted_share(reading.units, lambda unit: unit.start in used)
    says_more = asked_for or (understood < 1 - _CLEAR_LEAD and found.coverage(left) >= _ENOUGH)
    if not says_more:
        return _Use.NONE
    engaged = (
        any(map(is_product, reading.mentions))
        or any(claim.figure.units or claim.figure.role for claim in binding.claims.values())
        or (len(meant.bindings) > 1 and bool(binding.values) and understood >= _CLEAR_LEAD)
        or found.hit.passage.source in library().sources
    )
    merely_shares_a_word = understood < _TOOL_UNDERSTOOD and found.coverage(reading.units) >= understood + _CLEAR_LEAD
    if not engaged and (merely_shares_a_word or (asked_for and outcome.status == "needs_input")):
        return _Use.INSTEAD
    # Beside a refusal, a passage would read as permission.
    return _Use.NONE if outcome.status == "declined" else _Use.BESIDE
