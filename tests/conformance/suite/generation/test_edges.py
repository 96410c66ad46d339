"""A default run, full or realistic, meets the edges that each generator states."""

from datetime import date, timedelta
from functools import cache

import pytest

from crcc_conformance.suite.generation import generate
from crcc_conformance.suite.generation.days import THOROUGH_YEARS
from crcc_conformance.suite.generation.edges import edges_of
from crcc_reference import calculate, calendars
from crcc_reference.law import Law
from crcc_reference.registry import operations

each_run = pytest.mark.parametrize(
    ("seed", "realistic"), [(0, False), (0, True), (1, False), (1, True)]
)


@cache
def default_run(operation, seed, realistic):
    inputs = generate(operation, 100, seed, realistic=realistic)
    return [(given, calculate(operation, given)) for given in inputs]


@pytest.mark.slow
@each_run
@pytest.mark.parametrize("operation", operations())
def test_a_default_run_meets_every_edge(operation, seed, realistic):
    run = default_run(operation, seed, realistic)
    sought = [edge for edge in edges_of(operation) if edge.is_realistic or not realistic]
    assert sought, "state its edges at the foot of its module in strategies/"
    assert [edge.name for edge in sought if not any(edge.is_at(*case) for case in run)] == []


def unnoticed_holidays(operation, seed, realistic, calendar):
    """The holidays that a system could lack, one at a time, and still answer every case rightly."""
    holidays = getattr(calendars, calendar)
    for day in (day for year in THOROUGH_YEARS for day in holidays(year)):
        law = Law(
            **{calendar: lambda y, day=day: {d: n for d, n in holidays(y).items() if d != day}}
        )
        faulty = law.calendar if calendar == "colombian_holidays" else law.both_currencies
        nearby = [
            (given, output)
            for given, output in default_run(operation, seed, realistic)
            if abs(date.fromisoformat(next(iter(given.values()))) - day) < timedelta(days=7)
        ]
        rule = operations()[operation]
        if faulty.is_business_day(day) and all(rule.call(i, law) == o for i, o in nearby):
            yield day


@each_run
@pytest.mark.parametrize(
    ("operation", "calendar"),
    [
        ("business_day", "colombian_holidays"),
        ("business_day", "federal_reserve_holidays"),
        ("option_premium", "colombian_holidays"),
        ("daily_settlement", "colombian_holidays"),
        ("repo_delay_penalty", "colombian_holidays"),
    ],
)
def test_any_one_missing_holiday_changes_an_answer(operation, calendar, seed, realistic):
    assert list(unnoticed_holidays(operation, seed, realistic, calendar)) == []
