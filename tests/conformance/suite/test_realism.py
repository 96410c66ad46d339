import json

import pytest

from crcc_conformance.suite.generation import generate, shrink
from crcc_conformance.suite.realism import is_realistic, why_unrealistic
from crcc_reference import calculate
from crcc_reference.registry import operations


def changed(operation, path, value):
    given = json.loads(json.dumps(operations()[operation].example))
    *parents, last = (int(step) if step.isdigit() else step for step in path.split("."))
    holder = given
    for step in parents:
        holder = holder[step]
    holder[last] = value
    return given


@pytest.mark.parametrize(
    ("operation", "path", "within", "beyond", "reason"),
    [
        ("cash_netting", "flows.0.amount", "0.010", "0.005", "flows[0].amount has more than 2"),
        ("cash_netting", "flows.0.amount", "-9999999999999.99", "-10000000000000", "or more"),
        ("option_premium", "price", "72.7701", "72.77001", "price has more than 4 decimals"),
        ("repo_haircut", "total_fluctuation", "0.146001", "0.1460001", "more than 6 decimals"),
        ("ibr_overnight", "quotes.7", "0.087311", "0.0873111", "quotes[7] has more than 6"),
        ("futures_adjustment", "open_position", 1 - 2**31, -(2**31), "is 2,147,483,648 or more"),
        ("futures_adjustment", "multiplier", "2500.0", "100", "not that of a real contract"),
        ("daily_settlement", "contracts.0.multiplier", "50000", "1000", "of a real contract"),
        ("repo_delay_penalty", "minimum_wage", "1750905", "1423500", "is not that of 2026"),
        ("business_day", "date", "2020-01-01", "2019-12-31", "date is not from 2020 to 2030"),
        ("haircut_schedule", "month", "2030-12", "2031-01", "month is not from"),
        ("cash_delay", "paid_at", "2030-12-31T23:59:59", "2031-01-01T00:00:00", "is not from"),
        ("delay_exemption", "asset", "ñ" * 40, "ñ" * 41, "more than 40 characters"),
        ("delay_exemption", "awaited_assets.0", "ISAGEN", "Ísa", "is 'Ísa', which is 'ISA'"),
        ("delay_exemption", "awaited_assets", ["10", "100"], ["10", "0010"], "leading zeros"),
        ("delay_exemption", "awaited_assets", ["Peña"] * 2, ["Peña", "PENA"], "for case, accents"),
    ],
)
def test_each_limit_from_both_sides(operation, path, within, beyond, reason):
    assert is_realistic(operation, changed(operation, path, within))
    found = why_unrealistic(operation, changed(operation, path, beyond))
    assert reason in found


def test_any_wage_is_realistic_in_a_year_that_has_none_yet():
    delay = changed("repo_delay_penalty", "delay_date", "2029-03-01") | {"minimum_wage": "2345678"}
    assert is_realistic("repo_delay_penalty", delay)


@pytest.mark.slow
@pytest.mark.parametrize("operation", operations())
def test_a_realistic_run_is_as_large_and_keeps_each_realistic_case(operation):
    full, realistic = generate(operation, 100, 0), generate(operation, 100, 0, realistic=True)
    assert len({json.dumps(given) for given in realistic}) == 100
    for usual, given in zip(full, realistic, strict=True):
        assert why_unrealistic(operation, given) is None
        assert (usual in realistic) is is_realistic(operation, usual)
        calculate(operation, given)


def test_a_realistic_failure_is_shrunk_within_the_limits():
    full = generate("cash_netting", 30, 0)
    realistic = generate("cash_netting", 30, 0, realistic=True)
    failing = next(each for each in realistic if each not in full and len(each["accounts"]) > 3)

    def has_two_accounts(given):
        assert is_realistic("cash_netting", given)
        return len(given["accounts"]) > 1

    smallest = shrink("cash_netting", failing, 30, 0, has_two_accounts, 50)
    assert (len(smallest["accounts"]), smallest["flows"]) == (2, [])
