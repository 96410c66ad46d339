"""Writing the sheets of an operation. Only inputs reach this module, so no answer can leak."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation

from crcc_conformance.exam.workbook import wording
from crcc_conformance.exam.workbook.control import Entry
from crcc_conformance.exam.workbook.inputs import Row, Rows
from crcc_conformance.exam.workbook.layout import (
    CASE,
    ID,
    PLACE,
    Page,
    pages_of,
)
from crcc_conformance.exam.workbook.looks import BLUE, GOLD, cell, set_widths
from crcc_conformance.exam.workbook.row_keys import suggested_keys
from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import column_letter
from crcc_reference.fields import NUMERIC_KINDS, Field, spanish_choice
from crcc_reference.registry import Operation

_HEADER_ROWS = 5
_LAST_ROW = 1_048_576
_ANSWER_FORMATS = {
    "amount": "#,##0.00",
    "rate": "0.00000000",
    "integer": "#,##0",
    "date": "yyyy-mm-dd",
    "time": "yyyy-mm-dd hh:mm:ss",
    "text": "@",
}
_WIDTHS = {"amount": 26, "number": 20, "rate": 20, "text": 26, "time": 22}


def write_operation(book: Any, operation: Operation, inputs: Mapping[Entry, Rows]) -> None:
    for page in pages_of(operation):
        rows = list(_rows(operation, page, inputs))
        if len(rows) + _HEADER_ROWS > _LAST_ROW:
            raise InputError(f"{page.name} has more rows than a sheet holds; lower --generated")
        sheet = book.create_sheet(page.name)
        _arrange(sheet, page, len(rows))
        _write_header(sheet, operation, page)
        for row in rows:
            sheet.append([_cell(sheet, page, field, row.get(field.name)) for field in page.columns])


def _rows(operation: Operation, page: Page, inputs: Mapping[Entry, Rows]) -> Iterator[Row]:
    for entry, given in inputs.items():
        if page.suggests_rows:
            keys = suggested_keys(page.keys, pages_of(operation), given)
            names = [key.name for key in page.keys]
            rows = [dict(zip(names, key, strict=True)) for key in keys] or [{}]
        else:
            rows = [{}] if page.keys else given[page.name]
        for place, row in enumerate(rows, start=1):
            yield {CASE.name: entry.number, PLACE.name: place, ID.name: entry.id, **row}


def _cell(sheet: Any, page: Page, field: Field, value: Any) -> Any:
    if page.asks(field):
        return cell(sheet, None, "answer", _ANSWER_FORMATS.get(field.kind, ""))
    if field is CASE or field is PLACE:
        return cell(sheet, value, "centred", "0")
    if value is None:
        return None
    if field.kind == "flag":
        value = "Sí" if value else "No"
    return cell(sheet, value, "long number" if field.kind in NUMERIC_KINDS else "centred")


def _write_header(sheet: Any, operation: Operation, page: Page) -> None:
    def heading(field: Field, text: str) -> Any:
        return cell(sheet, text, "asked" if page.asks(field) else "given")

    hints = [wording.hint(field, page.asks(field)) for field in page.columns]
    sheet.row_dimensions[3].height = 4 + 12 * max(1 + hint.count("\n") for hint in hints)
    sheet.row_dimensions[4].height = 32
    sheet.append([cell(sheet, wording.title(operation, page), "title")])
    sheet.append([cell(sheet, wording.subtitle(operation, page))])
    sheet.append([cell(sheet, hint, "hint") for hint in hints])
    sheet.append([heading(field, wording.label(field)) for field in page.columns])
    sheet.append([heading(field, field.name) for field in page.columns])


def _arrange(sheet: Any, page: Page, count: int) -> None:
    """Everything that openpyxl needs before the first row."""
    set_widths(sheet, [_width(field) for field in page.columns])
    first = _HEADER_ROWS + 1
    sheet.freeze_panes = f"B{first}"
    sheet.print_title_rows = f"{_HEADER_ROWS - 1}:{_HEADER_ROWS}"
    sheet.sheet_properties.tabColor = GOLD if page.answers else BLUE
    last = f"{column_letter(len(page.columns) - 1)}{_HEADER_ROWS + count}"
    sheet.auto_filter.ref = f"A{_HEADER_ROWS}:{last}"
    for position, field in enumerate(page.columns):
        if field in page.answers and (options := _options(field)):
            letter = column_letter(position)
            cells = f"{letter}{first}:{letter}{_LAST_ROW}"
            menu = DataValidation(type="list", formula1=f'"{",".join(options)}"', sqref=cells)
            sheet.data_validations.append(menu)


def _options(field: Field) -> Sequence[str]:
    return ("Sí", "No") if field.kind == "flag" else list(map(spanish_choice, field.choices))


def _width(field: Field) -> float:
    if field in (CASE, PLACE, ID):
        return 52 if field is ID else 9
    hint = max(map(len, wording.hint(field, is_answer=True).split("\n")))
    # The filter's button covers the end of the heading.
    return max(_WIDTHS.get(field.kind, 18), len(field.name) + 6, 0.9 * hint)
