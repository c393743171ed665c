"""The record that a tool returns. It holds concepts and message keys, never a human language."""

from typing import Any, Literal

from knowledge.records import Record, Scalar
from tools.core.sketch import Sketch

Verdict = Literal["pass", "fail"]
UTILISATION = "utilisation"
"""The result that is shown with the verdict."""


class Amount(Record):
    value: float
    unit: str = ""


class Term(Record):
    """A lexicon concept, to be shown by its label."""

    concept: str


class Note(Record):
    """A sentence from the message catalogue, with the details that fill it in."""

    key: str
    details: "dict[str, Detail]" = {}
    code: str = "note"


Detail = Amount | Term | Note | int | float | str | tuple[Amount | Term | int | float | str, ...]


class Setting(Record):
    """An input with its value: given, assumed or suggested."""

    name: str
    concept: str
    value: Scalar | tuple[Scalar, ...]
    unit: str | None = None
    shown: str | None = None
    """How the trade writes it, such as `M{}`."""


class Result(Record):
    """A figure (or a code, such as a catalogue number) that answers the question."""

    name: str
    value: float | str
    unit: str = ""
    qualifiers: tuple[Term | Setting, ...] = ()
    """What sets it apart: design or allowable, per anchor or in all, ACI or ETA, the row of a list."""
    shown: str | None = None


class Citation(Record):
    id: str
    source: str
    locator: str
    cells: tuple[tuple[int, str], ...] = ()
    """The row numbers and columns that were read, where it is a table."""
    unconfirmed: bool = False


class Step(Record):
    symbol: str
    formula: str
    substituted: str
    result: float
    unit: str
    citation: str


class Check(Record):
    """One failure mode or limit, and how much of it is used."""

    name: str
    utilisation: float
    passed: bool


class Alternative(Record):
    """One changed input with which the same tool passes."""

    change: Setting
    utilisation: float | None


class Calculation(Record):
    tool: str
    inputs: dict[str, Any]
    given: tuple[Setting, ...] = ()
    """The inputs that shaped the result, ready to show."""
    assumptions: tuple[Setting | Note, ...] = ()
    unused: tuple[Setting, ...] = ()
    steps: tuple[Step, ...] = ()
    checks: tuple[Check, ...] = ()
    results: tuple[Result, ...] = ()
    verdict: Verdict | None = None
    findings: tuple[Note, ...] = ()
    """Sentences that are part of the answer itself."""
    clauses: tuple[str, ...] = ()
    """Clauses whose text is part of the answer."""
    warnings: tuple[Note, ...] = ()
    errata: tuple[str, ...] = ()
    citations: tuple[Citation, ...] = ()
    alternatives: tuple[Alternative, ...] = ()
    sketch: Sketch | None = None

    @property
    def utilisation(self) -> float | None:
        return max((check.utilisation for check in self.checks), default=None)

    @property
    def results_beside_verdict(self) -> list[Result]:
        return [result for result in self.results if not (self.verdict and result.name == UTILISATION)]
