"""The questions on an equities pack: delays, their penalties and buy-ins, haircuts and the fund."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from datetime import date

from crcc_conformance.exam.packs.delays import (
    DECIDING_THE_DAYS,
    Delivery,
    Valuer,
    awaited_by,
    deliveries_of,
)
from crcc_conformance.exam.packs.logs import Logbook
from crcc_conformance.exam.packs.paper import Paper, Row, locator
from crcc_conformance.exam.packs.questions import Fault
from crcc_conformance.suite.market.pack import Tables
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_reference.rules.delays import Obligation
from crcc_reference.rules.fund import Fund, MemberRisk, StressYear
from crcc_reference.rules.haircuts import Asset, Update
from crcc_reference.rules.repo_penalty import RepoDelay


def ask(paper: Paper, advance: Callable[[int], None]) -> None:
    log = Logbook(paper, "penalty_duties", "spot_delay_duties", "buy_in_duties")
    delays = Delays(paper, log)
    for day, tables in paper.pack.sessions.items():
        delays.ask(day)
        [rates] = tables["rates"]
        repos = {
            row.repo: RepoDelay(
                *(day, row.initial_amount, row.term_days),
                *(rates.legal_rate, rates.usury_rate, rates.minimum_wage),
            )
            for row in tables["repos"]
        }
        parties = {row.repo: row for row in tables["repos"]}
        for question in paper.ask_each(day, "repo_penalties", repos):
            if row := question.reply.output:
                sums = row["to_holders"], row["to_clearing_house"]
                log.penalty(day, parties[question.subject], day, *sums)
        assets = {row.asset: Asset(row.total_fluctuation) for row in tables.get("fluctuations", ())}
        months = {row.month: Update(row.month) for row in tables.get("months", ())}
        paper.ask_each(day, "repo_haircuts", assets)
        paper.ask_each(day, "ttv_haircuts", assets)
        paper.ask_each(day, "haircut_dates", months)
        _ask_fund(paper, day, tables)
        advance(1)


def _ask_fund(paper: Paper, day: date, tables: Tables) -> None:
    members = paper.pack.master["members"]
    risks = {row.clearing_member: row.risk for row in tables.get("risks", ())}
    if bool(risks) != bool(tables.get("fund")):
        raise paper.pack.refuse(
            day, "risks" if risks else "fund", None, "fund and risks go together"
        )
    if risks:
        if absent := [row.clearing_member for row in members if row.clearing_member not in risks]:
            raise paper.pack.refuse(day, "risks", None, f"has no risk for {absent[0]}")
        rows = [MemberRisk(m.clearing_member, m.type, risks[m.clearing_member]) for m in members]
        fund = Fund(day, tables["fund"][0].fund_amount, rows)
        paper.ask_tables(day, "contributions", fund, {"members": "contributions"})
    stress = tables.get("stress")
    paper.ask_each(day, "fund_size", {"": StressYear(day, members, stress)} if stress else {})


class Delays:
    """An instruction whose member awaits the same asset is asked about its exemption alone."""

    def __init__(self, paper: Paper, log: Logbook) -> None:
        self._paper, self._log, self._valuer = paper, log, Valuer(paper.pack)
        self._days = list(paper.pack.sessions)
        self._all = deliveries_of(paper.pack)
        failed = [each for each in self._all.values() if each.pending(each.day)]
        self._awaited = {code: own for code, own in awaited_by(failed, paper.law).items() if own}
        self.late = {d.due.instruction: d for d in failed if d.due.instruction not in self._awaited}
        self._charges: dict[date, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for day in self._days:
            for row in paper.rows("penalties", day):
                if session := self._session_of(date.fromisoformat(row[2]["date"])):
                    self._charges[session][row[2]["instruction"]].append(row)

    def _session_of(self, day: date) -> date | None:
        """A weekend's charges may be in Friday's file or in Monday's, and count as Monday's."""
        if self._days[-1] < day < self._paper.law.calendar.next_business_day(self._days[-1]):
            return None
        return self._days[min(bisect_left(self._days, day), len(self._days) - 1)]

    def ask(self, day: date) -> None:
        paper = self._paper
        listed = {row["instruction"] for *_, row in paper.rows("delays", day)}
        begun = {code: each for code, each in self.late.items() if each.day <= day}
        beyond = {code for code, each in begun.items() if each.is_bought_by(day)}
        beyond |= self._awaited.keys()
        # What is settled need not be listed; if it is, it must be listed as settled.
        codes = [code for code, each in begun.items() if each.pending(day)]
        codes += sorted(code for code in listed & self._all.keys() if self._all[code].day <= day)
        states = {code: self._all[code].instruction(day) for code in codes if code not in beyond}
        asked = paper.ask_each(day, "delays", states, ignored=beyond)
        bought = (each.purchase for each in begun.values())
        purchases = {
            c: p for c, p in zip(begun, bought, strict=True) if p and p.purchase_date == day
        }
        asked += paper.ask_each(day, "buy_ins", purchases, ignored=self._awaited)
        for question in asked:
            question.follows = lambda law: True
        if paper.wants("penalties", day):
            self._ask_penalties(day, begun)
        for code in self._awaited:
            self._ask_exemption(day, code, is_declared=code in listed or code in self._charges[day])
        for code, delivery in begun.items():
            if delivery.is_live(day, paper.law):
                self._log.delay(day, delivery)
            for *_, row in self._charges[day].get(code, ()):
                charged = date.fromisoformat(row["date"])
                self._log.penalty(day, delivery.due, charged, row["amount"])
        for code, purchase in purchases.items():
            brokers = paper.pack.sessions[day].get("brokers", [])
            self._log.buy_in(day, code, purchase.pending_quantity, brokers)

    def _ask_penalties(self, day: date, begun: dict[str, Delivery]) -> None:
        paper, today = self._paper, self._charges[day]
        for code, delivery in begun.items():
            cure = delivery.cure(paper.law)
            if delivery.is_known_on(day) and (code in today or cure is None or day <= cure):
                self._ask_penalty(day, code, delivery)
        for code, [(sheet, index, _), *_] in today.items():
            if code not in begun and code not in self._awaited:
                message = f"{sheet.place(index)}: {code} is not late in this session"
                paper.reject(day, "penalties", code, message, "stray")

    def _ask_penalty(self, day: date, code: str, delivery: Delivery) -> None:
        """The case holds every charge so far, since a day's rate may depend on its place."""
        paper = self._paper
        rows = [r for each in self._days if each <= day for r in self._charges[each].get(code, ())]
        question = paper.ask(
            *(day, "penalties", code, lambda law: self._valuer.charged(delivery, day, law)),
            {"charges": [row for *_, row in rows]},
            unasked=["total"],
            depends_on=DECIDING_THE_DAYS,
        )
        outputs = operations()[question.case.operation].output_fields
        sources = {"charges": paper.source("penalties", day)}
        question.locate = locator(outputs, {"charges": rows}, sources)

        def fault(law: Law) -> Fault | None:
            cure = delivery.cure(law)
            filed = (r for each in self._days for r in self._charges[each].get(code, ()))
            goes_on = cure and cure <= day and any(row["date"] > str(cure) for *_, row in filed)
            return Fault("after_cure") if goes_on else None

        question.fault, question.follows = fault, lambda law: True

    def _ask_exemption(self, day: date, code: str, *, is_declared: bool) -> None:
        """Only where it is beyond doubt: a member that is truly late owes it as many shares."""
        paper, owed = self._paper, self._all[code]
        awaited = [d for d in self._awaited[code] if d.due.instruction in self.late]
        shares = sum(each.pending(day) for each in awaited if each.is_live(day, paper.law))
        is_shown = any(paper.answers.sheet(table, day) for table in ("delays", "penalties"))
        if is_shown and owed.day <= day and 0 < owed.pending(day) <= shares:
            given = Obligation("spot", owed.due.asset, [owed.due.asset])
            reply = {"exempt": not is_declared}
            question = paper.ask(day, "delays", code, given, reply, operation="delay_exemption")
            question.locate = lambda path: paper.source("delays", day)
