"""Duties that a log of dated events shows to be kept or breached."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, Literal

from crcc_reference.refusal import Refusal
from crcc_reference.trace import note
from crcc_reference.values import KEY, OptionalKey, PositiveCount, Record, Size

EventKind = Literal[
    "cash_netted", "assets_netted",
    "settlement_reported", "debit_ordered", "credit_ordered", "client_charged", "client_paid",
    "penalty_collected", "fee_collected", "penalty_paid_out", "default_declared",
    "cash_returned", "delivery_instructed", "debit_instructed", "delay_declared", "delay_lifted",
    "purchase_ordered", "purchase_matched", "given_up",
    "member_notified", "third_party_debited",
    "payable_published", "receivable_published", "member_paid", "house_paid", "delay_managed",
    "collateral_returned",
]  # fmt: skip
Duty = Literal[
    "separate_cash_netting", "separate_asset_netting",
    "report", "transfer_order", "order_after_report", "debit_authorisation", "client_settlement",
    "penalty_handover", "holders_sum_only", "affected_only", "default_declaration",
    "cash_return", "exemption", "delivery_instruction", "delay_upheld", "debit_instruction",
    "purchase", "eligible_broker", "give_up",
    "notice", "third_party_debit",
    "publication", "house_payment", "stage_order", "delay_management", "collateral_return",
]  # fmt: skip
SessionName = Literal[
    "acceptance", "daily_settlement", "late_assets", "stage_1", "stage_2", "stage_3", "stage_4"
]

NEEDS: Mapping[EventKind, tuple[str, ...]] = {
    "debit_ordered": ("counterparty", "amount"),
    "credit_ordered": ("counterparty", "amount"),
    "client_charged": ("counterparty", "amount"),
    "client_paid": ("counterparty", "amount"),
    "penalty_collected": ("amount",),
    "fee_collected": ("amount",),
    "penalty_paid_out": ("amount",),
    "cash_returned": ("amount",),
    "purchase_ordered": ("quantity",),
    "purchase_matched": ("quantity",),
    "given_up": ("quantity",),
    "payable_published": ("currency", "amount"),
    "receivable_published": ("currency", "amount"),
    "member_paid": ("currency", "amount"),
    "house_paid": ("currency", "amount"),
}
"""The columns that an event must fill besides its time and its subject."""


class Event(Record):
    at: dt.datetime
    event: EventKind
    subject: str
    counterparty: str | None = None
    currency: Literal["COP", "USD"] | None = None
    amount: Size | None = None
    quantity: PositiveCount | None = None


class Hours(Record):
    session: SessionName
    opens: dt.datetime
    closes: dt.datetime


class Breach(Record):
    duty: Annotated[Duty, KEY]
    subject: OptionalKey
    date: Annotated[dt.date, KEY]
    article: str


class Findings(Record):
    compliant: bool
    breaches: list[Breach]


@dataclass(frozen=True)
class Span:
    """A stretch of time, with both its ends."""

    start: dt.datetime = dt.datetime.min
    end: dt.datetime = dt.datetime.max

    @classmethod
    def day(cls, day: dt.date) -> "Span":
        return cls(dt.datetime.combine(day, dt.time.min), dt.datetime.combine(day, dt.time.max))


class Timetable:
    """The excerpts give no hours. A session that the input omits may be at any hour of its day."""

    def __init__(self, rows: Iterable[Hours]) -> None:
        self._spans: dict[tuple[SessionName, dt.date], Span] = {}
        for n, row in enumerate(rows):
            key = row.session, row.opens.date()
            if row.closes <= row.opens or row.closes.date() != key[1]:
                raise Refusal("must be after opens, that day", field=f"timetable[{n}].closes")
            if key in self._spans:
                reason = f"{row.session} on {key[1]} is repeated"
                raise Refusal(reason, field=f"timetable[{n}].session", code="repeated_key")
            self._spans[key] = Span(row.opens, row.closes)

    def during(self, session: SessionName, day: dt.date) -> Span:
        return self._spans.get((session, day), Span.day(day))

    def by_close(self, session: SessionName, day: dt.date) -> Span:
        return Span(end=self.during(session, day).end)

    def before(self, session: SessionName, day: dt.date) -> Span:
        known = self._spans.get((session, day))
        return Span(end=known.start - dt.timedelta.resolution if known else Span.day(day).end)

    def after(self, session: SessionName, day: dt.date) -> Span:
        known = self._spans.get((session, day))
        return Span(start=known.end if known else Span.day(day).start)


class Log(list[Event]):
    """Events to select from. Their times alone give their order."""

    @classmethod
    def checked(cls, events: list[Event]) -> "Log":
        for n, event in enumerate(events):
            for column in NEEDS.get(event.event, ()):
                if getattr(event, column) is None:
                    reason = f"is missing, and {event.event} needs it"
                    raise Refusal(reason, field=f"events[{n}].{column}", code="missing_input")
        return cls(events)

    def of(self, *kinds: EventKind) -> "Log":
        return Log(event for event in self if event.event in kinds)

    def where(self, **columns: str) -> "Log":
        return Log(e for e in self if all(getattr(e, k) == v for k, v in columns.items()))

    def within(self, span: Span) -> "Log":
        return Log(event for event in self if span.start <= event.at <= span.end)

    @property
    def amount(self) -> Fraction:
        return sum((Fraction(e.amount) for e in self if e.amount is not None), Fraction(0))

    @property
    def quantity(self) -> int:
        return sum(event.quantity for event in self if event.quantity is not None)

    def net(self, inward: EventKind, outward: EventKind) -> Fraction:
        return self.of(inward).amount - self.of(outward).amount

    def starts_before(self, other: "Log") -> bool:
        """Whether both happened, and this began first. Events of one second are in any order."""
        return bool(self and other) and min(e.at for e in self) < min(e.at for e in other)


class Audit:
    """Collects the duties breached: each once for its subject and day."""

    def __init__(self, article: str) -> None:
        self._article = article
        self._found: dict[tuple[dt.date, Duty, str], Breach] = {}

    def require(
        self, duty: Duty, subject: str | None, day: dt.date, kept: object, article: str = ""
    ) -> None:
        note(f"{duty}, {subject or 'in all'}, {day}: {'kept' if kept else 'breached'}")
        if not kept:
            breach = Breach(duty, subject, day, article or self._article)
            self._found[day, duty, subject or ""] = breach

    def forbid(self, duty: Duty, events: Iterable[Event], article: str = "") -> None:
        for event in events:
            self.require(duty, event.subject, event.at.date(), False, article)

    def findings(self) -> Findings:
        return Findings(not self._found, [self._found[key] for key in sorted(self._found)])
