"""From the answer cells of a workbook to what a live candidate would have replied."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from crcc_conformance.exam.workbook.book import Book, SheetRow
from crcc_conformance.exam.workbook.control import Entry, cell_text
from crcc_conformance.exam.workbook.inputs import json_value
from crcc_conformance.exam.workbook.layout import Page, pages_of
from crcc_conformance.tables.cells import Cell, CellError, is_blank, shown
from crcc_conformance.tables.values import Style, infer_style, read_value
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import operations
from crcc_steps.judge import row_label

NONE = {"ninguno", "ninguna", "none", "null", "no aplica", "n/a", "-", "–", "—"}
REFUSED = {"rechazo", "rechazado", "refused", "refusal"}


@dataclass
class Answer:
    """One case's cells. `cells` goes by the path of a `Difference`."""

    output: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)
    blanks: list[str] = field(default_factory=list)
    refused_at: str | None = None
    is_started: bool = False


def answer_cells(book: Book) -> Iterator[tuple[Field, Cell]]:
    """Every answer cell that is not blank."""
    for entry in book.control.entries:
        for page in pages_of(operations()[entry.operation]):
            for row in book.rows(page, entry):
                yield from ((f, row[f]) for f in page.answers if not is_blank(row[f]))


class AnswerReader:
    """A cell that cannot be read is a complaint on the book, never a guess."""

    def __init__(self, book: Book, stated: Style):
        self._book = book
        self._style = _common_style(list(answer_cells(book)), stated)

    def read(self, entry: Entry) -> Answer:
        answer = Answer()
        for page in pages_of(operations()[entry.operation]):
            rows = self._book.rows(page, entry)
            if page.table is None:
                answer.output |= self._answers(answer, page, rows[0], "")
            elif page.keys:
                read = [self._list_row(answer, page, page.table, row) for row in rows]
                answer.output[page.table.name] = [row for row in read if row]
                answer.cells[page.table.name] = rows[0].address() if rows else page.name
                if not rows:
                    answer.blanks.append(f"{page.name} (no row of case {entry.number})")
        return answer

    def _list_row(
        self, answer: Answer, page: Page, table: Field, row: SheetRow
    ) -> dict[str, Any] | None:
        """None for a row that says there is no such row."""
        cells = [row[column] for column in page.answers]
        said = {_word(cell) for cell in cells if not is_blank(cell)}
        if said and said <= NONE:
            answer.is_started = True
            return None
        # The row that stands for an empty list has no key, and 0 is a fair way to answer it.
        is_keyless = all(is_blank(row[column]) for column in page.keys)
        needs_key = bool(said - REFUSED) and not (is_keyless and said <= {"0", *NONE})
        key = {c.name: self._key(c, row) if needs_key else None for c in page.keys}
        label = row_label(table, tuple(key.values()))
        answer.cells[label] = row.address(page.answers[0])
        values = self._answers(answer, page, row, f"{label}.")
        is_zero = all(value in (None, 0, "0") for value in values.values())
        return None if is_zero and (is_keyless or said & NONE) else key | values

    def _key(self, column: Field, row: SheetRow) -> Any:
        is_null = is_blank(row[column]) or _word(row[column]) in NONE
        return None if column.optional and is_null else self._value(column, row)

    def _answers(self, answer: Answer, page: Page, row: SheetRow, prefix: str) -> dict[str, Any]:
        values = dict.fromkeys(column.name for column in page.answers)
        for column in page.answers:
            cell, path = row[column], prefix + column.name
            answer.cells[path] = row.address(column)
            if is_blank(cell):
                answer.blanks.append(row.address(column))
                continue
            answer.is_started = True
            if _word(cell) in REFUSED:
                answer.refused_at = row.address(column)
            elif _word(cell) not in NONE:
                values[column.name] = self._value(column, row)
        return values

    def _value(self, column: Field, row: SheetRow) -> Any:
        try:
            return json_value(read_value(_required(column), row[column], self._style))
        except CellError as error:
            # Advice on the options of other commands does not apply to one workbook.
            reason = str(error).partition("; --")[0]
            self._book.complain(row.address(column), f"{shown(row[column])} {reason}")
            return None


def _word(cell: Cell) -> str:
    return cell_text(cell).lower()


def _required(column: Field) -> Field:
    """No bounds, since a wrong answer is judged, and no nulls but those of `NONE`."""
    return Field(column.name, column.kind, choices=column.choices, unit=column.unit)


def _common_style(cells: list[tuple[Field, Cell]], stated: Style) -> Style:
    """The style that the answers show. Where they differ, each must be clear by itself."""
    texts = [(_required(column), cell) for column, cell in cells if isinstance(cell, str)]
    numbers = [each for each in texts if each[0].kind in NUMERIC_KINDS]
    others = [each for each in texts if each[0].kind not in NUMERIC_KINDS]
    style = infer_style(texts, stated)
    if _is_mixed(numbers, style, stated):
        style = infer_style(others, stated)
    return replace(style, dates=stated.dates) if _is_mixed(others, style, stated) else style


def _is_mixed(cells: Sequence[tuple[Field, Cell]], inferred: Style, stated: Style) -> bool:
    return any(not _is_readable(*each, inferred) and _is_readable(*each, stated) for each in cells)


def _is_readable(column: Field, cell: Cell, style: Style) -> bool:
    try:
        read_value(column, cell, style)
    except CellError:
        return False
    return True
