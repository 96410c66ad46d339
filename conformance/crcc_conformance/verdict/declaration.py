"""A scope put under a statement, profiles and a review file."""

from collections.abc import Sequence
from pathlib import Path

from msgspec.structs import replace

from crcc_conformance.suite.profiles import EVERY_PROFILE, in_order, profile_named
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError


def declared(
    scope: Scope, statement_file: Path | None, profiles: Sequence[str], review_file: Path | None
) -> Scope:
    """What is not given stays as it is in `scope`, which may be that of an export."""
    chosen = scope.chosen
    if statement_file:
        from crcc_conformance.verdict.statement_file import read_statement

        statement = read_statement(statement_file)
        scope = replace(scope, statement=statement, statement_file=str(statement_file), profiles=())
    if review_file:
        from crcc_conformance.verdict.review import read_review

        decisions = read_review(review_file).decisions
        scope = replace(scope, decisions=decisions, review_file=str(review_file))
    _check_chosen(scope, chosen)
    scope = replace(scope, pinned=scope.statement.readings | chosen | scope.decided)
    return _with_profiles(scope, profiles) if profiles else scope


def for_cases_of(earlier: Scope, scope: Scope) -> Scope:
    """`scope`, for cases that were chosen under `earlier`: an export's, or a stored run's."""
    return replace(scope, other_statement=not earlier.asked.covers(scope.asked))


def _check_chosen(scope: Scope, chosen: dict[str, str]) -> None:
    decisions = {decision.question: decision for decision in scope.decisions}
    for question, reading in chosen.items():
        if decision := decisions.get(question):
            other, source = decision.reading, scope.review_file
            ground = f"the decision of {decision.by} ({decision.date}) in {source} is"
        else:
            other = scope.statement.readings.get(question, reading)
            ground = f"{scope.statement_file or 'the statement'} declares"
        if other != reading:
            raise InputError(f"--reading {question}={reading}: {ground} {question}={other}")


def _with_profiles(scope: Scope, names: Sequence[str]) -> Scope:
    """They are a declaration, unless there is a statement: then they narrow the run."""
    try:
        profiles = in_order(map(profile_named, names))
    except ValueError as error:
        raise InputError(f"--profile: {error}") from None
    own = scope.statement.profiles
    if own == EVERY_PROFILE and not scope.statement_file:
        return replace(scope, statement=replace(scope.statement, profiles=profiles))
    if outside := [profile for profile in profiles if in_order([*own, profile]) != own]:
        source = scope.statement_file or "the statement"
        raise InputError(f"--profile {outside[0]}: {source} declares only {', '.join(own)}")
    return replace(scope, profiles=profiles if profiles != own else ())
