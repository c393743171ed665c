"""Checking a model's arguments against what the person wrote."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from assistant.planning.outcome import Outcome
from assistant.planning.rules.amounts import fit
from assistant.planning.rules.binding.claims import Claim
from assistant.planning.rules.doubts import ask_role
from assistant.planning.rules.interpretation import Interpretation
from assistant.planning.running import ask_for
from assistant.reading.reader import read
from assistant.reading.reading import Reading, Span
from knowledge.lexicon.concepts import concepts
from knowledge.text import fold
from knowledge.units import convert, dimension
from tools.core.calculation import Result
from tools.core.fields import ASK, Slot

_ROUNDING = 0.025
"""A model may take a kilogram as 10 N. What it names is then replaced by the exact conversion."""
_SURE = 4.0
"""The evidence at which the reader has a view of its own on a figure's role."""


class Refused(Exception):
    """The call goes back to the model with this reason."""


class Disputed(Exception):
    """The model and the reader give the person's words different meanings, so the person must say."""

    def __init__(self, question: Outcome) -> None:
        self.question = question


def find_quote(quote: object, readings: Sequence[Reading]) -> tuple[Reading, Span] | None:
    words = fold(read(quote).text).strip(" .,\"'") if isinstance(quote, str) else ""
    for reading in reversed(readings):
        if words and (start := fold(reading.text).find(words)) >= 0:
            return reading, Span(start=start, end=start + len(words))
    return None


