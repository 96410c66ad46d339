"""A formula of the circular: one SymPy expression, evaluated exactly."""

import decimal
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import repeat
from types import MappingProxyType
from typing import Any

import sympy
from sympy.printing.pycode import PythonCodePrinter

from crcc_reference.exact import UNROUNDED, Exact, power
from crcc_reference.trace import Evaluation, working


@dataclass(frozen=True)
class Definition:
    meaning: str
    latex: str


DEFINITIONS: dict[str, Definition] = {}
"""What each symbol stands for, by name, in the order in which the articles introduce them."""


def symbol(name: str, meaning: str, latex: str | None = None) -> sympy.Symbol:
    # SymPy takes two symbols of one name for the same, so a name has one meaning.
    if name in DEFINITIONS:
        raise ValueError(f"the symbol {name} is already defined")
    DEFINITIONS[name] = Definition(
        meaning, latex or (name if len(name) == 1 else rf"\mathit{{{name}}}")
    )
    return sympy.Symbol(name, real=True)


class _ExactPrinter(PythonCodePrinter):  # type: ignore[misc]
    """SymPy's own printer writes 3/4, which Python would make a float."""

    def _print_Rational(self, number: sympy.Rational) -> str:
        return f"Fraction({number.p}, {number.q})"

    _print_Half = _print_Rational

    def _print_Pow(self, node: sympy.Pow) -> str:
        if node.exp.is_Integer:
            return str(super()._print_Pow(node))
        return f"power({self._print(node.base)}, {self._print(node.exp)})"


_replacements: ContextVar[Mapping["Formula", "Formula"]] = ContextVar(
    "replacements", default=MappingProxyType({})
)


@dataclass(frozen=True, eq=False)
class Formula:
    article: str
    result: sympy.Symbol
    expression: sympy.Expr
    readings: Mapping[str, str] = field(default_factory=dict)
    """For a formula that the article does not print: the reading under which it runs."""

    def __post_init__(self) -> None:
        if self.expression.has(sympy.Float):
            raise ValueError(f"{self.result} holds a float; write it as a Rational")

    @property
    def meaning(self) -> str:
        return DEFINITIONS[self.result.name].meaning

    @cached_property
    def symbols(self) -> tuple[sympy.Symbol, ...]:
        order = list(DEFINITIONS)
        return tuple(sorted(self.expression.free_symbols, key=lambda s: order.index(s.name)))

    @cached_property
    def _compiled(self) -> Callable[..., Exact]:
        function: Callable[..., Exact] = sympy.lambdify(
            self.symbols,
            self.expression,
            modules=[{"Fraction": Fraction, "power": power}],
            printer=_ExactPrinter({"fully_qualified_modules": False}),
            docstring_limit=0,
        )
        return function

    @cached_property
    def _never_divides(self) -> bool:
        return all(
            node.is_Add or node.is_Mul or node.is_Symbol or node.is_Integer
            for node in sympy.preorder_traversal(self.expression)
        )

    def __call__(self, **values: Exact) -> Fraction:
        formula = _replacements.get().get(self, self)
        exact = {s.name: _as_fraction(values[s.name]) for s in formula.symbols}
        result = _as_fraction(formula._compiled(*exact.values()))
        if (steps := working.get()) is not None:
            steps.append(Evaluation(formula, exact, result))
        return result

    def symbolic(self, **values: sympy.Expr | int) -> sympy.Expr:
        """As a call, but on symbols: the expression that runs, with these in place of its own."""
        formula = _replacements.get().get(self, self)
        given = {s: sympy.sympify(values[s.name], strict=True) for s in formula.symbols}
        return formula.expression.xreplace(given)

    def each(self, **columns: Any) -> list[Exact]:
        """One result for each row. A list is a column; a single Decimal or int serves every row.

        A formula that never divides runs on the Decimals themselves, as exactly and much faster.
        """
        rows = max(len(column) for column in columns.values() if isinstance(column, list))
        filled = {
            name: column if isinstance(column, list) else repeat(column, rows)
            for name, column in columns.items()
        }
        if self._never_divides and working.get() is None and self not in _replacements.get():
            with decimal.localcontext(UNROUNDED):
                return list(map(self._compiled, *(filled[s.name] for s in self.symbols)))
        return [
            self(**dict(zip(filled, row, strict=True)))
            for row in zip(*filled.values(), strict=True)
        ]


def _as_fraction(value: Exact) -> Fraction:
    if isinstance(value, float):
        raise TypeError(f"{value!r} is a float; formulas take exact numbers")
    return value if type(value) is Fraction else Fraction(value)


@contextmanager
def replaced(formula: Formula, replacement: Formula) -> Iterator[None]:
    """Inside the block every rule that calls `formula` evaluates `replacement` instead."""
    token = _replacements.set({**_replacements.get(), formula: replacement})
    try:
        yield
    finally:
        _replacements.reset(token)
