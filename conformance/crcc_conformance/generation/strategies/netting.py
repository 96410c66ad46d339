"""Articles 2.4.1.1 and 2.4.1.2."""

from collections.abc import Callable, Sequence

from crcc_conformance.generation import names, numbers
from crcc_conformance.generation.draw import Draw, Input
from crcc_conformance.generation.registry import inputs

_THROUGH = (None, None, None, None, *names.NON_CLEARING_MEMBERS[:2], *names.NON_CLEARING_MEMBERS)


def some_members(draw: Draw) -> list[str]:
    return draw.some(names.MEMBERS, draw.pick((1, 2, 2, 2, 3, 3, 5)))


def accounts_under(draw: Draw, members: Sequence[str]) -> list[Input]:
    """Few holders over many accounts, so that one is often found in several places."""
    holders = draw.some((*names.HOLDERS, *members), draw.pick((1, 2, 2, 3, 4)))
    unused = list(names.ACCOUNTS)

    def account() -> Input:
        through = draw.pick(_THROUGH)
        return {
            "account": unused.pop(draw.integer(0, 3)),
            "holder": draw.pick(holders),
            "clearing_member": draw.pick(members),
            **draw.optional("non_clearing_member", through),
        }

    return draw.rows(account, draw.in_turn((1, 2, 3, 4, 2, 3, 4, 5, 6, 8) * 3 + (35,)), least=1)


def _offsetting(draw: Draw, size: Callable[[], int]) -> Callable[[], int]:
    """Signed figures, of which some cancel the one before exactly, or but for one unit."""
    last = 0

    def figure() -> int:
        nonlocal last
        offset = draw.pick((0, 0, 1, -1)) - last if draw.chance(0.25) and last else 0
        last = offset or draw.signed(size())
        return last

    return figure


@inputs
def cash_netting(draw: Draw) -> Input:
    accounts = accounts_under(draw, some_members(draw))
    amount = _offsetting(draw, lambda: numbers.centavos(draw))

    def flow() -> Input:
        account = draw.pick(accounts)["account"]
        if draw.chance(0.06):
            return {"account": account, "amount": numbers.decimal(amount() * 10 + 5, 3)}
        return {"account": account, "amount": numbers.spelt(draw, amount())}

    return {"accounts": accounts, "flows": draw.rows(flow, draw.length() * 3 // 2, twins=True)}


@inputs
def asset_netting(draw: Draw) -> Input:
    accounts = accounts_under(draw, some_members(draw))
    assets = draw.some(("TES 2031", "TES 2034", "TES UVR 2031", "TES 2050"), draw.integer(1, 3))
    quantity = _offsetting(draw, lambda: numbers.quantity(draw))

    def delivery() -> Input:
        account = draw.pick(accounts)["account"]
        return {"account": account, "asset": draw.pick(assets), "quantity": quantity()}

    deliveries = draw.rows(delivery, draw.length() * 3 // 2, twins=True)
    return {"accounts": accounts, "deliveries": deliveries}
