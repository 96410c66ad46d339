"""What the procedures' scenarios do not show: refusals, and what holds of any log."""

import re
from typing import get_args

import pytest

from crcc_conformance.suite.generation import generate
from crcc_reference import calculate
from crcc_reference.duties import Duty, EventKind, SessionName
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from places import ROOT

PROCEDURES = [name for name in operations() if name.endswith("_duties")]
MANUAL = (ROOT / "docs/manual/procedures.md").read_text("utf-8")


def hours(opens, closes):
    return {
        "session": "acceptance",
        "opens": f"2026-04-{opens}:00",
        "closes": f"2026-04-{closes}:00",
    }


def event(kind):
    return {"at": "2026-07-15T09:00:00", "event": kind, "subject": "Otro"}


@pytest.mark.parametrize(
    ("operation", "changes", "field"),
    [
        ("penalty_duties", {"events": [event("penalty_paid_out")]}, "events[0].amount"),
        ("penalty_duties", {"to_clearing_house": "1"}, "to_clearing_house"),
        ("netting_duties", {"events": [event("cash_netted")]}, "events[0].subject"),
        ("daily_settlement_duties", {"payment_date": "2026-07-10"}, "payment_date"),
        ("buy_in_duties", {"timetable": [hours("09T10:00", "09T09:00")]}, "timetable[0].closes"),
        ("buy_in_duties", {"timetable": [hours("09T10:00", "10T11:00")]}, "timetable[0].closes"),
        (
            "buy_in_duties",
            {"timetable": [hours("09T10:00", "09T11:00")] * 2},
            "timetable[1].session",
        ),
        ("omnibus_duties", {"settlement_date": "2026-07-13"}, "settlement_date"),
        ("omnibus_duties", {"cure_date": "2026-07-14"}, "cure_date"),
        ("spot_delay_duties", {"as_of": "2026-07-10"}, "as_of"),
        (
            "spot_delay_duties",
            {"refunds": [{"date": "2026-07-14", "party": "Otro", "amount": "1"}]},
            "refunds[0].party",
        ),
    ],
)
def test_a_refusal_names_the_field(operation, changes, field):
    with pytest.raises(Refusal) as refusal:
        calculate(operation, {**operations()[operation].example, **changes})
    assert refusal.value.field == field


@pytest.mark.parametrize("operation", PROCEDURES)
def test_the_order_of_the_rows_changes_nothing(operation):
    for given in generate(operation, 30, 0):
        backwards = {**given, "events": given["events"][::-1]}
        assert calculate(operation, backwards) == calculate(operation, given)


@pytest.mark.parametrize("operation", PROCEDURES[1:])
def test_an_empty_log_is_not_compliant(operation):
    assert not calculate(operation, {**operations()[operation].example, "events": []})["compliant"]


def test_the_manual_names_every_operation_event_duty_and_session():
    words = {*PROCEDURES, *get_args(EventKind), *get_args(Duty), *get_args(SessionName)}
    assert words - set(re.findall(r"`(\w+)`", MANUAL)) == set()
