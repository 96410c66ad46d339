"""A workbook as it comes back: its sheets, and their rows gathered by case."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, time
from itertools import pairwise
from pathlib import Path

from crcc_conformance.exam.workbook.control import (
    CASES,
    CONTROL,
    Entry,
    cell_text,
    read_control,
)
from crcc_conformance.exam.workbook.layout import CASE, INSTRUCTIONS, Page, address, pages_of
from crcc_conformance.exam.workbook.wording import label
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables.cells import Cell, CellError, Problems, is_blank, shown
from crcc_conformance.tables.notices import stale_notice
from crcc_conformance.tables.values import read_value
from crcc_conformance.tables.words import tidy
from crcc_conformance.tables.workbook import Sheet, read_workbook
from crcc_reference.fields import Field
from crcc_reference.registry import operations

_HEADER_SEARCH_ROWS = 20


@dataclass(frozen=True)
class SheetRow:
    sheet: str
    index: int
    cells: list[Cell]
    positions: Mapping[str, int]

    def __getitem__(self, field: Field) -> Cell:
        position = self.positions.get(field.name, len(self.cells))
        cell = self.cells[position] if position < len(self.cells) else ""
        # In a table a date cell at midnight may lack its time; here midnight is a real deadline.
        is_midnight = isinstance(cell, datetime) and cell.time() == time()
        return str(cell) if is_midnight and field.kind == "time" else cell

    def address(self, field: Field = CASE) -> str:
        return address(self.sheet, self.index, self.positions.get(field.name, 0))


class Book:
    """Opening one checks its sheets, headers and case numbers."""

    def __init__(self, path: Path):
        self.path = path
        self._sheets = {sheet.name: sheet for sheet in read_workbook(path)}
        try:
            self.control = read_control(self._sheets)
        except InputError as error:
            raise InputError(printable(f"{path}: {error}")) from None
        self._problems: list[str] = []
        self._rows: dict[tuple[str, int], list[SheetRow]] = defaultdict(list)
        self.notices: list[str] = []
        self.has_own_columns = False
        """Whether someone has worked in columns of their own, beside ours."""
        numbers: dict[str, set[int]] = defaultdict(set)
        for entry in self.control.entries:
            numbers[entry.operation].add(entry.number)
        ours = {INSTRUCTIONS, CONTROL, CASES}
        for name, own in numbers.items():
            if name not in operations():
                self.complain(name, "this release has no such operation")
                continue
            for page in pages_of(operations()[name]):
                ours.add(page.name)
                self._gather(page, own)
        self.added_sheets = [name for name in self._sheets if name not in ours]
        self._refuse_copies()
        self.raise_problems()

    def rows(self, page: Page, entry: Entry) -> list[SheetRow]:
        return self._rows.get((page.name, entry.number), [])

    def beside(self, caption: str) -> str:
        """What was typed to the right of this caption on the sheet of instructions."""
        rows = self._sheets[INSTRUCTIONS].rows if INSTRUCTIONS in self._sheets else []
        pairs = (pair for row in rows for pair in pairwise(tidy(cell_text(c)) for c in row))
        return next((typed for left, typed in pairs if left == caption), "")

    def complain(self, place: str, reason: str) -> None:
        self._problems.append(f"{self.path}, {place}: {reason}")

    def raise_problems(self) -> None:
        if self._problems:
            raise Problems(self._problems)

    def _gather(self, page: Page, numbers: set[int]) -> None:
        for row in self._body(page):
            if all(is_blank(row[field]) for field in page.columns):
                continue
            try:
                number = read_value(CASE, row[CASE])
            except CellError as error:
                self.complain(row.address(), f"a case number is needed: {shown(row[CASE])} {error}")
                continue
            if number in numbers:
                self._rows[page.name, number].append(row)
            else:
                self.complain(row.address(), f"case {number} was not exported on this sheet")

    def _body(self, page: Page) -> Iterator[SheetRow]:
        sheet = self._sheets.get(page.name)
        top = _header_row(sheet) if sheet else None
        if sheet is None or top is None:
            lost = "the sheet" if sheet is None else f"the heading {CASE.name!r}"
            self.complain(page.name, f"{lost} was deleted or renamed")
            return
        positions = self._positions(page, sheet.rows[top], top)
        if positions is None:
            return
        read = set(positions.values())
        if stale := stale_notice(sheet, top, read):
            self.notices.append(printable(f"{self.path}, sheet {sheet.name!r}: {stale}"))
        for index in range(top + 1, len(sheet.rows)):
            cells = sheet.rows[index]
            self.has_own_columns |= any(cell for n, cell in enumerate(cells) if n not in read)
            yield SheetRow(page.name, index, cells, positions)

    def _positions(self, page: Page, header: list[Cell], top: int) -> dict[str, int] | None:
        names = {field.name for field in page.columns}
        positions: dict[str, int] = {}
        for position, name in enumerate(_headings(header)):
            if name in names and positions.setdefault(name, position) != position:
                self.complain(address(page.name, top, position), f"the column {name} is repeated")
        # An optional input may be newer than the workbook. If it was deleted, fingerprints tell.
        newer = {field.name for field in page.inputs if field.optional}
        lacking = sorted(names - newer - positions.keys())
        for name in lacking:
            self.complain(address(page.name, top, 0), f"the column {name} was deleted or renamed")
        return None if lacking else positions

    def _refuse_copies(self) -> None:
        """Answers on a copy of a sheet would be passed over."""
        for name in self.added_sheets:
            rows, top = self._sheets[name].rows, _header_row(self._sheets[name])
            if top and label(CASE) in rows[top - 1]:
                place = address(name, top, _headings(rows[top]).index(CASE.name))
                self.complain(place, "this sheet of cases was added; delete it or restore its name")


def _header_row(sheet: Sheet) -> int | None:
    top = sheet.rows[:_HEADER_SEARCH_ROWS]
    return next((index for index, row in enumerate(top) if CASE.name in _headings(row)), None)


def _headings(row: list[Cell]) -> list[str]:
    return [cell_text(cell).lower() for cell in row]
