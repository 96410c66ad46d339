"""What a late spot delivery costs: article 4.6.1.2."""

from fractions import Fraction
from statistics import median
from typing import Any

from msgspec.structs import replace
from sympy import Max, Min, Rational

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Fault,
    Faults,
    Rule,
    answer,
    answer_rows,
    first_row,
    formula,
    read_rows,
    read_table,
    to_places,
)
from crcc_reference.calendars import DAY
from crcc_reference.exact import add
from crcc_reference.law import Law
from crcc_reference.rules.delays import MEMBER_DAYS
from crcc_reference.rules.repo_penalty import iL
from crcc_reference.rules.spot_penalty import IBR, VMA, B, nd, spot_penalty

_SPREAD = Rational(3, 100) * nd


def _frozen(column: str) -> Fault:
    """The first day's figure serves for every day."""
    return read_table(
        "days", lambda days: [replace(day, **{column: getattr(days[0], column)}) for day in days]
    )


def _paid_at_the_end(call: Call) -> list[Any]:
    charges = call.right.charges
    return [replace(charge, payment_date=charges[-1].payment_date) for charge in charges]


def _stopping_at_buy_in(rule: Rule, delay: Any, law: Law) -> Any:
    buy_in_date = law.calendar.add_business_days(delay.settlement_date, MEMBER_DAYS + 1)
    return rule(replace(delay, cure_date=min(delay.cure_date, buy_in_date)), law)


FAULTS: Faults = {
    ("ibr_overnight",): {
        "ibr-mean": answer(rate=lambda c: add(c.given.quotes) / 8),
        "ibr-trimmed-mean": answer(rate=lambda c: add(sorted(c.given.quotes)[1:-1]) / 6),
        "ibr-unsorted": answer(rate=lambda c: add(c.given.quotes[3:5]) / 2),
        "ibr-repeats-dropped": answer(rate=lambda c: median(map(Fraction, set(c.given.quotes)))),
    },
    ("spot_delay_penalty",): {
        "spot-no-spread": formula(spot_penalty, VMA * Min(IBR, iL) / B),
        "spot-30-basis-points": formula(spot_penalty, VMA * Min(IBR + _SPREAD / 10, iL) / B),
        "spot-spread-multiplies": formula(spot_penalty, VMA * Min(IBR * (1 + _SPREAD), iL) / B),
        "spot-no-cap": formula(spot_penalty, VMA * (IBR + _SPREAD) / B),
        "spot-cap-before-spread": formula(spot_penalty, VMA * (Min(IBR, iL) + _SPREAD) / B),
        "spot-higher-rate": formula(spot_penalty, VMA * Max(IBR + _SPREAD, iL) / B),
        "spot-spread-from-zero": formula(spot_penalty, spot_penalty.expression.subs(nd, nd - 1)),
        "spot-252": formula(spot_penalty, spot_penalty.expression.subs(B, 252)),
        "spot-first-ibr": _frozen("ibr"),
        "spot-first-cap": _frozen("legal_rate"),
        "spot-ibr-rounded": read_rows("days", ibr=lambda day: to_places(day.ibr, 4)),
        "spot-charged-once": first_row("days"),
        "spot-total-is-last": answer(total=lambda c: add(r.amount for r in c.right.charges[-1:])),
        "spot-calendar-day": answer_rows("charges", payment_date=lambda charge: charge.date + DAY),
        "spot-paid-at-the-end": answer(charges=_paid_at_the_end),
    },
    ("delay_charge_days",): {
        "first-day-free": answer(days=lambda c: c.right.days - 1),
        "charges-shifted": answer(last_charged_date=lambda c: c.given.cure_date),
        "last-charge-on-day-of-rest": answer(last_charged_date=lambda c: c.given.cure_date - DAY),
        "charges-stop-at-buy-in": _stopping_at_buy_in,
    },
}
