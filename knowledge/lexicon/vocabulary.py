"""Which of the lexicon's words a typed word may be: as it stands, inflected, prefixed or mistyped."""

import re
from collections import defaultdict
from collections.abc import Iterable

from knowledge.text import Script, hebrew_stem, without_prefixes

EXACT, PREFIXED, INFLECTED, MISTYPED = 0, 1, 3, 9
"""How far a reading is from what was typed. The nearest wins."""

_ENDINGS = {"en": re.compile("(?<=...)(?:ing|ed|es|s|e)$"), "it": re.compile("(?<=....)(?:h[ei]|[aeio])$")}
_SHORTEST_TYPO = {"latin": 8, "hebrew": 7}
_SHORTEST_MISSPELLING = 4
_SHORTEST_SWAP = 6
_SHORTEST_OMISSION = 5
_VOWELS = "aeiouוי"
_DOUBLED = re.compile(r"([b-df-hj-np-tv-zוי])\1")
_REMEMBERED = 20_000


def _stem(word: str, language: str) -> str:
    if language == "he":
        return f"he:{hebrew_stem(word)}"
    return f"{language}:{_ENDINGS[language].sub('', word) if language in _ENDINGS else word}"


class Vocabulary:
    def __init__(self, words: Iterable[tuple[str, str]]) -> None:
        """Takes each word with its language. One that ends in `*` stands for all that start with it."""
        self._words: set[str] = set()
        self._stems: dict[str, tuple[str, ...]] = {}
        self._by_shape: dict[tuple[str, int], list[str]] = defaultdict(list)
        self._by_undoubled: dict[str, tuple[str, ...]] = {}
        for word, language in dict.fromkeys(words):
            self._words.add(word)
            if not word.endswith("*"):
                stem = _stem(word, language)
                self._stems[stem] = (*self._stems.get(stem, ()), word)
                self._by_shape[word[0], len(word)].append(word)
                if (single := _DOUBLED.sub(r"\1", word)) != word:
                    self._by_undoubled[single] = (*self._by_undoubled.get(single, ()), word)
        self._readings: dict[str, dict[str, int]] = {}

    def readings(self, typed: str, script: Script) -> dict[str, int]:
        if script not in _SHORTEST_TYPO:
            return {typed: EXACT}
        if typed not in self._readings:
            if len(self._readings) > _REMEMBERED:
                self._readings.clear()
            found = self._readings[typed] = self._find(typed, script)
            return found
        return self._readings.get(typed) or {}

    def _find(self, typed: str, script: Script) -> dict[str, int]:
        bare = [typed, *without_prefixes(typed)] if script == "hebrew" else [typed]
        found: dict[str, int] = {}
        for cut, word in enumerate(bare):
            if word in self._words:
                found.setdefault(word, EXACT + PREFIXED * min(cut, 2))
        for cut, word in enumerate(bare):
            stems = [f"{word[:end]}*" for end in range(len(word), 1, -1)]
            related = [stem for stem in stems if stem in self._words][:1]
            for language in ("he",) if script == "hebrew" else _ENDINGS:
                related += self._stems.get(_stem(word, language), ())
            for relative in related:
                found.setdefault(relative, INFLECTED + cut)
        if not found and len(typed) > _SHORTEST_MISSPELLING and typed[-3] != typed[-2] == typed[-1]:
            found = dict.fromkeys(self._find(typed[:-1], script), MISTYPED)
        if not found:
            for word in bare:
                slips = self._one_slip_from(word) if len(word) >= _SHORTEST_TYPO[script] else self._misspelt(word)
                found |= dict.fromkeys(slips, MISTYPED)
        return found

    def _misspelt(self, typed: str) -> list[str]:
        """Any slip could make another short word. One letter doubled, swapped or left out seldom does."""
        if len(typed) < _SHORTEST_MISSPELLING:
            return []
        single = _DOUBLED.sub(r"\1", typed)
        swaps = [typed[:at] + typed[at + 1] + typed[at] + typed[at + 2 :] for at in range(1, len(typed) - 1)]
        tried = [single, *self._by_undoubled.get(single, ()), *(swaps if len(typed) >= _SHORTEST_SWAP else ())]
        if len(typed) >= _SHORTEST_OMISSION:
            tried += [typed[:at] + vowel + typed[at:] for at in range(2, len(typed)) for vowel in _VOWELS]
        return [word for word in tried if word in self._words]

    def _one_slip_from(self, typed: str) -> list[str]:
        from rapidfuzz.distance import OSA

        near = (word for size in (-1, 0, 1) for word in self._by_shape.get((typed[0], len(typed) + size), ()))
        return [word for word in near if OSA.distance(typed, word, score_cutoff=1) <= 1]
