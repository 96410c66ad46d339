"""The daily adjustment of futures: articles 2.4.2.1 and 2.4.2.2."""

from decimal import Decimal
from typing import Any

from msgspec.structs import replace
from sympy import Abs

from crcc_conformance.suite.misreadings.faults import (
    Faults,
    Rule,
    answer,
    both,
    first_row,
    formula,
    last_row,
    read,
    read_rows,
    read_table,
    to_places,
)
from crcc_reference.law import Law
from crcc_reference.rules.futures import (
    PLt,
    PLt_1,
    PNt,
    Q,
    m,
    position_adjustment,
    signed_quantities,
    trade_adjustment,
)


def _at_previous_close(session: Any) -> list[Any]:
    close = session.previous_settlement_price
    return [replace(trade, price=close or trade.price) for trade in session.trades]


def _on_closing_position(rule: Rule, session: Any, law: Law) -> Any:
    right = rule(session, law)
    if session.previous_settlement_price is None:
        return right
    wrong = rule(replace(session, open_position=right.closing_position), law)
    return replace(right, amount=wrong.amount)


def _stopping_at_zero(session: Any) -> list[Any]:
    position, trades = session.open_position, []
    for trade, change in zip(session.trades, signed_quantities(session.trades), strict=True):
        flips = position * (position + change) < 0
        trades.append(replace(trade, quantity=abs(position)) if flips else trade)
        position = 0 if flips else position + change
    return trades


def _at_simple_average(trades: list[Any]) -> list[Any]:
    def average(side: str) -> Decimal:
        prices = [trade.price for trade in trades if trade.side == side]
        return Decimal(sum(prices)) / len(prices)

    return [replace(trade, price=average(trade.side)) for trade in trades]


FAULTS: Faults = {
    ("futures_adjustment", "daily_settlement"): {
        "adjustment-sign": both(
            formula(trade_adjustment, -trade_adjustment.expression),
            formula(position_adjustment, -position_adjustment.expression),
        ),
        "adjustment-no-multiplier": both(
            formula(trade_adjustment, (PLt - PNt) * Q),
            formula(position_adjustment, (PLt - PLt_1) * Q),
        ),
        "adjustment-fixed-multiplier": both(
            formula(trade_adjustment, (PLt - PNt) * 50_000 * Q),
            formula(position_adjustment, (PLt - PLt_1) * 50_000 * Q),
        ),
        "trade-difference-reversed": formula(trade_adjustment, (PNt - PLt) * m * Q),
        "position-difference-reversed": formula(position_adjustment, (PLt_1 - PLt) * m * Q),
        "sale-as-purchase": formula(trade_adjustment, (PLt - PNt) * m * Abs(Q)),
        "short-as-long": formula(position_adjustment, (PLt - PLt_1) * m * Abs(Q)),
        "fall-as-rise": formula(position_adjustment, Abs(PLt - PLt_1) * m * Q),
        "trades-not-adjusted": formula(trade_adjustment, 0),
        "positions-not-adjusted": formula(position_adjustment, 0),
        "first-trade-only": first_row("trades"),
        "last-trade-only": last_row("trades"),
        "trade-price-two-decimals": read_rows("trades", price=lambda t: to_places(t.price, 2)),
    },
    ("futures_adjustment",): {
        "sides-swapped": read_rows("trades", side=lambda t: "sell" if t.side == "buy" else "buy"),
        "side-ignored": read_rows("trades", side="buy"),
        "position-sign-reversed": read(open_position=lambda session: -session.open_position),
        "trades-from-previous-close": read(trades=_at_previous_close),
        "adjustment-counted-twice": _on_closing_position,
        "flip-stops-at-zero": read(trades=_stopping_at_zero),
        "simple-average-price": read_table("trades", _at_simple_average),
        "flat-position-not-adjusted": answer(
            amount=lambda c: c.right.amount if c.right.closing_position else 0
        ),
        "closing-position-unsigned": answer(
            closing_position=lambda c: abs(c.right.closing_position)
        ),
        "closing-position-stale": answer(closing_position=lambda c: c.given.open_position),
    },
}
