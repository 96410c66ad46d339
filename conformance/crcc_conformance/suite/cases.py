"""The cases in a scope: written ones first, then generated ones."""

import hashlib
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from crcc_conformance.suite.changed_days import under_changed_days
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.progress import progress
from crcc_reference.articles import articles
from crcc_reference.figures import Figures
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation, find_operation, operations
from crcc_steps import FEATURES
from crcc_steps.case import Case, digest
from crcc_steps.expect import expected
from crcc_steps.outline import FeatureError
from crcc_steps.phrasebook import StepError
from crcc_steps.written import written_cases

GENERATED_PREFIX = "generated/"
_DECIDING_WINGS = ("suite", "verdict")


@cache
def all_written(tolerance: Decimal) -> list[Case]:
    try:
        return written_cases(FEATURES, tolerance)
    except (FeatureError, StepError) as error:
        raise InputError(f"a scenario cannot be read: {error}") from None


def cases_in(scope: Scope, figures: Figures) -> list[Case]:
    with progress("Preparing the cases"):
        written = within(scope, all_written(scope.tolerance))
        names = {case.operation for case in written}
        return [*under_changed_days(written, figures), *generated_cases(scope, figures, names)]


def within(scope: Scope, cases: Sequence[Case]) -> list[Case]:
    """The cases in scope. A name that selects nothing is an error, never a quiet narrowing."""
    chosen = [case for case in cases if scope.has(case.article, case.operation)]
    covered = {(case.article, case.operation) for case in chosen}
    for name in scope.operations:
        try:
            find_operation(name)
        except Refusal as refusal:
            raise InputError(f"--operation: {refusal}") from None
    for number in scope.articles:
        if not any(Scope(articles=(number,)).has_article(article) for article, _ in covered):
            raise InputError(f"--article {number}: {_why_empty(number, cases)}")
    for name in scope.operations:
        if not any(name == operation for _, operation in covered):
            raise InputError(f"--operation {name}: none of its cases is in the chosen scope")
    if not chosen:
        raise InputError("there is no case in scope")
    return chosen


def _why_empty(number: str, cases: Sequence[Case]) -> str:
    known = list(dict.fromkeys(case.article for case in cases))
    if any(Scope(articles=(number,)).has_article(article) for article in known):
        return "none of its cases is of the chosen operations"
    reason = "it has no case to run" if number in articles() else "no such article"
    return f"{reason}; the articles with cases are {', '.join(known)}"


def generated_cases(scope: Scope, figures: Figures, names: Iterable[str]) -> list[Case]:
    if not scope.generated:
        return []
    from crcc_conformance.suite.generation import generate

    return [
        generated_case(operation, input, scope, figures)
        for operation in operations().values()
        if operation.name in names
        for input in generate(operation.name, scope.generated, scope.seed, figures)
    ]


def generated_case(
    operation: Operation, input: dict[str, Any], scope: Scope, figures: Figures
) -> Case:
    return Case(
        id=f"{GENERATED_PREFIX}{operation.name}/{digest(input)}",
        article=next(filter(scope.has_article, operation.articles)),
        operation=operation.name,
        input=input,
        expected=expected(operation, input, figures, scope.tolerance),
    )


@cache
def suite_digest() -> str:
    """A SHA-256 of all that decides a verdict, the same wherever it is installed."""
    packages = ("crcc_reference", "crcc_steps", *(f"crcc_conformance.{w}" for w in _DECIDING_WINGS))
    roots = {Path(str(files(package))): {".py", ".toml"} for package in packages}
    whole = hashlib.sha256()
    for root, suffixes in ({FEATURES: {".feature"}} | roots).items():
        found = {p.relative_to(root).as_posix(): p for p in root.rglob("*") if p.suffix in suffixes}
        for name in sorted(found):
            content = found[name].read_bytes().replace(b"\r\n", b"\n")
            whole.update(f"{name}\0{len(content)}\0".encode() + content)
    return whole.hexdigest()
