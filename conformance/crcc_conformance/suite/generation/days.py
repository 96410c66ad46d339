"""Dates from 2023 to 2030, most of them beside a day that calendars get wrong."""

from calendar import FRIDAY, MONDAY, SATURDAY, SUNDAY
from collections.abc import Iterable
from datetime import date
from functools import cache
from typing import NamedTuple

from crcc_conformance.suite.generation.draw import Draw
from crcc_reference import calendars
from crcc_reference.calendars import DAY, Calendar, Holidays
from crcc_reference.law import Law

YEARS = (2026, 2027, 2025, 2024, 2028, 2029, 2023, 2030)
THOROUGH_YEARS = YEARS[:4]
"""Whatever its seed, a default run meets every holiday of these years."""

_FIRST = date(2023, 1, 2)
_LAST_START = date(2030, 10, 15)
"""A delay that starts by this day ends within the years."""

# The two readings of `year-end`. A business day of the first is one of the second too.
COLOMBIA = Law({"year-end": "closed"}).calendar
COLOMBIA_OPEN_AT_YEAR_END = Law({"year-end": "open"}).calendar
BOTH_CURRENCIES = Law({"year-end": "closed"}).both_currencies


class Landmark(NamedTuple):
    """Days of one kind, of which a case takes one."""

    days: tuple[date, ...]
    is_foreign: bool = False


def _landmark(days: Iterable[date], *, is_foreign: bool = False) -> Landmark:
    weekdays = (day for day in days if day.weekday() <= FRIDAY and _FIRST < day <= _LAST_START)
    return Landmark(tuple(weekdays), is_foreign)


def _holidays(holidays: Holidays, years: Iterable[int]) -> list[date]:
    return [day for year in years for day in sorted(holidays(year))]


def _yearly(*days_of_year: tuple[int, int]) -> list[date]:
    return [date(year, month, day) for year in YEARS for month, day in days_of_year]


def _holidays_at_home() -> list[Landmark]:
    holidays = _holidays(calendars.colombian_holidays, THOROUGH_YEARS)
    # Whatever meets Maundy Thursday meets Good Friday.
    good_fridays = [day for day in holidays if day.weekday() == FRIDAY and day - DAY in holidays]
    return [_landmark([day]) for day in holidays if day not in good_fridays]


def _holidays_abroad() -> list[Landmark]:
    holidays = _holidays(calendars.federal_reserve_holidays, THOROUGH_YEARS)
    fixed = _yearly((6, 19), (7, 4), (11, 11), (12, 25))
    # The Federal Reserve moves a Saturday holiday nowhere, though other calendars do.
    eves = [day - DAY for day in fixed if day.weekday() == SATURDAY and day.year in THOROUGH_YEARS]
    open_at_home = filter(COLOMBIA.is_business_day, [*holidays, *eves])
    return [_landmark([day], is_foreign=True) for day in open_at_home]


def _mistaken_for_holidays() -> list[Landmark]:
    movable = _yearly((1, 6), (3, 19), (6, 29), (7, 9), (8, 15), (10, 12), (11, 1), (11, 11))
    fixed = _yearly((1, 1), (5, 1), (7, 20), (8, 7), (12, 8), (12, 25))
    return [
        _landmark(_yearly((12, 24))),
        _landmark([date(2024, 2, 29), date(2028, 2, 29)]),
        # The July holiday did not exist before 2026.
        _landmark([date(2025, 7, 14), date(2024, 7, 15), date(2023, 7, 10)]),
        # A holiday that moves to Monday leaves its own date open; a fixed one never moves.
        _landmark(day for day in movable if day.weekday() != MONDAY),
        _landmark(day + DAY for day in fixed if day.weekday() == SUNDAY),
        _landmark(_holidays(calendars.federal_reserve_holidays, YEARS)),
    ]


@cache
def _landmarks(abroad: bool, since: date) -> tuple[Landmark, ...]:
    """No more than a hundred, so that a default run has each in its turn."""
    # Each year from February, so that the plainest case has no holiday near it.
    ordinary = _landmark(date(year, 2, 10) + DAY * n for year in YEARS for n in range(365))
    year_ends = _landmark(_holidays(calendars.year_end, YEARS))
    other_years = _landmark(_holidays(calendars.colombian_holidays, YEARS[len(THOROUGH_YEARS) :]))
    found = [ordinary, *_holidays_at_home(), year_ends, other_years]
    if abroad:
        mistaken = _landmark(day for kind in _mistaken_for_holidays() for day in kind.days)
        found += [*_holidays_abroad(), mistaken, mistaken]
    else:
        found += [*[ordinary] * 11, *[year_ends, other_years] * 4, *_mistaken_for_holidays() * 2]
    kept = (Landmark(tuple(d for d in days if d > since), foreign) for days, foreign in found)
    return tuple(each for each in kept if each.days)


def back(calendar: Calendar, day: date, count: int) -> date:
    """The business day that lies `count` of them before a day."""
    while count:
        day -= DAY
        count -= calendar.is_business_day(day)
    return day


def landmark(draw: Draw, *, abroad: bool, since: date = _FIRST) -> Landmark:
    if draw.beside:
        return Landmark((draw.beside.day,), draw.beside.calendar != "colombia")
    return draw.in_turn(_landmarks(abroad, since))


def open_day(draw: Draw, reach: int = 1, *, since: date = _FIRST) -> date:
    """A business day, with a landmark within the `reach` business days after it."""
    day = draw.pick(landmark(draw, abroad=False, since=since).days)
    return max(since, back(COLOMBIA, day, draw.integer(1, reach)))
