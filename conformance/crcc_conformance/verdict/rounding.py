"""The finest precision that accounts for a candidate's answers."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from msgspec.structs import asdict, replace

from crcc_conformance.verdict.marks import Answer
from crcc_steps.expectation import FEWEST_DECIMALS, MOST_DECIMALS, Precision, Readings
from crcc_steps.judge import number

COARSEST = Precision("pesos", **FEWEST_DECIMALS)


def finest_precision(
    answers: Sequence[Answer], realistic: Sequence[Answer], readings: Readings, declared: Precision
) -> Precision:
    """A part is declared only if a realistic answer needs it. All answers tell its decimals."""

    def mended(among: Sequence[Answer], precision: Precision) -> list[Answer]:
        return [a for a in among if a.passes(readings, precision)]

    def inexact(among: Sequence[Answer]) -> list[Answer]:
        return [answer for answer in among if answer.under(readings).differences]

    evidence = _credible(mended(inexact(realistic), COARSEST), realistic, readings)
    if len(mended(evidence, declared)) == len(evidence):
        return declared
    precision = COARSEST
    # What was declared stays: this run may be too narrow to show the need for it.
    for key, value in asdict(declared).items():
        trial = replace(precision, **{key: value})
        if all(answer.passes(readings, trial) for answer in evidence):
            precision = trial
    names = {answer.case.operation for answer in evidence}
    evidence = mended(inexact([a for a in answers if a.case.operation in names]), precision)
    for key in FEWEST_DECIMALS:
        if getattr(precision, key) != getattr(declared, key):
            for trial in _finer(precision, key):
                if not all(answer.passes(readings, trial) for answer in evidence):
                    break
                precision = trial
    return precision


def _credible(
    mended: Sequence[Answer], answers: Sequence[Answer], readings: Readings
) -> list[Answer]:
    """A wrong formula is within a peso of the right one on tiny sums, and shows no rounding."""
    names = {answer.case.operation for answer in mended}
    lead = Counter(answer.case.operation for answer in mended)
    lead.subtract(
        answer.case.operation
        for answer in answers
        if answer.case.operation in names
        and answer.reply.kind == "output"
        and not answer.passes(readings, COARSEST)
    )
    return [
        answer
        for answer in mended
        if lead[answer.case.operation] > 0
        or all(_is_whole(each.received) for each in answer.under(readings).differences)
    ]


def _is_whole(received: Any) -> bool:
    """Zero says nothing: it is what a missing term leaves too."""
    value = number(received)
    return bool(value) and value is not None and value == value.to_integral_value()


def _finer(precision: Precision, key: str) -> Iterator[Precision]:
    for decimals in range(getattr(precision, key) + 1, MOST_DECIMALS + 1):
        change: dict[str, Any] = {key: decimals}
        yield replace(precision, **change)


def needed_part(
    answer: Answer, readings: Readings, precision: Precision, declared: Precision
) -> str:
    """The key of `precision` without which this answer fails; a rate before the amounts."""
    keys = [key for key, value in asdict(declared).items() if value != getattr(precision, key)]
    without = {key: replace(precision, **{key: getattr(declared, key)}) for key in keys}
    needed = (key for key in reversed(keys) if not answer.passes(readings, without[key]))
    return next(needed, keys[0])
