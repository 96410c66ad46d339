"""Option premiums: article 2.4.2.1."""

from sympy import Abs

from crcc_conformance.suite.misreadings.faults import Faults, after, answer, formula, read
from crcc_reference.rules.futures import PNt, Q, m
from crcc_reference.rules.options import premium

FAULTS: Faults = {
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
}
