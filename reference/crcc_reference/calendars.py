"""Business days. The excerpts do not define them; the holidays come from `holidays`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache
from typing import TypeAlias

import holidays

from crcc_reference.refusal import Refusal
from crcc_reference.trace import note

Holidays: TypeAlias = Callable[[int], Mapping[date, str]]
"""A year's closed days, each with its name."""

DAY = timedelta(days=1)
YEARS = range(2008, 2101)
_FRIDAY = 4


def _market_holidays(market: str, year: int) -> dict[date, str]:
    return dict(holidays.financial_holidays(market, years=year, language="en_US"))


@cache
def year_end(year: int) -> Mapping[date, str]:
    last = date(year, 12, 31)
    return {last - DAY * max(0, last.weekday() - _FRIDAY): "Last weekday of the year"}


@cache
def colombian_holidays(year: int) -> Mapping[date, str]:
    """The statutory holidays: the exchange's calendar less its doubtful year-end closure."""
    closed = _market_holidays("XBOG", year)
    return {day: name for day, name in closed.items() if day not in year_end(year)}


@cache
def federal_reserve_holidays(year: int) -> Mapping[date, str]:
    return _market_holidays("XFED", year)


@dataclass(frozen=True)
class Calendar:
    closures: tuple[Holidays, ...]

    def why_closed(self, day: date) -> str | None:
        if day.year not in YEARS:
            raise Refusal(
                f"the holidays of {day.year} are not known; "
                f"the calendars cover {YEARS[0]} to {YEARS[-1]}",
                code="unknown_figures",
            )
        if day.weekday() > _FRIDAY:
            return "weekend"
        for closure in self.closures:
            if name := closure(day.year).get(day):
                return name
        return None

    def is_business_day(self, day: date) -> bool:
        return self.why_closed(day) is None

    def next_business_day(self, day: date) -> date:
        return self.add_business_days(day, 1)

    def add_business_days(self, start: date, count: int) -> date:
        """The day on which `count` business days after `start` have passed."""
        if start.year > YEARS[-1]:
            self.why_closed(start)
        day, remaining, skipped = start, count, []
        while remaining > 0:
            day += DAY
            if reason := self.why_closed(day):
                skipped.append(f"{day} ({reason})")
            else:
                remaining -= 1
        skipping = f", skipping {', '.join(skipped)}" if skipped else ""
        note(f"{start} + {count} business day{'s' * (count != 1)} = {day}{skipping}")
        return day
