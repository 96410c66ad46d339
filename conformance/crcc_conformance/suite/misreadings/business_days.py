"""Wrong calendars, which reach every operation that counts days."""

from calendar import FRIDAY, MONDAY, SATURDAY, SUNDAY
from collections.abc import Callable, Iterable
from datetime import date
from functools import cache, partial
from typing import Any, Literal

from crcc_conformance.suite.misreadings.faults import Fault, Faults, after, answer, both, under
from crcc_reference.calendars import DAY, Holidays, colombian_holidays, federal_reserve_holidays

Country = Literal["colombian_holidays", "federal_reserve_holidays"]
COLOMBIA: Country = "colombian_holidays"
FEDERAL_RESERVE: Country = "federal_reserve_holidays"

DATED = (
    "business_day",
    "option_premium",
    "daily_settlement",
    "haircut_schedule",
    "repo_delay_penalty",
    "spot_delay_penalty",
    "delay_charge_days",
    "spot_delay_status",
    "buy_in",
    "omnibus_delay",
    "fx_netting",
)
"""The operations that consult a calendar."""

_JULY = "Chiquinquirá"
_AFTER_EASTER = {"Ascension": 4, "Corpus Christi": 4, "Sacred Heart": 3}
"""How many days each is moved to reach Monday."""
_MOVABLE = ((1, 6), (3, 19), (6, 29), (8, 15), (10, 12), (11, 1), (11, 11))
_FIXED = ((1, 1), (5, 1), (7, 20), (8, 7), (12, 8), (12, 25))


def amended(
    country: Country,
    *,
    opens: Callable[[date, str], bool] = lambda day, name: False,
    closes: Callable[[int], Iterable[date]] = lambda year: (),
) -> Fault:
    """A calendar less the holidays that `opens` picks, and with each year's `closes` added.

    Two holidays on one date are offered to `opens` apart: the day opens only if both do.
    """

    @cache
    def holidays(earlier: Holidays, year: int) -> dict[date, str]:
        kept = {
            day: names
            for day, names in earlier(year).items()
            if not all(opens(day, name) for name in names.split("; "))
        }
        return kept | dict.fromkeys(closes(year), "a supposed holiday")

    @cache
    def on_top_of(earlier: Holidays) -> Fault:
        return under(**{country: partial(holidays, earlier)})

    return lambda rule, given, law: on_top_of(getattr(law, country))(rule, given, law)


def dates_of(name: str, year: int) -> list[date]:
    """Where a Colombian holiday falls, by a part of its English name."""
    return [day for day, names in colombian_holidays(year).items() if name in names]


def _each_year(days: Iterable[tuple[int, int]]) -> Callable[[int], list[date]]:
    return lambda year: [date(year, *day) for day in days]


def _to_monday(day: date) -> date:
    return day + DAY * ((MONDAY - day.weekday()) % 7)


def _after_easter(name: str) -> bool:
    return any(feast in name for feast in _AFTER_EASTER)


def _easter_feasts_unmoved(year: int) -> list[date]:
    return [day - DAY * gap for name, gap in _AFTER_EASTER.items() for day in dates_of(name, year)]


def _as_in_2026(year: int) -> list[date]:
    return [day.replace(year=year) for day in colombian_holidays(2026)]


def _saturday_open(call: Any) -> bool:
    return bool(call.right.is_business_day or call.given.date.weekday() == SATURDAY)


def _saturday_next(call: Any) -> Any:
    saturday = call.given.date + DAY * ((FRIDAY - call.given.date.weekday()) % 7 + 1)
    return min(saturday, call.right.next_business_day)


_NO_COLOMBIAN = amended(COLOMBIA, opens=lambda day, name: True)

FAULTS: Faults = {
    DATED: {
        "weekends-only": both(
            _NO_COLOMBIAN, amended(FEDERAL_RESERVE, opens=lambda day, name: True)
        ),
        "july-holiday-missing": amended(COLOMBIA, opens=lambda day, name: _JULY in name),
        "july-holiday-too-early": amended(
            COLOMBIA, closes=lambda year: [_to_monday(date(year, 7, 9))]
        ),
        "july-holiday-unmoved": amended(
            COLOMBIA,
            opens=lambda day, name: _JULY in name,
            closes=lambda year: [date(year, 7, 9) for _ in dates_of(_JULY, year)],
        ),
        "easter-feasts-unmoved": amended(
            COLOMBIA, opens=lambda day, name: _after_easter(name), closes=_easter_feasts_unmoved
        ),
        "movable-holidays-unmoved": amended(
            COLOMBIA,
            opens=lambda day, name: (
                "(observed)" in name and _JULY not in name and not _after_easter(name)
            ),
            closes=_each_year(_MOVABLE),
        ),
        "sunday-holidays-moved": amended(
            COLOMBIA,
            closes=lambda year: [
                day + DAY for day in _each_year(_FIXED)(year) if day.weekday() == SUNDAY
            ],
        ),
        "maundy-thursday-open": amended(COLOMBIA, opens=lambda day, name: "Maundy" in name),
        "easter-monday-closed": amended(
            COLOMBIA, closes=lambda year: map(_to_monday, dates_of("Good Friday", year))
        ),
        "christmas-eve-closed": amended(COLOMBIA, closes=_each_year([(12, 24)])),
        "holidays-of-2026-only": amended(COLOMBIA, opens=lambda day, name: day.year != 2026),
        "dates-of-2026-every-year": amended(
            COLOMBIA, opens=lambda day, name: True, closes=_as_in_2026
        ),
        "federal-holidays-in-colombia": amended(COLOMBIA, closes=federal_reserve_holidays),
    },
    ("business_day", "fx_netting"): {
        "federal-reserve-ignored": amended(FEDERAL_RESERVE, opens=lambda day, name: True),
        "federal-monday-open": amended(FEDERAL_RESERVE, opens=lambda day, name: "observed" in name),
        "stock-exchange-for-federal-reserve": amended(
            FEDERAL_RESERVE, opens=lambda day, name: "Columbus" in name or "Veterans" in name
        ),
    },
    ("business_day",): {
        "next-day-inclusive": answer(
            next_business_day=lambda c: (
                c.given.date if c.right.is_business_day else c.right.next_business_day
            )
        ),
        "next-day-is-tomorrow": answer(next_business_day=after("date", 1, business=False)),
        "saturday-open": answer(is_business_day=_saturday_open, next_business_day=_saturday_next),
    },
}
