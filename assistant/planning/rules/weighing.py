"""Whether a clause answers a question better than the best calculator does."""

from collections.abc import Sequence

from assistant.planning.outcome import Outcome
from assistant.planning.rules.binding.bound import Binding
from assistant.planning.rules.clauses import clause_hits, fits, least_coverage
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.rules.relevance import lead_of, tool_coverage
from assistant.reading.reading import Reading
from knowledge.library import library
from knowledge.search.index import Hit
from knowledge.units import dimension

# How much more of the message a clause must cover than the tool, for each thing in the tool's favour or against it.
_PER_MEASURE, _PER_DESIGNATION, _ANSWERS, _EXPLAIN = 0.3, 0.12, 0.1, 0.25
_WORDED, _PLAINLY_ASKED, _BY_NAME = 3.0, 2.7, 4.0
_NEARLY_ALL = 0.7


def better_clauses(readings: Sequence[Reading], meant: Interpretation, outcome: Outcome) -> list[Hit]:
    """The clauses, if the best of them speaks of more of the message than the best tool does."""
    binding = meant.latest
    explain = any(word.stress == 1 for word in binding.reading.by_concept.get("explain", ()))
    if _works_on_a_measure(binding, outcome) or (not explain and _wants_a_figure(meant, outcome)):
        return []
    if outcome.status == "needs_input":
        hits = clause_hits(readings, meant.products)
        return hits if fits(hits, readings) and _beats_asking_back(hits, meant, explain) else []
    measured = sum(not claim.figure.role and claim.score > _WORDED for claim in binding.claims.values())
    lead = _PER_MEASURE * measured + _PER_DESIGNATION * (len(binding.claims) - measured) - _EXPLAIN * explain
    lead += _ANSWERS if outcome.status == "answered" or binding.ask_score >= _PLAINLY_ASKED else -_ANSWERS / 2
    to_beat = max(tool_coverage(meant) + lead, least_coverage(readings))
    hits = clause_hits(readings, meant.products) if to_beat < 1 else []
    if not fits(hits, readings) or hits[0].coverage <= to_beat:
        return []
    if outcome.status == "declined" and not explain:
        is_excluded = bool(meant.standing(frozenset(meant.form.declines)))
        if binding.claims and (_is_a_case(binding) or (binding.reading.asks_how_much and is_excluded)):
            return []
        asks_how_much = binding.reading.asks_how_much and binding.ask_score >= _PLAINLY_ASKED
        return [] if (asks_how_much or is_excluded) and not _gives_figures(hits[0]) else hits
    return hits


def _beats_asking_back(hits: Sequence[Hit], meant: Interpretation, explain: bool) -> bool:
    binding = meant.latest
    wants_a_figure = binding.reading.asks_how_much and binding.ask_score >= _BY_NAME and meant.products and not explain
    names_a_strength = meant.form.capacity and bool(meant.products) and tool_coverage(meant) == 1
    if not explain and (names_a_strength or _is_a_case(binding)):
        return False
    if wants_a_figure and not (_gives_figures(hits[0]) and hits[0].coverage > _NEARLY_ALL):
        return False
    return _odds_against_asking_back(hits, meant, explain) > 0


def _odds_against_asking_back(hits: Sequence[Hit], meant: Interpretation, explain: bool) -> float:
    """Log odds. The weights are a logistic regression's, over the shipped questions that only one way gets right."""
    best, reading = hits[0], meant.latest.reading
    return (
        -2.4
        + 8.3 * (best.coverage - tool_coverage(meant))
        + 2.8 * lead_of(hits)
        + 3.9 * explain
        + 2.0 * _gives_figures(best)
        + 1.8 * meant.form.capacity
        - 1.2 * reading.says("capacity")
        - 1.2 * len(meant.latest.claims)
        - 2.8 * reading.asks_how_much
    )


def _is_a_case(binding: Binding) -> bool:
    """A measurement to be judged, or a size to be rated: the rule alone would leave the person's question open."""
    figures = [claim.figure for claim in binding.claims.values()]
    if binding.on_topic and any("length" in map(dimension, figure.units) and not figure.role for figure in figures):
        return binding.form.only_on_topic
    wants_a_strength = binding.form.capacity and (binding.reading.asks_how_much or binding.ask_score >= _PLAINLY_ASKED)
    return wants_a_strength and "size" in binding.claims


def _gives_figures(hit: Hit) -> bool:
    return bool(getattr(library().entries[hit.id], "values", ()))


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
