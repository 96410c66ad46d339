"""A case's input as rows of typed values: the form in which it is written, sealed and compared."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any, TypeAlias

from crcc_conformance.exam.workbook.layout import pages_of
from crcc_conformance.tables.words import tidy
from crcc_reference.exact import decimal_text
from crcc_reference.registry import Operation, operations
from crcc_reference.wire import decode_value
from crcc_steps.case import Case, digest

Row: TypeAlias = dict[str, Any]
Rows: TypeAlias = dict[str, list[Row]]
"""By the name of the sheet."""


def rows_of(case: Case) -> Rows:
    found: Rows = {}
    for page in pages_of(operations()[case.operation]):
        if page.table is None:
            rows = [case.input]
        elif page.inputs:
            name = page.table.name
            rows = [{name: item} if page.table.item else item for item in case.input[name]]
        else:
            continue
        found[page.name] = [
            {field.name: decode_value(field, row.get(field.name), "") for field in page.inputs}
            for row in rows
        ]
    return found


def input_of(operation: Operation, rows: Rows) -> dict[str, Any]:
    own, *lists = pages_of(operation)
    given = _spelt(rows[own.name][0])
    for page in lists:
        if page.table and page.inputs:
            name, items = page.table.name, map(_spelt, rows[page.name])
            given[name] = [item[name] if page.table.item else item for item in items]
    return given


def fingerprint(rows: Rows) -> str:
    """Blind to trailing zeros and to nulls, so that a later release may add an optional field."""
    return digest({sheet: list(map(_spelt, own)) for sheet, own in rows.items() if own})


def json_value(value: Any) -> Any:
    """A typed value as the protocol spells it."""
    if isinstance(value, Decimal):
        return decimal_text(value)
    if isinstance(value, date):
        return value.isoformat()
    return tidy(value) if isinstance(value, str) else value


def _spelt(row: Mapping[str, Any]) -> dict[str, Any]:
    return {name: json_value(value) for name, value in row.items() if value is not None}
