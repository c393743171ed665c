"""The order of passages: BM25 over the question's units, and more for those that meet in one sentence."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from knowledge.search.analysis import Unit
from knowledge.search.matching import outlines

_SATURATION, _LENGTH_MATTERS, _USUAL_LENGTH = 0.6, 0.5, 300
_IN_CONTEXT = 0.7
"""An occurrence in a heading, beside one in the text."""
_BOTH_WAYS = 0.3
"""What the very word adds to its concept, so that the question's own language comes first."""
_OUTLINE_ONLY = 0.5
_TOGETHER = 0.4
_BY_MEANING = 0.3
"""Any more, and a passage on a like topic overtakes the one with the very words."""


class _Sought(NamedTuple):
    """One unit's terms, each with its worth."""

    concepts: dict[str, float]
    words: dict[str, float]


class Ranker:
    def __init__(self, units: Sequence[Unit], rarity: Callable[[str], float]) -> None:
        self._sought = [_sought(unit, rarity) for unit in units]
        self.terms = frozenset(term for sought in self._sought for group in sought for term in group)

    def score(self, sentences: Sequence[Sequence[str]], context: frozenset[str]) -> float:
        """A unit counts once, however many stems it has."""
        said = [[term for term in sentence if term in self.terms] for sentence in sentences]
        counts: dict[str, float] = dict(Counter(term for sentence in said for term in sentence))
        for term in context & self.terms:
            counts[term] = counts.get(term, 0) + _IN_CONTEXT
        damping = _SATURATION * (1 - _LENGTH_MATTERS + _LENGTH_MATTERS * sum(map(len, sentences)) / _USUAL_LENGTH)
        bm25 = self._worth({term: count / (count + damping) for term, count in counts.items()})
        around = dict.fromkeys(context & self.terms, _IN_CONTEXT)
        together = (self._worth(around | dict.fromkeys(terms, 1.0)) for terms in set(map(frozenset, said)))
        return bm25 + _TOGETHER * max(together, default=0)

    def _worth(self, shares: dict[str, float]) -> float:
        total = 0.0
        for concepts, words in self._sought:
            by_concept = max([concepts[term] * shares[term] for term in concepts.keys() & shares], default=0)
            by_word = max([words[term] * shares[term] for term in words.keys() & shares], default=0)
            total += max(by_concept, by_word) + _BOTH_WAYS * min(by_concept, by_word)
        return total


def _sought(unit: Unit, rarity: Callable[[str], float]) -> _Sought:
    scale = 0.5 if unit.end - unit.start == 1 else 1  # A Chinese character is about half a word.
    alike = {outline: _OUTLINE_ONLY * scale * rarity(outline) for word in unit.words for outline in outlines(word)}
    return _Sought(
        {term: scale * rarity(term) for term in unit.concepts},
        alike | {term: scale * rarity(term) for term in unit.words},
    )


def fused(scores: Sequence[float], cosines: Sequence[float]) -> list[float]:
    """Each measure is scaled to its best hit. Unlike ranks, this keeps a clear lead in either."""
    best = max(scores) or 1
    least = min(cosines)
    spread = max(cosines) - least or 1
    return [
        score / best + _BY_MEANING * (cosine - least) / spread for score, cosine in zip(scores, cosines, strict=True)
    ]
