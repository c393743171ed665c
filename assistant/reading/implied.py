"""Concepts that a message says without a word for them."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from operator import attrgetter

from assistant.reading.measures import Measure
from assistant.reading.reading import ONE_PHRASE, Figure, Mention, Span
from knowledge.lexicon.concepts import Cue, concepts
from knowledge.units import dimension


def conversions(loose: list[Measure], figures: list[Figure]) -> Iterator[Mention]:
    """A lone figure and another unit of its dimension, as in "5000 psi in MPa?", ask for a conversion."""
    if len(figures) == 1 and figures[0].units and not figures[0].role:
        given = figures[0]
        for unit in loose:
            if not unit.values and unit.units != given.units and dimension(unit.units[0]) == dimension(given.units[0]):
                place = Span(start=unit.start, end=unit.end, before=given.after, after=given.after)
                yield _implied("unit_conversion", place, place)


def composed_hazards(mentions: list[Mention]) -> Iterator[Mention]:
    """A hazard that its parts say within one phrase, as "the holes have all got water in" does."""
    said = frozenset().union(*(mention.concepts for mention in mentions))
    for hazard, cue in _hazard_cues():
        if hazard not in said and said.issuperset(cue.atoms) and said.isdisjoint(cue.unless):
            ways = product(*([mention for mention in mentions if atom in mention.concepts] for atom in cue.atoms))
            spans = ((min(way, key=attrgetter("start")), max(way, key=attrgetter("end"))) for way in ways)
            first, last = min(spans, key=lambda ends: ends[0].gap(ends[1]))
            if first.gap(last) < ONE_PHRASE:
                yield _implied(hazard, first, last)


@cache
def _hazard_cues() -> list[tuple[str, Cue]]:
    hazards = [name for name in concepts().all if concepts().kind(name) == "hazard"]
    return [(name, cue) for name in hazards for cue in concepts().cues(name) if len(cue.atoms) > 1 and not cue.weak]


def _implied(concept: str, first: Span, last: Span) -> Mention:
    named, kin = frozenset({concept}), concepts().lineage(concept)
    return Mention(start=first.start, end=last.end, before=first.before, after=last.after, named=named, concepts=kin)
