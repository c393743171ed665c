"""A whole topic read as one form: its turns bound in order, each later one overriding the earlier."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from assistant.planning.rules.binding import bind
from assistant.planning.rules.binding.bound import Binding
from assistant.planning.rules.binding.claims import Claim
from assistant.planning.rules.cues import atoms_of, roles_of
from assistant.planning.rules.subjects import family_of, forms_about, named_products
from assistant.reading.reader import read, read_together
from assistant.reading.reading import Mention, Reading, Span
from assistant.topic import Turn
from knowledge.lexicon.concepts import concepts
from tools.core.fields import ASK
from tools.core.tool import Form

_EARLIER_TURN = 0.5
_SAME_FORM = 2.0
_MISSING_INPUT = 0.5
_UNHANDLED_HAZARD = 0.6
_UNHEEDED_NAME = 1.6


@dataclass(eq=False)
class Interpretation:
    form: Form
    products: tuple[str, ...]
    bindings: list[Binding] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)
    claims: dict[str, tuple[int, Claim]] = field(default_factory=dict)
    """The figure behind each value, with its turn."""
    also: dict[str, list[Any]] = field(default_factory=dict)
    asks: list[str] = field(default_factory=list)
    explained: set[Span] = field(default_factory=set)
    """Unknown words that a model has accounted for."""
    changed: bool = False
    """The latest turn altered the call."""
    score: float = 0

    @property
    def latest(self) -> Binding:
        return self.bindings[-1]

    @property
    def arguments(self) -> dict[str, Any]:
        return {**self.form.fixed, **self.values, **({ASK: tuple(self.asks)} if self.asks else {})}

    @property
    def wanted(self) -> frozenset[str]:
        return frozenset(map(self.concept_asked, self.asks))

    @property
    def inputs_given(self) -> frozenset[str]:
        return frozenset(self.form.slots[name].concept for name in self.values)

    def concept_asked(self, option: str) -> str:
        return self.form.slots[ASK].concept_of(option)

    @property
    def heeds_latest(self) -> bool:
        """A follow-up must add something, or it would only repeat the last answer."""
        binding, reading = self.latest, self.latest.reading
        condition = any(concepts().kind(name) == "hazard" for name in (*reading.by_concept, *reading.denied))
        declined = any(said is reading for said, _ in self.hazards())
        is_puzzling = bool(reading.unknown or binding.spare)
        changed = self.changed or (bool(binding.values or binding.asks) and not is_puzzling)
        return changed or binding.on_topic or (condition and not self.form.fixed) or declined or reading.names_a_product

    @property
    def is_called_for(self) -> bool:
        """Whether the person wants what this form gives, and did not merely name its subject."""
        on_topic = any(binding.on_topic for binding in self.bindings)
        if self.form.only_on_topic and not on_topic:
            return False
        if self.asks or (on_topic and not self.form.fixed):
            return True
        wants_ask = ASK in self.form.slots and self.form.slots[ASK].required
        return not wants_ask and any(not claim.figure.role for _, claim in self.claims.values())

    def standing(self, wanted: frozenset[str]) -> list[tuple[Binding, Mention]]:
        """The mentions of any of these concepts that no later turn has denied."""
        found: list[tuple[Binding, Mention]] = []
        for binding in self.bindings:
            found = [
                (earlier, mention) for earlier, mention in found if mention.concepts.isdisjoint(binding.reading.denied)
            ]
            found += [(binding, m) for m in binding.reading.mentions if not m.concepts.isdisjoint(wanted)]
        return found

    def hazards(self) -> list[tuple[Reading, Mention]]:
        """The conditions that weaken this form's subject and that it does not take into account."""
        form = self.form
        if not (standing := self.standing(hazards_to(form))):
            return []
        asked_about = {name for slot in form.slots.values() for name in slot.asked_if}
        filled = frozenset().union(*(atoms_of(form.slots[name].concept) for name in self.values))
        harmless = {*form.unaffected_by, *asked_about}
        return [
            (binding.reading, mention)
            for binding, mention in standing
            if not mention.concepts.isdisjoint(form.declines)
            or (mention not in binding.used and mention.concepts.isdisjoint(harmless | filled))
        ]

    def field_meant(self, reading: Reading) -> str | None:
        """The field that a follow-up's one figure is for, where the earlier turns say."""
        if not self.bindings or len(reading.figures) != 1:
            return None
        wrong = {value for figure in reading.replaced for value in figure.values}
        corrected = [name for name, (_, claim) in self.claims.items() if wrong.intersection(claim.figure.values)]
        fields = corrected or self._recounted(reading) or self._limited(reading)
        return fields[0] if len(fields) == 1 else None

    def _recounted(self, reading: Reading) -> list[str]:
        """In a correction a count may follow its noun: "the tests were 10"."""
        [figure] = reading.figures
        nouns = {name for word in reading.mentions if word.gap(figure) < 0.5 for name in word.named} - {"rod", "thread"}
        counts = [slot for slot in map(self.form.slots.__getitem__, self.claims) if slot.unit == "pcs"]
        return [slot.name for slot in counts if not figure.units and not nouns.isdisjoint(roles_of(slot.concept))]

    def _limited(self, reading: Reading) -> list[str]:
        """After "what is the least thickness?", the figure in "I have 12 cm, will that do?" is a thickness."""
        if not reading.says("verdict_wanted"):
            return []
        said = self.latest.reading
        limited = {
            concept
            for limit in said.by_concept.get("minimum", ())
            for word in said.mentions
            for concept in word.named
            if word.gap(limit) < 1
        }
        return [name for name, slot in self.form.slots.items() if slot.unit and limited & roles_of(slot.concept)]

    def absorb(self, binding: Binding, turn: Turn) -> None:
        slots = self.form.slots
        before, values = self.arguments, dict(binding.values)
        if turn.pin and turn.pin.field in slots:
            values[turn.pin.field] = turn.pin.value
            binding.score += _SAME_FORM
        groups = {slots[name].declaration.one_of for name in values} - {None}
        for name in list(self.values):
            if name in values or name in binding.cleared or slots[name].declaration.one_of in groups:
                self.values.pop(name, None)
                self.claims.pop(name, None)
                self.also.pop(name, None)
        self.values |= values
        self.claims |= {name: (len(self.bindings), claim) for name, claim in binding.claims.items()}
        self.also |= binding.also
        self._step_up(binding)
        # A word that answers our question, such as "tension", does not replace the question.
        # Nor does a mere hint in a correction: "an HI-CA, the same size".
        restates = self.inputs_given.issuperset(map(self.concept_asked, binding.asks))
        in_passing = turn.asked or ((binding.is_vague or restates) and self.arguments != before)
        if binding.asks and not (in_passing and self.asks):
            self.asks = binding.asks
        self.changed = self.arguments != before or bool(binding.cleared)
        self.bindings.append(binding)

    def _step_up(self, binding: Binding) -> None:
        """ "The next size up" moves the first listed input that grows."""
        if binding.reading.says("next_size") and not binding.claims:
            for name, slot in self.form.slots.items():
                if slot.declaration.improves == "up" and self.values.get(name) in slot.options[:-1]:
                    self.values[name] = binding.values[name] = slot.options[slot.options.index(self.values[name]) + 1]
                    return


