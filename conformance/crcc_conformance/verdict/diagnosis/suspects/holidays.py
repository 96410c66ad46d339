"""A holiday too few or too many, inferred from the days on which a wrong answer turns."""

from calendar import MONDAY
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import pairwise
from typing import Any

from crcc_conformance.suite.misreadings.business_days import (
    COLOMBIA,
    FEDERAL_RESERVE,
    Country,
    amended,
)
from crcc_conformance.suite.misreadings.faults import Fault, Rule
from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence, Lead, Suspect, Theory
from crcc_conformance.verdict.diagnosis.words import (
    Words,
    counted,
    day_of_year,
    listed,
    say,
    weekday,
)
from crcc_reference import calendars
from crcc_reference.calendars import DAY, YEARS, year_end
from crcc_reference.holiday_rules import easter, spanish_name
from crcc_reference.law import Law
from crcc_reference.registry import operations

_MOST_DAYS = 40
_EASTER_FEASTS = ("Maundy", "Good Friday", "Ascension", "Corpus Christi", "Sacred Heart")
Days = Callable[[int], Iterable[date]]


def consulted(evidence: Evidence, theory: Theory, answer: Answer) -> list[tuple[Country, date]]:
    """The weekdays that are looked up in each calendar on the way to an answer."""
    seen: dict[tuple[Country, date], None] = {}

    def watching(country: Country, law: Law) -> Any:
        class Watched(dict[date, str]):
            def get(self, day: Any, default: Any = None) -> Any:
                seen[country, day] = None
                return super().get(day, default)

        return lambda year: Watched(getattr(law, country)(year))

    def watch(rule: Rule, given: Any, law: Law) -> Any:
        watched: dict[str, Any] = {c: watching(c, law) for c in (COLOMBIA, FEDERAL_RESERVE)}
        return rule(given, replace(law, **watched))

    evidence.result((Suspect(Words("", ""), watch), *theory), answer)
    return list(seen)


def wrong_days(lead: Lead) -> Iterator[Suspect]:
    """For each day whose change brings a pivot closer: that day alone, then its series."""
    evidence = lead.evidence
    found: dict[object, Suspect] = {}
    for pivot in lead.pivots:
        before = evidence.differences(lead.theory, pivot)
        days = consulted(evidence, lead.theory, pivot)[:_MOST_DAYS]
        closures = _mending_closures(lead, pivot, days)
        for country, day in days:
            # The year's last weekday is a question of its own.
            if day in year_end(day.year):
                continue
            single, *series = suspects_on(country, day)
            after = evidence.differences((*lead.theory, single), pivot)
            if (country, day) in closures and closures[1:]:
                span = say("holiday.one_of", closures[0][1], closures[-1][1])
                single = _closing_on(country, day, span)
            is_holiday = day in getattr(calendars, country)(day.year)
            # Holidays may go wrong together, so that no one of them gives the answer.
            if not after or len(after) < len(before or ()) or (is_holiday and after != before):
                found |= {(each.words, each is single and day): each for each in (single, *series)}
        holidays = [(c, day) for c, day in days if day in getattr(calendars, c)(day.year)]
        for (country, one), (other_country, other) in pairwise(holidays):
            if country == other_country:
                pair = _both_missing(country, _called(country, one), _called(country, other))
                found.setdefault(pair.words, pair)
    return iter(found.values())


def _mending_closures(
    lead: Lead, pivot: Answer, days: list[tuple[Country, date]]
) -> list[tuple[Country, date]]:
    """Closing on any day of a term ends it as late, so its answer cannot tell which day it is."""
    return sorted(
        (country, day)
        for country, day in days
        if day not in getattr(calendars, country)(day.year)
        and lead.evidence.differences((*lead.theory, suspects_on(country, day)[0]), pivot) == []
    )


@cache
def _closing_on(country: Country, day: date, when: Words) -> Suspect:
    words = say("holiday.extra", when, say(f"holiday.{country}"))
    return replace(suspects_on(country, day)[0], words=words)


@cache
def _both_missing(country: Country, *names: Words) -> Suspect:
    """Of two holidays in one term, neither alone may bring any answer closer."""
    words = say("holiday.missing_two", listed(names), say(f"holiday.{country}"))
    fault = amended(country, opens=lambda day, name: holiday_name(country, name) in names)
    return Suspect(words, fault, tuple(operations()), is_known=True)


def _called(country: Country, day: date) -> Words:
    return holiday_name(country, getattr(calendars, country)(day.year)[day])


@cache
def suspects_on(country: Country, day: date) -> list[Suspect]:
    name = getattr(calendars, country)(day.year).get(day)
    told = _missing(country, day, name) if name else _extra(country, day)
    return [
        Suspect(words, fault, tuple(operations()), least, is_known=True)
        for words, fault, least in told
    ]


