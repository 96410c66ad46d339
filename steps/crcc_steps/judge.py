"""The one comparison: a reply against what a case expects."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal

import msgspec

from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import operations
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
        found = differences(operations()[case.operation].output_fields, expectation, reply.output)
    return Outcome(case, reply, expectation, found)


def differences(
    fields: Sequence[Field], expectation: Expectation, received: Any
) -> list[Difference]:
    """How a received output differs from the expected one, in these fields."""
    if not isinstance(received, Mapping):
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
    allowance = field.tolerance
    if field.kind == "amount":
        allowance = expectation.allowances.get(path, expectation.tolerance)
    if not gap or (allowance and gap.copy_abs() < allowance):
        return None
    allowed = f"{allowance:f}" if allowance else None
    return Difference(path, "value", expected, received, f"{gap:+f}", allowed)


def _table(
    table: Field, expectation: Expectation, expected: list[dict[str, Any]], received: Any
) -> Iterator[Difference]:
    rows = [] if received is None else received
    if not isinstance(rows, list) or not all(isinstance(row, Mapping) for row in rows):
        yield Difference(table.name, "malformed", received=received, wanted="a list of objects")
        return
    columns = table.columns
    keys = [column for column in columns if column.key]
    others = [column for column in columns if not column.key]
    zeros = {column.name: 0 for column in others if column.kind in NUMERIC_KINDS}
    figures = [column for column in others if column.name in zeros]

    def compare(chosen: list[Field], place: int | None, ours: Any, theirs: Any) -> list[Difference]:
        prefix = f"{table.name}[{place}]."
        pairs = (
            _value(c, expectation, prefix + c.name, ours[c.name], theirs.get(c.name))
            for c in chosen
        )
        return [difference for difference in pairs if difference]

    answered: dict[tuple[Any, ...], Any] = {}
    for place, row in enumerate(rows):
        key = tuple(row.get(column.name) for column in keys)
        if wrong := [c for c, part in zip(keys, key, strict=True) if not _is_key(c, part)]:
            path = f"{table.name}[{place}].{wrong[0].name}"
            yield Difference(path, "malformed", received=row.get(wrong[0].name), wanted="a string")
        elif key in answered:
            yield Difference(row_label(table, key), "repeated", received=row)
        else:
            answered[key] = row
    for place, row in enumerate(expected):
        key = tuple(row[column.name] for column in keys)
        if key in answered:
            for found in compare(others, place, row, answered.pop(key)):
                path = f"{row_label(table, key)}.{found.path.rpartition('.')[2]}"
                yield msgspec.structs.replace(found, path=path)
        elif compare(figures, place, row, zeros):
            yield Difference(row_label(table, key), "missing", row)
    for key, row in answered.items():
        if compare(figures, None, zeros, row):
            yield Difference(row_label(table, key), "extra", received=row)


def _is_key(column: Field, part: Any) -> bool:
    return isinstance(part, str) or (part is None and column.optional)
