"""The error that a declared rounding can cause in one result. No more than that is allowed."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cache
from math import ceil

import sympy
from msgspec.structs import replace

from crcc_reference.exact import Exact, decimal_text, terms
from crcc_reference.fields import fields_of
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation, formulas
from crcc_reference.trace import Evaluation, tracing
from crcc_reference.values import Record
from crcc_steps.case import Case
from crcc_steps.expect import Roundable, amounts_in
from crcc_steps.expectation import CENTAVO, Expectation, Precision, Readings

# By the symbol of the sum to which a held rate is applied: what declares its decimals, and the
# factors that a system may apply after rounding it. A Repo's is (i/360)·n, or i·(n/360) as printed.
_HELD = {
    "IE": ("daily_rate_decimals", ("n", "i")),
    "VMA": ("daily_rate_decimals", ()),
    "FGC": ("risk_share_decimals", ()),
}
_FINEST = 10**12


class Rounding:
    """One result, with its working. `work` calculates it."""

    def __init__(self, operation: Operation, work: Callable[[], Record]) -> None:
        steps: list[Evaluation | str] = []
        if _holds_rates(operation):
            with tracing() as steps:
                self._result = work()
        else:
            self._result = work()
        # An evaluation's result is a term of an amount by identity.
        self._evaluations = {id(s.result): s for s in steps if isinstance(s, Evaluation)}

    def widened(self, exact: Expectation, precision: Precision) -> Expectation:
        allowances = dict(exact.allowances)
        unit = max(exact.tolerance, Decimal(1) if precision.amounts == "pesos" else CENTAVO)
        roundable = Roundable(unit)
        for path, amount in amounts_in(self._result, dollars=False):
            error = roundable(amount) * Fraction(unit)
            for term, held in self._held(amount, precision):
                # A term that a held rate has moved may be rounded, though its exact value need not.
                error += held + (0 if roundable(term) else Fraction(unit))
            if error > Fraction(allowances.get(path, exact.tolerance)):
                allowances[path] = Decimal(decimal_text(Fraction(ceil(error * _FINEST), _FINEST)))
        if decimals := precision.haircut_decimals:
            last_place = Decimal(1).scaleb(-decimals)
            for field in fields_of(type(self._result)):
                is_coarser = field.name == "haircut" and last_place > (field.tolerance or 0)
                if is_coarser and not _ends(getattr(self._result, field.name), decimals):
                    allowances[field.name] = last_place
        return replace(exact, allowances=allowances, precision=precision)

    def _held(self, amount: Exact, precision: Precision) -> Iterator[tuple[Exact, Fraction]]:
        """Each term that comes from a held rate, with the error that this can cause."""
        for term in terms(amount) if self._evaluations else ():
            evaluation = self._evaluations.get(id(term))
            if evaluation and (error := max(_errors(evaluation, precision), default=0)) > 0:
                yield term, Fraction(error)


def rounded_expectation(case: Case, readings: Readings, precision: Precision) -> Expectation:
    """What the case expects under these readings, with the allowances of this precision."""
    exact, reference = case.expectation(readings), case.expected.reference

    def work() -> Record:
        try:
            return reference.work(Law(readings, reference.figures))
        except Refusal:
            return Record()  # A case file's answer is trusted, but has no working to go by.

    if id(exact) not in case.expected.roundings:
        case.expected.roundings[id(exact)] = Rounding(reference.operation, work)
    return case.expected.roundings[id(exact)].widened(exact, precision)


def _errors(evaluation: Evaluation, precision: Precision) -> Iterator[Fraction]:
    values = evaluation.values
    for name, product in _products(evaluation.formula):
        key, outside = _HELD[name]
        if (decimals := getattr(precision, key)) is not None:
            whole = product(**values)
            for size in (values[name], *(values[name] * values[f] for f in outside if f in values)):
                if size and not _ends(whole / size, decimals):
                    # Where a minimum decides, the product must first reach it.
                    yield abs(size) / 10**decimals - abs(evaluation.result - whole)


@cache
def _products(formula: Formula) -> list[tuple[str, Formula]]:
    """Each product of a sum and a rate that may be held, with the name of the sum."""
    return [
        (factor.name, Formula(formula.article, formula.result, node))
        for node in sympy.preorder_traversal(formula.expression)
        if node.is_Mul
        for factor in node.args
        if factor.is_Symbol and factor.name in _HELD
    ]


@cache
def _holds_rates(operation: Operation) -> bool:
    """Tracing a day's trades is slow, and would find nothing."""
    return any(_products(f) for f in formulas().values() if f.article in operation.articles)


def _ends(number: Fraction, decimals: int) -> bool:
    return not 10**decimals % number.denominator
