"""A candidate's answers to one operation, and whether a supposed fault reproduces them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import Any, Literal

import msgspec

from crcc_conformance.suite.misreadings.faults import Fault, attempt
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import Operation
from crcc_reference.wire import decode
from crcc_steps.expect import expectation_of
from crcc_steps.judge import Outcome, judge

Match = Literal["same", "different", "undefined"]
"""`undefined`: the fault puts the input outside the articles, so that it predicts no answer."""


@dataclass(frozen=True, eq=False)
class Suspect:
    """A fault, or another reading, that may explain failures. The sentences say which."""

    operations: tuple[str, ...]
    en: str
    es: str
    fault: Fault
    reading: Mapping[str, str] = field(default_factory=dict)


@dataclass(eq=False)
class Evidence:
    operation: Operation
    outcomes: Sequence[Outcome]
    law: Law
    _inputs: dict[str, Any] = field(default_factory=dict)
    _verdicts: dict[tuple[Any, ...], bool] = field(default_factory=dict)

    @cached_property
    def answers(self) -> list[Outcome]:
        """The wrong ones first, since they rule out most suspects at once."""
        given = [outcome for outcome in self.outcomes if outcome.reply.kind == "output"]
        return sorted(given, key=lambda outcome: outcome.passed)

    def given(self, outcome: Outcome) -> Any:
        case = outcome.case
        if case.id not in self._inputs:
            self._inputs[case.id] = decode(self.operation.input, case.input)
        return self._inputs[case.id]

    def laws(self, fixed: Mapping[str, str]) -> Iterator[Law]:
        """The law in force, then under other open readings: a wrong system's may be misjudged."""
        free = [q for q in self.operation.questions if QUESTIONS[q].kind == "open"]
        free = [question for question in free if question not in fixed]
        choices = [
            dict(zip(free, chosen, strict=True))
            for chosen in product(*(QUESTIONS[question].readings for question in free))
        ]
        choices.sort(key=lambda choice: sum(self.law.reading(q) != choice[q] for q in choice))
        return (replace(self.law, readings={**self.law.readings, **c, **fixed}) for c in choices)

    def departures(self, law: Law) -> dict[str, str]:
        """The readings of `law` that are not those in force."""
        questions = self.operation.questions
        return {q: law.reading(q) for q in questions if law.reading(q) != self.law.reading(q)}

    def match(self, outcome: Outcome, fault: Fault, law: Law) -> Match:
        result = attempt(fault, self.operation, self.given(outcome), law)
        if result is None:
            return "undefined"
        predicted = expectation_of(result, outcome.expectation.tolerance)
        # A rewritten amount has lost the terms that a system may round one by one.
        allowances = outcome.expectation.allowances | predicted.allowances
        predicted = msgspec.structs.replace(predicted, allowances=allowances)
        return "same" if judge(outcome.case, outcome.reply, predicted).passed else "different"

    def fits(self, fault: Fault, law: Law) -> bool:
        """Whether no answer, right or wrong, differs from the fault's."""
        key = (fault, *self.departures(law).items())
        if key not in self._verdicts:
            matches = (self.match(outcome, fault, law) for outcome in self.answers)
            self._verdicts[key] = "different" not in matches
        return self._verdicts[key]

    def may_fit(self, fault: Fault, fixed: Mapping[str, str]) -> bool:
        return any(self.fits(fault, law) for law in self.laws(fixed))
