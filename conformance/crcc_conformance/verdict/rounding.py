"""The finest precision that accounts for a candidate's answers."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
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

    evidence = list(_credible(inexact(realistic), readings, declared))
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
    inexact: Sequence[Answer], readings: Readings, declared: Precision
) -> Iterator[Answer]:
    """Those that show a rounding. On small sums, a wrong formula is within a peso of the right one.

    So beside a breach, pesos must be seen to be whole, and a held rate must mend most answers.
    """
    rates_alone = replace(COARSEST, amounts=declared.amounts)
    for name in dict.fromkeys(answer.case.operation for answer in inexact):
        own = [answer for answer in inexact if answer.case.operation == name]
        mended = [answer for answer in own if answer.passes(readings, COARSEST)]
        if len(mended) == len(own) or are_whole(mended, own, readings):
            yield from mended
        else:
            held = [answer for answer in mended if answer.passes(readings, rates_alone)]
            yield from held if len(held) > len(own) - len(mended) else ()


def are_whole(
    mended: Sequence[Answer], inexact: Sequence[Answer], readings: Readings
) -> bool | None:
    """Whether the fields that differ in `mended` are whole in wrong answers too.

    None if they are all zero, which says nothing: it is what a missing term leaves too.
    """

    def figures(answers: Sequence[Answer]) -> list[tuple[str, Decimal]]:
        found = (each for answer in answers for each in answer.under(readings).differences)
        return [(d.path.rpartition(".")[2], value) for d in found if (value := number(d.received))]

    fields = {field for field, _ in figures(mended)}
    values = [value for field, value in figures(inexact) if field in fields]
    return all(value == value.to_integral_value() for value in values) if values else None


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
