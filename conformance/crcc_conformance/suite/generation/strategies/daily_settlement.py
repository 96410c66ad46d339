"""Article 2.4.2.3: a whole session."""

from dataclasses import replace
from typing import NamedTuple

from crcc_conformance.suite.generation import days, names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import column, edges, is_huge
from crcc_conformance.suite.generation.instruments import FUTURES, OPTIONS, Instrument
from crcc_conformance.suite.generation.registry import inputs
from crcc_conformance.suite.generation.strategies.netting import (
    accounts_under,
    has_holder_under_two_members,
    some_members,
)

_SETTLED_AT_EXPIRY = (
    replace(FUTURES[0], name="TRM-AL-VENCIMIENTO"),
    replace(FUTURES[3], name="TES-AL-VENCIMIENTO"),
)


class _Listing(NamedTuple):
    instrument: Instrument
    row: Input
    is_new: bool
    """Listed today: it has no previous price and no open position."""


@inputs
def daily_settlement(draw: Draw) -> Input:
    session_date = days.open_day(draw)
    members = some_members(draw)
    accounts = _with_own_choices(draw, accounts_under(draw, members))
    offered = (*FUTURES, *OPTIONS, *_SETTLED_AT_EXPIRY)
    # A session with dozens of accounts has many contracts and positions too.
    dozens = len(accounts) // 12
    listed = draw.some(offered, draw.integer(1, 5) + dozens)
    listings = [_listing(draw, each) for each in draw.each(listed)]
    numbered = [account["account"] for account in accounts]
    unheld = [(number, each) for number in numbered for each in listings if not each.is_new]

    def position() -> Input:
        account, listing = draw.take(unheld)
        quantity = draw.signed(listing.instrument.quantity(draw))
        return {"account": account, "contract": listing.instrument.name, "quantity": quantity}

    def trade() -> Input:
        account, instrument = draw.pick(numbered), draw.pick(listings).instrument
        return {"account": account, "contract": instrument.name, **instrument.trade(draw)}

    def collateral() -> Input:
        account = draw.pick(numbered)
        concept = draw.pick(("individual", "extraordinary", "remuneration", "remuneration"))
        size = numbers.term(draw)
        amount = size if concept == "remuneration" else draw.signed(size)
        return {"account": account, "concept": concept, "amount": numbers.spelt(draw, amount)}

    return {
        "session_date": session_date.isoformat(),
        "members": _members(draw, members),
        "accounts": accounts,
        "contracts": [listing.row for listing in listings],
        "positions": draw.rows(position, min(draw.length() + 25 * dozens, len(unheld))),
        "trades": draw.rows(trade, draw.length(), twins=True),
        "collateral": draw.rows(collateral, draw.length(), twins=True),
    }


def _members(draw: Draw, members: list[str]) -> list[Input]:
    """A payment agent is an outside bank, or a member that pays through its own account."""
    agents = [None, None, names.PAYMENT_AGENTS[0], *names.PAYMENT_AGENTS]
    rows = []
    for member in draw.each(members):
        agent = draw.pick(agents)
        agents += [member] if agent is None else []
        rows.append(
            {
                "clearing_member": member,
                **draw.optional("payment_agent", agent),
                "invests_collateral": draw.chance(0.5),
            }
        )
    return draw.shuffled(rows)


def _with_own_choices(draw: Draw, accounts: list[Input]) -> list[Input]:
    """Only a non-clearing member chooses apart, and its choice holds for all its accounts."""
    choices: dict[str | None, bool | None] = {None: None}
    for account in draw.each(accounts):
        through = account.get("non_clearing_member")
        if through not in choices:
            choices[through] = draw.pick((None, True, False, True, False))
        account |= draw.optional("invests_collateral", choices[through])
    return accounts


def _listing(draw: Draw, usual: Instrument) -> _Listing:
    instrument = usual.today(draw)
    if draw.chance(0.1) and not draw.realistic:
        # The multiplier is the input's, not one remembered for the contract's name.
        instrument = replace(instrument, multiplier="100")
    is_new = draw.chance(0.15)
    is_priced = usual in FUTURES or draw.chance(0.65)
    previous = instrument.price(draw) if is_priced and not is_new else None
    row = {
        "contract": instrument.name,
        "kind": "option" if instrument.is_option else "future",
        "multiplier": instrument.multiplier,
        "daily_settled": usual in FUTURES,
        **draw.optional("settlement_price", instrument.close(draw) if is_priced else None),
        **draw.optional("previous_settlement_price", previous),
    }
    return _Listing(instrument, row, is_new)


edges(
    daily_settlement,
    {
        "a holder under two members": has_holder_under_two_members,
        "many positions": lambda i, o: len(i["positions"]) > 100,
        "many contracts": lambda i, o: len(i["contracts"]) > 9,
        "a shared agent": lambda i, o: (
            len({row["cud_account"] for row in o["members"]}) < len(o["members"])
        ),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "amount")),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
)
