"""The result under the readings in force, and under the others where they change it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from itertools import product

from crcc_reference.calendars import year_end
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_reference.values import Record
from crcc_reference.wire import encode
from crcc_steps.expectation import Expectation, distinct


@dataclass(frozen=True)
class Outcome:
    readings: Mapping[str, str]
    """Of the open questions that change the result, and that the user did not settle."""
    result: Record | Refusal

    @property
    def flags(self) -> str:
        return " ".join(f"--reading {q}={reading}" for q, reading in self.readings.items())


class _WatchedYear(Mapping[date, str]):
    """A year's holidays, which note each day that a rule asks about."""

    def __init__(self, holidays: Mapping[date, str], asked: set[date]):
        self._holidays, self._asked = holidays, asked

    def __getitem__(self, day: date) -> str:
        self._asked.add(day)
        return self._holidays[day]

    def __iter__(self) -> Iterator[date]:
        return iter(self._holidays)

    def __len__(self) -> int:
        return len(self._holidays)


def outcomes(operation: Operation, given: Record, law: Law) -> list[Outcome]:
    """The first is under `law` itself; it is the only one if no open question matters."""
    questions = operation.questions
    asked: set[date] = set()
    watched = replace(
        law, colombian_holidays=lambda year: _WatchedYear(law.colombian_holidays(year), asked)
    )
    first = _result(operation, given, watched)
    doubts = {q for q in operation.questions if QUESTIONS[q].kind == "open"} - law.readings.keys()
    # A million trades are not settled twice to learn that July is not the year's end.
    is_far_from_year_end = not any(day in year_end(day.year) for day in asked)
    if not doubts or (doubts == {"year-end"} and is_far_from_year_end):
        return [Outcome({}, first)]

    options = [QUESTIONS[q].readings if q in doubts else [law.reading(q)] for q in questions]
    default, *others = product(*options)
    results = {default: first} | {
        c: _result(operation, given, replace(law, readings=dict(zip(questions, c, strict=True))))
        for c in others
    }
    expected = {
        choice: Expectation(None if isinstance(result, Refusal) else encode(result))
        for choice, result in results.items()
    }
    return [
        Outcome(readings, results[tuple(readings.get(q, law.reading(q)) for q in questions)])
        for readings in (each.readings for each in distinct(questions, expected))
    ]


def _result(operation: Operation, given: Record, law: Law) -> Record | Refusal:
    try:
        return operation.evaluate(given, law)
    except Refusal as refusal:
        return refusal
