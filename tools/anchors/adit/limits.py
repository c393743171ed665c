"""Whether the anchor may be set as described: its distances, its concrete and its hole."""

import operator
from collections.abc import Iterator
from typing import NamedTuple

from knowledge.tables import Cell
from tools.anchors.adit.fixing import INSTALLATION, Fixing, glance
from tools.core.calculation import Amount, Term
from tools.core.refusals import Refusal


class Limit(NamedTuple):
    cell: Cell
    given: float
    holds: bool

    @property
    def details(self) -> dict[str, Term | Amount]:
        limit, given = Amount(value=self.cell.value, unit="mm"), Amount(value=self.given, unit="mm")
        return {"what": Term(concept=self.cell.column), "limit": limit, "given": given}


def limits_of(fixing: Fixing, *, with_fixture: bool = False) -> Iterator[Limit]:
    """Each limit that a stated measurement bears on. A load check allows for a loose fixture, so leaves it out."""
    inputs = fixing.inputs
    for table, column, stated, meets in (
        (INSTALLATION, "min_edge_distance", inputs.edges, operator.ge),
        (INSTALLATION, "min_spacing", inputs.spacings, operator.ge),
        (INSTALLATION, "min_thickness", (inputs.thickness,), operator.ge),
        (INSTALLATION, "drill_diameter", (inputs.size and inputs.shield_diameter,), operator.eq),
        ("adit-hi/catalogue", "hole_depth", (inputs.hole_depth,), operator.ge),
        (INSTALLATION, "clearance_hole", (with_fixture and inputs.clearance_hole,), operator.le),
    ):
        if given := min(filter(None, stated), default=0):
            cell = glance(table, column, size=fixing.size)
            yield Limit(cell, given, meets(given, cell.value))


def judge(fixing: Fixing, limits: list[Limit]) -> None:
    """Give the verdict on these limits, with the broken ones alone if there are any."""
    sheet = fixing.sheet
    for limit in [limit for limit in limits if not limit.holds] or limits:
        cell = sheet.take(limit.cell)
        sheet.require(cell.column, limit.holds, cite=cell.table.id)
        sheet.report(cell.column, cell.value, "mm")
    if sheet.passes:
        _note_reductions(fixing, limits)


def refuse_if_broken(limits: list[Limit]) -> None:
    for limit in limits:
        if not limit.holds:
            cell = limit.cell
            raise Refusal("adit.beyond_limit", cite=(cell.erratum or cell.table).id, **limit.details)


def confine_embedment(fixing: Fixing) -> None:
    """Each size has one embedment, which a person may give as heff or as hnom."""
    if fixing.inputs.embedment is None:
        return
    effective, nominal = (glance(INSTALLATION, c, size=fixing.size).value for c in ("embedment", "nominal_embedment"))
    if fixing.inputs.embedment not in (effective, nominal):
        raise Refusal("adit.one_embedment", cite=INSTALLATION, effective=effective, nominal=nominal)


def _note_reductions(fixing: Fixing, limits: list[Limit]) -> None:
    critical = {"min_edge_distance": "critical_edge_distance", "min_spacing": "critical_spacing"}
    for limit in limits:
        if column := critical.get(limit.cell.column):
            full = fixing.sheet.cell(INSTALLATION, column, size=fixing.size).value
            if limit.given < full:
                fixing.sheet.say("adit.reduced_below", what=Term(concept=column), full=Amount(value=full, unit="mm"))
