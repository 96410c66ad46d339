"""A case: an input, and what must come back under each reading. All of it is JSON values."""

import hashlib
import json
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import msgspec

from crcc_reference.readings import QUESTIONS

CENTAVO = Decimal("0.01")


class Origin(msgspec.Struct, frozen=True):
    """Where a case is written. `line` is the scenario's, or that of its row of examples."""

    feature: str
    line: int
    title: str
    round: int = 1
    """Which «Cuando» of the scenario."""


class Expectation(msgspec.Struct, frozen=True):
    output: dict[str, Any] | None
    """None where these readings put the input outside the articles: nothing is then required."""
    tolerance: Decimal = CENTAVO
    """An amount passes when it is less than this from the exact value."""
    allowances: dict[str, Decimal] = {}
    """The wider margin of an amount with several roundable terms, by path: `holders[2].amount`."""
    readings: dict[str, str] = {}
    """The readings that lead to this output, on just those questions that change it."""


class Case(msgspec.Struct, frozen=True):
    id: str
    article: str
    operation: str
    input: dict[str, Any]
    expectations: tuple[Expectation, ...]
    """One for each combination of the readings that matter, starting with the first readings."""
    origin: Origin | None = None
    """None for a generated case."""

    def expectation(self, readings: Mapping[str, str]) -> Expectation:
        """What is expected under these readings. Other questions take their first."""
        chosen = {q: readings.get(q, QUESTIONS[q].first) for q in self.expectations[0].readings}
        return next(each for each in self.expectations if each.readings == chosen)


def digest(*values: Any) -> str:
    """What makes an id stable: it changes with the input, and not with its place in a file."""
    text = json.dumps(values, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()[:12]
