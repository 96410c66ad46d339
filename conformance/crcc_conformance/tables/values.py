"""From a cell to the typed value of a field, in the style of the file that holds it."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from crcc_conformance.tables.cells import Ambiguous, Cell, CellError, Numeric, Unreadable, shown
from crcc_conformance.tables.dates import Order, date_readings, split_clock, written_month
from crcc_conformance.tables.numbers import Mark, number_readings, numeric_value
from crcc_conformance.tables.units import unmarked
from crcc_conformance.tables.words import numeric_name, read_choice, read_flag, read_name
from crcc_reference.exact import decimal_text
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.validation import out_of_range
from crcc_reference.wire import PATTERNS

_DATED_KINDS = ("date", "month", "time")
_SHOWN_FOR_EMPTY = {
    *("(en blanco)", "(blank)", "(vacío)", "(vacio)", "(vacías)", "(vacíos)", "(empty)"),
    *("(blanks)", "(null)", "[null]", "<null>", "(nulo)", "<na>", "(ninguno)", "(none)"),
}
"""By a pivot table, a filter or a database's client."""
NOTHING = {
    *("-", "--", "---", "–", "—", "n/a", "n.a.", "n.a", "na", "nan", "nat", "null", "none", "\\n"),
    *("no aplica", "ninguno", "ninguna", "n/d", "n.d.", "nulo", "en blanco", "vacío", "vacio"),
    *("no tiene", "sin dato", "sin datos", "sin asignar", "sin información", "undefined"),
    *_SHOWN_FOR_EMPTY,
}
_WAYS = {
    "point": "like 1,234.5",
    "comma": "like 1.234,5",
    "day-first": "day first",
    "month-first": "month first",
}
_ANY_NUMBER = Field("price", "number")
_PLAIN = re.compile(PATTERNS["decimal"]).fullmatch


@dataclass(frozen=True)
class Style:
    """How a file writes numbers and dates. None is unknown: a cell that needs it is refused."""

    decimal: Mark | None = None
    dates: Order | None = None
    decimal_evidence: Cell | None = None
    """The cell that showed the decimal mark, unless the user stated it."""
    date_evidence: Cell | None = None
    """Likewise for the order of dates. Empty where the order follows from Colombian custom."""
    in_percent: bool = False
    """For one column: its heading has a % sign."""


UNKNOWN = Style()


def infer_style(
    cells: Iterable[tuple[Field, Cell]], stated: Style = UNKNOWN, *, semicolons: bool = False
) -> Style:
    """Complete `stated` from the first cells that can be read in only one way.

    A later cell that disagrees is refused by `read_value`, so a mixed file never passes.
    """
    style, is_proven = stated, stated.decimal is not None
    for field, cell in cells:
        if not isinstance(cell, str):
            continue
        if not is_proven and field.kind in NUMERIC_KINDS and not cell.isdigit():
            if mark := _decimal_mark_shown(field, cell):
                is_proven = _proves_decimal_mark(cell)
                if is_proven or style.decimal is None:
                    style = replace(style, decimal=mark, decimal_evidence=cell)
        elif style.dates is None and field.kind in _DATED_KINDS:
            with suppress(CellError):
                if len(orders := list(date_readings(split_clock(cell)[0]))) == 1:
                    style = replace(style, dates=orders[0], date_evidence=cell)
    # Where the decimal mark is a comma, and so lists take semicolons, the day comes first.
    is_colombian = style.decimal == "comma" or (semicolons and style.decimal is None)
    if is_colombian and stated.dates is None and style.dates != "day-first":
        return replace(style, dates=None if style.dates else "day-first", date_evidence="")
    return style


def proven_part(style: Style) -> Style:
    """`style` without what rests on custom, or on a quantity's being whole, and not on spelling."""
    if isinstance(cell := style.decimal_evidence, str) and not _proves_decimal_mark(cell):
        style = replace(style, decimal=None)
    return replace(style, dates=None) if style.date_evidence == "" else style


def assumption(field: Field, cell: Cell, style: Style, certain: Style) -> str | None:
    """How `style` read a cell that `certain` alone cannot, and how to say otherwise."""
    try:
        read_value(field, cell, certain)
    except CellError:
        is_dated = field.kind in _DATED_KINDS
        evidence = style.date_evidence if is_dated else style.decimal_evidence
        ground = f"going by {shown(evidence)}" if evidence else "day first, as in Colombia"
        option = f"--dates {style.dates}" if is_dated else f"--decimal {style.decimal}"
        value = _plainly(read_value(field, cell, style))
        return f"{shown(cell)} was read as {value}, {ground}; {option} confirms it"
    return None


