"""Whether a message carries on the topic or starts a new one."""

from assistant.planning.rules.cues import all_forms
from assistant.planning.rules.interpretation import interpretations
from assistant.planning.rules.subjects import is_about, named_products, trades_of
from assistant.reading.reader import read
from assistant.reading.reading import Reading
from assistant.topic import Pin, Topic, Turn
from knowledge.lexicon.concepts import concepts

MOST_TURNS = 60
_SHORT_REPLY = 3


def next_turns(topic: Topic, message: str) -> tuple[Turn, ...]:
    """The turns to plan from: the topic's and this one, or this one alone."""
    reading = read(message)
    if pin := _picked(topic, message, reading):
        return (*topic.turns, Turn(message=message, asked=topic.asking, pin=pin))
    if topic.turns and len(topic.turns) < MOST_TURNS and not _changes_subject(topic, reading):
        return (*topic.turns, Turn(message=message, asked=topic.asking))
    return (Turn(message=message),)


def _picked(topic: Topic, message: str, reading: Reading) -> Pin | None:
    for offer in topic.offers:
        if read(offer.message).text.casefold() == reading.text.casefold():
            return offer.pin
    if reading.figures or len(reading.units) > _SHORT_REPLY:
        return None
    named = [
        offer.pin
        for offer in topic.offers
        if offer.unit in reading.bare_units or (offer.concept and offer.concept in reading.cues)
    ]
    return named[0] if len(named) == 1 else None


def _changes_subject(topic: Topic, reading: Reading) -> bool:
    form = all_forms().get(topic.form or "")
    subjects = [name for name in reading.by_concept if concepts().kind(name) in ("subject", "product")]
    if not subjects:
        return False
    alone = next(iter(interpretations([Turn(message=reading.text)])), None)
    if form and alone and trades_of(form).isdisjoint(trades_of(alone.form)):
        own = any(is_about(alone.form, name) for name in subjects)
        if own and not (topic.asking and len(reading.units) <= _SHORT_REPLY):
            return not any(is_about(form, name) for name in subjects) or bool(alone.products)
    if reading.says("follow_up", "correction") or reading.mentions[0].named & {"and"}:
        return False
    products, before = named_products([reading]), named_products([read(turn.message) for turn in topic.turns])
    if topic.asking:
        return bool(
            alone
            and alone.asks
            and products
            and before
            and named_products([*map(read, (t.message for t in topic.turns)), reading]) != before
            and len(reading.units) > _SHORT_REPLY
            and not any(b in concepts().lineage(p) for b in before for p in products)
        )
    if form is None:
        return len(reading.units) > len(products)
    # A question that is whole in itself takes nothing from the last one.
    return bool(
        alone and (alone.asks or alone.latest.on_topic or len(alone.claims) > 1) and (products or len(alone.claims) > 2)
    )
