"""Failures made small, by calls that come after the verdict and cannot change it."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.cases import GENERATED_PREFIX, PACK_PREFIX, generated_case
from crcc_conformance.suite.working import step_lines, steps_of
from crcc_conformance.verdict.diagnosis.variations import Input, without
from crcc_conformance.verdict.examination import Ask
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.report import CaseResult, Counterexample, Failure, Report, failure_of
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_reference.wire import decode
from crcc_steps.narration import narrate

MOST_ROWS = 8
"""A failure is told with more only if the candidate was asked and it needs them."""
SHRINK_CALLS = 120
"""For one operation's failure."""
SHRINK_CALLS_IN_ALL = 1000
_BREAKDOWNS = 3
"""Each may cost a whole timeout, so a few end the shrinking of a failure."""


def counterexamples(report: Report, ask: Ask | None, figures: Figures) -> Iterator[Counterexample]:
    """One failure of each operation, made as small as the calls allow."""
    failed: dict[str, list[tuple[CaseResult, Failure]]] = {}
    for result in report.cases:
        failure = result.failure
        is_told = result.status == "failed" and not result.id.startswith(PACK_PREFIX)
        if is_told and failure and failure.expected and failure.reply.kind != "not_offered":
            failed.setdefault(result.operation, []).append((result, failure))
    law = Law({each.question: each.reading for each in report.readings}, figures)
    for name, failures in failed.items():
        result, small = min(failures, key=lambda each: _preference(*each))
        if ask:
            calls = min(SHRINK_CALLS, SHRINK_CALLS_IN_ALL // len(failed))
            small = _Shrinking(report, name, small, ask, law, calls).run(result.id)
        if ask or rows_of(small.input) <= MOST_ROWS:
            yield _told(result, small, law)


def rows_of(input: Input) -> int:
    return sum(len(value) for value in input.values() if isinstance(value, list))


def _preference(result: CaseResult, failure: Failure) -> tuple[int, bool, int]:
    """A generated input can have its values simplified too, and is not among the examples."""
    rows = rows_of(failure.input)
    return max(rows, MOST_ROWS), not result.id.startswith(GENERATED_PREFIX), rows


def _told(result: CaseResult, failure: Failure, law: Law) -> Counterexample:
    operation, label = operations()[result.operation], result.id.rpartition("/")[2]
    spanish, english = (
        narrate(
            operation.name, failure.input, failure.expected or {}, failure.readings, title, lang
        )
        for lang, title in (("es", f"Contraejemplo {label}"), ("en", f"Counterexample {label}"))
    )
    try:
        working = step_lines(steps_of(operation, decode(operation.input, failure.input), law))
    except Refusal:
        working = []  # A case file's answer is trusted even where the reference has none.
    return Counterexample(
        result.id, result.article, operation.name, failure, spanish, english, working
    )


class _Shrinking:
    def __init__(
        self, report: Report, name: str, failure: Failure, ask: Ask, law: Law, calls: int
    ) -> None:
        self._report, self._operation, self._ask, self._law = report, operations()[name], ask, law
        self._failures, self._calls, self._breakdowns = [failure], calls, 0
        self._tried: list[Input] = []

    def run(self, case_id: str) -> Failure:
        smallest = self._failures[0].input
        if case_id.startswith(GENERATED_PREFIX):
            from crcc_conformance.suite.generation import shrink

            scope, name = self._report.scope, self._operation.name
            calls = self._calls if rows_of(smallest) <= MOST_ROWS else self._calls // 2
            simplest = shrink(
                name, smallest, scope.generated, scope.seed, self._fails, calls, self._law.figures
            )
            smallest = min(simplest, smallest, key=rows_of)
        while fewer := next(filter(self._fails, self._with_fewer_rows(smallest)), None):
            smallest = fewer
        return next(each for each in self._failures if each.input == smallest)

    def _with_fewer_rows(self, input: Input) -> Iterator[Input]:
        """Less each table, then less its halves, and so on down to single rows."""
        tables = {name: len(rows) for name, rows in input.items() if isinstance(rows, list)}
        size = max(tables.values(), default=0)
        while size and self._calls > 0:
            for name, count in tables.items():
                for start in range(0, count, size):
                    yield without(
                        self._operation, input, name, range(start, min(start + size, count))
                    )
            size //= 2

    def _fails(self, input: dict[str, Any]) -> bool:
        report, readings = self._report, self._law.readings
        if self._calls <= 0 or self._breakdowns >= _BREAKDOWNS or input in self._tried:
            return False
        self._tried.append(input)
        case = generated_case(self._operation, input, report.scope, self._law.figures)
        if case.expectation(readings).output is None or not report.scope.asked.has(
            case.operation, input
        ):
            return False
        self._calls -= 1
        precision = (report.borne_out or report.scope.statement).precision
        outcome = Answer(case, self._ask(case.operation, input)).under(readings, precision)
        self._breakdowns += outcome.reply.kind == "breakdown"
        if outcome.passed or outcome.reply.kind != self._failures[0].reply.kind:
            return False
        decisive = case.expected.decisive(readings).readings
        self._failures.append(replace(failure_of(outcome), readings=decisive))
        return True
