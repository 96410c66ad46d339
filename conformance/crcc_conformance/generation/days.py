"""Dates from 2023 to 2030, most of them beside a day that calendars get wrong."""

from calendar import FRIDAY, MONDAY, SATURDAY, SUNDAY
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from functools import cache
from typing import NamedTuple

from crcc_conformance.generation.draw import Draw
from crcc_reference import calendars
from crcc_reference.calendars import DAY, Calendar, Holidays
from crcc_reference.law import Law

YEARS = (2026, 2027, 2025, 2028, 2024, 2029, 2023, 2030)
FIRST = date(2023, 1, 1)
_LAST_START = date(2030, 10, 15)
"""A delay that starts by this day ends within the years."""

# Days that are business days under both readings of `year-end`.
COLOMBIA = Law({"year-end": "closed"}).calendar
BOTH_CURRENCIES = Law({"year-end": "closed"}).both_currencies


class Landmark(NamedTuple):
    """One holiday, or one kind of day that is mistaken for a holiday, over the years."""

    days: tuple[date, ...]
    is_foreign: bool = False


def _by_name(holidays: Holidays) -> list[list[date]]:
    found = defaultdict(list)
    for year in YEARS:
        for day, names in sorted(holidays(year).items()):
            for name in names.split("; "):
                found[name.removesuffix(" (observed)")].append(day)
    return sorted(found.values())


def _yearly(*days_of_year: tuple[int, int]) -> list[date]:
    return [date(year, month, day) for year in YEARS for month, day in days_of_year]


def _landmark(days: Iterable[date], *, is_foreign: bool = False) -> Landmark:
    weekdays = tuple(day for day in days if day.weekday() <= FRIDAY and day <= _LAST_START)
    return Landmark(weekdays, is_foreign)


@cache
def landmarks() -> tuple[Landmark, ...]:
    year_ends = _landmark(day for year in YEARS for day in calendars.year_end(year))
    movable = _yearly((1, 6), (3, 19), (6, 29), (7, 9), (8, 15), (10, 12), (11, 1), (11, 11))
    fixed_abroad = _yearly((6, 19), (7, 4), (11, 11))
    fixed_at_home = _yearly((1, 1), (5, 1), (7, 20), (8, 7), (12, 8), (12, 25))
    return (
        *map(_landmark, _by_name(calendars.colombian_holidays)),
        *[_landmark(d, is_foreign=True) for d in _by_name(calendars.federal_reserve_holidays)],
        *[year_ends] * 2,
        _landmark(_yearly((12, 24))),
        _landmark([date(2024, 2, 29), date(2028, 2, 29)]),
        _landmark([date(2026, 7, 13)]),
        # The July holiday did not exist before 2026.
        _landmark([date(2025, 7, 14), date(2024, 7, 15), date(2023, 7, 10)]),
        # A holiday that moves to Monday leaves its own date open; a fixed one never moves.
        _landmark(day for day in movable if day.weekday() != MONDAY),
        _landmark(day + DAY for day in fixed_at_home if day.weekday() == SUNDAY),
        # The Federal Reserve moves a Sunday holiday to Monday and a Saturday one nowhere.
        _landmark((day + DAY for day in fixed_abroad if day.weekday() == SUNDAY), is_foreign=True),
        _landmark(
            (day - DAY for day in fixed_abroad if day.weekday() == SATURDAY), is_foreign=True
        ),
    )


def any_day(draw: Draw) -> date:
    day = date(draw.pick(YEARS), 1, 1) + DAY * ((draw.integer(0, 364) + 40) % 365)
    return min(day, _LAST_START)


def back(calendar: Calendar, day: date, count: int) -> date:
    """The business day that lies `count` of them before a day, or the years' first."""
    while count:
        day -= DAY
        count -= calendar.is_business_day(day)
    return day if day >= FIRST else calendar.next_business_day(FIRST)


def open_day(draw: Draw, reach: int = 1, calendar: Calendar = COLOMBIA) -> date:
    """A business day. Mostly a landmark falls within the `reach` business days after it."""
    if not draw.chance(0.85):
        return calendar.next_business_day(any_day(draw))
    day = draw.pick(draw.in_turn(landmarks()).days)
    if draw.chance(0.1):
        return calendar.next_business_day(day - DAY)
    return back(calendar, day, draw.integer(1, reach))
