"""The working of a calculation, recorded only when someone asks for it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from crcc_reference.formula import Formula


@dataclass(frozen=True)
class Evaluation:
    formula: "Formula"
    values: Mapping[str, Fraction]
    result: Fraction


working: ContextVar[list[Evaluation | str] | None] = ContextVar("working", default=None)


@contextmanager
def tracing() -> Iterator[list[Evaluation | str]]:
    """Collect, in order, each formula evaluated and each step noted inside the block."""
    steps: list[Evaluation | str] = []
    token = working.set(steps)
    try:
        yield steps
    finally:
        working.reset(token)


def note(step: str) -> None:
    """Record a step that is no formula: a date counted, a choice made."""
    if (steps := working.get()) is not None:
        steps.append(step)
