"""Judging every reply, under the readings that fit best, and drawing the verdict."""

import dataclasses
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Sequence
from datetime import UTC, datetime
from importlib.metadata import version

from msgspec.structs import replace

from crcc_conformance.suite.cases import declared_cases, suite_digest
from crcc_conformance.suite.profiles import is_required
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.account import Account
from crcc_conformance.verdict.advisories import advisories
from crcc_conformance.verdict.diagnosis import diagnose
from crcc_conformance.verdict.diagnosis.counterexamples import counterexamples
from crcc_conformance.verdict.disputes import with_own
from crcc_conformance.verdict.examination import INTERRUPTED, Examination
from crcc_conformance.verdict.grounds import accounted_causes
from crcc_conformance.verdict.judgement import Judgement, judge_examination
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
from crcc_conformance.verdict.stakes import stakes
from crcc_reference.articles import articles
from crcc_reference.law import Law
from crcc_reference.registry import article_order, operations
from crcc_steps.case import Case
from crcc_steps.judge import Outcome


def conclude(examination: Examination) -> Report:
    """Ctrl-C while the candidate is asked again still gives a report of its replies."""
    scope = replace(examination.scope, changed_days=examination.figures.days)
    cases = declared_cases(scope, examination.cases)
    if not cases:
        raise InputError("nothing was judged: every case is outside what is declared")
    examination = dataclasses.replace(examination, scope=scope, cases=cases)
    try:
        report = with_own(examination, _judged)
        ask = examination.ask
        report = replace(
            report,
            counterexamples=list(counterexamples(_breaches(report), ask, examination.figures)),
            advisories=list(advisories(report, ask)) if ask else [],
        )
    except KeyboardInterrupt:
        if not examination.ask:
            raise
        cut_short = dataclasses.replace(
            examination, ask=None, ending="interrupted", ending_reason=INTERRUPTED
        )
        report = with_own(cut_short, _judged)
    return replace(report, log=examination.log())


def _breaches(report: Report) -> Report:
    """The report of the breaches alone, with the readings that account for the rest."""
    lawful = report.lawful_cases()
    declarable = report.borne_out.readings if report.borne_out else {}
    return replace(
        report,
        cases=[case for case in report.cases if case.id not in lawful],
        readings=[
            *report.readings,
            *(ReadingFollowed(*each, "shown") for each in declarable.items()),
        ],
    )


def _judged(examination: Examination) -> Report:
    scope, known = examination.scope, examination.known
    judgement = judge_examination(examination)
    account, by_id = judgement.account, judgement.outcomes
    listed = known.comments if known else {}
    results = [_result(case, by_id.get(case.id), listed) for case in examination.cases]
    tally = _tally(results)
    if tally.not_required == len(results):
        raise InputError(
            "nothing was judged: the scope holds only what is optional and not offered"
        )
    review = known.review(scope, results) if known else None
    offered = [name for name in operations() if name in examination.candidate.operations]
    report = Report(
        verdict=_verdict(examination, tally, review, account),
        ending=examination.ending,
        ending_reason=examination.ending_reason,
        narrowed=scope.narrowings(),
        candidate=examination.candidate,
        suite=Suite(version("crcc-spec"), suite_digest()),
        finished=f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}",
        command=examination.command,
        scope=scope,
        readings=judgement.followed,
        borne_out=account.statement,
        stakes=list(
            dict.fromkeys([*stakes(scope.statement.readings), *stakes(account.statement.readings)])
        ),
        offered_not_declared=tuple(name for name in offered if not scope.statement.has(name)),
        not_examined=tuple(
            dict.fromkeys(o.case.operation for o in by_id.values() if _is_spared(o))
        ),
        known_failures=review,
        tally=tally,
        articles=_by_article(results),
        causes=_causes(examination, judgement, results),
        cases=[_located(result, examination) for result in results],
    )
    return examination.retell(report, Law(account.readings, examination.figures))


def _result(case: Case, outcome: Outcome | None, listed: Container[str]) -> CaseResult:
    status: Status
    failure = None
    if outcome is None:
        status = "not_run"
    elif _is_spared(outcome):
        status = "not_required"
    elif outcome.passed:
        status = "not_required" if outcome.expectation.output is None else "passed"
    else:
        status, failure = "known_failure" if case.id in listed else "failed", failure_of(outcome)
    return CaseResult(case.id, case.article, case.operation, case.origin, status, failure)


def _is_spared(outcome: Outcome) -> bool:
    return outcome.reply.kind == "not_offered" and not is_required(outcome.case.operation)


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
    examination: Examination, judgement: Judgement, results: Sequence[CaseResult]
) -> list[Cause]:
    """The breaches come first. They are diagnosed with every lawful difference allowed for."""
    account = judgement.account
    failed = {result.id for result in results if result.status == "failed"}
    cases = [case for case in examination.cases if case.id in failed]
    accounted = list(accounted_causes(cases, account, examination.scope, judgement.in_force))
    own = list(examination.own_causes([r for r in results if r.id not in account.grounds]))
    failed = failed.difference(*(cause.cases for cause in (*own, *accounted)))
    law = Law(account.readings, examination.figures)
    diagnosed = diagnose(judgement.as_accounted(), failed, law, examination.ask) if failed else ()
    return sorted([*own, *accounted, *diagnosed], key=lambda cause: cause.lawful)


def _verdict(
    examination: Examination, tally: Tally, known: KnownFailures | None, account: Account
) -> Verdict:
    if examination.ending == "unreachable":
        return "unreachable"
    if tally.failed:
        return "does_not_conform" if account.breaches else "differs"
    if tally.not_run or examination.ending != "complete":
        return "incomplete"
    if known and (known.now_passing or known.gone):
        return "known_failures_outdated"
    if known and known.listed:
        return "passes_with_known_failures"
    if examination.scope.narrowings():
        return "passes_in_scope"
    return "conforms_as_declared" if examination.scope.statement.departs else "conforms"
