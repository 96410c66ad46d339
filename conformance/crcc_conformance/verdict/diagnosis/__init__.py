"""Why a candidate failed: its failures grouped by cause.

A cause fits every answer to an operation, the right ones too. It reproduces them if a theory of
faults gives the same answers, and otherwise only describes them. Work is bounded by counts and
never by the clock, so the same replies always get the same causes.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from crcc_conformance.verdict.diagnosis.causes import Findings
from crcc_conformance.verdict.diagnosis.evidence import Evidence, Theory
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry
from crcc_conformance.verdict.diagnosis.telling import Investigation, tell
from crcc_conformance.verdict.examination import Ask
from crcc_conformance.verdict.report import Cause
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_steps.judge import Outcome

CALLS = 250
"""Further calls about one operation."""
CALLS_IN_ALL = 1500
STEPS_IN_ALL = 180_000
"""Rows that the reference reads while suspects are tried."""
_CALENDAR = "business_day"


def diagnose(
    outcomes: Sequence[Outcome], failed: set[str], law: Law, ask: Ask | None = None
) -> list[Cause]:
    """One cause for each id in `failed`, the widest first. `law` holds the readings in force."""
    findings = Findings()
    grouped: dict[str, list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.reply.kind != "not_offered" and outcome.expectation.output is not None:
            grouped[outcome.case.operation].append(outcome)
        elif outcome.case.id in failed:
            findings.add(outcome.reply.kind, [outcome])
    for investigation in _investigated(grouped, failed, law, ask):
        tell(investigation, failed, findings, grouped)
    return sorted(findings.causes(), key=lambda cause: -len(cause.cases))


def _investigated(
    grouped: Mapping[str, list[Outcome]], failed: set[str], law: Law, ask: Ask | None
) -> list[Investigation]:
    """Simple operations first: what is found in one is tried first in the others."""
    pending = [
        Evidence(operations()[name], each, law)
        for name, each in grouped.items()
        if any(outcome.case.id in failed for outcome in each)
    ]
    pending.sort(key=_complexity)
    done: list[Investigation] = []
    theories: list[Theory] = []
    steps = STEPS_IN_ALL
    for place, evidence in enumerate(pending):
        inquiry = Inquiry(evidence, ask, min(CALLS, CALLS_IN_ALL // len(pending))) if ask else None
        share = max(steps, 0) // min(len(pending) - place, 4)
        done.append(Investigation(evidence, inquiry))
        done[-1].search(theories, share)
        steps -= evidence.steps
        theories += [done[-1].theory] if done[-1].theory and done[-1].theory not in theories else []
    for investigation in done:
        investigation.reconsider(theories)
    _withdraw_refuted(done)
    return done


def _withdraw_refuted(done: Sequence[Investigation]) -> None:
    """A calendar that is wrong in an unknown way can pass for a simpler fault in other operations.

    So a fault is not told if the calendar's own right answers go against it.
    """
    calendar = next((each for each in done if each.evidence.operation.name == _CALENDAR), None)
    if not calendar or calendar.theory:
        return
    right = [answer for answer in calendar.evidence.outputs if answer.outcome.passed]
    for investigation in done:
        shared = (suspect for suspect in investigation.theory if _CALENDAR in suspect.operations)
        if any(calendar.evidence.differences((s,), answer) for s in shared for answer in right):
            investigation.theory = ()


def _complexity(evidence: Evidence) -> tuple[bool, int]:
    rows = sum(answer.rows for answer in evidence.answers)
    return evidence.operation.name != _CALENDAR, rows
