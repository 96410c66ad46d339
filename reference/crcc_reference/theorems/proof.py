"""A theorem, and the claims into which its proof is split. What SymPy cannot decide fails."""

import inspect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from sympy import Expr, Interval, Rel, S, Symbol, cancel, expand, solveset

Claims: TypeAlias = Iterator[bool]

slack = Symbol("slack", nonnegative=True)
"""For proofs by cases: any number is `x + slack` or `x - slack`."""


@dataclass(frozen=True)
class Theorem:
    name: str
    articles: tuple[str, ...]
    statement: str
    statement_es: str
    claims: Callable[[], Claims]

    def holds(self) -> bool:
        proved = list(self.claims())
        return bool(proved) and all(proved)


def theorem(*, articles: Sequence[str], spanish: str) -> Callable[[Callable[[], Claims]], Theorem]:
    """Makes a theorem of a function that yields its claims. The docstring is the statement."""

    def state(claims: Callable[[], Claims]) -> Theorem:
        statement = " ".join((inspect.getdoc(claims) or "").split())
        name = claims.__name__.replace("_", "-")
        return Theorem(name, tuple(articles), statement, spanish, claims)

    return state


def equal(left: Expr, right: Expr) -> bool:
    """For all values of the symbols."""
    return bool(cancel(expand(left - right)) == 0)


def at_least(larger: Expr, smaller: Expr) -> bool:
    """For all values that the symbols' signs allow."""
    return expand(larger - smaller).is_nonnegative is True


def from_zero_to_one(relation: Rel, variable: Symbol) -> bool:
    """For all values of the variable from 0 to 1, both included."""
    return solveset(~relation, variable, Interval(0, 1)) is S.EmptySet