def _proves_decimal_mark(text: str) -> bool:
    return _decimal_mark_shown(_ANY_NUMBER, unmarked(text)[1]) is not None


def _decimal_mark_shown(field: Field, text: str) -> Mark | None:
    try:
        marks = list(number_readings(field, text if field.kind != "rate" else _as_percent(text)))
    except CellError:
        return None
    return marks[0] if len(marks) == 1 else None


def _as_percent(text: str) -> str:
    return text if "%" in text else f"{text}%"


def read_value(field: Field, cell: Cell, style: Style = UNKNOWN) -> Any:
    """The value in the reference's own types, or None for an optional field left empty."""
    if isinstance(cell, Unreadable):
        raise CellError(cell.reason)
    if isinstance(cell, str):
        cell = cell.strip()
        if field.optional and (not cell or cell.lower() in NOTHING):
            return None
        if not cell:
            raise CellError("is empty")
        if cell[0] in "([<" and cell.lower() in _SHOWN_FOR_EMPTY:
            raise CellError("stands for an empty cell")
    if field.kind in _DATED_KINDS:
        return _dated(field, cell, style)
    if isinstance(cell, datetime):
        raise CellError("is a date cell; format the column as text or numbers and type it again")
    if field.kind in NUMERIC_KINDS:
        return _number(field, cell, style)
    text = numeric_name(cell) if isinstance(cell, Numeric) else cell
    if field.kind == "flag":
        return read_flag(text)
    return read_choice(field.choices, text) if field.choices else read_name(text)


def read_plain_decimals(field: Field, cells: Iterable[Cell], style: Style) -> dict[Cell, Any]:
    """A quick way for those cells of a column that are spelt as in the protocol, and in range."""
    if field.kind not in ("amount", "number") or style.decimal != "point" or style.in_percent:
        return {}
    plain = [cell for cell in cells if isinstance(cell, str) and _PLAIN(cell)]
    numbers = list(map(Decimal, plain))
    if not numbers or any(out_of_range(field, end(numbers)) for end in (min, max)):
        return {}
    return dict(zip(plain, numbers, strict=True))


def _number(field: Field, cell: str | Numeric, style: Style) -> Decimal | int:
    value: Decimal | int
    if isinstance(cell, Numeric):
        value = numeric_value(field, cell, style.in_percent)
    else:
        readings = number_readings(field, cell, style.in_percent)
        value = _chosen(readings, style.decimal, style.decimal_evidence, "--decimal")
    if field.kind == "integer":
        if value != int(value):
            evidence = style.decimal_evidence
            because = f" (the decimal mark is that of {shown(evidence)})" if evidence else ""
            raise CellError(f"is not a whole number{because}")
        value = int(value)
    if reason := out_of_range(field, value):
        raise CellError(reason)
    return value


def _chosen(
    readings: Mapping[Any, Any], way: str | None, evidence: Cell | None, option: str
) -> Any:
    if way in readings:
        return readings[way]
    if way is not None:
        other = shown(evidence) if evidence else f"{option} {way}"
        advice = "write all alike" if evidence else f"{option} FILE={way} applies to one file only"
        raise CellError(f"is written {_WAYS[next(iter(readings))]}, unlike {other}; {advice}")
    if len(set(readings.values())) > 1:
        meanings = " or ".join(
            f"{_plainly(value)} ({option} {way})" for way, value in readings.items()
        )
        raise Ambiguous(f"is ambiguous: it may be {meanings}")
    return next(iter(readings.values()))


def _plainly(value: date | str | Decimal | int) -> str:
    return decimal_text(value) if isinstance(value, Decimal) else str(value)


def _dated(field: Field, cell: str | Numeric | datetime, style: Style) -> date | str:
    if isinstance(cell, Numeric):
        cell = f"{cell.value:f}"
    if isinstance(cell, datetime):
        # A workbook keeps a time as a binary fraction of a day.
        moment = (cell + timedelta(milliseconds=500)).replace(microsecond=0)
        day, clock = moment.date(), moment.time() if moment.time() != time() else None
    elif field.kind == "month" and (month := written_month(cell)):
        return month
    else:
        text, clock = split_clock(cell)
        is_stated = style.dates is not None and style.date_evidence is None
        day = _chosen(date_readings(text, is_stated), style.dates, style.date_evidence, "--dates")
    if field.kind == "time":
        if clock is None:
            raise CellError("has no time of day; write it as 2026-07-14T15:30:00")
        return datetime.combine(day, clock)
    return f"{day:%Y-%m}" if field.kind == "month" else day
