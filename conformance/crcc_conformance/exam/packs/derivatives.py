"""The questions on a derivatives pack: each session's cash, and the positions at its close."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.packs.answers import Sheet
from crcc_conformance.exam.packs.logs import Logbook
from crcc_conformance.exam.packs.questions import Fault, Focus, Paper, Question
from crcc_conformance.suite.market.derivatives import Book, after_trades, book_of
from crcc_reference.rules.daily_settlement import Contract, Position, Session
from crcc_reference.rules.futures import FuturesSession, Trade
from crcc_steps.judge import Difference

Prices = Mapping[str, Decimal | None]
_CASH = {name: name for name in ("holders", "non_clearing_members", "members")}
_OLDER_PRICES = 3


@dataclass(frozen=True)
class _Day:
    session: Session
    opening: Book
    closing: Book
    theirs: Book | None
    """The system's own opening positions. They decide what follows from what, and no verdict."""
    older: list[Prices]
    """The closes before the previous one, the latest last."""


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
        today = _Day(session, book, after_trades(book, session.trades), theirs, closes[:-1])
        _check_prices(paper, today, is_first=len(closes) == 1)
        _ask_cash(paper, today)
        sheet = paper.answers.sheet("positions", day) if paper.wants("positions", day) else None
        theirs = _ask_positions(paper, today, sheet) if sheet else None
        log.daily_settlement(day)
        book = today.closing
        closes.append(prices)
        advance(1)


def _positions(book: Book) -> list[Position]:
    return [Position(account, contract, n) for (account, contract), n in book.items() if n]


def _check_prices(paper: Paper, today: _Day, *, is_first: bool) -> None:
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


def _ask_cash(paper: Paper, today: _Day) -> None:
    session, day = today.session, today.session.session_date
    question = paper.ask_tables(day, "cash", session, _CASH)
    if question is None:
        return
    _ask_payment_date(paper, question)
    question.thread = "positions"
    question.focus = lambda difference, law: _focus(session, difference)
    question.follows = lambda law: (
        today.theirs is not None
        and question.fits(replace(session, positions=_positions(today.theirs)), law)
    )
    question.fault = lambda law: next(
        (fault for fault, given in _suspects(today) if question.fits(given, law)), None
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


def _suspects(today: _Day) -> Iterator[tuple[Fault, Session]]:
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


def _ask_positions(paper: Paper, today: _Day, sheet: Sheet) -> Book:
    """One case for the whole table: of the first position that differs, or else of the largest."""
    day, closing = today.session.session_date, today.closing
    keys = list(zip(sheet.columns["account"], sheet.columns["contract"], strict=True))
    answered: Book = dict(zip(keys, sheet.columns["quantity"], strict=True))
    if len(answered) < len(keys):
        last = {key: index for index, key in enumerate(keys)}
        key = next(key for index, key in enumerate(keys) if last[key] != index)
        message = f"{sheet.place(last[key])}: {' / '.join(key)} is repeated"
        paper.reject(day, "positions", "", message, "stray")
    unlike = {key for key, n in closing.items() ^ answered.items() if n}
    wrong = sorted(key for key in unlike if closing.get(key, 0) != answered.get(key, 0))

    def drift(key: tuple[str, str]) -> int:
        """The error that the system brought into the session."""
        return (today.theirs or {}).get(key, 0) - today.opening.get(key, 0)

    fresh = [
        k
        for k in wrong
        if today.theirs is None or answered.get(k, 0) != closing.get(k, 0) + drift(k)
    ]
    key = next(iter(fresh or wrong), None) or max(
        closing, key=closing.__getitem__, default=("", "")
    )
    given, quantity = _position(today, *key), answered.get(key, 0)
    question = paper.ask(
        day, "positions", "", given, {"closing_position": quantity}, unasked=["amount"]
    )
    question.subject = key[1]
    question.thread, question.others = "positions", len(wrong)
    question.locate = lambda path: sheet.place(
        keys.index(key) if key in answered else None, "quantity"
    )
    question.follows = lambda law: not fresh
    question.focus = lambda difference, law: Focus(
        given, key[:1], lambda step: "position:" in str(step)
    )
    question.fault = lambda law: _position_fault(today, answered, fresh, day)
    return answered


def _position(today: _Day, account: str, code: str) -> FuturesSession:
    """Only the quantities are judged, so a contract without prices is valued at nothing."""
    session, nothing = today.session, Decimal(0)
    contract = next((row for row in session.contracts if row.contract == code), None)
    return FuturesSession(
        multiplier=contract.multiplier if contract else Decimal(1),
        settlement_price=(contract and contract.settlement_price) or nothing,
        previous_settlement_price=(contract and contract.previous_settlement_price) or nothing,
        open_position=today.opening.get((account, code), 0),
        trades=[
            Trade(row.side, row.quantity, row.price)
            for row in session.trades
            if row.account == account and row.contract == code
        ],
    )


def _position_fault(
    today: _Day, answered: Book, fresh: list[tuple[str, str]], day: date
) -> Fault | None:
    opening, trades = today.opening if today.theirs is None else today.theirs, today.session.trades
    right = after_trades(opening, trades)
    books = {
        Fault("twice", day): after_trades(right, trades),
        Fault("skipped", day): opening,
        Fault("not_carried"): after_trades({}, trades),
    }
    for fault, book in books.items():
        if _positions_of(book) == _positions_of(answered):
            return fault
    flips = (opening.get(k, 0) * right.get(k, 0) < 0 and not answered.get(k) for k in fresh)
    return Fault("flip") if fresh and all(flips) else None


def _positions_of(book: Book) -> Book:
    return {key: quantity for key, quantity in book.items() if quantity}
