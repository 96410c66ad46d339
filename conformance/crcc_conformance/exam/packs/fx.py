"""The questions on a foreign-exchange pack: each session's calendar, balances and payments."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from decimal import Decimal

from crcc_conformance.exam.packs.logs import Logbook
from crcc_conformance.exam.packs.paper import Paper
from crcc_conformance.exam.packs.questions import Fault, Focus
from crcc_conformance.suite.market.pack import calendars
from crcc_conformance.suite.market.rows import Transfer
from crcc_reference.exact import UNROUNDED, decimal_text
from crcc_reference.law import Law
from crcc_reference.rules.business_days import Day
from crcc_reference.rules.fx_netting import FxTrade, FxTrades, fx_netting
from crcc_reference.rules.fx_settlement import FxSession, NetPosition, Payment
from crcc_steps.judge import Difference

Due = Mapping[date, list[FxTrade]]
"""The trades of one value date, by the session in which they were made."""


def ask(paper: Paper, advance: Callable[[int], None]) -> None:
    due: dict[date, dict[date, list[FxTrade]]] = defaultdict(lambda: defaultdict(list))
    log = Logbook(paper, "fx_settlement_duties")
    for day, tables in paper.pack.sessions.items():
        _check_value_dates(paper, day, tables["trades"])
        for trade in tables["trades"]:
            due[trade.value_date][day].append(trade)
        paper.ask_each(day, "calendar", {"": Day(day, "both_currencies")})
        _ask_settlement(paper, day, due.pop(day, {}), tables.get("payments", []))
        log.fx_settlement(day)
        advance(1)


def _check_value_dates(paper: Paper, day: date, trades: list[FxTrade]) -> None:
    dates = [trade.value_date for trade in trades]
    for value_date in dict.fromkeys(dates):
        if value_date < day:
            reason = "is before the session"
        elif value_date > max(paper.pack.sessions):
            continue
        elif not any(c.is_business_day(value_date) for c in calendars(both_currencies=True)):
            reason = "is no business day in both currencies"
        elif value_date not in paper.pack.sessions:
            reason = "has no session"
        else:
            continue
        reason = f"value_date {value_date} {reason}"
        raise paper.pack.refuse(day, "trades", dates.index(value_date), reason)


def _book(day: date, trades: list[FxTrade], law: Law) -> FxTrades:
    """With nothing due there are no balances, on a closed day as on the next open one."""
    if trades or law.both_currencies.is_business_day(day):
        return FxTrades(day, trades)
    return FxTrades(law.both_currencies.next_business_day(day), [])


def _ask_settlement(paper: Paper, day: date, due: Due, transfers: list[Transfer]) -> None:
    trades = [trade for made in due.values() for trade in made]
    netting = paper.ask_tables(
        day, "balances", lambda law: _book(day, trades, law), {"members": "balances"}
    )
    if netting:
        netting.thread = str(day)
        netting.focus = lambda difference, law: _focus(day, trades, difference, law)
        netting.fault = lambda law: next(
            (fault for fault, book in _suspects(day, due) if netting.fits(book, law)), None
        )
    worked = netting.case.expectation({}).output if netting else None
    members = _published(paper, day, trades, worked)
    session = FxSession(members, list(_payments(paper, day, members, transfers)))
    tables = {"obligations": "obligations", "receivables": "receivables"}
    if settlement := paper.ask_tables(day, "payments", session, tables):
        settlement.thread, settlement.follows = str(day), lambda law: True


def _published(
    paper: Paper,
    day: date,
    trades: list[FxTrade],
    worked: Mapping[str, list[dict[str, str]]] | None,
) -> list[NetPosition]:
    """The balances to be paid. A system that rounds them is paid its own figures.

    Those are judged in `balances`, so a wrong one still fails.
    """
    if worked is not None:
        exact = [(r["clearing_member"], r["pesos"], r["dollars"]) for r in worked["members"]]
    else:
        rows = (
            fx_netting(FxTrades(day, trades), Law({"year-end": "open"})).members if trades else []
        )
        exact = [(r.clearing_member, decimal_text(r.pesos), decimal_text(r.dollars)) for r in rows]
    theirs = {row["clearing_member"]: row for *_, row in paper.rows("balances", day)}

    def figure(member: str, name: str, text: str) -> Decimal:
        own: Decimal = theirs.get(member, {}).get(name, Decimal(text))
        return own if abs(own - Decimal(text)) < len(trades) else Decimal(text)

    return [NetPosition(m, figure(m, "pesos", p), figure(m, "dollars", d)) for m, p, d in exact]


def _payments(
    paper: Paper, day: date, members: list[NetPosition], transfers: list[Transfer]
) -> Iterator[Payment]:
    owed = {(row.clearing_member, "COP"): UNROUNDED.minus(row.pesos) for row in members}
    owed |= {(row.clearing_member, "USD"): UNROUNDED.minus(row.dollars) for row in members}
    for index, row in enumerate(transfers):
        key = row.clearing_member, row.currency
        if row.amount is not None and row.unpaid is not None:
            raise paper.pack.refuse(day, "payments", index, "give amount or unpaid, not both")
        if key not in owed:
            reason = f"{row.clearing_member} has no trade due on {day}"
            raise paper.pack.refuse(day, "payments", index, reason)
        rest = max(Decimal(0), UNROUNDED.subtract(owed[key], row.unpaid or 0))
        amount = rest if row.amount is None else row.amount
        owed[key] = UNROUNDED.subtract(owed[key], amount)
        yield Payment(*key, amount)


def _suspects(day: date, due: Due) -> Iterator[tuple[Fault, FxTrades]]:
    trades = [trade for made in due.values() for trade in made]
    for session, made in due.items():
        others = [trade for each, own in due.items() if each != session for trade in own]
        yield Fault("twice", session), FxTrades(day, trades + made)
        yield Fault("skipped", session), FxTrades(day, others)


def _focus(day: date, trades: list[FxTrade], difference: Difference, law: Law) -> Focus:
    member = difference.path.partition("[")[2].rpartition("]")[0]
    return Focus(_book(day, [trade for trade in trades if trade.clearing_member == member], law))
