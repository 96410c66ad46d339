"""The questions on a system's log. It is right when the reference finds no duty breached in it.

The amounts that the log must move are the system's own, which the other tables judge.
"""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from crcc_conformance.exam.packs.delays import Delivery
from crcc_conformance.exam.packs.paper import Paper
from crcc_conformance.exam.packs.questions import Fault, Given
from crcc_conformance.suite.market.rows import Due, LateRepo
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_reference.duties import NEEDS, Event
from crcc_reference.law import Law
from crcc_reference.rules import delay_procedures as late
from crcc_reference.rules import settlement_procedures as settling
from crcc_reference.values import Record

TABLE = "log"


class Logbook:
    """Every session's events, whichever folder they are in, by matter and by session."""

    def __init__(self, paper: Paper, *operations: str) -> None:
        self._paper, self._last = paper, max(paper.pack.sessions)
        self._events: dict[str, dict[date, list[Event]]] = defaultdict(lambda: defaultdict(list))
        self._days: set[date] = set()
        if TABLE in paper.answers.given:
            self._days = {day for day in paper.pack.sessions if paper.wants(TABLE, day)}
        elif TABLE in paper.answers.tables:
            for operation in operations:
                paper.not_offered(TABLE, operation)
        for day in sorted(self._days):
            self._read(day)

    def _read(self, day: date) -> None:
        sheet = self._paper.answers.sheet(TABLE, day)
        assert sheet
        events = map(Event, *(sheet.columns[name] for name in Event.__struct_fields__))
        for index, event in enumerate(events):
            for column in NEEDS.get(event.event, ()):
                if getattr(event, column) is None:
                    place = sheet.place(index, column)
                    raise InputError(printable(f"{place}: is empty, and {event.event} needs it"))
            matter = sheet.columns["matter"][index] if "matter" in sheet.columns else None
            self._events[matter or ""][sheet.columns["of_session"][index] or day].append(event)

    def _all_of(self, matter: str) -> list[Event]:
        return [event for events in self._events[matter].values() for event in events]

    def _ask(
        self, day: date, operation: str, matter: str, given: Record | Given, article: str = ""
    ) -> None:
        if day not in self._days:
            return
        paper = self._paper
        question = paper.ask(
            *(day, TABLE, matter, given, {"breaches": []}),
            operation=operation,
            unasked=["compliant"],
            name=operation,
            article=article,
        )
        question.thread = f"{operation} {matter}"
        question.follows = lambda law: operation == "spot_delay_duties"
        question.fault = lambda law: Fault("breach")
        question.locate = lambda path: paper.source(TABLE, day)

    def daily_settlement(self, day: date) -> None:
        """The last session is paid after the pack ends."""
        rows = {row["clearing_member"]: row for *_, row in self._paper.rows("members", day)}
        paid = min((date.fromisoformat(row["payment_date"]) for row in rows.values()), default=None)
        if paid and day <= paid and day < self._last:
            members = [
                settling.MemberResult(name, row["amount"], row["cud_account"], True)
                for name, row in rows.items()
            ]
            log = settling.DailyLog(day, paid, members, [], [], self._events[""][day])
            self._ask(day, "daily_settlement_duties", "", log)

    def fx_settlement(self, day: date) -> None:
        secured = {
            name: settling.SecuredPosition(name, row["pesos"], row["dollars"], True)
            for *_, row in self._paper.rows("balances", day)
            if (name := row["clearing_member"]) and (row["pesos"] or row["dollars"])
        }
        if secured:
            log = settling.FxLog(day, [*secured.values()], [], self._events[""][day])
            self._ask(day, "fx_settlement_duties", "", log)

    def penalty(
        self,
        day: date,
        parties: Due | LateRepo,
        charged: date,
        to_holders: Decimal,
        fee: Decimal = Decimal(0),
    ) -> None:
        if charged >= self._last or min(to_holders, fee) < 0:
            return
        is_repo = isinstance(parties, LateRepo)
        code = parties.repo if isinstance(parties, LateRepo) else parties.instruction
        log = late.PenaltyLog(
            obligation="repo" if is_repo else "spot",
            delay_date=charged,
            late_member=parties.clearing_member,
            affected_members=[parties.affected_member],
            to_holders=to_holders,
            to_clearing_house=fee,
            timetable=[],
            events=self._events[code][charged],
        )
        matter = code if charged == day else f"{code}-{charged}"
        self._ask(day, "penalty_duties", matter, log, "4.6.1.1" if is_repo else "4.6.1.2")

    def delay(self, day: date, delivery: Delivery) -> None:
        due = delivery.due

        def given(law: Law) -> Record:
            cure = delivery.cure(law)
            return late.SpotDelayLog(
                *(delivery.day, cure, day, due.clearing_member),
                *([late.Affected(due.affected_member, False)], [], []),
                self._all_of(due.instruction),
            )

        self._ask(day, "spot_delay_duties", due.instruction, given)

    def buy_in(self, day: date, code: str, quantity: int, brokers: list[late.Broker]) -> None:
        if brokers:
            log = late.BuyInLog(day, quantity, brokers, [], self._all_of(code))
            self._ask(day, "buy_in_duties", code, log)
