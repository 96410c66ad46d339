"""A pack in memory, and what one is drawn from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import pairwise, product
from random import Random
from typing import Any, TypeAlias

from crcc_conformance.support.errors import InputError
from crcc_reference.calendars import DAY, Calendar
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS

Tables: TypeAlias = dict[str, list[Any]]
"""Rows by the name of their table."""

_SATURDAY = 5
CALENDAR_QUESTIONS = ("year-end", "business-day")


def _unplaced(day: date | None, table: str, index: int | None, reason: str) -> InputError:
    return InputError(f"{day or 'master'}, {table}: {reason}")


@dataclass(frozen=True)
class Pack:
    segment: str
    role: str
    master: Tables
    sessions: dict[date, Tables]
    """In order of date."""
    refuse: Callable[[date | None, str, int | None, str], InputError] = _unplaced
    """The error for a session's table, or the master's, and a row of it."""

    def rows(self, table: str) -> list[Any]:
        """A table's rows of every session."""
        return [row for tables in self.sessions.values() for row in tables.get(table, ())]


@dataclass(frozen=True)
class Order:
    """What to simulate. `trades` are those of each session."""

    segment: str
    role: str
    sessions: int
    trades: int
    seed: int
    master: Tables | None = None
    """The user's own, in place of an invented one."""
    member: str | None = None
    """Whose view the `member` role takes, if not the first's."""

    def random(self) -> Random:
        return Random(f"{self.segment}/{self.seed}")

    def days(self, first: date) -> list[date]:
        calendar, days = Law().calendar, [first]
        while len(days) < self.sessions:
            days.append(calendar.next_business_day(days[-1]))
        return days

    def viewer(self, master: Tables) -> str | None:
        """The one clearing member that the pack is for, if it is for one."""
        if self.role != "member":
            return None
        return self.member or str(master["members"][0].clearing_member)


@cache
def calendars(*, both_currencies: bool = False) -> list[Calendar]:
    """The calendar under each reading."""
    asked = [question for question in CALENDAR_QUESTIONS if question in QUESTIONS]
    choices = product(*(QUESTIONS[question].readings for question in asked))
    laws = [Law(dict(zip(asked, chosen, strict=True))) for chosen in choices]
    return [law.both_currencies if both_currencies else law.calendar for law in laws]


def scaled(units: int, places: int = 2) -> Decimal:
    return Decimal(units).scaleb(-places)


def pesos(random: Random, least: int, most: int) -> Decimal:
    return scaled(random.randrange(least * 100, most * 100))


def moved(random: Random, ticks: int) -> int:
    """A price a session later: never the same, and within about 1.5 % of it."""
    step = random.randint(1, max(1, ticks // 70))
    return ticks - step if ticks > 2 * step and random.random() < 0.5 else ticks + step


def spans_holiday(days: Iterable[date], calendar: Calendar) -> bool:
    between = (a + DAY * n for a, b in pairwise(days) for n in range((b - a).days))
    return any(day.weekday() < _SATURDAY and calendar.why_closed(day) for day in between)
