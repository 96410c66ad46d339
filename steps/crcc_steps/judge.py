"""The one comparison: a reply against what a case expects."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from itertools import product
from types import NoneType
from typing import Any, Literal

import msgspec

from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import NUMERIC_KINDS, Field, fields_of
from crcc_reference.registry import operations
from crcc_reference.values import Record
from crcc_steps.case import Case, Expectation
from crcc_steps.reply import MAX_DIGITS, Reply, is_within_limits

_DECIMAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
_WANTED = {
    "amount": f'a decimal number such as "3420.50", of at most {MAX_DIGITS} digits',
    "rate": f'a decimal number such as "0.08731", of at most {MAX_DIGITS} digits',
    "integer": "a JSON integer",
    "flag": "true or false",
}


class Difference(msgspec.Struct, frozen=True):
    """`path` names a value, or a row by its key: `members[Banco Andino].amount`."""

    path: str
    kind: Literal["value", "missing", "extra", "repeated", "malformed"]
    expected: Any = None
    received: Any = None
    off_by: str | None = None
    """Received less expected, for a number."""
    allowance: str | None = None
    """A number passes when it is off by less than this."""
    wanted: str | None = None
    """What a malformed value should have been."""
    cell: str | None = None
    """Where the answer is in a workbook: `option_premium!G7`."""


class Outcome(msgspec.Struct, frozen=True):
    case: Case
    reply: Reply
    expectation: Expectation
    differences: list[Difference]

    @property
    def passed(self) -> bool:
        if self.expectation.output is None:
            return self.reply.kind in ("output", "refusal")
        return self.reply.kind == "output" and not self.differences


def judge(case: Case, reply: Reply, expectation: Expectation) -> Outcome:
    found = []
    if reply.kind == "output" and expectation.output is not None:
        fields = operations()[case.operation].output_fields
        asked = [field for field in fields if field.name not in case.unasked]
        found = differences(asked, expectation, reply.output)
    return Outcome(case, reply, expectation, found)


def differences(
    fields: Sequence[Field], expectation: Expectation, received: Any
) -> list[Difference]:
    """How a received output differs from the expected one, in these fields."""
    if not isinstance(received, dict):
        return [Difference("output", "malformed", received=received, wanted="an object")]
    found: list[Difference] = []
    expected = expectation.output or {}
    for field in fields:
        name = field.name
        if field.row:
            found += _table(field, expectation, expected[name], received.get(name))
        elif difference := _value(field, expectation, name, expected[name], received.get(name)):
            found.append(difference)
    return found


def number(value: Any) -> Decimal | None:
    """The exact value of a JSON number or decimal string, if it is one and within the limits."""
    is_text = isinstance(value, str) and len(value) <= 2 * MAX_DIGITS and _DECIMAL.fullmatch(value)
    if is_text or type(value) is int:
        value = Decimal(value)
    return value if isinstance(value, Decimal) and is_within_limits(value) else None


def row_label(table: Field, key: tuple[Any, ...]) -> str:
    return f"{table.name}[{' / '.join(part for part in key if part is not None)}]"


def _value(
    field: Field, expectation: Expectation, path: str, expected: Any, received: Any
) -> Difference | None:
    if type(received) is type(expected) and received == expected:
        return None
    if received is None:
        return Difference(path, "missing", expected)
    if expected is None:
        return Difference(path, "extra", received=received)
    if field.kind not in NUMERIC_KINDS:
        if type(received) is type(expected):
            return Difference(path, "value", expected, received)
        wanted = _WANTED.get(field.kind, "a string")
        return Difference(path, "malformed", expected, received, wanted=wanted)
    value = None if field.kind == "integer" and isinstance(received, str) else number(received)
    if value is None:
        return Difference(path, "malformed", expected, received, wanted=_WANTED[field.kind])
    gap = UNROUNDED.subtract(value, Decimal(expected))
    usual = expectation.tolerance if field.kind == "amount" else field.tolerance
    allowance = expectation.allowances.get(path, usual)
    if not gap or (allowance and gap.copy_abs() < allowance):
        return None
    allowed = f"{allowance:f}" if allowance else None
    return Difference(path, "value", expected, received, f"{gap:+f}", allowed)


class _Layout:
    """A table's columns by their part in the comparison."""

    def __init__(self, row: type[Record]) -> None:
        columns = fields_of(row)
        self.keys = [column for column in columns if column.key]
        self.key_names = [column.name for column in self.keys]
        self.key_types = set(
            product(*((str, NoneType) if c.optional else (str,) for c in self.keys))
        )
        self.others = [column for column in columns if not column.key]
        self.figures = [column for column in self.others if column.kind in NUMERIC_KINDS]
        # A row of zeros may be left out or added. In a table with no figures every row counts.
        self.zeros = {column.name: 0 for column in self.figures}
        self.said_by_zeros = {
            field.name: field.default
            for field in msgspec.structs.fields(row)
            if isinstance(field.default, str)
        }


_layout = cache(_Layout)


def _table(
    table: Field, expectation: Expectation, expected: list[dict[str, Any]], received: Any
) -> Iterator[Difference]:
    rows = [] if received is None else received
    if not isinstance(rows, list) or not set(map(type, rows)) <= {dict}:
        yield Difference(table.name, "malformed", received=received, wanted="a list of objects")
        return
    layout = _layout(table.row)

    def compare(
        columns: list[Field], place: int | None, ours: Any, theirs: Any
    ) -> list[Difference]:
        found = []
        for column in columns:
            wanted, given = ours[column.name], theirs.get(column.name)
            if wanted != given or type(wanted) is not type(given):
                path = f"{table.name}[{place}].{column.name}"
                if difference := _value(column, expectation, path, wanted, given):
                    found.append(difference)
        return found

    answered: dict[tuple[Any, ...], Any] = {}
    for place, row in enumerate(rows):
        key = tuple(map(row.get, layout.key_names))
        if tuple(map(type, key)) not in layout.key_types:
            name = next(c.name for c in layout.keys if not _is_key(c, row.get(c.name)))
            path = f"{table.name}[{place}].{name}"
            yield Difference(path, "malformed", received=row.get(name), wanted="a string")
        elif key in answered:
            yield Difference(row_label(table, key), "repeated", received=row)
        else:
            answered[key] = row
    for place, row in enumerate(expected):
        key = tuple(map(row.get, layout.key_names))
        if key in answered:
            for found in compare(layout.others, place, row, answered.pop(key)):
                path = f"{row_label(table, key)}.{found.path.rpartition('.')[2]}"
                yield msgspec.structs.replace(found, path=path)
        elif not layout.figures or compare(layout.figures, place, row, layout.zeros):
            yield Difference(row_label(table, key), "missing", row)
    for key, row in answered.items():
        says_more = any(row.get(k) not in (None, v) for k, v in layout.said_by_zeros.items())
        if says_more or not layout.figures or compare(layout.figures, None, layout.zeros, row):
            yield Difference(row_label(table, key), "extra", received=row)


def _is_key(column: Field, part: Any) -> bool:
    return type(part) is str or (part is None and column.optional)
