"""A file's table as typed columns, or every fault that keeps it from being one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse
from operator import eq
from pathlib import Path
from typing import Any

from crcc_conformance.support.progress import progress
from crcc_conformance.tables.body import Body
from crcc_conformance.tables.cells import (
    PROBLEMS_SHOWN,
    BareRate,
    Cell,
    CellError,
    Problems,
    is_blank,
    shown,
)
from crcc_conformance.tables.grid import Grid, Settings, open_grid
from crcc_conformance.tables.header import Header
from crcc_conformance.tables.notices import column_doubts, layout_notices, may_be_empty
from crcc_conformance.tables.totals import labelled_rows, plain_totals, summing_rows
from crcc_conformance.tables.units import PERCENT
from crcc_conformance.tables.unread import Unread, watched
from crcc_conformance.tables.values import Style, infer_style, read_plain_decimals, read_value
from crcc_reference.fields import Field
from crcc_reference.values import Record

_LOOKED_UP = "may be what a lookup gives for an empty cell; empty it, or give it another name"


@dataclass(frozen=True)
class Table:
    source: str
    header: Header
    row_numbers: Sequence[int]
    columns: dict[str, list[Any]]
    """By field, in the order of the fields."""
    notices: list[str]
    """What was read in a way that its owner might not expect."""

    def records(self, row: type[Record]) -> list[Record]:
        return list(map(row, *self.columns.values()))

    def locate(self, index: int, name: str | None = None) -> str:
        """Where the row of this index is in the file, and the column of the field `name`."""
        place = f"{self.source}, row {self.row_numbers[index]}"
        for field, position in self.header.positions.items():
            if field.name == name:
                return f"{place}, {self.header.column(position)}"
        return f"{place}, absent column {name}" if name else place


def read_table(
    path: Path, titles: Sequence[str], fields: Sequence[Field], settings: Settings
) -> Table:
    """`titles` are the table's name and any other that its sheet may have."""
    grid = open_grid(path, titles, fields, settings)
    with progress(f"Reading {titles[0]}", grid.size) as advance:
        body = Body(grid, advance, watched(grid.header, settings))
    positions = grid.header.positions
    style = infer_style(
        ((f, cell) for f, n in positions.items() if f.kind != "text" for cell in body.distinct[n]),
        settings.style,
        semicolons=grid.delimiter == ";",
    )
    columns: dict[str, list[Any]] = {}
    faults: dict[int, dict[Cell, str]] = {}
    notices = list(layout_notices(grid, body))
    for field in fields:
        if field not in positions:
            columns[field.name] = [None] * len(body.row_numbers)
            continue
        position = positions[field]
        own_style = replace(style, in_percent=PERCENT in grid.header.units(position))
        # A column that the user named may have codes of its own, and its heading must stay.
        heading = None if field.name in settings.chosen else grid.header.headings[position]
        distinct = body.distinct[position]
        values, faults[position] = _read_distinct(field, distinct, own_style, heading)
        # Most names are their cells as they stand, and a million look-ups are spared.
        is_as_saved = field.kind == "text" and all(map(eq, map(values.get, distinct), distinct))
        cells = body.cells[position]
        columns[field.name] = cells if is_as_saved else list(map(values.get, cells))
        for doubt in column_doubts(field, values, own_style, heading):
            notices.append(f"{grid.source}, {grid.header.column(position)}: {doubt}")
    _refuse_faults(grid, body, columns, faults)
    unread = Unread(grid, body, columns, settings)
    if found := list(unread.faults(style)):
        raise Problems(found)
    return Table(grid.source, grid.header, body.row_numbers, columns, notices + unread.notes)


def _read_distinct(
    field: Field, cells: dict[Cell, Cell], style: Style, heading: str | None
) -> tuple[dict[Cell, Any], dict[Cell, str]]:
    values = read_plain_decimals(field, cells, style)
    faults: dict[Cell, str] = {}
    if len(values) == len(cells):
        return values, faults
    for cell in filterfalse(values.__contains__, cells):
        try:
            values[cell] = read_value(field, cell, style)
        except CellError as error:
            faults[cell] = f"{shown(cell)} {error}"
            if heading and isinstance(error, BareRate):
                faults[cell] += f", or head the column '{heading} (%)'"
    if heading and field.kind == "text" and field.optional:
        faults |= {
            cell: f"{shown(cell)} {_LOOKED_UP}"
            for cell in cells
            if values.get(cell) and may_be_empty(cell)
        }
    return values, faults


def _refuse_faults(
    grid: Grid, body: Body, columns: dict[str, list[Any]], faults: dict[int, dict[Cell, str]]
) -> None:
    broken = {
        position: [n for n, cell in enumerate(body.cells[position]) if cell in reasons]
        for position, reasons in faults.items()
        if reasons
    }
    incomplete = {n for at, rows in broken.items() for n in rows if is_blank(body.cells[at][n])}
    totals = _totals_rows(grid, body, columns, incomplete)
    found = [(number, "", reason) for number, reason in body.misshapen.items()]
    found += [
        (body.row_numbers[n], "", f"looks like a totals row ({shown(label)}); delete it")
        for n, label in totals.items()
    ]
    count = len(found)
    for position, indexes in broken.items():
        cells, column = body.cells[position], f", {grid.header.column(position)}"
        own = [n for n in indexes if n not in totals]
        count += len(own)
        found += [
            (body.row_numbers[n], column, faults[position][cells[n]]) for n in own[:PROBLEMS_SHOWN]
        ]
    if found:
        first = sorted(found)[:PROBLEMS_SHOWN]
        raise Problems([f"{grid.source}, row {n}{at}: {why}" for n, at, why in first], count)


def _totals_rows(
    grid: Grid, body: Body, columns: dict[str, list[Any]], incomplete: set[int]
) -> dict[int, str]:
    labels = dict(body.margin_labels)
    totals: set[int] = set()
    for position in grid.header.positions.values():
        own = labelled_rows(body.cells[position], body.distinct[position])
        labels |= own
        totals |= plain_totals(own, body.distinct[position])
    figures = [columns[f.name] for f in grid.header.positions if f.kind in ("amount", "integer")]
    totals |= summing_rows(labels, figures) | (incomplete & labels.keys())
    return {n: labels[n] for n in totals}
