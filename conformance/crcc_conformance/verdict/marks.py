"""Replies judged one at a time, and never twice against one expectation."""

from crcc_steps.case import Case
from crcc_steps.expectation import Readings
from crcc_steps.judge import Outcome, judge
from crcc_steps.reply import Reply


class Answer:
    """A reply to a case."""

    __slots__ = ("_outcomes", "case", "reply")

    def __init__(self, case: Case, reply: Reply) -> None:
        self.case, self.reply = case, reply
        self._outcomes: list[Outcome] = []

    def under(self, readings: Readings) -> Outcome:
        expectation = self.case.expectation(readings)
        for outcome in self._outcomes:
            if outcome.expectation is expectation:
                return outcome
        self._outcomes.append(judge(self.case, self.reply, expectation))
        return self._outcomes[-1]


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
