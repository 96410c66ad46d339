"""Between JSON values and typed records."""

import re
from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any, TypeVar

from crcc_reference.exact import decimal_text
from crcc_reference.fields import DECIMAL_KINDS, Field, fields_of
from crcc_reference.refusal import Refusal
from crcc_reference.values import Record

R = TypeVar("R", bound=Record)

MAX_DIGITS = 40
"""On either side of an input's decimal point."""

PATTERNS = {
    "decimal": rf"-?[0-9]{{1,{MAX_DIGITS}}}(\.[0-9]{{1,{MAX_DIGITS}}})?",
    "date": r"[0-9]{4}-[0-9]{2}-[0-9]{2}",
    "month": r"[1-9][0-9]{3}-(0[1-9]|1[0-2])",
    "time": r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}",
}
_MATCHES = {kind: re.compile(pattern).fullmatch for kind, pattern in PATTERNS.items()}
_EXPECTED = {
    **dict.fromkeys(
        DECIMAL_KINDS,
        f'a decimal string such as "3420.50" (at most {MAX_DIGITS} digits on each side)',
    ),
    "integer": f"a whole number (at most {MAX_DIGITS} digits)",
    "text": "a name",
    "flag": "true or false",
    "date": "a date such as 2026-07-13",
    "month": "a month such as 2026-07",
    "time": "a time such as 2026-07-14T15:30:00",
    "list": "a list",
    "table": "a list of rows",
}


def decode(record: type[R], given: Any, path: str = "") -> R:
    """The record that a JSON object spells, or a refusal that names the value to blame."""
    if type(given) is not dict and not isinstance(given, Mapping):
        raise Refusal("must be an object", field=path.rstrip(".") or "input")
    fields = fields_of(record)
    for name in given:
        if name not in record.__struct_fields__:
            known = ", ".join(record.__struct_fields__)
            raise Refusal(f"unknown field; the fields are {known}", field=f"{path}{name}")
    values = []
    for field in fields:
        value = given.get(field.name)
        # Most values are sound texts, which need no path to be named by.
        scalar = _from_text(field, value) if type(value) is str else None
        values.append(decode_value(field, value, path + field.name) if scalar is None else scalar)
    return record(*values)


def decode_value(field: Field, value: Any, path: str) -> Any:
    if value is None:
        if field.optional:
            return None
        raise Refusal("is missing", field=path, code="missing_input")
    if isinstance(value, list):
        if field.row:
            return [decode(field.row, row, f"{path}[{n}].") for n, row in enumerate(value)]
        if field.item:
            return [decode_value(field.item, item, f"{path}[{n}]") for n, item in enumerate(value)]
    elif (scalar := _scalar(field, value)) is not None:
        return scalar
    expected = _EXPECTED.get(field.kind) or f"one of {', '.join(field.choices)}"
    shown = f"the float {value}" if isinstance(value, float) else ascii(value)[:60]
    raise Refusal(f"must be {expected}, not {shown}", field=path)


def _scalar(field: Field, value: Any) -> Any:
    kind = field.kind
    if isinstance(value, bool):
        return value if kind == "flag" else None
    if isinstance(value, int) and abs(value) < 10**MAX_DIGITS:
        return value if kind == "integer" else Decimal(value) if kind in DECIMAL_KINDS else None
    if isinstance(value, Decimal) and kind in DECIMAL_KINDS and abs(value.adjusted()) <= MAX_DIGITS:
        value = f"{value:f}"
    return _from_text(field, value) if isinstance(value, str) else None


def _from_text(field: Field, value: str) -> Any:
    kind = field.kind
    if kind in DECIMAL_KINDS:
        return Decimal(value) if _MATCHES["decimal"](value) else None
    if kind in _MATCHES and _MATCHES[kind](value):
        try:
            return {"date": date.fromisoformat, "time": datetime.fromisoformat}.get(kind, str)(
                value
            )
        except ValueError:
            return None
    return value if (kind == "text" and value.strip()) or value in field.choices else None


def encode(record: Record) -> dict[str, Any]:
    return {
        field.name: _encoded(field, getattr(record, field.name))
        for field in fields_of(type(record))
    }


def _encoded(field: Field, value: Any) -> Any:
    if value is None:
        return None
    if field.row:
        return [encode(row) for row in value]
    if field.item:
        return [_encoded(field.item, item) for item in value]
    if field.kind in DECIMAL_KINDS:
        return decimal_text(value)
    return value.isoformat() if field.kind in ("date", "time") else value