def _amended(
    country: Country, opens: Days = lambda year: (), closes: Days = lambda year: ()
) -> Fault:
    return amended(country, opens=lambda day, name: day in opens(day.year), closes=closes)


def holiday_name(country: Country, name: str) -> Words:
    name = name.replace(" (observed)", "")
    return Words(name, spanish_name("colombia", name) if country == COLOMBIA else name)


def _missing(country: Country, day: date, name: str) -> Iterator[tuple[Words, Fault, int]]:
    place, called = say(f"holiday.{country}"), holiday_name(country, name)
    every: Callable[[int], dict[date, str]] = getattr(calendars, country)

    def series(year: int) -> list[date]:
        return [d for d, n in every(year).items() if holiday_name(country, n) == called]

    def moved(days: Days, gap: int) -> Fault:
        return _amended(country, days, lambda year: [each + DAY * gap for each in days(year)])

    yield say("holiday.missing", day, called, place), _amended(country, lambda year: [day]), 1
    yield say("holiday.missing_yearly", called, place), _amended(country, series), 1
    for back in range(1, 7):
        fixed = day - DAY * back
        yield (
            say("holiday.fixed", called, day_of_year(fixed)),
            _amended(country, series, _yearly(fixed)),
            1,
        )
    for gap in (-7, 7, -1, 1, -2, -3, -4):
        by = say("change.later" if gap > 0 else "change.earlier", counted(abs(gap), "day"))
        yield say("holiday.moved", called, by), moved(series, gap), 1
        if country == COLOMBIA and any(feast in name for feast in _EASTER_FEASTS):
            yield say("holiday.easter", by), moved(_easter_feasts, gap), 2
    if country == COLOMBIA and day in _already_on_monday(day.year):
        yield say("holiday.monday_moved"), moved(_already_on_monday, 7), 2
    # A Monday's holiday counted from the wrong date, or a fixed one moved to a Monday.
    for back in range(7, 17) if day.weekday() == MONDAY else [0]:
        start = day - DAY * back
        when = say("holiday.weekly", weekday(MONDAY), day_of_year(start))
        yield say("holiday.on", called, when), _amended(country, series, _weekly(MONDAY, start)), 1
    spans: dict[str, Callable[[int], bool]] = {
        "in": lambda year: year == day.year,
        "from": lambda year: year >= day.year,
        "until": lambda year: year <= day.year,
    }
    for key, holds in spans.items():
        when = say(f"holiday.{key}", day.year)
        yield say("holiday.none", place, when), _amended(country, _only(holds, every)), 4
        if key != "in":
            yield say("holiday.lapsed", called, when), _amended(country, _only(holds, series)), 4


def _only(holds: Callable[[int], bool], days: Days) -> Days:
    return lambda year: days(year) if holds(year) else ()


def _extra(country: Country, day: date) -> Iterator[tuple[Words, Fault, int]]:
    def closing(when: Words | date, closes: Days) -> tuple[Words, Fault, int]:
        words = say("holiday.extra", when, say(f"holiday.{country}"))
        return words, _amended(country, closes=closes), 1

    yield closing(day, lambda year: [day])
    yield closing(say("holiday.yearly", day_of_year(day)), _yearly(day))
    gap = day - easter(day.year)
    side = "holiday.after_easter" if gap.days > 0 else "holiday.before_easter"
    yield closing(say(side, abs(gap.days)), lambda year: [easter(year) + gap])
    for start in (day - DAY * back for back in range(7)):
        when = say("holiday.weekly", weekday(day.weekday()), day_of_year(start))
        yield closing(when, _weekly(day.weekday(), start))


def _weekly(number: int, start: date) -> Days:
    return lambda year: [d + DAY * ((number - d.weekday()) % 7) for d in _yearly(start)(year)]


def _yearly(day: date) -> Days:
    is_leap_day = (day.month, day.day) == (2, 29)
    return lambda year: [] if is_leap_day and year != day.year else [day.replace(year=year)]


def _already_on_monday(year: int) -> list[date]:
    """Holidays that move to a Monday in other years, and need not in this one."""
    movable = {
        name.removesuffix(" (observed)")
        for other in (year - 1, year + 1)
        if other in YEARS
        for names in calendars.colombian_holidays(other).values()
        for name in names.split("; ")
        if name.endswith(" (observed)")
    }
    holidays = calendars.colombian_holidays(year).items()
    return [day for day, names in holidays if movable.intersection(names.split("; "))]


def _easter_feasts(year: int) -> list[date]:
    holidays = calendars.colombian_holidays(year).items()
    return [d for d, n in holidays if ";" not in n and any(f in n for f in _EASTER_FEASTS)]
