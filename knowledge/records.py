"""What a pack holds besides tables: its identity, its clauses and its errata."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from knowledge.languages import Language, Text

Scalar = bool | int | float | str


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Source(Record):
    id: str
    name: str
    """How a citation names it, the same in every language."""
    title: Text
    edition: str
    kind: Literal["document", "standard", "ours"] = "document"


class Entry(Record):
    """Anything that a citation can point to. Its id is `source/name`."""

    id: str
    locator: str
    """Where a reader finds it in the original."""
    title: Text
    about: tuple[str, ...] = ()
    """The subjects (lexicon concepts) that it applies to."""
    cited_with: tuple[str, ...] = ()
    """Entries to cite beside it, such as the card that points to a standard's clause."""
    unconfirmed: bool = False
    """Not checked against the standard's own text."""

    @property
    def source(self) -> str:
        return self.id.partition("/")[0]


class ClauseFigure(Record):
    name: str
    value: float
    unit: str = ""


class Clause(Entry):
    """One rule, in our own words."""

    text: Text
    keywords: dict[Language, str] = {}
    """Other words that people use for this topic. Searched, never shown."""
    asked_by: tuple[str, ...] = ()
    """Cues, written as in the lexicon, that call for it however much else a message says."""
    values: tuple[ClauseFigure, ...] = ()
    """The figures that the text states."""
    errata: tuple[str, ...] = ()
    """Errata that whoever reads this clause must be told about."""


class Correction(Record):
    table: str
    row: dict[str, Scalar] = {}
    """Keys of the rows that it covers. A key left out covers all its values."""
    column: str
    use: Scalar | Literal["printed"] | None
    """The figure to use; `printed` keeps the cell but warns; null means that it cannot be recovered."""


class Erratum(Entry):
    """A misprint, or a conflict between two printed figures."""

    printed: str
    used: str
    text: Text
    """What is printed, what we use and why, short enough to be the warning in a reply."""
    origin: Literal["publisher", "extraction"] = "publisher"
    unsafe: bool
    silent: bool = False
    """Listed in the register, but too harmless to warn about."""
    cells: tuple[Correction, ...] = ()
