"""The reference's refusals, told by file, row and column, and several at a time."""

import re
from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from crcc_conformance.calc.inputs import Given
from crcc_conformance.tables.cells import PROBLEMS_SHOWN
from crcc_conformance.tables.words import near_name
from crcc_reference.fields import Field
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation

_ROW_PATH = re.compile(r"(\w+)\[([0-9]+)\]\.(\w+)")
_ROWS_LISTED = 5


def reasons(operation: Operation, given: Given, law: Law, first: Refusal) -> list[str]:
    """The reference stops at one fault, so each faulty row is set aside and it is asked again."""
    search = _Search(operation, given)
    refusal = first
    while search.set_aside(refusal):
        if len(search.found) == PROBLEMS_SHOWN:
            search.found[-1] += "; the search for more stopped here"
            break
        try:
            operation.evaluate(search.record, law)
            break
        except Refusal as another:
            refusal = another
    # A fault of no one row may be due to the rows set aside, unless there are none.
    return search.found or [_placed(given, first)]


def _placed(given: Given, refusal: Refusal) -> str:
    name = refusal.field or ""
    if name in given.tables:
        return f"{given.tables[name].source}: {refusal}"
    file = given.from_json.get(name.partition("[")[0])
    return f"{file}: {refusal}" if file else str(refusal)


class _Search:
    def __init__(self, operation: Operation, given: Given):
        self._given = given
        self._fields = {field.name: field for field in operation.input_fields}
        self._indexes: dict[str, Sequence[int]] = {}
        """For each table, where the rows that remain stood at first."""
        self._withdrawn: set[tuple[str, Any]] = set()
        """Names that the rows set aside declared. Using one is no fault of its own."""
        self.record = given.record
        self.found: list[str] = []

    def set_aside(self, refusal: Refusal) -> bool:
        if not (path := _ROW_PATH.fullmatch(refusal.field or "")):
            return False
        table, index, column = self._fields[path[1]], int(path[2]), path[3]
        rows = getattr(self.record, table.name)
        self._indexes.setdefault(table.name, range(len(rows)))
        cells = [getattr(row, column) for row in rows]
        faulty, remark = [index], ""
        is_unknown = refusal.code == "unknown_reference"
        if is_unknown and (column, cells[index]) in self._withdrawn:
            self._remove(table, [n for n, c in enumerate(cells) if (column, c) in self._withdrawn])
            return True
        if is_unknown:
            faulty = [n for n, cell in enumerate(cells) if cell == cells[index]]
            remark = self._also(table, faulty[1:]) + self._near(column, cells[index])
        elif refusal.code == "repeated_key":
            keys = [c.name for c in table.columns if c.key]
            first, *faulty = [
                n
                for n, cell in enumerate(cells)
                if cell == cells[index]
                and all(getattr(rows[n], key) == getattr(rows[index], key) for key in keys)
            ]
            remark = f"; first in {self._row(table, first)}{self._also(table, faulty[1:])}"
        self.found.append(f"{self._cell(table, index, column)}: {refusal.reason}{remark}")
        self._remove(table, faulty)
        return True

    def _remove(self, table: Field, faulty: Sequence[int]) -> None:
        rows, gone = getattr(self.record, table.name), set(faulty)
        keys = [column.name for column in table.columns if column.key]
        if len(keys) == 1:
            self._withdrawn.update((keys[0], getattr(rows[n], keys[0])) for n in faulty)
        kept = [n for n in range(len(rows)) if n not in gone]
        self._indexes[table.name] = [self._indexes[table.name][n] for n in kept]
        self.record = replace(self.record, **{table.name: [rows[n] for n in kept]})

    def _cell(self, table: Field, index: int, column: str) -> str:
        if file := self._given.tables.get(table.name):
            return file.locate(self._indexes[table.name][index], column)
        source = self._given.from_json.get(table.name)
        return f"{source + ': ' if source else ''}{self._row(table, index)}.{column}"

    def _row(self, table: Field, index: int) -> str:
        original = self._indexes[table.name][index]
        file = self._given.tables.get(table.name)
        return f"row {file.row_numbers[original]}" if file else f"{table.name}[{original}]"

    def _also(self, table: Field, others: Sequence[int]) -> str:
        listed = [self._row(table, n) for n in others[:_ROWS_LISTED]]
        more = f" and {len(others) - len(listed):,} more" if len(others) > len(listed) else ""
        return f"; also in {', '.join(listed)}{more}" if listed else ""

    def _near(self, column: str, name: str) -> str:
        for table in self._fields.values():
            if [c.name for c in table.columns if c.key] == [column]:
                known = [getattr(row, column) for row in getattr(self._given.record, table.name)]
                if near := near_name(name, known):
                    return f"; {table.name} has {near}"
        return ""
