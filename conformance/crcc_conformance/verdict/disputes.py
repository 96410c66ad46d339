"""A reviewer's scenario with which the reference disagrees is disputed: no candidate's fault."""

import dataclasses
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.own import OwnCase
from crcc_conformance.suite.working import step_lines, steps_of
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.own_result import Dispute, OwnResult, OwnResults
from crcc_conformance.verdict.report import Report
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.expectation import Readings
from crcc_steps.judge import Difference, differences, judge
from crcc_steps.written import overlay

_STEPS_SHOWN = 60


def with_own(examination: Examination, judged: Callable[[Examination], Report]) -> Report:
    """The readings that the candidate follows decide what is disputed, so it is judged first."""
    report = judged(examination)
    if not examination.own:
        return report
    readings = examination.scope.pinned | {each.question: each.reading for each in report.readings}
    disputes = {
        own.case.id: dispute
        for own in examination.own.cases
        if (dispute := _dispute(own, readings, examination))
    }
    if any(case.id in disputes for case in examination.cases):
        others = [case for case in examination.cases if case.id not in disputes]
        report = judged(dataclasses.replace(examination, cases=others))
    statuses: dict[str, Any] = {result.id: result.status for result in report.cases}
    results = []
    for own in examination.own.cases:
        case, dispute = own.case, disputes.get(own.case.id)
        status: Any = "disputed" if dispute else statuses.get(case.id, "out_of_scope")
        if status == "passed" and _disagreement(own, readings):
            status = "other_reading"
        results.append(
            OwnResult(case.id, case.article, case.operation, own.said.origin, status, dispute)
        )
    return replace(
        report,
        verdict="disputed" if disputes and not report.exit_status else report.verdict,
        own_scenarios=OwnResults(results, list(examination.own.unread)),
    )


def _stated(own: OwnCase, readings: Readings) -> dict[str, Any]:
    fields = operations()[own.case.operation].output_fields
    return overlay(fields, own.case.expectation(readings).output or {}, own.said.claim.stated)


def _disagreement(own: OwnCase, readings: Readings) -> list[Difference]:
    """How what the scenario states differs from the reference's answer."""
    expectation = own.case.expectation(readings)
    if expectation.output is None:
        return []
    fields = operations()[own.case.operation].output_fields
    return differences(fields, expectation, _stated(own, readings))


def _dispute(own: OwnCase, followed: Readings, examination: Examination) -> Dispute | None:
    case, readings = own.case, {**followed, **own.said.claim.readings}
    if case.expectation(readings).output is None:
        readings = examination.scope.pinned | own.said.claim.readings
    if not (found := _disagreement(own, readings)):
        return None
    law = Law(readings, examination.figures)
    steps = steps_of(operations()[case.operation], case.given(law), law)
    cut = ["…"] * (len(steps) > _STEPS_SHOWN)
    return Dispute(
        input=case.input,
        readings=case.expected.decisive(readings).readings,
        differences=found,
        holds_under=_mending(own, readings),
        candidate=_side(own, readings, examination),
        working=step_lines(steps[:_STEPS_SHOWN]) + cut,
        lang=own.said.lang,
    )


def _mending(own: OwnCase, readings: Readings) -> dict[str, str]:
    expected = own.case.expected
    options = {question: list(QUESTIONS[question].readings) for question in expected.questions}
    for change in sorted(expected.departures(readings, options), key=len):
        changed = {**readings, **change}
        if len(change) <= 2 and expected.under(changed).output and not _disagreement(own, changed):
            return change
    return {}


def _side(own: OwnCase, readings: Readings, examination: Examination) -> Any:
    reply = examination.replies.get(own.case.id)
    if reply is None or reply.kind != "output":
        return "no_answer"
    ours = own.case.expectation(readings)
    if judge(own.case, reply, ours).passed:
        return "with_reference"
    # What the scenario leaves unsaid has no bearing on whether the candidate agrees with it.
    theirs = replace(ours, output=_stated(own, readings))
    said = [
        f for f in operations()[own.case.operation].output_fields if f.name in own.said.claim.stated
    ]
    return "with_neither" if differences(said, theirs, reply.output) else "with_scenario"
