"""The collective guarantee fund and haircuts: articles 4.5.3.7 to 4.5.3.14."""

from collections.abc import Callable
from datetime import date
from fractions import Fraction
from typing import Any

from msgspec.structs import replace
from sympy import Min, Rational

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Fault,
    Faults,
    Rule,
    answer,
    formula,
    read,
    read_rows,
    read_table,
    rounded,
    to_places,
)
from crcc_reference.calendars import DAY
from crcc_reference.exact import add
from crcc_reference.law import Law
from crcc_reference.rules.fund import (
    AM,
    C2,
    E1,
    E2,
    FGC,
    RT,
    SAM,
    contribution,
    cover_share,
    k,
    minimum_size,
    r,
)
from crcc_reference.rules.haircuts import F, long_haircut, short_haircut

_OTHER_TYPE = {"individual": "general", "general": "individual"}
_THREE_QUARTERS = Rational(3, 4)
_RISK_IS_SHARE = formula(contribution, contribution.expression.subs(RT, 1))


def _rounded_shares(rule: Rule, fund: Any, law: Law) -> Any:
    whole = add(member.risk for member in fund.members)
    shares = [replace(m, risk=rounded(Fraction(m.risk) / whole, 4)) for m in fund.members]
    return _RISK_IS_SHARE(rule, replace(fund, members=shares), law)


def _every_month(choose: Callable[[list[Any]], Any]) -> Fault:
    """One figure, chosen from a member's twelve in order, stands for its whole year."""

    def change(rows: list[Any]) -> list[Any]:
        years: dict[str, list[Any]] = {}
        for row in sorted(rows, key=lambda row: row.month):
            years.setdefault(row.clearing_member, []).append(row.amount)
        return [replace(row, amount=choose(years[row.clearing_member])) for row in rows]

    return read_table("stress", change)


def _first_two_members(year: Any) -> list[Any]:
    first = [member.clearing_member for member in year.members[:2]]
    return [row if row.clearing_member in first else replace(row, amount=0) for row in year.stress]


def _day(call: Call, number: int) -> date:
    return date.fromisoformat(f"{call.given.month}-{number:02}")


def _business_day(count: int, *, after: int = 0) -> Callable[[Call], date]:
    """So many business days after that day of the month."""
    return lambda c: c.law.calendar.add_business_days(_day(c, 1) + DAY * (after - 1), count)


def _on_or_before_the_15th(call: Call) -> date:
    return next(
        filter(call.law.calendar.is_business_day, (_day(call, n) for n in range(15, 0, -1)))
    )


FAULTS: Faults = {
    ("fund_contributions", "fund_minimum_size"): {
        "minimums-swapped": read_rows("members", type=lambda member: _OTHER_TYPE[member.type]),
        "minimum-always-individual": read_rows("members", type="individual"),
        "minimum-always-general": read_rows("members", type="general"),
    },
    ("fund_contributions",): {
        "contribution-no-floor": formula(contribution, FGC * r / RT),
        "contribution-capped": formula(contribution, Min(AM, FGC * r / RT)),
        "contribution-plus-minimum": formula(contribution, AM + FGC * r / RT),
        "contribution-minimum-only": formula(contribution, AM),
        "contribution-equal-shares": read_rows("members", risk=1),
        "contribution-rounded-share": _rounded_shares,
        "contribution-of-published-size": read(fund_amount=20_700_000_000),
        "contributions-total-is-fund": answer(total=lambda c: c.given.fund_amount),
        "published-size-is-fund": answer(published_size=lambda c: c.given.fund_amount),
    },
    ("fund_minimum_size",): {
        "cover-one": formula(cover_share, E1 / (12 * k)),
        "cover-not-averaged": formula(cover_share, (E1 + E2) / k),
        "cover-december": _every_month(lambda figures: figures[-1]),
        "cover-peak": _every_month(max),
        "cover-first-two-members": read(stress=_first_two_members),
        "size-lesser": formula(minimum_size, Min(C2, SAM)),
        "size-sum": formula(minimum_size, C2 + SAM),
        "size-ignores-minimums": formula(minimum_size, C2),
        "size-floored-at-published": answer(amount=lambda c: max(c.right.amount, 20_700_000_000)),
    },
    ("repo_haircut",): {
        "repo-haircut-short": formula(long_haircut, F),
        "repo-haircut-added": formula(long_haircut, F + _THREE_QUARTERS * F),
        "repo-haircut-first-term": formula(long_haircut, (1 - _THREE_QUARTERS * F) * F),
        "repo-haircut-bracket": formula(
            long_haircut, (1 - _THREE_QUARTERS) * F * F + _THREE_QUARTERS * F
        ),
        "repo-haircut-complement": formula(long_haircut, 1 - long_haircut.expression),
        "repo-haircut-percent": formula(long_haircut, 100 * long_haircut.expression),
        "repo-haircut-rounded": answer(haircut=lambda c: rounded(c.right.haircut, 4)),
    },
    ("ttv_haircut",): {
        "ttv-haircut-long": formula(short_haircut, long_haircut.expression),
        "ttv-haircut-three-quarters": formula(short_haircut, _THREE_QUARTERS * F),
        "ttv-haircut-percent": formula(short_haircut, 100 * F),
        "ttv-haircut-rounded": read(total_fluctuation=lambda g: to_places(g.total_fluctuation, 2)),
    },
    ("haircut_schedule",): {
        "schedule-calendar-days": answer(
            notify_by=lambda c: _day(c, 5), publish_by=lambda c: _day(c, 10)
        ),
        "schedule-skips-the-first": answer(
            notify_by=_business_day(5, after=1), publish_by=_business_day(10, after=1)
        ),
        "schedule-publishes-with-notice": answer(publish_by=lambda c: c.right.notify_by),
        "effective-always-15th": answer(effective_date=lambda c: _day(c, 15)),
        "effective-after-15th": answer(effective_date=_business_day(1, after=15)),
        "effective-before-15th": answer(effective_date=_on_or_before_the_15th),
        "effective-15th-business-day": answer(effective_date=_business_day(15)),
        "effective-waits-for-publication": answer(
            effective_date=lambda c: max(c.right.effective_date, c.right.publish_by)
        ),
    },
}
