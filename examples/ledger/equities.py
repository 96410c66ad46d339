"""The state of an equities back office: each late instruction, and the days charged for it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import ClassVar


@dataclass
class Instruction:
    row: dict
    due: str
    pending: int
    deliveries: list[dict] = field(default_factory=list)
    days: list[dict] = field(default_factory=list)
    is_exempt: bool = False
    is_bought: bool = False
    ends: str = "9999"
    """The day on which a buy-in ends the delay."""


class Equities:
    HEADERS: ClassVar = {
        "delays": "instruction status pending_quantity deadline buy_in_date",
        "penalties": "instruction date amount payment_date",
    }

    def __init__(self, call: Callable[..., dict], master: dict) -> None:
        self.call, self.members = call, master["members"]
        self.open: dict[str, Instruction] = {}

    def close(self, day: str, tables: dict) -> dict[str, list[dict]]:
        self.day, self.tables, self.answers = (
            day,
            tables,
            {"delays": [], "penalties": [], "log": []},
        )
        self.prices = {row["asset"]: Decimal(row["price"]) for row in tables["prices"]}
        [self.rates] = tables["rates"]
        self.deliver()
        for row in tables.get("purchases", ()):
            self.buy_in(row)
        self.open = {code: each for code, each in self.open.items() if self.is_live(each)}
        for code, each in self.open.items():
            if each.due == day:
                each.is_exempt = self.is_exempt(each)
            if not each.is_exempt:
                self.follow(code, each)
                self.charge(code, each)
        for row in tables.get("repos", ()):
            self.repo(row)
        self.parameters()
        return self.answers

    def add(self, table: str, **row: object) -> None:
        self.answers.setdefault(table, []).append(row)

    def log(self, at: str, event: str, subject: str, matter: str, **more: object) -> None:
        self.add("log", at=at, event=event, subject=subject, matter=matter, **more)

    def is_live(self, each: Instruction) -> bool:
        return each.pending > 0 and self.day < each.ends

    def deliver(self) -> None:
        for row in self.tables["instructions"]:
            self.open[row["instruction"]] = Instruction(row, self.day, row["quantity"])
        for row in self.tables["deliveries"]:
            each = self.open[row["instruction"]]
            each.pending -= row["quantity"]
            each.deliveries.append({"date": self.day, "quantity": row["quantity"]})

    def is_exempt(self, owed: Instruction) -> bool:
        member, asset = owed.row["clearing_member"], owed.row["asset"]
        awaited = [e.row["asset"] for e in self.open.values() if e.row["affected_member"] == member]
        given = {"obligation": "spot", "asset": asset, "awaited_assets": awaited}
        return self.call("delay_exemption", **given)["exempt"]

    def follow(self, code: str, each: Instruction) -> None:
        late, affected = each.row["clearing_member"], each.row["affected_member"]
        cash = each.pending * self.prices[each.row["asset"]]
        self.log(f"{self.day}T16:00:00", "cash_returned", affected, code, amount=cash)
        if not each.is_bought:
            given = {"quantity": each.row["quantity"], "deliveries": each.deliveries}
            state = self.call(
                "spot_delay_status", settlement_date=each.due, as_of=self.day, **given
            )
            self.add("delays", instruction=code, **state)
            self.log(f"{self.day}T11:00:00", "delivery_instructed", late, code)
            self.log(f"{self.day}T11:00:00", "debit_instructed", affected, code)

    def charge(self, code: str, each: Instruction, day: str = "") -> None:
        day, value = day or self.day, each.pending * self.prices[each.row["asset"]]
        rates = {name: self.rates[name] for name in ("ibr", "legal_rate")}
        each.days.append({"date": day, "market_value": f"{value:f}", **rates})
        for row in self.call("spot_delay_penalty", days=each.days)["charges"]:
            if row["date"] == day:
                self.add("penalties", instruction=code, **row)
                self.hand_over(code, each.row, day, row["payment_date"], row["amount"])

    def hand_over(self, code: str, parties: dict, charged: str, paid: str, amount: str) -> None:
        at, money = f"{paid}T09:00:00", {"amount": amount, "of_session": charged}
        self.log(at, "penalty_collected", parties["clearing_member"], code, **money)
        self.log(at, "penalty_paid_out", parties["affected_member"], code, **money)

    def buy_in(self, row: dict) -> None:
        code = row.pop("instruction")
        each = self.open[code]
        bought = self.call("buy_in", purchase_date=self.day, pending_quantity=each.pending, **row)
        each.is_bought, each.ends = True, bought["settlement_date"] or self.day
        self.add("buy_ins", instruction=code, **bought)
        steps = ("purchase_ordered", "purchase_matched", "given_up")
        brokers = [
            b for b in self.tables.get("brokers", ()) if b["is_member"] and b["has_agreement"]
        ]
        for minute, event in enumerate(steps if row["purchase_price"] else steps[:1]):
            for broker in brokers[:1]:
                at = f"{self.day}T10:0{minute}:00"
                self.log(at, event, broker["broker"], code, quantity=each.pending)

    def repo(self, row: dict) -> None:
        given = {name: row[name] for name in ("initial_amount", "term_days")}
        given |= {name: self.rates[name] for name in ("legal_rate", "usury_rate", "minimum_wage")}
        owed = self.call("repo_delay_penalty", delay_date=self.day, **given)
        self.add("repo_penalties", repo=row["repo"], **owed)
        self.hand_over(row["repo"], row, self.day, owed["payment_date"], owed["to_holders"])
        at, fee = f"{owed['payment_date']}T09:00:00", owed["to_clearing_house"]
        self.log(at, "fee_collected", row["clearing_member"], row["repo"], amount=fee)

    def parameters(self) -> None:
        """Haircuts and the fund, which carry nothing between sessions."""
        tables = self.tables
        for row in tables.get("fluctuations", ()):
            for operation in ("repo_haircut", "ttv_haircut"):
                haircut = self.call(operation, total_fluctuation=row["total_fluctuation"])
                self.add(f"{operation}s", asset=row["asset"], **haircut)
        for row in tables.get("months", ()):
            self.add("haircut_dates", **row, **self.call("haircut_schedule", **row))
        for row in tables.get("fund", ()):
            risks = {each["clearing_member"]: each for each in tables["risks"]}
            members = [member | risks[member["clearing_member"]] for member in self.members]
            shares = self.call("fund_contributions", date=self.day, members=members, **row)
            self.answers["contributions"] = shares["members"]
        if "stress" in tables:
            given = {"date": self.day, "members": self.members, "stress": tables["stress"]}
            self.add("fund_size", **self.call("fund_minimum_size", **given))
