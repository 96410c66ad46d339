"""How many wrong implementations the suite catches, with and without its generated cases."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from crcc_conformance.suite.cases import all_written, generated_cases
from crcc_conformance.suite.misreadings import Misreading, catalogue
from crcc_conformance.suite.misreadings.faults import attempt
from crcc_conformance.suite.mutants import formulas_used, mutations, unlawful_mutants
from crcc_conformance.suite.scope import GENERATED, Scope
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.readings import best_readings
from crcc_reference.figures import published_figures
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.registry import article_order, formulas, operations
from crcc_reference.wire import decode, encode
from crcc_steps.case import CENTAVO, Case
from crcc_steps.reply import Reply

CaughtBy = Literal["written", "generated"] | None
Trial = tuple[Case, Any]
"""A case, and its input decoded."""


@dataclass(frozen=True)
class Count:
    """How many there are, how many the written scenarios catch, and how many the whole run."""

    total: int
    written: int
    run: int


@dataclass(frozen=True)
class ArticleStrength:
    article: str
    misreadings: Count
    mutants: Count


@dataclass(frozen=True)
class Strength:
    generated: int
    """Generated cases for each operation, in the run that was measured."""
    articles: list[ArticleStrength]
    misreadings: Count
    mutants: Count
    equivalent: int
    """Mutants discarded, and counted nowhere else, since SymPy shows them equivalent."""
    survivors: list[tuple[Misreading, CaughtBy]]
    """What the written scenarios miss."""


def measure(generated: int = GENERATED) -> Strength:
    """Cases are generated only for what the written scenarios miss: a run begins with those."""
    written = trials(all_written(CENTAVO))

    @cache
    def drawn(name: str) -> list[Trial]:
        return trials(generated_cases(Scope(generated=generated), published_figures(), [name]))

    def caught_by(variant: Misreading) -> CaughtBy:
        if is_caught(variant, written):
            return "written"
        run = written + [trial for name in variant.operations for trial in drawn(name)]
        return "generated" if is_caught(variant, run) else None

    users = _users(written)
    misreadings = {each: caught_by(each) for each in catalogue()}
    mutants = {
        each: caught_by(each)
        for formula in formulas().values()
        for each in unlawful_mutants(formula, tuple(users[formula]))
    }
    everything = misreadings | mutants
    return Strength(
        generated=generated,
        articles=[
            ArticleStrength(number, _count(misreadings, number), _count(mutants, number))
            for number in sorted({each.article for each in everything}, key=article_order)
        ],
        misreadings=_count(misreadings),
        mutants=_count(mutants),
        equivalent=sum(len(mutations(f.expression)) for f in formulas().values()) - len(mutants),
        survivors=[(each, by) for each, by in everything.items() if by != "written"],
    )


def trials(cases: Iterable[Case]) -> list[Trial]:
    return [(case, decode(operations()[case.operation].input, case.input)) for case in cases]


def is_caught(variant: Misreading, suite: Sequence[Trial]) -> bool:
    """Whether a run of these cases fails the variant, whichever open readings it is allowed.

    Only wrong answers count. Where the variant would refuse or divide by zero, a real system with
    its fault might answer well.
    """
    law = Law(variant.readings)
    answered: list[Answer] = []

    def fail(answers: Sequence[Answer]) -> bool:
        readings = best_readings(answers, {})
        return not all(answer.under(readings).passed for answer in answers)

    for case, given in suite:
        if case.operation in variant.operations:
            result = attempt(variant.fault, operations()[case.operation], given, law)
            if result is not None:
                answered.append(Answer(case, Reply("output", encode(result))))
                if fail(answered[-1:]):
                    return True
    return fail(answered)


def _users(suite: Iterable[Trial]) -> dict[Formula, dict[str, None]]:
    """The operations that evaluate each formula, in order."""
    users: dict[Formula, dict[str, None]] = defaultdict(dict)
    for case, given in suite:
        for formula in formulas_used(operations()[case.operation], given, Law()):
            users[formula][case.operation] = None
    return users


def _count(results: dict[Misreading, CaughtBy], article: str | None = None) -> Count:
    found = [by for each, by in results.items() if article in (None, each.article)]
    return Count(len(found), found.count("written"), len(found) - found.count(None))
