"""What was read in one message, each thing with its place in the text."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from knowledge.languages import Language
from knowledge.lexicon.concepts import NEGATIVE, Cue, concepts
from knowledge.lexicon.scopes import Scope
from knowledge.search.analysis import Unit

Link = Literal["pair", "list"]

ONE_PHRASE = 2.4
"""The widest gap that holds no comma."""


@dataclass(eq=False, kw_only=True)
class Span:
    start: int
    end: int
    before: float = 0
    after: float = 0
    """How far into the message it begins and ends, counting a comma or a figure as a long way and "the" as little."""
    stress: float = 1
    """Less than 1 where it belongs to the story around the question."""

    def gap(self, other: "Span") -> float:
        return max(0, other.before - self.after, self.before - other.after)


@dataclass(eq=False, kw_only=True)
class Mention(Span):
    named: frozenset[str]
    """The concepts that its words stand for."""
    concepts: frozenset[str]
    """Those and everything that they are kinds of. A denied concept reads `not_x`."""
    denied: bool = False
    doubted: bool = False
    """A denial comes before it, too far off to be sure of: "we didn't buy the filling set"."""
    asks: str | None = None
    """`question_word` where it is or holds a word such as "which"; `quantity_word` for "how much"."""


@dataclass(eq=False, kw_only=True)
class Figure(Span):
    values: tuple[float, ...] = ()
    """More than one where the writing is ambiguous, as 1,200 is."""
    units: tuple[str, ...] = ()
    code: str | None = None
    role: str | None = None
    """Set where the writing itself says what it is, as M12 does."""
    link: Link | None = None
    """How it hangs on the figure before it: 5x15 is a pair, "70 and 50" a list."""
    leads: Link | None = None
    in_words: bool = False
    before_a_noun: bool = False
    """Then it counts that, as in "a couple of cracks", and nothing else."""

    @property
    def is_a_small_word(self) -> bool:
        """ "The two" and "all four" count something, whatever stands beside them."""
        return self.in_words and not self.units and self.values[0] in (2, 3, 4)


@dataclass(eq=False)
class Reading:
    text: str
    languages: tuple[Language, ...]
    scope: Scope
    mentions: list[Mention]
    figures: list[Figure]
    unknown: list[Span]
    """Runs of words that the lexicon lacks."""
    bare_units: tuple[str, ...] = ()
    """Units that were named with no figure."""
    units: list[Unit] = field(default_factory=list)
    """The message as the index sees it."""
    replaced: list[Figure] = field(default_factory=list)
    """The 30 of "45, not 30"."""

    @cached_property
    def by_concept(self) -> dict[str, list[Mention]]:
        found: dict[str, list[Mention]] = {}
        for mention in self.mentions:
            for concept in mention.concepts:
                found.setdefault(concept, []).append(mention)
        return found

    @cached_property
    def cues(self) -> dict[str, list[Cue]]:
        """Every concept that the message could be saying, by its own words or by what it means."""
        return concepts().cued(frozenset(self.by_concept))

    @cached_property
    def denied(self) -> frozenset[str]:
        return frozenset(name.removeprefix(NEGATIVE) for name in self.by_concept if name.startswith(NEGATIVE))

    @cached_property
    def spoken_units(self) -> tuple[str, ...]:
        return (*(unit for figure in self.figures if not figure.role for unit in figure.units), *self.bare_units)

    @property
    def names_a_product(self) -> bool:
        return any(concepts().kind(name) == "product" for name in self.by_concept)

    @property
    def asks_how_much(self) -> bool:
        return any(mention.asks == "quantity_word" and mention.stress == 1 for mention in self.mentions)

    def says(self, *names: str) -> bool:
        return not self.by_concept.keys().isdisjoint(names)

    def joins(self, one: Span, other: Span) -> bool:
        """Whether an "and" stands between two words of a phrase. In Hebrew it is a prefix."""
        first, last = sorted((one.start, other.start))
        ands = (m.start for m in self.mentions if m.named & {"and", "follow_up"} or self.text[m.start] == "ו")
        return one.gap(other) < ONE_PHRASE and (self.text[last] == "ו" or any(first < start < last for start in ands))

    def quote(self, span: Span) -> str:
        return self.text[span.start : span.end]
