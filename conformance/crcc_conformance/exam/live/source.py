"""A live candidate as a source of replies."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.candidates.candidate import Candidate, Unreachable
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.calls import ask_cases
from crcc_conformance.exam.live.sitting import Sitting, ask
from crcc_conformance.suite.cases import all_written, is_realistic_case, within
from crcc_conformance.suite.own import OwnFeatures
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.background import in_background
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.progress import progress
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.judgement import realistic_replacements
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.marks import Marks
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import Figures
from crcc_steps.case import Case
from crcc_steps.reply import Reply


@dataclass(frozen=True)
class LiveRun:
    target: Target
    scope: Scope
    figures: Figures
    cases: Sequence[Case]
    command: str
    known: Known | None = None
    jobs: int = 1
    explore: int = 0
    """For how many seconds."""
    save: Callable[[Sequence[Case], Scope], str] = lambda cases, scope: ""
    """Keeps what exploring found, and says how to replay it."""
    replaces: bool = True
    """Whether to ask more after failures on unrealistic inputs. Known failures name fixed cases."""
    scenarios: Callable[[], Mapping[str, dict[str, Any]]] = dict
    """Waits for the inputs that pytest-bdd read from the features, by case id."""
    own: OwnFeatures | None = None

    @contextmanager
    def examination(self) -> Iterator[Examination]:
        """The candidate stays at hand until the block ends."""
        sitting = Sitting(Marks(self.scope.pinned))
        with self.target.candidate() as candidate:
            try:
                self._ask(candidate, sitting)
            except KeyboardInterrupt:
                sitting.interrupt()
            scope, cases = self._explored(candidate, sitting)
            via, marks = self.target.via(), sitting.marks
            identity = Identity(candidate.name, candidate.version, candidate.operations, via)
            if self.replaces and sitting.goes_on and not scope.cases_file:
                asked = Examination(
                    identity, scope, self.figures, cases, sitting.replies, "", marks=marks
                )
                try:
                    cases = [*cases, *(more := realistic_replacements(asked))]
                    ask_cases(more, candidate, self.target, self.jobs, sitting)
                except KeyboardInterrupt:
                    sitting.interrupt()
            if sitting.outage:
                sitting.end("stopped", sitting.outage)
            if not sitting.goes_on:
                candidate.abort()
            # A replay makes no call that its file does not hold.
            asks_again = sitting.goes_on and not self.scope.cases_file
            yield Examination(
                candidate=identity,
                marks=marks,
                scope=scope,
                figures=self.figures,
                cases=cases,
                replies=sitting.replies,
                command=self.command,
                known=self.known,
                ending=sitting.ending,
                ending_reason=sitting.reason,
                ask=partial(_ask_again, candidate) if asks_again else None,
                log=candidate.log,
                own=self.own,
            )

    def _explored(self, candidate: Candidate, sitting: Sitting) -> tuple[Scope, Sequence[Case]]:
        if not (self.explore and sitting.goes_on):
            return self.scope, self.cases
        from crcc_conformance.exam.live.explore import Explorer

        explorer = Explorer(candidate, sitting, self.cases, self.scope, self.figures)
        try:
            explorer.explore(self.explore)
        except KeyboardInterrupt:
            sitting.interrupt()
        scope = replace(self.scope, explored=explorer.outcome(self.explore, self.save))
        return scope, [*self.cases, *explorer.cases]

    def _ask(self, candidate: Candidate, sitting: Sitting) -> None:
        with progress("Examining", len(self.cases)) as sitting.advance:
            try:
                candidate.greet()
            except Unreachable as unreachable:
                sitting.end("unreachable", str(unreachable))
                return
            for case in self.cases:
                if case.operation not in candidate.operations:
                    sitting.record(ask(candidate, case.id, case.operation, case.input))
            offered = [case for case in self.cases if case.operation in candidate.operations]
            ask_cases(offered, candidate, self.target, self.jobs, sitting)
            if sitting.ending == "stopped" and not sitting.outage:
                self._ask_realistic(candidate, sitting)
            self._check_scenarios()

    def _check_scenarios(self) -> None:
        """Last, so that the candidate works while pytest-bdd does. No verdict comes before it."""
        told = self.scenarios()
        for case in self.cases:
            if told.get(case.id, case.input) != case.input:
                raise InputError(f"pytest-bdd reads other facts in the scenario of {case.id}")

    def _ask_realistic(self, candidate: Candidate, sitting: Sitting) -> None:
        """Breaking down on unrealistic inputs alone is no breach. The others may still show one."""
        replies, reason = sitting.replies, sitting.reason
        broke = [c for c in self.cases if c.id in replies and replies[c.id].kind == "breakdown"]
        if broke and not any(map(is_realistic_case, broke)):
            left = [c for c in self.cases if c.id not in replies and is_realistic_case(c)]
            sitting.ending = "complete"
            ask_cases(left, candidate, self.target, self.jobs, sitting)
            sitting.end(
                "stopped", f"{reason}, on unrealistic inputs; only the others were then asked"
            )


def _ask_again(candidate: Candidate, operation: str, input: Mapping[str, Any]) -> Reply:
    try:
        return candidate.call(operation, input)
    except KeyboardInterrupt:
        candidate.abort()
        raise


@contextmanager
def running_scenarios(scope: Scope) -> Iterator[Callable[[], Mapping[str, dict[str, Any]]]]:
    """pytest-bdd runs them while the generated cases are prepared and the candidate is asked."""
    with progress("Reading the scenarios"):
        written = within(scope, all_written(scope.tolerance))
    ids = {case.origin: case.id for case in written if case.origin}

    def run() -> Mapping[str, dict[str, Any]]:
        from crcc_conformance.exam.live.scenarios import run_scenarios

        inputs = run_scenarios(ids)
        return {case_id: inputs[origin] for origin, case_id in ids.items()}

    with in_background(run) as result:
        yield result
