"""What a late repo costs: article 4.6.1.1."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any

from msgspec.structs import replace
from sympy import Max

from crcc_conformance.suite.misreadings.faults import (
    Fault,
    Faults,
    Rule,
    after,
    answer,
    first_row,
    formula,
    last_row,
    only_rows,
    read,
    rounded,
)
from crcc_reference.law import Law
from crcc_reference.rules.repo_penalty import (
    IE,
    SMMLV,
    T,
    i,
    iL,
    iU,
    n,
    repo_days,
    repo_fee,
    repo_penalty,
    repo_rate,
)


def _last_years_wage(rule: Rule, delay: Any, law: Law) -> Any:
    wage = law.figures.on(date(delay.delay_date.year - 1, 12, 31), "minimum_wage")
    return rule(replace(delay, minimum_wage=wage), law)


def _daily_rate_rounded(rule: Rule, delay: Any, law: Law) -> Any:
    legal, usury = (
        rounded(Fraction(rate) / 360, 6) * 360 for rate in (delay.legal_rate, delay.usury_rate)
    )
    return rule(replace(delay, legal_rate=legal, usury_rate=usury), law)


def _default_when(is_declared: Callable[[list[Any]], bool]) -> Fault:
    return answer(default_declared=lambda c: is_declared(c.given.penalties))


FAULTS: Faults = {
    ("repo_delay_penalty",): {
        "repo-365": formula(repo_penalty, IE * i * n / 365),
        "repo-no-day-count": formula(repo_penalty, IE * i * n),
        "repo-monthly-rate": formula(repo_penalty, IE * i * n / 30),
        "repo-rate-as-percent": formula(repo_penalty, IE * i / 100 * n / 360),
        "repo-whole-term": formula(repo_days, T),
        "repo-always-three-days": formula(repo_days, 3),
        "repo-at-least-three-days": formula(repo_days, Max(T, 3)),
        "repo-one-day": formula(repo_days, 1),
        "repo-no-usury-cap": formula(repo_rate, iL),
        "repo-always-usury": formula(repo_rate, iU),
        "repo-higher-rate": formula(repo_rate, Max(iL, iU)),
        "repo-daily-rate-rounded": _daily_rate_rounded,
        "repo-one-wage": formula(repo_fee, SMMLV),
        "repo-daily-wages": formula(repo_fee, 10 * SMMLV / 30),
        "repo-fee-each-day": answer(
            to_clearing_house=lambda c: c.right.to_clearing_house * c.right.days
        ),
        "repo-wage-of-2026": read(minimum_wage=1_750_905),
        "repo-last-years-wage": _last_years_wage,
        "repo-same-day": answer(payment_date=after("delay_date", 0)),
        "repo-calendar-day": answer(payment_date=after("delay_date", 1, business=False)),
    },
    ("penalty_default",): {
        "default-needs-all-unpaid": _default_when(
            lambda rows: bool(rows) and all(p.paid_in_time < p.owed for p in rows)
        ),
        "default-on-any-difference": _default_when(
            lambda rows: any(p.paid_in_time != p.owed for p in rows)
        ),
        "default-on-exact-payment": _default_when(
            lambda rows: any(p.paid_in_time <= p.owed for p in rows)
        ),
        "default-part-payment-suffices": only_rows("penalties", lambda p: not p.paid_in_time),
        "default-forgives-centavos": only_rows("penalties", lambda p: p.owed - p.paid_in_time >= 1),
        "default-first-penalty": first_row("penalties"),
        "default-last-penalty": last_row("penalties"),
    },
}
