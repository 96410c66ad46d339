"""Logs of events: a generator writes a lawful one, and this spoils it here and there."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import Test

_OPENS = {
    **{"acceptance": 8, "daily_settlement": 10, "late_assets": 13},
    **{"stage_1": 7, "stage_2": 10, "stage_3": 13, "stage_4": 16},
}
"""Invented hours: the excerpts have no timetable."""
_MINUTES = 90
_SHIFTS = tuple(timedelta(seconds=s) for n in (1, 3 * 3600, 7 * 3600, 86400) for s in (n, -n))


class Logbook:
    def __init__(self, draw: Draw) -> None:
        self._draw = draw
        self._has_hours = draw.in_turn((True, True, True, False))
        self._faults = draw.in_turn((0, 0.08, 0.08, 0.2, 0.35))
        self._timetable: dict[tuple[str, date], Input] = {}
        self._events: list[Input] = []

    def errs(self) -> bool:
        """Whether to commit a fault here. One log in five has none."""
        return bool(self._faults) and self._draw.chance(self._faults)

    def during(self, session: str, day: date) -> datetime:
        opens, _ = self.hours(session, day)
        return opens + timedelta(minutes=self._draw.pick((20, 0, _MINUTES, 45)))

    def hours(self, session: str, day: date) -> tuple[datetime, datetime]:
        opens = datetime.combine(day, time(_OPENS[session]))
        closes = opens + timedelta(minutes=_MINUTES)
        row = {"session": session, "opens": opens.isoformat(), "closes": closes.isoformat()}
        self._timetable[session, day] = row
        return opens, closes

    def add(self, at: datetime, event: str, subject: str, **columns: object) -> None:
        self._events.append({"at": at.isoformat(), "event": event, "subject": subject, **columns})

    def finish(self, subjects: Sequence[str]) -> Input:
        """The timetable and the events, of which some may name another of the subjects."""
        events = [
            row
            for event in self._events
            for row in (self._spoilt(event, subjects) if self.errs() else [event])
        ]
        timetable = list(self._timetable.values()) if self._has_hours else []
        return {"timetable": timetable, "events": self._draw.shuffled(events)}

    def _spoilt(self, event: Input, subjects: Sequence[str]) -> list[Input]:
        draw = self._draw
        moved = datetime.fromisoformat(event["at"]) + draw.pick(_SHIFTS)
        late = [event | {"at": moved.isoformat()}]
        ways = [[], late, late, [event | {"subject": draw.pick(subjects)}], [event, event]]
        if "counterparty" in event:
            ways.append([event | {"counterparty": draw.pick(subjects)}])
        if Decimal(event.get("amount", 0)) > (centavo := Decimal("0.01")):
            short = event | {"amount": f"{Decimal(event['amount']) - centavo:f}"}
            ways += [[short], [short, event | {"amount": f"{centavo}"}]]
        if event.get("quantity", 0) > 1:
            ways.append([event | {"quantity": event["quantity"] - 1}])
        return draw.pick(ways)


def each_breached(duties: str) -> dict[str, Test]:
    """The edges of a procedure: a log that keeps every duty, and one that breaches each."""

    def breaches(duty: str) -> Test:
        return lambda i, o: any(row["duty"] == duty for row in o["breaches"])

    tests = {f"{duty} breached": breaches(duty) for duty in duties.split()}
    return {"every duty kept": lambda i, o: o["compliant"] and i["events"], **tests}
