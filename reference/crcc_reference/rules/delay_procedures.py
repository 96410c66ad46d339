"""Articles 4.6.1.1 to 4.6.1.5: the duties that follow a late delivery, from its log."""

import datetime as dt
from collections.abc import Iterator
from fractions import Fraction
from typing import Annotated, Literal

from crcc_reference.duties import Audit, Event, Findings, Hours, Log, Span, Timetable
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.rules.delays import MEMBER_DAYS, SHORTER_TERMS, THIRD_PARTY_DAYS
from crcc_reference.validation import require_known
from crcc_reference.values import KEY, Key, PositiveCount, Record, Size


class PenaltyLog(Record):
    obligation: Literal["repo", "spot"]
    delay_date: dt.date
    late_member: str
    affected_members: list[str]
    to_holders: Size
    to_clearing_house: Size
    timetable: list[Hours]
    events: list[Event]


class Delay(Record):
    settlement_date: dt.date
    cure_date: dt.date | None
    as_of: dt.date

    def lasts_through(self, day: dt.date) -> bool:
        is_cured = self.cure_date is not None and self.cure_date <= day
        return self.settlement_date <= day <= self.as_of and not is_cured


class Affected(Record):
    party: Key
    owes_same_asset: bool


class Refund(Record):
    date: Annotated[dt.date, KEY]
    party: Key
    amount: Size


class SpotDelayLog(Delay):
    late_member: str
    affected: list[Affected]
    refunds: list[Refund]
    timetable: list[Hours]
    events: list[Event]


class Broker(Record):
    broker: Key
    is_member: bool
    has_agreement: bool


class BuyInLog(Record):
    purchase_date: dt.date
    pending_quantity: PositiveCount
    brokers: list[Broker]
    timetable: list[Hours]
    events: list[Event]


class OmnibusLog(Delay):
    member: str
    third_party: str
    timetable: list[Hours]
    events: list[Event]


def _example(
    *events: tuple[str, str, str, dict[str, object]], **facts: object
) -> dict[str, object]:
    rows = [{"at": f"{at}:00", "event": e, "subject": s, **more} for at, e, s, more in events]
    return {**facts, "timetable": [], "events": rows}


@operation(
    articles=["4.6.1.1", "4.6.1.2"],
    questions=["penalty-collection", "penalty-offset", "year-end"],
    example=_example(
        ("2026-07-15T09:10", "penalty_collected", "Valores Bolívar", {"amount": "32586.11"}),
        ("2026-07-15T09:40", "penalty_paid_out", "Banco Andino", {"amount": "32000"}),
        obligation="spot",
        delay_date="2026-07-14",
        late_member="Valores Bolívar",
        affected_members=["Banco Andino"],
        to_holders="32586.11",
        to_clearing_house="0",
    ),
)
def penalty_duties(given: PenaltyLog, law: Law) -> Findings:
    """The duties breached in collecting one penalty and handing it to the affected members.

    Any split among them is lawful. If the late member does not pay in time, default is declared.
    """
    if given.obligation == "spot" and given.to_clearing_house:
        reason = "must be 0: a spot delay owes the clearing house nothing"
        raise Refusal(reason, field="to_clearing_house", code="outside_the_articles")
    log, hours = Log.checked(given.events), Timetable(given.timetable)
    audit = Audit("4.6.1.1" if given.obligation == "repo" else "4.6.1.2")
    if given.obligation == "spot" and law.reading("penalty-collection") == "same-day":
        # It is then collected at the end of the spot session, which has no hour to check.
        day, hours = given.delay_date, Timetable([])
    else:
        day = law.calendar.next_business_day(given.delay_date)
    own, paid_out = log.where(subject=given.late_member), log.of("penalty_paid_out")
    in_time = own.within(hours.by_close("daily_settlement", day))
    collected = in_time.of("penalty_collected").amount
    rightful = Log(event for event in paid_out if event.subject in given.affected_members)
    handed = rightful.within(hours.during("daily_settlement", day)).amount
    audit.require("penalty_handover", None, day, handed >= collected)
    most = max(own.of("penalty_collected").amount, Fraction(given.to_holders))
    audit.require("holders_sum_only", None, day, paid_out.amount <= most)
    audit.forbid("affected_only", (event for event in paid_out if event not in rightful))
    fee = in_time.of("fee_collected").amount
    short = [Fraction(given.to_holders) - collected, Fraction(given.to_clearing_house) - fee]
    if sum(short) > 0 or (max(short) > 0 and law.reading("penalty-offset") != "pooled"):
        audit.require("default_declaration", given.late_member, day, own.of("default_declared"))
    return audit.findings()


def _days(delay: Delay, law: Law) -> Iterator[tuple[int, dt.date]]:
    """Each business day at whose end the delay lasts, counted from the settlement date as 0."""
    if not law.calendar.is_business_day(delay.settlement_date):
        raise Refusal("is no business day", field="settlement_date", code="outside_the_articles")
    if delay.as_of < delay.settlement_date:
        raise Refusal("is before the settlement date", field="as_of", code="outside_the_articles")
    if delay.cure_date and delay.cure_date <= delay.settlement_date:
        reason = "must be after the settlement date"
        raise Refusal(reason, field="cure_date", code="outside_the_articles")
    count, day = 0, delay.settlement_date
    while delay.lasts_through(day):
        yield count, day
        count, day = count + 1, law.calendar.next_business_day(day)


