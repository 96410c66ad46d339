"""Inputs that the reference refuses. A candidate that answers one gets an advisory, not a failure.

Each is its operation's example with one value spoilt.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from crcc_reference.registry import operations


@dataclass(frozen=True)
class Nonsense:
    operation: str
    input: dict[str, Any]
    reason: str


_ABSENT = object()
_NO_FIGURES = ("a date whose figures are lacking", "date", "2099-03-02")
_FLUCTUATIONS = [
    ("a negative fluctuation", "total_fluctuation", "-0.146"),
    ("a fluctuation above 100 %", "total_fluctuation", "14.6"),
]
_INSTRUCTIONS = [
    ("a negative quantity", "quantity", -10000),
    ("more delivered than was owed", "deliveries.0.quantity", 10001),
]

# For each operation: the reason, the path to a value of its example, and what is put there.
_SPOILT: dict[str, Sequence[tuple[str, str, object]]] = {
    "cash_netting": [("an unknown account", "flows.0.account", "9999")],
    "asset_netting": [("an unknown account", "deliveries.0.account", "9999")],
    "option_premium": [
        ("a negative price", "price", "-72.77"),
        ("a missing price", "price", _ABSENT),
    ],
    "futures_adjustment": [
        ("a negative price", "trades.0.price", "-3425.25"),
        ("an open position with no previous price", "previous_settlement_price", _ABSENT),
    ],
    "daily_settlement": [
        ("an unknown account", "trades.0.account", "9999"),
        ("an unknown contract", "positions.0.contract", "TRM-DIC26"),
        ("a missing settlement price", "contracts.0.settlement_price", _ABSENT),
    ],
    "delivery_failure_settlement": [
        ("a negative price", "reference_price", "-2310.00"),
        ("a purchase with no price", "purchase_price", _ABSENT),
    ],
    "fund_contributions": [_NO_FIGURES, ("a negative risk", "members.1.risk", "-3000000000")],
    "fund_minimum_size": [
        ("an unknown member", "stress.0.clearing_member", "Banco Caribe"),
        ("a negative risk", "stress.0.amount", "-12000000000"),
    ],
    "repo_haircut": _FLUCTUATIONS,
    "haircut_schedule": [("a thirteenth month", "month", "2026-13")],
    "ttv_haircut": _FLUCTUATIONS,
    "repo_delay_penalty": [
        ("a negative amount", "initial_amount", "-500000000"),
        ("a missing usury rate", "usury_rate", _ABSENT),
    ],
    "penalty_default": [("a negative penalty", "penalties.0.owed", "-1115000.00")],
    "ibr_overnight": [("seven quotes instead of eight", "quotes.7", _ABSENT)],
    "spot_delay_penalty": [
        ("a negative market value", "days.0.market_value", "-100000000"),
        ("a missing IBR", "days.1.ibr", _ABSENT),
    ],
    "delay_charge_days": [("a cure before the settlement date", "cure_date", "2026-03-30")],
    "spot_delay_status": _INSTRUCTIONS,
    "delay_exemption": [("an unknown kind of obligation", "obligation", "swap")],
    "cash_delay": [("a time that does not exist", "paid_at", "2026-07-14T25:10:00")],
    "buy_in": [
        ("a negative price", "purchase_price", "-24650"),
        ("a negative quantity", "pending_quantity", -4000),
    ],
    "omnibus_delay": _INSTRUCTIONS,
    "fx_netting": [
        ("a value date that is a Colombian holiday", "value_date", "2026-01-12"),
        ("a value date that is a Federal Reserve holiday", "value_date", "2026-01-19"),
        ("a negative exchange rate", "trades.0.rate", "-3730.26"),
    ],
    "fx_settlement": [
        ("an unknown member", "payments.0.clearing_member", "Valores Bolívar"),
        ("a negative payment", "payments.0.amount", "-3730260000"),
    ],
    "business_day": [("a date that does not exist", "date", "2026-02-30")],
}


def nonsense_inputs() -> list[Nonsense]:
    return [
        Nonsense(name, _spoilt(operation.example, path, value), reason)
        for name, operation in operations().items()
        for reason, path, value in _SPOILT.get(name, ())
    ]


def _spoilt(example: object, path: str, value: object) -> dict[str, Any]:
    copy: dict[str, Any] = json.loads(json.dumps(example))
    *parents, last = (int(step) if step.isdigit() else step for step in path.split("."))
    holder: Any = copy
    for step in parents:
        holder = holder[step]
    if value is _ABSENT:
        del holder[last]
    else:
        holder[last] = value
    return copy
