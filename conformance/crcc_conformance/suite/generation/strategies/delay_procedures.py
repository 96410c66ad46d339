"""Articles 4.6.1.1 to 4.6.1.5, from a log."""

from datetime import date, timedelta

from crcc_conformance.suite.generation import days, names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.logs import Logbook, each_breached
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference.rules.delays import MEMBER_DAYS, THIRD_PARTY_DAYS

_MOST = 10**9
_TEN_WAGES = ("17509050", "14235000.00")


@inputs
def penalty_duties(draw: Draw) -> Input:
    book, delay_date = Logbook(draw), days.open_day(draw)
    day = days.COLOMBIA.next_business_day(delay_date)
    parties = draw.some(draw.names(names.MEMBERS), draw.integer(3, 5), least=3)
    late, stranger, *affected = parties
    is_repo, owed = draw.chance(0.5), numbers.centavos(draw, _MOST)
    fee = draw.pick(_TEN_WAGES) if is_repo else "0"
    opens, closes = book.hours("daily_settlement", day)
    is_unpaid = draw.chance(0.15)
    if not is_unpaid:
        at = opens - timedelta(hours=draw.pick((0, 0, 17)))
        book.add(at, "penalty_collected", late, amount=numbers.spelt(draw, owed))
        for part in numbers.parts(draw, owed, len(affected)):
            at, payee = book.during("daily_settlement", day), draw.pick(affected)
            payee = stranger if book.errs() else payee
            book.add(at, "penalty_paid_out", payee, amount=numbers.spelt(draw, part))
    if is_repo:
        # Booked as the wrong sum, the fee shows whether one sum's excess covers the other.
        booked = "penalty_collected" if draw.chance(0.15) else "fee_collected"
        book.add(book.during("daily_settlement", day), booked, late, amount=fee)
        if book.errs():
            book.add(closes, "penalty_paid_out", affected[0], amount=fee)
    if is_unpaid:
        book.add(closes + timedelta(hours=draw.pick((1, 24))), "default_declared", late)
    return {
        "obligation": "repo" if is_repo else "spot",
        "delay_date": delay_date.isoformat(),
        "late_member": late,
        "affected_members": affected,
        "to_holders": numbers.spelt(draw, owed),
        "to_clearing_house": fee,
        **book.finish(parties),
    }


def _delay(draw: Draw, term: int) -> tuple[Input, list[date]]:
    """The dates of a delay, and the business days through which it lasts."""
    start = days.open_day(draw, term)
    run = [days.COLOMBIA.add_business_days(start, n) for n in range(term + 3)]
    cure = draw.pick((None, None, None, *run[1:]))
    as_of = run[-1] if draw.chance(0.6) else draw.pick(run)
    facts = {
        "settlement_date": start.isoformat(),
        **draw.optional("cure_date", cure and cure.isoformat()),
        "as_of": as_of.isoformat(),
    }
    return facts, [day for day in run if day <= as_of and (not cure or day < cure)]


@inputs
def spot_delay_duties(draw: Draw) -> Input:
    book, (facts, lasting) = Logbook(draw), _delay(draw, MEMBER_DAYS)
    late, clearer, member = draw.some(draw.names(names.MEMBERS), 3, least=3)
    others = (member, names.NON_CLEARING_MEMBERS[0], names.PAYMENT_AGENTS[0])
    affected, refunds = draw.some(others, draw.integer(1, 2)), []
    has_amounts = draw.chance(0.6)
    for count, day in enumerate(lasting):
        is_in_term = 1 <= count <= MEMBER_DAYS
        if is_in_term:
            book.add(book.during("late_assets", day), "delivery_instructed", late)
        for party in affected:
            if is_in_term:
                book.add(book.during("late_assets", day), "debit_instructed", party)
            cash = numbers.spelt(draw, numbers.centavos(draw, _MOST))
            at = book.hours("late_assets", day)[1] + timedelta(hours=2)
            book.add(at, "cash_returned", party, amount=cash)
            if has_amounts:
                refunds.append({"date": day.isoformat(), "party": party, "amount": cash})
    ends = [*lasting, date.fromisoformat(facts.get("cure_date") or facts["as_of"])]
    for party in affected:
        if draw.chance(0.4):
            at = book.during("late_assets", draw.pick(ends))
            whose = {} if party == member else {"counterparty": party}
            book.add(at, "delay_declared", clearer if whose else party, **whose)
    if facts.get("cure_date") or book.errs():
        day = draw.pick(ends) if book.errs() else ends[-1]
        book.add(book.during("late_assets", day), "delay_lifted", late)
    return {
        **facts,
        "late_member": late,
        "affected": [{"party": party, "owes_same_asset": draw.chance(0.5)} for party in affected],
        "refunds": refunds,
        **book.finish([late, *affected]),
    }


@inputs
def buy_in_duties(draw: Draw) -> Input:
    book, day = Logbook(draw), days.open_day(draw)
    parties = draw.some(draw.names(names.MEMBERS), draw.integer(1, 3))
    brokers = [
        {"broker": name, "is_member": not draw.chance(0.2), "has_agreement": not draw.chance(0.2)}
        for name in parties
    ]
    eligible = [n for n, b in zip(parties, brokers, strict=True) if all(b.values())]
    pending = numbers.quantity(draw, 40_000_000)
    for part in numbers.parts(draw, pending, draw.integer(1, 2)):
        if choices := (parties if book.errs() else eligible):
            broker, at = draw.pick(choices), book.during("acceptance", day)
            book.add(at, "purchase_ordered", broker, quantity=part)
            if not draw.chance(0.2):
                book.add(at, "purchase_matched", broker, quantity=part)
                wait = timedelta(minutes=-1 if book.errs() else draw.pick((1, 0, 600)))
                book.add(at + wait, "given_up", broker, quantity=part)
    return {
        "purchase_date": day.isoformat(),
        "pending_quantity": pending,
        "brokers": brokers,
        **book.finish(parties),
    }


@inputs
def omnibus_duties(draw: Draw) -> Input:
    book, (facts, lasting) = Logbook(draw), _delay(draw, THIRD_PARTY_DAYS)
    member, third_party = draw.pick(names.MEMBERS), draw.pick(names.HOLDERS)
    for count, day in enumerate(lasting[1 : THIRD_PARTY_DAYS + 1], 1):
        book.add(book.during("late_assets", day), "delivery_instructed", third_party)
        if count == THIRD_PARTY_DAYS:
            closes = book.hours("late_assets", day)[1]
            for event, subject in (
                ("member_notified", member),
                ("third_party_debited", third_party),
            ):
                wait = timedelta(hours=-1 if book.errs() else draw.pick((1, 0, 20)))
                book.add(closes + wait, event, subject)
    parties = {"member": member, "third_party": third_party}
    return {**facts, **parties, **book.finish([member, third_party])}


edges(
    penalty_duties,
    each_breached("penalty_handover holders_sum_only affected_only default_declaration"),
)
edges(
    spot_delay_duties,
    each_breached("cash_return delivery_instruction debit_instruction delay_upheld exemption"),
)
edges(buy_in_duties, each_breached("purchase eligible_broker give_up"))
edges(omnibus_duties, each_breached("delivery_instruction notice third_party_debit"))
