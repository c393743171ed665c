"""Where a message says a concept, and which concepts a form listens for."""

from functools import cache
from typing import NamedTuple

from assistant.reading.reading import Mention, Reading, Span
from knowledge.lexicon.concepts import NEGATIVE, Cue, concepts
from tools.core.fields import Slot
from tools.core.tool import Form
from tools.registry import registry


class Said(NamedTuple):
    cue: Cue
    mentions: tuple[Mention, ...]

    @property
    def spread(self) -> float:
        return max(first.gap(second) for first in self.mentions for second in self.mentions)

    @property
    def stress(self) -> float:
        return sum(mention.stress for mention in self.mentions) / len(self.mentions)

    @property
    def start(self) -> int:
        return self.mentions[0].start


def around(reading: Reading, cue: Cue, centre: Span) -> Said:
    return Said(cue, tuple(min(reading.by_concept[atom], key=centre.gap) for atom in cue.atoms))


def sayings(reading: Reading, concept: str) -> list[Said]:
    cues = reading.cues.get(concept)
    return [around(reading, cue, word) for cue in cues for word in reading.by_concept[cue.atoms[0]]] if cues else []


def specificity(said: Said) -> tuple[bool, int]:
    return not said.cue.weak, len(said.cue.atoms)


def corrected(reading: Reading, first: Span, last: Span) -> bool:
    words = (*reading.by_concept.get("correction", ()), *reading.by_concept.get("negation", ()))
    return any(first.start < word.start < last.start and word.gap(last) < 3.5 for word in words)


@cache
def atoms_of(concept: str) -> frozenset[str]:
    return frozenset(atom for cue in concepts().cues(concept) for atom in cue.atoms)


@cache
def words_for(slot: Slot) -> frozenset[str]:
    """The concepts that a filled field accounts for."""
    return atoms_of(slot.concept) | slot.asked_if


@cache
def listens_for(slot: Slot) -> frozenset[str]:
    """The concepts that could settle a choice or a flag."""
    named = [slot.concept_of(option) for option in slot.options if isinstance(option, str)]
    makers = (kin for name in named for kin in concepts().lineage(name) if concepts().kind(kin) == "product")
    return frozenset({slot.concept, NEGATIVE + slot.concept, *named, *makers})


@cache
def roles_of(concept: str) -> frozenset[str]:
    """The designations that fill a field of this concept outright."""
    return frozenset(
        {concept, *(cue.atoms[0] for cue in concepts().cues(concept) if len(cue.atoms) == 1 and not cue.weak)}
    )


def is_denied(slot: Slot, reading: Reading) -> bool:
    return bool(reading.denied) and not reading.denied.isdisjoint(roles_of(slot.concept))


def is_ruled_out(slot: Slot, reading: Reading) -> bool:
    """Far from edges, there is no opposite edge either; and a lone anchor has no spacing."""
    denied = bool(reading.denied) and not reading.denied.isdisjoint(atoms_of(slot.concept))
    return denied or (reading.says("single") and "neighbour" in slot.asked_if)


@cache
def all_forms() -> dict[str, Form]:
    return {form.name: form for tool in registry().values() for form in tool.forms}


@cache
def roles_in(form: Form) -> frozenset[str]:
    return frozenset().union(*(roles_of(slot.concept) for slot in form.slots.values()))


@cache
def bystanders() -> dict[str, bool]:
    """Roles that a figure may have outside any field, and whether each is for plain numbers (floor 3)."""
    known = concepts().all.values()
    return {c.name: c.kind == "aside" for c in known if c.kind == "aside" or "measure" in c.parents}
