"""One message bound to one form."""

from collections.abc import Collection, Mapping
from typing import Any

from assistant.planning.rules.binding.asks import bind_asks
from assistant.planning.rules.binding.bound import CHOICE, PER_FURTHER_WORD, SUBJECT, TOPIC, Binding
from assistant.planning.rules.binding.choices import bind_flag, bind_option
from assistant.planning.rules.binding.figures import bind_figures
from assistant.planning.rules.cues import (
    listens_for,
    sayings,
    specificity,
    words_for,
)
from assistant.planning.rules.subjects import is_about
from assistant.reading.reading import ONE_PHRASE, Reading
from knowledge.lexicon.concepts import concepts
from tools.core.fields import ASK
from tools.core.tool import Form


def bind(
    form: Form,
    reading: Reading,
    products: tuple[str, ...] = (),
    asked: str | None = None,
    earlier: Mapping[str, Any] | None = None,
    settled: Collection[int] = (),
) -> Binding:
    """`asked` is the field that we had asked for; `settled` holds the places of figures already dealt with."""
    binding = Binding(form, reading)
    bind_figures(binding, asked, earlier or {}, settled)
    claimed = set(binding.used)
    heard = {*reading.cues, *reading.denied, *products}
    for slot in form.slots.values():
        if slot.name != asked and listens_for(slot).isdisjoint(heard):
            continue
        if slot.kind is bool:
            bind_flag(binding, slot, asked)
        elif slot.kind is str and slot.name != ASK and slot.name not in binding.values:
            bind_option(binding, slot, products)
    if ASK in form.slots:
        bind_asks(binding, form.slots[ASK], claimed)
    _bind_subject(binding)
    return binding


def _bind_subject(binding: Binding) -> None:
    form, reading = binding.form, binding.reading
    for concept in form.topic:
        if said := [said for said in sayings(reading, concept) if said.spread < 2 * ONE_PHRASE]:
            best = max(said, key=specificity)
            fresh = not binding.used.issuperset(best.mentions)
            worth = (
                TOPIC / 2 if best.cue.weak or binding.on_topic else TOPIC + PER_FURTHER_WORD * (len(best.mentions) - 1)
            )
            binding.score += max(saying.stress for saying in said) * (worth if fresh else worth / 2)
            binding.on_topic = True
            binding.used.update(mention for saying in said for mention in saying.mentions)
    seen: set[str] = set()
    for mention in reading.mentions:
        subjects = [c for c in mention.concepts if concepts().kind(c) in ("subject", "product") and is_about(form, c)]
        if subjects:
            binding.used.add(mention)
            # The first word for a subject counts most, and its own name more than its family's.
            binding.score += SUBJECT * (0.3 if seen else 1) * (not seen.issuperset(subjects))
            binding.score += CHOICE * (not seen.issuperset(subjects) and not mention.concepts.isdisjoint(form.about))
            seen.update(subjects)
    filled = frozenset().union(*(words_for(form.slots[name]) for name in binding.values))
    binding.used.update(mention for mention in reading.mentions if not mention.concepts.isdisjoint(filled))
