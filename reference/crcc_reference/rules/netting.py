"""Articles 2.4.1.1 and 2.4.1.2: netting cash and assets up the account structure."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from crcc_reference.exact import Exact, Total, add
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.validation import require_known
from crcc_reference.values import Amount, Key, Money, OptionalKey, Record

K = TypeVar("K")

R = symbol("R", "Suma de los derechos de recibo")
E = symbol("E", "Suma de las obligaciones de entrega")

net_balance = Formula(
    article="2.4.1.1",
    result=symbol("Neto", "Saldo neto: se recibe si es positivo y se entrega si es negativo"),
    expression=R - E,
)


class Account(Record):
    account: Key
    holder: str
    clearing_member: str
    non_clearing_member: str | None = None


class Flow(Record):
    account: str
    amount: Money


class CashFlows(Record):
    accounts: list[Account]
    flows: list[Flow]


class HolderBalance(Record):
    clearing_member: Key
    non_clearing_member: OptionalKey
    holder: Key
    amount: Amount


class MemberBalance(Record):
    clearing_member: Key
    amount: Amount


class NetCash(Record):
    holders: list[HolderBalance]
    members: list[MemberBalance]


class Delivery(Record):
    account: str
    asset: str
    quantity: int


class Deliveries(Record):
    accounts: list[Account]
    deliveries: list[Delivery]


class HolderAsset(Record):
    clearing_member: Key
    non_clearing_member: OptionalKey
    holder: Key
    asset: Key
    quantity: int


class NetAssets(Record):
    holders: list[HolderAsset]


class Holder(NamedTuple):
    """A holder under one member. The same person under another is netted apart."""

    clearing_member: str
    non_clearing_member: str | None
    name: str


def holder_of(account: Account) -> Holder:
    return Holder(account.clearing_member, account.non_clearing_member, account.holder)


def as_netted(accounts: Sequence[Account], law: Law) -> Sequence[Account]:
    """Under `joined`, a holder's accounts with one clearing member stand where its first does."""
    first = {(a.clearing_member, a.holder): a.non_clearing_member for a in reversed(accounts)}
    is_spread = len(first) < len(set(map(holder_of, accounts)))
    if not is_spread or law.reading("holder-across-members") == "apart":
        return accounts
    return [replace(a, non_clearing_member=first[a.clearing_member, a.holder]) for a in accounts]


def net(amounts: Sequence[Exact]) -> Total:
    rights = add([amount for amount in amounts if amount > 0])
    obligations = -add([amount for amount in amounts if amount < 0])
    return Total.of(net_balance(R=rights, E=obligations), amounts)


def net_by(level: str, entries: Iterable[tuple[K, Sequence[Exact]]]) -> dict[K, Total]:
    """One net balance for each key, of all the amounts entered under it."""
    grouped: dict[K, list[Exact]] = defaultdict(list)
    for key, amounts in entries:
        grouped[key] += amounts
    balances = {}
    for key, amounts in grouped.items():
        name = " / ".join(filter(None, key)) if isinstance(key, tuple) else key
        note(f"Netting for {level} {name}")
        balances[key] = net(amounts)
    return balances


def net_cash(accounts: Sequence[Account], flows: Mapping[str, Sequence[Exact]]) -> NetCash:
    """First each holder, then each clearing member's whole structure."""
    holders = net_by("holder", ((holder_of(a), flows.get(a.account, ())) for a in accounts))
    members = net_by(
        "clearing member",
        ((holder.clearing_member, [amount]) for holder, amount in holders.items()),
    )
    return NetCash(
        holders=[HolderBalance(*holder, amount) for holder, amount in holders.items()],
        members=[MemberBalance(member, amount) for member, amount in members.items()],
    )


EXAMPLE_ACCOUNTS = [
    {"account": "0010", "holder": "Fondo Roble", "clearing_member": "Banco Andino"},
    {"account": "0020", "holder": "Textiles Cauca", "clearing_member": "Banco Andino"},
]


@operation(
    articles=["2.4.1.1"],
    questions=["holder-across-members"],
    example={
        "accounts": EXAMPLE_ACCOUNTS,
        "flows": [
            {"account": "0010", "amount": "48000000.00"},
            {"account": "0010", "amount": "-3000000.00"},
            {"account": "0020", "amount": "-12500000.50"},
        ],
    },
)
def cash_netting(cash: CashFlows, law: Law) -> NetCash:
    """Cash netted for each holder, and then across each clearing member's accounts.

    Stock futures settled by delivery are left out: they follow article 1.1.2.2. Under
    `holder-across-members=joined` a holder has one row with each clearing member, which names the
    non-clearing member of its first account in `accounts`.
    """
    require_known("flows", cash.flows, "account", {account.account for account in cash.accounts})
    flows: dict[str, list[Exact]] = defaultdict(list)
    for flow in cash.flows:
        flows[flow.account].append(flow.amount)
    return net_cash(as_netted(cash.accounts, law), flows)


@operation(
    articles=["2.4.1.2"],
    questions=["holder-across-members"],
    example={
        "accounts": EXAMPLE_ACCOUNTS,
        "deliveries": [
            {"account": "0010", "asset": "TES 2031", "quantity": 40},
            {"account": "0010", "asset": "TES 2031", "quantity": -15},
            {"account": "0020", "asset": "TES 2031", "quantity": -25},
        ],
    },
)
def asset_netting(assets: Deliveries, law: Law) -> NetAssets:
    """Assets netted for each holder and asset, and no further. A positive quantity is received.

    Stock futures settled by delivery are left out: they follow article 1.1.2.2. Holders are told
    apart as in `cash_netting`.
    """
    holders = {account.account: holder_of(account) for account in as_netted(assets.accounts, law)}
    require_known("deliveries", assets.deliveries, "account", holders)
    balances = net_by(
        "holder", (((*holders[d.account], d.asset), [d.quantity]) for d in assets.deliveries)
    )
    return NetAssets([HolderAsset(*key, int(quantity)) for key, quantity in balances.items()])
