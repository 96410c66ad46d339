"""Articles 2.4.1.1 and 2.4.1.2."""

from collections.abc import Callable, Sequence

from crcc_conformance.suite.generation import names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import CENTAVO, column, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs

_THROUGH = (None, None, None, None, *names.NON_CLEARING_MEMBERS[:2], *names.NON_CLEARING_MEMBERS)
_ALIKE_WHEN_JOINED = (("M1", "23"), ("M12", "3"))
"""Non-clearing members and holders that a key without separators would merge."""


def some_members(draw: Draw) -> list[str]:
    return draw.some(draw.names(names.MEMBERS), draw.in_turn((1, 2, 2, 2, 3, 3, 5) * 4 + (12,)))


def accounts_under(draw: Draw, members: Sequence[str]) -> list[Input]:
    """Few holders over many accounts, so that one is often found in several places."""
    length = draw.in_turn((1, 2, 3, 4, 2, 3, 4, 5, 6, 8) * 9 + (12, 20, 35, 60, 110))
    known = (*draw.names(names.HOLDERS), *members)
    holders = draw.some(known, draw.pick((1, 2, 2, 3, 4)) + length // 10)
    unused = list(draw.names(names.ACCOUNTS))

    def account() -> Input:
        through = draw.pick(_THROUGH)
        return {
            "account": draw.take(unused, among_first=4),
            "holder": draw.pick(holders),
            "clearing_member": draw.pick(members),
            **draw.optional("non_clearing_member", through),
        }

    accounts = draw.rows(account, length, least=1)
    if draw.chance(0.1):
        for row, (through, holder) in zip(accounts, _ALIKE_WHEN_JOINED, strict=False):
            row.update(clearing_member=members[0], non_clearing_member=through, holder=holder)
    return accounts


def _entries(
    draw: Draw, place: Callable[[], Input], size: Callable[[], int], spell: Callable[[int], Input]
) -> list[Input]:
    """Signed figures, each in its place. Some cancel the one before, or all but one unit of it."""
    made: list[tuple[Input, int]] = []

    def entry() -> Input:
        where, figure = place(), draw.signed(size())
        if draw.chance(0.25) and made:
            last_place, last = made[-1]
            where = draw.pick((last_place, where))
            figure = draw.pick((0, 0, 1, -1)) - last or figure
        made.append((where, figure))
        return where | spell(figure)

    return draw.rows(entry, draw.length() * 3 // 2, twins=True)


@inputs
def cash_netting(draw: Draw) -> Input:
    accounts = accounts_under(draw, some_members(draw))

    def place() -> Input:
        return {"account": draw.pick(accounts)["account"]}

    def amount(centavos: int) -> Input:
        if draw.chance(0.06) and not draw.realistic:
            return {"amount": numbers.decimal(centavos * 10 + 5, 3)}
        return {"amount": numbers.spelt(draw, centavos)}

    flows = _entries(draw, place, lambda: numbers.term(draw), amount)
    return {"accounts": accounts, "flows": flows}


@inputs
def asset_netting(draw: Draw) -> Input:
    accounts = accounts_under(draw, some_members(draw))
    assets = draw.some(("TES 2031", "TES 2034", "TES UVR 2031", "TES Verde"), draw.integer(1, 3))

    def place() -> Input:
        return {"account": draw.pick(accounts)["account"], "asset": draw.pick(assets)}

    deliveries = _entries(draw, place, lambda: numbers.quantity(draw), lambda n: {"quantity": n})
    return {"accounts": accounts, "deliveries": deliveries}


def has_holder_under_two_members(_: Input, out: Input) -> bool:
    placed = {(row["holder"], row["clearing_member"]) for row in out["holders"]}
    return len(placed) > len({holder for holder, _ in placed})


edges(
    cash_netting,
    {
        "a holder under two members": has_holder_under_two_members,
        "one centavo": lambda i, o: CENTAVO in map(abs, column(i["flows"], "amount")),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "amount")),
        "many flows": lambda i, o: len(i["flows"]) > 256,
        "many accounts": lambda i, o: len(i["accounts"]) > 100,
    },
)
edges(
    asset_netting,
    {
        "a holder under two members": has_holder_under_two_members,
        "a net of zero": lambda i, o: 0 in column(o["holders"], "quantity"),
    },
    unrealistic={
        "beyond 32 bits": lambda i, o: any(q > 2**32 for q in column(o["holders"], "quantity"))
    },
)
