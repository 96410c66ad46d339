"""Settling spot foreign exchange: article 6.5.3.4."""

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
    only_rows,
    read,
    read_rows,
)
from crcc_reference.exact import add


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
