"""The calendars."""

from crcc_conformance.generation import days
from crcc_conformance.generation.draw import Draw, Input
from crcc_conformance.generation.registry import inputs
from crcc_reference.calendars import DAY

_CALENDARS = ("colombia", "both_currencies")


@inputs
def business_day(draw: Draw) -> Input:
    if not draw.chance(0.88):
        return {"date": days.any_day(draw).isoformat(), "calendar": draw.pick(_CALENDARS)}
    landmark = draw.in_turn(days.landmarks())
    day = draw.pick(landmark.days)
    # Each of these puts the landmark itself to the question.
    asked = draw.pick((day, day, day - DAY, days.back(days.COLOMBIA, day, 1)))
    is_both = draw.chance(0.85 if landmark.is_foreign else 0.3)
    return {"date": asked.isoformat(), "calendar": _CALENDARS[is_both]}
