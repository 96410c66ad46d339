"""Asking the candidate again, within a count of calls. No such answer bears on the verdict."""

import dataclasses
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.realism import is_realistic
from crcc_conformance.verdict import marks
from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence
from crcc_conformance.verdict.diagnosis.variations import Input, Variations
from crcc_conformance.verdict.examination import Ask
from crcc_reference.refusal import Refusal
from crcc_reference.wire import decode
from crcc_steps.case import Case, digest
from crcc_steps.expectation import Expected
from crcc_steps.judge import Outcome, number

_TRIES_A_CALL = 6
_DRAWS_A_CALL = 15
_SEED = 7919
_RECENT = 12
_MOST_ROWS = 200


def case_like(model: Case, input: Input) -> Case:
    """Another input, judged as this case is."""
    reference = model.expected.reference
    typed = dataclasses.replace(
        reference, given=lambda law: decode(reference.operation.input, input)
    )
    return replace(
        model, input=input, expected=Expected(model.expected.questions, typed), origin=None
    )


def figures_in(value: Any) -> Iterator[Decimal]:
    """The size of each number in a JSON value."""
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from figures_in(part)
    elif figure := number(value):
        yield figure.copy_abs()


class Inquiry:
    """A breakdown may cost a whole timeout, so the first one ends the inquiry."""

    def __init__(self, evidence: Evidence, ask: Ask, calls: int) -> None:
        self.evidence, self._ask, self.calls_left = evidence, ask, calls
        self._cases = [a.outcome for a in evidence.answers if a.rows <= _MOST_ROWS]
        self._kinds = {"output", *(answer.kind for answer in evidence.answers)}
        if "breakdown" in self._kinds or not self._cases:
            self.calls_left = 0

    @cached_property
    def variations(self) -> Variations:
        inputs = [outcome.case.input for outcome in self._cases]
        return Variations(self.evidence.operation, inputs, self.evidence.law.calendar)

    @cached_property
    def _asked(self) -> set[str]:
        return {digest(outcome.case.input) for outcome in self._cases}

    @cached_property
    def _largest(self) -> Decimal:
        return max(figures_in([o.expectation.output for o in self._cases]), default=Decimal(0))

    @cached_property
    def _stays_realistic(self) -> bool:
        return all(is_realistic(o.case.operation, o.case.input) for o in self._cases)

    @cached_property
    def _stream(self) -> Iterator[Input]:
        from crcc_conformance.suite.generation import stream

        name, figures = self.evidence.operation.name, self.evidence.law.figures
        return stream(name, _SEED, figures, realistic=self._stays_realistic)

    def prepared(self, input: Input) -> Outcome | None:
        """A new input, with no reply yet, if it is as fair to ask as the cases were."""
        model = self._cases[0]
        if digest(input) in self._asked or not self.variations.is_fair(input):
            return None
        case = case_like(model.case, input)
        try:
            expectation = case.expectation(self.evidence.law.readings)
        except Refusal:
            return None
        if expectation.output is None or any(
            f > self._largest for f in figures_in(expectation.output)
        ):
            return None
        if self._stays_realistic and not is_realistic(case.operation, input):
            return None
        return Outcome(case, model.reply, expectation, [])

    def put(self, question: Outcome) -> Outcome | None:
        """None once the calls are spent, and for a kind of reply that no case met with."""
        if self.calls_left <= 0:
            return None
        self.calls_left -= 1
        case = question.case
        self._asked.add(digest(case.input))
        reply = self._ask(case.operation, case.input)
        if reply.kind == "breakdown":
            self.calls_left = 0
        if reply.kind not in self._kinds:
            return None
        precision = self._cases[0].expectation.precision
        return marks.Answer(case, reply).under(self.evidence.law.readings, precision)

    def drawn(self, calls: int, wanted: Callable[[Outcome], bool]) -> list[Answer]:
        """Inputs that owe nothing to the cases: those of another seed."""
        found: list[Answer] = []
        for input in islice(self._stream, calls * _DRAWS_A_CALL):
            question = self.prepared(input)
            if question and wanted(question) and (outcome := self.put(question)):
                found.append(self.evidence.add(outcome, is_further=True))
            if len(found) == calls or self.calls_left <= 0:
                break
        return found

    def explore(
        self,
        starts: Sequence[Answer],
        calls: int,
        follows: Callable[[Answer], bool],
        wanted: Callable[[Outcome], bool] = lambda question: True,
    ) -> list[Answer]:
        """A walk from `starts`, which goes on from each new answer that it `follows`."""
        pool = [answer for answer in starts if answer.rows <= _MOST_ROWS]
        found: list[Answer] = []
        for _ in range(calls * _TRIES_A_CALL if pool else 0):
            if len(found) == calls or self.calls_left <= 0:
                break
            random = self.variations.random
            start = random.choice(pool[-_RECENT:] if random.random() < 0.6 else pool)
            input = self.variations.near(start.outcome.case.input, random.choice((1, 1, 2, 3)))
            question = self.prepared(input)
            if question and wanted(question) and (outcome := self.put(question)):
                found.append(self.evidence.add(outcome, is_further=True))
                pool += filter(follows, found[-1:])
        return found
