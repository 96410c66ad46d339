"""Articles 4.6.1.1 and 4.6.1.2. Rates are in thousandths of a per cent."""

from datetime import date

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference.calendars import DAY

_AMENDED = date(2026, 1, 7)
"""Before this day article 4.6.1.2 may have had another formula, which the excerpts lack."""
_LONG_LIST = 30
_SPREAD = 3000
_USURY = (24_360, 25_230, 26_760, 47_090, 19_000)
_IBR = (8731, 9638, 10_532, 9999, 12_350, 1710)


def _rate(draw: Draw, units: int) -> str:
    return numbers.spelt(draw, units, 5)


def _minimum_wage(draw: Draw, day: date) -> int:
    """The day's own wage if it is known, but not always: the input is what counts."""
    known = [w for w in draw.figures.periods["minimum_wage"] if w.start <= day <= w.end]
    if draw.chance(0.25) or not known:
        return draw.integer(1_800_000, 2_900_000)
    return int(known[0].value)


@inputs
def repo_delay_penalty(draw: Draw) -> Input:
    day = days.open_day(draw)
    usury = draw.pick(_USURY)
    return {
        "delay_date": day.isoformat(),
        "initial_amount": numbers.spelt(draw, numbers.centavos(draw)),
        "term_days": draw.in_turn((1, 2, 3, 4, 1, 2, 3, 4, 5, 7, 10, 30, 90, 180, 360, 365)),
        "legal_rate": _rate(draw, numbers.near(draw, usury, 12_000)),
        "usury_rate": _rate(draw, usury),
        "minimum_wage": str(_minimum_wage(draw, day)),
    }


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
    return {"quotes": [_rate(draw, quote) for quote in quotes]}


@inputs
def spot_delay_penalty(draw: Draw) -> Input:
    length = draw.in_turn((1, 2, 3, 4, 5, 6, 7, 9) * 3 + (13, 32))
    day = days.open_day(draw, min(length, 4), since=_AMENDED)
    every_day = draw.chance(0.3)
    value, ibr, legal = numbers.term(draw, length // 2 + 1), draw.pick(_IBR), draw.pick(_USURY)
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
            legal = draw.pick(_USURY)
        return {
            "date": day.isoformat(),
            "market_value": numbers.spelt(draw, value),
            "ibr": _rate(draw, ibr),
            "legal_rate": _rate(draw, legal),
        }

    return {"days": draw.rows(late_day, length, least=1)}


@inputs
def delay_charge_days(draw: Draw) -> Input:
    late = draw.in_turn((1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 10, 15, 25, 35))
    settlement = days.open_day(draw, min(late, 5))
    cure = days.COLOMBIA.add_business_days(settlement, late)
    return {"settlement_date": settlement.isoformat(), "cure_date": cure.isoformat()}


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
