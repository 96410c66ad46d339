"""The shape of the error in a date, a time, a flag or a word of the answer."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer, Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects.places import (
    Cell,
    Rewrite,
    answering_as,
    if_present,
    places,
    siblings,
    values_at,
)
from crcc_conformance.verdict.diagnosis.words import Words, counted, listed, say
from crcc_reference.calendars import DAY
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.law import Law

Shape = tuple[Words, Rewrite]
_FURTHEST = 31
_SHIFTED = 3
"""The wrong answers that must bear out a shift read off one of them."""


def business_days_from(day: date, count: int, law: Law) -> date:
    calendar = law.calendar
    for _ in range(abs(count)):
        day += DAY if count > 0 else -DAY
        while not calendar.is_business_day(day):
            day += DAY if count > 0 else -DAY
    return day


def shifted(count: int, unit: str) -> Shape:
    words = say("change.later" if count > 0 else "change.earlier", counted(abs(count), unit))
    if unit == "business_day":
        return words, lambda cell: business_days_from(cell.value, count, cell.law)
    return words, lambda cell: cell.value + timedelta(**{f"{unit}s": count})


def _swapped(cell: Cell) -> Any:
    day = cell.value
    return day.replace(day=day.month, month=day.day) if day.day <= 12 else day


DATES: list[Shape] = [
    (say("change.rolled_on"), lambda c: business_days_from(c.value - DAY, 1, c.law)),
    (say("change.rolled_back"), lambda c: business_days_from(c.value + DAY, -1, c.law)),
    (say("change.day_for_month"), _swapped),
]
TIMES: list[Shape] = [
    (say("change.no_seconds"), lambda c: c.value.replace(second=0)),
    (say("change.no_minutes"), lambda c: c.value.replace(minute=0, second=0)),
    (say("change.twelve_hours"), lambda c: c.value.replace(hour=(c.value.hour - 1) % 12 + 1)),
]


def gaps_seen(lead: Lead, kind: str) -> list[Shape]:
    """The shifts that wrong dates or times show: an input may have been moved as far."""
    found: dict[Words, Rewrite] = {}
    for _, place, difference in lead.wrong_values() if kind in ("date", "time") else ():
        if (field := lead.evidence.column(place)) and field.kind == kind:
            start, end = (
                _moment(field, each) for each in (difference.expected, difference.received)
            )
            found |= list(_shifts(start, end, lead.evidence.law))[:2] if start and end else ()
    return [(words, if_present(new)) for words, new in found.items()]


def shapes(lead: Lead) -> Iterator[Suspect]:
    every = places(lead.evidence.operation.output_fields)
    for kind, habits in (("date", DATES), ("time", TIMES)):
        # One routine may write them all, those that name a row too.
        at = [place for place, field in every.items() if field.kind == kind]
        for words, new in habits if at else ():
            told = say("suspect.giving", listed(at), words)
            yield Suspect(told, answering_as(at, if_present(new)), (), _SHIFTED)
    found: dict[tuple[str, Words], Rewrite] = {}
    for answer, place, difference in lead.wrong_values():
        field = lead.evidence.column(place)
        if field and not field.row:
            for words, new in _shapes(
                lead, answer, place, field, difference.expected, difference.received
            ):
                found.setdefault((place, words), new)
    for (place, words), new in found.items():
        yield Suspect(say("suspect.giving", place, words), answering_as([place], new), (), _SHIFTED)


def _shapes(
    lead: Lead, answer: Answer, place: str, field: Field, right: Any, received: Any
) -> Iterator[Shape]:
    if received is None:
        if field.optional:
            yield say("change.null"), lambda cell: None
    elif field.kind == "flag":
        yield say("change.fixed", str(received is True).lower()), lambda cell: received is True
        yield say("change.inverted"), lambda cell: not cell.value
    elif received in field.choices:
        yield say("change.fixed", received), lambda cell: received
        yield from words_exchanged(right, received)
    elif field.kind in NUMERIC_KINDS and right is None:
        yield say("change.zero_for_null"), lambda cell: cell.value or 0
    elif field.kind == "text":
        for other in siblings(lead.evidence.operation.output_fields, place):
            if other.kind == "text":
                yield say("change.as", say("term.output", other.name)), _own(other.name)
    elif field.kind in ("date", "time") and (moment := _moment(field, received)):
        if right is not None:
            for words, new in _shifts(_moment(field, right), moment, lead.evidence.law):
                yield words, if_present(new)
        yield from _counted_from(lead, answer, place, field, moment, keeps_null=right is not None)


def words_exchanged(one: Any, other: str) -> Iterator[Shape]:
    yield say("change.word", other, one), lambda c: other if c.value == one else c.value
    yield say("change.words", one, other), lambda c: {one: other, other: one}.get(c.value, c.value)


def _own(name: str) -> Rewrite:
    return lambda cell: getattr(cell.row, name)


def _moment(field: Field, text: Any) -> Any:
    try:
        moment = (date if field.kind == "date" else datetime).fromisoformat(text)
    except (TypeError, ValueError):
        return None
    return None if getattr(moment, "tzinfo", None) else moment


def _shifts(start: Any, end: Any, law: Law) -> Iterator[Shape]:
    if isinstance(start, datetime):
        seconds = (end - start) // timedelta(seconds=1)
        units = {"day": 86_400, "hour": 3600, "minute": 60, "second": 1}
        unit = next(name for name, size in units.items() if seconds % size == 0)
        yield from [shifted(seconds // units[unit], unit), *TIMES]
        return
    gap = (end - start).days
    yield shifted(gap, "day")
    if 0 < abs(gap) <= _FURTHEST:
        step = 1 if gap > 0 else -1
        passed = (start + DAY * n for n in range(step, gap + step, step))
        if count := sum(map(law.calendar.is_business_day, passed)):
            yield shifted(count * step, "business_day")
    yield from DATES


def _counted_from(
    lead: Lead, answer: Answer, place: str, field: Field, moment: Any, *, keeps_null: bool
) -> Iterator[Shape]:
    """The date as another one of the answer or the input, or so many days from that one."""
    evidence = lead.evidence
    origins: list[tuple[Words, Rewrite, list[Any]]] = []
    result = evidence.result(lead.theory, answer)
    for other in siblings(evidence.operation.output_fields, place):
        if other.kind == field.kind and result:
            at = ".".join([*place.split(".")[:-1], other.name])
            origins.append((say("term.output", at), _own(other.name), values_at(result, at)))
    for at, other in places(evidence.operation.input_fields).items():
        if other.kind == field.kind:
            words = say("term.last" if "." in at else "term.input", at)
            origins.append((words, _last(at), values_at(answer.given, at)[-1:]))
    for words, origin, starts in origins:
        for start in starts[:_SHIFTED]:
            moves = _shifts(start, moment, evidence.law) if start != moment else ()
            for how, move in [(None, lambda cell: cell.value), *list(moves)[:2]]:
                new = _from(origin, move)
                told = say("change.as", say("term.moved", words, how) if how else words)
                yield (told, if_present(new)) if keeps_null else (say("change.always", told), new)


def _last(place: str) -> Rewrite:
    return lambda cell: next(reversed(values_at(cell.given, place)), None)


def _from(origin: Rewrite, move: Rewrite) -> Rewrite:
    return lambda cell: move(cell._replace(value=start)) if (start := origin(cell)) else cell.value
