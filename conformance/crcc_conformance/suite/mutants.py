"""Mutants: each formula with one mechanical change.

A mutant is discarded only when SymPy shows that it equals a lawful formula. That is, under every
reading it equals the formula under some allowed reading, because the difference expands to zero
or, for a formula of a count of days, is zero at every whole number from 1.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations
from typing import Any

import sympy
from sympy import Add, Eq, Expr, Ge, Gt, Le, Lt, Max, Min, Mul, Ne, Piecewise, Rational, S

from crcc_conformance.suite.misreadings import Misreading, faults
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.registry import Operation, formulas
from crcc_reference.rules.delivery_failure import Vr, Vv, floored_adjustment, price_adjustment
from crcc_reference.rules.fund import cover_share, k
from crcc_reference.rules.repo_penalty import T
from crcc_reference.rules.spot_penalty import DIVISORS, B, ibr_median, nd, q4, q5, spot_penalty
from crcc_reference.trace import Evaluation, tracing

Setting = tuple[dict[str, str], dict[sympy.Symbol, Expr | int]]

# No value is negative, so a floor on the negative of one is the reading that adjusts nothing.
_VALUES: dict[sympy.Symbol, Expr | int] = {v: sympy.Dummy(nonnegative=True) for v in (Vv, Vr)}
_SAME_VALUE = dict.fromkeys(_VALUES, _VALUES[Vv])
# What the readings make of the symbols that stand for them. These are no free inputs.
_SETTINGS: Mapping[Formula, Sequence[Setting]] = {
    spot_penalty: [
        ({"spot-penalty-basis": basis, "spot-penalty-spread": spread}, {B: divisor, **fixed})
        for basis, divisor in DIVISORS.items()
        for spread, fixed in (("flat", {nd: 1}), ("per-day-late", {}))
    ],
    cover_share: [({"cover-two": "monthly-sum"}, {k: 1}), ({"cover-two": "monthly-mean"}, {k: 2})],
    ibr_median: [
        ({}, {}),
        ({"even-median": "lower"}, {q5: q4}),
        ({"even-median": "upper"}, {q4: q5}),
    ],
    price_adjustment: [({}, _VALUES), ({"reference-price": "expiry-price"}, _SAME_VALUE)],
    floored_adjustment: [(dict(floored_adjustment.readings), _VALUES)],
}
_DAY_COUNTS = {T}
_RELATIONS = (Gt, Ge, Lt, Le, Eq, Ne)


def formulas_used(operation: Operation, given: Any, law: Law) -> set[Formula]:
    """Under this law, and under each reading that has a formula of its own."""
    others = [f.readings for f in formulas().values() if f.readings.keys() & operation.questions]
    with tracing() as steps:
        for readings in [{}, *others]:
            varied = replace(law, readings={**law.readings, **readings})
            faults.attempt(faults.faultless, operation, given, varied)
    return {step.formula for step in steps if isinstance(step, Evaluation)}


def mutants(formula: Formula, operations: tuple[str, ...]) -> Iterator[Misreading]:
    """Every mutant of a formula, equivalent or not, as a fault of these operations."""
    return (mutant for _, mutant in _worded(formula, operations))


def unlawful_mutants(formula: Formula, operations: tuple[str, ...]) -> Iterator[Misreading]:
    """Those not shown equivalent, each under the first readings in which it goes wrong."""
    settings = _SETTINGS.get(formula, [(dict(formula.readings), {})])
    lawful = [
        rival.expression.subs(values)
        for rival in formulas().values()
        if (rival.article, rival.result) == (formula.article, formula.result)
        for _, values in _SETTINGS.get(rival, [({}, {})])
    ]
    for expression, mutant in _worded(formula, operations):
        for readings, values in settings:
            wrong = expression.subs(values)
            if not any(is_equivalent(wrong, right) for right in lawful):
                yield replace(mutant, readings=readings)
                break


def is_equivalent(one: Expr, other: Expr) -> bool:
    difference = sympy.expand(one - other)
    if difference == 0:
        return True
    if not difference.has(Piecewise) or not difference.free_symbols <= _DAY_COUNTS:
        return False
    [days] = difference.free_symbols
    return all(
        (where & S.Naturals).is_subset(sympy.solveset(piece, days, S.Reals))
        for piece, where in sympy.piecewise_fold(difference).as_expr_set_pairs()
    )


def _worded(formula: Formula, operations: tuple[str, ...]) -> Iterator[tuple[Expr, Misreading]]:
    name = next(name for name, each in formulas().items() if each is formula)
    article, right = formula.article, f"{formula.result} = {formula.expression}"
    for expression in mutations(formula.expression):
        wrong = f"{formula.result} = {expression}"
        yield (
            expression,
            Misreading(
                id=f"{name}: {expression}",
                article=article,
                operations=operations,
                en=f"Calculating {wrong}; article {article} has {right}.",
                es=f"Calcular {wrong}; el artículo {article} trae {right}.",
                fault=faults.formula(formula, expression),
            ),
        )


@cache
def mutations(expression: Expr) -> list[Expr]:
    """The distinct expressions that one change makes of this one."""
    symbols = sorted(expression.free_symbols, key=str)
    found = [
        -expression,
        *_anywhere(expression, symbols),
        *(expression.xreplace({a: b, b: a}) for a, b in combinations(symbols, 2)),
    ]
    return [e for e in dict.fromkeys(found) if e != expression and not e.has(S.ComplexInfinity)]


def _anywhere(node: Any, symbols: Sequence[sympy.Symbol]) -> Iterator[Any]:
    yield from _here(node, symbols)
    # A power is only ever a division, and its exponent no constant of the article.
    for place, part in enumerate(node.args[:1] if node.is_Pow else node.args):
        for changed in _anywhere(part, symbols):
            yield node.func(*node.args[:place], changed, *node.args[place + 1 :])


def _here(node: Any, symbols: Sequence[sympy.Symbol]) -> Iterator[Any]:
    if node.is_Symbol:
        yield from (other for other in symbols if other != node)
    elif node.is_Rational:
        yield from (Rational(node.p + step, node.q) for step in (1, -1))
        yield from (Rational(node.p, node.q + step) for step in (1, -1) if node.q > 1)
        yield from (node * 10, node / 10)
    elif node.is_Add:
        yield Mul(*node.args)
        yield from (node - times * term for term in node.args for times in (1, 2))
    elif node.is_Mul:
        yield Add(*node.args)
        yield from (node / factor**times for factor in node.args for times in (1, 2))
    elif isinstance(node, (Min, Max)):
        yield (Max if isinstance(node, Min) else Min)(*node.args)
        yield from node.args
    elif isinstance(node, Piecewise):
        yield from (branch.expr for branch in node.args)
    elif node.is_Relational:
        yield from (relation(*node.args) for relation in _RELATIONS)
