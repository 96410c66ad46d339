"""Article 4.6.1.4."""

from decimal import Decimal

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import CENTAVO, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs


@inputs
def buy_in(draw: Draw) -> Input:
    accepts_t0, accepts_t1 = draw.in_turn(
        ((False, False),) * 3 + ((False, True),) * 2 + ((True, False), (True, True))
    )
    negotiated = draw.pick((2, 3, 2, 3, 1, 4, 5, 10))
    day = days.open_day(draw, 1 if accepts_t1 else min(negotiated, 3))
    level, places = draw.pick(((24_650_00, 2), (2350_00, 2), (58_000_00, 2), (2350_0000, 4)))
    price = numbers.near(draw, level, level // 5)
    pending = numbers.units(draw, price // 10**places // 3)
    cost = pending * price * 100 // 10**places
    cash = 0 if draw.chance(0.06) else numbers.near(draw, cost, cost // 5)
    if draw.chance(0.25):
        cash = cash * 9 // 10
    is_impossible = draw.chance(0.16)
    return {
        "purchase_date": day.isoformat(),
        "pending_quantity": pending,
        "cash_from_affected": numbers.spelt(draw, cash),
        **draw.optional(
            "purchase_price", None if is_impossible else numbers.spelt(draw, price, places)
        ),
        "accepts_t0": accepts_t0,
        "accepts_t1": accepts_t1,
        "negotiated_days": negotiated,
    }


def _gap(given: Input) -> Decimal:
    cost = Decimal(given["pending_quantity"]) * Decimal(given.get("purchase_price") or "NaN")
    return cost - Decimal(given["cash_from_affected"])


edges(
    buy_in,
    {
        "exactly covered": lambda i, o: _gap(i) == 0,
        "one centavo short": lambda i, o: _gap(i) == CENTAVO,
        "no purchase": lambda i, o: o["outcome"] == "cash_settlement",
        "trillions with centavos": lambda i, o: (
            is_huge(i["cash_from_affected"]) and o["settlement_date"]
        ),
    },
)
