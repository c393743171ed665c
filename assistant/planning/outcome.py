"""What a planner hands on to be worded. It holds no human language but the person's own."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from assistant.answer import PlannerName, Quotation, Status, Usage
from assistant.topic import Pin
from tools.core.calculation import Calculation, Note, Setting


@dataclass(frozen=True)
class Pick:
    """One of the choices that go with a question."""

    setting: Setting
    pin: Pin
    by_role: bool = False
    """The choice is between fields, not between values."""


@dataclass(frozen=True)
class Outcome:
    status: Status
    note: Note | None = None
    """The question back, or the reason for declining."""
    calculations: tuple[Calculation, ...] = ()
    unasked: tuple[Calculation, ...] = ()
    """Those of them that are given in case they were meant."""
    parts: tuple["Outcome", ...] = ()
    """The same calculations by product, where there are several."""
    subjects: tuple[str, ...] = ()
    """The products that the answer is about."""
    subjects_assumed: bool = False
    """The person named none, and only these fit."""
    missing: tuple[str, ...] = ()
    picks: tuple[Pick, ...] = ()
    cites: tuple[str, ...] = ()
    """Where the limit behind a refusal stands."""
    related: tuple[str, ...] = ()
    """Clauses that come nearest, offered as topics."""
    left_out: tuple[str, ...] = ()
    """The person's words that played no part."""
    spoken_units: frozenset[str] = frozenset()
    quotations: tuple[Quotation, ...] = ()
    prose: str = ""
    """A model's explanation, already checked against the calculations."""
    form: str | None = None
    considered: tuple[str, ...] = ()
    """The forms that the message could call for, the likeliest first."""
    planner: PlannerName = "rules"
    usage: Usage = field(default_factory=Usage)

    @property
    def all_subjects(self) -> tuple[str, ...]:
        return tuple(name for part in self.parts or (self,) for name in part.subjects)

    @property
    def verdict_given(self) -> bool:
        return any(calculation.verdict for calculation in self.calculations)


def together(parts: Sequence[Outcome]) -> Outcome:
    """One outcome from answers on different products."""
    if len(parts) == 1:
        return parts[0]
    return Outcome(
        "answered",
        calculations=tuple(calculation for part in parts for calculation in part.calculations),
        parts=tuple(parts),
        left_out=tuple(words for part in parts for words in part.left_out),
        spoken_units=frozenset().union(*(part.spoken_units for part in parts)),
    )


def declined(key: str, /, **details: str) -> Outcome:
    return Outcome("declined", Note(key=key, details={**details}))
