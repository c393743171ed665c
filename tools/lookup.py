"""One lookup over every table that a pack opens to it. Each table is a form of this tool."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import create_model

from knowledge.library import library
from knowledge.records import Scalar
from knowledge.tables import Key, Table
from tools.core.calculation import Amount, Setting, Term
from tools.core.fields import ASK, Choice, Inputs, Quantity, Slot
from tools.core.refusals import MissingInput, outside_range
from tools.core.sheet import Sheet, not_offered
from tools.core.tool import Form, Tool

NAME = "table_lookup"
DESCRIPTION = (
    "Read figures from a source's table: installation data, minimum distances, times, material properties, "
    "catalogue numbers. Give the table, the columns to read in `ask`, and the keys that pick the row."
)

Row = dict[str, Scalar]


def lookup_tool() -> Tool:
    forms = {table.id: _form(table) for table in library().tables.values() if table.about}

    def work(inputs: Any, sheet: Sheet) -> None:
        slots = forms[inputs.table].slots
        of_other_tables = sorted(inputs.model_fields_set - slots.keys() - {"table"})
        sheet.ignore(*of_other_tables)
        sheet.slots = {**slots, **{name: sheet.slots[name] for name in of_other_tables}}
        _look_up(library().tables[inputs.table], inputs, sheet)

    return Tool(NAME, DESCRIPTION, _inputs(forms), work, tuple(forms.values()))


def _look_up(table: Table, inputs: Any, sheet: Sheet) -> None:
    offered = list(sheet.slots[ASK].options)
    for column in inputs.ask:
        if column not in offered:
            raise not_offered("table_column", column, offered, None, None, cite=table.id)
    columns = inputs.ask or offered
    stated: Row = {}
    for name in table.keys:
        if (value := getattr(inputs, name)) is not None:
            stated[name] = _listed_value(table, name, value, stated, sheet)
    for column in columns:
        for row, listed in _rows(table, column, stated, (), sheet):
            cell = sheet.take(library().cell(table.id, row, column))
            sheet.report(table.columns[column].concept or column, cell.value, cell.unit, *listed)
    for clause_id in table.notes:
        sheet.quote(clause_id)


def _listed_value(table: Table, name: str, value: Scalar, others: Row, sheet: Sheet) -> Scalar:
    """The key of the row that serves this value: its own, or the safer neighbour where the table allows one."""
    if table.find({**others, name: value}):
        return value
    key, options = table.keys[name], table.options(name, **others)
    if key.between == "exact" or key.unit is None or isinstance(value, str):
        raise not_offered(key.concept or name, value, options, key.unit, key.shown, cite=table.id)
    if not min(options) <= value <= max(options):
        raise outside_range(key.concept or name, min(options), max(options), key.unit, cite=table.id)
    row: float = (
        max(o for o in options if o < value) if key.between == "lower" else min(o for o in options if o > value)
    )
    sheet.warn("safer_row", what=Term(concept=key.concept or name), row=Amount(value=row, unit=key.unit))
    return row


def _rows(
    table: Table, column: str, keys: Row, listed: tuple[Setting, ...], sheet: Sheet
) -> Iterator[tuple[int, tuple[Setting, ...]]]:
    """The rows to report. An omitted key matters only where the column's figures differ."""
    rows = table.find(keys)
    undecided = [name for name in table.keys if name not in keys and len(table.options(name, **keys)) > 1]
    if not undecided or len({library().cell(table.id, row, column).value for row in rows}) == 1:
        yield rows[0], listed
        return
    # Defaults come first and lists last, since either may spare the person a question.
    name = min(undecided, key=lambda n: (table.keys[n].default is None, table.keys[n].omitted == "list"))
    key, options = table.keys[name], table.options(name, **keys)
    if key.default is not None and key.default in options:
        yield from _rows(table, column, {**keys, name: sheet.assume(name, key.default)}, listed, sheet)
    elif key.omitted == "list":
        for option in options:
            yield from _rows(table, column, {**keys, name: option}, (*listed, sheet.slots[name].setting(option)), sheet)
    else:
        raise MissingInput(name, options)


def _form(table: Table) -> Form:
    columns = {name: column.concept or name for name, column in table.columns.items() if column.lookup}
    slots = {name: _key_slot(name, key, table.options(name)) for name, key in table.keys.items()}
    slots[ASK] = Slot(ASK, Choice("Columns to read", concepts=columns), str, tuple(columns), many=True, required=True)
    return Form(
        tool=NAME,
        slots=slots,
        about=table.about,
        scope=table.id,
        topic=table.topic,
        only_on_topic=table.only_on_topic,
        needs=table.needs,
        capacity=table.capacity,
        unaffected_by=table.unaffected_by,
        declines=table.declines,
        fixed={"table": table.id},
    )


def _key_slot(name: str, key: Key, values: list[Any]) -> Slot:
    description = name.replace("_", " ").capitalize()
    if key.unit is None:
        kind = type(values[0])
        return Slot(name, Choice(description, concept=key.concept), kind, () if kind is bool else tuple(values))
    usual = key.usual or (min(values), max(values))
    declaration = Quantity(key.unit, description, usual, limits=(-1e9, 1e9), concept=key.concept, shown=key.shown)
    return Slot(name, declaration, float, tuple(values) if key.between == "exact" else ())


def _inputs(forms: dict[str, Form]) -> type[Inputs]:
    """A flat schema with every table's keys. A key has the same type and unit in all the tables that use it."""
    fields: dict[str, Any] = {
        "table": (Annotated[Literal[tuple(forms) or ("",)], Choice("The table's id")], ...),
        ASK: (Annotated[tuple[str, ...], Choice("Columns to read; all of them if empty")], ()),
    }
    for form in forms.values():
        for name, slot in form.slots.items():
            fields.setdefault(name, (Annotated[slot.kind | None, slot.declaration], None))
    return create_model("TableLookup", __base__=Inputs, **fields)
