"""Dates, months and times as they are written in Colombia and elsewhere."""

import re
from contextlib import suppress
from datetime import date, time
from typing import Literal, TypeAlias

from crcc_conformance.tables.cells import Ambiguous, CellError

Order: TypeAlias = Literal["day-first", "month-first"]

_MONTH_NAMES = (
    "enero january", "febrero february", "marzo march", "abril april", "mayo may", "junio june",
    "julio july", "agosto august", "septiembre setiembre september sept", "octubre october",
    "noviembre november", "diciembre december",
)  # fmt: skip
_MONTHS = {
    spelling: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_CLOCK = re.compile(
    r"(?:t|,? )([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,]0+)?)?"
    r" ?(?:([ap])\.? ?m\.?)? ?(z|utc|[-+][0-9:]{2,5})?$"
)
_WEEKDAYS = {
    name: number
    for number, names in enumerate((
        "lunes monday", "martes tuesday", "miércoles miercoles wednesday", "jueves thursday",
        "viernes friday", "sábado sabado saturday", "domingo sunday",
    ))
    for name in names.split()
}  # fmt: skip
_BOGOTA = (None, "-05", "-0500", "-05:00")
_NOT_A_DATE = "is not a date such as 2026-07-13 or 13/07/2026"


def split_clock(text: str) -> tuple[str, time | None]:
    """The date part of `text`, and its time of day if it has one."""
    text = " ".join(text.lower().split())
    if not (clock := _CLOCK.search(text)):
        return text, None
    if clock[5] not in _BOGOTA:
        raise CellError("is in another time zone; give it in Bogotá time")
    hour = int(clock[1])
    if clock[4] and hour <= 12:
        hour = hour % 12 + (12 if clock[4] == "p" else 0)
    try:
        return text[: clock.start()], time(hour, int(clock[2]), int(clock[3] or 0))
    except ValueError:
        raise CellError("has a time of day that does not exist") from None


def _parts(text: str) -> list[str]:
    return [part for part in re.split(r"[-/., ]+", text) if part not in ("", "de", "del")]


def _is_number(part: str, *lengths: int) -> bool:
    return part.isascii() and part.isdigit() and len(part) in lengths


def date_readings(text: str, short_years: bool = False) -> dict[Order, date]:
    """What a date means in each order that makes a real day of it."""
    parts = [text[:4], text[4:6], text[6:]] if _is_number(text, 8) else _parts(text)
    weekday = _WEEKDAYS.get(parts[0]) if parts else None
    if weekday is not None:
        del parts[0]
    if len(parts) != 3:
        raise CellError(_NOT_A_DATE)
    first, second, year = parts
    layouts: dict[Order, tuple[str, str]]
    if _is_number(first, 4):
        year, layouts = first, {"day-first": (year, second), "month-first": (year, second)}
    elif first in _MONTHS or second in _MONTHS:
        layout = (second, first) if first in _MONTHS else (first, second)
        layouts = {"day-first": layout, "month-first": layout}
    else:
        layouts = {"day-first": (first, second), "month-first": (second, first)}
    if not _is_number(year, 2, 4):
        raise CellError(_NOT_A_DATE)
    readings = {}
    for order, (day, month) in layouts.items():
        if _is_number(day, 1, 2) and (month in _MONTHS or _is_number(month, 1, 2)):
            with suppress(ValueError):
                number = _MONTHS.get(month) or int(month)
                readings[order] = date(int(year.rjust(3, "0").rjust(4, "2")), number, int(day))
    if not readings or min(readings.values()).year < 1900:
        raise CellError("is no day of the calendar; write it as 2026-07-13 or 13/07/2026")
    if len(year) == 2 and not short_years:
        raise Ambiguous(
            "has a two-digit year, which could be its day; write four digits, or say that the "
            "year is last with --dates day-first or --dates month-first"
        )
    readings = {order: day for order, day in readings.items() if weekday in (None, day.weekday())}
    if not readings:
        raise CellError("does not fall on that day of the week")
    return readings


def written_month(text: str) -> str | None:
    """2026-07 for that, 07/2026, jul-26 or «julio de 2026»; None if the text is no bare month."""
    parts = [text[:4], text[4:]] if _is_number(text, 6) else _parts(text.lower())
    if len(parts) != 2:
        return None
    # Excel shows a typed month, and saves it in CSV, as ene-25.
    if parts[0] in _MONTHS and _is_number(parts[1], 2):
        parts[1] = f"20{parts[1]}"
    year, month = parts if _is_number(parts[0], 4) else reversed(parts)
    number = int(month) if _is_number(month, 1, 2) else _MONTHS.get(month, 0)
    if not _is_number(year, 4) or int(year) < 1900 or not 1 <= number <= 12:
        raise CellError("is not a month such as 2026-07, with a year of four digits")
    return f"{year}-{number:02}"
