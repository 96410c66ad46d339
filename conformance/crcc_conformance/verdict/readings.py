"""Which readings a candidate follows: those that fit most answers."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.report import ReadingFollowed
from crcc_reference.readings import QUESTIONS
from crcc_steps.expectation import EXACT, Options, Precision, Readings, reading_of

EVERY_READING = {name: list(question.readings) for name, question in QUESTIONS.items()}


def undeclared(pinned: Readings) -> Options:
    """The choices that a candidate has without a word."""
    return {
        name: question.undeclared
        for name, question in QUESTIONS.items()
        if len(question.undeclared) > 1 and name not in pinned
    }


def best_readings(
    answers: Sequence[Answer], pinned: Readings, precision: Precision = EXACT
) -> dict[str, str]:
    """The pinned readings, and the open ones that fit best. A tie goes to the earlier one."""
    return Fit(answers, precision).climb(pinned, undeclared(pinned))


class Fit:
    """Only a failing answer proposes other readings, so a run that passes searches nothing."""

    def __init__(self, answers: Iterable[Answer], precision: Precision = EXACT) -> None:
        self._precision = precision
        self._by_operation: dict[str, list[Answer]] = defaultdict(list)
        for answer in answers:
            if answer.reply.kind in ("output", "refusal"):
                self._by_operation[answer.case.operation].append(answer)

    def passes(self, answer: Answer, readings: Readings) -> bool:
        return answer.passes(readings, self._precision)

    def bears_out(self, answer: Answer, readings: Readings) -> bool:
        return self.passes(answer, readings)

    def climb(self, start: Readings, varied: Options) -> dict[str, str]:
        """From `start`, change the `varied` readings for as long as fewer answers fail."""
        readings = dict(start)
        while change := next(self._improvements(readings, varied), None):
            readings |= change
        for question in [q for q in readings if readings[q] != start.get(q)]:
            for earlier in (reading_of(question, start), *varied[question]):
                if earlier == readings[question] or self.gains(readings, {question: earlier}, 0):
                    readings[question] = earlier
                    break
        return readings

    def _improvements(self, readings: Readings, varied: Options) -> Iterator[dict[str, str]]:
        tried = []
        for answers in self._by_operation.values():
            if any(question in varied for question in answers[0].case.expected.questions):
                failing = [answer for answer in answers if not self.passes(answer, readings)]
                for change in self.proposals(failing, readings, varied):
                    if change not in tried:
                        tried.append(change)
                        if self.gains(readings, change, 1):
                            yield change

    def proposals(
        self, failing: list[Answer], readings: Readings, varied: Options
    ) -> Iterator[dict[str, str]]:
        """The changes that mend one of an operation's failures, the smallest first."""
        for answer in failing:
            changes = sorted(answer.case.expected.departures(readings, varied), key=len)
            yield from (each for each in changes if self.bears_out(answer, {**readings, **each}))

    def gains(self, readings: Readings, change: Readings, least: int) -> bool:
        """Whether the change mends at least so many answers more than it breaks."""
        changed = {**readings, **change}
        passing, gain = [], 0
        for answer in self.concerned(change):
            if not self.passes(answer, readings):
                gain += self.bears_out(answer, changed)
            else:
                passing.append(answer)
        # Those that consulted the question come first: they are the likeliest to break.
        passing.sort(key=lambda a: a.case.expectation(readings).readings.keys().isdisjoint(change))
        for answer in passing:
            if gain < least:
                break
            gain -= not self.passes(answer, changed)
        return gain >= least

    def concerned(self, questions: Collection[str]) -> Iterator[Answer]:
        for answers in self._by_operation.values():
            if any(question in questions for question in answers[0].case.expected.questions):
                yield from answers


def followed(
    answers: Sequence[Answer], readings: Readings, scope: Scope, own: Readings, precision: Precision
) -> list[ReadingFollowed]:
    """A reading for each question that is pinned, or that bears on what the candidate offers.

    `own` and `precision` account for its answers, which show nothing until those are allowed for.
    """
    offered = [answer for answer in answers if answer.reply.kind != "not_offered"]
    consulting = defaultdict(list)
    for answer in offered:
        for name in answer.case.expectation(readings).readings:
            consulting[name].append(answer)
    found = []
    for name, question in QUESTIONS.items():
        reading = reading_of(name, readings)
        others = [{name: other} for other in question.undeclared if other != reading]
        if basis := scope.basis(name):
            found.append(ReadingFollowed(name, reading, basis))
        elif not others or reading_of(name, own) not in question.undeclared:
            found += [ReadingFollowed(name, reading, "adopted")] if name in consulting else []
        elif any(_changes(a, readings, other) for a in consulting[name] for other in others):
            fit = Fit(consulting[name], precision)
            is_tied = any(fit.gains({**own, name: reading}, other, 0) for other in others)
            found.append(ReadingFollowed(name, reading, "undetermined" if is_tied else "shown"))
    return found


def _changes(answer: Answer, readings: Readings, change: Readings) -> bool:
    expectation = answer.case.expectation
    return expectation({**readings, **change}).output != expectation(readings).output
