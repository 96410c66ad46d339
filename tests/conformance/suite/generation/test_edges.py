"""What a default run is sure to ask. A fault that hides at one of these edges cannot pass."""

from datetime import date, datetime, timedelta
from decimal import Decimal as D
from functools import cache

import pytest

from crcc_conformance.suite.generation import generate
from crcc_conformance.suite.generation.days import THOROUGH_YEARS
from crcc_reference import calculate, calendars
from crcc_reference.law import Law
from crcc_reference.registry import operations

SEEDS = (0, 1)
CENTAVO = D("0.01")


@cache
def default_run(operation, seed):
    return [(given, calculate(operation, given)) for given in generate(operation, 100, seed)]


def column(rows, name):
    return [D(row[name]) for row in rows]


def has_holder_under_two_members(_, out):
    placed = {(row["holder"], row["clearing_member"]) for row in out["holders"]}
    return len(placed) > len({holder for holder, _ in placed})


def is_huge(*amounts):
    return any(abs(D(amount)) > 10**12 and D(amount) % 1 for amount in amounts)


def two_largest_tie(given, _):
    january = sorted(column([s for s in given["stress"] if s["month"][5:] == "01"], "amount"))
    return len(january) > 2 and january[-1] == january[-2] > january[0]


def paid_after(given):
    paid, end = (datetime.fromisoformat(given[name]) for name in ("paid_at", "stage_end"))
    return (paid - end).total_seconds()


def shortfalls(given):
    return [D(row["owed"]) - D(row["paid_in_time"]) for row in given["penalties"]]


def over_the_cap(given):
    return [D(day["ibr"]) + D("0.03") - D(day["legal_rate"]) for day in given["days"]]


def buy_in_gap(given):
    cost = given["pending_quantity"] * D(given.get("purchase_price") or "NaN")
    return cost - D(given["cash_from_affected"])


