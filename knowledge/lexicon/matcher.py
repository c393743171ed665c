"""Finding the lexicon's concepts in a text. The longest match wins, and equal matches merge."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from knowledge.lexicon.concepts import Concept, Concepts, concepts
from knowledge.lexicon.vocabulary import INFLECTED, Vocabulary
from knowledge.text import LETTER, Token, clean, fold, tokens
from knowledge.units import is_unit

_JOINERS = frozenset("-_.,'·")
_SYMBOL_VALUE = re.compile(r"( ?[=:] ?| )?-?\d")
_SHORT_WORD = 4


class Designation(NamedTuple):
    """A figure whose role is part of how it is written, such as M12, or a code, such as S275."""

    role: str
    value: float | str
    unit: str | None


class Match(NamedTuple):
    start: int
    end: int
    concepts: frozenset[str]
    designations: tuple[Designation, ...] = ()


@dataclass
class _Node:
    following: dict[str, "_Node"] = field(default_factory=dict)
    meanings: dict[str, set[str]] = field(default_factory=dict)
    """The concepts of the phrase that ends here, by language."""


class Matcher:
    def __init__(self, known: Concepts) -> None:
        self._phrases = _Node()
        self._names: dict[str, set[str]] = defaultdict(set)
        self._symbols: dict[str, set[str]] = defaultdict(set)
        self._patterns: list[tuple[re.Pattern[str], str, dict[str, str]]] = []
        self._vocabulary = Vocabulary(word for concept in known.all.values() for word in self._learn(concept))
        self._off_topic = frozenset(name for name in known.all if known.kind(name) == "offtopic")
        self._name_starts = {name[:end] for name in self._names for end in range(1, len(name) + 1)}

    def find(self, folded: str, words: list[Token], language: str | None = None) -> list[Match]:
        """The matches in reading order. `language` settles a word that English and Italian share."""
        return longest(self.candidates(folded, words, language))

    def languages_of(self, word: str) -> set[str]:
        node = self._phrases.following.get(word)
        return set(node.meanings) if node else set()

    def candidates(self, folded: str, words: list[Token], language: str | None) -> list[Match]:
        """Every match, overlapping or not."""
        found = [*self._designations(folded)]
        for position, word in enumerate(words):
            found += self._phrases_from(words, position, language)
            if word.script != "han":
                found += self._names_from(words, position)
            if word.key in self._symbols and self._stands_as_symbol(word, folded):
                found.append(Match(word.start, word.end, frozenset(self._symbols[word.key])))
        return found

    def _learn(self, concept: Concept) -> Iterator[tuple[str, str]]:
        for pattern in concept.patterns:
            folded = "".join(c if c.isascii() else fold(c) for c in pattern.match)
            bounded = rf"(?:(?<![{LETTER}\d])(?<!\d\.)|(?![{LETTER}\d]))(?:{folded})(?:(?<!\d)|(?!\.?\d))"
            self._patterns.append((re.compile(rf"{bounded}(?!(?<=[a-z])[a-z])"), concept.name, pattern.gives))
        for group, phrases in concept.words.items():
            for phrase in phrases:
                keys = _keys(phrase)
                if group == "symbols":
                    self._symbols["".join(keys)].add(concept.name)
                elif group == "any":
                    self._names["".join(key for key in keys if key not in _JOINERS)].add(concept.name)
                else:
                    node = self._phrases
                    for key in keys:
                        node = node.following.get(key) or node.following.setdefault(key, _Node())
                        yield key, group
                    node.meanings.setdefault(group, set()).add(concept.name)

    def _designations(self, folded: str) -> Iterator[Match]:
        for pattern, concept, gives in self._patterns:
            for match in pattern.finditer(folded):
                given = tuple(_designation(role, match.expand(template)) for role, template in gives.items())
                yield Match(match.start(), match.end(), frozenset({concept}), given)

    def _phrases_from(self, words: list[Token], first: int, language: str | None) -> Iterator[Match]:
        paths = [(self._phrases, 0)]
        for position in range(first, len(words)):
            word = words[position]
            if word.key == "-" and position > first:
                continue
            readings = self._vocabulary.readings(word.key, word.script)
            paths = [
                (node.following[key], distance + more)
                for node, distance in paths
                for key, more in readings.items()
                if key in node.following
            ]
            if not paths:
                return
            meanings = _nearest_meanings(paths, language, word.end - words[first].start)
            if meanings & self._off_topic and min(distance for _, distance in paths) >= INFLECTED and first == position:
                meanings -= self._off_topic  # One word ends the conversation, so it must be that very word.
            if meanings:
                yield Match(words[first].start, word.end, meanings)

    def _names_from(self, words: list[Token], first: int) -> Iterator[Match]:
        """Names and symbols match however they are spaced or hyphenated: WIT-PE 500, witpe500."""
        name = ""
        for position in range(first, len(words)):
            word = words[position]
            spaced = position > first and word.start > words[position - 1].end
            # A lone letter before a space is a word of its own, as in "e 2 barre".
            if spaced and (len(name) < 2 or words[position - 1].key in ".,"):
                return
            if word.key in _JOINERS and name:
                continue
            name += word.key
            if name not in self._name_starts:
                return
            if name in self._names:
                yield Match(words[first].start, word.end, frozenset(self._names[name]))

    def _stands_as_symbol(self, word: Token, folded: str) -> bool:
        value = _SYMBOL_VALUE.match(folded, word.end)
        node = self._phrases.following.get(word.key)
        return value is not None and not (value[1] == " " and node and node.meanings)


def _keys(phrase: str) -> list[str]:
    keys: list[str] = []
    for part in phrase.split():
        keys += [token.key for token in tokens(fold(clean(part.rstrip("*")))) if token.key != "-" or part == "-"]
        if part.endswith("*"):
            keys[-1] += "*"
    return keys


def _designation(role: str, written: str) -> Designation:
    number, _, unit = written.partition(" ")
    if unit == "ratio" or (unit and is_unit(unit)):
        top, _, bottom = number.replace(",", ".").partition("/")
        return Designation(role, float(top) / (float(bottom or 1) or 1), "" if unit == "ratio" else unit)
    return Designation(role, written.upper().replace(",", ".").strip(), None)


def _nearest_meanings(paths: list[tuple[_Node, int]], language: str | None, length: int) -> frozenset[str]:
    other = {"en": "it", "it": "en"}.get(language or "")
    ranked: dict[tuple[bool, int], set[str]] = {}
    for node, distance in paths:
        for group, names in node.meanings.items():
            if group != other or (length >= _SHORT_WORD and distance == 0):
                ranked.setdefault((group == other, distance), set()).update(names)
    return frozenset(ranked[min(ranked)]) if ranked else frozenset()


def longest(found: list[Match]) -> list[Match]:
    by_span: dict[tuple[int, int], Match] = {}
    for match in found:
        if same := by_span.get((match.start, match.end)):
            designations = tuple(dict.fromkeys(same.designations + match.designations))
            match = Match(match.start, match.end, same.concepts | match.concepts, designations)
        by_span[match.start, match.end] = match
    taken: set[int] = set()
    kept = []
    for match in sorted(by_span.values(), key=lambda match: (match.start - match.end, match.start)):
        if taken.isdisjoint(span := range(match.start, match.end)):
            taken.update(span)
            kept.append(match)
    return sorted(kept, key=lambda match: match.start)


@cache
def matcher() -> Matcher:
    return Matcher(concepts())
