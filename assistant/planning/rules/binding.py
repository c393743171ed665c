"""One message bound to one form: which fields it fills, what it asks for, and what is left over."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from assistant.planning.rules.amounts import Worth, fit
from assistant.planning.rules.cues import Said, around, is_denied, listens_for, roles_in, sayings, words_for
from assistant.planning.rules.figures import Claim, assign
from assistant.planning.rules.subjects import is_about, is_product, most_specific
from assistant.reading.reading import ONE_PHRASE, Figure, Mention, Reading
from knowledge.lexicon.concepts import NEGATIVE, concepts
from knowledge.units import dimension
from tools.core.fields import ASK, Quantity, Slot
from tools.core.tool import Form

# What each explained part of a message is worth when forms are compared.
_FIGURE, _LOST_FIGURE, _CHOICE, _SUBJECT, _TOPIC = 1.2, 1.0, 0.8, 1.5, 2.5
_A_LABEL = 0.6
_ASK_BY_NAME, _ASK, _ASK_BY_HINT, _PER_FURTHER_WORD = 4.0, 2.8, 1.6, 1.2


@dataclass
class Binding:
    form: Form
    reading: Reading
    values: dict[str, Any] = field(default_factory=dict)
    claims: dict[str, Claim] = field(default_factory=dict)
    rivals: tuple[Claim, ...] = ()
    also: dict[str, list[Any]] = field(default_factory=dict)
    """Further values that the message gives to a field."""
    cleared: set[str] = field(default_factory=set)
    asks: list[str] = field(default_factory=list)
    asked_by: dict[str, tuple[float, tuple[Mention, ...]]] = field(default_factory=dict)
    ask_score: float = 0
    on_topic: bool = False
    used: set[Mention] = field(default_factory=set)
    spare: list[Claim] = field(default_factory=list)
    """Figures that no field took. One with a score is plainly about something else."""
    score: float = 0

    @property
    def is_vague(self) -> bool:
        """What it asks for is at most hinted at."""
        return self.ask_score <= _ASK_BY_HINT

    @property
    def measures_left(self) -> int:
        return sum(bool(claim.figure.units) and not claim.figure.role for claim in self.spare)

    @property
    def names(self) -> list[Mention]:
        """The words that call for the form, or for one of its results, by name."""
        asking = [word for score, words in self.asked_by.values() if score >= _ASK_BY_NAME for word in words]
        topics = self.form.topic if self.form.only_on_topic else ()
        asking += [word for _, words in self.asked_by.values() for word in words if word.asks == "quantity_word"]
        named = asking + [word for topic in topics for word in self.reading.by_concept.get(topic, ())]
        return [word for word in named if word.stress == 1]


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
    _bind_figures(binding, asked, earlier or {}, settled)
    claimed = set(binding.used)
    heard = {*reading.cues, *reading.denied, *products}
    for slot in form.slots.values():
        if slot.name != asked and listens_for(slot).isdisjoint(heard):
            continue
        if slot.kind is bool:
            _bind_flag(binding, slot, asked)
        elif slot.kind is str and slot.name != ASK and slot.name not in binding.values:
            _bind_option(binding, slot, products)
    if ASK in form.slots:
        _bind_asks(binding, form.slots[ASK], claimed)
    _bind_subject(binding)
    return binding


def _bind_figures(binding: Binding, asked: str | None, earlier: Mapping[str, Any], settled: Collection[int]) -> None:
    reading, slots = binding.reading, binding.form.slots
    roles = roles_in(binding.form)
    designated = {figure.start for figure in reading.figures if figure.role in roles}
    figures = [f for f in reading.figures if f.start not in settled and (f.role in roles or f.start not in designated)]
    assignment = assign(reading, figures, binding.form, asked, earlier)
    binding.rivals = assignment.rivals
    for claim in assignment.claims:
        if claim.slot:
            _take(binding, claim)
    taken = {claim.figure.start for claim in assignment.claims if claim.slot}
    for claim in assignment.claims:
        if claim.figure.start not in taken and not _restates(binding, claim):
            taken.add(claim.figure.start)
            binding.spare.append(claim)
            binding.score -= _LOST_FIGURE * (1 if claim.figure.units and claim.score < _ASK else 0.4)
    binding.used.update(m for m in reading.mentions if m.start in taken - {c.figure.start for c in binding.spare})
    for slot in slots.values() if reading.denied else ():
        if slot.unit is not None and slot.name not in binding.values and is_denied(slot, reading):
            binding.cleared.add(slot.name)


def _take(binding: Binding, claim: Claim) -> None:
    slot = claim.slot
    assert slot is not None
    value = claim.figure.code or claim.worths[0].value
    binding.values[slot.name] = (*binding.values.get(slot.name, ()), value) if slot.many else value
    binding.claims[slot.name] = claim
    binding.used.update(claim.words)
    binding.score += _FIGURE + min(claim.score, 7) / 5
    then = slot.declaration.then if isinstance(slot.declaration, Quantity) else None
    both = [word for word in binding.reading.by_concept.get("both", ()) if word.gap(claim.figure) < 1.7]
    of_a_pair = (
        "edge" in slot.asked_if
        and not binding.reading.says("corner", "side", "narrow")
        and _counts_two(binding.reading)
    )
    if then and both and slot.unit != "pcs" and not (of_a_pair or slot.options):
        opposite = binding.form.slots.get(f"opposite_{slot.name}") if binding.reading.says("side", "narrow") else None
        binding.values.setdefault(opposite.name if opposite and not binding.reading.says("corner") else then, value)
        binding.used.update(both)


def _counts_two(reading: Reading) -> bool:
    """Then "both 200 from the edge" speaks of the two anchors, not of two edges."""
    return any(figure.values == (2,) and figure.units in ((), ("pcs",)) for figure in reading.figures)


def _restates(binding: Binding, spare: Claim) -> bool:
    """Whether a spare figure repeats, corrects or adds to a field that is already filled."""
    figure, reading = spare.figure, binding.reading
    for name, claim in binding.claims.items():
        assert claim.slot is not None
        fitted = fit(figure, claim.slot, reading)
        worths: tuple[Worth, ...] = fitted.worths if fitted else ()
        if not (worths or figure.code) or figure.role != claim.figure.role:
            if figure.role or not any(worth.value == binding.values[name] for worth in worths):
                continue
            return True
        value = figure.code or worths[0].value
        if value == binding.values[name]:
            return True
        first, last = sorted((figure, claim.figure), key=lambda item: item.start)
        if (figure.role or (spare.score < _ASK and figure.units == claim.figure.units)) and _corrected(
            reading, first, last
        ):
            binding.values[name] = value if last is figure else binding.values[name]
            return True
        if figure.role or (spare.score < _ASK and _worded_as(figure, claim, reading)):
            binding.also.setdefault(name, []).append(value)
            return True
    return False


def _worded_as(figure: Figure, claim: Claim, reading: Reading) -> bool:
    """Whether the figure has a word of its own for the same role, as in "tension 5 kN … tension 8 kN"."""
    assert claim.slot is not None
    cues = [cue for cue in reading.cues.get(claim.slot.concept, ()) if not cue.weak and bool(figure.units)]
    return any(
        all(figure.gap(word) < 0.7 and word not in claim.words for word in around(reading, cue, figure).mentions)
        for cue in cues
    )


def _corrected(reading: Reading, first: Figure | Mention, last: Figure | Mention) -> bool:
    words = (*reading.by_concept.get("correction", ()), *reading.by_concept.get("negation", ()))
    return any(first.start < word.start < last.start and word.gap(last) < 3.5 for word in words)


def _bind_flag(binding: Binding, slot: Slot, asked: str | None) -> None:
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
        binding.score += _CHOICE
    elif slot.name == asked and reading.says("affirmative", "not_affirmative", "negation"):
        binding.values[slot.name] = not reading.says("not_affirmative", "negation")
        binding.score += _ASK


def _is_doubted(said: Said) -> bool:
    """The doubt goes against whatever would raise a capacity."""
    return any(mention.doubted for mention in said.mentions)


def _bind_option(binding: Binding, slot: Slot, products: tuple[str, ...]) -> None:
    reading = binding.reading
    found: dict[str, Said] = {}
    for option in slot.options:
        said = [
            s for s in sayings(reading, slot.concept_of(option)) if s.spread < ONE_PHRASE and _is_current(s, products)
        ]
        if slot.concept_of(option) == "whole_group":
            said = [saying for saying in said if not _totals_a_count(saying.mentions[0], reading)]
        if said:
            found[option] = max(said, key=_specificity)
            binding.used.update(mention for saying in said for mention in saying.mentions)
    if not found:
        _bind_unnamed_option(binding, slot, products)
        return
    binding.score += _CHOICE
    specific = most_specific(map(slot.concept_of, found))
    options = [o for o in found if slot.concept_of(o) in specific and not _is_eclipsed(found[o], found.values())]
    options.sort(key=lambda option: found[option].start)
    if slot.many:
        binding.values[slot.name] = tuple(options)
        return
    if len(options) > 1 and _corrected(reading, found[options[-2]].mentions[0], found[options[-1]].mentions[0]):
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


def _specificity(said: Said) -> tuple[bool, int]:
    return not said.cue.weak, len(said.cue.atoms)


def _is_eclipsed(said: Said, others: Collection[Said]) -> bool:
    return any(
        _specificity(other) > _specificity(said)
        and (said.cue.weak or not set(said.mentions).isdisjoint(other.mentions))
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


def _bind_asks(binding: Binding, slot: Slot, claimed: set[Mention]) -> None:
    """The most specific wording first; a further result needs a word of its own."""
    candidates = [
        (_ask_score(said, slot.concept_of(option), claimed) * _unless_a_label(said, binding), option, said)
        for option in slot.options
        for said in sayings(binding.reading, slot.concept_of(option))
        if not claimed.issuperset(said.mentions)
    ]
    spent = set(claimed)
    for score, option, said in sorted(candidates, key=lambda candidate: -candidate[0]):
        fresh = [mention for mention in said.mentions if mention not in spent]
        twin = bool(binding.asks) and slot.concept_of(option) == slot.concept_of(binding.asks[-1])
        shares_from_afar = len(fresh) < len(said.mentions) and said.spread > 2 * ONE_PHRASE
        asked_by = (word for _, words in binding.asked_by.values() for word in words)
        listed = bool(fresh) and any(binding.reading.joins(word, fresh[0]) for word in asked_by)
        too_faint = shares_from_afar or ((said.cue.weak or score < 2) and not listed)
        if score < 1 or not (twin or (fresh and not (binding.asks and too_faint))):
            continue
        if option not in binding.asks:
            binding.asks.append(option)
            binding.asked_by[option] = score, said.mentions
            binding.ask_score += 0 if twin else score if len(binding.asks) == 1 else score / 2
        spent.update(said.mentions)
    binding.used |= spent
    binding.score += binding.ask_score


def _unless_a_label(said: Said, binding: Binding) -> float:
    """A word with its figure after it gives that figure, and seldom asks for one."""
    last = max(said.mentions, key=lambda word: word.start)
    plain = (figure for figure in binding.reading.figures if not figure.role and not figure.before_a_noun)
    return _A_LABEL if any(figure.start > last.start and not figure.gap(last) for figure in plain) else 1


def _ask_score(said: Said, concept: str, claimed: set[Mention]) -> float:
    base = _ASK_BY_HINT if said.cue.weak else _ASK_BY_NAME if said.cue.atoms == (concept,) else _ASK
    further = sum(mention not in claimed for mention in said.mentions) - 1
    borrowed = sum(mention in claimed for mention in said.mentions)
    return said.stress * (
        base
        + _PER_FURTHER_WORD * further * (0.4 if said.cue.weak else 1)
        - 0.8 * borrowed
        - min(0.3 * said.spread, 1.9)
    )


def _bind_subject(binding: Binding) -> None:
    form, reading = binding.form, binding.reading
    for concept in form.topic:
        if said := [said for said in sayings(reading, concept) if said.spread < 2 * ONE_PHRASE]:
            best = max(said, key=_specificity)
            fresh = not binding.used.issuperset(best.mentions)
            worth = (
                _TOPIC / 2
                if best.cue.weak or binding.on_topic
                else _TOPIC + _PER_FURTHER_WORD * (len(best.mentions) - 1)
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
            binding.score += _SUBJECT * (0.3 if seen else 1) * (not seen.issuperset(subjects))
            binding.score += _CHOICE * (not seen.issuperset(subjects) and not mention.concepts.isdisjoint(form.about))
            seen.update(subjects)
    filled = frozenset().union(*(words_for(form.slots[name]) for name in binding.values))
    binding.used.update(mention for mention in reading.mentions if not mention.concepts.isdisjoint(filled))
