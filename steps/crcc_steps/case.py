"""A case: an input, and what must come back under any readings."""

import hashlib
import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import msgspec

from crcc_steps.expectation import CENTAVO, Expectation, Expected

if TYPE_CHECKING:
    from crcc_reference.law import Law
    from crcc_reference.values import Record

__all__ = ["CENTAVO", "Case", "Expectation", "Origin", "digest"]


class Origin(msgspec.Struct, frozen=True):
    """Where a case is written. `line` is the scenario's, or that of its row of examples."""

    feature: str
    line: int
    title: str
    round: int = 1
    """Which «Cuando» of the scenario."""


class Case(msgspec.Struct, frozen=True):
    id: str
    article: str
    operation: str
    input: dict[str, Any]
    expected: Expected
    origin: Origin | None = None
    """None for a generated case."""
    unasked: tuple[str, ...] = ()
    """Output fields that are not judged."""

    def given(self, law: "Law") -> "Record":
        """The typed input."""
        return self.expected.reference.given(law)

    def expectation(self, readings: Mapping[str, str]) -> Expectation:
        """What is expected under these readings. Other questions take their first."""
        return self.expected.under(readings)

    @property
    def expectations(self) -> tuple[Expectation, ...]:
        """One for each combination of the open readings that matter, the first readings first."""
        return self.expected.table({})


def digest(*values: Any) -> str:
    """What makes an id stable: it changes with the input, and not with its place in a file."""
    text = json.dumps(values, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()[:12]
