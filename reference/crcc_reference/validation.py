"""Refusing nonsense: values out of range, repeated keys, references to nothing."""

from collections.abc import Container, Sequence
from operator import attrgetter
from typing import Any

from crcc_reference.fields import Field, fields_of
from crcc_reference.refusal import Refusal
from crcc_reference.values import Record


def validate(record: Record) -> None:
    """Check what the record's types declare. Tables go by column, which suits a million rows."""
    for field in fields_of(type(record)):
        value = getattr(record, field.name)
        if field.row:
            for column in filter(_is_bounded, field.columns):
                cells = list(map(attrgetter(column.name), value))
                _check_range(column, cells, f"{field.name}[{{}}].{column.name}")
            _check_keys(field, value)
        elif field.item:
            _check_range(field.item, value, f"{field.name}[{{}}]")
        else:
            _check_range(field, [value], field.name)


def out_of_range(field: Field, value: Any) -> str | None:
    """Why the field cannot take this value, if it cannot."""
    if field.minimum is not None and value < field.minimum:
        return f"must be at least {field.minimum}, not {value}"
    if field.above is not None and value <= field.above:
        return f"must be more than {field.above}, not {value}"
    if field.maximum is not None and value > field.maximum:
        return f"must be at most {field.maximum}, not {value}"
    return None


def _is_bounded(field: Field) -> bool:
    return (field.minimum, field.above, field.maximum) != (None, None, None)


def _check_range(field: Field, values: list[Any], path: str) -> None:
    present = [value for value in values if value is not None] if field.optional else values
    if present and _is_bounded(field):
        for extreme in (min(present), max(present)):
            if reason := out_of_range(field, extreme):
                raise Refusal(reason, field=path.format(values.index(extreme)))


def _check_keys(table: Field, rows: Sequence[Record]) -> None:
    names = [column.name for column in table.columns if column.key]
    seen = set()
    for n, key in enumerate(map(attrgetter(*names), rows) if names else ()):
        if key in seen:
            shown = ", ".join(f"{name} {getattr(rows[n], name)}" for name in names)
            raise Refusal(
                f"{shown} is repeated", field=f"{table.name}[{n}].{names[-1]}", code="repeated_key"
            )
        seen.add(key)


def require_known(table: str, rows: Sequence[Record], column: str, known: Container[str]) -> None:
    """Refuse the first row whose `column` names something that was never declared."""
    names = list(map(attrgetter(column), rows))
    for name in dict.fromkeys(names):
        if name not in known:
            raise Refusal(
                f"unknown {column.replace('_', ' ')} {name!r}",
                field=f"{table}[{names.index(name)}].{column}",
                code="unknown_reference",
            )
