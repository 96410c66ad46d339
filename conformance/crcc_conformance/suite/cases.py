"""The cases in a scope: written ones first, then generated ones."""

import hashlib
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from importlib.resources import files
from itertools import islice
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.changed_days import under_changed_days
from crcc_conformance.suite.realism import is_realistic
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.notes import note
from crcc_conformance.support.progress import progress
from crcc_conformance.support.text import counted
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
OWN_PREFIX = "own/"
PACK_PREFIX = "pack/"
_LONG_RUN = 50_000
_CASES_A_MINUTE, _CASES_A_GIGABYTE = 45_000, 60_000
"""On the average of all operations, against the built-in reference."""
_TRIES = 20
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
    _weigh(scope.generated, len({case.operation for case in written}))
    with progress("Preparing the cases"):
        kept = declared_cases(scope, written)
        # Each written case that is left out as unrealistic is made up for by a generated one.
        spare = Counter(case.operation for case in written)
        spare.subtract(case.operation for case in kept)
        return [*under_changed_days(kept, figures), *generated_cases(scope, figures, spare, spare)]


def _weigh(generated: int, operations: int) -> None:
    """Before the work starts, since every case is held in memory."""
    total = generated * operations
    if total > _LONG_RUN:
        minutes, memory = round(total / _CASES_A_MINUTE), round(total / _CASES_A_GIGABYTE)
        size = (
            f"--generated {generated} makes {total:,} cases, of {counted(operations, 'operation')}"
        )
        note(
            f"{size}: roughly {minutes} min and {memory} GB of memory, besides the candidate's own"
        )


def is_from_pack(case: Case) -> bool:
    return case.id.startswith(PACK_PREFIX)


def is_realistic_case(case: Case) -> bool:
    return is_from_pack(case) or is_realistic(case.operation, case.input)


def declared_cases(scope: Scope, cases: Iterable[Case]) -> list[Case]:
    """Those that the statement does not leave out."""
    asked = scope.asked
    return [
        case
        for case in cases
        if asked.has(case.operation, case.input)
        and (asked.inputs == "all" or is_realistic_case(case))
    ]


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
    return _within_profiles(scope, chosen)


def _within_profiles(scope: Scope, cases: Sequence[Case]) -> list[Case]:
    asked = scope.asked
    chosen = [case for case in cases if asked.has(case.operation, case.input)]
    named = [(f"--operation {name}", Scope(operations=(name,))) for name in scope.operations]
    named += [(f"--article {number}", Scope(articles=(number,))) for number in scope.articles]
    for flag, part in named or [("the cases", Scope())]:
        if not any(part.has(case.article, case.operation) for case in chosen):
            less = f", less {', '.join(asked.left_out)}" if asked.left_out else ""
            raise InputError(f"{flag}: outside what is declared: {', '.join(asked.profiles)}{less}")
    return chosen


def _why_empty(number: str, cases: Sequence[Case]) -> str:
    known = list(dict.fromkeys(case.article for case in cases))
    if any(Scope(articles=(number,)).has_article(article) for article in known):
        return "none of its cases is of the chosen operations"
    reason = "it has no case to run" if number in articles() else "no such article"
    return f"{reason}; the articles with cases are {', '.join(known)}"


def generated_cases(
    scope: Scope, figures: Figures, names: Container[str], more: Mapping[str, int] | None = None
) -> list[Case]:
    if not scope.generated:
        return []
    return [
        case
        for name, operation in operations().items()
        if name in names
        for case in _drawn(operation, scope.generated + (more or {}).get(name, 0), scope, figures)
    ]


def _drawn(operation: Operation, count: int, scope: Scope, figures: Figures) -> list[Case]:
    """An input that a declared reading puts outside the articles is made up for by another."""
    from crcc_conformance.suite.generation.engine import examples
    from crcc_conformance.suite.generation.maker import Maker

    asked, name = scope.asked, operation.name
    maker = Maker(name, figures, tolerance=scope.tolerance)

    def first(number: int) -> Iterator[Case]:
        return (
            replace(generated_case(operation, each.input, scope, figures), expected=each.expected)
            for each in examples(maker, number, scope.seed, realistic=asked.inputs != "all")
            if asked.has(name, each.input)
        )

    cases = list(first(count))
    if not asked.readings.keys() & operation.questions:
        return cases
    lost = sum(case.expectation(scope.pinned).output is None for case in cases)
    later = islice(first(count * _TRIES), len(cases), None)
    inside = (case for case in later if case.expectation(scope.pinned).output)
    return [*cases, *islice(inside, lost)]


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
        # A translation decides nothing.
        for name in sorted(name for name in found if not name.startswith("translation/")):
            content = found[name].read_bytes().replace(b"\r\n", b"\n")
            whole.update(f"{name}\0{len(content)}\0".encode() + content)
    return whole.hexdigest()
