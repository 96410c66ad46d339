"""Why a candidate failed: its failures grouped by cause, each told in one sentence.

A cause is named only when it reproduces every answer to an operation, the right ones too.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from crcc_conformance.suite.misreadings import Misreading, catalogue
from crcc_conformance.suite.mutants import formulas_used, mutants
from crcc_conformance.verdict.diagnosis.causes import (
    found_cause,
    malformed_cause,
    mixed_cause,
    plain_cause,
)
from crcc_conformance.verdict.diagnosis.evidence import Evidence, Suspect
from crcc_conformance.verdict.diagnosis.holidays import holiday_suspects
from crcc_conformance.verdict.diagnosis.precision import is_imprecise
from crcc_conformance.verdict.diagnosis.readings import mixed_questions, reading_suspects
from crcc_conformance.verdict.diagnosis.search import Search
from crcc_conformance.verdict.diagnosis.shape import misshapen_fields
from crcc_conformance.verdict.report import Cause
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.registry import formulas, operations
from crcc_steps.judge import Outcome


def diagnose(outcomes: Sequence[Outcome], failed: set[str], law: Law) -> list[Cause]:
    """One cause for each id in `failed`, the widest first. `law` holds the readings in force."""
    evidence = _evidence(outcomes, law)
    causes = []
    for name, each in list(evidence.items()):
        failures = [outcome for outcome in each.answers if outcome.case.id in failed]
        if fields := misshapen_fields(failures):
            causes.append(malformed_cause(fields, failures))
            del evidence[name]
    search = Search(evidence, failed)
    if any(evidence[name].answers for name in search.unexplained):
        _look_for_causes(search, law)
    causes += map(found_cause, search.findings)
    pending = failed.difference(*(cause.cases for cause in causes))
    mixing = {name: mixed_questions(evidence[name]) for name in search.unexplained}
    imprecise = {name for name in search.unexplained if is_imprecise(evidence[name].answers)}
    mixed: dict[tuple[tuple[str, ...], ...], list[Outcome]] = defaultdict(list)
    plain: dict[tuple[str, str], list[Outcome]] = defaultdict(list)
    for outcome in (outcome for outcome in outcomes if outcome.case.id in pending):
        name = outcome.case.operation
        if outcome.reply.kind != "output":
            plain[outcome.reply.kind, ""].append(outcome)
        elif alternatives := mixing.get(name):
            mixed[alternatives].append(outcome)
        elif name in imprecise:
            plain["imprecise", ""].append(outcome)
        else:
            plain["unknown", name].append(outcome)
    causes += [mixed_cause(alternatives, failures) for alternatives, failures in mixed.items()]
    causes += [plain_cause(kind, failures) for (kind, _), failures in plain.items()]
    return sorted(causes, key=lambda cause: -len(cause.cases))


def _evidence(outcomes: Sequence[Outcome], law: Law) -> dict[str, Evidence]:
    """Refusals are kept: one holiday too many makes a system refuse a valid date."""
    grouped = defaultdict(list)
    for outcome in outcomes:
        if outcome.reply.kind in ("output", "refusal"):
            grouped[outcome.case.operation].append(outcome)
    return {name: Evidence(operations()[name], each, law) for name, each in grouped.items()}


def _look_for_causes(search: Search, law: Law) -> None:
    readings = list(reading_suspects(law))
    search.settle(readings)
    known = _suspects(catalogue())
    inferred = [s for name in search.unexplained for s in holiday_suspects(search.evidence[name])]
    search.settle([*known, *dict.fromkeys(inferred)])
    for finding in list(search.findings):
        if not finding.suspect.reading:
            search.settle([*readings, *known], first=finding)
    search.settle(_suspects(_mutants(search)))


def _suspects(misreadings: Iterable[Misreading]) -> list[Suspect]:
    return [Suspect(each.operations, each.en, each.es, each.fault) for each in misreadings]


def _mutants(search: Search) -> Iterator[Misreading]:
    """Of the formulas that go into the first wrong answer to each operation still unexplained."""
    users: dict[Formula, list[str]] = defaultdict(list)
    for name in search.unexplained:
        evidence = search.evidence[name]
        for wrong in evidence.answers[:1]:
            for formula in formulas_used(evidence.operation, evidence.given(wrong), evidence.law):
                users[formula].append(name)
    for formula in filter(users.__contains__, formulas().values()):
        yield from mutants(formula, tuple(users[formula]))
