"""Answers that are right but for their last digits. No one fault reproduces a float's errors."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from crcc_steps.judge import Outcome, number

# A double holds sixteen digits, and subtracting one price from another can cost four of them.
_DIGITS_KEPT = 12


def is_imprecise(answers: Sequence[Outcome]) -> bool:
    """Whether every error is in an amount, and tiny beside the largest figure of its case."""
    return all(_is_nearly_right(answer) for answer in answers if not answer.passed)


def _is_nearly_right(answer: Outcome) -> bool:
    largest = max(_sizes([answer.case.input, answer.expectation.output]), default=Decimal(0))
    return all(
        difference.allowance
        and difference.off_by
        and Decimal(difference.off_by).copy_abs() < largest.scaleb(-_DIGITS_KEPT)
        for difference in answer.differences
    )


def _sizes(value: Any) -> Iterator[Decimal]:
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _sizes(part)
    elif figure := number(value):
        yield figure.copy_abs()
