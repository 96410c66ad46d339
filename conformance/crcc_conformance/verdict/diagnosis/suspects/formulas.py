"""A formula gone wrong: mutated, or with one of its parts rounded, bounded or replaced."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property, partial, reduce
from itertools import combinations, product
from typing import Any

import sympy

from crcc_conformance.suite.misreadings.faults import Fault, Rule, both
from crcc_conformance.suite.mutants import mutants
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects import changes
from crcc_conformance.verdict.diagnosis.suspects.changes import Change, places_of
from crcc_conformance.verdict.diagnosis.suspects.fitting import FITTED, solved
from crcc_conformance.verdict.diagnosis.suspects.known import as_suspect
from crcc_conformance.verdict.diagnosis.words import Words, figure, listed, say
from crcc_reference.exact import Exact
from crcc_reference.fields import NUMERIC_KINDS
from crcc_reference.formula import Formula, replaced
from crcc_reference.law import Law
from crcc_reference.registry import formulas
from crcc_reference.trace import Evaluation, tracing

_COMPILING = 40
"""What a mutant costs before its first answer, in steps."""
_VALUES_KEPT = 12


@dataclass(frozen=True, eq=False)
class _Part:
    """A formula cut in two: `outer` has the result's symbol where `inner` stood."""

    whole: Formula
    inner: Formula
    outer: Formula


@dataclass(frozen=True, eq=False, kw_only=True)
class _Bent(Formula):
    part: _Part
    change: Change

    @cached_property
    def _compiled(self) -> Callable[..., Exact]:
        def evaluate(*numbers: Exact) -> Exact:
            values = {symbol.name: n for symbol, n in zip(self.symbols, numbers, strict=True)}
            inner = self.change.apply(self.part.inner(**values))
            return self.part.outer(**values | {self.result.name: inner})

        return evaluate


