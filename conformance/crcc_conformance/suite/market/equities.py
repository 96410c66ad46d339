"""An equity market: deliveries on time and late, Repos that fail, haircuts and the fund."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from crcc_conformance.suite.market import names, rows
from crcc_conformance.suite.market.pack import (
    Order,
    Pack,
    Tables,
    moved,
    pesos,
    scaled,
    spans_holiday,
)
from crcc_conformance.support.errors import InputError
from crcc_reference.law import Law
from crcc_reference.rules.delay_procedures import Broker
from crcc_reference.rules.fund import FundMember, Stress

FIRST_SESSION = date(2026, 7, 6)
_CYCLE = 10
_BUY_IN_DAY = 5
_MILLION = 1_000_000
_PRICES = {
    **{"ECOPETROL": 2_315, "ISA": 24_650, "BCOLOMBIA": 61_200, "PFBCOLOM": 54_980},
    **{"CEMARGOS": 11_340, "GRUPOSURA": 48_700, "CELSIA": 4_905, "ÉXITO": 4_410},
}

_BROKERS = (
    Broker("Acciones del Llano", is_member=False, has_agreement=True),
    Broker("Corredores del Sinú", is_member=True, has_agreement=False),
    Broker("Comisionista del Valle", is_member=True, has_agreement=True),
)
_LEGAL_RATES = {3: 1_215, 4: 2_590, 7: 2_810}
"""In basis points, by session: low enough to cap a daily penalty, then either side of usury."""


class _Story(NamedTuple):
    """A late delivery. It starts in session `start` of every ten."""

    start: int
    tenths: dict[int, int]
    """How much is delivered, by the number of sessions since it fell due."""
    buy_in: tuple[int | None, bool, bool, int] | None = None
    """The price against the cash, in per cent; t+0 and t+1 accepted; the days negotiated."""
    passed_on: bool = False
    """The affected member owes the same asset a day later, and cannot deliver it either."""
    crossed: bool = False
    """If no late member has yet been awaiting another asset, this one is. That exempts nobody."""

    @property
    def sessions(self) -> int:
        """After the one in which it fell due, until the cure or the buy-in."""
        return _BUY_IN_DAY if self.buy_in else max(self.tenths)


_STORIES = (
    _Story(0, {2: 4}, (106, True, True, 2)),
    _Story(0, {}, (103, False, True, 2)),
    _Story(1, {0: 2, 1: 3, 2: 1, 3: 4}),
    _Story(1, {1: 5}, (None, False, False, 2)),
    _Story(2, {4: 3}, (96, False, False, 3)),
    _Story(3, {4: 10}),
    _Story(4, {1: 10}),
    _Story(5, {3: 10}, passed_on=True),
    _Story(6, {1: 6, 2: 4}, crossed=True),
    _Story(8, {2: 10}),
)


def simulate(order: Order) -> Pack:
    master = order.master or {
        "members": [
            FundMember(name, "individual" if n % 3 else "general")
            for n, name in enumerate(names.MEMBERS)
        ],
        "assets": [rows.ListedAsset(name, Decimal(price)) for name, price in _PRICES.items()],
    }
    if len(master["members"]) < 2 or not master["assets"]:
        raise InputError("--master: a delivery takes an asset and two members")
    days = order.days(FIRST_SESSION)
    market = _Market(order, master)
    for number, day in enumerate(days):
        market.session(number)
        if order.role != "member" and (not number or day.month != days[number - 1].month):
            market.month(number, day)
    if order.role != "member":
        market.year(0, 9_000 * _MILLION)
        # Restated so low that the minimum contributions decide the fund's size.
        market.year(5, 300 * _MILLION)
    sessions = {day: dict(market.tables[number]) for number, day in enumerate(days)}
    return Pack(order.segment, order.role, master, sessions)


class _Market:
    def __init__(self, order: Order, master: Tables) -> None:
        self._order, self._random, self._viewer = order, order.random(), order.viewer(master)
        self._members = [row.clearing_member for row in master["members"]]
        self._prices = {row.asset: int(row.price or 5_000) or 1 for row in master["assets"]}
        self._late: list[tuple[int, rows.Due]] = []
        """Each late instruction, with the last session in which it may be live."""
        self._awaited: dict[int, list[rows.Due]] = defaultdict(list)
        """By session, the delays that last from before it until after it."""
        self._has_crossed = False
        self._count = 0
        self.tables: dict[int, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))

    def session(self, number: int) -> None:
        random, today = self._random, self.tables[number]
        self._prices = {name: moved(random, price) for name, price in self._prices.items()}
        today["prices"] = [rows.Quote(name, Decimal(n)) for name, n in self._prices.items()]
        legal = _LEGAL_RATES.get(number % _CYCLE) or random.randint(2_500, 2_900)
        today["rates"] = [
            rows.Rates(
                ibr=scaled(random.randint(10_400, 10_650), 5),
                legal_rate=scaled(legal, 4),
                usury_rate=Decimal("0.2676"),
                minimum_wage=Law().figures.on(FIRST_SESSION, "minimum_wage"),
            )
        ]
        self._late = [(end, due) for end, due in self._late if end >= number]
        for story in _STORIES:
            if story.start == number % _CYCLE:
                self._fail(number, story)
        while len(today["instructions"]) < self._order.trades:
            due = self._due(number, *self._parties())
            today["deliveries"].append(rows.Delivered(due.instruction, due.quantity))
        for term in {3: (1, 30), 4: (2, 3), 7: (90, 7)}.get(number % _CYCLE, ()):
            code = f"RP-{number + 1:03}-{term:02}"
            amount = pesos(random, 80 * _MILLION, 9_000 * _MILLION)
            today["repos"].append(rows.LateRepo(code, *self._parties()[:2], amount, term))

    def _parties(self) -> tuple[str, str, str]:
        """Who delivers, who receives, and what."""
        pair = self._random.sample(self._members, 2)
        if self._viewer and self._viewer not in pair:
            pair[self._random.random() < 0.3] = self._viewer
        return pair[0], pair[1], self._random.choice(list(self._prices))

    def _due(self, number: int, seller: str, buyer: str, asset: str, most: int = 0) -> rows.Due:
        self._count += 1
        quantity = most or 10 * self._random.randint(20, 9_000)
        due = rows.Due(f"IL-{self._count:06}", seller, buyer, asset, quantity)
        self.tables[number]["instructions"].append(due)
        return due

    def _is_chained(self, seller: str, buyer: str, asset: str) -> bool:
        """Whether item 4 of article 4.6.1.3 would come between this delay and another."""
        others = (due for _, due in self._late if due.asset == asset)
        return any(due.affected_member == seller or due.clearing_member == buyer for due in others)

    def _is_crossed(self, number: int, seller: str, asset: str) -> bool:
        return any(d.affected_member == seller and d.asset != asset for d in self._awaited[number])

    def _fail(self, number: int, story: _Story) -> None:
        draws = [self._parties() for _ in range(50)]
        if story.passed_on and self._viewer:
            draws.sort(key=lambda parties: parties[1] != self._viewer)
        if story.crossed and not self._has_crossed:
            draws.sort(key=lambda parties: not self._is_crossed(number, parties[0], parties[2]))
        # With few members and assets, every delay has to run the same way.
        draws += [(d.clearing_member, d.affected_member, d.asset) for _, d in self._late]
        free = [parties for parties in draws if not self._is_chained(*parties)]
        if not free:
            return
        due = self._due(number, *free[0])
        self._late.append((number + _CYCLE, due))
        self._has_crossed |= self._is_crossed(number, due.clearing_member, due.asset)
        for later in range(1, story.sessions):
            self._awaited[number + later].append(due)
        for later, tenths in story.tenths.items():
            part = rows.Delivered(due.instruction, due.quantity * tenths // 10)
            self.tables[number + later]["deliveries"].append(part)
        if story.buy_in:
            percent, t0, t1, days = story.buy_in
            pending = due.quantity * (10 - sum(story.tenths.values())) // 10
            cents = 100 * self._prices[due.asset] + self._random.randint(1, 99)
            price = scaled(cents * percent // 100) if percent else None
            bought = rows.Bought(due.instruction, scaled(cents * pending), price, t0, t1, days)
            self.tables[number + _BUY_IN_DAY]["purchases"].append(bought)
            self.tables[number + _BUY_IN_DAY]["brokers"] = list(_BROKERS)
        if story.passed_on:
            self._pass_on(number + 1, due, number + max(story.tenths))

    def _pass_on(self, number: int, awaited: rows.Due, cure: int) -> None:
        seller, asset = awaited.affected_member, awaited.asset
        late = {due.clearing_member for _, due in self._late if due.asset == asset}
        for buyer in [name for name in self._members if name != seller and name not in late][:1]:
            due = self._due(number, seller, buyer, asset, awaited.quantity // 2)
            self._late.append((cure, due))
            self.tables[cure]["deliveries"].append(rows.Delivered(due.instruction, due.quantity))

    def month(self, number: int, day: date) -> None:
        random, today = self._random, self.tables[number]
        for asset in self._prices:
            fluctuation = scaled(10 * random.randint(9, 38) + random.randint(1, 9), 3)
            today["fluctuations"].append(rows.Fluctuation(asset, fluctuation))
        today["fund"] = [rows.FundAmount(pesos(random, 22_000 * _MILLION, 30_000 * _MILLION))]
        for n, name in enumerate(self._members):
            # Members of both types fall on either side of their minimum.
            size = 1_000 * _MILLION * (30 if n % 6 < 3 else 1)
            today["risks"].append(rows.Risk(name, pesos(random, size, 2 * size)))
        for later in range(0 if number else 12):
            year, month = divmod(12 * day.year + day.month - 1 + later, 12)
            today["months"].append(rows.HaircutMonth(f"{year}-{month + 1:02}"))

    def year(self, number: int, size: int) -> None:
        self.tables[number]["stress"] = [
            Stress(f"{FIRST_SESSION.year - 1}-{month:02}", name, pesos(self._random, 1, 2 * size))
            for month in range(1, 13)
            for name in self._members
        ]


def situations(pack: Pack) -> dict[str, bool]:
    due = {
        row.instruction: (day, row)
        for day, t in pack.sessions.items()
        for row in t.get("instructions", ())
    }
    late: dict[str, list[int]] = defaultdict(list)
    for day, tables in pack.sessions.items():
        for row in tables.get("deliveries", ()):
            if day > due[row.instruction][0]:
                late[row.instruction].append(row.quantity)
    bought = {row.instruction: row.purchase_price for row in pack.rows("purchases")}
    found = {
        "part_deliveries": any(parts[0] < due[code][1].quantity for code, parts in late.items()),
        "cures": any(sum(parts) == due[code][1].quantity for code, parts in late.items()),
        "buy_ins": any(bought.values()),
        "late_repos": bool(pack.rows("repos")),
        "holiday": spans_holiday(pack.sessions, Law().calendar),
    }
    house = {"haircuts": bool(pack.rows("fluctuations")), "fund": bool(pack.rows("risks"))}
    return found if pack.role == "member" else found | house
