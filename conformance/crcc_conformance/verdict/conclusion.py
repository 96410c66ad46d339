"""Judging every reply, under the readings that fit best, and drawing the verdict."""

import dataclasses
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from datetime import UTC, datetime
from importlib.metadata import version

from msgspec.structs import replace

from crcc_conformance.suite.cases import suite_digest
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.advisories import advisories
from crcc_conformance.verdict.diagnosis import diagnose
from crcc_conformance.verdict.diagnosis.counterexamples import counterexamples
from crcc_conformance.verdict.examination import INTERRUPTED, Examination
from crcc_conformance.verdict.marks import Marks
from crcc_conformance.verdict.readings import best_readings, followed
from crcc_conformance.verdict.report import (
    ArticleResult,
    CaseResult,
    Cause,
    KnownFailures,
    ReadingFollowed,
    Report,
    Status,
    Suite,
    Tally,
    Verdict,
    failure_of,
)
from crcc_reference.articles import articles
from crcc_reference.law import Law
from crcc_reference.registry import article_order, operations
from crcc_steps.case import Case
from crcc_steps.judge import Outcome
from crcc_steps.reply import Reply


def judge_all(
    cases: Sequence[Case],
    replies: Mapping[str, Reply],
    pinned: Mapping[str, str],
    marks: Marks | None = None,
) -> tuple[list[Outcome], list[ReadingFollowed]]:
    """Each answered case, judged under the one set of allowed readings that fits best."""
    marks = marks or Marks()
    answers = [marks.answer(case, replies[case.id]) for case in cases if case.id in replies]
    readings = best_readings(answers, pinned)
    outcomes = [_explained(answer.under(readings), readings) for answer in answers]
    return outcomes, followed(answers, readings, pinned)


def conclude(examination: Examination) -> Report:
    """Ctrl-C while the candidate is asked again still gives a report of its replies."""
    scope = replace(examination.scope, changed_days=examination.figures.days)
    examination = dataclasses.replace(examination, scope=scope)
    try:
        report = _judged(examination)
        if ask := examination.ask:
            report = replace(
                report,
                counterexamples=list(counterexamples(report, ask, examination.figures)),
                advisories=list(advisories(report, ask)),
            )
    except KeyboardInterrupt:
        if not examination.ask:
            raise
        report = _judged(
            dataclasses.replace(
                examination, ask=None, ending="interrupted", ending_reason=INTERRUPTED
            )
        )
    return replace(report, log=examination.log())


def _judged(examination: Examination) -> Report:
    scope, known = examination.scope, examination.known
    outcomes, found = judge_all(
        examination.cases, examination.replies, scope.pinned, examination.marks
    )
    by_id = {outcome.case.id: outcome for outcome in outcomes}
    listed = known.comments if known else {}
    results = [_result(case, by_id.get(case.id), listed) for case in examination.cases]
    tally = _tally(results)
    if tally.not_required == len(results):
        raise InputError(
            "nothing was judged: the scope holds only what is optional and not offered"
        )
    review = known.review(scope, results) if known else None
    law = Law({each.question: each.reading for each in found}, examination.figures)
    return Report(
        verdict=_verdict(examination, tally, review),
        ending=examination.ending,
        ending_reason=examination.ending_reason,
        narrowed=scope.narrowings(),
        candidate=examination.candidate,
        suite=Suite(version("crcc-spec"), suite_digest()),
        finished=f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}",
        command=examination.command,
        scope=scope,
        readings=found,
        known_failures=review,
        tally=tally,
        articles=_by_article(results),
        causes=_causes(examination, outcomes, results, law),
        cases=[_located(result, examination) for result in results],
    )


def _result(case: Case, outcome: Outcome | None, listed: Container[str]) -> CaseResult:
    status: Status
    failure = None
    if outcome is None:
        status = "not_run"
    elif outcome.reply.kind == "not_offered" and not operations()[case.operation].required:
        status = "not_required"
    elif outcome.passed:
        status = "not_required" if outcome.expectation.output is None else "passed"
    else:
        status, failure = "known_failure" if case.id in listed else "failed", failure_of(outcome)
    return CaseResult(case.id, case.article, case.operation, case.origin, status, failure)


def _explained(outcome: Outcome, readings: Mapping[str, str]) -> Outcome:
    """A wrong answer is shown with just the readings on which the right one depends."""
    if outcome.passed:
        return outcome
    if outcome.reply.kind == "not_offered":
        return replace(outcome, expectation=replace(outcome.expectation, readings={}))
    return replace(outcome, expectation=outcome.case.expected.decisive(readings))


def _tally(results: Iterable[CaseResult]) -> Tally:
    return Tally(**Counter(str(result.status) for result in results))


def _by_article(results: Iterable[CaseResult]) -> list[ArticleResult]:
    grouped = defaultdict(list)
    for result in results:
        grouped[result.article].append(result)
    return [
        ArticleResult(number, articles()[number].heading or "", _tally(grouped[number]))
        for number in sorted(grouped, key=article_order)
    ]


def _located(result: CaseResult, examination: Examination) -> CaseResult:
    if not (result.failure and (locate := examination.locate)):
        return result
    found = [replace(d, cell=locate(result.id, d.path)) for d in result.failure.differences]
    return replace(result, failure=replace(result.failure, differences=found))


def _causes(
    examination: Examination, outcomes: Sequence[Outcome], results: Sequence[CaseResult], law: Law
) -> list[Cause]:
    own = list(examination.own_causes(results))
    failed = {result.id for result in results if result.status == "failed"}
    failed = failed.difference(*(cause.cases for cause in own))
    return [*own, *(diagnose(outcomes, failed, law) if failed else ())]


def _verdict(examination: Examination, tally: Tally, known: KnownFailures | None) -> Verdict:
    if examination.ending == "unreachable":
        return "unreachable"
    if tally.failed:
        return "does_not_conform"
    if tally.not_run or examination.ending != "complete":
        return "incomplete"
    if known and (known.now_passing or known.gone):
        return "known_failures_outdated"
    if known and known.listed:
        return "passes_with_known_failures"
    return "passes_in_scope" if examination.scope.narrowings() else "conforms"
