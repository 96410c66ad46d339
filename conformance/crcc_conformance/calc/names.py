"""The names in NAME=VALUE and NAME=FILE."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.words import fold
from crcc_reference.fields import Field
from crcc_reference.registry import Operation

SINGLE_VALUES = "result"


def titles(field: Field) -> tuple[str, str]:
    return field.name, field.spanish


def is_many(field: Field) -> bool:
    return field.kind in ("table", "list")


def unknown(name: str, known: Sequence[str], what: str) -> str:
    guess = "".join(f" (did you mean {close}?)" for close in get_close_matches(name, known, n=1))
    return (
        f"{name!r} is no {what}{guess}; there {'are ' + ', '.join(known) if known else 'is none'}"
    )


def find_field(name: str, fields: Sequence[Field], what: str) -> Field:
    """By its own name or its Spanish one."""
    for field in fields:
        if fold(name) in map(fold, titles(field)):
            return field
    raise InputError(unknown(name, [field.name for field in fields], what))


def split_pair(text: str, form: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name:
        raise InputError(f"{text!r} is not of the form {form}")
    return name, value


def once_each(pairs: Iterable[tuple[str, str]], option: str) -> dict[str, str]:
    named: dict[str, str] = {}
    for name, value in pairs:
        if name in named:
            raise InputError(f"{option} {name} is given twice")
        named[name] = value
    return named


def output_tables(operation: Operation) -> dict[str, Sequence[Field]]:
    """The columns of each. The single values make a table of one row, named `result`."""
    singles = [field for field in operation.output_fields if not field.row]
    tables = {field.name: field.columns for field in operation.output_fields if field.row}
    return {SINGLE_VALUES: singles, **tables} if singles else {**tables}
