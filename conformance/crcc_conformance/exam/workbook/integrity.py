"""Checking that a workbook's inputs are those that were exported, and naming what is not."""

from typing import Any

from crcc_conformance.exam.workbook.book import Book, SheetRow
from crcc_conformance.exam.workbook.control import Entry, cell_text
from crcc_conformance.exam.workbook.inputs import Rows, fingerprint, json_value
from crcc_conformance.exam.workbook.layout import ID, PLACE, Page, pages_of
from crcc_conformance.tables.cells import Cell, CellError, Numeric, shown
from crcc_conformance.tables.values import Style, read_value
from crcc_reference.fields import DECIMAL_KINDS, Field
from crcc_reference.registry import operations

_AS_EXPORTED = Style(decimal="point")


def checked_input(book: Book, entry: Entry, exported: Rows | None) -> Rows | None:
    """The case's input as the workbook has it, or None after a complaint.

    `exported` is that input if this release still has the case. Without it a change is seen all
    the same, but only its row can be named.
    """
    pages = [page for page in pages_of(operations()[entry.operation]) if not page.keys]
    placed = {page.name: _in_order(book, page, entry) for page in pages}
    found: Rows = {}
    for page in pages:
        if (rows := placed[page.name]) is not None:
            found[page.name] = [{f.name: _value(f, row[f]) for f in page.inputs} for row in rows]
    if len(found) < len(pages):
        return None
    if fingerprint(found) == entry.fingerprint:
        return found
    if exported is None:
        place = book.rows(pages[0], entry)[0].address()
        book.complain(place, f"an input of case {entry.number} was altered, here or in its lists")
        return None
    for page in pages:
        _name_changes(book, page, entry, placed[page.name] or [], exported)
    return None


def _in_order(book: Book, page: Page, entry: Entry) -> list[SheetRow] | None:
    placed: dict[Any, SheetRow] = {}
    for row in book.rows(page, entry):
        place = _value(PLACE, row[PLACE]) if page.table else 1
        if not isinstance(place, int):
            book.complain(row.address(PLACE), f"{shown(row[PLACE])} is not a row's number")
            return None
        if (first := placed.setdefault(place, row)) is not row:
            book.complain(row.address(), f"repeats {first.address()}, of case {entry.number}")
            return None
    if page.table is None and not placed:
        book.complain(page.name, f"the row of case {entry.number} was deleted")
        return None
    if page.table is None and cell_text(placed[1][ID]) != entry.id:
        book.complain(placed[1].address(ID), f"the id of case {entry.number} is {entry.id}")
        return None
    if gaps := [place for place in range(1, len(placed) + 1) if place not in placed]:
        book.complain(page.name, f"row {gaps[0]} of case {entry.number} was deleted or renumbered")
        return None
    return [placed[place] for place in sorted(placed)]


def _value(field: Field, cell: Cell) -> Any:
    """The typed value. What cannot be read comes back as text that matches no input."""
    if field.kind in DECIMAL_KINDS:
        # An input is what was exported, whatever its size and however it is now displayed.
        field = Field(field.name, "number", field.optional)
        cell = Numeric(cell.value) if isinstance(cell, Numeric) else cell
    try:
        return read_value(field, cell, _AS_EXPORTED)
    except CellError:
        return "\0"


def _name_changes(
    book: Book, page: Page, entry: Entry, rows: list[SheetRow], exported: Rows
) -> None:
    originals = exported[page.name]
    for row, original in zip(rows, originals, strict=False):
        for field in page.inputs:
            was = json_value(original[field.name])
            if json_value(_value(field, row[field])) != was:
                book.complain(
                    row.address(field),
                    f"the input {field.name} of case {entry.number} was altered; "
                    f"it was exported as {'an empty cell' if was is None else was}",
                )
    for row in rows[len(originals) :]:
        book.complain(row.address(), f"this row was added to case {entry.number}")
    if len(rows) < len(originals):
        book.complain(page.name, f"row {len(rows) + 1} of case {entry.number} was deleted")
