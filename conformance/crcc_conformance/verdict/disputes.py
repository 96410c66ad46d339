"""A reviewer's scenario with which the reference disagrees is disputed: no candidate's fault."""

import dataclasses
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.own import OwnCase
from crcc_conformance.suite.working import step_lines, steps_of
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.own_result import Dispute, OwnResult, OwnResults
from crcc_conformance.verdict.report import Report
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.expectation import Readings
from crcc_steps.judge import Difference, differences
from crcc_steps.written import overlay

_STEPS_SHOWN = 60


def with_own(examination: Examination, judged: Callable[[Examination], Report]) -> Report:
    """The readings that the candidate follows decide what is disputed, so it is judged first."""
    report = judged(examination)
    if not examination.own:
        return report
    readings = examination.scope.pinned | {each.question: each.reading for each in report.readings}
    asked = {case.id for case in examination.cases}
    disputes = {
        own.case.id: dispute
        for own in examination.own.cases
        if own.case.id in asked and (dispute := _dispute(own, readings, examination))
    }
    if disputes:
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
    """Only if the reference disagrees both under the reviewer's readings and the candidate's.

    A scenario that names no reading must not turn on what a vendor lawfully follows or declares.
    """
    case, scope, named = own.case, examination.scope, own.said.claim.readings
    readings, theirs = scope.chosen | scope.decided | named, {**followed, **named}
    usable = [each for each in (readings, theirs) if case.expectation(each).output is not None]
    if not usable or not all(_disagreement(own, each) for each in usable):
        return None
    readings = usable[0]
    found = _disagreement(own, readings)
    law = Law(readings, examination.figures)
    steps = steps_of(operations()[case.operation], case.given(law), law)
    cut = ["…"] * (len(steps) > _STEPS_SHOWN)
    return Dispute(
        input=case.input,
        readings=case.expected.decisive(readings).readings,
        differences=found,
        holds_under=_mending(own, readings),
        candidate=_side(own, readings, followed, examination),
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


def _side(own: OwnCase, readings: Readings, followed: Readings, examination: Examination) -> Any:
    reply = examination.replies.get(own.case.id)
    if reply is None or reply.kind != "output":
        return "no_answer"
    ours = own.case.expectation(readings)
    precision = examination.scope.statement.precision
    if any(Answer(own.case, reply).passes(each, precision) for each in (readings, followed)):
        return "with_reference"
    # What the scenario leaves unsaid has no bearing on whether the candidate agrees with it.
    theirs = replace(ours, output=_stated(own, readings))
    said = [
        f for f in operations()[own.case.operation].output_fields if f.name in own.said.claim.stated
    ]
    return "with_neither" if differences(said, theirs, reply.output) else "with_scenario"
