"""The smallest statement that a candidate's answers bear out, and the failures that it leaves."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from msgspec.structs import replace

from crcc_conformance.suite.cases import is_from_pack, is_realistic_case
from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.verdict.coincidence import Terms, without_a_coincidence
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.offers import offered_profiles
from crcc_conformance.verdict.readings import EVERY_READING, Fit
from crcc_conformance.verdict.rounding import COARSEST, finest_precision, needed_part
from crcc_reference.readings import QUESTIONS
from crcc_steps.expectation import Options, Precision, Readings, reading_of

_SAMPLED = 16
"""The failures of one operation that are tried under each other reading, one at a time."""
_EXHAUSTED = 3
"""The failures of one operation that are tried under every combination. If one statement accounts
for them all, the first is enough; the others serve where a breach hides among them."""


class Ground(NamedTuple):
    """What accounts for a failure. A departure from a decision is accounted for, and a breach."""

    kind: Literal["profile", "left_out", "reading", "precision", "unrealistic", "decision"]
    name: str = ""
    """The operation, the question, or the key of the precision."""


@dataclass(frozen=True)
class Account:
    statement: Statement
    readings: dict[str, str]
    """Those that the answers follow, declarable or not."""
    grounds: dict[str, Ground]
    """By the id of a failed case."""
    breaches: set[str]
    """The failed cases that no statement accounts for."""


def account_for(
    answers: Sequence[Answer], scope: Scope, in_force: Readings, offered: Collection[str]
) -> Account:
    """`in_force` are the readings under which the answers are judged."""
    declared = scope.statement
    failed = [a for a in answers if a.is_failure(in_force, declared.precision)]
    readings, precision = dict(in_force), declared.precision
    if any(answer.reply.kind in ("output", "refusal") for answer in failed):
        realistic = [answer for answer in answers if is_realistic_case(answer.case)]
        readings = _readings(realistic, in_force, declared.precision)
        precision = finest_precision(answers, realistic, readings, declared.precision)
    while True:
        account = _under(answers, failed, scope, in_force, offered, readings, precision)
        # Only a breach casts doubt, so withdrawing a difference never decides the verdict.
        breached = [a for a in failed if a.case.id not in account.grounds]
        excused = [a for a in failed if a.passes(readings, precision)] if breached else []
        terms = Terms(readings, precision)
        fewer = without_a_coincidence(excused, breached, terms, Terms(in_force, declared.precision))
        if not fewer:
            return account
        readings, precision = dict(fewer.readings), fewer.precision


def _under(
    answers: Sequence[Answer],
    failed: Sequence[Answer],
    scope: Scope,
    in_force: Readings,
    offered: Collection[str],
    readings: dict[str, str],
    precision: Precision,
) -> Account:
    declared = scope.statement
    grounds = {
        answer.case.id: ground
        for answer in failed
        if (ground := _ground(answer, scope, in_force, readings, precision))
    }
    left = [a for a in (answers if failed else ()) if a.is_failure(readings, precision)]
    overruled = {case_id for case_id, ground in grounds.items() if ground.kind == "decision"}
    decided = [answer for answer in failed if answer.case.id in overruled]
    statement = offered_profiles(scope, answers, [*left, *decided], offered)
    for answer in left:
        case = answer.case
        if case.operation in statement.left_out:
            grounds[case.id] = Ground("left_out", case.operation)
        elif not statement.has(case.operation, case.input):
            grounds[case.id] = Ground("profile")
    left = [answer for answer in left if answer.case.id not in grounds]
    # Beside a breach, an operation's failures on unrealistic inputs are taken for more of it.
    broken = {answer.case.operation for answer in left if is_realistic_case(answer.case)}
    stressed = {answer.case.id for answer in left if answer.case.operation not in broken}
    grounds |= {a.case.id: Ground("unrealistic") for a in failed if a.case.id in stressed}
    return Account(
        statement=replace(
            statement,
            readings=_to_declare(scope, readings),
            precision=precision,
            inputs="realistic" if stressed else declared.inputs,
        ),
        readings=readings,
        grounds=grounds,
        breaches={answer.case.id for answer in failed} - grounds.keys() | overruled,
    )


class _LenientFit(Fit):
    """Looks for readings through any rounding that could be declared."""

    def bears_out(self, answer: Answer, readings: Readings) -> bool:
        """A reading that puts an input outside the articles is not shown by a wrong answer."""
        is_outside = answer.case.expectation(readings).output is None
        return answer.reply.kind == "refusal" if is_outside else self.passes(answer, readings)

    def proposals(
        self, failing: list[Answer], readings: Readings, varied: Options
    ) -> Iterator[dict[str, str]]:
        if failing and is_from_pack(failing[0].case):
            # A session is dear to settle again.
            yield from (c for a in failing[:2] for c in self._singly(a, readings, varied))
            return
        yield from (
            c for a in _spread(failing, _SAMPLED) for c in self._singly(a, readings, varied)
        )
        yield from super().proposals(_spread(failing, _EXHAUSTED), readings, varied)

    def _singly(
        self, answer: Answer, readings: Readings, varied: Options
    ) -> Iterator[dict[str, str]]:
        """Each reading that mends the answer alone, and then all that bring it nearer at once."""
        wrong = len(answer.under(readings).differences)
        nearer: dict[str, str] = {}
        for question in answer.case.expected.worked(readings).readings:
            fewest = wrong
            for reading in varied.get(question, ()):
                changed = {**readings, question: reading}
                if self.bears_out(answer, changed):
                    yield {question: reading}
                elif 0 < len(answer.under(changed).differences) < fewest:
                    fewest, nearer[question] = len(answer.under(changed).differences), reading
        if len(nearer) > 1 and self.bears_out(answer, {**readings, **nearer}):
            yield nearer


def _spread(answers: list[Answer], count: int) -> list[Answer]:
    return answers[:: len(answers) // count or 1][:count]


def _readings(
    answers: Sequence[Answer], in_force: Readings, precision: Precision
) -> dict[str, str]:
    """Readings that mend some answers and break none. A mixture of two is no reading."""
    fit = _LenientFit(answers, COARSEST)
    readings = fit.climb(in_force, EVERY_READING)
    while broken := {
        question
        for answer in fit.concerned(_changed(in_force, readings))
        if answer.passes(in_force, precision) and not fit.passes(answer, readings)
        for question in _culprits(answer, in_force, readings)
    }:
        readings |= {question: reading_of(question, in_force) for question in broken}
    return readings


def _changed(before: Readings, after: Readings) -> list[str]:
    return [question for question in after if after[question] != reading_of(question, before)]


def _culprits(answer: Answer, before: Readings, after: Readings) -> list[str]:
    """The changed readings on which this case's answer turns."""
    changed = [q for q in _changed(before, after) if q in answer.case.expected.questions]
    if len(changed) < 2:
        return changed
    expectation = answer.case.expectation
    undone = {q: expectation({**after, q: reading_of(q, before)}).output for q in changed}
    return [q for q in changed if undone[q] != expectation(after).output] or changed


def _ground(
    answer: Answer, scope: Scope, in_force: Readings, readings: Readings, precision: Precision
) -> Ground | None:
    if not answer.passes(readings, precision):
        return None
    if answer.passes(in_force, precision):
        return Ground(
            "precision", needed_part(answer, in_force, precision, scope.statement.precision)
        )
    questions = _culprits(answer, in_force, readings)
    if decided := [question for question in questions if question in scope.decided]:
        return Ground("decision", decided[0])
    return Ground("reading", questions[0])


def _to_declare(scope: Scope, readings: Readings) -> dict[str, str]:
    """An open reading needs no declaring, but one that was declared and is borne out stays."""
    declared = scope.statement.readings
    return {
        name: reading
        for name, question in QUESTIONS.items()
        for reading in [scope.decided.get(name) or reading_of(name, readings)]
        if declared.get(name) == reading
        or (reading not in question.undeclared and name not in scope.decided)
    }