@operation(
    articles=["4.6.1.3"],
    questions=["maximum-term", "deadline-count", "year-end"],
    example=_example(
        ("2026-07-14T16:00", "cash_returned", "Banco Andino", {"amount": "96000000"}),
        ("2026-07-15T11:00", "delivery_instructed", "Valores Bolívar", {}),
        ("2026-07-15T16:00", "cash_returned", "Banco Andino", {"amount": "96000000"}),
        settlement_date="2026-07-14",
        cure_date="2026-07-16",
        as_of="2026-07-16",
        late_member="Valores Bolívar",
        affected=[{"party": "Banco Andino", "owes_same_asset": False}],
        refunds=[],
    ),
)
def spot_delay_duties(given: SpotDelayLog, law: Law) -> Findings:
    """The duties breached, up to `as_of`, while one member's spot delivery is late.

    Nothing is required on `cure_date`. A return of cash that `refunds` omits may be of any amount.
    """
    require_known("refunds", given.refunds, "party", {row.party for row in given.affected})
    log, hours, audit = Log.checked(given.events), Timetable(given.timetable), Audit("4.6.1.3")
    refunds = {(row.date, row.party): row.amount for row in given.refunds}
    first = 0 if law.reading("deadline-count") == "inclusive" else 1
    term = SHORTER_TERMS.get(law.reading("maximum-term"), MEMBER_DAYS)
    for count, day in _days(given, law):
        for row in given.affected:
            returned = log.of("cash_returned").where(subject=row.party).within(Span.day(day))
            due = refunds.get((day, row.party))
            is_returned = returned if due is None else returned.amount == due
            audit.require("cash_return", row.party, day, is_returned)
        if first <= count < first + term:
            sent = log.within(hours.during("late_assets", day))
            delivery = sent.of("delivery_instructed").where(subject=given.late_member)
            audit.require("delivery_instruction", given.late_member, day, delivery)
            for row in given.affected:
                debit = sent.of("debit_instructed").where(subject=row.party)
                audit.require("debit_instruction", row.party, day, debit)
    meanwhile = Log(event for event in log if given.lasts_through(event.at.date()))
    audit.forbid("delay_upheld", meanwhile.of("delay_lifted").where(subject=given.late_member))
    exempt = {row.party for row in given.affected if row.owes_same_asset}
    declared = meanwhile.of("delay_declared")
    audit.forbid("exemption", (e for e in declared if (e.counterparty or e.subject) in exempt))
    return audit.findings()


@operation(
    articles=["4.6.1.4"],
    example=_example(
        ("2026-04-09T10:00", "purchase_ordered", "Acciones del Valle", {"quantity": 4000}),
        ("2026-04-09T10:05", "purchase_matched", "Acciones del Valle", {"quantity": 4000}),
        purchase_date="2026-04-09",
        pending_quantity=4000,
        brokers=[{"broker": "Acciones del Valle", "is_member": True, "has_agreement": True}],
    ),
)
def buy_in_duties(given: BuyInLog, law: Law) -> Findings:
    """The duties breached in one buy-in. A broker that `brokers` omits is not eligible."""
    log, hours, audit = Log.checked(given.events), Timetable(given.timetable), Audit("4.6.1.4")
    day, orders = given.purchase_date, log.of("purchase_ordered")
    eligible = {row.broker for row in given.brokers if row.is_member and row.has_agreement}
    if eligible:
        ordered = orders.within(hours.during("acceptance", day)).quantity
        audit.require("purchase", None, day, ordered >= given.pending_quantity)
    purchases = log.of("purchase_ordered", "purchase_matched")
    audit.forbid("eligible_broker", (e for e in purchases if e.subject not in eligible))
    for broker in dict.fromkeys(event.subject for event in log.of("purchase_matched", "given_up")):
        own = log.where(subject=broker)
        matched, given_up = own.of("purchase_matched"), own.of("given_up")
        so_far = [Span(end=event.at) for event in given_up]
        follows = all(given_up.within(s).quantity <= matched.within(s).quantity for s in so_far)
        audit.require("give_up", broker, day, follows and given_up.quantity == matched.quantity)
    return audit.findings()


@operation(
    articles=["4.6.1.5"],
    questions=["omnibus-maximum-term", "year-end"],
    example=_example(
        ("2026-07-15T11:00", "delivery_instructed", "Inversiones Peña", {}),
        settlement_date="2026-07-14",
        cure_date="2026-07-17",
        as_of="2026-07-17",
        member="Valores Bolívar",
        third_party="Inversiones Peña",
    ),
)
def omnibus_duties(given: OmnibusLog, law: Law) -> Findings:
    """The duties breached, up to `as_of`, while a third party of an omnibus account is late.

    It assumes that the member chose this procedure. Nothing is required on `cure_date`.
    """
    log, hours, audit = Log.checked(given.events), Timetable(given.timetable), Audit("4.6.1.5")
    own = log.where(subject=given.third_party)
    term = SHORTER_TERMS.get(law.reading("omnibus-maximum-term"), THIRD_PARTY_DAYS)
    for count, day in _days(given, law):
        if count:
            sent = own.of("delivery_instructed").within(hours.during("late_assets", day))
            audit.require("delivery_instruction", given.third_party, day, sent)
        if count == term:
            closed = hours.after("late_assets", day)
            told = log.of("member_notified").where(subject=given.member).within(closed)
            audit.require("notice", given.member, day, told)
            debited = own.of("third_party_debited").within(closed)
            audit.require("third_party_debit", given.third_party, day, debited)
            break
    return audit.findings()
