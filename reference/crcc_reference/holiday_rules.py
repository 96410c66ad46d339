"""The holidays of `data/calendars.toml`, and the dates on which they fall."""

import tomllib
from datetime import date, timedelta
from functools import cache
from importlib.resources import files
from typing import Literal, TypeAlias

import msgspec

Place: TypeAlias = Literal["colombia", "federal_reserve"]

MOVED = " (observed)"
"""Follows the name of a holiday that is kept on another day than its own."""
_WEEKDAYS = {"Monday": 0, "Thursday": 3}
_SUNDAY = 6


class Holiday(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    spanish: str
    source: str
    on: str | None = None
    after_easter: int = 0
    first: Literal["Monday", "Thursday"] | None = None
    to_monday: Literal["always", "from_sunday"] | None = None
    since: int = 0

    def own_day(self, year: int) -> date:
        if self.on is None:
            return easter(year) + timedelta(self.after_easter)
        day = date.fromisoformat(f"{year:04}-{self.on}")
        return _first(self.first, day) if self.first else day

    def kept_on(self, year: int) -> date:
        day = self.own_day(year)
        moves = self.to_monday == "always" or (self.to_monday and day.weekday() == _SUNDAY)
        return _first("Monday", day) if moves else day


@cache
def holiday_rules() -> dict[Place, list[Holiday]]:
    data = tomllib.loads((files("crcc_reference") / "data/calendars.toml").read_text("utf-8"))
    del data["version"]
    return msgspec.convert(data, dict[Place, list[Holiday]])


def holidays_in(place: Place, year: int) -> dict[date, str]:
    """Each date's name. Two holidays on one date share it, with a semicolon between them."""
    names: dict[date, list[str]] = {}
    for holiday in holiday_rules()[place]:
        if year >= holiday.since:
            day = holiday.kept_on(year)
            names.setdefault(day, []).append(holiday.name + MOVED * (day != holiday.own_day(year)))
    return {day: "; ".join(names[day]) for day in sorted(names)}


def spanish_name(place: Place, name: str) -> str:
    """Of a name that `holidays_in` gives, without the mark of a move."""
    spanish = {holiday.name: holiday.spanish for holiday in holiday_rules()[place]}
    return "; ".join(spanish[each.removesuffix(MOVED)] for each in name.split("; "))


def easter(year: int) -> date:
    """Easter Sunday: the one after the paschal full moon, which the year's epact gives."""
    golden, century = year % 19 + 1, year // 100 + 1
    skipped_leap_days, lunar_correction = 3 * century // 4 - 12, (8 * century + 5) // 25 - 5
    epact = (11 * golden + 20 + lunar_correction - skipped_leap_days) % 30
    epact += epact == 24 or (epact == 25 and golden > 11)
    full_moon = date(year, 3, 21) + timedelta((23 - epact) % 30)
    return full_moon + timedelta(7 - full_moon.isoweekday() % 7)


def _first(weekday: str, start: date) -> date:
    return start + timedelta((_WEEKDAYS[weekday] - start.weekday()) % 7)
