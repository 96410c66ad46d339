"""Articles 6.5.3.2 and 6.5.3.3."""

from crcc_conformance.suite.generation import days, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import column, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs
from crcc_conformance.suite.generation.strategies.netting import some_members
from crcc_reference.calendars import DAY

_MOST_PESOS_A_DOLLAR = 4100
_OPPOSITE = {"buy": "sell", "sell": "buy"}


@inputs
def fx_netting(draw: Draw) -> Input:
    calendar = days.BOTH_CURRENCIES
    landmark = draw.pick(days.landmark(draw, abroad=True).days)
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


edges(
    fx_netting,
    {
        "pesos but no dollars": lambda i, o: any(
            m["dollars"] == "0" != m["pesos"] for m in o["members"]
        ),
        "another value date": lambda i, o: (
            {t["value_date"] for t in i["trades"]} - {i["value_date"]}
        ),
        "trillions with centavos": lambda i, o: is_huge(*column(o["members"], "pesos")),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
)
