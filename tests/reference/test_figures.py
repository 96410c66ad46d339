from datetime import date

import pytest

from crcc_reference import Refusal, calculate
from crcc_reference.calendars import DAY
from crcc_reference.figures import published_figures
from crcc_reference.registry import operations
from places import TESTS

FIGURES_2090 = (TESTS / "data" / "figures-2090.toml").read_text("utf-8")
FUND = operations()["fund_contributions"].example
SIZES = published_figures().periods["fund_minimum_size"]


def wage_file(start="2090-01-01", end="2090-12-31", value="1_900_000", name="minimum_wage"):
    return f"version = 1\n[[{name}]]\nfrom = {start}\nuntil = {end}\nvalue = {value}\nsource = 'x'"


@pytest.mark.parametrize("day", ["2026-01-21", "2026-12-31"])
def test_a_figure_is_in_force_on_its_first_and_last_day(day):
    assert calculate("fund_contributions", FUND | {"date": day})["published_size"] == "20700000000"


@pytest.mark.parametrize("day", [SIZES[0].start - DAY, SIZES[-1].end + DAY], ids=str)
def test_a_date_without_figures_is_refused_with_how_to_supply_them(day):
    with pytest.raises(Refusal, match=r"--figures FILE.*\[\[fund_minimum_size\]\]") as refused:
        calculate("fund_contributions", FUND | {"date": str(day)})
    assert refused.value.code == "unknown_figures"
    assert f"not known for {day} (only for {SIZES[0].start} to " in str(refused.value)


def test_a_gap_between_periods_is_shown():
    figures = published_figures().extended(wage_file(start="2090-02-01"))
    with pytest.raises(Refusal, match=r"2020-01-01 to \S+ and 2090-02-01 to 2090-12-31"):
        figures.on(date(2090, 1, 15), "minimum_wage")


def test_a_users_file_adds_a_year_for_that_call_alone():
    added_year = FUND | {"date": "2090-03-01"}
    output = calculate("fund_contributions", added_year, figures=FIGURES_2090)
    assert output["published_size"] == "22000000000"
    assert output["members"][1]["amount"] == "1300000000"
    this_year = calculate("fund_contributions", FUND, figures=FIGURES_2090)
    assert this_year["members"][1]["amount"] == "1240000000"
    with pytest.raises(Refusal):
        calculate("fund_contributions", added_year)


def test_the_wage_is_that_of_the_delay_date_when_none_is_given():
    delay = operations()["repo_delay_penalty"].example | {"minimum_wage": None}
    fees = [
        calculate("repo_delay_penalty", delay | {"delay_date": day})["to_clearing_house"]
        for day in ("2025-12-30", "2026-01-02")
    ]
    assert fees == ["14235000", "17509050"]


def test_a_file_stays_valid_once_a_release_carries_the_same_figure():
    released = published_figures().extended(wage_file())
    again = released.extended(wage_file().replace("'x'", "'another source'"))
    assert again.on(date(2090, 6, 1), "minimum_wage") == 1_900_000


def day_file(day="2026-09-15", closed="true", more=""):
    return f"[[calendar_day]]\ndate = {day}\nclosed = {closed}\nsource = 'Decreto 1'\n{more}\n"


@pytest.mark.parametrize(
    ("day", "closed", "calendar", "open_in"),
    [
        ("2026-09-15", "true", "colombia", []),
        ("2026-09-15", "true", "federal_reserve", ["colombia"]),
        ("2026-07-13", "false", "colombia", ["colombia", "both_currencies"]),
        ("2026-12-31", "false", "colombia", ["colombia", "both_currencies"]),
        ("2026-10-12", "false", "colombia", ["colombia"]),
        ("2026-10-12", "false", "federal_reserve", []),
        ("2026-11-26", "false", "federal_reserve", ["colombia", "both_currencies"]),
    ],
)
def test_a_file_closes_or_opens_a_day_of_one_calendar(day, closed, calendar, open_in):
    figures = "version = 1\n" + day_file(day, closed, f"calendar = '{calendar}'")
    for asked in ("colombia", "both_currencies"):
        output = calculate("business_day", {"date": day, "calendar": asked}, figures=figures)
        assert output["is_business_day"] is (asked in open_in)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version = 1\n" + day_file("2026-09-19"), r"day\[0\].date: 2026-09-19 is no weekday"),
        ("version = 1\n" + day_file("2101-01-03"), "no weekday of 2008 to 2100"),
        ("version = 1\n" + day_file() + day_file(closed="false"), "both closed and opened"),
        ("version = 1\n" + day_file(more="calendar = 'peru'"), "Invalid enum value 'peru'"),
        ("version = 1\n" + day_file().replace("Decreto 1", " "), "source: must say who"),
        ("version = 1\ncalendar_day = 2026-09-15", r"expected \[\[calendar_day\]\] tables"),
        ("", "must begin with version = 1"),
        ("version = 2", "2 needs a newer release"),
        ("version = ", "not valid TOML"),
        ("a = " + "[" * 5000, "not valid TOML"),
        (wage_file(value="9" * 5000), "not valid TOML"),
        (wage_file(value="1.900.000"), "not valid TOML.*line 5"),
        (wage_file(name="smmlv"), "smmlv: expected .* minimum_wage"),
        (
            wage_file("2026-12-31", "2026-12-31"),
            "minimum_wage: two figures are in force on 2026-12-31",
        ),
        (wage_file("2026-01-01", "2026-12-31"), "two figures are in force on 2026-01-01"),
        (wage_file(end="2026-12-31"), r"minimum_wage\[0\]: ends before it starts"),
        (wage_file(value="1900.000"), r"minimum_wage\[0\].value: .*float"),
        (wage_file(value="'1.900'"), "must be whole pesos"),
        (wage_file(value="0"), "above zero"),
        (wage_file().replace("source", "fuente"), "unknown field `fuente`"),
        (wage_file().replace("until = 2090-12-31\n", ""), "missing required field `until`"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_bad_file_is_refused_with_its_cause(text, message):
    with pytest.raises(Refusal, match=message):
        published_figures().extended(text)
