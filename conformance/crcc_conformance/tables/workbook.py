"""The cells of an XLSX workbook, as the person who saved it saw them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Context, Decimal
from pathlib import Path
from typing import IO, Any
from xml.etree.ElementTree import iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.escape import unescape

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables.cells import Cell, Numeric, Unreadable
from crcc_conformance.tables.source import MEGABYTE, read_limited

MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_CELLS = 5_000_000
"""In a workbook, the empty ones between those in use included."""

_SPREADSHEET_DIGITS = Context(prec=15)
_CENTAVO = Decimal("0.01")
_NOT_CALCULATED = Unreadable(
    "is a formula with no saved result; recalculate the workbook and save it again"
)
_MERGED = Unreadable("is merged with another; unmerge them and give each its own value")


@dataclass(frozen=True)
class Sheet:
    name: str
    hidden: bool
    rows: list[list[Cell]]
    """From row 1 and column A. A row ends at its last cell, so lengths differ."""


def read_workbook(path: Path) -> list[Sheet]:
    return parse_workbook(read_limited(path), str(path))


def parse_workbook(content: bytes, name: str) -> list[Sheet]:
    try:
        _check_archive(content, name)
        with warnings.catch_warnings(action="ignore"):
            return list(_sheets(content, name))
    except InputError:
        raise
    # A damaged file surfaces from openpyxl as almost any exception.
    except Exception as error:
        cause = printable(str(error).partition("\n")[0][:200])
        raise InputError(f"{name}: is not a readable .xlsx workbook ({cause})") from None


def _check_archive(content: bytes, name: str) -> None:
    parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
    # zipfile never yields more than a part's declared size.
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB; "
            "save the table as CSV"
        )
    if any(part.filename in ("content.xml", "xl/workbook.bin") for part in parts):
        raise InputError(f"{name}: is an .ods or .xlsb workbook; save it as .xlsx or CSV")


def _sheets(content: bytes, name: str) -> Iterator[Sheet]:
    reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    reader.read()
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    # Programs that cannot calculate save 0 for each formula, and ask for this.
    settings = reader.archive.read(reader.parser.workbook_part_name)
    is_stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    room = MAX_CELLS
    for sheet in reader.wb.worksheets:
        # The size that a sheet declares is often wrong, and would cut rows off.
        sheet.reset_dimensions()
        rows: list[list[Cell]] = []
        for row in sheet.iter_rows():
            room -= len(row) or 1
            if room < 0:
                raise InputError(f"{name}: has more than the limit of {MAX_CELLS:,} cells")
            rows.append([_cell(cell) for cell in row])
        with reader.archive.open(parts[sheet.title]) as xml:
            for row_index, column, mark in _false_blanks(xml, rows, is_stale):
                rows[row_index] += [""] * (column + 1 - len(rows[row_index]))
                rows[row_index][column] = mark
        yield Sheet(sheet.title, sheet.sheet_state != "visible", rows)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"holds the error {value}")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Numeric(_intended(value), cell.number_format or "General")
    if isinstance(value, time | timedelta):
        return Unreadable("holds a time with no date")
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    return str(unescape(value))


def _intended(number: float) -> Decimal:
    """The decimal that a binary number stands for, without the noise of its arithmetic."""
    shortest = Decimal(repr(number))
    if abs(number) >= 1e15 or shortest == (centavos := shortest.quantize(_CENTAVO)):
        return shortest
    is_noise = abs(shortest - centavos) < min(Decimal("0.0001"), abs(shortest).scaleb(-12))
    if is_noise or abs(number) >= 1e12:
        return centavos
    return shortest.normalize(_SPREADSHEET_DIGITS)


def _false_blanks(
    xml: IO[bytes], rows: list[list[Cell]], is_stale: bool
) -> Iterator[tuple[int, int, Unreadable]]:
    """Cells that openpyxl's streaming reader shows as empty or zero, though they are not."""
    width = max(map(len, rows), default=0)
    for _, element in iterparse(xml):
        kind = element.tag.rpartition("}")[2]
        if kind == "c" and len(element) and element[0].tag.endswith("}f"):
            saved = element.findtext("{*}v")
            is_empty_text = saved == "" and element.get("t") == "str"
            if (not saved and not is_empty_text) or (is_stale and saved == "0"):
                row, column = coordinate_to_tuple(element.attrib["r"])
                yield row - 1, column - 1, _NOT_CALCULATED
        elif kind == "row":
            element.clear()
        elif kind == "mergeCell":
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            if top > len(rows) or not any(rows[top - 1][left - 1 : left]):
                continue
            for row in range(top - 1, min(bottom, len(rows))):
                for column in range(left - 1, min(right, width) if any(rows[row]) else 0):
                    if (row, column) != (top - 1, left - 1):
                        yield row, column, _MERGED
