"""From the turns of a topic to an outcome."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.planning.outcome import Outcome, declined
from assistant.planning.rules.calculating import calculate
from assistant.planning.rules.clauses import clause_hits, quote_clauses
from assistant.planning.rules.interpretation import interpretations
from assistant.planning.rules.products import which_product
from assistant.planning.rules.relevance import tool_is_relevant
from assistant.planning.rules.several import joined, separate_questions
from assistant.planning.rules.subjects import is_foreign, is_product, named_products
from assistant.planning.rules.unsure import misses_the_question
from assistant.planning.rules.weighing import better_clauses
from assistant.reading.reader import read_together
from assistant.reading.reading import ONE_PHRASE, Mention, Reading
from assistant.topic import Turn
from knowledge.lexicon.concepts import concepts
from tools.core.calculation import Note, Term


def plan(turns: Sequence[Turn], last_form: str | None = None) -> Outcome:
    if len(turns) == 1 and (questions := separate_questions(turns[0].message)):
        outcomes = [_plan_one([Turn(message=question)], None) for question in questions]
        if one_answer := joined(questions, outcomes):
            return one_answer
    return _plan_one(turns, last_form)


def _plan_one(turns: Sequence[Turn], last_form: str | None) -> Outcome:
    readings = read_together([turn.message for turn in turns])
    latest = readings[-1]
    if refusal := _out_of_scope(latest):
        return refusal
    candidates = interpretations(turns, last_form)
    if len(turns) > 1 and not turns[-1].pin:
        candidates = [meant for meant in candidates if meant.heeds_latest]
    if not candidates:
        return _unheeded_reply(turns, latest, last_form) or _without_a_tool(readings)
    best = candidates[0]
    question = which_product(candidates)
    outcome = replace(question, form=best.form.name) if question else calculate(candidates)
    if not turns[-1].pin and (hits := better_clauses(readings, best, outcome)):
        return quote_clauses(hits, readings)
    considered = tuple(meant.form.name for meant in candidates)
    carries_on = len(turns) > 1 and (last_form or outcome.status == "answered" or turns[-1].pin)
    if not (carries_on or tool_is_relevant(best, outcome)) or misses_the_question(best, outcome):
        return replace(_without_a_tool(readings), considered=considered)
    spoken = {unit for reading in readings for figure in reading.figures for unit in figure.units}
    return replace(outcome, spoken_units=frozenset({*spoken, *latest.bare_units}), considered=considered)


def _unheeded_reply(turns: Sequence[Turn], latest: Reading, last_form: str | None) -> Outcome | None:
    """ "Not sure" leaves our question standing, and a figure that fits nowhere is asked about."""
    if latest.says("explain", "greeting", "thanks"):
        return None
    if turns[-1].asked and len(latest.units) <= 1:
        return _plan_one(turns[:-1], last_form)
    if last_form and latest.figures:
        note = Note(key="which_role", details={"said": latest.quote(latest.figures[0])})
        return Outcome("needs_input", note, missing=("question",))
    return None


def _out_of_scope(reading: Reading) -> Outcome | None:
    has_a_load = any(figure.units == ("kN",) for figure in reading.figures)
    for mention in reading.mentions:
        is_asked = mention.stress == 1 and not (
            mention.denied or has_a_load or _precedes_the_question(mention, reading)
        )
        if is_asked and all(concepts().kind(name) == "offtopic" for name in mention.named):
            return declined("off_topic")
        if is_product(mention) and not mention.denied and all(map(is_foreign, mention.named)):
            return declined("foreign_product", said=reading.quote(mention))
    return None


def _precedes_the_question(word: Mention, reading: Reading) -> bool:
    """Whether it is only why the person asks: "The price is under dispute. When must a roof be sealed?" """
    questions = [mention for mention in reading.mentions if mention.asks]
    has_a_subject = any(concepts().kind(name) in ("subject", "product") for name in reading.by_concept)
    return (
        has_a_subject and bool(questions) and all(q.start > word.start and q.gap(word) > ONE_PHRASE for q in questions)
    )


def _without_a_tool(readings: Sequence[Reading]) -> Outcome:
    latest, products = readings[-1], named_products(readings)
    if not latest.units and not latest.figures:
        if latest.says("thanks"):
            return Outcome("answered", Note(key="welcome"))
        note = Note(key="help" if latest.says("greeting") else "not_understood")
        return Outcome("needs_input", note, missing=("question",))
    hits = clause_hits(readings, products)
    if not hits and products and not latest.unknown:
        note = Note(key="what_about", details={"what": tuple(Term(concept=name) for name in products)})
        return Outcome("needs_input", note, missing=("question",))
    return quote_clauses(hits, readings)
