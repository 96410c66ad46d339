"""Other readings: a fault can hide which one a system follows, and a system can mix them."""

from collections.abc import Sequence
from functools import cache
from itertools import chain, combinations, islice

from crcc_conformance.verdict.diagnosis.evidence import (
    Answer,
    Evidence,
    Lead,
    Suspect,
    is_misshapen,
)
from crcc_conformance.verdict.diagnosis.words import listed, say
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.judge import judge

_MOST_TRIED = 16


def other_readings(lead: Lead) -> list[Suspect]:
    """Those that change the right answer to a pivot, the fewest changes first."""
    readings = lead.evidence.law_of(lead.theory).readings
    taken = {question for suspect in lead.theory for question in suspect.reading}
    found: dict[tuple[tuple[str, str], ...], None] = {}
    for pivot in lead.pivots if lead.evidence.has_small(lead.pivots) else ():
        expected = pivot.outcome.case.expected
        asked = [question for question in expected.questions if question not in taken]
        changes = [{q: reading} for q in asked for reading in QUESTIONS[q].readings]
        open_ones = {question: QUESTIONS[question].undeclared for question in asked}
        changes += islice(expected.departures(readings, open_ones), _MOST_TRIED)
        right = expected.under(readings).output
        lead.evidence.steps += len(changes) * (6 + pivot.rows)
        for change in changes:
            if expected.under({**readings, **change}).output not in (right, None):
                found[tuple(change.items())] = None
    return [_following(change) for change in sorted(found, key=len)[:_MOST_TRIED]]


@cache
def _following(change: tuple[tuple[str, str], ...]) -> Suspect:
    reading = dict(change)
    flags = listed(f"--reading {question}={chosen}" for question, chosen in change)
    reached = tuple(o.name for o in operations().values() if reading.keys() & set(o.questions))
    return Suspect(say("cause.reading", flags), operations=reached, least=1, reading=reading)


def mixed_questions(evidence: Evidence, wrong: Sequence[Answer]) -> list[tuple[str, ...]]:
    """Each smallest set of questions whose readings, chosen case by case, give every answer."""
    is_readable = not any(is_misshapen(evidence, d) for a in wrong for d in a.outcome.differences)
    for count in (1, 2) if is_readable and evidence.has_small(wrong) else ():
        sets = combinations(evidence.operation.questions, count)
        if fitting := [each for each in sets if all(_fits(evidence, a, each) for a in wrong)]:
            return fitting
    return []


def _fits(evidence: Evidence, answer: Answer, varied: Sequence[str]) -> bool:
    case, readings = answer.outcome.case, evidence.law.readings
    options = {question: list(QUESTIONS[question].readings) for question in varied}
    changes = chain([{}], case.expected.departures(readings, options))
    return any(
        judge(case, answer.outcome.reply, each).passed
        for each in (case.expectation({**readings, **change}) for change in changes)
        # A reading that puts the input outside the articles explains no wrong answer.
        if each.output is not None
    )
