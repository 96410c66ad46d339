"""The buy-in: article 4.6.1.4."""

from typing import Any

from sympy import Abs, Max

from crcc_conformance.suite.misreadings.faults import Call, Faults, answer, formula, read
from crcc_reference.calendars import DAY
from crcc_reference.rules.buy_in import EA, Pc, Qp, buy_in_charge


def _negotiated_calendar_days(call: Call) -> Any:
    if call.given.accepts_t0 or call.given.accepts_t1 or not call.right.settlement_date:
        return call.right.settlement_date
    return call.given.purchase_date + DAY * call.given.negotiated_days


FAULTS: Faults = {
    ("buy_in",): {
        "buy-in-charges-surplus": formula(buy_in_charge, Abs(Qp * Pc - EA)),
        "buy-in-whole-cost": formula(buy_in_charge, Qp * Pc),
        "buy-in-reversed": formula(buy_in_charge, Max(0, EA - Qp * Pc)),
        "buy-in-prefers-next-day": read(accepts_t0=lambda g: g.accepts_t0 and not g.accepts_t1),
        "buy-in-skips-next-day": read(accepts_t1=False),
        "buy-in-always-negotiated": read(accepts_t0=False, accepts_t1=False),
        "buy-in-always-two-days": read(negotiated_days=2),
        "buy-in-calendar-days": answer(settlement_date=_negotiated_calendar_days),
        "buy-in-no-price-is-zero": read(purchase_price=lambda g: g.purchase_price or 0),
        "buy-in-quantity-without-purchase": answer(
            purchase_quantity=lambda c: c.given.pending_quantity
        ),
    },
}
