"""How many wrong implementations the suite catches, with and without its generated cases."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, tee
from typing import Any, Literal

from crcc_conformance.suite.cases import all_written, generated_cases, is_realistic_case
from crcc_conformance.suite.misreadings import Misreading, catalogue
from crcc_conformance.suite.misreadings.faults import attempt, faultless
from crcc_conformance.suite.mutants import formulas_used, mutations, unlawful_mutants
from crcc_conformance.suite.profiles import PROFILES, holds, may_be_left_out
from crcc_conformance.suite.scope import GENERATED, Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.readings import EVERY_READING, Fit, undeclared
from crcc_conformance.verdict.rounding import COARSEST
from crcc_reference.figures import published_figures
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import article_order, formulas, operations
from crcc_reference.wire import decode, encode
from crcc_steps.case import CENTAVO, Case
from crcc_steps.expectation import EXACT, Options, Precision, Readings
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
    hidden: list[Misreading]
    """What some statement would let pass a run on realistic inputs."""


def measure(generated: int = GENERATED) -> Strength:
    """Cases are generated only for what the written scenarios miss: a run begins with those."""
    written = trials(all_written(CENTAVO))

    realistic = [trial for trial in written if is_realistic_case(trial[0])]

    @cache
    def drawn(name: str, inputs: Literal["all", "realistic"]) -> list[Trial]:
        scope = Scope(generated=generated, statement=Statement(inputs=inputs))
        return trials(generated_cases(scope, published_figures(), [name]))

    def run(names: Collection[str], inputs: Literal["all", "realistic"]) -> Iterator[Trial]:
        yield from written if inputs == "all" else realistic
        yield from (trial for name in names for trial in drawn(name, inputs))

    @cache
    def is_evident(variant: Misreading) -> bool:
        """Nearly all are, which settles both questions at once."""
        return is_breach(variant, realistic)

    def caught_by(variant: Misreading) -> CaughtBy:
        if is_evident(variant) or is_caught(variant, written):
            return "written"
        return "generated" if is_caught(variant, run(variant.operations, "all")) else None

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
        hidden=[
            each
            for each in everything
            if not (is_evident(each) or is_breach(each, run(each.operations, "realistic")))
        ],
    )


def trials(cases: Iterable[Case]) -> list[Trial]:
    return [(case, decode(operations()[case.operation].input, case.input)) for case in cases]


def is_caught(variant: Misreading, suite: Iterable[Trial]) -> bool:
    """Whether a run of these cases fails the variant, whichever open readings it is allowed."""
    pinned = {q: r for q, r in variant.readings.items() if r not in QUESTIONS[q].undeclared}
    return _fails(_answers(variant, suite), pinned, undeclared(pinned), EXACT)


def is_breach(variant: Misreading, suite: Iterable[Trial]) -> bool:
    """Whether it fails under any statement, even one that its answers do not bear out.

    That is with the coarsest precision, and with readings that put inputs outside the articles.
    """
    suite, again = tee(suite)
    companions = _companions(variant.operations)
    sound = replace(variant, operations=companions, fault=faultless)
    answers = chain(_answers(variant, suite), _answers(sound, again) if companions else ())
    return _fails(answers, {}, EVERY_READING, COARSEST)


@cache
def _companions(names: tuple[str, ...]) -> tuple[str, ...]:
    """The operations that no statement can part from these, and that share a question with them."""
    profiles = [p for p in PROFILES if any(holds(p, name) for name in names)]
    questions = {question for name in names for question in operations()[name].questions}
    return tuple(
        name
        for name, each in operations().items()
        if name not in names and not may_be_left_out(name) and questions & set(each.questions)
        if all(holds(profile, name) for profile in profiles)
    )


def _fails(
    answers: Iterable[Answer], start: Readings, options: Options, precision: Precision
) -> bool:
    answered = []
    passes = Fit((), precision).passes
    for answer in answers:
        answered.append(answer)
        changes = chain([{}], answer.case.expected.departures(start, options))
        if not any(passes(answer, {**start, **change}) for change in changes):
            return True
    readings = Fit(answered, precision).climb(start, options)
    return not all(passes(answer, readings) for answer in answered)


def _answers(variant: Misreading, suite: Iterable[Trial]) -> Iterator[Answer]:
    """Where it would refuse or divide by zero, a real system with its fault might answer well.

    So only wrong answers count, unless it has no answer at all.
    """
    law = Law(variant.readings)
    unanswered, has_answered = [], False
    for case, given in suite:
        if case.operation in variant.operations:
            result = attempt(variant.fault, operations()[case.operation], given, law)
            if result is None:
                unanswered.append(Answer(case, Reply("error")))
            else:
                has_answered = True
                yield Answer(case, Reply("output", encode(result)))
    yield from () if has_answered else unanswered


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
