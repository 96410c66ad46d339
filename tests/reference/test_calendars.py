from datetime import date, timedelta

import holidays
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crcc_reference import Refusal, calculate
from crcc_reference.calendars import YEARS, colombian_holidays, federal_reserve_holidays, year_end
from crcc_reference.holiday_rules import holiday_rules, spanish_name
from crcc_reference.law import Law

COLOMBIA, BOTH = Law().calendar, Law().both_currencies


def closed_weekdays(calendar, year):
    days = (date(year, 1, 1) + timedelta(n) for n in range(date(year, 12, 31).timetuple().tm_yday))
    return {f"{d:%m-%d}" for d in days if d.weekday() < 5 and not calendar.is_business_day(d)}


def test_the_closed_weekdays_of_2026():
    fixed = "01-01 05-01 07-20 08-07 12-08 12-25"
    moved = "01-12 03-23 06-29 07-13 08-17 10-12 11-02 11-16"
    by_easter = "04-02 04-03 05-18 06-08 06-15"
    assert closed_weekdays(COLOMBIA, 2026) == {*f"{fixed} {moved} {by_easter} 12-31".split()}


def test_what_the_federal_reserve_adds_in_2026():
    added = closed_weekdays(BOTH, 2026) - closed_weekdays(COLOMBIA, 2026)
    assert added == {"01-19", "02-16", "05-25", "06-19", "09-07", "11-11", "11-26"}


@pytest.mark.parametrize(
    ("day", "calendar", "is_open"),
    [
        pytest.param("2025-07-14", COLOMBIA, True, id="no July holiday before 2026"),
        pytest.param("2027-07-12", COLOMBIA, False, id="the July holiday after 2026"),
        pytest.param("2026-12-24", COLOMBIA, True, id="Christmas Eve"),
        pytest.param("2028-12-29", COLOMBIA, False, id="a year that ends on a Sunday"),
        pytest.param("2026-07-03", BOTH, True, id="a Saturday holiday moves nowhere"),
        pytest.param("2027-06-18", BOTH, True, id="nor does Juneteenth"),
        pytest.param("2023-01-02", BOTH, False, id="a Sunday holiday moves to Monday"),
        pytest.param("2025-01-09", BOTH, True, id="only the stock exchanges closed"),
    ],
)
def test_days_that_systems_get_wrong(day, calendar, is_open):
    assert calendar.is_business_day(date.fromisoformat(day)) is is_open


@pytest.mark.parametrize("year", range(2023, 2031))
def test_the_readings_of_the_year_end_differ_by_its_last_weekday_alone(year):
    weekdays = (day for day in (31, 30, 29) if date(year, 12, day).weekday() < 5)
    closed, opened = (
        closed_weekdays(Law({"year-end": r}).calendar, year) for r in ("closed", "open")
    )
    assert closed ^ opened == {f"12-{next(weekdays)}"}


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(st.dates(date(2020, 1, 1), date(2031, 1, 1)), st.integers(1, 12))
def test_adding_business_days_passes_exactly_that_many(start, count):
    end = BOTH.add_business_days(start, count)
    passed = [start + timedelta(n + 1) for n in range((end - start).days)]
    assert BOTH.is_business_day(end)
    assert sum(map(BOTH.is_business_day, passed)) == count


@pytest.mark.parametrize("day", ["2007-12-28", "2100-12-31", "9999-12-31"])
def test_a_year_whose_holidays_are_unknown_is_refused(day):
    with pytest.raises(Refusal, match="the calendars cover 2008 to 2100"):
        calculate("business_day", {"date": day, "calendar": "colombia"})


def test_every_year_is_as_in_the_holidays_library():
    for year in YEARS:
        exchange, fed = (
            dict(holidays.financial_holidays(market, years=year, language="en_US"))
            for market in ("XBOG", "XFED")
        )
        assert exchange.keys() == {*colombian_holidays(year), *year_end(year)}, year
        assert fed.keys() == federal_reserve_holidays(year).keys(), year


def test_every_holiday_cites_a_law():
    sources = {holiday.source for place in holiday_rules().values() for holiday in place}
    assert sources == {"Ley 51 de 1983", "Ley 2578 de 2026", "5 U.S.C. § 6103(a)"}


def test_two_holidays_on_one_monday_keep_both_names():
    name = colombian_holidays(2025)[date(2025, 6, 30)]
    assert name == "Sacred Heart (observed); Saint Peter and Saint Paul's Day (observed)"
    assert spanish_name("colombia", name) == "Sagrado Corazón; San Pedro y San Pablo"


def test_the_year_end_is_consulted_only_on_that_day():
    consulted = []

    class Watched(Law):
        def reading(self, question):
            consulted.append(question)
            return super().reading(question)

    Watched().both_currencies.add_business_days(date(2026, 12, 1), 18)
    assert "year-end" not in consulted
    Watched().both_currencies.next_business_day(date(2026, 12, 30))
    assert "year-end" in consulted
