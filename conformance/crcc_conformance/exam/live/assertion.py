"""Judging one scenario at a time, which is what plain `pytest` needs."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import pytest

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.support.text import json_text, printable, shortened
from crcc_conformance.verdict.readings import Fit, allowed, best_readings, fit_of, misfits
from crcc_reference.registry import operations
from crcc_steps.binding import Examine
from crcc_steps.judge import Outcome, judge
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling
from crcc_steps.written import cases_of


def asserting(item: pytest.Item, candidate: Candidate, target: Target) -> Examine:
    def examine(telling: Telling, claims: Sequence[Claim]) -> None:
        for case in cases_of(telling, claims):
            reply = candidate.call(case.operation, case.input)
            if candidate.has_given_up:
                item.session.shouldfail = "the candidate keeps breaking down"
            if reply.kind == "not_offered" and not operations()[case.operation].required:
                if all(claim.operation == case.operation for claim in claims):
                    pytest.skip(f"{case.operation} is optional, and not offered")
                continue
            outcomes = [
                judge(case, reply, each)
                for each in case.expectations
                if all(r in allowed(q, target.readings) for q, r in each.readings.items())
            ]
            if not any(outcome.passed for outcome in outcomes):
                pytest.fail(_explained(outcomes[0], telling, target), pytrace=False)
            if outcomes[0].expectation.readings:
                item.user_properties.append(("crcc-readings", json.dumps(fit_of(outcomes))))

    return examine


def _explained(outcome: Outcome, telling: Telling, target: Target) -> str:
    case, reply, origin = outcome.case, outcome.reply, telling.origin
    lines = [
        f"article {case.article}, {origin.feature}:{origin.line}, {case.operation}",
        f"input: {json_text(case.input)}",
        f"expected: {json_text(outcome.expectation.output)}",
        *(f"under {q}={r}" for q, r in outcome.expectation.readings.items()),
        f"received: {reply.message or json_text(reply.output)}",
        *(
            f"{d.path} ({d.kind}): expected {json_text(d.expected)}, got {json_text(d.received)}"
            + (f", difference {d.off_by}" if d.off_by else "")
            for d in outcome.differences
        ),
        *(f"log: {line}" for line in reply.log.splitlines()),
    ]
    return "\n".join(printable(shortened(target.hide(line), 4000)) for line in lines)


def readings_summary(recorded: Sequence[Any], pinned: Mapping[str, str]) -> tuple[list[str], bool]:
    """What to say of the readings that the passing scenarios fit, and whether they are mixed."""
    fits: list[Fit] = [
        tuple((tuple((q, r) for q, r in choice), passed) for choice, passed in fit)
        for fit in recorded
    ]
    followed = best_readings(fits, pinned)
    lines = [f"crcc-spec reading: {f.question}={f.reading} ({f.basis})" for f in followed]
    others = misfits(Counter(fits), {each.question: each.reading for each in followed})
    if others:
        lines.append(f"FAILED: the candidate mixes readings; {others} answers follow other ones")
    return lines, bool(others)
