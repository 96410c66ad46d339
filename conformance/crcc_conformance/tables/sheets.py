"""A sheet as its owner saw it, whatever the format that it was saved in."""

import re
from dataclasses import dataclass, field
from decimal import Context, Decimal, InvalidOperation

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import Cell, Merged, Numeric, Unreadable

MAX_CELLS = 10_000_000
"""In a workbook, the empty ones before and between those in use included."""

NOT_CALCULATED = Unreadable(
    "is a formula with no saved result; recalculate the workbook and save it again"
)
NO_DATE = Unreadable("holds a time with no date")
_TWICE = Unreadable("is saved twice, with different values; type it again")
_SPREADSHEET_DIGITS = Context(prec=15)
_CENTAVO = Decimal("0.01")
_NOISE = Decimal("0.0001")
_LARGEST_EXPONENT = 400


class Room:
    """What is left of a workbook's limit. It is taken before the memory is."""

    def __init__(self, name: str) -> None:
        self._name, self._left = name, MAX_CELLS

    def require(self, cells: int) -> None:
        if cells > self._left:
            raise InputError(
                f"{self._name}: has more than the limit of {MAX_CELLS:,} cells, counting those "
                "that are merged or lie empty between others; save the table alone, as CSV"
            )

    def take(self, cells: int) -> None:
        self.require(cells)
        self._left -= cells


@dataclass(frozen=True)
class Sheet:
    """Rows and columns are counted from 0."""

    name: str
    hidden: bool
    room: Room
    rows: list[list[Cell]] = field(default_factory=list)
    """From row 1 and column A. A row ends at its last cell, so lengths differ."""
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    stale: list[tuple[int, int]] = field(default_factory=list)
    """The formulas whose saved result the workbook itself does not vouch for."""

    def row(self, index: int) -> list[Cell]:
        if index < 0:
            raise ValueError("a row is numbered below 1")
        if (lacking := index + 1 - len(self.rows)) > 0:
            # A row costs memory even when it is empty.
            self.room.take(lacking if lacking > 1 else 0)
            self.rows.extend([] for _ in range(lacking))
        return self.rows[index]

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell == "":
            return
        cells = self.row(row)
        if (lacking := column + 1 - len(cells)) > 0:
            self.room.take(lacking)
            cells += [""] * lacking
        cells[column] = cell if cells[column] in ("", cell) else _TWICE

    def merge(self, areas: list[tuple[range, range]]) -> None:
        """Marks the cells that only look empty. Comes after the last `put`."""
        width = max(map(len, self.rows), default=0)
        for rows, columns in areas:
            top, left, right = rows.start, columns.start, min(columns.stop, width)
            if top >= len(self.rows) or not any(self.rows[top][left : left + 1]):
                continue
            first = self.rows[top][left]
            mark, covered = Merged(text=first if isinstance(first, str) else ""), right - left
            lines = self.rows[top : rows.stop]
            self.room.take(len(lines) + sum(max(covered, right - len(c)) for c in lines if c))
            for cells in filter(None, lines):
                cells += [""] * (right - len(cells))
                cells[left:right] = [mark] * covered
            self.rows[top][left] = first


def number_cell(digits: str, number_format: str) -> Cell:
    """The decimal that a spreadsheet's binary number stands for, without arithmetic's noise."""
    try:
        saved = Decimal(digits)
    except InvalidOperation:
        saved = Decimal("NaN")
    if not saved.is_finite() or abs(saved.adjusted()) > _LARGEST_EXPONENT:
        return Unreadable("is saved as a number, but holds none")
    if len(digits) > 16 and not digits.lstrip("-").isdigit():
        saved = _shortest(saved)
    if saved.adjusted() >= 15 or saved == (centavos := saved.quantize(_CENTAVO)):
        return Numeric(saved, number_format)
    if saved.adjusted() >= 12 or abs(saved - centavos) < min(_NOISE, abs(saved).scaleb(-12)):
        return Numeric(centavos, number_format)
    return Numeric(saved.normalize(_SPREADSHEET_DIGITS), number_format)


def _shortest(saved: Decimal) -> Decimal:
    """A spreadsheet prints its binary number with 16 or 17 digits: 99897850769925.1 as …925.09.

    The float only identifies that number. Digits that are no such print are kept.
    """
    count, binary = len(saved.as_tuple().digits), float(saved)
    is_a_print = count in (16, 17) and Decimal(f"{binary:.{count}g}") == saved
    return Decimal(repr(binary)) if is_a_print else saved


def format_shown(text: str, is_percent: bool) -> str:
    """A number format that says as much as the text displayed: its zeros, and its unit."""
    if re.fullmatch("[0-9]*", text):
        return "0" * len(text) if text.startswith("0") else "General"
    unit = re.sub(r'[-0-9.,"]+', " ", text.replace("%", "") if is_percent else text).strip()
    return f'0.0"{unit}"' + "%" * is_percent
