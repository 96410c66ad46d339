"""Futures, options, the daily settlement and failed deliveries: part 2, less its netting."""

from decimal import Decimal
from typing import Any

from msgspec.structs import replace
from sympy import Abs, Max

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Faults,
    Rule,
    after,
    answer,
    answer_rows,
    both,
    first_row,
    formula,
    last_row,
    one_row_for_each,
    only_rows,
    read,
    read_rows,
    read_table,
    to_places,
)
from crcc_reference.exact import total
from crcc_reference.law import Law
from crcc_reference.rules import delivery_failure as failure
from crcc_reference.rules.delivery_failure import VG, Pa, PLv, Qa, Va, Vg, Vr, Vv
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
from crcc_reference.rules.options import premium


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


def _netted_by_agent(call: Call) -> list[Any]:
    rows = call.right.members
    return [
        replace(row, amount=total([r.amount for r in rows if r.cud_account == row.cud_account]))
        for row in rows
    ]


def _without_non_clearing(call: Call) -> list[Any]:
    own = [row for row in call.right.holders if not row.non_clearing_member]
    return [
        replace(
            row, amount=total([h.amount for h in own if h.clearing_member == row.clearing_member])
        )
        for row in call.right.members
    ]


def _options_as_futures(contracts: list[Any]) -> list[Any]:
    return [
        replace(c, kind="future", daily_settled=True)
        if c.kind == "option" and _has_prices(c)
        else c
        for c in contracts
    ]


def _has_prices(contract: Any) -> bool:
    return None not in (contract.settlement_price, contract.previous_settlement_price)


def _without_option_trades(session: Any) -> list[Any]:
    options = {contract.contract for contract in session.contracts if contract.kind == "option"}
    return [trade for trade in session.trades if trade.contract not in options]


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
    ("option_premium", "daily_settlement"): {
        "premium-sign": formula(premium, Q * m * PNt),
        "premium-unsigned": formula(premium, Abs(Q) * m * PNt),
        "premium-no-multiplier": formula(premium, -Q * PNt),
        "premium-fixed-multiplier": formula(premium, -Q * 50_000 * PNt),
    },
    ("option_premium",): {
        "premium-one-contract": read(quantity=1),
        "premium-same-day": answer(payment_date=after("trade_date", 0)),
        "premium-second-day": answer(payment_date=after("trade_date", 2)),
        "premium-calendar-day": answer(payment_date=after("trade_date", 1, business=False)),
    },
    ("daily_settlement",): {
        "premiums-left-out": read(trades=_without_option_trades),
        "options-as-futures": read_table("contracts", _options_as_futures),
        "every-future-daily": read_rows(
            "contracts", daily_settled=lambda c: c.daily_settled or _has_prices(c)
        ),
        "individual-collateral-left-out": only_rows(
            "collateral", lambda row: row.concept != "individual"
        ),
        "extraordinary-collateral-left-out": only_rows(
            "collateral", lambda row: row.concept != "extraordinary"
        ),
        "remuneration-left-out": only_rows("collateral", lambda row: row.concept != "remuneration"),
        "remuneration-for-all": read_rows("accounts", invests_collateral=True),
        "remuneration-by-clearing-member": read_rows("accounts", invests_collateral=None),
        "remuneration-not-inherited": read_rows("members", invests_collateral=False),
        "collateral-sign": read_rows("collateral", amount=lambda row: -row.amount),
        "collateral-releases-withheld": only_rows(
            "collateral", lambda row: row.amount < 0 or row.concept == "remuneration"
        ),
        "one-position-an-account": one_row_for_each("positions", lambda row: row.account),
        "settlement-same-day": answer(payment_date=after("session_date", 0)),
        "settlement-calendar-day": answer(payment_date=after("session_date", 1, business=False)),
        "payment-agent-ignored": answer_rows("members", cud_account=lambda r: r.clearing_member),
        "netted-by-payment-agent": answer(members=_netted_by_agent),
        "non-clearing-outside-member": answer(members=_without_non_clearing),
        "non-clearing-not-reported": answer(non_clearing_members=[]),
    },
    ("delivery_failure_settlement",): {
        "purchase-at-cost": formula(failure.purchased_value, Qa * Pa),
        "purchase-at-expiry": formula(failure.purchased_value, Qa * PLv),
        "purchase-at-higher-price": formula(failure.purchased_value, Qa * Max(Pa, PLv)),
        "ldie-adjustment-reversed": formula(failure.price_adjustment, Vr - Vv),
        "ldie-adjustment-floored": formula(failure.price_adjustment, Max(0, Vv - Vr)),
        "ldie-adjustment-unsigned": formula(failure.price_adjustment, Abs(Vv - Vr)),
        "refund-ignores-collateral": formula(failure.cash_refund, VG - Va),
        "refund-ignores-purchases": formula(failure.cash_refund, VG - Vg),
        "ldie-refund-only": formula(failure.failure_settlement, failure.Dev),
        "ldie-on-whole-quantity": read(
            undelivered_quantity=lambda g: (
                g.undelivered_quantity + g.collateral_quantity + g.purchased_quantity
            )
        ),
    },
}
