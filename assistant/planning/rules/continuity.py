"""Whether a message carries on the topic or starts a new one."""

from assistant.planning.rules.cues import all_forms
from assistant.planning.rules.interpretation import Interpretation, interpretations
from assistant.planning.rules.subjects import is_about, is_kin, named_products, trades_of
from assistant.reading.reader import read, read_together
from assistant.reading.reading import Reading
from assistant.topic import Pin, Topic, Turn
from knowledge.lexicon.concepts import concepts
from tools.core.tool import Form

_SHORT_REPLY = 3


def next_turns(topic: Topic, message: str) -> tuple[Turn, ...]:
    """The turns to plan from: the topic's and this one, or this one alone."""
    reading = read(message)
    if pin := _picked(topic, reading):
        return (*topic.turns, Turn(message=message, asked=topic.asking, pin=pin))
    if topic.turns and not _changes_subject(topic, reading):
        return (*topic.turns, Turn(message=message, asked=topic.asking))
    return (Turn(message=message),)


def _picked(topic: Topic, reading: Reading) -> Pin | None:
    for offer in topic.offers:
        if read(offer.message).text.casefold() == reading.text.casefold():
            return offer.pin
    if reading.figures or len(reading.units) > _SHORT_REPLY:
        return None
    named = [offer.pin for offer in topic.offers if offer.unit in reading.bare_units or offer.concept in reading.cues]
    return named[0] if len(named) == 1 else None


def _changes_subject(topic: Topic, reading: Reading) -> bool:
    subjects = [name for name in reading.by_concept if concepts().kind(name) in ("subject", "product")]
    if not subjects or (topic.asking and len(reading.units) <= _SHORT_REPLY):
        return False
    form = all_forms().get(topic.form or "")
    alone = next(iter(interpretations([Turn(message=reading.text)])), None)
    only_revises = reading.says("follow_up") and reading.figures and not any(f.role for f in reading.figures)
    if form and alone and (alone.asks or not only_revises) and _is_of_another_trade(alone, form, subjects):
        return True
    if reading.says("follow_up", "correction") or "and" in reading.mentions[0].named:
        return False
    if form is None:
        only_a_figure = bool(reading.figures) and len(reading.units) == 1
        return len(reading.units) > len(named_products([reading])) and not only_a_figure
    if alone is None:
        return False
    return _asks_about_another_product(alone, topic) if topic.asking else _is_whole_in_itself(alone)


def _is_of_another_trade(alone: Interpretation, form: Form, subjects: list[str]) -> bool:
    names_its_own = any(is_about(alone.form, name) for name in subjects)
    names_the_last = any(is_about(form, name) for name in subjects) and not alone.products
    return trades_of(form).isdisjoint(trades_of(alone.form)) and names_its_own and not names_the_last


def _asks_about_another_product(alone: Interpretation, topic: Topic) -> bool:
    before = named_products(read_together([turn.message for turn in topic.turns]))
    related = any(is_kin(old, new) for old in before for new in alone.products)
    return bool(alone.asks and alone.products and before) and not related


def _is_whole_in_itself(alone: Interpretation) -> bool:
    """Such a question takes nothing from the last one."""
    wants_something = bool(alone.asks) or alone.latest.on_topic or len(alone.claims) > 1
    return wants_something and (bool(alone.products) or len(alone.claims) > 2)
