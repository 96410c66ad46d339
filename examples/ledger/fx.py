"""The state of a foreign-exchange back office: the trades that have not settled yet."""

from collections.abc import Callable, Iterator
from decimal import MAX_PREC, Decimal, localcontext
from typing import ClassVar


class ForeignExchange:
    HEADERS: ClassVar = {
        "balances": "clearing_member pesos dollars",
        "obligations": "clearing_member currency amount status",
        "receivables": "clearing_member currency amount",
    }

    def __init__(self, call: Callable[..., dict], master: dict) -> None:
        self.call = call
        self.trades: list[dict] = []

    def close(self, day: str, tables: dict) -> dict[str, list[dict]]:
        self.trades += tables["trades"]
        calendar = self.call("business_day", date=day, calendar="both_currencies")
        members = []
        if calendar["is_business_day"]:
            members = self.call("fx_netting", value_date=day, trades=self.trades)["members"]
        self.trades = [trade for trade in self.trades if trade["value_date"] > day]
        answers = {"calendar": [calendar], "balances": members}
        if "payments" in tables:
            # A balance of many digits, if rounded, could be overpaid.
            with localcontext(prec=MAX_PREC):
                payments = list(paid(members, tables["payments"]))
            answers |= self.call("fx_settlement", members=members, payments=payments)
            answers["log"] = list(stages(day, answers, payments))
        return answers


def paid(members: list[dict], payments: list[dict]) -> Iterator[dict]:
    """A payment without an amount is of all that is still owed, less `unpaid`."""
    owed = {(m["clearing_member"], "COP"): -Decimal(m["pesos"]) for m in members}
    owed |= {(m["clearing_member"], "USD"): -Decimal(m["dollars"]) for m in members}
    for row in payments:
        key = row["clearing_member"], row["currency"]
        amount = Decimal(row["amount"] or owed.get(key, 0) - Decimal(row["unpaid"] or 0))
        if 0 < amount <= owed.get(key, 0):
            owed[key] -= amount
            yield {"clearing_member": key[0], "currency": key[1], "amount": f"{amount:f}"}


def stages(day: str, answers: dict, payments: list[dict]) -> Iterator[dict]:
    """Article 6.5.3.4."""
    late = {row["clearing_member"] for row in answers["obligations"] if row["status"] == "late"}

    def events(hour: int, event: str, rows: list[dict]) -> Iterator[dict]:
        for row in rows:
            money = {name: row[name] for name in ("currency", "amount") if name in row}
            at = f"{day}T{hour:02}:00:00"
            yield {"at": at, "event": event, "subject": row["clearing_member"], **money}

    def punctual(rows: list[dict]) -> list[dict]:
        return [row for row in rows if row["clearing_member"] not in late]

    yield from events(8, "payable_published", answers["obligations"])
    yield from events(8, "receivable_published", answers["receivables"])
    yield from events(13, "member_paid", payments)
    yield from events(15, "house_paid", punctual(answers["receivables"]))
    yield from events(16, "delay_managed", [{"clearing_member": name} for name in sorted(late)])
    yield from events(17, "collateral_returned", punctual(answers["balances"]))
