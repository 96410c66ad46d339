"""The rows under a header, gathered by column with each distinct cell held once."""

import re
from array import array
from collections.abc import Callable, Sequence
from itertools import islice

from crcc_conformance.tables.cells import Cell, is_blank
from crcc_conformance.tables.grid import Grid
from crcc_conformance.tables.totals import labelled_rows
from crcc_conformance.tables.words import tidy
from crcc_reference.fields import NUMERIC_KINDS

_ROWS_AT_A_TIME = 200
_SPLIT_NUMBER = re.compile(r"(?:^|,)[-($ ]*[0-9][0-9.]*,[0-9]+(?:\.[0-9]+)?\)?,*$")


class Body:
    def __init__(self, grid: Grid, advance: Callable[[int], None]):
        self._grid = grid
        self._width = len(grid.header.headings)
        self._read = list(grid.header.positions.values())
        self._margins = self._margin_columns()
        self.margin_labels: dict[int, str] = {}
        """By index, the rows that speak of a total in a column that is not read."""
        self.cells: dict[int, list[Cell]] = {n: [] for n in self._read}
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

    def _margin_columns(self) -> list[int]:
        """Those that are not read, but where a totals row would have its label."""
        is_all_numbers = all(field.kind in NUMERIC_KINDS for field in self._grid.header.positions)
        end = self._width if is_all_numbers else min(self._read)
        return [n for n in range(end) if n not in self._read]

    def _take(self, rows: Sequence[Sequence[Cell]], first: int) -> None:
        numbers: Sequence[int] = range(first, first + len(rows))
        columns = list(zip(*rows, strict=True)) if set(map(len, rows)) == {self._width} else []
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
        for position, cells in self.cells.items():
            column = columns[position]
            cells += map(self.distinct[position].setdefault, column, column)

    def _are_data(self, columns: Sequence[Sequence[Cell]]) -> bool:
        """A quick way to see that no row is empty or the header again, for most rows of a file."""
        if self._grid.delimiter is None:
            return False
        positions = self._grid.header.positions
        position = positions[min(positions, key=lambda field: field.optional)]
        texts = set(map(str.strip, columns[position]))  # type: ignore[arg-type]
        return "" not in texts and self._grid.header.headings[position] not in texts

    def _is_data(self, row: Sequence[Cell], number: int) -> bool:
        if all(map(is_blank, row)):
            return False
        headings = self._grid.header.headings
        if all(
            n < len(row) and isinstance(cell := row[n], str) and tidy(cell) == headings[n]
            for n in self._read
        ):
            self.repeated_headers.append(number)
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
