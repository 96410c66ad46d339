"""A SymPy expression in the circular's notation: typeset as MathML, or with its values as text."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import sympy
from latex2mathml.converter import convert
from markupsafe import Markup

from crcc_conformance.publish.site.language import Language
from crcc_reference.formula import DEFINITIONS, Formula
from crcc_reference.trace import Evaluation

_EXTREMES = (sympy.Min, sympy.Max)
_COMPARISONS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
_DECIMAL_DENOMINATORS = (2, 4, 10, 100)


@dataclass(frozen=True)
class _Notation:
    """SymPy's own printers would write `-E + R`, no sign for a product, and a decimal point."""

    language: Language
    symbol: Callable[[str], str]
    words: str = "{}"
    quotient: str = "{} ÷ {}"
    bracketed: str = "({})"
    power: str = "({})^({})"

    def write(self, node: sympy.Basic) -> str:
        if node.is_Symbol:
            return self.symbol(node.name)
        if node.is_Rational:
            return self.words.format(self.language.number(Fraction(node.p, node.q)))
        if node.is_Add:
            return self._sum(node)
        if node.is_Pow and not node.exp.is_Integer:
            return self.power.format(self.write(node.base), self._exponent(node.exp))
        if node.is_Mul or node.is_Pow:
            return self._product(node)
        if node.is_Relational:
            sign = _COMPARISONS.get(node.rel_op, node.rel_op)
            return f"{self.write(node.lhs)} {sign} {self.write(node.rhs)}"
        if isinstance(node, sympy.Piecewise):
            rows = r" \\ ".join(self._case(*pair) for pair in node.args)
            return rf"\begin{{cases}}{rows}\end{{cases}}"
        if node.func in _EXTREMES:
            listed = self.words.format("; ").join(map(self.write, sorted(node.args, key=_place)))
            say = self.language.say
            name = say("mínimo") if node.func is sympy.Min else say("máximo")
            return self.words.format(name) + f"({listed})"
        raise NotImplementedError(f"the site cannot typeset {node}")

    def _sum(self, node: sympy.Add) -> str:
        terms = sorted(node.args, key=lambda term: (term.could_extract_minus_sign(), _place(term)))
        return " ".join(
            f"− {self.write(-term)}" if term.could_extract_minus_sign() else f"+ {self.write(term)}"
            for term in terms
        ).removeprefix("+ ")

    def _product(self, node: sympy.Expr) -> str:
        coefficient, factors = node.as_coeff_mul()
        size = abs(coefficient)
        is_decimal = size.q in _DECIMAL_DENOMINATORS
        above = [size if is_decimal else sympy.Integer(size.p)]
        below = [sympy.Integer(1 if is_decimal else size.q)]
        for factor in sorted(factors, key=lambda each: (each.func in _EXTREMES, _place(each))):
            base, exponent = factor.as_base_exp()
            if exponent.is_Integer:
                (above if exponent > 0 else below).extend([base] * abs(exponent))
            else:
                above.append(factor)
        text = self._times(above)
        if below := [factor for factor in below if factor != 1]:
            divisor = self._times(below)
            text = self.quotient.format(
                text, self.bracketed.format(divisor) if below[1:] else divisor
            )
        return "−" * bool(coefficient < 0) + text

    def _exponent(self, node: sympy.Expr) -> str:
        return self.quotient.format(node.p, node.q) if node.is_Rational else self.write(node)

    def _times(self, factors: list[sympy.Expr]) -> str:
        written = [f"({self.write(f)})" if f.is_Add else self.write(f) for f in factors if f != 1]
        return " × ".join(written) or "1"

    def _case(self, value: sympy.Expr, test: sympy.Basic) -> str:
        say = self.language.say
        if test == sympy.true:
            return rf"{self.write(value)} & \text{{{say('en otro caso')}}}"
        return rf"{self.write(value)} & \text{{{say('si')} }} {self.write(test)}"


def _place(node: sympy.Basic) -> int:
    """Numbers first, and then symbols in the order in which the articles introduce them."""
    order = list(DEFINITIONS)
    return min((order.index(symbol.name) for symbol in node.free_symbols), default=-1)


def _latex_name(name: str) -> str:
    """Set as text: italic letters one by one would need a mathematical font."""
    return re.sub(r"\\mathit\{(\w+)\}|^(\w)", r"\\textit{\1\2}", DEFINITIONS[name].latex)


def _mathml(latex: str, display: str) -> Markup:
    """Browsers take <mtext> for white space, and would set no space around the signs beside it."""
    latex = latex.replace("×", r"\times").replace("−", "-")
    numbered = re.sub(r"<mtext>([\d.,]+)</mtext>", r"<mn>\1</mn>", convert(latex, display=display))
    return Markup(re.sub("(</?)mtext", r"\1mi", numbered))


def typeset(language: Language, formula: Formula) -> Markup:
    latex = _Notation(
        language, _latex_name, r"\text{{{}}}", r"\frac{{{}}}{{{}}}", "{}", "{{({})}}^{{{}}}"
    )
    return _mathml(f"{latex.write(formula.result)} = {latex.write(formula.expression)}", "block")


def typeset_symbol(name: str) -> Markup:
    return _mathml(_latex_name(name), "inline")


def with_slots(language: Language, node: sympy.Basic) -> str:
    """As text, with a {name} for each symbol."""
    return _Notation(language, "{{{}}}".format).write(node)


def substituted(language: Language, step: Evaluation) -> str:
    """What leads to the result, with its values. It is text, so that it wraps on a phone."""

    def value(name: str) -> str:
        written = language.number(step.values[name])
        return f"({written})" if step.values[name] < 0 else written

    notation = _Notation(language, value)
    expression = step.formula.expression
    if not isinstance(expression, sympy.Piecewise):
        return f"{notation.write(expression)} ="
    values = {symbol: step.values[symbol.name] for symbol in step.formula.symbols}
    tests = [test for _, test in expression.args if test != sympy.true]
    facts = (notation.write(test if test.subs(values) else ~test) for test in tests)
    return language.say("como {facts}, resulta", facts="; ".join(facts))
