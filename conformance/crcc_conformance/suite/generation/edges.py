"""What a default run is sure to ask, whatever its seed. A fault that hides there cannot pass."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

from crcc_conformance.suite.generation.draw import Input
from crcc_conformance.suite.generation.registry import Builder, builder_of

Test: TypeAlias = Callable[[Input, dict[str, Any]], object]
"""Whether an input, with the reference's output, is at the edge. Both are JSON values."""

CENTAVO = Decimal("0.01")


class Edge(NamedTuple):
    name: str
    is_at: Test
    is_realistic: bool


_edges: dict[str, list[Edge]] = {}


def edges(
    builder: Builder, tests: Mapping[str, Test], *, unrealistic: Mapping[str, Test] | None = None
) -> None:
    """States the edges that a generator reaches. A realistic run skips the `unrealistic` ones."""
    _edges[builder.__name__] = [
        *(Edge(name, test, True) for name, test in tests.items()),
        *(Edge(name, test, False) for name, test in (unrealistic or {}).items()),
    ]


def edges_of(operation: str) -> list[Edge]:
    return _edges.get(builder_of(operation).__name__, [])


def column(rows: Iterable[Mapping[str, Any]], name: str) -> list[Decimal]:
    return [Decimal(row[name]) for row in rows]


def is_huge(*amounts: Decimal | str) -> bool:
    """Whether one of them is of trillions, with centavos."""
    return any(abs(Decimal(amount)) > 10**12 and Decimal(amount) % 1 for amount in amounts)
