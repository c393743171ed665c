"""The same thing in each language, for the words of site procedures that the lexicon leaves out."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from knowledge.compiled import compiled
from knowledge.datafiles import read_yaml
from knowledge.search.analysis import Unit, concept_term, stems
from knowledge.text import Token, clean, fold, hebrew_stem, tokens

ASKING = concept_term("site_asking")

_Phrase = tuple[frozenset[str], ...]
"""The stems of each of its words."""


def site_terms_in(words: Sequence[Token]) -> Iterator[tuple[int, int, str]]:
    """The start, end and term of each."""
    said = [_forms(word) for word in words]
    for first, forms in enumerate(said):
        for phrase, term in {entry for form in forms for entry in _by_first_stem().get(form, ())}:
            following = said[first : first + len(phrase)]
            if len(following) == len(phrase) and all(map(frozenset.__and__, phrase, following)):
                yield words[first].start, words[first + len(phrase) - 1].end, term


def with_site_terms(units: Sequence[Unit], text: str) -> list[Unit]:
    """A term joins the concept that the lexicon found in its place, or else makes one unit of its words."""
    result = list(units)
    for start, end, term in sorted(site_terms_in(tokens(fold(clean(text))))):
        inside = [unit for unit in result if start < unit.end and unit.start < end]
        result = [unit for unit in result if unit not in inside]
        if named := [unit._replace(concepts=unit.concepts | {term}) for unit in inside if unit.concepts]:
            result += named
        else:
            result.append(Unit(start, end, frozenset[str]().union(*(unit.words for unit in inside)), frozenset({term})))
    return result


def _forms(word: Token) -> frozenset[str]:
    return frozenset({word.key}) if word.script in ("han", "mark") else stems(word.key, word.script)


@compiled
def _by_first_stem() -> dict[str, list[tuple[_Phrase, str]]]:
    found: dict[str, list[tuple[_Phrase, str]]] = {}
    for name, written in read_yaml(Path(__file__).with_suffix(".yaml")).items():
        for words in (tokens(fold(clean(phrase))) for phrase in written.split(",")):
            # As written, a Hebrew word has no prefix to take off.
            phrase = tuple(frozenset({hebrew_stem(w.key)}) if w.script == "hebrew" else _forms(w) for w in words)
            for stem in phrase[0]:
                found.setdefault(stem, []).append((phrase, concept_term(f"site_{name}")))
    return found
