"""Where a message says a concept, and which concepts a form listens for."""

from collections.abc import Iterator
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
    def start(self) -> int:
        return self.mentions[0].start


def cues_in(reading: Reading, concept: str) -> list[Cue]:
    present = reading.by_concept.keys()
    return [cue for cue in concepts().cues(concept) if all(atom in present for atom in cue.atoms)]


def around(reading: Reading, cue: Cue, centre: Span) -> Said:
    return Said(cue, tuple(min(reading.by_concept[atom], key=centre.gap) for atom in cue.atoms))


def sayings(reading: Reading, concept: str) -> Iterator[Said]:
    for cue in cues_in(reading, concept):
        for mention in reading.by_concept[cue.atoms[0]]:
            yield around(reading, cue, mention)


@cache
def atoms_of(concept: str) -> frozenset[str]:
    return frozenset(atom for cue in concepts().cues(concept) for atom in cue.atoms)


@cache
def words_for(slot: Slot) -> frozenset[str]:
    """The concepts that a filled field accounts for."""
    return atoms_of(slot.concept) | slot.asked_if


@cache
def roles_of(concept: str) -> frozenset[str]:
    """The designations that fill a field of this concept outright."""
    return frozenset(
        {concept, *(cue.atoms[0] for cue in concepts().cues(concept) if len(cue.atoms) == 1 and not cue.weak)}
    )


def is_denied(slot: Slot, reading: Reading) -> bool:
    return any(NEGATIVE + role in reading.by_concept for role in roles_of(slot.concept))


@cache
def all_forms() -> dict[str, Form]:
    return {form.name: form for tool in registry().values() for form in tool.forms}


@cache
def bystanders() -> tuple[tuple[str, bool], ...]:
    """Roles that a figure may have outside any field, and whether each is for plain numbers (floor 3)."""
    known = concepts().all.values()
    return tuple((c.name, c.kind == "aside") for c in known if c.kind == "aside" or "measure" in c.parents)
