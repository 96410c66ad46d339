"""A derivatives market: futures and options traded between accounts, and their collateral."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import chain, cycle, islice, zip_longest
from random import Random
from typing import TypeAlias

from msgspec.structs import replace

from crcc_conformance.suite.market import names
from crcc_conformance.suite.market.pack import Order, Pack, Tables, moved, pesos, spans_holiday
from crcc_conformance.suite.market.rows import Close, ListedContract
from crcc_conformance.support.errors import InputError
from crcc_reference.law import Law
from crcc_reference.rules.daily_settlement import (
    AccountTrade,
    Collateral,
    Member,
    Position,
    SettlementAccount,
)
from crcc_reference.rules.netting import holder_of

Book: TypeAlias = dict[tuple[str, str], int]
"""Open contracts, by account and contract."""

FIRST_SESSION = date(2026, 7, 9)
_CENT = Decimal("0.01")
_WHOLE = 100_000
_UNDERLYING = {"TRS": "TRM", "NDF": "TRM"}
# The multipliers are the real ones. Every maturity lies beyond the longest pack.
_CONTRACTS = (
    ListedContract("TRM-MAR27", "future", Decimal(50_000), True, Decimal("3362.40")),
    ListedContract("TRM-JUN27", "future", Decimal(50_000), True, Decimal("3418.15")),
    ListedContract("TRS-MAR27", "future", Decimal(5_000), True, Decimal("3362.40")),
    ListedContract("TES-MAR27", "future", Decimal(2_500_000), True, Decimal("98.435")),
    ListedContract("COLCAP-MAR27", "future", Decimal(25_000), True, Decimal("2146.50")),
    ListedContract("COLCAP-MINI-MAR27", "future", Decimal(2_500), True, Decimal("2146.50")),
    ListedContract("NDF-ABR27", "future", Decimal(50_000), False, Decimal("3380.75")),
    ListedContract("TRM-CALL-3400-MAR27", "option", Decimal(50_000), False, Decimal("72.77")),
    ListedContract("TRM-PUT-3300-MAR27", "option", Decimal(50_000), False, Decimal("58.31")),
    ListedContract("ISA-CALL-MAR27", "option", Decimal(1_000), False, Decimal("1240.00")),
)


def book_of(positions: Iterable[Position]) -> Book:
    return {(row.account, row.contract): row.quantity for row in positions if row.quantity}


def after_trades(opening: Book, trades: Iterable[AccountTrade]) -> Book:
    """A position that was closed stays, as zero."""
    book = {key: quantity for key, quantity in opening.items() if quantity}
    held = book.get
    for trade in trades:
        key = trade.account, trade.contract
        book[key] = held(key, 0) + (trade.quantity if trade.side == "buy" else -trade.quantity)
    return book


def simulate(order: Order) -> Pack:
    random = order.random()
    master = _seen_by(order, order.master or _invented(order))
    floor = _Floor(random, master, is_whole=order.role != "member")
    if order.master:
        floor.alternate_kinds()
    else:
        for contract in master["contracts"] * max(6, len(master["accounts"]) // 8):
            floor.trade(contract)
        master["positions"] = [Position(*key, n) for key, n in sorted(floor.book.items()) if n]
    sessions = {day: floor.session(order.trades) for day in order.days(FIRST_SESSION)}
    return Pack(order.segment, order.role, master, sessions)


def _invented(order: Order) -> Tables:
    first, second, *others = names.MEMBERS[:6]
    shared, own = names.PAYMENT_AGENTS
    members = [Member(first, shared, True), Member(second, shared, False)]
    members += [Member(name, own if n == 1 else None, n % 2 == 0) for n, name in enumerate(others)]
    declines, follows, invests = names.NON_CLEARING_MEMBERS
    seats: list[tuple[str, str | None, bool | None]] = [
        *[(first, None, None), (first, declines, False), (first, follows, None)],
        *[(second, invests, True), *((name, None, None) for name in (second, *others))],
    ]
    accounts: list[SettlementAccount] = []
    for place, (member, through, choice) in enumerate(seats):
        clients = range(place + 1, len(seats) * max(2, min(200, order.trades // 500)), len(seats))
        # The member's own account, a holder that is everywhere, and one with two accounts.
        for holder in (through or member, *map(names.holder, (0, place + 1, *clients))):
            code = f"{10 * (len(accounts) + 1):04}"
            accounts.append(SettlementAccount(code, holder, member, through, choice))
    return {"members": members, "accounts": accounts, "contracts": [*_CONTRACTS], "positions": []}


def _seen_by(order: Order, master: Tables) -> Tables:
    viewer = order.viewer(master)
    accounts = [row for row in master["accounts"] if viewer in (None, row.clearing_member)]
    if len(accounts) < (1 if viewer else 2) or not master["contracts"]:
        whose = f"an account of {viewer}" if viewer else "two accounts"
        raise InputError(f"--master: trading takes a contract and {whose}")
    codes = {row.account for row in accounts}
    positions = [row for row in master["positions"] if row.account in codes]
    held = {row.contract for row in positions if row.quantity}
    for row in master["contracts"]:
        if row.previous_settlement_price is None and row.contract in held and row.daily_settled:
            raise InputError(
                f"--master: {row.contract} has open positions and no previous_settlement_price"
            )
    return {
        "members": [row for row in master["members"] if viewer in (None, row.clearing_member)],
        "accounts": accounts,
        "contracts": [
            replace(row, previous_settlement_price=Decimal(100))
            if row.previous_settlement_price is None
            else row
            for row in master["contracts"]
        ],
        "positions": positions,
    }


class _Floor:
    """Unless the market `is_whole`, most trades have their other side outside it."""

    def __init__(self, random: Random, master: Tables, *, is_whole: bool) -> None:
        self._random, self._is_whole = random, is_whole
        self._accounts = [row.account for row in master["accounts"]]
        self._contracts: list[ListedContract] = master["contracts"]
        self._in_turn = cycle(self._contracts)
        daily = [c for c in self._contracts if c.kind == "future" and c.daily_settled]
        self._turning = {c.contract: (n, c) for n, c in enumerate(daily or self._contracts)}
        self._places = {account: n for n, account in enumerate(self._accounts)}
        self._ticks: dict[str, Decimal] = {}
        self._prices: dict[str, int] = {}
        for row in master["contracts"]:
            price = row.previous_settlement_price
            tick = self._ticks[row.contract] = Decimal("0.005") if price % _CENT else _CENT
            self._prices[row.contract] = max(1, int(price / tick))
        self.book = book_of(master["positions"])

    def alternate_kinds(self) -> None:
        """So that a few trades reach every kind of contract, however long the list."""
        kinds: dict[tuple[str, bool], list[ListedContract]] = defaultdict(list)
        for row in self._contracts:
            kinds[row.kind, row.daily_settled].append(row)
        self._in_turn = cycle(filter(None, chain.from_iterable(zip_longest(*kinds.values()))))

    def session(self, count: int) -> Tables:
        random, opening = self._random, dict(self.book)
        self._move_prices()
        held = [(a, *self._turning[c]) for (a, c), n in opening.items() if n and c in self._turning]
        held.sort(key=lambda each: (each[1], self._places[each[0]]))
        turning = [(account, contract) for account, _, contract in held]
        # Two contracts, so that the other side of one turn cannot undo the other.
        turns = {c.contract: (a, c) for a, c in random.sample(turning, min(12, len(turning)))}
        chosen = list(turns.values())[:2]
        free = max(1, count - len(chosen) - 1)
        contracts = list(islice(self._in_turn, min(free, len(self._contracts))))
        contracts += random.choices(self._contracts, k=free - len(contracts))
        deals = [self.trade(contract) for contract in contracts]
        # An order filled in two equal lots, which a system must not take for a duplicate.
        lot = deals[next((n for n, c in enumerate(contracts) if c.kind == "option"), 0)]
        trades = [side for deal in (*deals, self._booked(lot)) for side in deal]
        for beyond, (account, contract) in zip((random.randint(1, 40), 0), chosen, strict=False):
            key = account, contract.contract
            target = -beyond if opening[key] > 0 else beyond
            if change := target - self.book[key]:
                trades += self.trade(contract, account, change)
        prices = [Close(name, self._ticks[name] * ticks) for name, ticks in self._prices.items()]
        return {"prices": prices, "trades": trades, "collateral": list(self._collateral())}

    def _move_prices(self) -> None:
        """Contracts on one underlying move together, an option by more, and none stands still."""
        moves: dict[str, int] = {}
        for row in self._contracts:
            name = row.contract
            prefix = name.partition("-")[0]
            move = moves.setdefault(
                _UNDERLYING.get(prefix, prefix), moved(self._random, _WHOLE) - _WHOLE
            )
            if row.kind == "option":
                move *= -8 if "PUT" in name else 8
            ticks = self._prices[name]
            self._prices[name] = max(1, ticks + (ticks * move // _WHOLE or 1))

    def trade(
        self, contract: ListedContract, account: str | None = None, change: int = 0
    ) -> list[AccountTrade]:
        random, name = self._random, contract.contract
        account = account or random.choice(self._accounts)
        change = change or random.choice((-1, 1)) * random.randint(1, random.choice((10, 60, 400)))
        close = self._prices[name]
        reach = close // 100 + 1
        price = self._ticks[name] * max(1, close + random.randint(-reach, reach))
        sides = [(account, change)]
        if self._is_whole or (len(self._accounts) > 1 and random.random() < 0.2):
            while (other := random.choice(self._accounts)) == account:
                pass
            sides.append((other, -change))
        return self._booked(
            [AccountTrade(a, name, "buy" if n > 0 else "sell", abs(n), price) for a, n in sides]
        )

    def _booked(self, sides: list[AccountTrade]) -> list[AccountTrade]:
        for row in sides:
            key, signed = (row.account, row.contract), 1 if row.side == "buy" else -1
            self.book[key] = self.book.get(key, 0) + signed * row.quantity
        return sides

    def _collateral(self) -> Iterator[Collateral]:
        random = self._random
        called = random.choice(self._accounts)
        for account in self._accounts:
            if account == called or random.random() < 0.5:
                yield Collateral(account, "individual", pesos(random, -90_000_000, 70_000_000))
            if account == called:
                yield Collateral(account, "extraordinary", -pesos(random, 5_000_000, 900_000_000))
            if account == called or random.random() < 0.4:
                yield Collateral(account, "remuneration", pesos(random, 1_000, 400_000))


def situations(pack: Pack) -> dict[str, bool]:
    members, accounts = pack.master["members"], pack.master["accounts"]
    traded = {row.contract for row in pack.rows("trades")}
    kinds = {(c.kind, c.daily_settled) for c in pack.master["contracts"] if c.contract in traded}
    by_member = {row.clearing_member: row.invests_collateral for row in members}
    invests = {
        by_member[a.clearing_member] if a.invests_collateral is None else a.invests_collateral
        for a in accounts
    }
    book, flips, closes = book_of(pack.master["positions"]), False, False
    for tables in pack.sessions.values():
        opening, book = book, after_trades(book, tables["trades"])
        flips |= any(n * book[key] < 0 for key, n in opening.items() if n)
        closes |= any(not book[key] for key, n in opening.items() if n)
    return {
        "several_accounts": max(Counter(map(holder_of, accounts)).values()) > 1,
        "non_clearing_members": any(row.non_clearing_member for row in accounts),
        "payment_agents": any(row.payment_agent for row in members),
        "investing": True in invests,
        "not_investing": False in invests,
        "extraordinary": any(row.concept == "extraordinary" for row in pack.rows("collateral")),
        "options": any(kind == "option" for kind, _ in kinds),
        "daily_futures": ("future", True) in kinds,
        "other_futures": ("future", False) in kinds,
        "flips": flips,
        "closes": closes,
        "holiday": spans_holiday(pack.sessions, Law().calendar),
    }
