"""The positions of a derivatives pack, carried from close to close."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from crcc_conformance.exam.packs.answers import Sheet
from crcc_conformance.exam.packs.paper import Paper
from crcc_conformance.exam.packs.questions import Fault, Focus
from crcc_conformance.suite.market.derivatives import Book, after_trades
from crcc_reference.rules.daily_settlement import Session
from crcc_reference.rules.futures import FuturesSession, Trade

Prices = Mapping[str, Decimal | None]


@dataclass(frozen=True)
class Day:
    session: Session
    opening: Book
    closing: Book
    theirs: Book | None
    """The system's own opening positions. They decide what follows from what, and no verdict."""
    older: list[Prices]
    """The closes before the previous one, the latest last."""


def ask_positions(paper: Paper, today: Day, sheet: Sheet) -> Book:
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
    question.thread = "positions"
    question.unlike = [(closing.get(k, 0), answered.get(k, 0)) for k in wrong]
    question.locate = lambda path: sheet.place(
        keys.index(key) if key in answered else None, "quantity"
    )
    question.follows = lambda law: not fresh
    question.focus = lambda difference, law: Focus(
        given, key[:1], lambda step: "position:" in str(step)
    )
    question.fault = lambda law: _position_fault(today, answered, fresh, day)
    return answered


def _position(today: Day, account: str, code: str) -> FuturesSession:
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
    today: Day, answered: Book, fresh: list[tuple[str, str]], day: date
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
