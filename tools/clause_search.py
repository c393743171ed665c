"""Finding the rule that answers a question in words."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from statistics import fmean
from typing import Annotated

from pydantic import Field

from knowledge.lexicon.concepts import Cue, concepts
from knowledge.library import library
from knowledge.records import Clause, Erratum
from knowledge.search.analysis import Unit, analyse, concept_term
from knowledge.search.index import Hit, pack_index
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet
from tools.core.tool import Tool

NAME = "clause_search"
LEAST_COVERAGE = 0.3
"""Below this, a hit is only the least bad match."""
_UNASKED_ERRATUM = 0.6
_OWN_PRODUCT = 0.15
_CALLED_FOR, _PER_FURTHER_CONCEPT = 0.8, 0.1


class ClauseSearch(Inputs):
    query: Annotated[str, Field(min_length=1, max_length=4000), Choice("The question, in any language")]
    limit: Annotated[int, Quantity("pcs", "How many clauses to return", limits=(1, 5), quiet=True)] = 3


def find_clauses(
    units: Sequence[Unit],
    products: Iterable[str],
    limit: int = 5,
    *,
    by_name: bool = False,
    said: Mapping[str, float] | None = None,
) -> list[Hit]:
    """The clauses and errata that best cover a question. One about a different product is never among them.

    `said` holds the concepts of the message, each with its stress.
    """
    named = [concepts().lineage(product) for product in products]
    names = {concept_term(name) for lineage in named for name in lineage if concepts().kind(name) == "product"}

    def accept(entry_id: str) -> bool:
        entry = library().entries[entry_id]
        if not isinstance(entry, Clause | Erratum):
            return False
        return not named or any(_covers(subject, lineage) for subject in entry.about for lineage in named)

    wanted = [unit for unit in units if by_name or names.isdisjoint(unit.concepts)]
    hits = pack_index().search(wanted, 2 * limit, accept)
    if not any(concept_term("misprint") in unit.concepts for unit in units):
        hits = [hit.scaled(_UNASKED_ERRATUM) if hit.id in library().errata else hit for hit in hits]
    if named and said:
        hits = _with_those_called_for(hits, _called_for(said, accept))
    hits = [replace(hit, relevance=hit.relevance + _closeness(hit.id, named)) for hit in hits]
    return sorted(hits, key=lambda hit: -hit.relevance)[:limit]


def _called_for(said: Mapping[str, float], accept: Callable[[str], bool]) -> dict[str, float]:
    """The least coverage of each clause whose own cue is said. In the story around the question, it is less."""
    floors: dict[str, float] = {}
    for clause_id, cue in _clause_cues():
        is_said = said.keys() >= set(cue.atoms) and said.keys().isdisjoint(cue.unless)
        if is_said and accept(clause_id) and not _waits_for_its_name(clause_id, said):
            stress = fmean(said[atom] for atom in cue.atoms)
            floor = min(1, _CALLED_FOR + _PER_FURTHER_CONCEPT * (len(cue.atoms) - 1)) * (1 + 3 * stress) / 4
            floors[clause_id] = max(floor, floors.get(clause_id, 0))
    return floors


def _waits_for_its_name(clause_id: str, said: Mapping[str, float]) -> bool:
    """A question on all of a maker's products does not call for a clause on one of them."""
    subject, *others = library().clauses[clause_id].about
    return not others and concepts().kind(subject) == "product" and subject not in said


@cache
def _clause_cues() -> list[tuple[str, Cue]]:
    return [(clause.id, Cue.parse(cue)) for clause in library().clauses.values() for cue in clause.asked_by]


def _with_those_called_for(hits: Sequence[Hit], floors: Mapping[str, float]) -> list[Hit]:
    """What the search found still parts two clauses that are called for alike."""
    found = {hit.id: hit for hit in hits}
    for clause_id, floor in floors.items():
        hit = found.get(clause_id, Hit(clause_id, 0, 0))
        found[clause_id] = Hit(clause_id, max(hit.coverage, floor), floor + hit.relevance * (1 - floor / 2))
    return list(found.values())


def _closeness(entry_id: str, named: list[frozenset[str]]) -> float:
    """A clause on the very product that was named comes before one on all of its maker's."""
    about = library().entries[entry_id].about
    own = [s for s in about if concepts().kind(s) == "product" and "maker" not in concepts().all[s].parents]
    shared = sum(any(_covers(subject, lineage) for subject in own) for lineage in named)
    return _OWN_PRODUCT * min(1, 0.5 + 0.5 * shared / len(about)) if shared else 0


def _covers(subject: str, product: frozenset[str]) -> bool:
    """Whether the subject is the product, one of its kinds, or a family that it belongs to."""
    return subject in product or product <= concepts().lineage(subject)


def write_clauses(entry_ids: Iterable[str], sheet: Sheet) -> None:
    sheet.leave_unlisted("query", "limit")
    for entry_id in entry_ids:
        entry = library().entries[entry_id]
        if isinstance(entry, Clause):
            sheet.quote(entry_id)
            for figure in entry.values:
                sheet.report(figure.name, figure.value, figure.unit)
        else:
            sheet.cite(entry_id)
            sheet.erratum(entry_id, even_if_silent=True)


def _search(inputs: ClauseSearch, sheet: Sheet) -> None:
    units = analyse(inputs.query)
    said = {term[1:] for unit in units for term in unit.concepts}
    products = [name for name in said if concepts().kind(name) == "product"]
    hits = [hit for hit in find_clauses(units, products, inputs.limit) if hit.coverage >= LEAST_COVERAGE]
    if not hits:
        raise Refusal("no_clause", cite="sitecalc/scope")
    write_clauses([hit.id for hit in hits], sheet)


TOOL = Tool(NAME, "Find what the sources say about a rule, a definition or a procedure.", ClauseSearch, _search, ())
