"""The calendar that every deadline and payment date rests on."""

import datetime
from typing import Literal

from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Record


class Day(Record):
    date: datetime.date
    calendar: Literal["colombia", "both_currencies"]


class DayStatus(Record):
    is_business_day: bool
    next_business_day: datetime.date


@operation(
    articles=["dias-habiles"],
    questions=["business-day", "year-end"],
    example={"date": "2026-07-10", "calendar": "colombia"},
)
def business_day(day: Day, law: Law) -> DayStatus:
    """Whether a date is a business day, and the first one strictly after it.

    A day of both currencies is a business day in Colombia on which the Federal Reserve is open.
    """
    calendar = law.calendar if day.calendar == "colombia" else law.both_currencies
    reason = calendar.why_closed(day.date)
    note(f"{day.date} is {f'closed: {reason}' if reason else 'a business day'}")
    return DayStatus(
        is_business_day=reason is None, next_business_day=calendar.next_business_day(day.date)
    )
