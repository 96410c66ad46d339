"""Articles 6.5.3.2 to 6.5.3.4."""

from itertools import product

from crcc_conformance.suite.generation import days, names, numbers
from crcc_conformance.suite.generation.draw import MOST_PESOS, Draw, Input
from crcc_conformance.suite.generation.registry import inputs
from crcc_conformance.suite.generation.strategies.netting import some_members
from crcc_reference.calendars import DAY

_MOST_PESOS_A_DOLLAR = 4100
_OPPOSITE = {"buy": "sell", "sell": "buy"}
_SIGNS = (*[(-1, 1), (1, -1)] * 2, (-1, -1), *product((-1, 1, 0), repeat=2))
"""Of a member's pesos and dollars."""


@inputs
def fx_netting(draw: Draw) -> Input:
    calendar = days.BOTH_CURRENCIES
    landmark = draw.pick(draw.in_turn(days.landmarks(abroad=True)).days)
    # The landmark itself if it is open, to see that it is not taken for a holiday.
    due = calendar.next_business_day(landmark - DAY)
    value_dates = (*[due] * 7, calendar.next_business_day(due), days.back(calendar, due, 1))
    members = some_members(draw)
    level, places = draw.pick(((3730_26, 2), (3191_47, 2), (4000_00, 2), (3730_2600, 4)))
    made: list[Input] = []

    def trade() -> Input:
        row = {
            "clearing_member": draw.pick(members),
            "side": draw.side(),
            "amount": numbers.spelt(draw, numbers.term(draw, _MOST_PESOS_A_DOLLAR)),
            "rate": numbers.spelt(draw, numbers.near(draw, level, level // 100), places),
            "value_date": draw.pick(value_dates).isoformat(),
        }
        if draw.chance(0.25) and made:
            # The last trade undone: at another rate, at its own, or by its counterparty.
            changed = draw.pick(("rate", "side", "clearing_member"))
            row = made[-1] | {changed: row[changed], "side": _OPPOSITE[made[-1]["side"]]}
        made.append(row)
        return row

    return {"value_date": due.isoformat(), "trades": draw.rows(trade, draw.length(), twins=True)}


@inputs
def fx_settlement(draw: Draw) -> Input:
    unused = list(names.CROWD)
    payments: list[Input] = []

    def member() -> Input:
        name = draw.take(unused, among_first=10)
        peso_sign, dollar_sign = draw.pick(_SIGNS)
        pesos = numbers.centavos(draw, MOST_PESOS)
        # The same figure in both currencies shows a payment credited to the wrong one.
        dollars = numbers.centavos(draw, MOST_PESOS // 100)
        pesos = dollars if draw.chance(0.2) else pesos
        for currency, balance in (("COP", pesos * peso_sign), ("USD", dollars * dollar_sign)):
            payments.extend(
                {"clearing_member": name, "currency": currency, "amount": numbers.spelt(draw, part)}
                for part in _paid(draw, -balance)
            )
        return {
            "clearing_member": name,
            "pesos": numbers.spelt(draw, pesos * peso_sign),
            "dollars": numbers.spelt(draw, dollars * dollar_sign),
        }

    members = draw.rows(member, min(draw.length(), len(unused)))
    return {"members": members, "payments": draw.shuffled(payments)}


def _paid(draw: Draw, owed: int) -> list[int]:
    if owed <= 0:
        return []
    paid = draw.pick((0, owed, owed, owed, owed, owed - 1, owed - 1, owed // 2))
    return numbers.parts(draw, paid, draw.pick((1, 1, 1, 2, 2, 3)))
