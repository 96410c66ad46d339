"""A whole run against a live candidate."""

from collections.abc import Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from crcc_conformance.exam.candidates.candidate import Candidate, Unreachable
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.calls import ask_cases
from crcc_conformance.exam.live.follow_up import advisories, counterexamples
from crcc_conformance.exam.live.secrecy import without_secrets
from crcc_conformance.exam.live.sitting import Sitting
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.progress import progress
from crcc_conformance.verdict.conclusion import Examination, conclude
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import Identity, Report
from crcc_reference.figures import Figures
from crcc_steps.case import Case


@dataclass(frozen=True)
class LiveRun:
    target: Target
    scope: Scope
    figures: Figures
    cases: Sequence[Case]
    command: str
    known: Known | None = None
    jobs: int = 1

    def report(self) -> Report:
        sitting = Sitting()
        with self.target.candidate() as candidate:
            try:
                self._ask(candidate, sitting)
                report = self._conclude(candidate, sitting)
                if sitting.goes_on:
                    report = self._follow_up(report, candidate)
            except KeyboardInterrupt:
                candidate.abort()
                sitting.interrupt()
                report = self._conclude(candidate, sitting)
            report = replace(report, log=candidate.log())
            if not sitting.goes_on:
                candidate.abort()
        if self.target.secrets():
            report = without_secrets(report, self.target.hide)
        return report

    def _ask(self, candidate: Candidate, sitting: Sitting) -> None:
        with progress("Examining", len(self.cases)) as sitting.advance:
            try:
                candidate.greet()
            except Unreachable as unreachable:
                sitting.end("unreachable", str(unreachable))
                return
            scenarios, others = [], []
            for case in self.cases:
                if case.operation not in candidate.operations:
                    sitting.record(case.id, candidate.call(case.operation, case.input))
                elif case.origin and not self.scope.cases_file:
                    scenarios.append(case)
                else:
                    others.append(case)
            if scenarios:
                from crcc_conformance.exam.live.scenarios import ask_scenarios

                ask_scenarios(scenarios, candidate, self.target, self.jobs, sitting)
            ask_cases(others, candidate, self.target, self.jobs, sitting)

    def _conclude(self, candidate: Candidate, sitting: Sitting) -> Report:
        via = self.target.via()
        return conclude(
            Examination(
                candidate=Identity(candidate.name, candidate.version, candidate.operations, via),
                scope=self.scope,
                figures=self.figures,
                cases=self.cases,
                replies=sitting.replies,
                command=self.command,
                known=self.known,
                ending=sitting.ending,
                ending_reason=sitting.reason,
            )
        )

    def _follow_up(self, report: Report, candidate: Candidate) -> Report:
        """A replay makes no call that its file does not hold."""
        if self.scope.cases_file:
            return report
        return replace(
            report,
            counterexamples=list(counterexamples(report, candidate, self.figures)),
            advisories=list(advisories(report, candidate)),
        )
