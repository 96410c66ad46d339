"""Failures made small, by calls that come after the verdict and cannot change it."""

from collections.abc import Iterator
from typing import Any

from crcc_conformance.suite.cases import GENERATED_PREFIX, generated_case
from crcc_conformance.verdict.examination import Ask
from crcc_conformance.verdict.report import (
    CaseResult,
    Counterexample,
    Failure,
    Report,
    failure_of,
)
from crcc_reference.figures import Figures
from crcc_reference.registry import operations
from crcc_steps.judge import judge
from crcc_steps.narration import narrate

SHRINK_CALLS = 150
"""For one operation's failure."""
SHRINK_CALLS_IN_ALL = 1200
_BREAKDOWNS = 3
"""Each may cost a whole timeout, so a few end the shrinking of a failure."""


def counterexamples(report: Report, ask: Ask, figures: Figures) -> Iterator[Counterexample]:
    """The first generated failure of each operation, made as small as the calls allow."""
    firsts: dict[str, tuple[CaseResult, Failure]] = {}
    for result in report.cases:
        failure = result.failure
        is_generated = result.status == "failed" and result.id.startswith(GENERATED_PREFIX)
        if is_generated and failure and failure.expected and failure.reply.kind != "not_offered":
            firsts.setdefault(result.operation, (result, failure))
    for result, failure in firsts.values():
        calls = min(SHRINK_CALLS, SHRINK_CALLS_IN_ALL // len(firsts))
        small = _shrunk(report, result.operation, failure, ask, figures, calls)
        title = f"Contraejemplo {result.id.rpartition('/')[2]}"
        told = narrate(result.operation, small.input, small.expected or {}, small.readings, title)
        yield Counterexample(result.id, result.article, result.operation, small, told)


def _shrunk(
    report: Report, name: str, failure: Failure, ask: Ask, figures: Figures, calls: int
) -> Failure:
    from crcc_conformance.suite.generation import shrink

    scope = report.scope
    readings = {each.question: each.reading for each in report.readings}
    failures = [failure]
    breakdowns = 0

    def still_fails(input: dict[str, Any]) -> bool:
        nonlocal breakdowns
        case = generated_case(operations()[name], input, scope, figures)
        expectation = case.expectation(readings)
        if expectation.output is None or breakdowns >= _BREAKDOWNS:
            return False
        outcome = judge(case, ask(name, input), expectation)
        breakdowns += outcome.reply.kind == "breakdown"
        if outcome.passed or outcome.reply.kind != failure.reply.kind:
            return False
        failures.append(failure_of(outcome))
        return True

    smallest = shrink(name, failure.input, scope.generated, scope.seed, still_fails, calls, figures)
    return next(each for each in failures if each.input == smallest)
