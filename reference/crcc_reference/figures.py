"""Figures that change with the date, each with its period and source, and changed closing days."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from importlib.resources import files
from itertools import pairwise
from typing import Any, Self

import msgspec

from crcc_reference.calendars import FRIDAY, YEARS
from crcc_reference.fields import Field
from crcc_reference.holiday_rules import Place
from crcc_reference.refusal import Refusal
from crcc_reference.trace import note
from crcc_reference.wire import decode_value

VERSION = 1
NAMES = (
    "fund_minimum_size",
    "minimum_contribution_individual",
    "minimum_contribution_general",
    "minimum_wage",
)
DAYS = "calendar_day"


class Figure(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    start: date = msgspec.field(name="from")
    end: date = msgspec.field(name="until")
    value: Decimal
    source: str


class ChangedDay(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A weekday that a user's file closes or opens, whatever the calendars say."""

    day: date = msgspec.field(name="date")
    closed: bool
    source: str
    calendar: Place = "colombia"


@dataclass(frozen=True)
class Figures:
    periods: Mapping[str, tuple[Figure, ...]]
    days: tuple[ChangedDay, ...] = ()

    def changed_in(self, calendar: Place) -> dict[date, str | None]:
        """Why each changed day is closed, or None if it is open."""
        own = (each for each in self.days if each.calendar == calendar)
        return {each.day: each.source if each.closed else None for each in own}

    def on(self, day: date, name: str) -> Decimal:
        for figure in self.periods[name]:
            if figure.start <= day <= figure.end:
                note(f"{name} on {day} = {figure.value} ({figure.source})")
                return figure.value
        raise Refusal(
            f"{name} is not known for {day} (only for {_spans(self.periods[name])}). Supply it "
            f"with --figures FILE, a TOML file with version = {VERSION} and a [[{name}]] table "
            "that holds from, until, value and source",
            code="unknown_figures",
        )

    def extended(self, toml: str) -> Self:
        """These figures and those of a figures file. Periods may not overlap."""
        try:
            document = tomllib.loads(toml)
        except (ValueError, RecursionError) as error:
            raise Refusal(f"not valid TOML: {error}") from None
        version = document.pop("version", None)
        if isinstance(version, int) and version > VERSION:
            raise Refusal(f"{version} needs a newer release of crcc-spec", field="version")
        if version != VERSION:
            raise Refusal(f"the file must begin with version = {VERSION}", field="version")
        periods, days = dict(self.periods), _changed_days(self.days, document.pop(DAYS, []))
        for name, entries in document.items():
            if name not in NAMES or not isinstance(entries, list):
                tables = ", ".join((*NAMES, DAYS))
                raise Refusal(f"expected [[NAME]] tables of {tables}", field=name)
            added = [_figure(entry, f"{name}[{n}]") for n, entry in enumerate(entries)]
            # A user's figure that a later release also carries is one figure, not an overlap.
            known = {(f.start, f.end, f.value): f for f in (*added, *periods.get(name, ()))}
            periods[name] = tuple(known[period] for period in sorted(known))
            for earlier, later in pairwise(periods[name]):
                if later.start <= earlier.end:
                    raise Refusal(f"two figures are in force on {later.start}", field=name)
        return type(self)(periods, days)


def _changed_days(known: Sequence[ChangedDay], entries: Any) -> tuple[ChangedDay, ...]:
    if not isinstance(entries, list):
        raise Refusal(f"expected [[{DAYS}]] tables", field=DAYS)
    days = {(each.day, each.calendar): each for each in known}
    for number, entry in enumerate(entries):
        path = f"{DAYS}[{number}]"
        try:
            changed = msgspec.convert(entry, ChangedDay)
        except msgspec.ValidationError as error:
            raise Refusal(str(error), field=path) from None
        if changed.day.year not in YEARS or changed.day.weekday() > FRIDAY:
            span = f"{YEARS[0]} to {YEARS[-1]}"
            raise Refusal(f"{changed.day} is no weekday of {span}", field=f"{path}.date")
        if not changed.source.strip():
            raise Refusal("must say who closed or opened the day", field=f"{path}.source")
        if days.setdefault((changed.day, changed.calendar), changed).closed != changed.closed:
            raise Refusal(f"{changed.day} is both closed and opened", field=path)
    return tuple(days[key] for key in sorted(days))


def _spans(figures: Sequence[Figure]) -> str:
    """The dates that the figures cover, with periods that follow one another joined."""
    spans: list[list[date]] = []
    for figure in figures:
        if spans and (figure.start - spans[-1][1]).days == 1:
            spans[-1][1] = figure.end
        else:
            spans.append([figure.start, figure.end])
    return " and ".join(f"{start} to {end}" for start, end in spans)


def _figure(entry: Any, path: str) -> Figure:
    try:
        figure = msgspec.convert(entry, Figure)
    except msgspec.ValidationError as error:
        raise Refusal(str(error), field=path) from None
    value = decode_value(Field("value", "amount"), entry["value"], f"{path}.value")
    # "20.700" is more likely twenty thousand than twenty pesos and seventy centavos.
    if value <= 0 or value.as_tuple().exponent:
        raise Refusal("must be whole pesos, above zero, with no separators", field=f"{path}.value")
    if figure.end < figure.start:
        raise Refusal("ends before it starts", field=path)
    return figure


@cache
def published_figures() -> Figures:
    """The figures that come with this release."""
    return Figures({}).extended((files("crcc_reference") / "data/figures.toml").read_text("utf-8"))
