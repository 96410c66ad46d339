"""No expected amount needs more than 15 digits: a spreadsheet's cell, or a double, can hold it."""

import re
from collections.abc import Sequence
from fractions import Fraction

import msgspec

from crcc_reference.fields import Field
from crcc_reference.law import Law
from crcc_steps.expect import amounts_in
from crcc_steps.expectation import Expected

_LONG_NUMBER = re.compile(rb'"-?[0-9]{14}')


def is_narrow(amount: Fraction) -> bool:
    return abs(amount) < (10**15 if amount.denominator == 1 else 10**13)


def has_narrow_results(expected: Expected) -> bool:
    """The strategies aim at this, and a repeated row or a long table now and then overshoots."""
    reference = expected.reference
    if not _has_amounts(reference.operation.output_fields):
        return True
    output = expected.under({}).output
    if output is not None and not _LONG_NUMBER.search(msgspec.json.encode(output)):
        return True
    # This raises the refusal of an input that a generator should not have built.
    result = reference.work(Law({}, reference.figures))
    return all(is_narrow(amount) for _, amount in amounts_in(result))


def _has_amounts(fields: Sequence[Field]) -> bool:
    return any(field.kind == "amount" or _has_amounts(field.columns) for field in fields)
