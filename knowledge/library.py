"""All the packs, loaded once. The only way to a table's cell, so that none is read without its erratum."""

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from knowledge.compiled import compiled
from knowledge.datafiles import DataError, pack_folders, read_yaml
from knowledge.records import Clause, Entry, Erratum, Record, Scalar, Source
from knowledge.tables import Cell, Table

R = TypeVar("R", bound=Record)


class Library:
    def __init__(self, folders: Iterable[Path]) -> None:
        self.sources: dict[str, Source] = {}
        self.tables: dict[str, Table] = {}
        self.clauses: dict[str, Clause] = {}
        self.errata: dict[str, Erratum] = {}
        self.entries: dict[str, Entry] = {}
        self.versions: dict[str, str] = {}
        """A digest of each pack's files."""
        self._corrections: dict[tuple[str, int, str], tuple[Erratum, Scalar | None]] = {}
        for folder in folders:
            self._load(folder)
        for erratum in self.errata.values():
            self._attach(erratum)

    def cell(self, table_id: str, row: int, column: str) -> Cell:
        table = self.tables[table_id]
        printed = table.rows[row][table.positions[column]]
        erratum, use = self._corrections.get((table_id, row, column), (None, "printed"))
        return Cell(table, row, column, printed, printed if use == "printed" else use, erratum)

    def figure(self, clause_id: str, name: str) -> float:
        """A figure that a clause states. `Sheet.figure` also cites the clause."""
        return {figure.name: figure.value for figure in self.clauses[clause_id].values}[name]

    def _load(self, folder: Path) -> None:
        manifest = folder / "pack.yaml"
        self.sources[folder.name] = _validated(Source, folder.name, read_yaml(manifest), manifest)
        self.tables.update(self._read(folder, "tables", Table))
        self.clauses.update(self._read(folder, "clauses", Clause))
        self.errata.update(self._read(folder, "errata", Erratum))
        content = b"".join(path.read_bytes() for path in sorted(folder.rglob("*.yaml")))
        self.versions[folder.name] = hashlib.sha256(content).hexdigest()[:12]

    def _read(self, folder: Path, kind: str, record: type[R]) -> Iterator[tuple[str, R]]:
        for path in sorted((folder / kind).glob("*.yaml")):
            for name, written in read_yaml(path).items():
                entry_id = f"{folder.name}/{name}"
                if entry_id in self.entries:
                    raise DataError(f"{path}: {name} is defined twice")
                entry = _validated(record, entry_id, written, path)
                assert isinstance(entry, Entry)
                self.entries[entry_id] = entry
                yield entry_id, entry

    def _attach(self, erratum: Erratum) -> None:
        for correction in erratum.cells:
            table = self.tables.get(f"{erratum.source}/{correction.table}")
            known = table and correction.column in table.columns and correction.row.keys() <= table.keys.keys()
            if not (table and known and (rows := table.find(correction.row))):
                raise DataError(f"{erratum.id}: no cell {correction.table} {correction.row} {correction.column}")
            for row in rows:
                self._corrections[table.id, row, correction.column] = erratum, correction.use


def _validated(record: type[R], record_id: str, written: Any, path: Path) -> R:
    try:
        return record.model_validate({"id": record_id, **written})
    except (ValidationError, TypeError) as error:
        raise DataError(f"{path}: {record_id}: {error}") from error


@compiled
def library() -> Library:
    return Library(pack_folders())
