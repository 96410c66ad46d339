"""What `calc OPERATION --help` says of an operation, all of it from the registry."""

import json
import shlex
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from crcc_conformance.calc.display import heading
from crcc_conformance.calc.names import output_tables
from crcc_conformance.calc.typed import NO_ROWS
from crcc_conformance.support.layout import aligned
from crcc_reference.fields import Field
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import Operation

_DESCRIPTION_WIDTH = 68
_KINDS = {
    "rate": "rate: 0.12 or 12%",
    "integer": "whole number",
    "flag": "true or false",
    "time": "date and time",
    "list": "list: 'A;B'",
}


def describe(operation: Operation) -> str:
    lines = [heading(operation), ""]
    for paragraph in operation.summary.split("\n\n"):
        lines += [*textwrap.wrap(paragraph, 80), ""]
    lines += ["input:", *aligned([*_field_rows(operation.input_fields)]), ""]
    if any(field.row for field in operation.input_fields):
        lines += [
            f"  Give a table as --table NAME=FILE, or as NAME={NO_ROWS} if it has no rows.",
            "  A column is headed by its name or by its Spanish label.",
            "",
        ]
    lines += ["output:", *aligned([*_field_rows(operation.output_fields)]), ""]
    lines += [f"  Tables for --compare and --output: {', '.join(output_tables(operation))}.", ""]
    if operation.questions:
        questions = [(q, QUESTIONS[q]) for q in operation.questions]
        rows = [(f"{name} ({q.kind})", ", ".join(q.readings)) for name, q in questions]
        lines += ["questions, for --reading QUESTION=READING:", *aligned(rows), ""]
    words = [f"{name}={shlex.quote(_typed(value))}" for name, value in operation.example.items()]
    command = [f"  crcc-spec calc {operation.name}", *words]
    is_short = len(" ".join(command)) <= 80
    return "\n".join([*lines, "example:", (" " if is_short else " \\\n    ").join(command)])


def _field_rows(fields: Sequence[Field], indent: str = "") -> Iterator[tuple[str, str]]:
    for field in fields:
        # A long list needs spaces at which to wrap.
        bar = " | " if len("|".join(field.choices)) > _DESCRIPTION_WIDTH else "|"
        kind = bar.join(field.choices) or _KINDS.get(field.kind, field.kind)
        optional = ", optional" if field.optional else ""
        first, *rest = textwrap.wrap(
            f"({kind}{optional}) {field.description}. «{field.spanish}»", _DESCRIPTION_WIDTH
        )
        yield indent + field.name, first
        yield from (("", line) for line in rest)
        yield from _field_rows(field.columns, "  ")


def _typed(value: Any) -> str:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ";".join(value) or NO_ROWS
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
