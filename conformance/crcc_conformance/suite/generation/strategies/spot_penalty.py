"""Article 4.6.1.2. Rates are in thousandths of a per cent."""

from datetime import date
from decimal import Decimal

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import column, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs
from crcc_conformance.suite.generation.strategies.repo_penalty import USURY
from crcc_reference.calendars import DAY

_AMENDED = date(2026, 1, 7)
"""Before this day article 4.6.1.2 may have had another formula, which the excerpts lack."""
_SPREAD = 3000
_IBR = (8731, 9638, 10_532, 9999, 12_350, 1710)


@inputs
def ibr_overnight(draw: Draw) -> Input:
    level = draw.pick(_IBR)
    reach = draw.pick((40, 400, 400, 1500))
    quotes = [level + draw.signed(draw.integer(0, reach)) for _ in range(8)]
    for _ in range(draw.pick((0, 0, 0, 1, 2, 4, 12))):
        quotes[draw.integer(0, 7)] = draw.pick(quotes)
    if draw.chance(0.25):
        quotes[draw.integer(0, 7)] = draw.pick((level * 3, level // 10))
    if draw.chance(0.1):
        quotes.sort(reverse=draw.chance(0.5))
    return {"quotes": [numbers.rate(draw, quote) for quote in quotes]}


@inputs
def spot_delay_penalty(draw: Draw) -> Input:
    length = draw.in_turn((1, 2, 3, 4, 5, 6, 7, 9) * 3 + (13, 32))
    day = days.open_day(draw, min(length, 4), since=_AMENDED)
    every_day = draw.chance(0.3)
    value, ibr, legal = numbers.term(draw, length // 2 + 1), draw.pick(_IBR), draw.pick(USURY)
    place = 0

    def late_day() -> Input:
        nonlocal day, value, ibr, legal, place
        place += 1
        if place > 1:
            day = day + DAY if every_day else days.COLOMBIA.next_business_day(day)
            value = numbers.near(draw, value, value // 10)
            ibr = numbers.near(draw, ibr, 250)
        if draw.chance(0.35):
            # A cap at the rate, or to either side of it, under each reading of the spread.
            legal = numbers.near(draw, ibr + _SPREAD * draw.pick((1, 1, min(place, 9))), 4000)
        elif draw.chance(0.2):
            legal = draw.pick(USURY)
        return {
            "date": day.isoformat(),
            "market_value": numbers.spelt(draw, value),
            "ibr": numbers.rate(draw, ibr),
            "legal_rate": numbers.rate(draw, legal),
        }

    return {"days": draw.rows(late_day, length, least=1)}


@inputs
def delay_charge_days(draw: Draw) -> Input:
    late = draw.in_turn((1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 10, 15, 25, 35))
    settlement = days.open_day(draw, min(late, 5))
    cure = days.COLOMBIA.add_business_days(settlement, late)
    return {"settlement_date": settlement.isoformat(), "cure_date": cure.isoformat()}


def _over_the_cap(given: Input) -> list[Decimal]:
    return [
        Decimal(day["ibr"]) + Decimal("0.03") - Decimal(day["legal_rate"]) for day in given["days"]
    ]


edges(
    ibr_overnight,
    {"a tie in the middle": lambda i, o: Decimal(o["rate"]) in map(Decimal, i["quotes"])},
)
edges(
    spot_delay_penalty,
    {
        "at the cap": lambda i, o: 0 in _over_the_cap(i),
        "capped on some days": lambda i, o: min(_over_the_cap(i)) < 0 < max(_over_the_cap(i)),
        "trillions with centavos": lambda i, o: is_huge(*column(i["days"], "market_value")),
        "a month late": lambda i, o: len(i["days"]) > 31,
    },
)
edges(
    delay_charge_days,
    {
        "one day": lambda i, o: o["days"] == 1,
        "into next year": lambda i, o: i["cure_date"][:4] > i["settlement_date"][:4],
    },
)
