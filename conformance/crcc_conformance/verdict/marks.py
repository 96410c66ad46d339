"""Replies judged one at a time, and never twice against one expectation."""

from msgspec.structs import replace

from crcc_conformance.suite.profiles import is_required
from crcc_steps.case import Case
from crcc_steps.expectation import EXACT, Precision, Readings
from crcc_steps.judge import Outcome, judge
from crcc_steps.reply import Reply
from crcc_steps.rounding import rounded_expectation


class Answer:
    """A reply to a case."""

    __slots__ = ("_outcomes", "case", "reply")

    def __init__(self, case: Case, reply: Reply) -> None:
        self.case, self.reply = case, reply
        # By the identity of the exact expectation, which the case keeps alive.
        self._outcomes: dict[tuple[int, Precision], Outcome] = {}

    def under(self, readings: Readings, precision: Precision = EXACT) -> Outcome:
        exact = self.case.expectation(readings)
        key = (id(exact), precision)
        if key not in self._outcomes:
            if precision == EXACT:
                outcome = judge(self.case, self.reply, exact)
            elif (outcome := self.under(readings)).differences:
                widened = rounded_expectation(self.case, readings, precision)
                outcome = judge(self.case, self.reply, widened)
            else:
                outcome = replace(outcome, expectation=replace(exact, precision=precision))
            self._outcomes[key] = outcome
        return self._outcomes[key]

    def is_failure(self, readings: Readings, precision: Precision) -> bool:
        if self.reply.kind == "not_offered":
            return is_required(self.case.operation)
        return not self.under(readings, precision).passed

    def may_be_rounded(self, readings: Readings) -> bool:
        """Whether it is wrong, and in figures alone. A row may be one that rounds to zero."""
        found = self.under(readings).differences
        return bool(found) and all(d.allowance or d.path.endswith("]") for d in found)


class Marks:
    """Work done ahead of the verdict, as replies arrive. The verdict is the same without it."""

    def __init__(self, pinned: Readings | None = None) -> None:
        self._pinned = pinned or {}
        self._answers: dict[str, Answer] = {}

    def mark(self, case: Case, reply: Reply) -> Outcome:
        return self.answer(case, reply).under(self._pinned)

    def answer(self, case: Case, reply: Reply) -> Answer:
        found = self._answers.get(case.id)
        if found is None or found.case is not case or found.reply is not reply:
            found = self._answers[case.id] = Answer(case, reply)
        return found
