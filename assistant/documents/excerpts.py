"""The part of a passage to quote: short enough for a phone, and never altered."""

from collections.abc import Container, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from assistant.answer import Quotation
from knowledge.ingestion.blocks import CELL_BREAK
from knowledge.ingestion.repair import width
from knowledge.ingestion.splitting import sentences
from knowledge.search.analysis import Unit
from knowledge.search.matching import coverage, terms_of
from knowledge.search.passages import PassageHit

_LONGEST_EXCERPT = 400


class Excerpt(NamedTuple):
    hit: PassageHit
    text: str
    terms: frozenset[str]
    """Those of the sentences or the row that answer. Words strewn over a long passage answer nothing."""

    @property
    def quotation(self) -> Quotation:
        passage = self.hit.passage
        return Quotation(id=passage.id, source=passage.source, locator=passage.locator, text=self.text)

    def coverage(self, units: Sequence[Unit]) -> float:
        return coverage(units, self.terms, self.hit.context)


def excerpt(hit: PassageHit, units: Sequence[Unit]) -> Excerpt:
    """A table stays whole, and so does a passage that was found by its heading or by the line that opens a list."""
    text = hit.passage.text
    parts, terms = _parts(text)
    options = [_with_its_setting(parts, number) for number in range(len(parts))]
    said = [frozenset[str]().union(*(terms[number] for number in option)) for option in options]
    covered = [
        (coverage(units, together, hit.context), coverage(units, alone))
        for together, alone in zip(said, terms, strict=True)
    ]
    best = covered.index(max(covered))
    by_heading = covered[best][0] <= coverage(units, hit.context)
    if not (hit.passage.tabular or by_heading or _opens_a_list(parts[best]) or width(text) <= _LONGEST_EXCERPT):
        text = _with_gaps(parts, _widened(parts, options[best], best))
    return Excerpt(hit, text, said[best])


@lru_cache(maxsize=256)
def _parts(text: str) -> tuple[list[str], list[frozenset[str]]]:
    lines = text.splitlines(keepends=True)
    parts = [part for line in lines for part in ([line] if CELL_BREAK in line else sentences(line))]
    return parts, [frozenset(terms_of(part)) for part in parts]


def _with_its_setting(parts: Sequence[str], number: int) -> set[int]:
    """A row needs its header and caption. A sentence needs the line that opens its list, and the next one, which
    often holds its exception."""
    rows = [n for n in range(number + 1) if CELL_BREAK in parts[n]]
    if number in rows:
        return {max(0, rows[0] - 1), rows[0], number}
    opening = [n for n in range(number) if _opens_a_list(parts[n])]
    return {*opening[-1:], number, min(number + 1, len(parts) - 1)}


def _opens_a_list(part: str) -> bool:
    return part.rstrip().endswith((":", "："))


def _widened(parts: Sequence[str], kept: set[int], best: int) -> set[int]:
    for near in (max(0, best - 1), *range(best + 2, len(parts))):
        if width("".join(parts[number] for number in {*kept, near})) <= _LONGEST_EXCERPT:
            kept = {*kept, near}
        elif near > best:
            break
    return kept


def _with_gaps(parts: Sequence[str], kept: Container[int]) -> str:
    runs = groupby(range(len(parts)), kept.__contains__)
    return "".join("".join(parts[n] for n in run) if is_kept else "… " for is_kept, run in runs).strip()
