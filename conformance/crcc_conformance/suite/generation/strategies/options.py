"""Article 2.4.2.1, for one trade in an option."""

from decimal import Decimal

from crcc_conformance.suite.generation import days
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import CENTAVO, edges
from crcc_conformance.suite.generation.instruments import OPTIONS, one_of
from crcc_conformance.suite.generation.registry import inputs


@inputs
def option_premium(draw: Draw) -> Input:
    option = one_of(draw, OPTIONS)
    return {
        "trade_date": days.open_day(draw).isoformat(),
        "multiplier": option.multiplier,
        **option.trade(draw),
    }


edges(
    option_premium,
    {
        "trillions": lambda i, o: abs(Decimal(o["amount"])) > 10**12,
        "paid next year": lambda i, o: o["payment_date"][:4] > i["trade_date"][:4],
    },
    unrealistic={"part of a centavo": lambda i, o: Decimal(o["amount"]) % CENTAVO},
)
