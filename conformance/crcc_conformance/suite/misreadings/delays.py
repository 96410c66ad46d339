"""Deadlines, exemptions and omnibus accounts: articles 4.6.1.3 to 4.6.1.5."""

from collections.abc import Callable
from datetime import date, timedelta
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import (
    Call,
    Fault,
    Faults,
    Rule,
    after,
    answer,
    both,
    first_row,
    last_row,
    read,
)
from crcc_reference.calendars import DAY
from crcc_reference.law import Law

_MINUTE = timedelta(minutes=1)


def _state(has_expired: Callable[[Call], bool], ending: str) -> Fault:
    """The status, and any buy-in date, worked out again from the answer's own deadline."""

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        state = rule(given, law)
        status = ending if has_expired(Call(given, law, state)) else "late"
        state = replace(state, status=status if state.pending_quantity else "settled")
        if ending != "buy_in":
            return state
        day = law.calendar.next_business_day(state.deadline)
        return replace(state, buy_in_date=day if state.status == "buy_in" else None)

    return fault


def _deadline(day: Callable[[Call], date], ending: str) -> Fault:
    return both(_state(lambda c: c.given.as_of >= c.right.deadline, ending), answer(deadline=day))


def _restarted(days: int) -> Callable[[Call], date]:
    def day(call: Call) -> date:
        made = [row.date for row in call.given.deliveries if row.date <= call.given.as_of]
        return call.law.calendar.add_business_days(max([call.given.settlement_date, *made]), days)

    return day


def _delivered(is_counted: Callable[[Any, Any], bool]) -> Fault:
    return read(deliveries=lambda g: [row for row in g.deliveries if is_counted(row, g)])


def _shared(prefix: str, days: int, ending: str) -> dict[str, Fault]:
    """What goes wrong alike for a member's four days and a third party's five."""
    return {
        f"{prefix}-calendar-days": _deadline(
            after("settlement_date", days, business=False), ending
        ),
        f"{prefix}-deadline-restarts": _deadline(_restarted(days), ending),
        f"{prefix}-expires-late": _state(lambda c: c.given.as_of > c.right.deadline, ending),
        f"{prefix}-no-part-delivery": _delivered(lambda row, g: row.quantity == g.quantity),
        f"{prefix}-todays-delivery-ignored": _delivered(lambda row, g: row.date != g.as_of),
        f"{prefix}-future-deliveries": read(
            deliveries=lambda g: [replace(d, date=min(d.date, g.as_of)) for d in g.deliveries]
        ),
        f"{prefix}-last-delivery": last_row("deliveries"),
    }


def _exempt(*obligations: str) -> Fault:
    return read(obligation=lambda owed: "spot" if owed.obligation in obligations else "repo")


def _grace(minutes: int) -> Fault:
    return read(stage_end=lambda payment: payment.stage_end + _MINUTE * (minutes - 60))


FAULTS: Faults = {
    ("spot_delay_status",): {
        "delay-five-days": _deadline(after("settlement_date", 5), "buy_in"),
        **_shared("delay", 4, "buy_in"),
        "buy-in-on-the-deadline": answer(
            buy_in_date=lambda c: c.right.buy_in_date and c.right.deadline
        ),
        "buy-in-on-calendar-day": answer(
            buy_in_date=lambda c: c.right.buy_in_date and c.right.deadline + DAY
        ),
    },
    ("omnibus_delay",): {
        "omnibus-six-days": _deadline(after("settlement_date", 6), "cash_settlement"),
        **_shared("omnibus", 5, "cash_settlement"),
        "omnibus-payee-swapped": read(member_in_delay=lambda g: not g.member_in_delay),
        "omnibus-always-to-house": read(member_in_delay=True),
        "omnibus-always-to-clients": read(member_in_delay=False),
    },
    ("delay_exemption",): {
        "exempt-any-obligation": read(obligation="spot"),
        "exempt-spot-only": _exempt("spot"),
        "exempt-both-ttv-legs": _exempt("spot", "ttv_return", "ttv_initial"),
        "exempt-repo": _exempt("spot", "ttv_return", "repo"),
        "exempt-any-asset": read(awaited_assets=lambda g: [g.asset for _ in g.awaited_assets]),
        "exempt-first-asset": first_row("awaited_assets"),
        "exempt-similar-ticker": read(
            awaited_assets=lambda g: [g.asset for name in g.awaited_assets if g.asset in name]
        ),
    },
    ("cash_delay",): {
        "grace-none": _grace(0),
        "grace-half-hour": _grace(30),
        "grace-two-hours": _grace(120),
        "grace-excludes-deadline": answer(
            within_grace=lambda c: c.right.within_grace and c.given.paid_at != c.right.deadline
        ),
        "grace-ignores-seconds": read(paid_at=lambda g: g.paid_at and g.paid_at.replace(second=0)),
        "grace-ignores-date": read(
            paid_at=lambda g: g.paid_at and g.paid_at.combine(g.stage_end, g.paid_at.time())
        ),
        "grace-without-payment": read(paid_at=lambda g: g.paid_at or g.stage_end),
    },
}
