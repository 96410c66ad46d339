"""Reading and rewriting a field of a record, or a column of one of its tables."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import Fault
from crcc_reference.fields import Field
from crcc_reference.law import Law


class Cell(NamedTuple):
    """A value with its surroundings. Outside a table, `row` is the whole record."""

    value: Any
    row: Any
    given: Any
    law: Law


Rewrite = Callable[[Cell], Any]


def places(fields: Sequence[Field]) -> dict[str, Field]:
    """Every single value, list item and column: `price`, `quotes`, `trades.price`."""
    found = {field.name: field.item or field for field in fields if not field.row}
    return found | {f"{f.name}.{column.name}": column for f in fields for column in f.columns}


def siblings(fields: Sequence[Field], place: str) -> Iterator[Field]:
    table, _, column = place.partition(".")
    own = next(field.columns for field in fields if field.name == table) if column else fields
    return (f for f in own if f.name != (column or table) and not (f.row or f.item))


def values_at(record: Any, place: str) -> list[Any]:
    name, _, column = place.partition(".")
    value = getattr(record, name)
    values = value if isinstance(value, list) else [value]
    return [
        v for v in ([getattr(r, column) for r in values] if column else values) if v is not None
    ]


def rewritten(record: Any, at: Collection[str], new: Rewrite, given: Any, law: Law) -> Any:
    for place in at:
        name, _, column = place.partition(".")
        old = getattr(record, name)
        if column:
            value = [
                replace(row, **{column: new(Cell(getattr(row, column), row, given, law))})
                for row in old
            ]
        elif isinstance(old, list):
            value = [new(Cell(item, record, given, law)) for item in old]
        else:
            value = new(Cell(old, record, given, law))
        record = replace(record, **{name: value})
    return record


def if_present(new: Rewrite) -> Rewrite:
    return lambda cell: None if cell.value is None else new(cell)


def reading_as(at: Collection[str], new: Rewrite) -> Fault:
    return lambda rule, given, law: rule(rewritten(given, at, new, given, law), law)


def answering_as(at: Collection[str], new: Rewrite) -> Fault:
    return lambda rule, given, law: rewritten(rule(given, law), at, new, given, law)
