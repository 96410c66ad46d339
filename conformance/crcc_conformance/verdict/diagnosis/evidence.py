"""A candidate's answers to one operation, and how far a theory of its faults reproduces them."""

import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import Fault, both, faultless
from crcc_conformance.suite.working import rows_in
from crcc_conformance.verdict.diagnosis.words import Words
from crcc_reference.fields import Field
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_steps.expect import expectation_of
from crcc_steps.expectation import EXACT
from crcc_steps.judge import Difference, Outcome, judge
from crcc_steps.rounding import Rounding

_STEPS_A_CALL = 6
"""Work is counted in steps: one for each row that the reference reads, and these for the call."""
_SMALL = 500
_CRASHES = (ArithmeticError, LookupError, TypeError, ValueError, AttributeError)
"""A supposed fault feeds the rules, and then the judge, what was never validated."""

WHOLE = Difference("output", "missing")
"""One side has an answer and the other has none."""


@dataclass(frozen=True, eq=False)
class Suspect:
    """One thing that a system may do wrong. `words` follow "the answers are consistent with"."""

    words: Words
    fault: Fault = faultless
    operations: tuple[str, ...] = ()
    """Those that it may reach besides the one in which it was supposed."""
    least: int = 2
    """How many wrong answers must need it. The more it was shaped to fit them, the more."""
    is_known: bool = False
    """A known mistake may put an input outside the articles, where it predicts nothing."""
    is_sure: bool = False
    """A habit that shows in the spelling itself, whether or not the value is right."""
    is_last: bool = False
    """It may overwrite a whole answer, and so hide the other faults: nothing is built on it."""
    reading: Mapping[str, str] = field(default_factory=dict)
    respell: Callable[["Answer", Any], Any] | None = None
    """For a habit of spelling: a reply's output as the protocol would have it."""


Theory: TypeAlias = tuple[Suspect, ...]
"""Faults that act together, each on top of the earlier ones."""


@dataclass(eq=False)
class Answer:
    outcome: Outcome
    given: Any
    rows: int
    is_further: bool = False
    """Asked by the diagnosis, and no case of the run."""

    @property
    def kind(self) -> str:
        return self.outcome.reply.kind


Misses: TypeAlias = dict[Answer, list[Difference]]
"""The answers that a theory does not reproduce, and where they differ from it."""


