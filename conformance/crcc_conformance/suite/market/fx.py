"""A spot dollar market: trades for several value dates, and the payments on each."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from random import Random

from crcc_conformance.suite.market import names
from crcc_conformance.suite.market.pack import (
    Order,
    Pack,
    Tables,
    calendars,
    moved,
    scaled,
    spans_holiday,
)
from crcc_conformance.suite.market.rows import Participant, Transfer
from crcc_conformance.support.errors import InputError
from crcc_reference.law import Law
from crcc_reference.rules.fx_netting import FxTrade, FxTrades, fx_netting
from crcc_reference.rules.fx_settlement import Currency

# The next day the Federal Reserve is closed and Colombia is not; on the 29th it is the reverse.
FIRST_SESSION = date(2026, 6, 18)
_TERMS = (0, 0, 1, 2, 3)
_WAYS = ("in_full", "in_parts", "short", "not_at_all", "half")


def simulate(order: Order) -> Pack:
    random, law = order.random(), Law()
    master = order.master or {"members": list(map(Participant, names.MEMBERS))}
    viewer = order.viewer(master) if master["members"] else None
    members = [viewer] if viewer else [row.clearing_member for row in master["members"]]
    if not viewer and len(members) < 2:
        raise InputError("--master: a trade takes two members")
    rate, turn = 326_240, 0
    due: dict[date, list[FxTrade]] = defaultdict(list)
    sessions: dict[date, Tables] = {}
    for day in order.days(FIRST_SESSION):
        rate = moved(random, rate)
        dates = [_value_date(day, term, law) for term in _TERMS]
        trades = []
        for number in range(max(order.trades, len(dates))):
            trades += _trade(random, members, rate, dates[number % len(dates)])
        if len(sessions) % 4 == 3 and not viewer:
            today = [trade for trade in (*due[day], *trades) if trade.value_date == day]
            trades += _at_a_loss(day, today, law)
        for trade in trades:
            due[trade.value_date].append(trade)
        payments: list[Transfer] = []
        for member, owed in _debts(day, due.pop(day, []), law).items():
            ways = ("half", "in_full") if len(owed) > 1 else (_WAYS[turn % len(_WAYS)],)
            for way, (currency, amount) in zip(ways, owed, strict=True):
                payments += _paid(way, member, currency, amount)
            turn += 1
        sessions[day] = {"trades": trades, "payments": payments}
    return Pack(order.segment, order.role, {"members": list(map(Participant, members))}, sessions)


def _value_date(day: date, term: int, law: Law) -> date:
    """It is a business day under every reading."""
    day = law.both_currencies.add_business_days(day, term)
    while not all(each.is_business_day(day) for each in calendars(both_currencies=True)):
        day = law.both_currencies.next_business_day(day)
    return day


def _trade(random: Random, members: list[str], rate: int, day: date) -> list[FxTrade]:
    cents = rate + random.randint(-900, 900)
    amount = Decimal(250_000 * random.randint(1, 20))
    if random.random() < 0.3:
        # Half a dollar at an even rate: the pesos stay in whole centavos.
        amount, cents = random.randint(5_000, 900_000) + Decimal("0.50"), cents - cents % 2
    parties = random.sample(members, min(2, len(members)))
    sides = random.sample(("buy", "sell"), 2)
    return [
        FxTrade(member, "buy" if side == "buy" else "sell", amount, scaled(cents), day)
        for member, side in zip(parties, sides, strict=False)
    ]


def _at_a_loss(day: date, trades: list[FxTrade], law: Law) -> list[FxTrade]:
    """The largest buyer sells a little more than it bought, cheaper, and owes both currencies."""
    balances = fx_netting(FxTrades(day, trades), law).members if trades else []
    balances.sort(key=lambda row: row.dollars)
    if not balances or balances[-1].dollars < 1000:
        return []
    seller, buyer = balances[-1], balances[0]
    amount = Decimal(int(seller.dollars * 1002 / 1000))
    rate = scaled(max(1, int(-99 * seller.pesos / seller.dollars)))
    return [
        FxTrade(seller.clearing_member, "sell", amount, rate, day),
        FxTrade(buyer.clearing_member, "buy", amount, rate, day),
    ]


def _debts(day: date, trades: list[FxTrade], law: Law) -> dict[str, list[tuple[Currency, int]]]:
    """What each member owes, to the unit below."""
    debts: dict[str, list[tuple[Currency, int]]] = defaultdict(list)
    for row in fx_netting(FxTrades(day, trades), law).members if trades else ():
        if row.pesos < 0:
            debts[row.clearing_member].append(("COP", int(-row.pesos)))
        if row.dollars < 0:
            debts[row.clearing_member].append(("USD", int(-row.dollars)))
    return debts


def _paid(way: str, member: str, currency: Currency, owed: int) -> Iterator[Transfer]:
    """No row gives away what is owed: a part is a round figure, and the rest has no amount."""
    way = way if owed >= 10 else "in_full"
    if way in ("in_parts", "half"):
        yield Transfer(member, currency, Decimal(10 ** (len(str(owed // 2)) - 1)))
    if way in ("in_full", "in_parts", "short"):
        yield Transfer(member, currency, None, Decimal("0.40") if way == "short" else None)


def situations(pack: Pack) -> dict[str, bool]:
    law = Law()
    trades = [(day, row) for day, tables in pack.sessions.items() for row in tables["trades"]]
    sides = {(row.value_date, row.clearing_member, row.side) for _, row in trades}
    paying = Counter(
        (day, row.clearing_member, row.currency)
        for day, tables in pack.sessions.items()
        for row in tables["payments"]
    )
    return {
        "later_value_dates": any(day < row.value_date in pack.sessions for day, row in trades),
        "netting": len({side[:2] for side in sides}) < len(sides),
        "holiday": spans_holiday(pack.sessions, law.calendar),
        "federal_holiday": not all(map(law.both_currencies.is_business_day, pack.sessions)),
        "part_payments": max(paying.values(), default=0) > 1,
        "short_payments": any(row.unpaid for row in pack.rows("payments")),
    }
