"""A plain description of a record's fields, from which validation, tables and schemas follow."""

import tomllib
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from importlib.resources import files
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from crcc_reference.values import KEY, ROW_CURRENCY, Is, Kind, Record

_PLAIN_KINDS: dict[type, Kind] = {
    str: "text",
    int: "integer",
    bool: "flag",
    date: "date",
    datetime: "time",
}
DECIMAL_KINDS = ("amount", "number", "rate")
NUMERIC_KINDS = (*DECIMAL_KINDS, "integer")


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind = "text"
    optional: bool = False
    key: bool = False
    minimum: int | None = None
    above: int | None = None
    maximum: int | None = None
    tolerance: Decimal | None = None
    choices: tuple[str, ...] = ()
    item: "Field | None" = None
    """For a list: what each of its values is."""
    row: type[Record] | None = None
    """For a table: the type of its rows."""
    unit: str = ""

    @property
    def columns(self) -> tuple["Field", ...]:
        return fields_of(self.row) if self.row else ()

    @property
    def spanish(self) -> str:
        return str(_vocabulary()["fields"][self.name][0])

    @property
    def description(self) -> str:
        return str(_vocabulary()["fields"][self.name][1])


def spanish_choice(choice: str) -> str:
    return str(_vocabulary()["choices"][choice])


@cache
def _vocabulary() -> dict[str, Any]:
    return tomllib.loads((files("crcc_reference") / "data/vocabulary.toml").read_text("utf-8"))


@cache
def fields_of(record: type[Record]) -> tuple[Field, ...]:
    """The record's fields, in the order in which its constructor takes them."""
    hints = get_type_hints(record, include_extras=True)
    fields = [_describe(Field(name), hints[name]) for name in record.__struct_fields__]
    if "currency" in hints:
        fields = [replace(f, unit=ROW_CURRENCY) if f.kind == "amount" else f for f in fields]
    return tuple(fields)


def _describe(field: Field, hint: Any) -> Field:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        for mark in arguments[1:]:
            field = replace(field, **vars(mark)) if isinstance(mark, Is) else field
        field = replace(field, key=field.key or KEY in arguments[1:])
        is_described = any(isinstance(mark, Is) for mark in arguments[1:])
        return field if is_described else _describe(field, arguments[0])
    if origin in (Union, UnionType):
        [present] = [argument for argument in arguments if argument is not NoneType]
        return _describe(replace(field, optional=True), present)
    if origin is Literal:
        return replace(field, kind="choice", choices=arguments)
    if origin is list:
        [element] = arguments
        if isinstance(element, type) and issubclass(element, Record):
            return replace(field, kind="table", row=element)
        return replace(field, kind="list", item=_describe(Field(field.name), element))
    return replace(field, kind=_PLAIN_KINDS[hint])
