"""Each scenario put to the reference in this build, under the reading that it declares."""

from dataclasses import dataclass
from pathlib import Path

from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_reference.trace import Evaluation, tracing
from crcc_steps.judge import Difference, judge
from crcc_steps.reply import Reply
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling, tellings
from crcc_steps.written import cases_of


@dataclass(frozen=True)
class Result:
    """Of a scenario, or of one row of its examples."""

    line: int
    differences: list[Difference]
    working: list[Evaluation]
    readings: dict[str, str]
    """Those that the scenario declares."""
    claims: list[Claim]

    @property
    def passed(self) -> bool:
        return not self.differences

    @property
    def follows_first_readings(self) -> bool:
        return all(QUESTIONS[question].first == each for question, each in self.readings.items())


def results(features: Path) -> dict[str, dict[int, Result]]:
    """By article, and by the line of the scenario or row. Raises `StepError`."""
    found: dict[str, dict[int, Result]] = {}
    for telling in tellings(features):
        found.setdefault(telling.article, {})[telling.origin.line] = _result(telling)
    return found


def _result(telling: Telling) -> Result:
    claims = telling.claims()
    result = Result(telling.origin.line, [], [], claims[-1].readings, claims)
    for claim, case in zip(claims, cases_of(telling, claims), strict=True):
        with tracing() as steps:
            output = operations()[claim.operation].call(claim.input, Law(claim.readings))
        outcome = judge(case, Reply("output", output), case.expectation(claim.readings))
        result.differences.extend(outcome.differences)
        # The noted steps are in English; a scenario tells them in its own «Cálculo».
        result.working.extend(step for step in steps if isinstance(step, Evaluation))
    return result
