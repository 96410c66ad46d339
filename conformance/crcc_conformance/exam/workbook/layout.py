"""Which sheets and columns an operation has. A change here is a new version of the format."""

import re
from dataclasses import dataclass
from functools import cache

from crcc_conformance.tables.cells import column_letter
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import Operation

INSTRUCTIONS = "Instrucciones"
SYSTEM_NAME = "Nombre del sistema · System name"
SYSTEM_VERSION = "Versión del sistema · System version"

CASE = Field("case", "integer", above=0)
"""A case's number, which ties its rows together across sheets."""
PLACE = Field("row", "integer", above=0)
"""A row's place in its input list, which survives sorting."""
ID = Field("id")

_LONGEST_SHEET_NAME = 31


@dataclass(frozen=True)
class Page:
    """An operation's own sheet, with a row for each case, or the sheet of one of its lists."""

    name: str
    table: Field | None
    inputs: tuple[Field, ...] = ()
    keys: tuple[Field, ...] = ()
    answers: tuple[Field, ...] = ()

    @property
    def columns(self) -> tuple[Field, ...]:
        if self.table is None:
            return (CASE, *self.inputs, *self.answers, ID)
        return (CASE, PLACE, *self.inputs) if self.inputs else (CASE, *self.keys, *self.answers)

    @property
    def suggests_rows(self) -> bool:
        """A row with no figure cannot be answered with zero: to name it is the answer."""
        return bool(self.keys) and any(field.kind in NUMERIC_KINDS for field in self.answers)

    def asks(self, field: Field) -> bool:
        return field in self.answers or (field in self.keys and not self.suggests_rows)


@cache
def pages_of(operation: Operation) -> tuple[Page, ...]:
    """The operation's own sheet, then its input lists, then its output lists."""

    def name(*parts: str) -> str:
        return ".".join((operation.name, *parts))[:_LONGEST_SHEET_NAME]

    def single(fields: tuple[Field, ...]) -> tuple[Field, ...]:
        return tuple(field for field in fields if not field.row and not field.item)

    own = Page(name(), None, single(operation.input_fields), (), single(operation.output_fields))
    given = [
        Page(name(field.name), field, (field.item,) if field.item else field.columns)
        for field in operation.input_fields
        if field.row or field.item
    ]
    asked = [
        Page(
            name("out", field.name),
            field,
            keys=tuple(column for column in field.columns if column.key),
            answers=tuple(column for column in field.columns if not column.key),
        )
        for field in operation.output_fields
        if field.row
    ]
    return (own, *given, *asked)


def address(sheet: str, row: int, column: int) -> str:
    """`option_premium!G7`, for a row and a column counted from 0."""
    name = sheet if re.fullmatch(r"[\w.]+", sheet) else f"'{sheet}'"
    return f"{name}!{column_letter(column)}{row + 1}"