class Evidence:
    def __init__(self, operation: Operation, outcomes: Iterable[Outcome], law: Law) -> None:
        self.operation, self.law = operation, law
        self.answers: list[Answer] = []
        self.steps = 0
        self._differences: dict[tuple[Theory, Answer], list[Difference] | None] = {}
        self._rights: dict[Answer, Any] = {}
        for outcome in outcomes:
            self.add(outcome)

    def add(self, outcome: Outcome, *, is_further: bool = False) -> Answer:
        given = outcome.case.given(self.law)
        self.answers.append(Answer(outcome, given, rows_in(self.operation, given), is_further))
        return self.answers[-1]

    @property
    def outputs(self) -> list[Answer]:
        return [answer for answer in self.answers if answer.kind == "output"]

    def has_small(self, answers: Iterable[Answer]) -> bool:
        """Whether these are small enough for work that is not counted in steps."""
        return all(answer.rows <= _SMALL for answer in answers)

    def column(self, place: str) -> Field | None:
        """The output field or column that `place_of` names."""
        name, _, column = place.partition(".")
        found = next((f for f in self.operation.output_fields if f.name == name), None)
        return next(c for c in found.columns if c.name == column) if found and column else found

    def law_of(self, theory: Theory) -> Law:
        changed = {q: r for suspect in theory for q, r in suspect.reading.items()}
        if not changed:
            return self.law
        return dataclasses.replace(self.law, readings={**self.law.readings, **changed})

    def result(self, theory: Theory, answer: Answer) -> Any:
        """What a system with these faults answers: None if it refuses, and False if it crashes."""
        self.steps += _STEPS_A_CALL + answer.rows
        fault: Fault = faultless
        for suspect in theory:
            fault = fault if suspect.fault is faultless else both(suspect.fault, fault)
        try:
            return fault(self.operation.rule, answer.given, self.law_of(theory))
        except (Refusal, ZeroDivisionError):
            return None
        except _CRASHES:
            return False

    def output(self, theory: Theory, answer: Answer) -> Any:
        output = answer.outcome.reply.output
        for suspect in theory:
            output = suspect.respell(answer, output) if suspect.respell else output
        return output

    def differences(self, theory: Theory, answer: Answer) -> list[Difference] | None:
        """Between the theory's answer and the candidate's. None where it predicts nothing."""
        if (theory, answer) not in self._differences:
            try:
                found = self._compared(theory, answer)
            except _CRASHES:
                found = [WHOLE]
            self._differences[theory, answer] = found
        return self._differences[theory, answer]

    def _compared(self, theory: Theory, answer: Answer) -> list[Difference] | None:
        case, reply, expected = (
            answer.outcome.case,
            answer.outcome.reply,
            answer.outcome.expectation,
        )
        if not theory:
            return answer.outcome.differences if answer.kind == "output" else [WHOLE]
        if not all(suspect.respell for suspect in theory):
            result = self.result(theory, answer)
            if answer.kind != "output":
                return [] if result is None and answer.kind == "refusal" else [WHOLE]
            if not result:
                return None if result is None and any(s.is_known for s in theory) else [WHOLE]
            if not any(suspect.respell for suspect in theory) and result == self._right(answer):
                return answer.outcome.differences
            predicted = expectation_of(result, expected.tolerance)
            # A rewritten amount has lost the terms that a system may round one by one.
            wider = {
                p: a for p, a in predicted.allowances.items() if a > expected.allowances.get(p, 0)
            }
            expected = replace(
                expected, output=predicted.output, allowances=expected.allowances | wider
            )
        elif answer.kind != "output":
            return [WHOLE]
        else:
            self.steps += answer.rows
        reply = replace(reply, output=self.output(theory, answer))
        found = judge(case, reply, expected).differences
        if expected.precision != EXACT and any(each.allowance for each in found):
            rounding = Rounding(self.operation, lambda: self.result(theory, answer))
            found = judge(case, reply, rounding.widened(expected, expected.precision)).differences
        return found

    def _right(self, answer: Answer) -> Any:
        """Most suspects change nothing in most answers, which then need no judging."""
        if answer not in self._rights:
            self._rights[answer] = self.result((), answer)
        return self._rights[answer]

    def misses(self, theory: Theory) -> Misses:
        return {a: found for a in self.outputs if (found := self.differences(theory, a))}

    def wrong_fields(self, theory: Theory) -> list[str]:
        """The output's fields and tables in which some answer differs from the theory's."""
        wrong = {d.path.partition("[")[0] for found in self.misses(theory).values() for d in found}
        names = [field.name for field in self.operation.output_fields]
        return names if WHOLE.path in wrong else [name for name in names if name in wrong]

    def fits(self, theory: Theory) -> bool:
        """Whether it reproduces every answer. The wrong ones go first: they refute the most."""
        ordered = sorted(self.outputs, key=lambda answer: (answer.outcome.passed, answer.rows))
        if any(self.differences(theory, answer) for answer in ordered):
            return False
        wrong = [self.differences(theory, a) for a in ordered if not a.outcome.passed]
        return not wrong or wrong.count([]) > wrong.count(None)


@dataclass(frozen=True)
class Lead:
    """Where suspects are looked for: a few answers that `theory` does not reproduce yet."""

    evidence: Evidence
    theory: Theory
    pivots: Sequence[Answer]

    def wrong_values(self) -> Iterator[tuple[Answer, str, Difference]]:
        for answer in self.pivots:
            for difference in self.evidence.differences(self.theory, answer) or ():
                yield answer, place_of(difference), difference


def place_of(difference: Difference) -> str:
    """A path without its row: `holders.amount`, or `holders` for a whole row."""
    table, _, rest = difference.path.partition("[")
    return table if not rest or rest.endswith("]") else f"{table}.{rest.rpartition('.')[2]}"


def is_misshapen(evidence: Evidence, difference: Difference) -> bool:
    """Whether a value is left out or unreadable, rather than wrong."""
    if difference.kind != "missing" or difference.path.endswith("]"):
        # A table that is left out counts as empty, but `{}` every time is no answer at all.
        is_blank = not any(answer.outcome.reply.output for answer in evidence.answers)
        return difference.kind == "malformed" or is_blank
    field = evidence.column(place_of(difference))
    return bool(field and not field.optional)


def places_in(differences: Iterable[Difference] | None) -> set[str]:
    return set(map(place_of, differences or ()))
