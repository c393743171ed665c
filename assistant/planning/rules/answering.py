"""From one interpretation to its outcome."""

from dataclasses import replace

from assistant.planning.outcome import Outcome
from assistant.planning.rules.doubts import unclear, uncovered, unplaced
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.running import ask_for, run

MOST_CALLS = 3


def answer(meant: Interpretation) -> Outcome:
    if refusal := uncovered(meant):
        return refusal
    question = unclear(meant)
    outcome = run(meant.form, meant.arguments)
    # A refusal that stands however the doubt is settled spares the person a question.
    if question and (outcome.status != "declined" or meant.latest.rivals):
        return question
    return unplaced(meant, outcome) or (_for_each_value(meant, outcome) if meant.also else outcome)


def _for_each_value(meant: Interpretation, first: Outcome) -> Outcome:
    """ "M12 or M16?" gets both, but two values for one input of a check need settling."""
    (name, others), *further = meant.also.items()
    which = ask_for(meant.form.slots[name], [meant.values[name], *others])
    if further or len(others) >= MOST_CALLS or first.verdict_given:
        return which
    if first.status != "answered":
        return first
    more = [run(meant.form, {**meant.arguments, name: value}) for value in others]
    if any(outcome.status != "answered" for outcome in more):
        return which
    return replace(first, calculations=tuple(c for outcome in (first, *more) for c in outcome.calculations))
