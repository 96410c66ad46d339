from copy import deepcopy
from decimal import Decimal

import pytest

from crcc_reference import Refusal, calculate
from crcc_reference.registry import operations

HOSTILE = [None, True, -1, 0, 1.5, 10**40, "", "x", "1e3", "0001-01-01", "9999-12-31", [], [{}], {}]


def changed(operation, path, value):
    given = holder = deepcopy(operations()[operation].example)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = value
    return given


def paths(value, path=()):
    """To every field of an input, and into the first row of each table."""
    children = enumerate(value[:1]) if isinstance(value, list) else ()
    for step, child in value.items() if isinstance(value, dict) else children:
        yield (*path, step)
        yield from paths(child, (*path, step))


def steps(field):
    words = field.replace("[", ".").replace("]", "").split(".")
    return [int(word) if word.isdigit() else word for word in words]


@pytest.mark.parametrize(
    ("operation", "field", "value", "reason"),
    [
        ("option_premium", "price", None, "is missing"),
        ("option_premium", "price", 72.77, "not the float 72.77"),
        ("option_premium", "price", "72,77", "a decimal string"),
        ("option_premium", "price", "NaN", "a decimal string"),
        ("option_premium", "price", "٧٢", "a decimal string"),
        ("option_premium", "price", "72\n", "a decimal string"),
        ("option_premium", "price", Decimal("1e999999999"), "at most 40 digits"),
        ("option_premium", "price", "-0.01", "at least 0"),
        ("option_premium", "multiplier", "0", "more than 0"),
        ("option_premium", "quantity", True, "a whole number"),
        ("option_premium", "quantity", "2", "a whole number"),
        ("option_premium", "side", "compra", "one of buy, sell"),
        ("option_premium", "trade_date", "20260710", "a date such as"),
        ("option_premium", "trade_date", "2026-02-29", "a date such as"),
        ("option_premium", "prise", "1", "unknown field"),
        ("repo_haircut", "total_fluctuation", "1.0001", "at most 1"),
        ("cash_delay", "paid_at", "2026-07-14T16:10:00Z", "a time such as"),
        ("cash_netting", "flows[2]", "0020", "must be an object"),
        ("cash_netting", "flows[2].account", "20", "unknown account '20'"),
        ("cash_netting", "accounts[1].account", "0010", "account 0010 is repeated"),
        ("cash_netting", "accounts[1].holder", " ", "a name"),
        ("ibr_overnight", "quotes[5]", "-0.01", "at least 0"),
        ("futures_adjustment", "previous_settlement_price", None, "an open position"),
        ("daily_settlement", "contracts[0].settlement_price", None, "needed to settle TRM-SEP26"),
        ("daily_settlement", "accounts[1].clearing_member", "Otro", "unknown clearing member"),
        ("fund_minimum_size", "stress[3].month", "2024-02", "not a month of 2025"),
        ("spot_delay_penalty", "days[1].date", "2026-01-06", "in order of date"),
        ("delay_charge_days", "cure_date", "2026-04-02", "a business day after"),
        ("spot_delay_status", "deliveries[0].date", "2026-04-09", "deadline, 2026-04-08"),
        ("spot_delay_status", "as_of", "2026-03-30", "before the settlement date"),
        ("fx_netting", "value_date", "2026-01-19", "no business day in both currencies"),
        ("fx_settlement", "payments[0].amount", "3730260000.01", "more COP than it owes"),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(operation, field, value, reason):
    with pytest.raises(Refusal) as refused:
        calculate(operation, changed(operation, steps(field), value))
    assert refused.value.field == field
    assert reason in refused.value.reason


@pytest.mark.parametrize("operation", operations())
def test_any_value_anywhere_is_answered_or_refused_but_never_a_crash(operation):
    refused = 0
    for path in paths(operations()[operation].example):
        for value in HOSTILE:
            try:
                calculate(operation, changed(operation, path, value))
            except Refusal:
                refused += 1
    assert refused


def test_an_unknown_operation_or_reading_is_refused_with_the_known_ones():
    asset = {"total_fluctuation": "0.1"}
    with pytest.raises(Refusal, match=r"no operation 'haircut'.*repo_haircut"):
        calculate("haircut", asset)
    with pytest.raises(Refusal, match=r"no question 'order'.*haircut-order"):
        calculate("repo_haircut", asset, readings={"order": "swapped"})
    with pytest.raises(Refusal, match="its readings are as-listed, swapped"):
        calculate("repo_haircut", asset, readings={"haircut-order": "reversed"})
