"""Putting cases to a candidate, or to several copies of it at once."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.sitting import Sitting, ask
from crcc_steps.case import Case


def ask_cases(
    cases: Sequence[Case], first: Candidate, target: Target, jobs: int, sitting: Sitting
) -> None:
    waiting = iter(cases)
    if jobs == 1 or len(cases) < 2:
        _ask(waiting, first, sitting)
        return
    with ExitStack() as stack:
        copies = [stack.enter_context(target.candidate()) for _ in range(jobs - 1)]
        for copy in copies:
            copy.operations = first.operations
        candidates = [first, *copies]
        pool = stack.enter_context(ThreadPoolExecutor(jobs))
        try:
            list(pool.map(lambda candidate: _ask(waiting, candidate, sitting), candidates))
        except BaseException:
            sitting.interrupt()
            for candidate in candidates:
                candidate.abort()
            raise


def _ask(waiting: Iterator[Case], candidate: Candidate, sitting: Sitting) -> None:
    """Each reply is judged while the candidate works on the next call."""
    judge_last = None
    while sitting.goes_on and (case := next(waiting, None)):
        answer = ask(candidate, case.id, case.operation, case.input, judge_last)
        sitting.record(answer)
        judge_last = partial(sitting.marks.mark, case, answer.reply)