def _used(lead: Lead) -> dict[Formula, list[Mapping[str, Fraction]]]:
    """The formulas that go into the pivots, with some of the values that they took."""
    found = defaultdict(list)
    for pivot in lead.pivots:
        with tracing() as steps:
            lead.evidence.result(tuple(each for each in lead.theory if each.reading), pivot)
        for step in (each for each in steps if isinstance(each, Evaluation)):
            found[step.formula].append(step.values)
    return {
        f: found[f][:: len(found[f]) // _VALUES_KEPT + 1] for f in formulas().values() if found[f]
    }


@cache
def _mutants(formula: Formula) -> list[Suspect]:
    return [as_suspect(mutant, least=2) for mutant in mutants(formula, ())]


def mutated(lead: Lead) -> Iterator[Suspect]:
    for formula in _used(lead):
        for suspect in _mutants(formula):
            lead.evidence.steps += 0 if lead.theory else _COMPILING
            yield suspect


@cache
def _parts(formula: Formula) -> list[_Part]:
    """The whole, each node, and each product less a symbol or two, such as a daily rate."""
    hole, whole = formula.result, formula.expression
    cuts = {whole: hole}
    for node in sympy.preorder_traversal(whole):
        if isinstance(node, sympy.Expr) and not node.is_Pow and node not in (-1, 0):
            cuts.setdefault(node, whole.xreplace({node: hole}))
        if node.is_Rational and not node.is_Integer and node > 0:
            # A weight that the article uses twice may stand once with each sign.
            cuts[node] = whole.xreplace({node: hole, -node: -hole})
        if isinstance(node, sympy.Mul):
            symbols = [factor for factor in node.args if factor.is_Symbol]
            for kept in (sympy.Mul(*each) for n in (1, 2) for each in combinations(symbols, n)):
                if (node / kept).free_symbols:
                    cuts.setdefault(node / kept, whole.xreplace({node: kept * hole}))
    return [
        _Part(formula, replace(formula, expression=inner), replace(formula, expression=outer))
        for inner, outer in cuts.items()
    ]


def _bent_by(part: _Part, change: Callable[[Any], Change]) -> Fault:
    """`change` receives the input."""
    whole = part.whole

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        wrong = _Bent(
            whole.article, whole.result, whole.expression, part=part, change=change(given)
        )
        with replaced(whole, wrong):
            return rule(given, law)

    return fault


def _bending(part: _Part, change: Change, least: int, value: Words | None = None) -> Suspect:
    whole, fault = part.whole, _bent_by(part, lambda given: change)
    key = "suspect.result" if part is _parts(whole)[0] else "suspect.part"
    key = "suspect.constant" if value and key == "suspect.part" else key
    shown = (
        _text(part.inner.expression),
        value if key == "suspect.constant" else change.words,
        whole.article,
    )
    return Suspect(
        say(key, *shown, f"{whole.result} = {_text(whole.expression)}"), fault, (), least
    )


_text = cache(str)


def _values(lead: Lead) -> Iterator[tuple[_Part, list[Fraction]]]:
    for formula, calls in _used(lead).items():
        for part in _parts(formula):
            yield part, [part.inner(**values) for values in calls]


def bent(lead: Lead) -> Iterator[Suspect]:
    for parts, values in _alike(lead):
        is_whole = parts[0].inner.expression == parts[0].whole.expression
        found = list(changes.SIGNS[1:]) if min(values) < 0 else []
        found += changes.WRAPS[:1] if max(map(abs, values)) >= 2**31 else ()
        most = max(map(places_of, values))
        # Rounding a large part finely moves no centavo, and so is not worth a trial.
        finest = min(most, 13 if min(map(abs, filter(None, values)), default=0) < 1 else 5)
        found += changes.roundings(range(1, finest), every_mode=False)
        found += changes.roundings([0] * (most > 0))
        found += changes.roundings([-2, -3, -6] if is_whole else ())
        found += [changes.CENTS] * (max(map(abs, values)) * 100 >= 2**31)
        for change in found:
            each = [_bending(part, change, 3) for part in parts]
            words, fault = listed(s.words for s in each), reduce(both, (s.fault for s in each))
            yield Suspect(words, fault, (), 3)


def _alike(lead: Lead) -> Iterator[tuple[list[_Part], list[Fraction]]]:
    """Each part; then those in one place of several formulas, since one routine may do them all."""
    groups = defaultdict(list)
    for part, values in _values(lead):
        yield [part], values
        groups[part.outer.expression].append((part, values))
    for group in (each for each in groups.values() if each[1:]):
        yield [part for part, _ in group], [value for _, values in group for value in values]


_JOINS: dict[str, Callable[[Fraction], Change]] = {
    "as": changes.fixed,
    "plus": changes.plus,
    "minus": lambda term: changes.plus(-term),
}


def with_inputs(lead: Lead) -> Iterator[Suspect]:
    """One symbol of one formula takes another input, in place of its own or on top of it."""
    fields = lead.evidence.operation.input_fields
    names = [field.name for field in fields if field.kind in NUMERIC_KINDS]
    parts = [p for formula in _used(lead) for p in _parts(formula) if p.inner.expression.is_Symbol]
    for key, part, name in product(_JOINS, parts, names):
        whole, how = part.whole, say(f"change.{key}", say("term.input", name))
        shown = f"{whole.result} = {_text(whole.expression)}"
        words = say("suspect.part", _text(part.inner.expression), how, whole.article, shown)
        yield Suspect(words, _bent_by(part, partial(_joining, key, name)), (), FITTED)


def _joining(key: str, name: str, given: Any) -> Change:
    return _JOINS[key](Fraction(getattr(given, name) or 0))


def fitted(lead: Lead) -> Iterator[Suspect]:
    found = list(_values(lead))
    for part, values in sorted(found, key=lambda each: not each[0].inner.expression.is_number):
        largest, smallest = max(values, key=abs), min(values)
        trials = {changes.fixed: largest}
        if not part.inner.expression.is_number:
            trials |= {changes.times: Fraction(1), changes.plus: largest / 100}  # type: ignore[dict-item]
            trials |= {changes.capped: max(values) / 4, changes.floored: smallest * 2}  # type: ignore[dict-item]
        for kind, near in trials.items():
            yield from solved(lead, partial(_supposing, part, kind), near)


def _supposing(part: _Part, kind: Callable[[Fraction], Change], value: Fraction) -> Suspect:
    return _bending(part, kind(value), FITTED, figure(value) if kind is changes.fixed else None)
