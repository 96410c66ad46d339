"""Searching for an input that the candidate fails, in the operations that passed every case."""

import time
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.live.sitting import Sitting, ask
from crcc_conformance.suite.cases import declared_cases, generated_case
from crcc_conformance.suite.generation.maker import Maker
from crcc_conformance.suite.generation.search import search
from crcc_conformance.suite.generation.shrinking import simplest
from crcc_conformance.suite.scope import Explored, Scope
from crcc_conformance.support.progress import progress
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.readings import best_readings
from crcc_reference.figures import Figures
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.case import Case

_SHRINK_CALLS = 150
_BREAKDOWNS = 3
"""Each may cost a whole timeout, so a few end the shrinking."""


class Explorer:
    """What it keeps is recorded in the sitting, and so judged with the rest."""

    def __init__(
        self,
        candidate: Candidate,
        sitting: Sitting,
        cases: Sequence[Case],
        scope: Scope,
        figures: Figures,
    ) -> None:
        self._candidate, self._sitting = candidate, sitting
        self._scope, self._figures = scope, figures
        answered = (case for case in declared_cases(scope, cases) if case.id in sitting.replies)
        self._answers = [Answer(case, sitting.replies[case.id]) for case in answered]
        self._asked = {case.id for case in cases}
        self._readings = self._fitted(self._answers)
        failing = {a.case.operation for a in self._answers if not self._passes(a, self._readings)}
        names = dict.fromkeys(answer.case.operation for answer in self._answers)
        self._operations = [name for name in names if name not in failing]
        self._tried = 0
        self._failures: list[Case] = []
        self._witnesses: list[Case] = []
        """Passing cases that first showed which open reading the candidate follows."""

    def explore(self, seconds: int) -> None:
        """Realistic inputs come first, since only they can show a breach."""
        end = time.monotonic() + seconds
        sorts = (True, False) if self._scope.asked.inputs == "all" else (True,)
        rounds = [(name, realistic) for realistic in sorts for name in self._operations]
        with progress("Exploring", len(rounds)) as advance:
            for place, (name, realistic) in enumerate(rounds):
                now = time.monotonic()
                has_failed = any(case.operation == name for case in self._failures)
                if now < end and self._goes_on and not has_failed:
                    until = now + (end - now) / (len(rounds) - place)
                    self._search(Maker(name, self._figures, realistic), until)
                advance(1)

    @property
    def cases(self) -> list[Case]:
        return [*self._witnesses, *self._failures]

    def outcome(self, seconds: int, save: Callable[[Sequence[Case], Scope], str]) -> Explored:
        """`save` gives the command that replays the failures.

        It pins the open readings: replayed alone, a wrong answer might pass under another.
        """
        consulted = {
            question: reading
            for case in self._failures
            for question, reading in case.expectation(self._readings).readings.items()
            if len(QUESTIONS[question].undeclared) > 1
        }
        scope = replace(self._scope, pinned=consulted | self._scope.pinned)
        found = tuple(case.id for case in self._failures)
        replay = save(self._failures, scope) if found else ""
        return Explored(seconds, len(self._operations), self._tried, found, replay)

    @property
    def _goes_on(self) -> bool:
        return self._sitting.goes_on and not self._sitting.outage

    def _search(self, maker: Maker, until: float) -> None:
        found: list[Answer] = []
        breakdowns = 0

        def fails(input: dict[str, Any]) -> bool:
            nonlocal breakdowns
            if breakdowns >= _BREAKDOWNS or not (answer := self._failure(maker.operation, input)):
                return False
            breakdowns += answer.reply.kind == "breakdown"
            if found and answer.reply.kind != found[0].reply.kind:
                return False
            found.append(answer)
            return True

        try:
            example = search(
                maker, self._scope.seed, until, lambda each: fails(each.input) or not self._goes_on
            )
            if example and found:
                simplest(example, fails, _SHRINK_CALLS)
        finally:
            # Ctrl-C while it shrinks does not lose the failure.
            if found:
                self._keep(found[-1], self._failures)

    def _failure(self, name: str, input: dict[str, Any]) -> Answer | None:
        case = generated_case(operations()[name], input, self._scope, self._figures)
        if case.id in self._asked or not (self._goes_on and declared_cases(self._scope, [case])):
            return None
        self._asked.add(case.id)
        sent = ask(self._candidate, case.id, name, input)
        if sent.is_unavailable:
            self._sitting.record(sent)
            return None
        self._tried += 1
        answer = Answer(case, sent.reply)
        if self._passes(answer, self._readings):
            return None
        # The cases so far may have left an open question undecided.
        refitted = self._fitted([*self._answers, answer])
        if not self._passes(answer, refitted):
            return answer
        self._readings = refitted
        self._keep(answer, self._witnesses)
        return None

    def _passes(self, answer: Answer, readings: Mapping[str, str]) -> bool:
        return answer.under(readings, self._scope.statement.precision).passed

    def _fitted(self, answers: Sequence[Answer]) -> dict[str, str]:
        return best_readings(answers, self._scope.pinned, self._scope.statement.precision)

    def _keep(self, answer: Answer, among: list[Case]) -> None:
        among.append(answer.case)
        self._answers.append(answer)
        self._sitting.replies[answer.case.id] = answer.reply
