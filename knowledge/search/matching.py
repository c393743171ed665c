"""How a question meets a passage of a user's document, which is in one language and not worded for searching."""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from functools import lru_cache

from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.matcher import longest, matcher
from knowledge.search.analysis import Unit, concept_term, word_terms
from knowledge.search.index import pack_index
from knowledge.text import HAN, HEBREW, clean, fold, tokens

_LATIN_OUTLINE = 5
_SAME_WORD_ONLY = 0.7
_IN_CONTEXT_ONLY = 0.8
"""What a word counts for when only a heading or the file's name has it."""


def terms_of(text: str) -> Iterator[str]:
    """Every word, and the concepts that they name. A product also stands for its maker and its kind."""
    folded = fold(clean(text))
    words = tokens(folded)
    yield from word_terms(words)
    for match in longest(matcher().candidates(folded, words, None)):
        for name in sorted(match.concepts):
            if concepts().kind(name) != "grammar" and name != "everyday":
                yield from map(concept_term, concepts().lineage(name) if concepts().kind(name) == "product" else [name])


@lru_cache(maxsize=32768)
def outlines(stem: str) -> tuple[str, ...]:
    """What a word has in common with its relatives: Hebrew consonants, Chinese characters, or how it starts."""
    if re.match(f"[{HAN}]", stem):
        kept = list(stem)
    elif re.match(f"[{HEBREW}]", stem):
        kept = [stem[0] + re.sub("[אוי]", "", stem[1:])]
    else:
        kept = [stem[:_LATIN_OUTLINE]] if stem.isalpha() and len(stem) >= _LATIN_OUTLINE else []
    return tuple(f"{outline}_" for outline in kept)


def share(unit: Unit, terms: Container[str]) -> float:
    """How surely a text with these terms speaks of the unit."""
    if any(term in terms for term in unit.concepts):
        return 1
    if not (found := sum(term in terms for term in unit.words)):
        return 0
    return max(_SAME_WORD_ONLY, found / len(unit.words)) if unit.concepts else 1


def coverage(units: Sequence[Unit], text: Container[str], context: Container[str] = ()) -> float:
    """How much of a question a text speaks of, from 0 to 1."""
    return weighted_share(units, lambda unit: max(share(unit, text), _IN_CONTEXT_ONLY * share(unit, context)))


def weighted_share(units: Sequence[Unit], part: Callable[[Unit], float]) -> float:
    """Words weigh as among the packs, so the figure compares with a clause's and means the same on any shelf."""
    weights = [pack_index().weight(unit) for unit in units]
    return sum(weight * part(unit) for weight, unit in zip(weights, units, strict=True)) / sum(weights) if units else 0
