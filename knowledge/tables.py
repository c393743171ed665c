"""Tables as printed, and cells as they may be used."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, Self

from pydantic import model_validator

from knowledge.records import Entry, Erratum, Record, Scalar
from knowledge.units import is_unit

KeyCell = Scalar | tuple[Scalar, ...] | None
"""One value, any of several, or (null) every value."""


class Key(Record):
    """A column that picks the row. With no unit its values are concepts, codes or true and false."""

    unit: str | None = None
    concept: str | None = None
    default: Scalar | None = None
    omitted: Literal["ask", "list"] = "ask"
    between: Literal["exact", "lower", "upper"] = "exact"
    """Which row is the safe one for a value between two rows."""
    usual: tuple[float, float] | None = None
    shown: str | None = None


class Column(Record):
    unit: str = ""
    concept: str | None = None
    lookup: bool = True
    """Whether a person may ask for the bare cell. False where only a calculator can use it safely."""

    @model_validator(mode="before")
    @classmethod
    def _unit_alone(cls, written: Any) -> Any:
        return {"unit": written} if isinstance(written, str) else written


class Table(Entry):
    """Rows hold the keys first, then the columns. A table with `about` is open to the lookup tool."""

    keys: dict[str, Key] = {}
    columns: dict[str, Column]
    rows: tuple[tuple[KeyCell, ...], ...]
    capacity: bool = False
    """Its figures are strengths, which a hazard would lower."""
    declines: tuple[str, ...] = ()
    unaffected_by: tuple[str, ...] = ()
    topic: tuple[str, ...] = ()
    only_on_topic: bool = False
    needs: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    """Clauses that go with any figure looked up here."""

    @model_validator(mode="after")
    def _well_formed(self) -> Self:
        for row in self.rows:
            if len(row) != len(self.positions):
                raise ValueError(f"row {list(row)} needs {len(self.positions)} cells")
        for unit in [key.unit or "" for key in self.keys.values()] + [c.unit for c in self.columns.values()]:
            if not is_unit(unit):
                raise ValueError(f"unknown unit {unit!r}")
        return self

    @cached_property
    def positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate([*self.keys, *self.columns])}

    @cached_property
    def _rows_by_key(self) -> dict[str, dict[Scalar | None, frozenset[int]]]:
        index: dict[str, dict[Scalar | None, set[int]]] = {key: {} for key in self.keys}
        for number, row in enumerate(self.rows):
            for key, cell in zip(self.keys, row, strict=False):
                for value in cell if isinstance(cell, tuple) else (cell,):
                    index[key].setdefault(value, set()).add(number)
        return {key: {value: frozenset(rows) for value, rows in values.items()} for key, values in index.items()}

    def find(self, keys: Mapping[str, Scalar]) -> list[int]:
        """The numbers of the rows that have these keys."""
        found = frozenset(range(len(self.rows)))
        for key, value in keys.items():
            rows = self._rows_by_key[key]
            found &= rows.get(value, frozenset()) | rows.get(None, frozenset())
        return sorted(found)

    def options(self, key: str, /, **keys: Scalar) -> list[Any]:
        """The values that a key takes among the rows with these other keys, in printed order."""
        found = set(self.find(keys))
        return [value for value, rows in self._rows_by_key[key].items() if value is not None and rows & found]


@dataclass(frozen=True, slots=True)
class Cell:
    table: Table
    row: int
    column: str
    printed: Any
    value: Any
    """After any erratum. None where nothing is printed, or the print cannot be recovered."""
    erratum: Erratum | None

    @property
    def unit(self) -> str:
        return self.table.columns[self.column].unit
