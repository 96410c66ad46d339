"""A pack's failures in order of session: where each error began, and what only follows from it."""

import dataclasses
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.packs.abridging import abridged, focus_of
from crcc_conformance.exam.packs.answers import Answers
from crcc_conformance.exam.packs.habits import Habits
from crcc_conformance.exam.packs.questions import Fault, Focus, Question
from crcc_conformance.exam.packs.wording import say
from crcc_conformance.suite.working import MAX_EXPLAINED_ROWS, rows_in, step_lines, steps_of
from crcc_conformance.verdict.report import CaseResult, Cause, Divergence, Failure, Report
from crcc_reference.fields import spanish_choice
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import article_order, operations

_LISTED = 4
_OPENING, _CLOSING = 48, 12
"""The lines kept from either end of a long working."""
_UNTOLD = ("unknown", "error", "divergence")


@dataclasses.dataclass
class _Origin:
    """A divergence, and the cases put down to it."""

    first: Question
    fault: Fault | None
    diagnosed: Cause | None
    fresh: list[Question] = dataclasses.field(default_factory=list)
    following: list[Question] = dataclasses.field(default_factory=list)


class Divergences:
    """`questions` are in order of session."""

    def __init__(
        self, questions: Mapping[str, Question], answers: Answers, figures: Figures
    ) -> None:
        self._questions, self._answers, self._figures = questions, answers, figures
        self._faults: dict[str, Fault | None] = {}
        self._following: set[str] = set()
        self._turned: set[str] = set()
        """The cases with a table of the opposite sign. Nothing follows from those."""

    def own_causes(self, results: Sequence[CaseResult]) -> Iterator[Cause]:
        """Faults of state and what follows from them, which no misreading could fit."""
        every = {r.id: r.failure for r in results if r.failure}
        failures = {r.id: every[r.id] for r in results if r.status == "failed"}
        habits = Habits(self._answers, self._questions, every)
        is_named: dict[str, bool] = {}
        for id, question in self._questions.items():
            if id not in failures:
                continue
            law = Law(failures[id].readings, self._figures)
            if fault := habits.sign(question):
                self._faults[id] = fault
                self._turned.add(id)
            elif question.thread in is_named and question.follows(law):
                self._following.add(id)
            else:
                fault = question.fault(law) or habits.other(question, failures[id].differences)
                self._faults[id], is_named[question.thread] = fault, fault is not None
            if id in self._turned or is_named[question.thread]:
                yield Cause("divergence", "", "", (), (), (id,))

    def retold(self, report: Report, law: Law) -> Report:
        failures = {each.id: each.failure for each in report.cases if each.failure}
        lawful = [cause for cause in report.causes if cause.lawful or cause.kind == "decision"]
        diagnosed = {id: c for c in report.causes if c not in lawful for id in c.cases}
        causes = [
            _cause(origin, failures[origin.first.case.id], law, is_first=not number)
            for number, origin in enumerate(self._origins(diagnosed, failures))
        ]
        cases = [abridged(each, self._questions[each.id], law) for each in report.cases]
        return replace(report, causes=[*causes, *lawful], cases=cases)

    def _origins(
        self, diagnosed: Mapping[str, Cause], failures: Mapping[str, Failure]
    ) -> list[_Origin]:
        origins: dict[Hashable, _Origin] = {}
        latest: dict[str, _Origin] = {}
        for id, question in self._questions.items():
            if id not in diagnosed:
                continue
            earlier, fault = latest.get(question.thread), self._faults.get(id)
            if earlier and id in self._following:
                earlier.following.append(question)
                continue
            told = None if diagnosed[id].kind in _UNTOLD else diagnosed[id]
            if earlier and not (fault or told) and earlier.fresh[-1].session == question.session:
                origin = earlier
            else:
                key: Hashable = fault[:2] if fault else told.en if told else question.table
                key = _duty(failures[id])["duty"] if fault == Fault("breach") else key
                origin = origins.setdefault(key, _Origin(question, fault, told))
            origin.fresh.append(question)
            if id not in self._turned:
                latest[question.thread] = origin
        return list(origins.values())


def _duty(failure: Failure) -> dict[str, Any]:
    return dict(failure.differences[0].expected)


def _working(question: Question, focus: Focus | None, law: Law) -> list[str]:
    operation = operations()[question.case.operation]
    if focus is None or rows_in(operation, focus.given) > MAX_EXPLAINED_ROWS:
        return []
    try:
        steps = steps_of(operation, focus.given, law)
    except Refusal:
        return []
    lines = step_lines([step for step in steps if focus.shows(step)])
    if len(lines) > _OPENING + _CLOSING + 1:
        lines[_OPENING:-_CLOSING] = ["      …"]
    return lines


def _few(words: Sequence[str], lang: str) -> str:
    listed, left = ", ".join(words[:_LISTED]), len(words) - _LISTED
    return say("cause.more", lang, sessions=listed, count=left) if left > 0 else listed


def _cause(origin: _Origin, failure: Failure, law: Law, *, is_first: bool) -> Cause:
    first, asked = origin.first, [*origin.fresh, *origin.following]
    focus = focus_of(first, failure, law)
    accounts = tuple(focus.accounts if focus else ())
    path = failure.differences[0].path if failure.differences else ""
    name, bracket, row = path.rpartition("]")[0].partition("[")
    table = first.table_of(name or path)
    subject = first.subject or (row if bracket and origin.fault != Fault("breach") else "")
    again = list(dict.fromkeys(str(q.session) for q in origin.fresh if q.session != first.session))

    def sentence(lang: str) -> str:
        where = ", ".join(filter(None, (table, subject)))
        if accounts:
            key = "cause.accounts" if len(accounts) > 1 else "cause.account"
            where += f" ({say(key, lang, accounts=_few(accounts, lang))})"
        key = "cause.first" if is_first else "cause.further"
        parts = [say(key, lang, session=first.session, where=where)]
        if origin.fault == Fault("breach"):
            breach = _duty(failure)
            duty = spanish_choice(breach["duty"]) if lang == "es" else breach["duty"]
            parts.append(say("cause.breach", lang, article=breach["article"], duty=duty))
        elif origin.fault:
            parts.append(say(f"fault.{origin.fault.name}", lang, **origin.fault._asdict()))
        elif origin.diagnosed:
            parts.append(getattr(origin.diagnosed, lang))
        if len(first.unlike) > 1:
            parts.append(say("cause.positions", lang, count=len(first.unlike)))
        if again:
            parts.append(say("cause.again", lang, sessions=_few(again, lang)))
        if origin.following:
            parts.append(say("cause.following", lang, count=len(origin.following)))
        return " ".join(parts)

    divergence = Divergence(
        *(first.session, table, subject, accounts),
        fault=origin.fault.name if origin.fault else None,
        following=tuple(question.case.id for question in origin.following),
        working=tuple(_working(first, focus, law)),
    )
    return Cause(
        origin.diagnosed.kind if origin.diagnosed else "divergence",
        *(sentence("en"), sentence("es")),
        articles=tuple(sorted({q.case.article for q in asked}, key=article_order)),
        operations=tuple(dict.fromkeys(q.case.operation for q in asked)),
        cases=tuple(q.case.id for q in asked),
        divergence=divergence,
    )
