"""When a word of the question itself was not understood: give more where that is harmless, and otherwise nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assistant.planning.outcome import Outcome
from assistant.planning.rules.answering import answer
from assistant.planning.rules.binding.bound import Binding
from assistant.planning.rules.interpretation import Interpretation
from assistant.reading.reading import Span
from knowledge.lexicon.concepts import concepts
from tools.core.calculation import Calculation
from tools.core.fields import ASK

_BESIDE, _NEAR = 0.7, 1.5
_RIVAL = 3.0
"""How far behind the best another reading of the question may be, and still be given."""
_MOST_RIVALS = 2
_MOST_RESULTS = 12


def besides(meant: Interpretation, outcome: Outcome, others: Sequence[Interpretation]) -> list[Calculation]:
    """What else may have been meant: rival readings of the question, then the rest of the row."""
    if outcome.verdict_given or not _may_ask_for_more(meant):
        return []
    rivals = [
        other
        for other in others
        if other.asks and not other.form.capacity and other.form.about == meant.form.about
        if meant.score - other.score < _RIVAL and not other.wanted <= meant.wanted
    ]
    whole_row = [replace(meant, asks=[])] if meant.form.fixed or ASK not in meant.form.required else []
    found = (
        calculation for other in (*rivals[:_MOST_RIVALS], *whole_row) for calculation in answer(other).calculations
    )
    return list(_only_what_is_new(found, outcome))


def misses_the_question(meant: Interpretation, outcome: Outcome) -> bool:
    """Whether the tool gave what it gives unasked, while the person asked for something else."""
    reading = meant.latest.reading
    if outcome.unasked and not any(c.results or c.findings for c in outcome.calculations if c not in outcome.unasked):
        return True
    asked_for = meant.asks or any(binding.on_topic for binding in meant.bindings)
    is_a_check = outcome.verdict_given and (reading.says("verdict_wanted", "capacity") or not reading.asks_how_much)
    if outcome.status != "answered" or asked_for or is_a_check or ASK not in meant.form.slots:
        return False
    questions = _questions(meant.latest)
    only_a_size = all(claim.figure.role for _, claim in meant.claims.values()) and not reading.says("capacity", "load")
    if meant.form.capacity and only_a_size and reading.asks_how_much:
        return any(unit.stress == 1 and not unit.concepts for unit in reading.units)  # "How many M12 come in a box?"
    return _is_unheeded_beside(meant.latest, questions, _BESIDE)


def _may_ask_for_more(meant: Interpretation) -> bool:
    binding, reading = meant.latest, meant.latest.reading
    if not binding.asks or meant.also:
        return False
    questions, asked = _questions(binding), [word for _, words in binding.asked_by.values() for word in words]
    if len(questions) > len(binding.asks) or _is_unheeded_beside(binding, questions, _BESIDE):
        return True
    if any(reading.joins(span, word) for span in _unheeded(binding) for word in asked):
        return True
    is_vague = binding.is_vague or _is_unheeded_beside(binding, asked, _NEAR)
    return is_vague and not meant.form.capacity


def _only_what_is_new(calculations: Iterator[Calculation], outcome: Outcome) -> Iterator[Calculation]:
    given = [result for calculation in outcome.calculations for result in calculation.results]
    for calculation in calculations:
        names = {result.name for result in given}
        new = [result for result in calculation.results if result.name not in names][: _MOST_RESULTS - len(given)]
        if new and len(given) < _MOST_RESULTS and not calculation.verdict:
            given += new
            yield calculation.model_copy(update={"results": tuple(new), "findings": (), "clauses": ()})


def _questions(binding: Binding) -> list[Span]:
    return [mention for mention in binding.reading.mentions if mention.asks and mention.stress == 1]


def _is_unheeded_beside(binding: Binding, words: Sequence[Span], reach: float) -> bool:
    return any(span.gap(word) < reach for span in _unheeded(binding) for word in words)


def _unheeded(binding: Binding) -> list[Span]:
    """The words of the question that played no part."""
    idle = [m for m in binding.reading.mentions if m not in binding.used and all(map(_is_a_term, m.named))]
    return [span for span in (*binding.reading.unknown, *idle) if span.stress == 1]


def _is_a_term(name: str) -> bool:
    return concepts().kind(name) == "term"
