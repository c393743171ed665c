"""From the turns of a topic to an outcome."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.planning.outcome import Outcome, Pick, declined
from assistant.planning.rules.clauses import better_clauses, clause_hits, quote_clauses
from assistant.planning.rules.doubts import unclear, uncovered, with_leftovers
from assistant.planning.rules.interpretation import Interpretation, interpretations
from assistant.planning.rules.subjects import is_about, is_foreign, is_maker, is_product, most_specific, named_products
from assistant.planning.running import ask_for, run
from assistant.reading.reader import read_together
from assistant.reading.reading import Reading
from assistant.topic import Pin, Turn
from knowledge.lexicon.concepts import concepts
from tools.core.calculation import Note, Setting, Term
from tools.core.fields import ASK

_ALSO_FITS = 3.0
"""How far behind the best another product's form may be, and still be offered."""
_WORTH_A_SECOND_CALL = 2.7
_MOST_CALLS = 3


def plan(turns: Sequence[Turn], last_form: str | None = None) -> Outcome:
    readings = read_together([turn.message for turn in turns])
    latest = readings[-1]
    if refusal := out_of_scope(latest):
        return refusal
    products = named_products(readings)
    candidates = [c for c in interpretations(turns, last_form) if len(turns) == 1 or _takes_up_latest(c, turns[-1])]
    if not candidates:
        return _without_a_tool(readings, products)
    best = candidates[0]
    outcome = _which_product(candidates) or _calculate(best, candidates)
    if not turns[-1].pin and (hits := better_clauses(readings, best, outcome)):
        return quote_clauses(hits, latest.text)
    spoken = {unit for reading in readings for figure in reading.figures for unit in figure.units}
    return replace(outcome, form=best.form.name, spoken_units=frozenset({*spoken, *latest.bare_units}))


def out_of_scope(reading: Reading) -> Outcome | None:
    for mention in reading.mentions:
        if all(concepts().kind(name) == "offtopic" for name in mention.named) and not mention.denied:
            return declined("off_topic")
        if is_product(mention) and not mention.denied and all(map(is_foreign, mention.named)):
            return declined("foreign_product", said=reading.quote(mention))
    return None


def _takes_up_latest(meant: Interpretation, turn: Turn) -> bool:
    """A follow-up must add something, or it would only repeat the last answer."""
    binding = meant.latest
    hazard = any(reading is binding.reading for reading, _ in meant.hazards())
    placed = any(
        is_product(m) or any(concepts().kind(c.removeprefix("not_")) == "hazard" for c in m.concepts)
        for m in binding.reading.mentions
    )
    return bool(turn.pin or binding.values or binding.asks or binding.cleared or binding.on_topic or hazard or placed)


def _without_a_tool(readings: Sequence[Reading], products: tuple[str, ...]) -> Outcome:
    latest = readings[-1]
    if not latest.units and not latest.figures and latest.says("thanks"):
        return Outcome("answered", Note(key="welcome"))
    if not latest.units and not latest.figures:
        return Outcome(
            "needs_input", Note(key="help" if latest.says("greeting") else "not_understood"), missing=("question",)
        )
    hits = clause_hits(readings, products)
    if not hits and products:
        note = Note(key="what_about", details={"what": tuple(Term(concept=name) for name in products)})
        return Outcome("needs_input", note, missing=("question",))
    return quote_clauses(hits, latest.text)


def products_of(meant: Interpretation) -> list[str]:
    """The form's products that the person may mean."""
    own = [name for name in meant.form.about if concepts().kind(name) == "product"]
    if len(own) < len(meant.form.about):
        return []
    said = {name for binding in meant.bindings for mention in binding.reading.mentions for name in mention.named}
    families = [name for name in said if concepts().kind(name) == "subject" and is_about(meant.form, name)]
    kin = [n for n in own if all(n in concepts().lineage(p) or p in concepts().lineage(n) for p in meant.products[-1:])]
    return [name for name in kin if concepts().lineage(name).issuperset(families)] or kin


