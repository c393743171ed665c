"""Whether the best clause or calculator is about the question at all, and not merely the least bad match.

Each sum is log odds, weighted by a logistic regression over the shipped questions, inside the sources and outside.
"""

from collections.abc import Sequence
from functools import cache

from assistant.planning.outcome import Outcome
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.rules.subjects import is_about, trades_among
from assistant.reading.reading import Reading
from knowledge.languages import Language, in_language
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from knowledge.search.analysis import Unit, analyse
from knowledge.search.index import Hit, coverage, pack_index

_LEAST_ODDS = -1
"""Below even, since the rules were tuned on the questions inside, and a new one shows less evidence."""
_MOST_OF_A_TITLE = 0.74


def clause_is_relevant(hits: Sequence[Hit], question: Reading, readings: Sequence[Reading]) -> bool:
    best = hits[0]
    trades = trades_among(library().entries[best.id].about)
    odds = (
        -9.2
        + 4.7 * best.coverage
        + 1.7 * lead_of(hits)
        + 2.5 * any(reading.names_a_product for reading in readings)
        + 2.5 * any(reading.says(*trades) for reading in readings)
        + 2.9 * repeats_the_title(question, best)
        + 0.42 * pack_index().weight_in_title(best.id, content(question))
        + 1.3 * question.says("explain")
        - 0.76 * _foreign_words(question)
    )
    return odds > _LEAST_ODDS


def tool_is_relevant(meant: Interpretation, outcome: Outcome) -> bool:
    if outcome.status == "declined":
        return True
    if outcome.subjects_assumed and any(outcome.subjects) and meant.latest.measures_left > len(meant.claims):
        return False
    odds = _odds_for_answering(meant, outcome) if outcome.status == "answered" else _odds_for_asking(meant)
    return odds > _LEAST_ODDS or tool_coverage(meant) == 1


def _odds_for_answering(meant: Interpretation, outcome: Outcome) -> float:
    binding = meant.latest
    return (
        -5.5
        + 0.39 * meant.score
        + 0.54 * sum(map(pack_index().weight, _explained(meant)))
        + 0.69 * min(binding.ask_score, 6)
        + 0.7 * binding.on_topic
        + 1.85 * bool(meant.products)
        + 3.7 * outcome.verdict_given
        # A size adds to the score, but says nothing of what is asked.
        - 2.5 * sum(bool(claim.figure.role) for claim in binding.claims.values())
        - 1.1 * _foreign_words(binding.reading)
    )


def _odds_for_asking(meant: Interpretation) -> float:
    binding = meant.latest
    named = (name for mention in binding.reading.mentions for name in mention.named)
    subjects = (name for name in named if concepts().kind(name) in ("subject", "product"))
    return (
        -12.6
        + 0.73 * meant.score
        + 6.1 * tool_coverage(meant)
        + 2.5 * (bool(binding.claims) and (binding.on_topic or binding.reading.says(*meant.form.about)))
        + 3.4 * bool(meant.products)
        + 3.6 * any(is_about(meant.form, name) for name in subjects)
        - 1.4 * (binding.is_vague and not binding.on_topic)
    )


def lead_of(hits: Sequence[Hit]) -> float:
    """How far the best is ahead of the next."""
    return hits[0].relevance - (hits[1].relevance if len(hits) > 1 else 0)


def repeats_the_title(reading: Reading, hit: Hit) -> bool:
    said = frozenset().union(*(unit.terms for unit in reading.units))
    for language in reading.languages:
        title = _title(hit.id, language)
        if sum(not said.isdisjoint(unit.terms) for unit in title) >= max(2, _MOST_OF_A_TITLE * len(title)):
            return True
    return False


@cache
def _title(entry_id: str, language: Language) -> list[Unit]:
    return analyse(in_language(library().entries[entry_id].title, language), language)


def tool_coverage(meant: Interpretation) -> float:
    """On the same scale as a clause's."""
    units, explained = content(meant.latest.reading), _explained(meant)
    return coverage(units, list(map(pack_index().weight, units)), [unit in explained for unit in units])


def content(reading: Reading) -> list[Unit]:
    """What a message says besides the names of products."""
    return [unit for unit in reading.units if not any(concepts().kind(term[1:]) == "product" for term in unit.concepts)]


def _explained(meant: Interpretation) -> list[Unit]:
    starts = {mention.start for mention in meant.latest.used}
    if meant.form.capacity and meant.asks:
        starts |= {mention.start for _, mention in meant.hazards()}
    return [unit for unit in content(meant.latest.reading) if unit.start in starts]


def _foreign_words(reading: Reading) -> float:
    """Those of the question itself that no source uses. A Chinese character is about half a word."""
    units = [unit for unit in content(reading) if unit.stress == 1] or content(reading)
    foreign = [unit for unit in units if not unit.concepts and not pack_index().has(unit)]
    return sum(0.5 if unit.end - unit.start == 1 else 1 for unit in foreign)