@dataclass
class Audit:
    """Rewrites the reader's interpretation into the model's, one argument at a time, or raises."""

    meant: Interpretation
    quote: object
    earlier: Sequence[Result]
    _taken: set[tuple[int, int]] = field(default_factory=set)

    def accept(self, arguments: Mapping[str, Any]) -> None:
        meant, slots = self.meant, self.meant.form.slots
        if unknown := arguments.keys() - slots.keys():
            raise Refused(f"No such input: {', '.join(sorted(unknown))}.")
        given = {name: _typed(slots[name], value) for name, value in arguments.items() if value not in (None, [], "")}
        asks = given.pop(ASK, ())
        if not set(asks) <= set(slots[ASK].options if asks else ()):
            raise Refused(f"ask takes only: {', '.join(slots[ASK].options)}.")
        meant.asks = list(dict.fromkeys([*asks, *meant.asks]))
        agreed = {name for name, value in given.items() if name in meant.values and _same(value, meant.values[name])}
        self._taken = {(turn, claim.figure.start) for name, (turn, claim) in meant.claims.items() if name in agreed}
        read = dict(meant.values)
        for name in [name for name in given if name not in agreed]:
            (self._accept_figure if slots[name].unit is not None else self._accept_choice)(slots[name], given[name])
        for name, value in read.items():
            # An omitted choice, such as "rod" for M16, is not worth another round: the reader's simply stands.
            matters = slots[name].kind is not str and value != slots[name].default
            if matters and name in meant.values and name not in given:
                raise Refused(f"The person gave {name} = {value}; the call must include it.")
        for binding in meant.bindings:
            binding.rivals = ()

    def _accept_figure(self, slot: Slot, value: Any) -> None:
        meant = self.meant
        if slot.many:
            traced = tuple(self._traced(slot, one) for one in value)
            if Counter(read := meant.values.get(slot.name, ())) - Counter(traced):
                raise Refused(f"The person gave {slot.name} = {list(read)}; the call must include them all.")
            meant.values[slot.name] = traced
        elif slot.name in meant.values and not (slot.name in meant.claims and meant.claims[slot.name][1].score < _SURE):
            for turn, claim in self._sources(slot, value):
                self._dispute_role(turn, claim)
            raise Refused(f"The person gave {slot.name} = {meant.values[slot.name]}, not {value}.")
        elif not _same(value, slot.default):
            meant.values[slot.name] = self._traced(slot, value)

    def _traced(self, slot: Slot, value: float) -> float:
        """The exact figure that the model means: one of the person's, or else an earlier result."""
        for turn, claim in self._sources(slot, value):
            self._dispute_role(turn, claim)
            self._reassign(slot, turn, claim)
            return next(worth.value for worth in claim.worths if _same(worth.value, value))
        for exact in self._earlier_results(slot):
            if _same(exact, value):
                self._release(slot)
                return exact
        raise Refused(
            f"{slot.name} = {value} is in neither the person's words nor an earlier result. Omit what was not said."
        )

    def _reassign(self, slot: Slot, turn: int, claim: Claim) -> None:
        meant, place = self.meant, (turn, claim.figure.start)
        if not slot.many:
            for name in [name for name, (t, held) in meant.claims.items() if (t, held.figure.start) == place]:
                del meant.claims[name], meant.values[name]
            self._release(slot)
        self._taken.add(place)
        meant.claims[slot.name] = turn, claim
        binding = meant.bindings[turn]
        binding.spare = [spare for spare in binding.spare if spare.figure.start != claim.figure.start]

    def _release(self, slot: Slot) -> None:
        """The figure that the reader had put in this field is now left over, so it is asked about or quoted."""
        if not slot.many and slot.name in self.meant.claims:
            turn, replaced = self.meant.claims.pop(slot.name)
            self.meant.bindings[turn].spare.append(replaced._replace(slot=None, score=0))

    def _earlier_results(self, slot: Slot) -> Iterator[float]:
        for result in self.earlier:
            if (
                slot.unit is not None
                and not isinstance(result.value, str)
                and dimension(result.unit) == dimension(slot.unit)
            ):
                yield convert(result.value, result.unit, slot.unit)

    def _sources(self, slot: Slot, value: float) -> Iterator[tuple[int, Claim]]:
        """The figures still in play, the latest first, that could be worth this in this field."""
        claimed = {(turn, claim.figure.start) for turn, claim in self.meant.claims.values()}
        for turn, binding in reversed(list(enumerate(self.meant.bindings))):
            spare = {claim.figure.start for claim in binding.spare}
            for figure in binding.reading.figures:
                in_play = figure.start in spare or (turn, figure.start) in claimed or slot.many
                fitted = fit(figure, slot, binding.reading) if in_play and not figure.role else None
                if (
                    fitted
                    and (turn, figure.start) not in self._taken
                    and any(_same(w.value, value) for w in fitted.worths)
                ):
                    yield turn, Claim(figure, slot, _SURE, fitted.worths)

    def _dispute_role(self, turn: int, proposed: Claim) -> None:
        for found_turn, found in self.meant.claims.values():
            same_figure = found_turn == turn and found.figure is proposed.figure
            if same_figure and found.slot is not proposed.slot and found.score >= _SURE:
                raise Disputed(ask_role(self.meant, turn, (found, proposed)))
        for spare in self.meant.bindings[turn].spare:
            # The reader took it to be about something else, such as the plate.
            if spare.figure is proposed.figure and spare.words:
                raise Disputed(ask_role(self.meant, turn, (proposed,)))

    def _accept_choice(self, slot: Slot, value: Any) -> None:
        meant = self.meant
        if slot.options and not set(value if slot.many else [value]) <= set(slot.options):
            raise Refused(f"{slot.name} takes only: {', '.join(slot.options)}.")
        if slot.name in meant.values:
            if slot.name not in meant.claims and not slot.many and self._quoted():
                raise Disputed(ask_for(slot, [meant.values[slot.name], value]))
            raise Refused(f"The person gave {slot.name} = {meant.values[slot.name]}, not {value}.")
        weakens = value is True and concepts().kind(slot.concept) == "hazard"
        if value != slot.default and not weakens and not self.quotes_unread_words():
            raise Refused(f"The person did not say {slot.name} = {value}. Omit it, or quote only their words for it.")
        if value != slot.default:
            meant.values[slot.name] = value

    def _quoted(self) -> tuple[Reading, Span] | None:
        return find_quote(self.quote, [binding.reading for binding in self.meant.bindings])

    def quotes_unread_words(self) -> bool:
        """Whether the quotation holds words that the reader made nothing of. Those then count as explained."""
        if not (quoted := self._quoted()):
            return False
        reading, span = quoted
        if any(figure.role and span.start <= figure.start < span.end for figure in reading.figures):
            return False  # The whole message would vouch for anything, and hide every word that was not understood.
        binding = next(binding for binding in self.meant.bindings if binding.reading is reading)
        plain = (m for m in reading.mentions if all(concepts().kind(name) == "everyday" for name in m.named))
        idle = [mention for mention in plain if mention not in binding.used and not mention.denied]
        unread = [word for word in (*reading.unknown, *idle) if word.start < span.end and span.start < word.end]
        self.meant.explained.update(unread)
        return bool(unread)


def _typed(slot: Slot, value: Any) -> Any:
    """The value in the field's own type. A lone item may stand for a list; nothing else is coerced."""
    items = value if slot.many and isinstance(value, list) else [value]
    wanted = (int, float) if slot.unit is not None else (slot.kind,)
    if any(type(item) not in wanted for item in items):
        raise Refused(f"{slot.name} must be a {'number' if slot.unit is not None else slot.kind.__name__}.")
    return tuple(items) if slot.many else value


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, tuple) and isinstance(second, tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    if type(first) in (int, float) and type(second) in (int, float):
        return abs(first) < 1e300 and abs(second) < 1e300 and math.isclose(first, second, rel_tol=_ROUNDING)
    return bool(first == second)
