"""No expected amount needs more than 15 digits: a spreadsheet's cell, or a double, can hold it."""

from fractions import Fraction

from crcc_conformance.suite.generation.draw import Input
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_reference.wire import decode
from crcc_steps.expect import amounts_in


def is_narrow(amount: Fraction) -> bool:
    return abs(amount) < (10**15 if amount.denominator == 1 else 10**13)


def has_narrow_results(name: str, figures: Figures, input: Input) -> bool:
    """The strategies aim at this, and a repeated row or a long table now and then overshoots."""
    operation = operations()[name]
    result = operation.rule(decode(operation.input, input), Law({}, figures))
    return all(is_narrow(amount) for _, amount in amounts_in(result))
