"""Whose words come first. A roofer's phrase must not hide the plain words inside it from an anchor question."""

from collections.abc import Iterable
from functools import cache

from knowledge.compiled import compiled
from knowledge.lexicon.concepts import NEGATIVE, SHARED, concepts

Scope = frozenset[str]
"""The packs under discussion. Empty, it favours none."""

_HEARD_EVERYWHERE = frozenset({"product", "subject", "hazard", "offtopic"})


def scope_of(named: Iterable[str]) -> Scope:
    """The packs of the products among these concepts, or else those of the subjects."""
    names = set(named)
    products = {name for name in names if concepts().kind(name) == "product"}
    leading = products or {name for name in names if concepts().kind(name) == "subject"}
    broader = {kin for name in leading for kin in concepts().lineage(name) - {name}}
    return frozenset().union(*map(_packs_about, leading - broader))


def is_outside(concept: str, scope: Scope) -> bool:
    listeners = _listeners().get(concept.removeprefix(NEGATIVE))
    return bool(scope and listeners) and scope.isdisjoint(listeners or ())


@cache
def _packs_about(subject: str) -> Scope:
    kinds = (concept for concept in concepts().all.values() if subject in concepts().lineage(concept.name))
    return frozenset().union(*(concept.packs for concept in kinds)) - {SHARED}


@compiled
def _listeners() -> dict[str, Scope]:
    """The packs that have a use for each concept, leaving out the concepts that all of them need."""
    known = concepts()
    found: dict[str, set[str]] = {}
    for name, concept in known.all.items():
        universal = any(known.kind(kin) in _HEARD_EVERYWHERE for kin in known.lineage(name))
        found.setdefault(name.removeprefix(NEGATIVE), set()).update({SHARED} if universal else ())
        for used in {name, *concept.parents, *(atom for cue in known.cues(name) for atom in cue.atoms)}:
            found.setdefault(used.removeprefix(NEGATIVE), set()).update(concept.packs)
    return {name: frozenset(packs) for name, packs in found.items() if SHARED not in packs}