def _which_product(candidates: Sequence[Interpretation]) -> Outcome | None:
    best = candidates[0]
    if not all(map(is_maker, best.products)) or all(map(is_maker, products_of(best))):
        return None
    close = [meant for meant in candidates if best.score - meant.score < _ALSO_FITS]
    said = {name for binding in best.bindings for mention in binding.reading.mentions for name in mention.named}
    families = [name for name in said if concepts().kind(name) == "subject" and is_about(best.form, name)]
    products = [name for meant in close for name in products_of(meant) if not is_maker(name)]
    products = [name for name in products if concepts().lineage(name).issuperset(families)] or products
    products = [
        name
        for name in dict.fromkeys(products)
        if not any(o != name and o in concepts().lineage(name) for o in products)
    ]
    if len(products) < 2:
        return None
    if not best.form.capacity and _all_agree(close):
        return None
    picks = tuple(
        Pick(Setting(name="product", concept="product", value=name), Pin(field="", value=name)) for name in products
    )
    return Outcome(
        "needs_input", Note(key="which", details={"what": Term(concept="product")}), missing=("product",), picks=picks
    )


def _all_agree(candidates: Sequence[Interpretation]) -> bool:
    """Whether one maker's products all give the same figures, so that it does not matter which is meant."""
    outcomes = [answer(meant) for meant in candidates if meant.asks == candidates[0].asks]
    results = {tuple(c.results for c in outcome.calculations) for outcome in outcomes if outcome.status != "declined"}
    sources = {citation.source for outcome in outcomes for c in outcome.calculations for citation in c.citations}
    return len(outcomes) > 1 and outcomes[0].status == "answered" and len(results) == len(sources) == 1


def _calculate(best: Interpretation, candidates: Sequence[Interpretation]) -> Outcome:
    outcome = answer(best)
    if outcome.status != "answered":
        return outcome
    served = [best]
    for other in candidates[1:]:
        if len(served) == _MOST_CALLS or not _asks_something_more(other, served):
            continue
        if (more := answer(other)).status == "answered":
            served.append(other)
            outcome = replace(outcome, calculations=outcome.calculations + more.calculations)
    subjects = [name for name in best.products if any(is_about(meant.form, name) for meant in served)]
    if all(map(is_maker, subjects)) and len(products_of(best)) == 1:
        subjects += products_of(best)
    outcome = replace(outcome, subjects=tuple(most_specific(subjects)), subjects_assumed=not best.products)
    return with_leftovers(outcome, *served)


def _asks_something_more(other: Interpretation, served: Sequence[Interpretation]) -> bool:
    """Whether the message also asks for something of this form's, or asks the same of its product."""
    if any(
        is_about(other.form, name) and not any(is_about(meant.form, name) for meant in served)
        for name in other.products
    ):
        return bool(other.asks or other.form.capacity == served[0].form.capacity)
    if ASK not in other.form.slots or other.form.capacity or set(other.form.about).isdisjoint(served[0].form.about):
        return False
    spent = set().union(*(meant.latest.used for meant in served))
    given = {meant.form.slots[ASK].concept_of(option) for meant in served for option in meant.asks}
    fresh = [
        option
        for option, (score, words) in other.latest.asked_by.items()
        if score >= _WORTH_A_SECOND_CALL
        and not spent.issuperset(words)
        and other.form.slots[ASK].concept_of(option) not in given
    ]
    other.asks = fresh or other.asks
    return bool(fresh)


def answer(meant: Interpretation) -> Outcome:
    if refusal := uncovered(meant):
        return refusal
    question = unclear(meant)
    outcome = run(meant.form, meant.arguments)
    if question and not (outcome.status == "declined" and not meant.latest.rivals):
        return question
    for name, others in meant.also.items():
        slot = meant.form.slots[name]
        # "M12 or M16?" gets both, but two values for one input of a check need settling.
        if len(meant.also) > 1 or len(others) >= _MOST_CALLS or any(c.verdict for c in outcome.calculations):
            return ask_for(slot, [meant.values[name], *others])
        for value in others if outcome.status == "answered" else ():
            more = run(meant.form, {**meant.arguments, name: value})
            if more.status != "answered":
                return ask_for(slot, [meant.values[name], *others])
            outcome = replace(outcome, calculations=outcome.calculations + more.calculations)
    return outcome
