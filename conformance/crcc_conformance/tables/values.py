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
from crcc_conformance.tables.words import numeric_name, read_choice, read_flag, read_name
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.validation import out_of_range
from crcc_reference.wire import MAX_DIGITS

_DATED_KINDS = ("date", "month", "time")
_NOTHING = {"-", "–", "—", "n/a", "n.a.", "na", "nan", "null", "none", "\\n", "no aplica"}
_PLAIN = re.compile(rf"-?[0-9]{{1,{MAX_DIGITS}}}(\.[0-9]{{1,{MAX_DIGITS}}})?").fullmatch


@dataclass(frozen=True)
class Style:
    """How a file writes numbers and dates. None is unknown: a cell that needs it is refused."""

    decimal: Mark | None = None
    dates: Order | None = None
    decimal_evidence: Cell | None = None
    """The cell that showed the decimal mark, unless the user stated it."""
    date_evidence: Cell | None = None
    in_percent: bool = False
    """For one column: its heading has a % sign."""


UNKNOWN = Style()


def infer_style(
    cells: Iterable[tuple[Field, Cell]], stated: Style = UNKNOWN, *, semicolons: bool = False
) -> Style:
    """Complete `stated` from the first cells that can be read in only one way.

    A later cell that disagrees is refused by `read_value`, so a mixed file never passes.
    """
    style = stated
    for field, cell in cells:
        if not isinstance(cell, str):
            continue
        if style.decimal is None and field.kind in NUMERIC_KINDS and not cell.isdigit():
            if mark := decimal_mark_shown(field, cell):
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


def decimal_mark_shown(field: Field, text: str) -> Mark | None:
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
        if field.optional and (not cell or cell.lower() in _NOTHING):
            return None
        if not cell:
            raise CellError("is empty")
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


def _number(field: Field, cell: str | Numeric, style: Style) -> Decimal | int:
    value: Decimal | int
    if isinstance(cell, Numeric):
        value = numeric_value(field, cell, style.in_percent)
    elif (
        style.decimal == "point" and field.kind != "rate" and _PLAIN(cell) and not style.in_percent
    ):
        value = Decimal(cell)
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
        other = f"{shown(evidence)} in the same file" if evidence else f"{option} {way}"
        advice = "" if evidence else f"; {option} FILE={way} applies to one file only"
        raise CellError(f"is written the {next(iter(readings))} way, unlike {other}{advice}")
    if len(set(readings.values())) > 1:
        meanings = " or ".join(
            f"{_plainly(value)} ({option} {way})" for way, value in readings.items()
        )
        raise Ambiguous(f"is ambiguous: it may be {meanings}")
    return next(iter(readings.values()))


def _plainly(value: date | Decimal) -> str:
    return value.isoformat() if isinstance(value, date) else f"{value.normalize():f}"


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
