"""The passage that answers a question, if one does."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from assistant.documents.excerpts import Excerpt, excerpt
from assistant.planning.rules.subjects import is_foreign, is_product
from assistant.reading.reading import Reading
from knowledge.lexicon.concepts import concepts
from knowledge.search.analysis import Unit, concept_term
from knowledge.search.matching import only_asks, share, sought_in
from knowledge.search.passages import PassageHit, PassageIndex
from knowledge.text import clean, fold

_CONSIDERED = 5
_ENOUGH, _ENOUGH_WHEN_ASKED_FOR = 0.5, 0.4
"""The share of the question that it must speak of."""
_ENOUGH_IN_PASSING = 0.7
"""Where the product is named in the text, but is not what the document or the section is about."""
_RANK_MATTERS = 0.6
_CLEARLY_FIRST = 1.15
_SAME_MEANING = 0.6
"""A cosine, which stands in for coverage where the words differ."""


class Choice(NamedTuple):
    excerpt: Excerpt
    units: list[Unit]
    """What the question seeks."""
    coverage: float
    stands_out: bool
    """No other passage matches nearly as well, as many do when the question is vague."""


def choose(index: PassageIndex, reading: Reading) -> Choice | None:
    # A product's name is required of the passage, and is no reason to quote it.
    products = {mention.start for mention in reading.mentions if is_product(mention)}
    if not (units := sought_in(reading.text, [unit for unit in reading.units if unit.start not in products])):
        return None
    hits = [hit for hit in index.search(reading.text, _CONSIDERED) if _is_of_the_thing_named(hit, reading)]
    fitting = []
    for hit in hits:
        found = excerpt(hit, units)
        covered = found.coverage(units) if _shares_enough(found, units) else 0
        if covered >= _least_coverage(hit, reading) or hit.similarity >= _SAME_MEANING:
            rivals = (other.score for other in hits if other.passage.text != hit.passage.text)
            fitting.append(Choice(found, units, covered, hit.score >= _CLEARLY_FIRST * max(rivals, default=0)))
    return max(fitting, key=lambda c: c.coverage + _RANK_MATTERS * c.excerpt.hit.score / hits[0].score, default=None)


def _is_of_the_thing_named(hit: PassageHit, reading: Reading) -> bool:
    """A passage on one product or size must not answer for another, nor one on a product for its price."""
    terms = hit.context | hit.terms
    units = {unit.start: unit for unit in reading.units}
    for mention in reading.mentions:
        required = is_product(mention) or all(concepts().kind(name) == "offtopic" for name in mention.named)
        unit = units.get(mention.start)
        if required and unit and not mention.denied and terms.isdisjoint(unit.concepts):
            return False
    for figure in reading.figures:
        unit = units.get(figure.start) if figure.role and concept_term(figure.role) in hit.terms else None
        if unit and not terms.issuperset(word for word in unit.words if word[0].isdigit()):
            return False
    return _all_in(f"{_titles(hit)} {hit.passage.text}", _strange_names(reading))


def _least_coverage(hit: PassageHit, reading: Reading) -> float:
    if not _all_in(_titles(hit), _strange_names(reading)):
        return _ENOUGH_IN_PASSING
    return _ENOUGH_WHEN_ASKED_FOR if reading.says("own_document") else _ENOUGH


def _titles(hit: PassageHit) -> str:
    return f"{hit.passage.source} {hit.passage.file} {hit.passage.headings}"


def _strange_names(reading: Reading) -> Iterator[str]:
    """The lexicon has one concept for other makers' products, and none for most, so these must match as written."""
    for mention in reading.mentions:
        if is_product(mention) and not mention.denied and all(map(is_foreign, mention.named)):
            yield from re.findall("[A-Za-z][A-Za-z0-9 -]*", reading.quote(mention))
    for span in () if reading.text.isupper() else reading.unknown:
        yield from re.findall("[A-Z]{3,}", reading.quote(span))


def _all_in(text: str, names: Iterable[str]) -> bool:
    return all(_letters(name) in _letters(text) for name in names)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, fold(clean(text))))


def _shares_enough(found: Excerpt, units: Sequence[Unit]) -> bool:
    """One word in common is chance, unless it is the whole question."""
    terms = found.terms | found.hit.context
    telling = [unit for unit in units if not only_asks(unit)]
    shared = [unit for unit in telling if share(unit, terms)]
    return len(shared) == len(telling) > 0 or sum(map(_in_words, shared)) > 1


def _in_words(unit: Unit) -> float:
    """A Chinese character that the lexicon does not know is about half a word."""
    return 0.5 if unit.end - unit.start == 1 and not unit.concepts else 1
