"""Articles 2.4.2.1 to 2.4.2.3: a whole session, from trades to each member's payment."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import chain
from typing import Literal, TypeVar

from crcc_reference.exact import Exact, total
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.rules.futures import position_adjustment, trade_adjustments
from crcc_reference.rules.netting import EXAMPLE_ACCOUNTS, Account, HolderBalance, net_by, net_cash
from crcc_reference.rules.options import premiums
from crcc_reference.trace import note
from crcc_reference.validation import require_known
from crcc_reference.values import Amount, Factor, Key, Money, PositiveCount, Price, Record, Side


class Member(Record):
    clearing_member: Key
    payment_agent: str | None
    invests_collateral: bool


class SettlementAccount(Account):
    invests_collateral: bool | None = None


class Contract(Record):
    contract: Key
    kind: Literal["future", "option"]
    multiplier: Factor
    daily_settled: bool
    settlement_price: Price | None = None
    previous_settlement_price: Price | None = None


class Position(Record):
    account: Key
    contract: Key
    quantity: int


class AccountTrade(Record):
    account: str
    contract: str
    side: Side
    quantity: PositiveCount
    price: Price


class Collateral(Record):
    account: str
    concept: Literal["individual", "extraordinary", "remuneration"]
    amount: Money


class Session(Record):
    session_date: date
    members: list[Member]
    accounts: list[SettlementAccount]
    contracts: list[Contract]
    positions: list[Position]
    trades: list[AccountTrade]
    collateral: list[Collateral]


class NonClearingBalance(Record):
    clearing_member: Key
    non_clearing_member: Key
    amount: Amount


class MemberPayment(Record):
    clearing_member: Key
    amount: Amount
    cud_account: str


class Settlement(Record):
    payment_date: date
    holders: list[HolderBalance]
    non_clearing_members: list[NonClearingBalance]
    members: list[MemberPayment]


Row = TypeVar("Row", Position, AccountTrade)
Flows = Iterable[tuple[str, Exact]]
"""Amounts, each with its account."""


@operation(
    articles=["2.4.2.3", "2.4.2.1", "2.4.2.2"],
    questions=["year-end"],
    example={
        "session_date": "2026-07-10",
        "members": [{"clearing_member": "Banco Andino", "invests_collateral": True}],
        "accounts": EXAMPLE_ACCOUNTS,
        "contracts": [
            {
                "contract": "TRM-SEP26",
                "kind": "future",
                "multiplier": "50000",
                "daily_settled": True,
                "settlement_price": "3262.40",
                "previous_settlement_price": "3248.87",
            }
        ],
        "positions": [{"account": "0010", "contract": "TRM-SEP26", "quantity": 100}],
        "trades": [
            {
                "account": "0020",
                "contract": "TRM-SEP26",
                "side": "sell",
                "quantity": 20,
                "price": "3255.50",
            }
        ],
        "collateral": [{"account": "0020", "concept": "individual", "amount": "-12500000.00"}],
    },
)
def daily_settlement(session: Session, law: Law) -> Settlement:
    """What each holder and member pays or receives for a session, and through which account.

    `positions` are those open at the previous close. Neither a future without daily settlement
    nor an open option moves cash; an option trade moves its premium. Remuneration counts only
    where collateral is invested: the account's choice if it has one, or else its clearing
    member's. Members who share a payment agent are not netted with each other.
    """
    _check_references(session)
    flows: dict[str, list[Exact]] = defaultdict(list)
    for source in (_position_flows(session), _trade_flows(session), [_collateral_flows(session)]):
        for account, amount in chain.from_iterable(source):
            flows[account].append(amount)
    cash = net_cash(session.accounts, flows)
    non_clearing = net_by(
        "non-clearing member",
        (
            ((row.clearing_member, row.non_clearing_member), [row.amount])
            for row in cash.holders
            if row.non_clearing_member
        ),
    )
    balances = {row.clearing_member: row.amount for row in cash.members}
    return Settlement(
        payment_date=law.calendar.next_business_day(session.session_date),
        holders=cash.holders,
        non_clearing_members=[
            NonClearingBalance(*key, amount) for key, amount in non_clearing.items()
        ],
        members=[
            MemberPayment(
                clearing_member=member.clearing_member,
                amount=balances.get(member.clearing_member, total([])),
                cud_account=member.payment_agent or member.clearing_member,
            )
            for member in session.members
        ],
    )


def _check_references(session: Session) -> None:
    members = {member.clearing_member for member in session.members}
    accounts = {account.account for account in session.accounts}
    contracts = {contract.contract for contract in session.contracts}
    require_known("accounts", session.accounts, "clearing_member", members)
    for table in ("positions", "trades", "collateral"):
        require_known(table, getattr(session, table), "account", accounts)
    for table in ("positions", "trades"):
        require_known(table, getattr(session, table), "contract", contracts)


def _by_contract(session: Session, rows: Iterable[Row]) -> Iterator[tuple[Contract, list[Row]]]:
    grouped: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        grouped[row.contract].append(row)
    return ((c, grouped[c.contract]) for c in session.contracts if c.contract in grouped)


def _price(session: Session, contract: Contract, name: str) -> Decimal:
    price: Decimal | None = getattr(contract, name)
    if price is None:
        raise Refusal(
            f"is needed to settle {contract.contract}",
            field=f"contracts[{session.contracts.index(contract)}].{name}",
            code="missing_input",
        )
    return price


def _position_flows(session: Session) -> Iterator[Flows]:
    """Article 2.4.2.1 (1), for what was open at the previous close."""
    for contract, positions in _by_contract(session, (p for p in session.positions if p.quantity)):
        if contract.kind == "future" and contract.daily_settled:
            accounts = [position.account for position in positions]
            note(f"Open positions in {contract.contract}, by account: {', '.join(accounts)}")
            amounts = position_adjustment.each(
                PLt=_price(session, contract, "settlement_price"),
                PLt_1=_price(session, contract, "previous_settlement_price"),
                m=contract.multiplier,
                Q=[position.quantity for position in positions],
            )
            yield zip(accounts, amounts, strict=True)


def _trade_flows(session: Session) -> Iterator[Flows]:
    """Article 2.4.2.1 (1 and 2), for the day's trades."""
    for contract, trades in _by_contract(session, session.trades):
        accounts = [trade.account for trade in trades]
        note(f"Trades in {contract.contract}, by account: {', '.join(accounts)}")
        if contract.kind == "option":
            amounts = premiums(trades, contract.multiplier)
        elif contract.daily_settled:
            close = _price(session, contract, "settlement_price")
            amounts = trade_adjustments(trades, contract.multiplier, close)
        else:
            note(f"{contract.contract} is not settled daily and moves no cash")
            continue
        yield zip(accounts, amounts, strict=True)


def _collateral_flows(session: Session) -> Flows:
    """Article 2.4.2.1 (3 to 5)."""
    member_invests = {
        member.clearing_member: member.invests_collateral for member in session.members
    }
    invests = {
        a.account: member_invests[a.clearing_member]
        if a.invests_collateral is None
        else a.invests_collateral
        for a in session.accounts
    }
    for entry in session.collateral:
        counts = entry.concept != "remuneration" or invests[entry.account]
        outcome = "counts" if counts else "is left out: investment is not authorised"
        note(f"Collateral of account {entry.account}, {entry.concept}: {entry.amount} {outcome}")
        if counts:
            yield entry.account, entry.amount