@cache
def hazards_to(form: Form) -> frozenset[str]:
    known = [concept for concept in concepts().all.values() if concept.kind == "hazard"]
    felt = {c.name for c in known if not c.affects or not family_of(form).isdisjoint(c.affects)}
    return frozenset({*felt, *form.declines})


def interpret(form: Form, turns: Sequence[Turn], products: tuple[str, ...], last_form: str | None) -> Interpretation:
    result = Interpretation(form, products)
    settled = [turn.pin.figure for turn in turns if turn.pin and turn.pin.figure]
    for number, (turn, said) in enumerate(zip(turns, read_together([turn.message for turn in turns]), strict=True)):
        # A picked choice says one thing, and its wording is ours.
        reading = read("") if turn.pin and turn.pin.field in form.slots else said
        places = [place for pinned_turn, place in settled if pinned_turn == number]
        result.absorb(
            bind(form, reading, products, turn.asked or result.field_meant(reading), result.values, places), turn
        )
    *earlier, latest = result.bindings
    result.score = latest.score + _EARLIER_TURN * sum(binding.score for binding in earlier)
    if latest.asks and not turns[-1].asked:
        result.score -= _EARLIER_TURN * sum(binding.ask_score for binding in earlier)
    if form.name == last_form and earlier:
        result.score += _SAME_FORM if turns[-1].asked or not latest.asks else _SAME_FORM / 4
    result.score -= _MISSING_INPUT * len(form.required - result.arguments.keys())
    result.score -= _UNHANDLED_HAZARD * min(2, len(result.hazards()))
    return result


def interpretations(turns: Sequence[Turn], last_form: str | None = None) -> list[Interpretation]:
    """Every form that the topic calls for, the one that explains most of it first."""
    readings = read_together([turn.message for turn in turns])
    products = named_products(readings)
    said = set().union(*(reading.cues for reading in readings))
    forms = [form for form in forms_about(products) if form.name == last_form or _is_worth_binding(form, said)]
    found = [interpret(form, turns, products, last_form) for form in forms]
    found = [meant for meant in found if meant.is_called_for]
    for meant in found:
        if _overlooks_a_name(meant.latest, [other.latest for other in found]):
            meant.score -= _UNHEEDED_NAME * (2 if meant.latest.asks and meant.latest.is_vague else 1)
    return sorted(found, key=lambda meant: -meant.score)


def _overlooks_a_name(binding: Binding, rivals: Sequence[Binding]) -> bool:
    """Whether a form that takes as many of the measures is called for by name, in words that this one leaves idle."""
    names = {word for rival in rivals if rival.measures_left <= binding.measures_left for word in rival.names}
    return bool(names) and names.isdisjoint(binding.used)


def _is_worth_binding(form: Form, said: set[str]) -> bool:
    return not said.isdisjoint(_triggers(form)) and not (form.needs and said.isdisjoint(form.needs))


@cache
def _triggers(form: Form) -> frozenset[str]:
    if form.only_on_topic:
        return frozenset(form.topic)
    ask = form.slots.get(ASK)
    names = [*form.topic, *(map(ask.concept_of, ask.options) if ask else ())]
    if not (ask and ask.required):
        names += [*family_of(form), *(slot.concept for slot in form.slots.values() if slot.required)]
    return frozenset(names)
