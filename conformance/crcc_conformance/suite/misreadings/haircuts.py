"""Haircuts and their schedule: articles 4.5.3.13 and 4.5.3.14."""

from collections.abc import Callable
from datetime import date

from sympy import Rational

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Faults,
    answer,
    formula,
    read,
    rounded,
    to_places,
)
from crcc_reference.calendars import DAY
from crcc_reference.rules.haircuts import F, long_haircut, short_haircut

_THREE_QUARTERS = Rational(3, 4)


def _day(call: Call, number: int) -> date:
    return date.fromisoformat(f"{call.given.month}-{number:02}")


def _business_day(count: int, *, after: int = 0) -> Callable[[Call], date]:
    """So many business days after that day of the month."""
    return lambda c: c.law.calendar.add_business_days(_day(c, 1) + DAY * (after - 1), count)


def _on_or_before_the_15th(call: Call) -> date:
    return next(
        filter(call.law.calendar.is_business_day, (_day(call, n) for n in range(15, 0, -1)))
    )


FAULTS: Faults = {
    ("repo_haircut",): {
        "repo-haircut-short": formula(long_haircut, F),
        "repo-haircut-added": formula(long_haircut, F + _THREE_QUARTERS * F),
        "repo-haircut-first-term": formula(long_haircut, (1 - _THREE_QUARTERS * F) * F),
        "repo-haircut-bracket": formula(
            long_haircut, (1 - _THREE_QUARTERS) * F * F + _THREE_QUARTERS * F
        ),
        "repo-haircut-complement": formula(long_haircut, 1 - long_haircut.expression),
        "repo-haircut-percent": formula(long_haircut, 100 * long_haircut.expression),
        "repo-haircut-rounded": answer(haircut=lambda c: rounded(c.right.haircut, 3)),
    },
    ("ttv_haircut",): {
        "ttv-haircut-long": formula(short_haircut, long_haircut.expression),
        "ttv-haircut-three-quarters": formula(short_haircut, _THREE_QUARTERS * F),
        "ttv-haircut-percent": formula(short_haircut, 100 * F),
        "ttv-haircut-rounded": read(total_fluctuation=lambda g: to_places(g.total_fluctuation, 2)),
    },
    ("haircut_schedule",): {
        "schedule-calendar-days": answer(
            notify_by=lambda c: _day(c, 5), publish_by=lambda c: _day(c, 10)
        ),
        "schedule-skips-the-first": answer(
            notify_by=_business_day(5, after=1), publish_by=_business_day(10, after=1)
        ),
        "schedule-publishes-with-notice": answer(publish_by=lambda c: c.right.notify_by),
        "effective-always-15th": answer(effective_date=lambda c: _day(c, 15)),
        "effective-after-15th": answer(effective_date=_business_day(1, after=15)),
        "effective-before-15th": answer(effective_date=_on_or_before_the_15th),
        "effective-15th-business-day": answer(effective_date=_business_day(15)),
    },
}
