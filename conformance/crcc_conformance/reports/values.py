"""Inputs and answers for a reader: as sent in English, in Colombian notation in Spanish."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.text import json_text
from crcc_reference.fields import NUMERIC_KINDS, Field, spanish_choice
from crcc_steps.judge import number
from crcc_steps.notation import DATE, MONTH, NUMBER, RATE, TIME, YES_NO

_LENGTH = 300
_ROWS = 12
_CALENDAR = {"date": DATE, "month": MONTH, "time": TIME}
_ENDLESS = re.compile(r"(,[0-9]{6})[0-9]{5,}")


@dataclass(frozen=True)
class Table:
    caption: str
    header: list[str]
    is_numeric: list[bool]
    rows: list[list[str]]
    more: str


def label(field: Field, say: Wording) -> str:
    return field.spanish if say.is_spanish else field.name


def locate(path: str, fields: Sequence[Field], say: Wording) -> tuple[Field | None, str]:
    """The field that a difference's path names, and the path in the reader's words."""
    name, _, rest = path.partition("[")
    key, _, column = rest.rpartition("]")
    outer = _named(name, fields)
    inner = _named(column.removeprefix("."), outer.columns) if outer else None
    field = inner or outer
    if outer and field and say.is_spanish:
        parts = (outer.spanish, key, inner.spanish if inner else "")
        path = f"{' · '.join(filter(None, parts))} ({field.name})"
    return field, say.abridged(path, _LENGTH)


def as_sent(value: Any, say: Wording) -> str:
    return say("value.nothing") if value is None else say.abridged(json_text(value), _LENGTH)


def shown(value: Any, field: Field | None, say: Wording) -> str:
    """A value that is not what its field calls for is shown as it was sent."""
    text = _text(value, field, say) if field else None
    return as_sent(value, say) if text is None else say.abridged(text, _LENGTH)


def plain_values(
    input: Mapping[str, Any], fields: Sequence[Field], say: Wording
) -> list[tuple[str, str]]:
    """The label and value of everything in an input but its tables with rows."""
    return [
        (label(field, say), say("value.no_rows") if value == [] else shown(value, field, say))
        for field in fields
        if (value := input.get(field.name)) is not None and not (field.row and value)
    ]


def tables(input: Mapping[str, Any], fields: Sequence[Field], say: Wording) -> list[Table]:
    return [_table(input[f.name], f, say) for f in fields if f.row and input.get(f.name)]


def _table(rows: list[dict[str, Any]], field: Field, say: Wording) -> Table:
    columns = [c for c in field.columns if any(row.get(c.name) is not None for row in rows)]
    return Table(
        caption=label(field, say),
        header=[label(column, say) for column in columns],
        is_numeric=[column.kind in NUMERIC_KINDS for column in columns],
        rows=[
            ["" if row.get(c.name) is None else shown(row[c.name], c, say) for c in columns]
            for row in rows[:_ROWS]
        ],
        more=say("more", n=len(rows) - _ROWS) if len(rows) > _ROWS else "",
    )


def _named(name: str, fields: Sequence[Field]) -> Field | None:
    return next((field for field in fields if field.name == name), None)


def _text(value: Any, field: Field, say: Wording) -> str | None:
    if field.item and isinstance(value, list):
        return "; ".join(shown(each, field.item, say) for each in value)
    if say.is_spanish and (text := _spanish(value, field, say)):
        return text
    # Quotes stay on a text that would be mistaken without them.
    return value if isinstance(value, str) and value and value == value.strip() else None


def _spanish(value: Any, field: Field, say: Wording) -> str | None:
    if field.row and isinstance(value, Mapping):
        cells = [(c, value.get(c.name)) for c in field.columns if not c.key]
        return "; ".join(f"{c.spanish}: {shown(cell, c, say)}" for c, cell in cells)
    if field.kind in NUMERIC_KINDS and (figure := number(value)) is not None:
        return _ENDLESS.sub(r"\1…", (RATE if field.kind == "rate" else NUMBER).write(figure))
    if isinstance(value, bool):
        return YES_NO.write(value)
    if value in field.choices:
        return spanish_choice(value)
    if (notation := _CALENDAR.get(field.kind)) and isinstance(value, str):
        with suppress(ValueError, IndexError):
            # Python also reads 20260713, which must not look like the date that was expected.
            if notation.read(text := notation.write(value)) == value:
                return text
        return json_text(value)
    return json_text(value) if field.choices else None
