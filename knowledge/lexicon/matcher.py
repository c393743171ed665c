"""Finding the lexicon's concepts in a text. The longest match wins, and equal matches merge."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from knowledge.compiled import compiled
from knowledge.lexicon.concepts import Concept, Concepts, concepts
from knowledge.lexicon.homophones import Homophones
from knowledge.lexicon.scopes import Scope, is_outside
from knowledge.lexicon.sieve import Sieve
from knowledge.lexicon.vocabulary import INFLECTED, MISTYPED, Vocabulary
from knowledge.text import LETTER, Token, clean, fold, tokens
from knowledge.units import is_unit

_JOINERS = frozenset("-_.,'·")
_OFTEN_LEFT_OUT = frozenset("-'")
_SYMBOL_VALUE = re.compile(r"( ?[=:] ?| )?-?\d")
_SHORT_WORD = 4
_OTHER_LANGUAGE = 1000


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
    distance: int | None = None
    """How far a phrase is from what was typed. Of the phrases in one place, only the nearest count."""


Meanings = tuple[tuple[str, str], ...]
"""The concepts that a phrase stands for, each after its language."""


class Matcher:
    def __init__(self, known: Concepts) -> None:
        self._phrases: dict[str, Meanings] = {}
        """Every phrase and every beginning of one, with a space before each word."""
        self._names: dict[str, set[str]] = defaultdict(set)
        self._symbols: dict[str, set[str]] = defaultdict(set)
        self._patterns: list[tuple[str, str, dict[str, str]]] = []
        self._vocabulary = Vocabulary(word for concept in known.all.values() for word in self._learn(concept))
        telling = (concept for concept in known.all.values() if concept.kind not in ("everyday", "offtopic", "grammar"))
        chinese = (fold(word) for concept in telling for word in concept.words.get("zh", ()))
        self._homophones = Homophones(word for word in chinese if _path(word) in self._phrases)
        self._sieve = Sieve([pattern for pattern, _, _ in self._patterns])
        self._off_topic = frozenset(name for name in known.all if known.kind(name) == "offtopic")
        self._name_starts = {name[:end] for name in self._names for end in range(1, len(name) + 1)}

    def languages_of(self, word: str) -> set[str]:
        return {language for language, _ in self._phrases.get(f" {word}", ())}

    def mistyped_for(self, word: Token) -> str | None:
        """The word in Latin letters that this one is a slip for."""
        readings = self._vocabulary.readings(word.key, word.script) if word.script == "latin" else {}
        return min(readings) if MISTYPED in readings.values() else None

    def candidates(self, folded: str, words: list[Token], language: str | None) -> list[Match]:
        """Every match, overlapping or not. `language` settles a word that English and Italian share."""
        found = [*self._designations(folded)]
        for position, word in enumerate(words):
            found += self._phrases_from(words, position, language)
            if word.script != "han":
                found += self._names_from(words, position)
            if word.key in self._symbols and self._stands_as_symbol(word, folded):
                found.append(Match(word.start, word.end, frozenset(self._symbols[word.key])))
        return [*found, *self._sound_alikes(folded, found)]

    def _sound_alikes(self, folded: str, found: list[Match]) -> Iterator[Match]:
        words = (match for match in found if match.end - match.start > 1 or "filler" in match.concepts)
        understood = {position for word in words for position in range(word.start, word.end)}
        for start, word in self._homophones.mistyped(folded, understood):
            names = frozenset(name for _, name in self._phrases[_path(word)])
            yield Match(start, start + len(word), names, distance=MISTYPED)

    def _learn(self, concept: Concept) -> Iterator[tuple[str, str]]:
        for pattern in concept.patterns:
            folded = "".join(c if c.isascii() else fold(c) for c in pattern.match)
            self._patterns.append((folded, concept.name, pattern.gives))
        for group, phrases in concept.words.items():
            for phrase in phrases:
                keys = _keys(phrase)
                if group == "symbols":
                    self._symbols["".join(keys)].add(concept.name)
                elif group == "any":
                    self._names["".join(key for key in keys if key not in _JOINERS)].add(concept.name)
                else:
                    path = ""
                    for key in keys:
                        path += f" {key}"
                        self._phrases.setdefault(path, ())
                        yield key, group
                    self._phrases[path] = _shared((*self._phrases.get(path, ()), (group, concept.name)))

    def _designations(self, folded: str) -> Iterator[Match]:
        for pattern, concept, gives in map(self._patterns.__getitem__, self._sieve.possible(folded)):
            for match in _as_whole_words(pattern).finditer(folded) if _anywhere(pattern).search(folded) else ():
                given = tuple(_designation(role, match.expand(template)) for role, template in gives.items())
                yield Match(match.start(), match.end(), frozenset({concept}), given)

    def _phrases_from(self, words: list[Token], first: int, language: str | None) -> Iterator[Match]:
        paths = [("", 0)]
        for position in range(first, len(words)):
            word = words[position]
            if word.key in _OFTEN_LEFT_OUT and position > first:
                continue
            readings = self._vocabulary.readings(word.key, word.script)
            paths = [
                (longer, distance + more)
                for path, distance in paths
                for key, more in readings.items()
                if (longer := f"{path} {key}") in self._phrases
            ]
            if not paths or (position > first and _begins_a_designation(words, position)):
                return
            ended = [(self._phrases[path], distance) for path, distance in paths]
            for distance, names in _by_distance(ended, language, word.end - words[first].start).items():
                if distance % _OTHER_LANGUAGE >= INFLECTED and first == position:
                    names -= self._off_topic  # One word ends the conversation, so it must be that very word.
                if names:
                    yield Match(words[first].start, word.end, frozenset(names), distance=distance)

    def _names_from(self, words: list[Token], first: int) -> Iterator[Match]:
        """Names and symbols match however they are spaced or hyphenated: WIT-PE 500, witpe500."""
        name = ""
        for position in range(first, len(words)):
            word = words[position]
            spaced = position > first and word.start > words[position - 1].end
            # A lone letter before a space is a word of its own, as in "e 2 barre".
            spelt_out = spaced and len(word.key) == 1 and word.script == "latin"
            if spaced and ((len(name) < 2 and not spelt_out) or words[position - 1].key in ".,"):
                return
            if word.key in _JOINERS and name:
                continue
            name += word.key
            if name not in self._name_starts:
                return
            if name in self._names and not (spelt_out and len(name) < _SHORT_WORD):
                yield Match(words[first].start, word.end, frozenset(self._names[name]))

    def _stands_as_symbol(self, word: Token, folded: str) -> bool:
        value = _SYMBOL_VALUE.match(folded, word.end)
        return value is not None and not (value[1] == " " and self.languages_of(word.key))


@cache
def _shared(meanings: Meanings) -> Meanings:
    """Synonyms hold one tuple between them, which halves the time to load."""
    return meanings


@cache
def _anywhere(pattern: str) -> re.Pattern[str]:
    """Far quicker to compile and to rule out than the pattern with its word boundaries."""
    return re.compile(pattern)


@cache
def _as_whole_words(pattern: str) -> re.Pattern[str]:
    start = rf"(?:(?<![{LETTER}\d])(?<!\d\.)|(?![{LETTER}\d]))(?!(?<=[a-z]')s )"
    return re.compile(rf"{start}(?:{pattern})(?:(?<!\d)|(?!\.?\d))(?!(?<=[a-z])[a-z])")


def _begins_a_designation(words: list[Token], position: int) -> bool:
    """ "Per M16" holds no "per m"."""
    letter, *rest = words[position : position + 2]
    return (
        letter.script == "latin"
        and len(letter.key) == 1
        and any(n.key[1:].isdigit() and n.start == letter.end for n in rest)
    )


def _path(characters: str) -> str:
    return " " + " ".join(characters)


def _keys(phrase: str) -> list[str]:
    keys: list[str] = []
    for part in phrase.split():
        written = tokens(fold(clean(part.rstrip("*"))))
        keys += [token.key for token in written if token.key not in _OFTEN_LEFT_OUT or token.key == part]
        if part.endswith("*"):
            keys[-1] += "*"
    return keys


def _designation(role: str, written: str) -> Designation:
    number, _, unit = written.partition(" ")
    if unit == "ratio" or (unit and is_unit(unit)):
        top, _, bottom = number.replace(",", ".").partition("/")
        return Designation(role, float(top) / (float(bottom or 1) or 1), "" if unit == "ratio" else unit)
    return Designation(role, written.upper().replace(",", ".").strip(), None)


def _by_distance(paths: list[tuple[Meanings, int]], language: str | None, length: int) -> dict[int, set[str]]:
    other = {"en": "it", "it": "en"}.get(language or "")
    ranked: dict[int, set[str]] = {}
    for meanings, distance in paths:
        for group, name in meanings:
            if group != other or (length >= _SHORT_WORD and distance == 0):
                ranked.setdefault(distance + _OTHER_LANGUAGE * (group == other), set()).add(name)
    return ranked


def longest(found: list[Match], scope: Scope = frozenset()) -> list[Match]:
    """The matches that stand, in reading order. What is outside the scope only fills the gaps."""
    places: dict[tuple[bool, int, int], list[Match]] = {}
    for match in found:
        outside = bool(scope) and all(is_outside(name, scope) for name in match.concepts)
        places.setdefault((outside, match.start - match.end, match.start), []).append(match)
    taken: set[int] = set()
    kept = []
    for _, rivals in sorted(places.items()):
        if taken.isdisjoint(span := range(rivals[0].start, rivals[0].end)):
            taken.update(span)
            kept.append(_merged(rivals) if len(rivals) > 1 else rivals[0])
    return sorted(kept, key=lambda match: match.start)


def _merged(rivals: list[Match]) -> Match:
    nearest = min((match.distance for match in rivals if match.distance is not None), default=None)
    equals = [match for match in rivals if match.distance in (None, nearest)]
    designations = tuple(dict.fromkeys(given for match in equals for given in match.designations))
    return Match(equals[0].start, equals[0].end, frozenset().union(*(m.concepts for m in equals)), designations)


@compiled
def matcher() -> Matcher:
    return Matcher(concepts())
