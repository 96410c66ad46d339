"""The profiles that a candidate offers."""

from collections.abc import Collection, Sequence

from crcc_conformance.suite.cases import is_realistic_case
from crcc_conformance.suite.profiles import (
    EVERY_PROFILE,
    NEEDS,
    PROFILES,
    holds,
    in_order,
    needs_of,
)
from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.verdict.marks import Answer


def offered_profiles(
    scope: Scope, answers: Sequence[Answer], failing: Sequence[Answer], offered: Collection[str]
) -> Statement:
    """The profiles that are offered whole, and those of whatever else is offered and fails.

    Profiles that were declared are the most that it can find.
    """
    declared = scope.statement
    possible = [p for p in PROFILES if in_order([*declared.profiles, p]) == declared.profiles]
    examined = {answer.case.operation for answer in answers}
    # A workbook or a pack says nothing of what it was not asked.
    is_declared = declared.profiles != EVERY_PROFILE
    lacking = {n for n in NEEDS if n not in offered and (n in examined or not is_declared)}
    optional = {name for name in lacking if NEEDS[name].may_be_left_out}
    profiles = [p for p in possible if lacking.intersection(needs_of(p)) <= optional]

    given = [answer for answer in answers if answer.reply.kind != "not_offered"]
    kept = given if scope.narrowings() or not profiles else list(filter(_is_attempt, failing))
    if in_order(profiles) == declared.profiles:
        kept = []  # No case could add to them.
    # What several segments share comes last, since another case may have settled it.
    for case in sorted((a.case for a in kept), key=lambda c: len(_holding(possible, c.operation))):
        own = [profile for profile in possible if holds(profile, case.operation, case.input)]
        is_foreign = profiles and len(own) < len(_holding(possible, case.operation))
        if not set(own) & set(profiles) and not (is_foreign and _is_declined(case.id, failing)):
            profiles += own[:1]

    found = Statement(in_order(profiles) or declared.profiles)
    left_out = dict.fromkeys([*declared.left_out, *sorted(optional)])
    return Statement(found.profiles, tuple(filter(found.has, left_out)))


def _holding(profiles: Sequence[str], operation: str) -> list[str]:
    return [profile for profile in profiles if holds(profile, operation)]


def _is_attempt(answer: Answer) -> bool:
    return answer.reply.kind != "not_offered" and is_realistic_case(answer.case)


def _is_declined(case_id: str, failing: Sequence[Answer]) -> bool:
    """One operation serves several segments. Another's input is declined by not answering it."""
    return not any(a.case.id == case_id and a.reply.kind == "output" for a in failing)
