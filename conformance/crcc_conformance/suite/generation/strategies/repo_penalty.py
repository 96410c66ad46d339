"""Article 4.6.1.1. Rates are in thousandths of a per cent."""

from datetime import date
from decimal import Decimal

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import CENTAVO, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs

_LONG_LIST = 30
USURY = (24_360, 25_230, 26_760, 47_090, 19_000)


def _minimum_wage(draw: Draw, day: date) -> int:
    """The day's own wage if it is known, but not always: the input is what counts."""
    known = [w for w in draw.figures.periods["minimum_wage"] if w.start <= day <= w.end]
    if (draw.chance(0.25) and not draw.realistic) or not known:
        return draw.integer(1_800_000, 2_900_000)
    return int(known[0].value)


@inputs
def repo_delay_penalty(draw: Draw) -> Input:
    day = days.open_day(draw)
    usury = draw.pick(USURY)
    return {
        "delay_date": day.isoformat(),
        "initial_amount": numbers.spelt(draw, numbers.centavos(draw)),
        "term_days": draw.in_turn((1, 2, 3, 4, 1, 2, 3, 4, 5, 7, 10, 30, 90, 180, 360, 365)),
        "legal_rate": numbers.rate(draw, numbers.near(draw, usury, 12_000)),
        "usury_rate": numbers.rate(draw, usury),
        "minimum_wage": str(_minimum_wage(draw, day)),
    }


@inputs
def penalty_default(draw: Draw) -> Input:
    """One short payment at most, as a rule: a second would hide a mistake about the first."""

    def paid_whole() -> list[int]:
        return [numbers.centavos(draw)] * 2

    penalties = [list(row) for row in draw.rows(paid_whole, draw.length(), twins=True)]
    manner = draw.in_turn(("paid", "short") * 4 + ("unpaid", "all short"))
    if penalties and draw.chance(0.3):
        # Paying too much is no default, and makes up for no other penalty.
        draw.pick(penalties)[1] += draw.pick((1, 100, 10**8))
    if len(penalties) > _LONG_LIST:
        # A system that reads only the first rows is right unless the shortfall comes last.
        penalties[-1][1] = 0
    elif penalties and manner != "paid":
        chosen = draw.pick((penalties[0], penalties[-1], draw.pick(penalties)))
        for penalty in penalties if manner == "all short" else [chosen]:
            owed = penalty[0]
            lacking = draw.pick((1, 1, 1, 100, owed // 2 + 1))
            penalty[1] = 0 if manner == "unpaid" else max(0, owed - lacking)
    return {
        "penalties": [
            {"owed": numbers.spelt(draw, owed), "paid_in_time": numbers.spelt(draw, paid)}
            for owed, paid in penalties
        ]
    }


def _shortfalls(given: Input) -> list[Decimal]:
    return [Decimal(row["owed"]) - Decimal(row["paid_in_time"]) for row in given["penalties"]]


edges(
    repo_delay_penalty,
    {
        "three days": lambda i, o: i["term_days"] == 3,
        "equal rates": lambda i, o: Decimal(i["legal_rate"]) == Decimal(i["usury_rate"]),
        "above usury": lambda i, o: Decimal(i["legal_rate"]) > Decimal(i["usury_rate"]),
        "trillions with centavos": lambda i, o: is_huge(i["initial_amount"]),
    },
)
edges(
    penalty_default,
    {
        "one centavo short": lambda i, o: max(_shortfalls(i), default=0) == CENTAVO,
        "overpaid": lambda i, o: sum(_shortfalls(i)) < 0 and not o["default_declared"],
        "an excess beside a shortfall": lambda i, o: (
            sum(_shortfalls(i)) <= 0 and o["default_declared"]
        ),
        "short only far down": lambda i, o: o["default_declared"] and max(_shortfalls(i)[:50]) <= 0,
    },
    unrealistic={
        "short by less than a double sees": lambda i, o: (
            o["default_declared"]
            and all(float(p["paid_in_time"]) >= float(p["owed"]) for p in i["penalties"])
        )
    },
)
