"""Filling a form's flags and options."""

from collections.abc import Collection

from assistant.planning.rules.binding.bound import CHOICE, PLAIN_ASK, Binding
from assistant.planning.rules.cues import Said, corrected, sayings, specificity
from assistant.planning.rules.subjects import is_product, most_specific
from assistant.reading.reading import ONE_PHRASE, Mention, Reading
from knowledge.lexicon.concepts import NEGATIVE, concepts
from knowledge.units import dimension
from tools.core.fields import Slot


def bind_flag(binding: Binding, slot: Slot, asked: str | None) -> None:
    reading = binding.reading
    affirmed = [said for said in sayings(reading, slot.concept) if said.spread < ONE_PHRASE]
    denied = [said for said in sayings(reading, NEGATIVE + slot.concept) if said.spread < ONE_PHRASE]
    if affirmed or denied:
        # Said both ways, the condition holds, unless the person took it back.
        withdrawn = affirmed and denied and any(
            affirmed[-1].start < word.start < denied[-1].start for word in reading.by_concept.get("correction", ())
        )  # fmt: skip
        binding.values[slot.name] = bool(affirmed) and not withdrawn
        if concepts().kind(slot.concept) == "hazard":
            binding.values[slot.name] |= not affirmed and all(map(_is_doubted, denied))
        else:
            binding.values[slot.name] &= not all(map(_is_doubted, affirmed))
        if affirmed and denied and not (withdrawn or binding.form.capacity):
            binding.also[slot.name] = [not binding.values[slot.name]]
        binding.used.update(mention for said in (*affirmed, *denied) for mention in said.mentions)
        binding.score += CHOICE
    elif slot.name == asked and reading.says("affirmative", "not_affirmative", "negation"):
        binding.values[slot.name] = not reading.says("not_affirmative", "negation")
        binding.score += PLAIN_ASK


def _is_doubted(said: Said) -> bool:
    """The doubt goes against whatever would raise a capacity."""
    return any(mention.doubted for mention in said.mentions)


def bind_option(binding: Binding, slot: Slot, products: tuple[str, ...]) -> None:
    reading = binding.reading
    found: dict[str, Said] = {}
    for option in slot.options:
        said = [
            s for s in sayings(reading, slot.concept_of(option)) if s.spread < ONE_PHRASE and _is_current(s, products)
        ]
        if slot.concept_of(option) == "whole_group":
            said = [saying for saying in said if not _totals_a_count(saying.mentions[0], reading)]
        if said:
            found[option] = max(said, key=specificity)
            binding.used.update(mention for saying in said for mention in saying.mentions)
    if not found:
        _bind_unnamed_option(binding, slot, products)
        return
    binding.score += CHOICE
    specific = most_specific(map(slot.concept_of, found))
    options = [o for o in found if slot.concept_of(o) in specific and not _is_eclipsed(found[o], found.values())]
    options.sort(key=lambda option: found[option].start)
    if slot.many:
        binding.values[slot.name] = tuple(options)
        return
    if len(options) > 1 and corrected(reading, found[options[-2]].mentions[0], found[options[-1]].mentions[0]):
        options = options[-1:]
    loads = [c.figure for c in binding.claims.values() if c.slot and c.slot.unit and dimension(c.slot.unit) == "force"]
    if len(options) > 1 and loads and slot.concept in ("basis", "load_on"):
        # It describes the loads, so the word beside each load counts; they must then agree.
        options = list(dict.fromkeys(min(options, key=lambda o: load.gap(found[o].mentions[0])) for load in loads))
    elif len(options) > 1 and slot.concept == "load_on":
        return  # "Each and in total" asks for both, which a group's answer gives anyway.
    binding.values[slot.name], *others = options
    if others:
        binding.also[slot.name] = others


def _totals_a_count(word: Mention, reading: Reading) -> bool:
    """ "Three in all, 2 kN" does not share the load among them."""
    loads = [figure for figure in reading.figures if "force" in map(dimension, figure.units)]
    counts = [figure for figure in reading.figures if figure.units == ("pcs",) and word.gap(figure) < 0.7]
    return bool(loads and counts) and min(map(word.gap, loads)) > 2 * ONE_PHRASE


def _is_current(said: Said, products: tuple[str, ...]) -> bool:
    """A product that the person has since replaced picks no option."""
    current = frozenset().union(*map(concepts().lineage, products))
    return not any(is_product(mention) and mention.named.isdisjoint(current) for mention in said.mentions)


def _is_eclipsed(said: Said, others: Collection[Said]) -> bool:
    return any(
        specificity(other) > specificity(said) and (said.cue.weak or not set(said.mentions).isdisjoint(other.mentions))
        for other in others
    )


def _bind_unnamed_option(binding: Binding, slot: Slot, products: tuple[str, ...]) -> None:
    """The option that is left when the other is denied or only one is the maker's; or a kind that is not offered."""
    reading = binding.reading
    left = [option for option in slot.options if not reading.says(NEGATIVE + slot.concept_of(option))]
    of_maker = [o for o in slot.options if not concepts().lineage(slot.concept_of(o)).isdisjoint(products)]
    if len(left) == 1 < len(slot.options):
        binding.values[slot.name] = left[0]
    elif len(of_maker) == 1 and slot.default is None:
        binding.values[slot.name] = of_maker[0]
    offered = frozenset().union(*(concepts().lineage(slot.concept_of(option)) for option in slot.options))
    for mention in reading.by_concept.get(slot.concept, ()):
        if all(
            slot.concept in concepts().lineage(name) and name not in {*offered, slot.concept} for name in mention.named
        ):
            binding.values[slot.name] = min(mention.named)
            binding.used.add(mention)
