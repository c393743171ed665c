"""Turning text into index terms. SQLite's own tokenizers cannot cut Chinese or see through a Hebrew prefix."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from knowledge.lexicon.concepts import NEGATIVE, concepts
from knowledge.lexicon.matcher import Match, longest, matcher
from knowledge.lexicon.scopes import Scope
from knowledge.text import Token, clean, fold, hebrew_stem, tokens, without_prefixes


class Unit(NamedTuple):
    """One thing that a text says, a concept or an unknown word, and the terms that stand for it."""

    start: int
    end: int
    words: frozenset[str]
    concepts: frozenset[str]
    stress: float = 1
    """Less than 1 where it belongs to the story around a question."""

    @property
    def terms(self) -> frozenset[str]:
        return self.words | self.concepts


def analyse(text: str, language: str | None = None, *scopes: Scope) -> list[Unit]:
    """With scopes, the units as each of them would read the text."""
    folded = fold(clean(text))
    words = tokens(folded)
    candidates = matcher().candidates(folded, words, language)
    readings = dict.fromkeys(tuple(longest(candidates, scope)) for scope in scopes or (frozenset(),))
    return list(dict.fromkeys(unit for matches in readings for unit in units_of(words, matches)))


def units_of(words: list[Token], matches: Sequence[Match]) -> list[Unit]:
    """The units of a text that is already cut and matched. Grammar words say nothing, so they make none."""
    owner = {position: match for match in matches for position in range(match.start, match.end)}
    units: list[Unit] = []
    for match, group in groupby(range(len(words)), lambda number: owner.get(words[number].start)):
        numbers = [number for number in group if words[number].script != "mark"]
        if match is None:
            units += [Unit(words[n].start, words[n].end, frozenset(_terms(words, n)), frozenset()) for n in numbers]
        elif named := [name for name in match.concepts if concepts().kind(name) != "grammar"]:
            inside = [words[number] for number in numbers]
            own = frozenset(term for number in range(len(inside)) for term in _terms(inside, number))
            meant = frozenset(concept_term(name) for name in named if concepts().kind(name) != "everyday")
            units.append(Unit(match.start, match.end, own, meant))
    return [unit for unit in units if unit.terms]


def word_terms(words: list[Token]) -> Iterator[str]:
    """The terms of every word, whatever the lexicon makes of it."""
    return (term for number, word in enumerate(words) if word.script != "mark" for term in _terms(words, number))


def concept_term(concept: str) -> str:
    return f"_{concept.removeprefix(NEGATIVE)}"


def _terms(words: list[Token], number: int) -> Iterator[str]:
    word = words[number]
    if word.script == "han":
        neighbours = [
            other for other in words[max(0, number - 1) : number + 2]
            if other.script == "han" and abs(other.start - word.start) == 1
        ]  # fmt: skip
        pairs = [other.key + word.key if other.start < word.start else word.key + other.key for other in neighbours]
        yield from pairs or [word.key]
    else:
        yield from stems(word.key, word.script)


@lru_cache(maxsize=32768)
def stems(word: str, script: str) -> frozenset[str]:
    if script == "hebrew":
        return frozenset(hebrew_stem(bare) for bare in (word, *without_prefixes(word)) if len(bare) > 2 or bare == word)
    if script == "number":
        return frozenset({word.replace(".", "_")})
    return frozenset(stemmer.stemWord(word) for stemmer in _stemmers())


@cache
def _stemmers() -> list[Any]:
    import Stemmer

    # With no cache of its own, a stemmer can be shared between threads.
    return [Stemmer.Stemmer(language, 0) for language in ("english", "italian")]
