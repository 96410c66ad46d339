"""One holiday too few or too many, inferred from the days on which a wrong answer turns."""

from calendar import day_name, month_name
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import date
from functools import cache
from typing import Any

from crcc_conformance.suite.misreadings.business_days import (
    COLOMBIA,
    DATED,
    FEDERAL_RESERVE,
    Country,
    amended,
)
from crcc_conformance.suite.misreadings.faults import attempt, faultless
from crcc_conformance.verdict.diagnosis.evidence import Evidence, Suspect
from crcc_reference import calendars
from crcc_reference.calendars import DAY, year_end
from crcc_reference.holiday_rules import easter, spanish_name
from crcc_steps.judge import Outcome
from crcc_steps.notation import MONTHS, WEEKDAYS

_PLACES = {
    COLOMBIA: ("in Colombia", "en Colombia"),
    FEDERAL_RESERVE: ("at the Federal Reserve", "en la Reserva Federal"),
}


def holiday_suspects(evidence: Evidence) -> Iterator[Suspect]:
    """For each day whose change would give the first wrong answer: that day, then its series."""
    if evidence.operation.name not in DATED or not evidence.answers:
        return
    wrong = evidence.answers[0]
    for country in _PLACES:
        for day in _consulted(evidence, wrong, country):
            suspects = _suspects(country, day)
            fault = suspects[0].fault
            if any(evidence.match(wrong, fault, law) != "different" for law in evidence.laws({})):
                yield from suspects


def _consulted(evidence: Evidence, outcome: Outcome, country: Country) -> list[date]:
    """The weekdays that the reference looks up. The year's last one is a question of its own."""
    seen: set[date] = set()

    class Watched(dict[date, str]):
        def get(self, day: Any, default: Any = None) -> Any:
            seen.add(day)
            return super().get(day, default)

    watched: dict[str, Any] = {country: lambda year: Watched(getattr(calendars, country)(year))}
    for law in evidence.laws({}):
        attempt(faultless, evidence.operation, evidence.given(outcome), replace(law, **watched))
    return sorted(day for day in seen if day not in year_end(day.year))


@cache
def _suspects(country: Country, day: date) -> list[Suspect]:
    name = getattr(calendars, country)(day.year).get(day)
    return list(_missing(country, day, name) if name else _extra(country, day))


def _missing(country: Country, day: date, name: str) -> Iterator[Suspect]:
    place, lugar = _PLACES[country]
    name = name.replace(" (observed)", "")
    nombre = spanish_name("colombia", name) if country == COLOMBIA else name
    yield Suspect(
        DATED,
        f"Missing one holiday; {day} ({name}) is no business day {place}.",
        f"Omitir un festivo; el {_spanish(day)} de {day.year} ({nombre}) no es día hábil {lugar}.",
        amended(country, opens=lambda other, _: other == day),
    )
    yield Suspect(
        DATED,
        f"Missing one holiday every year; {name} is no business day {place}.",
        f"Omitir cada año un festivo; «{nombre}» no es día hábil {lugar}.",
        amended(country, opens=lambda _, other: other.removesuffix(" (observed)") == name),
    )


def _extra(country: Country, day: date) -> Iterator[Suspect]:
    place, lugar = _PLACES[country]

    def closing(en: str, es: str, closes: Callable[[int], Iterable[date]]) -> Suspect:
        return Suspect(
            DATED,
            f"Closing on {en}; that is no holiday {place}.",
            f"Cerrar {es}; no es festivo {lugar}.",
            amended(country, closes=closes),
        )

    def weekly(start: date) -> Suspect:
        def closes(year: int) -> list[date]:
            return [d + DAY * ((day.weekday() - d.weekday()) % 7) for d in _in_year(start, year)]

        return closing(
            f"the first {day_name[day.weekday()]} from {_english(start)} every year",
            f"cada año el primer {WEEKDAYS[day.weekday()]} a partir del {_spanish(start)}",
            closes,
        )

    yield closing(str(day), f"el {_spanish(day)} de {day.year}", lambda year: [day])
    yield closing(
        f"{_english(day)} every year",
        f"cada año el {_spanish(day)}",
        lambda year: _in_year(day, year),
    )
    gap = day - easter(day.year)
    side, lado = ("after", "después") if gap.days > 0 else ("before", "antes")
    yield closing(
        f"the day that falls {abs(gap.days)} days {side} Easter Sunday every year",
        f"cada año {abs(gap.days)} días {lado} del Domingo de Pascua",
        lambda year: [easter(year) + gap],
    )
    yield from (weekly(day - DAY * back) for back in range(7))


def _in_year(day: date, year: int) -> list[date]:
    try:
        return [day.replace(year=year)]
    except ValueError:
        return []


def _english(day: date) -> str:
    return f"{day.day} {month_name[day.month]}"


def _spanish(day: date) -> str:
    return f"{day.day} de {MONTHS[day.month - 1]}"
