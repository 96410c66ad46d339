"""The simplest condition on the input that parts failing answers from passing ones.

A condition is scored in bits: what it tells of which answers fail, less what it takes to state.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from math import comb, log2
from typing import Any, NamedTuple

from crcc_conformance.verdict.diagnosis.facts import Facts
from crcc_conformance.verdict.diagnosis.traits import EVERY_ROW, Fact
from crcc_conformance.verdict.diagnosis.words import Words, figure, listed, say

_MOST_CLAUSES = 3
_BEAM = 5
_FEW = 12
_BITS_A_CLAUSE = 7.0
_BITS_A_BOUND = 3.0
_FAMILIAR = (2**31, 2**32, 2**53, 2**24, 2**15, 2**16, Decimal(2**31) / 100, Decimal(2**53) / 100)
_FAR_FETCHED = {
    "date",
    "product",
    "gap",
    "odd",
    "even",
    "odd_rows",
    "even_rows",
    "minute",
    "changes",
    "length",
}
_ONLY_LARGE = {"length", "decimals", "product"}
"""Measures that break a system by being large."""
_PLAIN = {"positive", "not_zero", "differs"}


class Clause(NamedTuple):
    """A test; or a measure that is at least (`side` 1) or at most (-1) a bound."""

    fact: Fact
    side: int = 0
    bound: Any = None

    def rows(self, facts: Facts) -> int:
        if not self.side:
            return facts.tests.get(self.fact, 0)
        rows = 0
        for size, row in facts.measures.get(self.fact, ()):
            rows |= row if (size >= self.bound if self.side > 0 else size <= self.bound) else 0
        return rows

    @property
    def is_derived(self) -> bool:
        """A field of the input goes by its bare name; anything else is put in words."""
        return any(isinstance(value, Words) for value in self.fact.values[:1])

    @property
    def bits(self) -> float:
        extra = (
            1.5 * self.is_derived
            - 4 * (self.bound in _FAMILIAR)
            + 2 * (self.fact.key in _FAR_FETCHED)
            + (self.fact.key in _PLAIN) / 2
        )
        return _BITS_A_CLAUSE + _BITS_A_BOUND * abs(self.side) + extra + len(self.fact.values) / 4

    @property
    def words(self) -> Words:
        if not self.side:
            return say(f"fact.{self.fact.key}", *self.fact.values)
        if self.fact.key == "date":
            day = date.fromordinal(int(self.bound))
            return say("fact.from" if self.side > 0 else "fact.until", *self.fact.values, day)
        bound = self.bound if self.fact.key == "year" else figure(self.bound)
        measure = say(f"measure.{self.fact.key}", *self.fact.values)
        return say("fact.at_least" if self.side > 0 else "fact.at_most", measure, bound)


@dataclass(frozen=True)
class Condition:
    clauses: tuple[Clause, ...]
    exceptions: int
    """Passing answers that meet it too."""
    score: float

    def holds(self, facts: Facts) -> bool:
        return bool(_rows(self.clauses, facts))

    @property
    def outline(self) -> set[tuple[Fact, int]]:
        """All but its bounds."""
        return {clause[:2] for clause in self.clauses}

    @property
    def words(self) -> Words:
        parts = [clause.words for clause in self.clauses if clause.fact.scope is None]
        if in_rows := [clause for clause in self.clauses if clause.fact.scope]:
            parts.append(say("scope.some", in_rows[0].fact.scope, listed(c.words for c in in_rows)))
        return listed(parts)


def _is_padding(clause: Clause, start: Condition, failures: int) -> bool:
    """A bound that only trims a last few exceptions, or a place that some row always has."""
    if clause.fact.key in ("first_row", "last_row"):
        return all(each.fact.scope is None for each in start.clauses)
    return bool(clause.side and start.clauses and start.exceptions * _FEW <= failures)


def _is_simple(clauses: Sequence[Clause]) -> bool:
    return len(clauses) < _MOST_CLAUSES and not any(
        clause.fact.key in _FAR_FETCHED or (clause.side and (clause.side < 0 or clause.is_derived))
        for clause in clauses
    )


def _rows(clauses: Sequence[Clause], facts: Facts) -> int:
    rows = EVERY_ROW
    for clause in clauses:
        rows = rows and rows & clause.rows(facts)
    return rows


def parting(failing: Sequence[Facts], passing: Sequence[Facts]) -> Condition | None:
    """The best of the conditions that every failing answer meets."""
    if not failing or not passing:
        return None
    shared = [fact for fact in failing[0].tests if all(fact in each.tests for each in failing)]
    measured = [f for f in failing[0].measures if all(f in each.measures for each in failing)]
    whole = log2(comb(len(failing) + len(passing), len(failing)))
    best, beam = None, [Condition((), len(passing), 0)]
    for _ in range(_MOST_CLAUSES):
        found = []
        for start in beam:
            ours = [(facts, _rows(start.clauses, facts)) for facts in failing]
            theirs = [(f, rows) for f in passing if (rows := _rows(start.clauses, f))]
            for clause in _necessary(shared, measured, ours, theirs):
                left = sum(bool(rows & clause.rows(facts)) for facts, rows in theirs)
                if left < start.exceptions and not _is_padding(clause, start, len(failing)):
                    clauses = (*start.clauses, clause)
                    told = whole - log2(comb(len(failing) + left, left))
                    found.append(Condition(clauses, left, told - sum(c.bits for c in clauses)))
        found.sort(key=lambda condition: -condition.score)
        # A long condition that still has exceptions is more likely an accident than a cause.
        told_apart = [each for each in found if not each.exceptions or _is_simple(each.clauses)]
        if told_apart and (best is None or told_apart[0].score > best.score):
            best = told_apart[0]
        if best is None or not best.exceptions:
            break
        # Of those that leave as many exceptions, the first stands for the rest.
        distinct = {each.exceptions: each for each in reversed(found) if each.exceptions}
        beam = sorted(distinct.values(), key=lambda condition: -condition.score)[:_BEAM]
    return best


Rows = Sequence[tuple[Facts, int]]


def _necessary(
    tests: Sequence[Fact], measures: Sequence[Fact], ours: Rows, theirs: Rows
) -> Iterator[Clause]:
    for fact in tests:
        if all(rows & facts.tests[fact] for facts, rows in ours):
            yield Clause(fact)
    for fact in measures:
        sizes = []
        for facts, rows in ours:
            sizes.append([size for size, row in facts.measures[fact] if row & rows])
            if not sizes[-1]:
                break
        else:
            others = [
                [s for s, row in f.measures.get(fact, ()) if row & rows] for f, rows in theirs
            ]
            high, low = min(map(max, sizes)), max(map(min, sizes))
            if below := [top for each in others if each and (top := max(each)) < high]:
                yield Clause(
                    fact, 1, high if fact.key == "date" else _round_between(max(below), high)
                )
            above = [bottom for each in others if each and (bottom := min(each)) > low]
            if above and fact.key not in _ONLY_LARGE:
                yield Clause(
                    fact, -1, low if fact.key == "date" else _round_between(min(above), low)
                )


def _round_between(excluded: Any, included: Any) -> Any:
    """The roundest bound that keeps one size in and the other out."""
    side = 1 if included > excluded else -1
    if isinstance(included, int) and abs(included) < 10_000 and abs(included - excluded) < 10:
        return included
    if familiar := [
        each for each in _FAMILIAR if each / 2 < excluded < each <= included < 2 * each
    ]:
        return familiar[0]
    size = Decimal(included)
    top = max(size, Decimal(excluded)).adjusted()
    for power in range(top, top - 24, -1):
        bound = size.scaleb(-power).to_integral_value(
            "ROUND_FLOOR" if side > 0 else "ROUND_CEILING"
        )
        if (bound.scaleb(power) - excluded) * side > 0:
            return bound.scaleb(power)
    return included
