"""Writing tables so that text never becomes a formula and a number loses no digit."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain
from pathlib import Path
from typing import Any, TypeAlias

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.writing import sealed

Value: TypeAlias = str | int | Decimal | bool | date | datetime | None

CREATOR = "crcc-spec, sealed"
"""It outlasts a spreadsheet's save, which drops the seal, and so marks a workbook as worked in."""

_SPREADSHEET_DIGITS = 15
_SHEET_ROWS = 1_048_576
_LIKE_A_FORMULA = re.compile(r"['\s]*[-=+@]|[\t\r]")
_LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def number_text(number: Decimal | int) -> str:
    """Every digit. 118.875 gains a zero, so that no reader can take it for thousands."""
    text = f"{Decimal(number):f}"
    return f"{text}0" if _LIKE_THOUSANDS.fullmatch(text) else text


def csv_bytes(rows: Iterable[Sequence[Value]]) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles accents."""
    text = io.StringIO()
    # Text is quoted, or a spreadsheet that splits at semicolons could find a formula inside it.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerows(map(_csv_text, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def plain_csv(columns: Mapping[str, Sequence[Value]], *, spanish: bool = False) -> bytes:
    """For a program to load: clean UTF-8, or as a Spanish Excel saves it."""
    spell, spelt = _spanish_text if spanish else _csv_text, []
    for values in columns.values():
        spelt.append(map({value: spell(value) for value in set(values)}.__getitem__, values))
    text = io.StringIO()
    dialect: dict[str, Any] = {"delimiter": ";"} if spanish else {"lineterminator": "\n"}
    csv.writer(text, **dialect).writerows(chain([columns], zip(*spelt, strict=True)))
    try:
        return text.getvalue().encode("cp1252" if spanish else "utf-8")
    except UnicodeEncodeError:
        return text.getvalue().encode("utf-8-sig", errors="replace")


def _spanish_text(value: Value) -> str:
    if isinstance(value, bool):
        return "VERDADERO" if value else "FALSO"
    if isinstance(value, date):
        return f"{value:%d/%m/%Y %H:%M:%S}" if isinstance(value, datetime) else f"{value:%d/%m/%Y}"
    return number_text(value).replace(".", ",") if isinstance(value, Decimal) else _csv_text(value)


def _csv_text(value: Value) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return f"'{value}" if _LIKE_A_FORMULA.match(value) else value
    if isinstance(value, bool):
        return str(value).lower()
    return value.isoformat() if isinstance(value, date) else number_text(value)


def put(cell: Any, value: Value) -> None:
    """Fill an openpyxl cell. A number with more digits than a spreadsheet keeps goes in as text."""
    if isinstance(value, Decimal | int) and not isinstance(value, bool):
        whole, _, decimals = f"{Decimal(value):f}".lstrip("-").partition(".")
        decimals = decimals.rstrip("0")
        # Past four decimals, a reader could take the last of 15 digits for binary noise.
        if len((whole + decimals).lstrip("0")) <= _SPREADSHEET_DIGITS - 3 * (len(decimals) > 4):
            cell.value = value
            cell.number_format = f"#,##0.{'0' * max(2, len(decimals))}" if decimals else "#,##0"
            return
        value = number_text(value)
    if isinstance(value, str):
        cell.value = _NOT_XML.sub("\ufffd", value)
        cell.data_type = "s"
        cell.number_format = "@"
        cell.quotePrefix = bool(_LIKE_A_FORMULA.match(value))
    else:
        cell.value = value
        if isinstance(value, date):
            is_moment = isinstance(value, datetime)
            cell.number_format = "yyyy-mm-dd hh:mm:ss" if is_moment else "yyyy-mm-dd"


def workbook_bytes(sheets: Mapping[str, Sequence[Sequence[Value]]]) -> bytes:
    """A sheet for each table, whose first row is its header."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.properties.creator = CREATOR
    book.remove(book.worksheets[0])
    for name, rows in sheets.items():
        if len(rows) > _SHEET_ROWS:
            raise InputError(f"{name} has more rows than a sheet holds; write it as CSV")
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "A2"
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                put(sheet.cell(number, column), value)
        for column, values in enumerate(zip(*rows, strict=True), 1):
            sheet.cell(1, column).font = Font(bold=True)
            # Too narrow a column shows a number as ####.
            widest = max(len(_csv_text(value)) for value in values)
            sheet.column_dimensions[get_column_letter(column)].width = min(60, widest * 1.3 + 4)
    content = io.BytesIO()
    book.save(content)
    return sealed(content.getvalue())


def is_as_generated(path: Path, creator: str, seconds: int) -> bool:
    """Whether a workbook was last saved within `seconds` of its making, and has no cell note."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as properties:
            has_more = any(re.search("comment|drawing", name) for name in archive.namelist())
            text = properties.read(4096).decode()
        made, saved = map(datetime.fromisoformat, re.findall(r">(\d{4}-[\d:T-]+)Z<", text))
    except (OSError, ValueError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return False
    return f">{creator}<" in text and not has_more and (saved - made).total_seconds() <= seconds
