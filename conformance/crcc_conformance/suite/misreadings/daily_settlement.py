"""The daily settlement: article 2.4.2.3."""

from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Faults,
    after,
    answer,
    answer_rows,
    one_row_for_each,
    only_rows,
    read,
    read_rows,
    read_table,
)
from crcc_reference.exact import total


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
        "remuneration-not-inherited": read_rows("members", invests_collateral=False),
        "collateral-sign": read_rows("collateral", amount=lambda row: -row.amount),
        "collateral-releases-withheld": only_rows(
            "collateral", lambda row: row.amount < 0 or row.concept == "remuneration"
        ),
        "one-position-an-account": one_row_for_each("positions", lambda row: row.account),
        "settlement-calendar-day": answer(payment_date=after("session_date", 1, business=False)),
        "payment-agent-ignored": answer_rows("members", cud_account=lambda r: r.clearing_member),
        "non-clearing-outside-member": answer(members=_without_non_clearing),
        "non-clearing-not-reported": answer(non_clearing_members=[]),
    },
}
