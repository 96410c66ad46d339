"""Articles 4.6.1.3 to 4.6.1.5."""

from datetime import datetime, time, timedelta

from crcc_conformance.suite.generation import days, names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference.calendars import DAY
from crcc_reference.rules.delays import MEMBER_DAYS, THIRD_PARTY_DAYS

_AWAITED = (1, 2, 0, 1, 2, 3, 4, 6, 12, 25)
_HOUR = 3600
_PAID_AFTER = (
    *(0, _HOUR, _HOUR, _HOUR + 1, _HOUR - 1, _HOUR + 59, _HOUR + 60, 1, 1800, -1, -2 * _HOUR),
    *(2 * _HOUR - 1, 2 * _HOUR, 12 * _HOUR + 600, 24 * _HOUR, 24 * _HOUR + 600, -22 * _HOUR),
    *(None, None),
)
"""Seconds from the end of the stage."""
_STAGE_ENDS = ("15:30", "16:00", "11:30", "12:15", "09:05", "17:45:30", "23:00", "23:59:59")


def _instruction(draw: Draw, allowed_days: int) -> Input:
    settlement = days.open_day(draw, allowed_days + 1)
    # The earliest under any open reading: a delivery after it would be outside the articles.
    deadline = days.COLOMBIA_OPEN_AT_YEAR_END.add_business_days(settlement, allowed_days)
    window = [settlement + DAY * n for n in range((deadline - settlement).days + 1)]
    open_days = [day for day in window if days.COLOMBIA.is_business_day(day)]
    quantity = numbers.quantity(draw)
    some = quantity * draw.integer(1, 99) // 100
    delivered = draw.in_turn((0, quantity, quantity, quantity, quantity - 1, some, some))
    deliveries = [
        (draw.pick((*open_days, open_days[-1])), part)
        for part in numbers.parts(draw, delivered, draw.in_turn((1, 2, 3, 4) * 5 + (12, 40)))
    ]
    last = max((day for day, _ in deliveries), default=settlement)
    after = days.COLOMBIA.next_business_day(deadline)
    eve = days.back(days.COLOMBIA, deadline, 1)
    as_of = draw.in_turn(
        (
            *(settlement, deadline, deadline, deadline, eve, deadline - DAY, deadline + DAY),
            *(after, after + DAY * 20, last, max(settlement, last - DAY), draw.pick(window)),
        )
    )
    return {
        "settlement_date": settlement.isoformat(),
        "quantity": quantity,
        "deliveries": [{"date": day.isoformat(), "quantity": part} for day, part in deliveries],
        "as_of": as_of.isoformat(),
    }


@inputs
def spot_delay_status(draw: Draw) -> Input:
    return _instruction(draw, MEMBER_DAYS)


@inputs
def omnibus_delay(draw: Draw) -> Input:
    return _instruction(draw, THIRD_PARTY_DAYS) | {"member_in_delay": draw.chance(0.5)}


@inputs
def delay_exemption(draw: Draw) -> Input:
    obligation = draw.in_turn(("spot", "ttv_return") * 2 + ("ttv_initial", "repo"))
    asset, alike = draw.pick(names.LOOKALIKE_ASSETS)[:: draw.pick((1, -1))]
    others = [other for other in names.ASSETS if other != asset]
    awaited = draw.rows(lambda: draw.pick((*others, alike, alike)), draw.in_turn(_AWAITED))
    for _ in range(draw.pick((0, 0, 0, 1, 1, 1, 2))):
        places = (len(awaited), 0, draw.integer(0, len(awaited)))
        awaited.insert(draw.pick(places), asset)
    return {"obligation": obligation, "asset": asset, "awaited_assets": awaited}


@inputs
def cash_delay(draw: Draw) -> Input:
    day, clock = days.open_day(draw), time.fromisoformat(draw.pick(_STAGE_ENDS))
    if draw.chance(0.15):
        month_end = draw.pick(("2026-03-31", "2026-09-30", "2024-02-28", "2028-02-29"))
        day, clock = day.fromisoformat(month_end), time(23, draw.integer(0, 59))
    stage_end = datetime.combine(day, clock)
    seconds = draw.in_turn(_PAID_AFTER)
    paid_at = None if seconds is None else (stage_end + timedelta(seconds=seconds)).isoformat()
    return {"stage_end": stage_end.isoformat(), **draw.optional("paid_at", paid_at)}


def _paid_after(given: Input) -> float:
    paid, end = (datetime.fromisoformat(given[name]) for name in ("paid_at", "stage_end"))
    return (paid - end).total_seconds()


edges(
    spot_delay_status,
    {
        "one share to buy in": lambda i, o: (o["status"], o["pending_quantity"]) == ("buy_in", 1),
        "settled at the deadline": lambda i, o: (
            o["status"] == "settled" and o["deadline"] in [d["date"] for d in i["deliveries"]]
        ),
        "pending at the deadline": lambda i, o: o["buy_in_date"] and i["as_of"] == o["deadline"],
        "many deliveries": lambda i, o: len(i["deliveries"]) > 10 and not o["pending_quantity"],
        "a delivery to come": lambda i, o: any(d["date"] > i["as_of"] for d in i["deliveries"]),
    },
)
edges(
    omnibus_delay,
    {"pending at the deadline": lambda i, o: o["pending_quantity"] and i["as_of"] == o["deadline"]},
)
edges(
    delay_exemption,
    {
        "awaited far down": lambda i, o: o["exempt"] and i["asset"] not in i["awaited_assets"][:10],
        "awaited but not covered": lambda i, o: (
            i["asset"] in i["awaited_assets"] and not o["exempt"]
        ),
    },
)
edges(
    cash_delay,
    {
        "at the deadline": lambda i, o: i.get("paid_at") and _paid_after(i) == 3600,
        "a second late": lambda i, o: i.get("paid_at") and _paid_after(i) == 3601,
        "past midnight": lambda i, o: o["deadline"][:10] > i["stage_end"][:10],
    },
)
