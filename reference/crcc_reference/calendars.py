"""Business days. The excerpts do not define them; the holidays are in `data/calendars.toml`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cache
from typing import TypeAlias

from crcc_reference.holiday_rules import MOVED, holidays_in
from crcc_reference.refusal import Refusal
from crcc_reference.trace import note

Holidays: TypeAlias = Callable[[int], Mapping[date, str]]
"""A year's closed days, each with its name."""

DAY = timedelta(days=1)
YEARS = range(2008, 2101)
FRIDAY = 4


@cache
def year_end(year: int) -> Mapping[date, str]:
    last = date(year, 12, 31)
    return {last - DAY * max(0, last.weekday() - FRIDAY): "Last weekday of the year"}


@cache
def colombian_holidays(year: int) -> Mapping[date, str]:
    """The statutory holidays that fall on weekdays. The doubtful year-end closure is not one."""
    closed = holidays_in("colombia", year)
    return {day: name for day, name in closed.items() if day.weekday() <= FRIDAY}


@cache
def federal_reserve_holidays(year: int) -> Mapping[date, str]:
    return holidays_in("federal_reserve", year)


@cache
def federal_fridays(year: int) -> Mapping[date, str]:
    """The federal government rests on the eve of a Saturday holiday; the Reserve does not."""
    named = {**federal_reserve_holidays(year), **federal_reserve_holidays(year + 1)}
    eves = {day - DAY: name + MOVED for day, name in named.items()}
    return {day: name for day, name in eves.items() if day.weekday() == FRIDAY}


@dataclass(frozen=True)
class Calendar:
    holidays: Holidays
    changed: Mapping[date, str | None] = field(default_factory=dict)
    """Days on which nothing else counts: each is closed for this reason, or open."""
    doubtful: Holidays = year_end
    """Days that are closed under one reading and open under another."""
    closes_when_doubtful: Callable[[], bool] = bool
    """Asked only on such a day, so that the question is consulted only where it matters."""
    within: "Calendar | None" = None
    """Another calendar that must be open too."""

    def why_closed(self, day: date) -> str | None:
        if day.year not in YEARS:
            raise Refusal(
                f"the holidays of {day.year} are not known; "
                f"the calendars cover {YEARS[0]} to {YEARS[-1]}",
                code="unknown_figures",
            )
        if day.weekday() > FRIDAY:
            return "weekend"
        if self.within and (reason := self.within.why_closed(day)):
            return reason
        if day in self.changed:
            return self.changed[day]
        if name := self.holidays(day.year).get(day):
            return name
        name = self.doubtful(day.year).get(day)
        return name if name and self.closes_when_doubtful() else None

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
