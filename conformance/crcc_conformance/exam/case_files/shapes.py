"""The JSON of an input or output as a msgspec type, which checks thousands of them quickly."""

from datetime import date
from functools import cache
from typing import Annotated, Any, Literal

import msgspec

from crcc_reference.fields import DECIMAL_KINDS, Field, fields_of
from crcc_reference.values import Record
from crcc_reference.wire import PATTERNS

_PLAIN = {"text": str, "integer": int, "flag": bool, "date": date}


@cache
def shape_of(record: type[Record], *, spells_nulls: bool) -> type[msgspec.Struct]:
    """With `spells_nulls`, an optional field may be null but not absent."""
    members: list[Any] = []
    for field in fields_of(record):
        hint = _hint(field, spells_nulls)
        default = [None] if field.optional and not spells_nulls else []
        members.append((field.name, hint | None if field.optional else hint, *default))
    return msgspec.defstruct(
        record.__name__, members, kw_only=True, forbid_unknown_fields=True, gc=False
    )


def _hint(field: Field, spells_nulls: bool) -> Any:
    if field.row:
        return list[shape_of(field.row, spells_nulls=spells_nulls)]  # type: ignore[misc]
    if field.item:
        return list[_hint(field.item, spells_nulls)]  # type: ignore[misc]
    if field.choices:
        return Literal[field.choices]
    if field.kind in _PLAIN:
        return _PLAIN[field.kind]
    pattern = PATTERNS["decimal" if field.kind in DECIMAL_KINDS else field.kind]
    return Annotated[str, msgspec.Meta(pattern=rf"\A{pattern}\Z")]
