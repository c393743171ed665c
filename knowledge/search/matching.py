"""How a question meets a passage of a user's document, which is in one language and not worded for searching."""

import re
from collections.abc import Callable, Container, Sequence
from functools import lru_cache

from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.matcher import longest, matcher
from knowledge.search.analysis import Unit, analyse, concept_term, word_terms
from knowledge.search.index import pack_index
from knowledge.search.site_terms import ASKING, site_terms_in, with_site_terms
from knowledge.text import HAN, HEBREW, clean, fold, tokens

_LATIN_OUTLINE = 5
_IRREGULAR_VERBS = (
    "bend bent, blow blown, break broken, build built, dig dug, freez frozen, hang hung, hold held, keep kept, "
    "lay laid, send sent, strike struck, sweep swept, take taken, wear worn"
)
"""Stems that no stemmer joins. A procedure says "is kept wet", where a question says "keep"."""
_PLAIN_VERB = {stem: verb.split()[0] for verb in _IRREGULAR_VERBS.split(",") for stem in verb.split()}
_SMALL_WORD = re.compile("[a-z]{1,3}")
_SAME_WORD_ONLY, _OUTLINE_ONLY = 0.7, 0.7
_IN_CONTEXT_ONLY = 0.9
"""What a word counts for when only a heading or the file's name has it."""
_WAYS_OF_ASKING = {ASKING, *map(concept_term, ("duration", "how_often", "how_many_pieces", "needed"))}
_ASKING_ONLY = 0.25
"""What those weigh: "every 7 days" answers "how often" without saying it."""


def terms_of(text: str) -> list[str]:
    """Every word, its outline, and the concepts that they name. A product also stands for its maker and its kind."""
    folded = fold(clean(text))
    words = tokens(folded)
    terms = list(word_terms(words))
    terms += dict.fromkeys([outline for term in terms for outline in outlines(term)])
    terms += sorted(term for _, _, term in site_terms_in(words))
    for match in longest(matcher().candidates(folded, words, None)):
        for name in sorted(match.concepts):
            if (kind := concepts().kind(name)) not in ("grammar", "everyday"):
                terms += map(concept_term, concepts().lineage(name) if kind == "product" else [name])
    return terms


@lru_cache(maxsize=32768)
def outlines(stem: str) -> tuple[str, ...]:
    """What a word has in common with its relatives: Hebrew consonants, Chinese characters, or how it starts."""
    if re.match(f"[{HAN}]", stem):
        kept = list(stem)
    elif re.match(f"[{HEBREW}]", stem):
        kept = [stem[0] + re.sub("[אוי]", "", stem[1:])]
    elif stem in _PLAIN_VERB:
        kept = [_PLAIN_VERB[stem][:_LATIN_OUTLINE]]
    else:
        kept = [stem[:_LATIN_OUTLINE]] if stem.isalpha() and len(stem) >= _LATIN_OUTLINE else []
    return tuple(f"{outline}_" for outline in kept)


def share(unit: Unit, terms: Container[str]) -> float:
    """How surely a text with these terms speaks of the unit."""
    if any(term in terms for term in unit.concepts):
        return 1
    # The "di" of "coefficiente di sicurezza" shows nothing.
    words = {word for word in unit.words if not (unit.concepts and _SMALL_WORD.fullmatch(word))} or unit.words
    if found := sum(word in terms for word in words):
        return max(_SAME_WORD_ONLY, found / len(words)) if unit.concepts else 1
    related = (all(outline in terms for outline in outlines(word)) for word in words if outlines(word))
    return _OUTLINE_ONLY * any(related)


def coverage(units: Sequence[Unit], text: Container[str], context: Container[str] = ()) -> float:
    """How much of a question a text speaks of, from 0 to 1."""
    return weighted_share(units, lambda unit: max(share(unit, text), _IN_CONTEXT_ONLY * share(unit, context)))


def weighted_share(units: Sequence[Unit], part: Callable[[Unit], float]) -> float:
    """Words weigh as among the packs, so the figure means the same on any shelf."""
    weights = [pack_index().weight(unit) * (_ASKING_ONLY if only_asks(unit) else 1) for unit in units]
    return sum(weight * part(unit) for weight, unit in zip(weights, units, strict=True)) / sum(weights) if units else 0


def only_asks(unit: Unit) -> bool:
    return not _WAYS_OF_ASKING.isdisjoint(unit.concepts)


def sought_in(text: str, units: Sequence[Unit] | None = None) -> list[Unit]:
    """What a question seeks in a document, each thing once. `units` are the text's, if it has been read."""
    return list(
        {unit.terms: unit for unit in with_site_terms(analyse(text) if units is None else units, text)}.values()
    )
