"""Right values under other names or in another structure, and names that come back altered."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer, Suspect
from crcc_conformance.verdict.diagnosis.suspects import changes
from crcc_conformance.verdict.diagnosis.suspects.changes import Change
from crcc_conformance.verdict.diagnosis.words import Words, say
from crcc_reference.exact import add, decimal_text
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_steps.judge import number

Respell = Callable[[Answer, Any], Any]

_ENCODINGS = (
    Change(say("text.mojibake"), lambda text: text.encode().decode("cp1252", "replace")),
    Change(say("text.mojibake"), lambda text: text.encode().decode("latin-1")),
    Change(say("text.replaced"), lambda text: re.sub(r"[^\0-~]", "?", text)),
    Change(say("text.replaced"), lambda text: re.sub(r"[^\0-~]", "\ufffd", text)),
    Change(say("text.replaced"), lambda text: re.sub(r"[^\0-~]", "", text)),
    Change(say("text.decomposed"), changes.decomposed),
    Change(say("text.escaped"), lambda text: text.replace("&", "&amp;")),
)


def bare(name: str) -> str:
    return re.sub(r"[\W_]", "", changes.unaccented(name)).lower()


def _rows(value: Any) -> list[dict[str, Any]]:
    is_table = isinstance(value, list) and all(isinstance(row, dict) for row in value)
    return value if is_table else []


def _each_record(fields: Sequence[Field], record: Any, change: Callable[..., Any]) -> Any:
    """The output and then each of its rows, changed. What is of another shape is left alone."""
    if not isinstance(record, dict):
        return record
    record = change(fields, record)
    tables = (f for f in fields if f.row and _rows(record.get(f.name)))
    return record | {f.name: [change(f.columns, row) for row in record[f.name]] for f in tables}


def mapped(fields: Sequence[Field], output: Any, new: Callable[[Field, Any], Any]) -> Any:
    def change(own: Sequence[Field], record: dict[str, Any]) -> dict[str, Any]:
        return record | {
            f.name: new(f, record[f.name]) for f in own if f.name in record and not f.row
        }

    return _each_record(fields, output, change)


def habits(fields: Sequence[Field], outputs: Sequence[tuple[Answer, Any]]) -> Iterator[Suspect]:
    found: list[tuple[Words, Respell]] = [
        (say("spelling.string"), _parsed),
        (say("spelling.wrapped"), partial(_unwrapped, fields)),
        (say("spelling.camel"), lambda _, output: _each_record(fields, output, _renamed)),
        (say("spelling.defaults"), lambda _, output: _each_record(fields, output, _filled)),
    ]
    for table in (None, *(field for field in fields if field.row)):
        for field in table.columns if table else fields:
            place = f"{table.name}.{field.name}" if table else field.name
            found.append((say("spelling.misnamed", place), partial(_adopted, fields, field)))
        if table:
            found.append((say("spelling.no_list", table.name), partial(_as_list, table)))
            found.append((say("spelling.repeated", table.name), partial(_gathered, table, False)))
            found.append((say("spelling.split", table.name), partial(_gathered, table, True)))
    lengths = {len(text) for _, output in outputs for text in _texts(fields, output)}
    for change in (*_ENCODINGS, *changes.TEXTS, *map(changes.cut, sorted(lengths)[-1:])):
        found.append((say("spelling.names", change.words), partial(_named, fields, change.apply)))
    for words, respell in found:
        if any(respell(answer, output) != output for answer, output in outputs):
            yield Suspect(
                words, least=1, is_sure=words != say("spelling.defaults"), respell=respell
            )


def _parsed(answer: Answer, output: Any) -> Any:
    with suppress(TypeError, ValueError, RecursionError):
        return json.loads(output, parse_float=Decimal)
    return output


def _unwrapped(fields: Sequence[Field], answer: Answer, output: Any) -> Any:
    parts = (
        output.values() if isinstance(output, dict) else output if isinstance(output, list) else ()
    )
    inner = (part for part in parts if isinstance(part, dict) and fields[0].name in part)
    return next(inner, output)


def _renamed(fields: Sequence[Field], record: dict[str, Any]) -> dict[str, Any]:
    names = {bare(field.name): field.name for field in fields}
    return {names.get(bare(key), key): value for key, value in record.items()}


def _filled(fields: Sequence[Field], record: dict[str, Any]) -> dict[str, Any]:
    absent = (field for field in fields if record.get(field.name) is None and not field.optional)
    zeros = {
        f.name: False if f.kind == "flag" else 0
        for f in absent
        if f.kind in ("flag", *NUMERIC_KINDS)
    }
    return record | zeros


def _adopted(fields: Sequence[Field], field: Field, answer: Answer, output: Any) -> Any:
    """An absent field takes the value of the first one that the protocol does not know."""

    def change(own: Sequence[Field], record: dict[str, Any]) -> dict[str, Any]:
        strange = [key for key in record if all(key != each.name for each in own)]
        if not strange or field.name in record or all(each is not field for each in own):
            return record
        return {field.name if key == strange[0] else key: value for key, value in record.items()}

    return _each_record(fields, output, change)


def _as_list(table: Field, answer: Answer, output: Any) -> Any:
    value = output.get(table.name) if isinstance(output, dict) else None
    if not isinstance(value, dict):
        return output
    keyed = _rows(list(value.values()))
    return output | {table.name: keyed if keyed or not value else [value]}


def _gathered(table: Field, adds: bool, answer: Answer, output: Any) -> Any:
    """One row for each key: without the copies of a row, or with its parts added up."""
    rows = _rows(output.get(table.name)) if isinstance(output, dict) else []
    groups: dict[str, list[dict[str, Any]]] = {}
    for row in rows:
        key = [row.get(column.name) for column in table.columns if column.key or not adds]
        groups.setdefault(repr(key), []).append(row)
    if len(groups) == len(rows):
        return output
    figures = [c for c in table.columns if c.kind in NUMERIC_KINDS and adds]

    def total(column: Field, group: list[dict[str, Any]]) -> Any:
        value = add(number(row.get(column.name)) or 0 for row in group)
        return int(value) if column.kind == "integer" else decimal_text(value)

    merged = [g[0] | {c.name: total(c, g) for c in figures} for g in groups.values()]
    return output | {table.name: merged}


def _texts(fields: Sequence[Field], output: Any) -> list[str]:
    found: list[Any] = []
    mapped(fields, output, lambda field, value: field.kind == "text" and found.append(value))  # type: ignore[func-returns-value]
    return [text for text in found if isinstance(text, str)]


def _named(
    fields: Sequence[Field], write: Callable[[str], str], answer: Answer, output: Any
) -> Any:
    """Each row with the names of the right one that it stands for: of several, by its figures."""
    right = answer.outcome.expectation.output or {}
    for table in (
        f for f in fields if f.row and isinstance(output, dict) and _rows(output.get(f.name))
    ):
        names = [column.name for column in table.columns if column.kind == "text"]
        figures = [column.name for column in table.columns if column.kind in NUMERIC_KINDS]
        keys = [column.name for column in table.columns if column.key and column.kind != "text"]
        rivals: dict[str, list[dict[str, Any]]] = {}
        for row in right[table.name]:
            label = [row[n] and write(row[n]) for n in names] + [row[key] for key in keys]
            rivals.setdefault(repr(label), []).append(row)
        # A habit may reach only some of a row's names.
        spared = {repr(row[n]): write(row[n]) for row in right[table.name] for n in names if row[n]}
        rows = []
        for row in output[table.name]:
            label = [spared.get(repr(row.get(name)), row.get(name)) for name in names]
            own = rivals.get(repr(label + [row.get(key) for key in keys]), [])
            own.sort(key=partial(_distance, figures, row))
            chosen = own.pop(0) if own else {}
            rows.append(row | {name: chosen[name] for name in names if chosen and chosen[name]})
        output = output | {table.name: rows}
    return output


def _distance(figures: Sequence[str], row: dict[str, Any], right: dict[str, Any]) -> Decimal:
    gaps = ((number(row.get(name)) or 0) - (number(right[name]) or 0) for name in figures)
    return sum((abs(Decimal(gap)) for gap in gaps), Decimal(0))
