"""Values and tables as plain text."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from crcc_conformance.support.text import printable
from crcc_reference.exact import UNROUNDED, Exact, decimal_text
from crcc_reference.fields import NUMERIC_KINDS, Field

_ENDLESS_PLACES = 6


def terminates(number: Exact) -> bool:
    denominator: int = number.as_integer_ratio()[1]
    return pow(10, denominator.bit_length(), denominator) == 0


def number_text(number: Exact, places: int = 0) -> str:
    """Every digit and at least `places` decimals. Endless decimals are cut, and end in …."""
    whole, _, decimals = decimal_text(number).partition(".")
    if not terminates(number):
        decimals = f"{decimals:0<{_ENDLESS_PLACES}.{_ENDLESS_PLACES}}…"
    sign = "-" * whole.startswith("-")
    return f"{sign}{abs(int(whole)):,}.{decimals.ljust(places, '0')}".removesuffix(".")


def value_text(field: Field, value: Any) -> str:
    if value is None:
        return "—"
    if field.item:
        return "; ".join(value_text(field.item, item) for item in value) or "none"
    if field.kind == "rate":
        percent = value.scaleb(2, UNROUNDED) if isinstance(value, Decimal) else value * 100
        return f"{decimal_text(value)} ({number_text(percent)} %)"
    if field.kind in NUMERIC_KINDS:
        return number_text(value, 2 if field.kind == "amount" else 0)
    if field.kind == "flag":
        return str(value).lower()
    return value.isoformat() if isinstance(value, date) else printable(value)


def aligned(rows: Sequence[Sequence[str]], right: Sequence[bool] = ()) -> Iterator[str]:
    """Indented columns. `right` marks those that hold figures."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = [">" if is_right else "<" for is_right in right or [False] * len(widths)]
    line = "".join(f"  {{:{side}{width}}}" for side, width in zip(sides, widths, strict=True))
    return (line.format(*row).rstrip() for row in rows)
