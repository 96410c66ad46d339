"""The three pictures. The reference computes every figure in them; templates only draw."""

from calendar import SATURDAY
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from crcc_conformance.publish.site.language import Language
from crcc_conformance.publish.site.markup import render
from crcc_reference import calculate

_MARKED_FLUCTUATION = 40
_DELAY: dict[str, Any] = {
    "settlement_date": "2026-03-31",
    "quantity": 10_000,
    "deliveries": [{"date": "2026-04-06", "quantity": 6_000}],
}
_ACCOUNTS = {
    "0010": ("Fondo Roble", "48000000"),
    "0011": ("Fondo Roble", "-3000000"),
    "0020": ("Textiles Cauca", "-20000000"),
    "0021": ("Textiles Cauca", "7500000"),
    "0030": ("Banco Andino", "-2500000"),
}


def pictures(language: Language) -> dict[str, str]:
    """Each SVG by its name."""
    drawn = {
        "haircut": _haircut(language),
        "recompra": _timeline(language),
        "compensacion": _netting(),
    }
    return {name: render(language, f"{name}.svg", **values) for name, values in drawn.items()}


def _haircut(language: Language) -> dict[str, Any]:
    def percent(operation: str, fluctuation: int) -> Decimal:
        given = {"total_fluctuation": Decimal(fluctuation) / 100}
        return Decimal(calculate(operation, given)["haircut"]) * 100

    curves = {
        name: {fluctuation: percent(operation, fluctuation) for fluctuation in range(0, 101, 2)}
        for name, operation in (("Repo", "repo_haircut"), ("TTV", "ttv_haircut"))
    }
    return {"curves": curves, "marked": _MARKED_FLUCTUATION, "percent": language.locale.percent}


def _timeline(language: Language) -> dict[str, Any]:
    first = date.fromisoformat(_DELAY["settlement_date"])
    days: list[dict[str, Any]] = []
    counted = -1
    weekdays, months = language.locale.weekdays, language.locale.months
    while not days or not days[-1]["is_buy_in"]:
        day = first + timedelta(len(days))
        today = day.isoformat()
        state = calculate("spot_delay_status", _DELAY | {"as_of": today})
        is_open = calculate("business_day", {"date": today, "calendar": "colombia"})[
            "is_business_day"
        ]
        counted += is_open
        days.append(
            {
                "label": f"{weekdays[day.weekday()]} {day.day} {months[day.month - 1][:3]}.",
                "count": counted if is_open else None,
                "is_weekend": day.weekday() >= SATURDAY,
                "delivered": sum(d["quantity"] for d in _DELAY["deliveries"] if d["date"] == today),
                "pending": state["pending_quantity"],
                "is_deadline": state["deadline"] == today,
                "is_buy_in": state["buy_in_date"] == today,
            }
        )
    return {"days": days}


def _netting() -> dict[str, Any]:
    accounts = [
        {"account": account, "holder": holder, "clearing_member": "Banco Andino"}
        for account, (holder, _) in _ACCOUNTS.items()
    ]
    flows = [{"account": account, "amount": amount} for account, (_, amount) in _ACCOUNTS.items()]
    netted = calculate("cash_netting", {"accounts": accounts, "flows": flows})
    return {
        "accounts": [account | flow for account, flow in zip(accounts, flows, strict=True)],
        "holders": netted["holders"],
        "member": netted["members"][0],
    }
