"""Article 2.4.2.1 (2): the premium of an option."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal

from crcc_reference.exact import Exact, total
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.rules.futures import PNt, Q, Traded, m, signed_quantities
from crcc_reference.values import Amount, Factor, PositiveCount, Price, Record, Side

premium = Formula(
    article="2.4.2.1",
    result=symbol("Prima", "Prima de la Opción: la paga el comprador y la recibe el vendedor"),
    expression=-Q * m * PNt,
)


class OptionTrade(Record):
    trade_date: date
    side: Side
    quantity: PositiveCount
    multiplier: Factor
    price: Price


class Premium(Record):
    amount: Amount
    payment_date: date


def premiums(trades: Sequence[Traded], multiplier: Decimal) -> list[Exact]:
    prices = [trade.price for trade in trades]
    return premium.each(Q=signed_quantities(trades), m=multiplier, PNt=prices)


@operation(
    articles=["2.4.2.1"],
    questions=["year-end"],
    example={
        "trade_date": "2026-07-10",
        "side": "buy",
        "quantity": 2,
        "multiplier": "50000",
        "price": "72.77",
    },
)
def option_premium(trade: OptionTrade, law: Law) -> Premium:
    """The premium of one option trade: the buyer pays it on the next business day."""
    return Premium(
        amount=total(premiums([trade], trade.multiplier)),
        payment_date=law.calendar.next_business_day(trade.trade_date),
    )
