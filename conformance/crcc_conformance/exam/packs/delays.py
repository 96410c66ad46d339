"""The late deliveries of an equities pack, followed from session to session."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

from crcc_conformance.suite.market.pack import CALENDAR_QUESTIONS, Pack
from crcc_conformance.suite.market.rows import Bought, Due
from crcc_reference.calendars import DAY
from crcc_reference.exact import UNROUNDED
from crcc_reference.law import Law
from crcc_reference.rules.buy_in import Purchase, buy_in
from crcc_reference.rules.delays import Instruction, PartDelivery
from crcc_reference.rules.spot_penalty import LateDay, SpotDelay

DECIDING_THE_DAYS = ("charge-days", "cure-day", *CALENDAR_QUESTIONS)
"""The questions on which the days charged, and the shares charged for, depend."""


@dataclass(slots=True)
class Delivery:
    """An instruction, and all that the pack says of it."""

    due: Due
    day: date
    parts: list[PartDelivery] = field(default_factory=list)
    purchase: Purchase | None = None

    def pending(self, day: date) -> int:
        """At the close of `day`, leaving any buy-in aside."""
        return self.due.quantity - sum(part.quantity for part in self.parts if part.date <= day)

    def instruction(self, day: date) -> Instruction:
        parts = [part for part in self.parts if part.date <= day]
        return Instruction(self.day, self.due.quantity, parts, day)

    def is_bought_by(self, day: date) -> bool:
        return self.purchase is not None and self.purchase.purchase_date <= day

    def is_known_on(self, day: date) -> bool:
        """The excerpts do not say when a settlement in cash ends the delay."""
        return not (
            self.purchase and self.is_bought_by(day) and self.purchase.purchase_price is None
        )

    def cure(self, law: Law) -> date | None:
        if self.purchase:
            return buy_in(self.purchase, law).settlement_date
        return next((part.date for part in self.parts if not self.pending(part.date)), None)

    def is_live(self, day: date, law: Law) -> bool:
        cure = self.cure(law)
        return self.day <= day and (cure is None or day < cure) and self.is_known_on(day)


def deliveries_of(pack: Pack) -> dict[str, Delivery]:
    found: dict[str, Delivery] = {}
    for day, tables in pack.sessions.items():
        for index, due in enumerate(tables["instructions"]):
            if due.instruction in found:
                reason = f"{due.instruction} already fell due on {found[due.instruction].day}"
                raise pack.refuse(day, "instructions", index, reason)
            found[due.instruction] = Delivery(due, day)
        for table in ("deliveries", "purchases"):
            for index, row in enumerate(tables.get(table, ())):
                delivery = found.get(row.instruction)
                if delivery is None:
                    reason = "is in no instructions of this session or an earlier one"
                elif delivery.purchase:
                    reason = "was already bought in"
                elif isinstance(row, Bought):
                    reason = "" if delivery.pending(day) else "has nothing pending"
                    delivery.purchase = _purchase(row, day, delivery.pending(day))
                else:
                    delivery.parts.append(PartDelivery(day, row.quantity))
                    reason = "is delivered beyond its quantity" if delivery.pending(day) < 0 else ""
                if reason:
                    raise pack.refuse(day, table, index, f"{row.instruction} {reason}")
    return found


def _purchase(row: Bought, day: date, pending: int) -> Purchase:
    return Purchase(
        *(day, pending, row.cash_from_affected, row.purchase_price),
        *(row.accepts_t0, row.accepts_t1, row.negotiated_days),
    )


def awaited_by(late: list[Delivery], law: Law) -> dict[str, list[Delivery]]:
    """For each late instruction, the delays of the same asset that its member is a victim of."""
    owed: dict[tuple[str, str], list[Delivery]] = defaultdict(list)
    for each in late:
        owed[each.due.affected_member, each.due.asset].append(each)
    return {
        each.due.instruction: [
            other
            for other in owed[each.due.clearing_member, each.due.asset]
            if other is not each and other.is_live(each.day, law)
        ]
        for each in late
    }


class Valuer:
    """A day without a session takes the last session's price and rates."""

    def __init__(self, pack: Pack) -> None:
        self._pack, self._days = pack, list(pack.sessions)
        self._prices = [{q.asset: q.price for q in t["prices"]} for t in pack.sessions.values()]

    def charged(self, delivery: Delivery, until: date, law: Law) -> SpotDelay:
        cure, days = delivery.cure(law), []
        for count in range((min(until, cure or until) - delivery.day).days + 1):
            day = delivery.day + DAY * count
            if not law.calendar.is_business_day(day) and law.reading("charge-days") == "business":
                continue
            shares, before = (
                0 if day == cure else delivery.pending(day),
                delivery.pending(day - DAY),
            )
            # If the day of a cure is charged, so is that of each part delivered late.
            if count and shares != before and law.reading("cure-day") == "charged":
                shares = before
            if shares:
                days.append(self._valued(delivery.due.asset, shares, day))
        return SpotDelay(days)

    def _valued(self, asset: str, shares: int, day: date) -> LateDay:
        place = bisect_right(self._days, day) - 1
        session, price = self._days[place], self._prices[place].get(asset)
        if price is None:
            raise self._pack.refuse(
                session, "prices", None, f"has no price for {asset}, which is late"
            )
        [rates] = self._pack.sessions[session]["rates"]
        return LateDay(day, UNROUNDED.multiply(price, shares), rates.ibr, rates.legal_rate)
