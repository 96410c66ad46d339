"""How each row of a table stands to the others: copies, shared names, lookalikes and order."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import Any

from crcc_conformance.verdict.diagnosis.suspects.changes import unaccented
from crcc_reference.fields import NUMERIC_KINDS, Field

Value = tuple[Any, Field, Any]
"""A name to show, what kind of value it has, and the value."""


class Twins:
    def __init__(self, rows: Sequence[Sequence[Value]]) -> None:
        self._rows = rows
        self._columns = [(name, field) for name, field, _ in rows[0]] if rows else []
        labels = [
            n for n, (_, field) in enumerate(self._columns) if field.kind not in NUMERIC_KINDS
        ]
        keys = [*((n,) for n in range(len(self._columns))), *combinations(labels, 2)]
        self._groups: dict[tuple[int, ...], dict[Any, list[int]]] = {
            k: defaultdict(list) for k in keys
        }
        for place, row in enumerate(rows):
            for key, groups in self._groups.items():
                groups[tuple(row[n][2] for n in key)].append(place)
        self._copies = Counter(tuple(cell[2] for cell in row) for row in rows)
        self._folds: dict[tuple[int, str], set[str]] = defaultdict(set)
        for n, (_, field, value) in (cell for row in rows for cell in enumerate(row)):
            if field.kind == "text" and value:
                self._folds[n, folded(value)].add(value)

    def of(self, place: int) -> Iterator[tuple[Any, ...]]:
        row = self._rows[place]
        yield from [("copy",)] * (self._copies[tuple(cell[2] for cell in row)] > 1)
        for key, groups in self._groups.items():
            twins = [self._rows[n] for n in groups[tuple(row[n][2] for n in key)][:8] if n != place]
            names = [self._columns[n][0] for n in key]
            yield from [("shares" if len(key) == 1 else "shares_two", *names)] * bool(twins)
            for n, (name, field, value) in enumerate(row if twins and len(key) == 1 else ()):
                if field.kind not in NUMERIC_KINDS and any(twin[n][2] != value for twin in twins):
                    yield "shares_but", *names, name
                elif field.kind in NUMERIC_KINDS and any(
                    (t[n][2] or 0) * (value or 0) < 0 for t in twins
                ):
                    yield "shares_opposite", *names, name
        for n, (name, field, value) in enumerate(row):
            before = self._rows[place - 1][n][2] if place else None
            if field.kind == "text" and value and len(self._folds[n, folded(value)]) > 1:
                yield "has_lookalike", name
            if before is not None and value is not None and value != before:
                yield "changes", name
                yield from [("out_of_order", name)] * (field.kind == "date" and value < before)


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    return unaccented(name).casefold().strip().lstrip("0")
