"""Articles 2.4.2.1 to 2.4.2.3: a whole session, from trades to each member's payment."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from typing import Literal, TypeVar

from crcc_reference.exact import Exact, total
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.rules.futures import position_adjustment, trade_adjustments
from crcc_reference.rules.netting import (
    EXAMPLE_ACCOUNTS,
    Account,
    HolderBalance,
    as_netted,
    net_by,
    net_cash,
)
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
    questions=[
        "holder-across-members",
        "investment-authoriser",
        "remuneration-payee",
        "daily-payment-date",
        "shared-payment-agent",
        "year-end",
    ],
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

    Under `shared-payment-agent=netted` each member's row gives the one order of its CUD account;
    under `netted-once` only the first such member's does. Under `remuneration-payee` other than
    `holder`, remuneration is in no holder's row. Holders are told apart as in `cash_netting`.
    """
    _check_references(session)
    collateral, for_members = _collateral(session, law)
    flows: dict[str, list[Exact]] = defaultdict(list)
    for source in (_position_flows(session), _trade_flows(session), [collateral]):
        for account, amount in chain.from_iterable(source):
            flows[account].append(amount)
    cash = net_cash(as_netted(session.accounts, law), flows)
    below: list[tuple[Account | HolderBalance, Exact]] = [(h, h.amount) for h in cash.holders]
    if for_members and law.reading("remuneration-payee") == "authorising-member":
        below += [(a, amount) for a, amount in for_members if _own_choice(a, law)]
    non_clearing = net_by(
        "non-clearing member",
        (
            ((row.clearing_member, row.non_clearing_member), [amount])
            for row, amount in below
            if row.non_clearing_member
        ),
    )
    balances = {row.clearing_member: row.amount for row in cash.members}
    credits = net_by("remuneration of", ((a.clearing_member, [cop]) for a, cop in for_members))
    balances |= {member: total([balances[member], credit]) for member, credit in credits.items()}
    days = 0 if law.reading("daily-payment-date") == "same-day" else 1
    return Settlement(
        payment_date=law.calendar.add_business_days(session.session_date, days),
        holders=cash.holders,
        non_clearing_members=[
            NonClearingBalance(*key, amount) for key, amount in non_clearing.items()
        ],
        members=_orders(session.members, balances, law),
    )


def _orders(members: list[Member], balances: dict[str, Fraction], law: Law) -> list[MemberPayment]:
    """Article 2.4.2.3 (2)."""
    orders = [
        MemberPayment(
            clearing_member=member.clearing_member,
            amount=balances.get(member.clearing_member, total([])),
            cud_account=member.payment_agent or member.clearing_member,
        )
        for member in members
    ]
    is_shared = len({order.cud_account for order in orders}) < len(orders)
    if is_shared and (reading := law.reading("shared-payment-agent")) != "apart":
        nets = net_by("CUD account of", ((order.cud_account, [order.amount]) for order in orders))
        for order in orders:
            order.amount = nets[order.cud_account]
            if reading == "netted-once":
                nets[order.cud_account] = total([])
    return orders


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


def _own_choice(account: SettlementAccount, law: Law) -> bool | None:
    """What the account's non-clearing member chose on investing, where its choice counts."""
    choice = account.invests_collateral
    overruled = choice is not None and law.reading("investment-authoriser") == "clearing-member"
    return None if overruled else choice


def _collateral(session: Session, law: Law) -> tuple[Flows, list[tuple[SettlementAccount, Exact]]]:
    """Article 2.4.2.1 (3 to 5): what goes to the holders, and what goes past them to a member."""
    invests = {member.clearing_member: member.invests_collateral for member in session.members}
    accounts = {account.account: account for account in session.accounts}
    for_holders: list[tuple[str, Exact]] = []
    for_members: list[tuple[SettlementAccount, Exact]] = []
    for entry in session.collateral:
        account = accounts[entry.account]
        is_remuneration = entry.concept == "remuneration"
        choice = _own_choice(account, law) if is_remuneration else True
        if not (invests[account.clearing_member] if choice is None else choice):
            outcome = "is left out: investment is not authorised"
        elif is_remuneration and law.reading("remuneration-payee") != "holder":
            outcome = "counts for the member alone"
            for_members.append((account, entry.amount))
        else:
            outcome = "counts"
            for_holders.append((entry.account, entry.amount))
        note(f"Collateral of account {entry.account}, {entry.concept}: {entry.amount} {outcome}")
    return for_holders, for_members
