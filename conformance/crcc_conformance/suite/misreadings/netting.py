"""Netting cash and assets: articles 2.4.1.1 and 2.4.1.2."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from msgspec.structs import replace
from sympy import Max

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Fault,
    Faults,
    answer,
    answer_rows,
    formula,
    one_row_for_each,
    read,
    read_rows,
    read_table,
)
from crcc_reference.exact import total
from crcc_reference.rules.netting import E, R, holder_of, net_balance


def _merged(*alike: str) -> Fault:
    """Accounts that agree in these columns are netted as the first of them."""
    key = attrgetter(*alike)

    def merge(accounts: list[Any]) -> list[Any]:
        first = {key(account): account for account in reversed(accounts)}
        return [replace(first[key(account)], account=account.account) for account in accounts]

    return read_table("accounts", merge)


def _last_account(table: str) -> Fault:
    def rows(given: Any) -> list[Any]:
        kept = {holder_of(account): account.account for account in given.accounts}.values()
        return [row for row in getattr(given, table) if row.account in kept]

    return read(**{table: rows})


def _members_from(choose: Callable[[list[Any]], list[Any]]) -> Fault:
    """Each member's balance comes from only some of its holders' balances."""

    def balance(call: Call, member: str) -> Any:
        return total(choose([h.amount for h in call.right.holders if h.clearing_member == member]))

    return answer(
        members=lambda c: [
            replace(r, amount=balance(c, r.clearing_member)) for r in c.right.members
        ]
    )


def _one_asset(given: Any) -> list[Any]:
    holders = {account.account: holder_of(account) for account in given.accounts}
    first = {holders[row.account]: row.asset for row in reversed(given.deliveries)}
    return [replace(row, asset=first[holders[row.account]]) for row in given.deliveries]


FAULTS: Faults = {
    ("cash_netting", "daily_settlement"): {
        "cash-sign": formula(net_balance, E - R),
        "cash-gross": formula(net_balance, R + E),
        "cash-floored": formula(net_balance, Max(0, R - E)),
        "holder-across-members": _merged("holder"),
        "non-clearing-dropped": read_rows("accounts", non_clearing_member=None),
        "member-debits-only": _members_from(lambda amounts: [a for a in amounts if a < 0]),
        "member-last-holder": _members_from(lambda amounts: amounts[-1:]),
        "member-unsigned": answer_rows("members", amount=lambda row: abs(row.amount)),
    },
    ("cash_netting",): {
        "cash-last-flow": one_row_for_each("flows", attrgetter("account")),
        "cash-last-account": _last_account("flows"),
        "cash-equal-flows-once": one_row_for_each("flows", attrgetter("account", "amount")),
    },
    ("asset_netting",): {
        "assets-sign": formula(net_balance, E - R),
        "assets-gross": formula(net_balance, R + E),
        "assets-mixed": read(deliveries=_one_asset),
        "assets-by-member": _merged("clearing_member"),
        "assets-across-members": _merged("holder"),
        "assets-last-delivery": one_row_for_each("deliveries", attrgetter("account", "asset")),
        "assets-last-account": _last_account("deliveries"),
    },
}
