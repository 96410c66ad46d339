"""The calendars."""

from crcc_conformance.suite.generation import days
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference.calendars import DAY, federal_reserve_holidays


@inputs
def business_day(draw: Draw) -> Input:
    landmark = days.landmark(draw, abroad=True)
    day = draw.pick(landmark.days)
    # From the business day before the landmark on, every date puts it to the question.
    eve = days.back(days.COLOMBIA_OPEN_AT_YEAR_END, day, 1)
    asked = day - DAY * draw.integer(0, (day - eve).days) if draw.chance(0.6) else day
    # Where both countries close, both currencies would hide a mistake about Colombia.
    is_closed_abroad = day in federal_reserve_holidays(day.year)
    is_both = landmark.is_foreign or (not is_closed_abroad and draw.chance(0.3))
    return {"date": asked.isoformat(), "calendar": "both_currencies" if is_both else "colombia"}


edges(
    business_day,
    {
        "a Friday that only others close": lambda i, o: (
            i["calendar"] == "both_currencies"
            and "2026-07-03" in (i["date"], o["next_business_day"])
        )
    },
)
