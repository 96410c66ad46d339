"""Replies judged one at a time, and never twice against one expectation."""

import re
from decimal import Decimal

import msgspec
from msgspec.structs import replace

from crcc_conformance.suite.profiles import is_required
from crcc_steps.case import Case
from crcc_steps.expectation import EXACT, Precision, Readings
from crcc_steps.judge import Outcome, judge
from crcc_steps.reply import Reply
from crcc_steps.rounding import rounded_expectation

_LARGE = re.compile(rb'"([0-9]{9,40})')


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

    def passes(self, readings: Readings, precision: Precision = EXACT) -> bool:
        return self.under(readings).passed or (
            precision != EXACT
            and self._may_be_rounded(readings)
            and self.under(readings, precision).passed
        )

    def is_failure(self, readings: Readings, precision: Precision) -> bool:
        if self.reply.kind == "not_offered":
            return is_required(self.case.operation)
        return not self.passes(readings, precision)

    def _may_be_rounded(self, readings: Readings) -> bool:
        """Spares working out the allowances of an answer that is wrong beyond any of them."""
        found = self.under(readings).differences
        # A row that is missing, or extra, may be one that rounds to zero.
        figures = [each for each in found if not each.path.endswith("]")]
        if not found or not all(each.allowance for each in figures):
            return False
        if not (figures and self.case.input):
            return True
        # No input has more terms than characters, nor a held rate applied to more than its sums.
        text = msgspec.json.encode(self.case.input)
        reach = len(text) + sum(map(int, _LARGE.findall(text))) // 10**8
        widest = reach * max(Decimal(1), self.case.expectation(readings).tolerance)
        return all(abs(Decimal(each.off_by or 0)) <= widest for each in figures)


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
