"""The page that a calculator writes on as it works."""

from collections.abc import Mapping
from typing import Any, TypeVar

from knowledge.library import library
from knowledge.records import Scalar
from knowledge.tables import Cell
from tools.core.calculation import Amount, Calculation, Check, Citation, Detail, Note, Result, Setting, Step, Term
from tools.core.expression import Expr, Number, constant, symbol
from tools.core.fields import ASK, Inputs, Slot
from tools.core.refusals import MissingInput, Refusal
from tools.core.sketch import Sketch

T = TypeVar("T", bound=Scalar)

_ROUNDING = 1e-9


class Sheet:
    def __init__(self, inputs: Inputs, slots: Mapping[str, Slot]) -> None:
        self.inputs = inputs
        self.slots = slots
        self._assumed: dict[str, Setting | Note] = {
            name: slot.setting(slot.default)
            for name, slot in slots.items()
            if name not in inputs.model_fields_set and slot.default not in (None, ()) and not slot.declaration.quiet
        }
        self._ignored: set[str] = set()
        self._shown: dict[str, str] = {}
        self._unlisted: set[str] = {ASK}
        self._steps: list[Step] = []
        self._checks: list[Check] = []
        self._results: list[Result] = []
        self._findings: list[Note] = []
        self._clauses: list[str] = []
        self._warnings: list[Note] = []
        self._errata: dict[str, None] = {}
        self._cited: dict[str, dict[tuple[int, str], None]] = {}
        self._sketch: Sketch | None = None

    def scrap(self, inputs: Inputs | None = None) -> "Sheet":
        """A page for trial work, on these inputs or on others, which leaves no trace in the answer."""
        return Sheet(inputs or self.inputs, self.slots)

    # Inputs

    def stated(self, field: str) -> bool:
        """Whether the caller gave this input, as opposed to its taking a default."""
        return field in self.inputs.model_fields_set

    def need(self, field: str, name: str) -> Expr:
        """An optional input that this case cannot do without, as the symbol `name`."""
        value = getattr(self.inputs, field)
        if value is None:
            raise MissingInput(field)
        return symbol(name, value)

    def assume(self, field: str, value: T) -> T:
        """Take a value for an omitted input, in the open. A field's own default is listed without this."""
        self._assumed[field] = self.slots[field].setting(value)
        return value

    def presume(self, key: str, /, **details: Detail) -> None:
        """State an assumption that is not the value of one input."""
        self._assumed[key] = Note(key=key, details=details)

    def ignore(self, *fields: str) -> None:
        """These inputs play no part here: their defaults go unlisted, and given values are reported as unused."""
        self._ignored.update(fields)

    def show(self, field: str, shown: str, *, instead_of: tuple[str, ...] = ()) -> None:
        """Write an input another way in this case, such as `Ø{}` for rebar, or `IPE {}` in place of its series."""
        self._shown[field] = shown
        self.leave_unlisted(*instead_of)

    def shown(self, field: str) -> str | None:
        return self._shown.get(field, self.slots[field].declaration.shown)

    def leave_unlisted(self, *fields: str) -> None:
        """These inputs were used, but the reply has no need to repeat them."""
        self._unlisted.update(fields)

    # Sources

    def cite(self, entry_id: str) -> None:
        if entry_id not in library().entries:
            raise KeyError(f"nothing to cite under {entry_id}")
        for cited in (entry_id, *library().entries[entry_id].cited_with):
            self._cited.setdefault(cited, {})

    def cite_first(self, entry_id: str) -> None:
        """A reply names only its first few sources, so the rule that governs goes before those of its inputs."""
        self.cite(entry_id)
        self._cited = {entry_id: self._cited[entry_id], **self._cited}

    def cell(self, table_id: str, column: str, /, **keys: Scalar) -> Cell:
        """Read one cell, citing it and raising its erratum. Refuses where the table has no figure."""
        table = library().tables[table_id]
        rows = table.find(keys)
        if not rows:
            raise self._no_such_row(table_id, keys)
        if len(rows) > 1:
            raise LookupError(f"{keys} picks {len(rows)} rows of {table_id}")
        return self.take(library().cell(table_id, rows[0], column))

    def take(self, cell: Cell) -> Cell:
        if cell.value is None and cell.erratum:
            raise Refusal("cell_lost", cite=cell.erratum.id)
        if cell.value is None:
            concept = cell.table.columns[cell.column].concept or cell.column
            raise Refusal("cell_blank", cite=cell.table.id, what=Term(concept=concept))
        self.cite(cell.table.id)
        self._cited[cell.table.id][cell.row, cell.column] = None
        if cell.erratum:
            self.erratum(cell.erratum.id)
        return cell

    def read(self, name: str, table_id: str, column: str, /, **keys: Scalar) -> Expr:
        """A table's figure as the symbol `name`, shown as a step."""
        cell = self.cell(table_id, column, **keys)
        return self.step(name, cell.value, unit=cell.unit, cite=table_id)

    def figure(self, name: str, clause_id: str, value_name: str) -> Expr:
        """A figure that a clause states, as the symbol `name`."""
        self.cite(clause_id)
        return symbol(name, library().figure(clause_id, value_name))

    def erratum(self, erratum_id: str, *, even_if_silent: bool = False) -> None:
        if even_if_silent or not library().errata[erratum_id].silent:
            self._errata[erratum_id] = None

    def rely_on(self, other: Calculation) -> None:
        """Take over the first source, the errata and the warnings of a calculation that this one ran."""
        self.cite(other.citations[0].id)
        self._errata |= dict.fromkeys(other.errata)
        self._warnings += [note for note in other.warnings if note not in self._warnings]

    # Working

    def step(self, name: str, expression: Number, /, *, cite: str, unit: str = "") -> Expr:
        """Record one line of working, and return its result as the symbol `name`."""
        self.cite(cite)
        worked = constant(expression)
        self._steps.append(
            Step(
                symbol=name,
                formula=worked.formula,
                substituted=worked.substituted,
                result=worked.value,
                unit=unit,
                citation=cite,
            )
        )
        return symbol(name, worked.value)

    def check(self, name: str, utilisation: Number, /, *, cite: str, strict: bool = False) -> Expr:
        """Judge demand over limit for the failure mode `name`. The verdict is a pass only if every check is."""
        ratio = self.step("η", utilisation, cite=cite)
        passed = ratio < 1 - _ROUNDING if strict else ratio <= 1 + _ROUNDING
        self._checks.append(Check(name=name, utilisation=ratio.value, passed=passed))
        return ratio

    def require(self, name: str, holds: bool, /, *, cite: str) -> bool:
        """Judge a rule that is met or not, with no degree to it."""
        self.cite(cite)
        self._checks.append(Check(name=name, utilisation=0, passed=holds))
        return holds

    @property
    def passes(self) -> bool:
        return all(check.passed for check in self._checks)

    # The answer

    def report(
        self, name: str, value: Number | str, unit: str = "", /, *qualifiers: str | Setting, shown: str | None = None
    ) -> None:
        """Add a figure to the answer, the one that matters most first. `name` and the qualifiers are concepts."""
        self._results.append(
            Result(
                name=name,
                value=value if isinstance(value, str) else float(value),
                unit=unit,
                qualifiers=tuple(Term(concept=q) if isinstance(q, str) else q for q in qualifiers),
                shown=shown,
            )
        )

    def say(self, key: str, /, **details: Detail) -> None:
        """Add a sentence to the answer, such as which failure mode governs."""
        self._findings.append(Note(key=key, details=details))

    def quote(self, clause_id: str) -> None:
        """Add a clause's text to the answer."""
        self.cite(clause_id)
        self._clauses.append(clause_id)
        for erratum_id in library().clauses[clause_id].errata:
            self.erratum(erratum_id)

    def warn(self, key: str, /, *, code: str = "note", **details: Detail) -> None:
        note = Note(key=key, details=details, code=code)
        if note not in self._warnings:
            self._warnings.append(note)

    def draw(self, sketch: Sketch) -> None:
        self._sketch = sketch

    def finish(self, tool: str) -> Calculation:
        inputs: dict[str, Any] = self.inputs.model_dump(mode="json", exclude_unset=True)
        stated = [
            slot.setting(value, self.shown(name))
            for name, slot in self.slots.items()
            if self.stated(name)
            and name not in self._unlisted
            and (value := getattr(self.inputs, name)) not in (None, ())
        ]
        return Calculation(
            tool=tool,
            inputs=inputs,
            given=tuple(setting for setting in stated if setting.name not in self._ignored),
            unused=tuple(setting for setting in stated if setting.name in self._ignored),
            assumptions=tuple(item for name, item in self._assumed.items() if name not in self._ignored),
            steps=tuple(self._steps),
            checks=tuple(self._checks),
            results=tuple(self._results),
            verdict=None if not self._checks else "pass" if self.passes else "fail",
            findings=tuple(self._findings),
            clauses=tuple(dict.fromkeys(self._clauses)),
            warnings=tuple(self._warnings),
            errata=tuple(self._errata),
            citations=tuple(citation(entry_id, tuple(cells)) for entry_id, cells in self._cited.items()),
            sketch=self._sketch,
        )

    def _no_such_row(self, table_id: str, keys: Mapping[str, Scalar]) -> Refusal:
        table = library().tables[table_id]
        settled: dict[str, Scalar] = {}
        for name, value in keys.items():
            if not table.find({**settled, name: value}):
                key = table.keys[name]
                offered = table.options(name, **settled)
                return not_offered(key.concept or name, value, offered, key.unit, key.shown, cite=table_id)
            settled[name] = value
        raise AssertionError("the row exists")


def citation(entry_id: str, cells: tuple[tuple[int, str], ...] = ()) -> Citation:
    entry = library().entries[entry_id]
    return Citation(id=entry.id, source=entry.source, locator=entry.locator, cells=cells, unconfirmed=entry.unconfirmed)


def not_offered(
    concept: str, value: Scalar, offered: list[Scalar], unit: str | None, shown: str | None, *, cite: str
) -> Refusal:
    """The refusal for a size, grade or product that the source does not list."""

    def detail(option: Scalar) -> Amount | Term | str:
        if isinstance(option, bool):
            return Term(concept=concept if option else f"not_{concept}")
        if isinstance(option, str):
            return Term(concept=option)
        return shown.format(f"{option:g}") if shown else Amount(value=option, unit=unit or "")

    return Refusal(
        "not_offered", cite=cite, what=Term(concept=concept), value=detail(value), offered=tuple(map(detail, offered))
    )
