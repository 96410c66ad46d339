"""Judging one scenario at a time, which is what plain `pytest` needs."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

import pytest

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.suite.cases import declared_cases
from crcc_conformance.suite.profiles import is_required
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.secrets import hide
from crcc_conformance.support.text import json_text, printable, shortened
from crcc_conformance.verdict.marks import Answer
from crcc_reference.readings import QUESTIONS
from crcc_steps.binding import Examine
from crcc_steps.judge import Outcome
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling
from crcc_steps.written import cases_of


def asserting(item: pytest.Item, candidate: Candidate, target: Target, scope: Scope) -> Examine:
    def examine(telling: Telling, claims: Sequence[Claim]) -> None:
        cases = declared_cases(scope, cases_of(telling, claims))
        if not cases:
            pytest.skip("the statement leaves it out")
        for case in cases:
            reply = candidate.call(case.operation, case.input)
            if candidate.has_given_up:
                item.session.shouldfail = "the candidate keeps breaking down"
            if reply.kind == "not_offered" and not is_required(case.operation):
                if all(claim.operation == case.operation for claim in claims):
                    pytest.skip(f"{case.operation} is optional, and not offered")
                continue
            answer = Answer(case, reply)
            allowed = [
                each.readings
                for each in case.expected.table(scope.pinned)
                if all(scope.pinned.get(q, r) == r for q, r in each.readings.items())
            ]
            outcomes = [answer.under(scope.pinned | r, scope.statement.precision) for r in allowed]
            if not any(outcome.passed for outcome in outcomes):
                pytest.fail(_explained(outcomes[0], allowed[0], telling), pytrace=False)
            if allowed[0]:
                fit = [(r, each.passed) for r, each in zip(allowed, outcomes, strict=True)]
                item.user_properties.append(("crcc-readings", json.dumps(fit)))

    return examine


def _explained(outcome: Outcome, readings: Mapping[str, str], telling: Telling) -> str:
    case, reply, origin = outcome.case, outcome.reply, telling.origin
    lines = [
        f"article {case.article}, {origin.feature}:{origin.line}, {case.operation}",
        f"input: {json_text(case.input)}",
        f"expected: {json_text(outcome.expectation.output)}",
        *(f"under {q}={r}" for q, r in readings.items()),
        f"received: {reply.message or json_text(reply.output)}",
        *(
            f"{d.path} ({d.kind}): expected {json_text(d.expected)}, got {json_text(d.received)}"
            + (f", difference {d.off_by}" if d.off_by else "")
            for d in outcome.differences
        ),
        *(f"log: {line}" for line in reply.log.splitlines()),
    ]
    return "\n".join(printable(shortened(hide(line), 4000)) for line in lines)


def readings_summary(recorded: Sequence[Any], pinned: Mapping[str, str]) -> tuple[list[str], bool]:
    """What to say of the readings that the passing scenarios fit, and whether they are mixed."""
    fits = Counter(tuple((tuple(c.items()), passed) for c, passed in fit) for fit in recorded)
    met = {question for fit in fits for question, _ in fit[0][0]}
    free = [question for question in QUESTIONS if question in met and question not in pinned]
    choices = [
        {**pinned, **dict(zip(free, chosen, strict=True))}
        for chosen in product(*(QUESTIONS[question].undeclared for question in free))
    ]
    misfits = [
        sum(n for fit, n in fits.items() for c, ok in fit if not ok and set(c) <= choice.items())
        for choice in choices
    ]
    others = min(misfits)
    best = [choice for choice, count in zip(choices, misfits, strict=True) if count == others]
    lines = []
    for question, reading in best[0].items():
        is_shown = all(choice[question] == reading for choice in best)
        basis = "pinned" if question in pinned else "shown" if is_shown else "undetermined"
        lines.append(f"crcc-spec reading: {question}={reading} ({basis})")
    if others:
        lines.append(f"FAILED: the candidate mixes readings; {others} answers follow other ones")
    return lines, bool(others)
