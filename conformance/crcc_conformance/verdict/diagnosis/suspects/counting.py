"""Business days counted wrongly, on a calendar that is right."""

import dataclasses
from calendar import SATURDAY, SUNDAY
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from typing import Any

from crcc_conformance.suite.misreadings.faults import Rule
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects.holidays import consulted
from crcc_conformance.verdict.diagnosis.words import Words, say, weekday
from crcc_reference.calendars import DAY, Calendar
from crcc_reference.law import Law
from crcc_reference.registry import operations

Count = Callable[[Calendar, date, int], date]
_MOST_STALLS = 500
Closed = Callable[[Calendar, date], str | None]


def _on_or_after(calendar: Calendar, day: date) -> date:
    return calendar.next_business_day(day - DAY)


def _weekdays(start: date, count: int) -> date:
    for _ in range(count):
        start += DAY * max(1, 7 - start.weekday() if start.weekday() >= SATURDAY - 1 else 1)
    return start


def _one_holiday(calendar: Calendar, start: date, count: int) -> date:
    for _ in range(count):
        start = _weekdays(start, 1)
        start = start if calendar.is_business_day(start) else _weekdays(start, 1)
    return start


def _one_step(calendar: Calendar, start: date, count: int) -> date:
    for _ in range(count):
        start += DAY * (1 if calendar.is_business_day(start + DAY) else 2)
    return start


_COUNTS: dict[str, Count] = {
    "inclusive": lambda c, day, n: c.add_business_days(day - DAY, n) if n else day,
    "one_more": lambda c, day, n: c.add_business_days(day, n + 1),
    "one_fewer": lambda c, day, n: c.add_business_days(day, n - 1),
    "term_longer": lambda c, day, n: c.add_business_days(day, n + (n > 1)),
    "term_shorter": lambda c, day, n: c.add_business_days(day, n - (n > 1)),
    "term_two_longer": lambda c, day, n: c.add_business_days(day, n + 2 * (n > 1)),
    "term_two_shorter": lambda c, day, n: c.add_business_days(day, n - 2 * (n > 2)),
    "never_zero": lambda c, day, n: c.add_business_days(day, max(n, 1)),
    "calendar": lambda c, day, n: day + DAY * n,
    "calendar_rolled": lambda c, day, n: _on_or_after(c, day + DAY * n) if n else day,
    "weekdays_rolled": lambda c, day, n: _on_or_after(c, _weekdays(day, n)) if n else day,
    "start_rolled": lambda c, day, n: c.add_business_days(_on_or_after(c, day), n),
    "one_holiday": _one_holiday,
    "one_step": _one_step,
}


@dataclass
class _Wrong:
    """Stands for a calendar."""

    right: Calendar
    count: Count | None
    closed: Closed | None
    stalls: int = 0

    def why_closed(self, day: date) -> str | None:
        return self.closed(self.right, day) if self.closed else self.right.why_closed(day)

    def is_business_day(self, day: date) -> bool:
        return self.why_closed(day) is None

    def next_business_day(self, day: date) -> date:
        return self.add_business_days(day, 1)

    def add_business_days(self, start: date, count: int) -> date:
        if self.count:
            end = self.count(self.right, start, count)
            # A rule that walks from day to day would never end on a count that stands still.
            self.stalls += count > 0 and end <= start
            if self.stalls > _MOST_STALLS:
                raise LookupError(start)
            return end
        while count > 0:
            start += DAY
            count -= self.is_business_day(start)
        return start


def _with_calendars(words: Words, wrong: Callable[[Law, str], Any]) -> Suspect:
    """`wrong` gives the calendar that a system uses in place of the law's one of that name."""

    def rightful(law: Law) -> Law:
        return Law(**{field.name: getattr(law, field.name) for field in dataclasses.fields(Law)})

    class Miscounting(Law):
        calendar = cached_property(lambda law: wrong(rightful(law), "calendar"))
        both_currencies = cached_property(lambda law: wrong(rightful(law), "both_currencies"))

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        return rule(given, Miscounting(**vars(rightful(law))))

    return Suspect(words, fault, tuple(operations()))


def _bent(words: Words, count: Count | None = None, closed: Closed | None = None) -> Suspect:
    return _with_calendars(words, lambda law, name: _Wrong(getattr(law, name), count, closed))


def _open_on(number: int) -> Suspect:
    def closed(calendar: Calendar, day: date) -> str | None:
        if day.weekday() != number:
            return calendar.why_closed(day)
        return calendar.holidays(day.year).get(day)

    return _bent(say("count.open_on", weekday(number)), closed=closed)


@cache
def _all() -> list[Suspect]:
    return [
        *(_bent(say(f"count.{key}"), count) for key, count in _COUNTS.items()),
        *map(_open_on, (SATURDAY, SUNDAY)),
        _with_calendars(say("count.both_currencies"), lambda law, name: law.both_currencies),
        _with_calendars(
            say("count.federal_only"),
            lambda law, name: (
                law.calendar if name == "calendar" else Calendar(law.federal_reserve_holidays)
            ),
        ),
    ]


def miscounts(lead: Lead) -> Iterator[Suspect]:
    if any(consulted(lead.evidence, lead.theory, pivot) for pivot in lead.pivots):
        yield from _all()
