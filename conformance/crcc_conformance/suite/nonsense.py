"""Inputs that the reference refuses. A candidate that answers one gets an advisory, not a failure.

Each is its operation's example with one value spoilt, in a way that follows from the field's kind.
"""

import copy
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.figures import published_figures
from crcc_reference.registry import Operation, operations
from crcc_steps.expect import expected

_MOST_FOR_AN_OPERATION = 3


@dataclass(frozen=True)
class Nonsense:
    operation: str
    input: dict[str, Any]
    reason: str


def _times(factor: int) -> Callable[[Any], Any]:
    return lambda value: (
        value * factor if isinstance(value, int) else f"{Decimal(value) * factor:f}"
    )


# The likeliest mistakes first: the reason, the kinds that it applies to, and the spoilt value.
_WAYS: Sequence[tuple[str, Sequence[str], Callable[[Any], Any]]] = (
    ("unknown {}", ["text"], lambda name: "9999"),
    ("negative {}", NUMERIC_KINDS, _times(-1)),
    ("{} a hundred times too large", NUMERIC_KINDS, _times(100)),
    ("missing {}", NUMERIC_KINDS, lambda number: None),
    ("too few {}", ["list"], lambda values: values[:-1]),
    ("{} on a holiday", ["date"], lambda day: "2026-07-13"),
    ("{} in 2099", ["date"], lambda day: "2099-03-02"),
    ("impossible {}", ["date"], lambda day: "2026-02-30"),
    ("impossible {}", ["month"], lambda month: "2026-13"),
    ("impossible {}", ["time"], lambda time: f"{time[:11]}25:10:00"),
    ("unknown {}", ["choice"], lambda choice: "other"),
)


def nonsense_inputs() -> list[Nonsense]:
    return [each for operation in operations().values() for each in _nonsense(operation)]


def _nonsense(operation: Operation) -> list[Nonsense]:
    found: list[Nonsense] = []
    for reason, kinds, spoil in _WAYS:
        input = copy.deepcopy(dict(operation.example))
        for field, row in _values(operation.input_fields, input):
            # A date in a table would be refused for its order, and not for this reason.
            if field.kind in kinds and (field.kind != "date" or row is input):
                sound = row.pop(field.name)
                row |= {} if (spoilt := spoil(sound)) is None else {field.name: spoilt}
                if _is_refused_whatever_the_reading(operation, input):
                    found.append(Nonsense(operation.name, input, reason.format(field.name)))
                    break
                row[field.name] = sound
        if len(found) == _MOST_FOR_AN_OPERATION:
            break
    return found


def _values(fields: Sequence[Field], row: dict[str, Any]) -> Iterator[tuple[Field, dict[str, Any]]]:
    """Each field, in the first row of its table. Last first: a table refers to earlier ones."""
    for field in reversed(fields):
        if field.row and row.get(field.name):
            yield from _values(field.columns, row[field.name][0])
        elif row.get(field.name) is not None:
            yield field, row


def _is_refused_whatever_the_reading(operation: Operation, input: dict[str, Any]) -> bool:
    answer = expected(operation, input, published_figures()).under({})
    return answer.output is None and not answer.readings
