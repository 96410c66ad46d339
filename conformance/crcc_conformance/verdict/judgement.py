"""Every reply judged under the terms in force, and its failures accounted for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from msgspec.structs import replace

from crcc_conformance.suite.cases import generated_cases
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.account import Account, Ground, account_for
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.readings import Fit, best_readings, followed, undeclared
from crcc_conformance.verdict.report import ReadingFollowed
from crcc_reference.readings import QUESTIONS
from crcc_steps.case import Case
from crcc_steps.expectation import EXACT, Readings, reading_of
from crcc_steps.judge import Outcome


@dataclass(frozen=True)
class Judgement:
    answers: Sequence[Answer]
    scope: Scope
    in_force: Readings
    account: Account

    @cached_property
    def outcomes(self) -> Mapping[str, Outcome]:
        """By case id. A breach is shown with the lawful differences beside it allowed for."""
        found = {}
        for answer in self.answers:
            readings, precision = self.in_force, self.scope.statement.precision
            case = answer.case
            if case.id in self.account.breaches and case.id not in self.account.grounds:
                readings, precision = self.account.readings, self.account.statement.precision
            found[case.id] = _explained(
                answer.under(readings, precision), self.account.grounds.get(case.id)
            )
        return found

    @property
    def followed(self) -> list[ReadingFollowed]:
        own, precision = self.account.readings, self.account.statement.precision
        return followed(self.answers, self.in_force, self.scope, own, precision)

    def as_accounted(self) -> list[Outcome]:
        """The breaches, and the answers that are right once the differences are allowed for."""
        account = self.account
        found = (a.under(account.readings, account.statement.precision) for a in self.answers)
        return [
            each if each.passed else self.outcomes[each.case.id]
            for each in found
            if each.passed or each.case.id not in account.grounds
        ]


def judge_examination(examination: Examination) -> Judgement:
    replies, marks = examination.replies, examination.marks
    answers = [marks.answer(c, replies[c.id]) for c in examination.cases if c.id in replies]
    return judge_answers(answers, examination.scope, examination.candidate.operations)


def judge_answers(answers: Sequence[Answer], scope: Scope, offered: Collection[str]) -> Judgement:
    precision = scope.statement.precision
    in_force = best_readings(answers, scope.pinned, precision)
    account = account_for(answers, scope, in_force, offered)
    shown, change = {}, {}
    for question, options in undeclared(scope.pinned).items():
        own, fitted = reading_of(question, account.readings), reading_of(question, in_force)
        if own in options and own != fitted:
            # A system that rounds, or follows other readings too, may show its open ones only now.
            shown[question] = own
        elif own not in options and fitted != options[0]:
            # This open reading only came nearest to one that needs declaring.
            change[question] = options[0]
    if shown and Fit(answers, precision).gains(in_force, shown, 0):
        change |= shown
    if change:
        in_force |= change
        account = account_for(answers, scope, in_force, offered)
    return Judgement(answers, scope, in_force, account)


def _explained(outcome: Outcome, ground: Ground | None) -> Outcome:
    """A wrong answer is shown without the many adopted readings that are not in question."""
    if outcome.passed:
        return outcome
    shown = {
        question: reading
        for question, reading in outcome.expectation.readings.items()
        if QUESTIONS[question].undeclared != (reading,) or (ground and ground.name == question)
    }
    return replace(outcome, expectation=replace(outcome.expectation, readings=shown))


def realistic_replacements(examination: Examination) -> list[Case]:
    """Cases still to ask, for each operation that has failed on unrealistic inputs alone.

    They may be most of its inputs, and hide a rounding or a breach that their replacements show.
    """
    scope, marks, replies = examination.scope, examination.marks, examination.replies
    answered = [case for case in examination.cases if case.id in replies]
    if not any(marks.answer(c, replies[c.id]).is_failure(scope.pinned, EXACT) for c in answered):
        return []
    account = judge_examination(examination).account
    stressed = {key for key, ground in account.grounds.items() if ground.kind == "unrealistic"}
    if not (names := {case.operation for case in answered if case.id in stressed}):
        return []
    realistic = replace(scope.statement, inputs="realistic", profiles=account.statement.profiles)
    declared = replace(scope, statement=realistic, profiles=())
    asked = {case.id for case in examination.cases}
    cases = generated_cases(declared, examination.figures, names)
    return [case for case in cases if case.id not in asked]
