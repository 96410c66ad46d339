"""The rows under a header, gathered by column with each distinct cell held once."""

import re
from array import array
from collections.abc import Callable, Collection, Sequence
from itertools import chain, islice, repeat, zip_longest

from crcc_conformance.tables.cells import Cell, is_blank
from crcc_conformance.tables.grid import Grid
from crcc_conformance.tables.header import header_of
from crcc_conformance.tables.totals import labelled_rows
from crcc_conformance.tables.words import unaccented
from crcc_reference.fields import NUMERIC_KINDS

_ROWS_AT_A_TIME = 200
_MOST_CODES = 60
"""An unread column with more different cells than this holds no signs, currencies or states."""
_UNHEADED_COLUMNS = 3
_SPLIT_NUMBER = re.compile(r"(?:^|,)[-($ ]*[0-9][0-9.]*,[0-9]+(?:\.[0-9]+)?\)?,*$")


class Body:
    def __init__(self, grid: Grid, advance: Callable[[int], None], watched: Collection[int]):
        """Of the unread columns, those `watched` are kept, and those that may hold codes."""
        self._grid = grid
        self._width = len(grid.header.headings)
        if grid.sheet:
            self._width = min(max(map(len, grid.sheet.rows)), self._width + _UNHEADED_COLUMNS)
            self._width = max(self._width, len(grid.header.headings))
        self._read = list(grid.header.positions.values())
        self._kept = {*self._read, *watched}
        positions = grid.header.positions
        surest = min(positions, key=lambda field: (field.optional, field.kind != "text"))
        self._probe = positions[surest]
        """The column that shows whether a row may be empty, or a header."""
        self._no_data = self._spellings() | {""}
        self._margins = self._margin_columns()
        self.margin_labels: dict[int, str] = {}
        """By index, the rows that speak of a total in a column that is not read."""
        self.cells: dict[int, list[Cell]] = {n: [] for n in range(self._width)}
        self.distinct: dict[int, dict[Cell, Cell]] = {n: {} for n in self.cells}
        self.row_numbers = array("L")
        self.repeated_headers: list[int] = []
        self.short_rows: list[int] = []
        """Those of a text file that end before a column that is read."""
        self.misshapen: dict[int, str] = {}
        self._overhanging: dict[int, int] = {}
        number = grid.header.row + 1
        while rows := list(islice(grid.body, _ROWS_AT_A_TIME)):
            self._take(rows, number)
            number += len(rows)
            advance(len(rows))
        # A comma at the end of every row is a habit. On some rows only, it is a value cut in two.
        if len(self._overhanging) < len(self.row_numbers):
            self.misshapen |= {n: self._too_long(size) for n, size in self._overhanging.items()}

    def _spellings(self) -> set[str]:
        """Those that a second header's cell is likely to have."""
        header = self._grid.header
        names = {*header.headings, *(n for f in header.matches for n in (f.name, f.spanish))}
        names |= set(map(unaccented, names))
        return names | {case(n) for n in names for case in (str.upper, str.lower, str.title)}

    def _margin_columns(self) -> list[int]:
        """Those that are not read, but where a totals row would have its label."""
        is_all_numbers = all(field.kind in NUMERIC_KINDS for field in self._grid.header.positions)
        end = self._width if is_all_numbers else min(self._read)
        return [n for n in range(end) if n not in self._read]

    def _take(self, rows: Sequence[Sequence[Cell]], first: int) -> None:
        numbers: Sequence[int] = range(first, first + len(rows))
        columns = self._columns(rows)
        if not columns or not self._are_data(columns):
            kept = {n: row for n, row in enumerate(rows, first) if self._is_data(row, n)}
            numbers = list(kept)
            padding = [""] * self._width
            fitted = ([*row, *padding][: self._width] for row in kept.values())
            columns = list(zip(*fitted, strict=True))
        if not numbers:
            return
        for position in self._margins:
            labels = labelled_rows(columns[position], columns[position])
            self.margin_labels |= {len(self.row_numbers) + n: text for n, text in labels.items()}
        self.row_numbers.extend(numbers)
        for position, cells in list(self.cells.items()):
            column, distinct = columns[position], self.distinct[position]
            cells += map(distinct.setdefault, column, column)
            if len(distinct) > _MOST_CODES and position not in self._kept:
                del self.cells[position], self.distinct[position]

    def _columns(self, rows: Sequence[Sequence[Cell]]) -> list[tuple[Cell, ...]]:
        """None if the rows must be looked at one by one."""
        if set(map(len, rows)) == {self._width}:
            return list(zip(*rows, strict=True))
        if self._grid.delimiter:
            return []
        columns = chain(zip_longest(*rows, fillvalue=""), repeat(("",) * len(rows)))
        return list(islice(columns, self._width))

    def _are_data(self, columns: Sequence[Sequence[Cell]]) -> bool:
        """A quick way to see that no row is empty or the header again, for most rows of a file."""
        cells = columns[self._probe]
        texts = cells if self._grid.delimiter else [c for c in cells if isinstance(c, str)]
        return self._no_data.isdisjoint(map(str.strip, texts))  # type: ignore[arg-type]

    def _is_header(self, row: Sequence[Cell], number: int) -> bool:
        """Where files were joined. Under other headings, the same columns would be misread."""
        first, cell = self._grid.header, row[self._probe] if self._probe < len(row) else ""
        if not isinstance(cell, str) or not cell.strip() or cell.strip() not in self._no_data:
            return False
        again = header_of(row, first.matches)
        if not again.is_whole:
            return False
        if again.matches == first.matches and all(
            again.units(n) == first.units(n) for n in self._read
        ):
            self.repeated_headers.append(number)
        else:
            self.misshapen[number] = (
                f"is a second header, whose columns or units are not those of row {first.row}; "
                "make the two parts alike"
            )
        return True

    def _is_data(self, row: Sequence[Cell], number: int) -> bool:
        if all(map(is_blank, row)) or self._is_header(row, number):
            return False
        if self._grid.delimiter and len(row) <= max(self._read):
            self.short_rows.append(number)
        if len(row) > self._width and (delimiter := self._grid.delimiter):
            is_split = delimiter == "," and self._may_end_in_split_number(row)
            if is_split or not all(map(is_blank, row[self._width :])):
                self.misshapen[number] = self._too_long(len(row))
                return False
            if delimiter == ",":
                self._overhanging[number] = len(row)
        return True

    def _may_end_in_split_number(self, row: Sequence[Cell]) -> bool:
        """Whether 1,200 may have spilt into a last column that would otherwise be empty."""
        positions = self._grid.header.positions
        if any(n == self._width - 1 and not field.optional for field, n in positions.items()):
            return False
        return bool(_SPLIT_NUMBER.search(",".join(map(str, row))))

    def _too_long(self, size: int) -> str:
        return (
            f"has {size} cells and the header {self._width}; "
            f"put quotation marks around a value that holds {self._grid.delimiter!r}"
        )