EDGES = {
    "cash_netting": {
        "a holder under two members": has_holder_under_two_members,
        "one centavo": lambda i, o: CENTAVO in map(abs, column(i["flows"], "amount")),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "amount")),
        "many flows": lambda i, o: len(i["flows"]) > 256,
        "many accounts": lambda i, o: len(i["accounts"]) > 100,
    },
    "asset_netting": {
        "a holder under two members": has_holder_under_two_members,
        "a net of zero": lambda i, o: 0 in column(o["holders"], "quantity"),
        "beyond 32 bits": lambda i, o: any(q > 2**32 for q in column(o["holders"], "quantity")),
    },
    "option_premium": {
        "trillions": lambda i, o: abs(D(o["amount"])) > 10**12,
        "part of a centavo": lambda i, o: D(o["amount"]) % CENTAVO,
        "paid next year": lambda i, o: o["payment_date"][:4] > i["trade_date"][:4],
    },
    "futures_adjustment": {
        "long to short": lambda i, o: i["open_position"] > 0 > o["closing_position"],
        "short to long": lambda i, o: i["open_position"] < 0 < o["closing_position"],
        "closed out": lambda i, o: i["open_position"] and not o["closing_position"],
        "trillions with centavos": lambda i, o: is_huge(o["amount"]),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
    "daily_settlement": {
        "a holder under two members": has_holder_under_two_members,
        "many positions": lambda i, o: len(i["positions"]) > 100,
        "many contracts": lambda i, o: len(i["contracts"]) > 9,
        "a shared agent": lambda i, o: (
            len({row["cud_account"] for row in o["members"]}) < len(o["members"])
        ),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "amount")),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
    "delivery_failure_settlement": {
        "the buyer pays": lambda i, o: D(o["price_adjustment"]) < 0,
        "bought at the cap": lambda i, o: (
            i["purchased_quantity"] and D(i["purchase_price"]) == D(i["expiry_price"])
        ),
        "trillions with centavos": lambda i, o: is_huge(i["payment_value"]),
    },
    "fund_contributions": {
        "the published size": lambda i, o: D(i["fund_amount"]) == D(o["published_size"]),
        "a share at its minimum": lambda i, o: (
            sum(risks := column(i["members"], "risk")) == D(i["fund_amount"])
            and {1_240_000_000, 1_680_000_000} & set(risks)
        ),
        "the figures' first day": lambda i, o: i["date"] == "2026-01-21",
        "the figures' last day": lambda i, o: i["date"] == "2026-12-31",
        "trillions with centavos": lambda i, o: is_huge(o["total"]),
        "many members": lambda i, o: len(i["members"]) > 100,
    },
    "fund_minimum_size": {
        "the two largest tie": two_largest_tie,
        "the minimums decide": lambda i, o: D(o["minimum_contributions"]) > D(o["cover_two"]),
        "trillions with centavos": lambda i, o: is_huge(o["amount"]),
    },
    "repo_haircut": {
        "nothing": lambda i, o: o["haircut"] == "0",
        "everything": lambda i, o: o["haircut"] == "1",
    },
    "ttv_haircut": {"everything": lambda i, o: o["haircut"] == "1"},
    "haircut_schedule": {"published too late": lambda i, o: o["publish_by"] > o["effective_date"]},
    "repo_delay_penalty": {
        "three days": lambda i, o: i["term_days"] == 3,
        "equal rates": lambda i, o: D(i["legal_rate"]) == D(i["usury_rate"]),
        "above usury": lambda i, o: D(i["legal_rate"]) > D(i["usury_rate"]),
        "trillions with centavos": lambda i, o: is_huge(i["initial_amount"]),
    },
    "penalty_default": {
        "one centavo short": lambda i, o: max(shortfalls(i), default=0) == CENTAVO,
        "overpaid": lambda i, o: sum(shortfalls(i)) < 0 and not o["default_declared"],
        "an excess beside a shortfall": lambda i, o: (
            sum(shortfalls(i)) <= 0 and o["default_declared"]
        ),
        "short by less than a double sees": lambda i, o: (
            o["default_declared"]
            and all(float(p["paid_in_time"]) >= float(p["owed"]) for p in i["penalties"])
        ),
        "short only far down": lambda i, o: o["default_declared"] and max(shortfalls(i)[:50]) <= 0,
    },
    "ibr_overnight": {"a tie in the middle": lambda i, o: D(o["rate"]) in map(D, i["quotes"])},
    "spot_delay_penalty": {
        "at the cap": lambda i, o: 0 in over_the_cap(i),
        "capped on some days": lambda i, o: min(over_the_cap(i)) < 0 < max(over_the_cap(i)),
        "trillions with centavos": lambda i, o: is_huge(*column(i["days"], "market_value")),
        "a month late": lambda i, o: len(i["days"]) > 31,
    },
    "delay_charge_days": {
        "one day": lambda i, o: o["days"] == 1,
        "into next year": lambda i, o: i["cure_date"][:4] > i["settlement_date"][:4],
    },
    "spot_delay_status": {
        "one share to buy in": lambda i, o: (o["status"], o["pending_quantity"]) == ("buy_in", 1),
        "settled at the deadline": lambda i, o: (
            o["status"] == "settled" and o["deadline"] in [d["date"] for d in i["deliveries"]]
        ),
        "pending at the deadline": lambda i, o: o["buy_in_date"] and i["as_of"] == o["deadline"],
        "many deliveries": lambda i, o: len(i["deliveries"]) > 10 and not o["pending_quantity"],
        "a delivery to come": lambda i, o: any(d["date"] > i["as_of"] for d in i["deliveries"]),
    },
    "omnibus_delay": {
        "pending at the deadline": lambda i, o: (
            o["pending_quantity"] and i["as_of"] == o["deadline"]
        ),
    },
    "delay_exemption": {
        "awaited far down": lambda i, o: o["exempt"] and i["asset"] not in i["awaited_assets"][:10],
        "awaited but not covered": lambda i, o: (
            i["asset"] in i["awaited_assets"] and not o["exempt"]
        ),
    },
    "cash_delay": {
        "at the deadline": lambda i, o: i.get("paid_at") and paid_after(i) == 3600,
        "a second late": lambda i, o: i.get("paid_at") and paid_after(i) == 3601,
        "past midnight": lambda i, o: o["deadline"][:10] > i["stage_end"][:10],
    },
    "buy_in": {
        "exactly covered": lambda i, o: buy_in_gap(i) == 0,
        "one centavo short": lambda i, o: buy_in_gap(i) == CENTAVO,
        "no purchase": lambda i, o: o["outcome"] == "cash_settlement",
        "trillions with centavos": lambda i, o: (
            is_huge(i["cash_from_affected"]) and o["settlement_date"]
        ),
    },
    "fx_netting": {
        "pesos but no dollars": lambda i, o: any(
            m["dollars"] == "0" != m["pesos"] for m in o["members"]
        ),
        "another value date": lambda i, o: (
            {t["value_date"] for t in i["trades"]} - {i["value_date"]}
        ),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "pesos")),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
    "fx_settlement": {
        "paid in parts": lambda i, o: (
            o != calculate("fx_settlement", i, readings={"total-payment": "cumulative"})
        ),
        "owing both": lambda i, o: any(
            m["pesos"][0] == m["dollars"][0] == "-" for m in i["members"]
        ),
    },
    "business_day": {
        "a Friday that only others close": lambda i, o: (
            i["calendar"] == "both_currencies"
            and "2026-07-03" in (i["date"], o["next_business_day"])
        )
    },
}


def missed_edges(operation, seed):
    run = default_run(operation, seed)
    return [
        edge for edge, is_at in EDGES[operation].items() if not any(is_at(*case) for case in run)
    ]


@pytest.mark.parametrize("operation", operations())
def test_a_default_run_meets_every_edge(operation):
    assert [missed_edges(operation, seed) for seed in SEEDS] == [[], []]


def unnoticed_holidays(operation, seed, calendar):
    """The holidays that a system could lack, one at a time, and still answer every case rightly."""
    holidays = getattr(calendars, calendar)
    for day in (day for year in THOROUGH_YEARS for day in holidays(year)):
        law = Law(
            **{calendar: lambda y, day=day: {d: n for d, n in holidays(y).items() if d != day}}
        )
        faulty = law.calendar if calendar == "colombian_holidays" else law.both_currencies
        nearby = [
            (given, output)
            for given, output in default_run(operation, seed)
            if abs(date.fromisoformat(next(iter(given.values()))) - day) < timedelta(days=7)
        ]
        rule = operations()[operation]
        if faulty.is_business_day(day) and all(rule.call(i, law) == o for i, o in nearby):
            yield day


@pytest.mark.parametrize("seed", SEEDS)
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
def test_any_one_missing_holiday_changes_an_answer(operation, calendar, seed):
    assert list(unnoticed_holidays(operation, seed, calendar)) == []
