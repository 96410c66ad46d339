"""Spot foreign exchange: articles 6.5.3.2 to 6.5.3.4."""

from collections.abc import Callable
from decimal import Decimal
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Fault,
    Faults,
    answer,
    answer_rows,
    both,
    formula,
    one_row_for_each,
    only_rows,
    read,
    read_rows,
    to_places,
)
from crcc_reference.exact import add
from crcc_reference.rules.fx_netting import (
    MCO,
    MO,
    MVO,
    SC,
    SV,
    TO,
    net_dollars,
    net_pesos,
    trade_pesos,
)

_PESOS_REVERSED = formula(net_pesos, SC - SV)
_DOLLARS_REVERSED = formula(net_dollars, MVO - MCO)


def _also_due(is_due: Callable[[Any, Any], bool]) -> Fault:
    return read(
        trades=lambda book: [
            replace(trade, value_date=book.value_date)
            for trade in book.trades
            if is_due(trade.value_date, book.value_date)
        ]
    )


def _at_average_rate(book: Any) -> list[Any]:
    due = [trade for trade in book.trades if trade.value_date == book.value_date]

    def average(member: str) -> Decimal:
        rates = [trade.rate for trade in due if trade.clearing_member == member]
        return Decimal(sum(rates)) / len(rates)

    return [replace(trade, rate=average(trade.clearing_member)) for trade in due]


def _paid_by(call: Call, row: Any) -> list[Decimal]:
    key = attrgetter("clearing_member", "currency")
    return [payment.amount for payment in call.given.payments if key(payment) == key(row)]


def _paid_when(is_paid: Callable[[Call, Any], bool]) -> Fault:
    return answer(
        obligations=lambda call: [
            replace(row, status="paid" if is_paid(call, row) else "late")
            for row in call.right.obligations
        ]
    )


def _late(call: Call) -> set[str]:
    return {row.clearing_member for row in call.right.obligations if row.status == "late"}


def _in_any_currency(call: Call, row: Any) -> bool:
    own = [r for r in call.right.obligations if r.clearing_member == row.clearing_member]
    return any(each.status == "paid" for each in own)


def _within_a_unit(call: Call, row: Any) -> bool:
    return row.status == "paid" or any(row.amount - add([p]) < 1 for p in _paid_by(call, row))


def _outstanding(call: Call) -> list[Any]:
    return [replace(r, amount=r.amount - add(_paid_by(call, r))) for r in call.right.obligations]


FAULTS: Faults = {
    ("fx_netting",): {
        "fx-side-of-pesos": both(_PESOS_REVERSED, _DOLLARS_REVERSED),
        "fx-pesos-reversed": _PESOS_REVERSED,
        "fx-dollars-reversed": _DOLLARS_REVERSED,
        "fx-pesos-gross": formula(net_pesos, SV + SC),
        "fx-dollars-gross": formula(net_dollars, MCO + MVO),
        "fx-rate-inverted": formula(trade_pesos, MO / TO),
        "fx-average-rate": read(trades=_at_average_rate),
        "fx-whole-rate": read_rows("trades", rate=lambda trade: to_places(trade.rate, 0)),
        "fx-whole-dollars": read_rows("trades", amount=lambda trade: to_places(trade.amount, 0)),
        "fx-every-value-date": _also_due(lambda day, due: True),
        "fx-earlier-value-dates": _also_due(lambda day, due: day <= due),
        "fx-last-trade": one_row_for_each(
            "trades", attrgetter("clearing_member", "side", "value_date")
        ),
    },
    ("fx_settlement",): {
        "fx-positive-pays": both(
            read_rows("members", pesos=lambda m: -m.pesos, dollars=lambda m: -m.dollars),
            read(payments=[]),
        ),
        "fx-obligation-signed": answer_rows("obligations", amount=lambda row: -row.amount),
        "fx-obligation-outstanding": answer(obligations=_outstanding),
        "fx-part-payment-suffices": _paid_when(lambda call, row: any(_paid_by(call, row))),
        "fx-forgives-cents": _paid_when(_within_a_unit),
        "fx-one-currency-suffices": _paid_when(_in_any_currency),
        "fx-late-in-both": _paid_when(lambda call, row: row.clearing_member not in _late(call)),
        "fx-receivable-withheld": answer(
            receivables=lambda c: [
                row for row in c.right.receivables if row.clearing_member not in _late(c)
            ]
        ),
        "fx-pesos-only": only_rows("payments", lambda row: row.currency == "COP"),
    },
}
