"""Writing the workbook, without ever losing someone's answers."""

import io
from collections import defaultdict
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from openpyxl import Workbook

from crcc_conformance.exam.workbook.answers import answer_cells
from crcc_conformance.exam.workbook.book import Book
from crcc_conformance.exam.workbook.case_sheets import write_operation
from crcc_conformance.exam.workbook.control import (
    CASES,
    CASES_HEADER,
    CONTROL,
    CONTROL_HEADER,
    Control,
    Entry,
)
from crcc_conformance.exam.workbook.inputs import Rows, fingerprint, rows_of
from crcc_conformance.exam.workbook.instructions import write_instructions
from crcc_conformance.exam.workbook.layout import SYSTEM_NAME, SYSTEM_VERSION
from crcc_conformance.exam.workbook.looks import add_looks, cell, set_widths
from crcc_conformance.suite.cases import suite_digest
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.progress import progress
from crcc_conformance.support.writing import protect, sealed, write_whole
from crcc_conformance.tables.writers import CREATOR, is_as_generated
from crcc_reference.registry import Operation, operations
from crcc_steps.case import Case

_ADVICE = "export to another name, or delete it first"
_CONTROL_SHEETS = {
    CONTROL: (CONTROL_HEADER, [16, 80, 16]),
    CASES: (CASES_HEADER, [9, 56, 14, 16, 16]),
}


def write_workbook(path: Path, cases: Sequence[Case], scope: Scope) -> None:
    protect(path, lambda _: _is_untouched_first_export(path), _ADVICE)
    order = list(operations())
    inputs: dict[Operation, dict[Entry, Rows]] = defaultdict(dict)
    for number, case in enumerate(sorted(cases, key=lambda c: order.index(c.operation)), start=1):
        rows = rows_of(case)
        entry = Entry(number, case.id, case.article, fingerprint(rows))
        inputs[operations()[case.operation]][entry] = rows
    book = Workbook(write_only=True)
    book.properties.creator = CREATOR
    add_looks(book)
    write_instructions(book, {each: len(own) for each, own in inputs.items()}, scope.pinned)
    with progress("Writing the workbook", len(cases)) as advance:
        for operation, own in inputs.items():
            write_operation(book, operation, own)
            advance(len(own))
    entries = [entry for own in inputs.values() for entry in own]
    _write_control(book, Control(version("crcc-spec"), suite_digest(), scope, entries))
    content = io.BytesIO()
    book.save(content)
    write_whole(path, sealed(content.getvalue()))


def _is_untouched_first_export(path: Path) -> bool:
    """Release 0.1 sealed no workbook, so its cells must show that nobody worked in it."""
    try:
        book = Book(path)
    except InputError:
        return False
    is_signed = book.beside(SYSTEM_NAME) or book.beside(SYSTEM_VERSION)
    if any(answer_cells(book)) or is_signed or book.added_sheets or book.has_own_columns:
        raise InputError(f"{path}: has answers or other work in it; {_ADVICE}")
    return is_as_generated(path, "crcc-spec", seconds=120)


def _write_control(book: Any, control: Control) -> None:
    for name, rows in control.sheets().items():
        header, widths = _CONTROL_SHEETS[name]
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "A2"
        sheet.protection.sheet = True
        set_widths(sheet, list(widths))
        sheet.append([cell(sheet, heading, "given") for heading in header])
        for row in rows:
            sheet.append([cell(sheet, text) for text in row])
