"""The collective guarantee fund: articles 4.5.3.7 and 4.5.3.8."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

from msgspec.structs import replace
from sympy import Min

from crcc_conformance.suite.misreadings.faults import (
    Fault,
    Faults,
    Rule,
    answer,
    formula,
    read,
    read_rows,
    read_table,
    rounded,
)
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

_OTHER_TYPE = {"individual": "general", "general": "individual"}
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
    },
}
