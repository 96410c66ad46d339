"""Excel 97–2003, through xlrd, which alone shows its number formats and hidden rows."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from crcc_conformance.tables.cells import Cell, Unreadable
from crcc_conformance.tables.sheets import NO_DATE, Room, Sheet, number_cell


def sheets(content: bytes, room: Room) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    for index in range(book.nsheets):
        saved = book.sheet_by_index(index)
        sheet = Sheet(saved.name, bool(saved.visibility), room)
        room.require(sum(map(saved.row_len, range(saved.nrows))))
        for row in range(saved.nrows):
            for column, cell in enumerate(saved.row(row)):
                sheet.put(row, column, _cell(book, cell))
        sheet.hidden_rows.extend(range(n, n + 1) for n, r in saved.rowinfo_map.items() if r.hidden)
        columns = saved.colinfo_map.items()
        sheet.hidden_columns.extend(range(n, n + 1) for n, column in columns if column.hidden)
        sheet.merge([(range(*area[:2]), range(*area[2:])) for area in saved.merged_cells])
        book.unload_sheet(index)
        yield sheet


def _cell(book: Any, cell: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        # The file holds a binary number, and this is the shortest decimal that stands for it.
        digits = repr(cell.value).removesuffix(".0")
        return number_cell(digits, (known and known.format_str) or "General")
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment: Cell = xlrd.xldate_as_datetime(cell.value, book.datemode)
        except (OverflowError, ValueError):
            return Unreadable("is formatted as a date, but holds none")
        return moment if cell.value >= 1 else NO_DATE
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Unreadable(f"holds the error {xlrd.error_text_from_code.get(cell.value, '#N/A')}")
    return str(cell.value)
