"""The questions on a derivatives pack: each session's cash, and the positions at its close."""

from collections.abc import Callable, Iterator
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.packs.logs import Logbook
from crcc_conformance.exam.packs.paper import Paper
from crcc_conformance.exam.packs.positions import Day, Prices, ask_positions
from crcc_conformance.exam.packs.questions import Fault, Focus, Question
from crcc_conformance.suite.market.derivatives import Book, after_trades, book_of
from crcc_reference.law import Law
from crcc_reference.rules.daily_settlement import Contract, Position, Session
from crcc_steps.judge import Difference

_CASH = {name: name for name in ("holders", "non_clearing_members", "members")}
_OLDER_PRICES = 3


def ask(paper: Paper, advance: Callable[[int], None]) -> None:
    master, log = paper.pack.master, Logbook(paper, "daily_settlement_duties")
    book = book_of(master["positions"])
    theirs: Book | None = book
    closes: list[Prices] = [{c.contract: c.previous_settlement_price for c in master["contracts"]}]
    for day, tables in paper.pack.sessions.items():
        prices = {row.contract: row.settlement_price for row in tables["prices"]}
        contracts = [
            Contract(
                *(c.contract, c.kind, c.multiplier, c.daily_settled),
                settlement_price=prices.get(c.contract),
                previous_settlement_price=closes[-1].get(c.contract),
            )
            for c in master["contracts"]
        ]
        session = Session(
            *(day, master["members"], master["accounts"], contracts),
            *(_positions(book), tables["trades"], tables["collateral"]),
        )
        today = Day(session, book, after_trades(book, session.trades), theirs, closes[:-1])
        _check_prices(paper, today, is_first=len(closes) == 1)
        _ask_cash(paper, today)
        sheet = paper.answers.sheet("positions", day) if paper.wants("positions", day) else None
        theirs = ask_positions(paper, today, sheet) if sheet else None
        log.daily_settlement(day)
        book = today.closing
        closes.append(prices)
        advance(1)


def _positions(book: Book) -> list[Position]:
    return [Position(account, contract, n) for (account, contract), n in book.items() if n]


def _check_prices(paper: Paper, today: Day, *, is_first: bool) -> None:
    used = {contract for _, contract in today.closing}
    held = {row.contract for row in today.session.positions} if is_first else ()
    for index, row in enumerate(today.session.contracts):
        if row.kind == "future" and row.daily_settled:
            if row.settlement_price is None and row.contract in used:
                reason = f"has no price for {row.contract}, which is held or traded"
                raise paper.pack.refuse(today.session.session_date, "prices", None, reason)
            if row.previous_settlement_price is None and row.contract in held:
                reason = f"{row.contract} has open positions, so needs previous_settlement_price"
                raise paper.pack.refuse(None, "contracts", index, reason)


def _ask_cash(paper: Paper, today: Day) -> None:
    session, day = today.session, today.session.session_date
    question = paper.ask_tables(day, "cash", session, _CASH)
    if question is None:
        return
    _ask_payment_date(paper, question)
    question.thread = "positions"
    question.focus = lambda difference, law: _focus(session, difference)

    def fits(given: Session, law: Law) -> bool:
        """A session is dear to settle again, so it is first tried on one wrong row."""
        if first := question.first_difference(law):
            row = "".join(first.path.rpartition("]")[:2]) or first.path
            if not question.fits(_focus(given, first).given, law, row):
                return False
        return question.fits(given, law)

    question.follows = lambda law: (
        today.theirs is not None and fits(replace(session, positions=_positions(today.theirs)), law)
    )
    question.fault = lambda law: next(
        (fault for fault, given in _suspects(today) if fits(given, law)), None
    )


def _ask_payment_date(paper: Paper, question: Question) -> None:
    """The operation has one date, and the file one in each row. Several cannot all be right."""
    rows = paper.rows("members", question.session)
    if dates := {row["payment_date"]: (sheet, index) for sheet, index, row in reversed(rows)}:
        unasked = tuple(name for name in question.case.unasked if name != "payment_date")
        question.case = replace(question.case, unasked=unasked)
        question.reply.output["payment_date"] = ", ".join(sorted(dates))
        sheet, index = max(dates.values(), key=lambda place: place[1])
        locate, question.tables["payment_date"] = question.locate, "members"
        question.locate = lambda path: locate(path) or sheet.place(index, path)


def _suspects(today: Day) -> Iterator[tuple[Fault, Session]]:
    session, day = today.session, today.session.session_date
    if today.theirs is not None:
        session = replace(session, positions=_positions(today.theirs))
    for prices in [*today.older[-_OLDER_PRICES:], *today.older[:1]]:
        stale = [
            replace(c, previous_settlement_price=prices.get(c.contract)) for c in session.contracts
        ]
        yield Fault("not_rolled"), replace(session, contracts=stale)
    twice = replace(session, trades=session.trades * 2)
    yield Fault("twice", day), twice
    yield Fault("twice", day), replace(twice, collateral=session.collateral * 2)
    yield Fault("skipped", day), replace(session, trades=[])
    yield Fault("not_carried"), replace(session, positions=[])


def _focus(session: Session, difference: Difference) -> Focus:
    """The accounts behind one row of the answer."""
    table, _, rest = difference.path.partition("[")
    depth = {"members": 1, "non_clearing_members": 2}.get(table, 3)
    accounts = [
        row
        for row in session.accounts
        if rest.rpartition("]")[0]
        == " / ".join(
            filter(None, (row.clearing_member, row.non_clearing_member, row.holder)[:depth])
        )
    ]
    codes, members = {a.account for a in accounts}, {a.clearing_member for a in accounts}
    own: dict[str, Any] = {
        name: [row for row in getattr(session, name) if row.account in codes]
        for name in ("positions", "trades", "collateral")
    }
    used = {row.contract for row in (*own["positions"], *own["trades"])}
    own["contracts"] = [row for row in session.contracts if row.contract in used]
    own["members"] = [row for row in session.members if row.clearing_member in members]
    return Focus(replace(session, accounts=accounts, **own), [row.account for row in accounts])
