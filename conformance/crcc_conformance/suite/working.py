"""The working: each step, and each formula with its article and its values."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.layout import aligned, number_text
from crcc_conformance.support.text import printable
from crcc_reference.formula import DEFINITIONS, Formula
from crcc_reference.law import Law
from crcc_reference.registry import Operation
from crcc_reference.trace import Evaluation, tracing
from crcc_reference.values import Record

MAX_EXPLAINED_ROWS = 10_000


class _Printer(StrPrinter):  # type: ignore[misc]
    """A formula as one would write it by hand, with a place for each symbol's name or value."""

    def _print_Symbol(self, symbol: sympy.Symbol) -> str:
        return f"{{{symbol.name}}}"

    def _as_ordered_terms(self, sum_: sympy.Expr, order: Any = None) -> list[sympy.Expr]:
        terms = super()._as_ordered_terms(sum_, order)
        return sorted(terms, key=lambda term: term.could_extract_minus_sign())

    def _print_Piecewise(self, cases: sympy.Piecewise) -> str:
        return ", otherwise ".join(
            self._print(value) + ("" if test == sympy.true else f" if {self._print(test)}")
            for value, test in cases.args
        )


@cache
def _template(formula: Formula) -> str:
    text: str = _Printer().doprint(formula.expression)
    for code, sign in {"**": "^", "*": " × ", "/": " / ", ", ": "; "}.items():
        text = text.replace(code, sign)
    return text.replace("Min(", "min(").replace("Max(", "max(")


def rows_in(operation: Operation, given: Record) -> int:
    return sum(len(getattr(given, field.name)) for field in operation.input_fields if field.row)


def working_lines(operation: Operation, given: Record, law: Law) -> list[str]:
    """The steps under a heading, and then what each symbol stands for."""
    if (rows := rows_in(operation, given)) > MAX_EXPLAINED_ROWS:
        raise InputError(
            f"--explain takes at most {MAX_EXPLAINED_ROWS:,} rows of input, and there are "
            f"{rows:,}; keep only those of the accounts in question"
        )
    steps = steps_of(operation, given, law)
    lines = ["Working", f"  {operation.summary.splitlines()[0]}", *step_lines(steps)]
    used = dict.fromkeys(step.formula for step in steps if isinstance(step, Evaluation))
    names = dict.fromkeys(s.name for formula in used for s in (formula.result, *formula.symbols))
    if names:
        lines += ["", "Symbols", *aligned([(name, DEFINITIONS[name].meaning) for name in names])]
    return lines


def steps_of(operation: Operation, given: Record, law: Law) -> list[Evaluation | str]:
    with tracing() as steps:
        operation.evaluate(given, law)
    return steps


def step_lines(steps: Sequence[Evaluation | str]) -> list[str]:
    """Numbered, as plain text."""
    lines = []
    for number, step in enumerate(steps, 1):
        first, *rest = [printable(step)] if isinstance(step, str) else _evaluated(step)
        lines += [f"{number:>4}. {first}", *(f"      {line}" for line in rest)]
    return lines


def _evaluated(step: Evaluation) -> Iterator[str]:
    template, result = _template(step.formula), step.formula.result.name
    values = {
        name: f"({number_text(value)})" if value < 0 else number_text(value)
        for name, value in step.values.items()
    }
    yield f"Article {step.formula.article}"
    yield f"{result} = {template.format_map({name: name for name in values})}"
    for text in dict.fromkeys([template.format_map(values), number_text(step.result)]):
        yield f"{' ' * len(result)} = {text}"
