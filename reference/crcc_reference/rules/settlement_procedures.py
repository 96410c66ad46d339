"""Articles 2.4.1.1, 2.4.1.2, 2.4.2.3, 6.5.3.1 and 6.5.3.4: a settlement's duties, from its log."""

from collections.abc import Iterator
from datetime import date
from fractions import Fraction

from crcc_reference.duties import Audit, Event, Findings, Hours, Log, Timetable
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.rules.fx_settlement import NetPosition
from crcc_reference.values import Key, Money, Record


class NettedContract(Record):
    contract: Key
    stock_future: bool
    delivery_settled: bool


class NettingLog(Record):
    contracts: list[NettedContract]
    events: list[Event]


class MemberResult(Record):
    clearing_member: Key
    amount: Money
    cud_account: str
    debit_authorised: bool


class ClientResult(Record):
    member: Key
    client: Key
    amount: Money


class DailyLog(Record):
    session_date: date
    payment_date: date
    members: list[MemberResult]
    clients: list[ClientResult]
    timetable: list[Hours]
    events: list[Event]


class SecuredPosition(NetPosition):
    has_collateral: bool


class FxLog(Record):
    value_date: date
    members: list[SecuredPosition]
    timetable: list[Hours]
    events: list[Event]


@operation(
    articles=["2.4.1.1", "2.4.1.2"],
    example={
        "contracts": [{"contract": "ECO-SEP26", "stock_future": True, "delivery_settled": True}],
        "events": [{"at": "2026-09-16T18:00:00", "event": "assets_netted", "subject": "ECO-SEP26"}],
    },
)
def netting_duties(given: NettingLog, law: Law) -> Findings:
    """Whether stock futures settled by delivery were kept out of the general netting."""
    log, audit = Log.checked(given.events), Audit("2.4.1.1")
    known = {row.contract for row in given.contracts}
    for n, event in enumerate(log):
        if event.event in ("cash_netted", "assets_netted") and event.subject not in known:
            reason = f"unknown contract {event.subject!r}"
            raise Refusal(reason, field=f"events[{n}].subject", code="unknown_reference")
    apart = {row.contract for row in given.contracts if row.stock_future and row.delivery_settled}
    netted = Log(event for event in log if event.subject in apart)
    audit.forbid("separate_cash_netting", netted.of("cash_netted"))
    audit.forbid("separate_asset_netting", netted.of("assets_netted"), "2.4.1.2")
    return audit.findings()


@operation(
    articles=["2.4.2.3"],
    questions=["client-settlement-time", "year-end"],
    example={
        "session_date": "2026-07-14",
        "payment_date": "2026-07-15",
        "members": [
            {
                "clearing_member": "Banco Andino",
                "amount": "-6765000",
                "cud_account": "Banco Andino",
                "debit_authorised": True,
            }
        ],
        "clients": [],
        "timetable": [
            {
                "session": "acceptance",
                "opens": "2026-07-15T08:00:00",
                "closes": "2026-07-15T17:00:00",
            }
        ],
        "events": [
            {"at": "2026-07-15T08:20:00", "event": "settlement_reported", "subject": "Banco Andino"}
        ],
    },
)
def daily_settlement_duties(given: DailyLog, law: Law) -> Findings:
    """The duties breached in the three stages of one session's daily settlement.

    Amounts are negative when the member, or the client, pays.
    """
    if given.payment_date < given.session_date:
        raise Refusal("is before the session", field="payment_date")
    log, hours, audit = Log.checked(given.events), Timetable(given.timetable), Audit("2.4.2.3")
    next_day, day = law.calendar.next_business_day(given.session_date), given.payment_date
    for member in given.members:
        name = member.clearing_member
        own = log.where(subject=name)
        reports, orders = own.of("settlement_reported"), own.of("debit_ordered", "credit_ordered")
        audit.require(
            "report", name, next_day, reports.within(hours.before("acceptance", next_day))
        )
        audit.require("order_after_report", name, day, not orders.starts_before(reports))
        if not member.debit_authorised:
            audit.forbid("debit_authorisation", own.of("debit_ordered"))
        if member.debit_authorised or member.amount >= 0:
            session = hours.during("daily_settlement", day)
            proper = orders.where(counterparty=member.cud_account).within(session)
            is_whole = proper.net("credit_ordered", "debit_ordered") == member.amount
            audit.require("transfer_order", name, day, is_whole and proper == orders)
    for row in given.clients:
        moved = log.where(subject=row.client, counterparty=row.member)
        moved = moved.of("client_paid", "client_charged")
        is_whole = moved.net("client_paid", "client_charged") == row.amount
        is_after = moved.within(hours.after("daily_settlement", day)) == moved
        is_timely = is_after or law.reading("client-settlement-time") == "any-time"
        audit.require("client_settlement", row.client, day, is_whole and is_timely)
    return audit.findings()


