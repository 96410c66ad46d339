"""Articles 4.6.1.3 and 4.6.1.5: the deadlines of a late spot delivery or payment."""

import datetime
from typing import Literal

from crcc_reference.calendars import YEARS
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Count, PositiveCount, Record

MEMBER_DAYS = 4
THIRD_PARTY_DAYS = 5
SHORTER_TERMS = {"four-days": 4, "three-days": 3, "two-days": 2, "one-day": 1}
CASH_GRACE = datetime.timedelta(hours=1)


class PartDelivery(Record):
    date: datetime.date
    quantity: Count


class Instruction(Record):
    settlement_date: datetime.date
    quantity: PositiveCount
    deliveries: list[PartDelivery]
    as_of: datetime.date


class DelayStatus(Record):
    status: Literal["settled", "late", "buy_in"]
    pending_quantity: int
    deadline: datetime.date
    buy_in_date: datetime.date | None


class OmnibusInstruction(Instruction):
    member_in_delay: bool


class OmnibusStatus(Record):
    status: Literal["settled", "late", "cash_settlement"]
    pending_quantity: int
    deadline: datetime.date
    paid_to: Literal["clearing_house", "third_parties"]


class Obligation(Record):
    obligation: Literal["spot", "ttv_return", "ttv_initial", "repo"]
    asset: str
    awaited_assets: list[str]


class Exemption(Record):
    exempt: bool


class CashPayment(Record):
    stage_end: datetime.datetime
    paid_at: datetime.datetime | None = None


class Grace(Record):
    deadline: datetime.datetime
    within_grace: bool


def _pending_quantity(instruction: Instruction, deadline: datetime.date) -> int:
    if instruction.as_of < instruction.settlement_date:
        raise Refusal("is before the settlement date", field="as_of", code="outside_the_articles")
    for n, delivery in enumerate(instruction.deliveries):
        if delivery.date > deadline:
            raise Refusal(
                f"is after the deadline, {deadline}",
                field=f"deliveries[{n}].date",
                code="outside_the_articles",
            )
    if sum(delivery.quantity for delivery in instruction.deliveries) > instruction.quantity:
        raise Refusal("add up to more than the quantity owed", field="deliveries")
    delivered = sum(d.quantity for d in instruction.deliveries if d.date <= instruction.as_of)
    note(f"Delivered by the end of {instruction.as_of}: {delivered} of {instruction.quantity}")
    return instruction.quantity - delivered


_EXAMPLE = {
    "settlement_date": "2026-03-31",
    "quantity": 10000,
    "deliveries": [{"date": "2026-04-06", "quantity": 6000}],
    "as_of": "2026-04-08",
}


@operation(
    articles=["4.6.1.3", "4.6.1.4"],
    questions=["deadline-count", "maximum-term", "buy-in-day", "year-end"],
    example=_EXAMPLE,
)
def spot_delay_status(instruction: Instruction, law: Law) -> DelayStatus:
    """The state of a late spot delivery at the end of `as_of`; later deliveries do not count yet.

    What is pending at the end of the deadline goes to buy-in on the next business day, and only
    then is `buy_in_date` given. A delivery dated after the deadline is outside the articles, and
    the reference refuses it. A case has one only under a reading with an earlier deadline, and then
    any reply passes.
    """
    days = SHORTER_TERMS.get(law.reading("maximum-term"), MEMBER_DAYS)
    if law.reading("deadline-count") == "inclusive":
        days -= 1
    deadline = law.calendar.add_business_days(instruction.settlement_date, days)
    pending = _pending_quantity(instruction, deadline)
    if pending and instruction.as_of >= deadline:
        wait = 2 if law.reading("buy-in-day") == "one-day-later" else 1
        purchase_date = law.calendar.add_business_days(deadline, wait)
        return DelayStatus("buy_in", pending, deadline, purchase_date)
    return DelayStatus("late" if pending else "settled", pending, deadline, None)


@operation(
    articles=["4.6.1.5"],
    questions=["omnibus-maximum-term", "year-end"],
    example={**_EXAMPLE, "member_in_delay": False},
)
def omnibus_delay(instruction: OmnibusInstruction, law: Law) -> OmnibusStatus:
    """The state of a third party's late delivery in an omnibus account, at the end of `as_of`.

    It assumes that the member chose this procedure. `paid_to` says who handles the third party's
    money, which is for the affected holders in either case: the clearing house debits it, or the
    member pays its own affected third parties. A delivery after the deadline is outside the
    articles, as in `spot_delay_status`.
    """
    days = SHORTER_TERMS.get(law.reading("omnibus-maximum-term"), THIRD_PARTY_DAYS)
    deadline = law.calendar.add_business_days(instruction.settlement_date, days)
    pending = _pending_quantity(instruction, deadline)
    expired = instruction.as_of >= deadline
    return OmnibusStatus(
        status="settled" if not pending else "cash_settlement" if expired else "late",
        pending_quantity=pending,
        deadline=deadline,
        paid_to="clearing_house" if instruction.member_in_delay else "third_parties",
    )


@operation(
    articles=["4.6.1.3"],
    questions=["exemption-same-asset"],
    example={"obligation": "ttv_return", "asset": "ISA", "awaited_assets": ["ECOPETROL", "ISA"]},
)
def delay_exemption(owed: Obligation, law: Law) -> Exemption:
    """Whether a party is spared a delay because the same asset is late in reaching it.

    `awaited_assets` are those owed to this party under a delay that is still live.
    """
    is_covered = owed.obligation in ("spot", "ttv_return")
    is_awaited = owed.asset in owed.awaited_assets
    note(f"Item 4 {'covers' if is_covered else 'does not cover'} the kind {owed.obligation}")
    note(f"{owed.asset} is {'' if is_awaited else 'not '}among the awaited assets")
    if owed.obligation == "ttv_return" and law.reading("exemption-same-asset") == "spot-only":
        note("The return of a TTV is covered while any asset at all is awaited")
        return Exemption(bool(owed.awaited_assets))
    return Exemption(is_covered and is_awaited)


@operation(
    articles=["4.6.1.3"],
    example={"stage_end": "2026-07-14T15:30:00", "paid_at": "2026-07-14T16:10:00"},
)
def cash_delay(payment: CashPayment, law: Law) -> Grace:
    """The hour's grace for late cash. A payment at the deadline itself is in time; none is not."""
    if payment.stage_end.year not in YEARS:
        raise Refusal(f"must fall in {YEARS[0]} to {YEARS[-1]}", field="stage_end")
    deadline = payment.stage_end + CASH_GRACE
    note(f"{payment.stage_end} + 1 hour = {deadline}; paid at {payment.paid_at or 'no time'}")
    return Grace(deadline, within_grace=payment.paid_at is not None and payment.paid_at <= deadline)