@operation(
    articles=["6.5.3.4", "6.5.3.1"],
    questions=["stage-3-with-delays", "total-payment"],
    example={
        "value_date": "2026-07-14",
        "members": [
            {
                "clearing_member": "Banco Andino",
                "pesos": "96810000",
                "dollars": "0",
                "has_collateral": True,
            }
        ],
        "timetable": [],
        "events": [
            {
                "at": f"2026-07-14T{hour}:00:00",
                "event": event,
                "subject": "Banco Andino",
                "currency": "COP",
                "amount": "96810000",
            }
            for hour, event in [("08", "receivable_published"), ("15", "house_paid")]
        ],
    },
)
def fx_settlement_duties(given: FxLog, law: Law) -> Findings:
    """The duties breached in the four stages of one value date, and in returning collateral.

    A member that has not paid by the close of stage 2 is late. That is no breach of the clearing
    house, which must then manage the delay, and need neither pay it nor return its collateral.
    """
    log, hours, audit = Log.checked(given.events), Timetable(given.timetable), Audit("6.5.3.4")
    day = given.value_date
    in_time = log.of("member_paid").within(hours.by_close("stage_2", day))
    late = [member for member in given.members if not _has_paid(member, in_time, law)]
    may_wait = bool(late) and law.reading("stage-3-with-delays") == "may-wait"
    for member in given.members:
        name = member.clearing_member
        own = log.where(subject=name)
        published = own.of("payable_published", "receivable_published")
        paid_out, managed = own.of("house_paid"), own.of("delay_managed")

        told = published.within(hours.during("stage_1", day))
        is_told = all(_is_told(*each) for each in _by_currency(member, told))
        audit.require("publication", name, day, is_told)

        if member in late:
            is_managed = managed.within(hours.during("stage_4", day))
            audit.require("delay_management", name, day, is_managed)
        elif not may_wait:
            is_timely = paid_out.within(hours.during("stage_3", day)) == paid_out
            is_total = all(_is_total(*each, law) for each in _by_currency(member, paid_out))
            audit.require("house_payment", name, day, is_timely and is_total)
            if member.has_collateral:
                returned = own.of("collateral_returned")
                audit.require("collateral_return", name, day, returned, "6.5.3.1")

        # What a member pays once its delay is being managed belongs to stage 4.
        paid_in = [Log([event]) for event in in_time.where(subject=name)]
        is_early = own.of("member_paid", "house_paid", "delay_managed").starts_before(published)
        is_early |= any(paid_out.starts_before(p) and not managed.starts_before(p) for p in paid_in)
        audit.require("stage_order", name, day, not is_early)
    return audit.findings()


def _by_currency(member: NetPosition, log: Log) -> Iterator[tuple[Log, Fraction]]:
    """The member's events in each currency, with its balance in it."""
    for currency, balance in (("COP", member.pesos), ("USD", member.dollars)):
        yield log.where(subject=member.clearing_member, currency=currency), Fraction(balance)


def _is_told(published: Log, balance: Fraction) -> bool:
    kind = "receivable_published" if balance > 0 else "payable_published"
    return not balance or any(e.event == kind and e.amount == abs(balance) for e in published)


def _has_paid(member: NetPosition, payments: Log, law: Law) -> bool:
    return all(
        max((Log([part]).amount for part in parts), default=0) >= -balance
        or (parts.amount >= -balance and law.reading("total-payment") == "cumulative")
        for parts, balance in _by_currency(member, payments)
    )


def _is_total(payments: Log, balance: Fraction, law: Law) -> bool:
    if payments.amount != max(balance, 0):
        return False
    is_single = sum(bool(part.amount) for part in payments) <= 1
    return is_single or law.reading("total-payment") == "cumulative"
