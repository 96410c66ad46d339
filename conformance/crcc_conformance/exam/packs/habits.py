"""Failures that look like a system's own conventions, which a map could name."""

import json
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from crcc_conformance.exam.packs.questions import Fault
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_steps.judge import Difference

_CODES_SHOWN = 5


def habit(outputs: Sequence[Field], differences: Sequence[Difference]) -> Fault | None:
    if len(differences) > 1 and all(map(_is_opposite, differences)):
        return Fault("sign")
    if differences and all(each.path.endswith("]") for each in differences):
        tables = [field for field in outputs if field.row]
        codes = [line for table in tables for line in _codes(table, differences)]
        return Fault("codes", text="; ".join(codes[:_CODES_SHOWN])) if codes else None
    return None


def _is_opposite(difference: Difference) -> bool:
    is_amount = difference.kind == "value" and difference.allowance
    return bool(is_amount and abs(difference.received + Decimal(difference.expected)) < 1)


def _codes(table: Field, differences: Sequence[Difference]) -> list[str]:
    """Each row that is missing is there under another name, with the same figures."""
    own = [each for each in differences if each.path.startswith(f"{table.name}[")]
    figures = [column.name for column in table.columns if column.kind in NUMERIC_KINDS]

    def figures_of(row: dict[str, Any]) -> tuple[int, ...]:
        return tuple(round(Decimal(row[name] or 0)) for name in figures)

    missing = {figures_of(d.expected): d.expected for d in own if d.kind == "missing"}
    extra = {figures_of(d.received): d.received for d in own if d.kind == "extra"}
    if not figures or missing.keys() != extra.keys():
        return []
    names = {
        (column.name, extra[key][column.name]): row[column.name]
        for key, row in missing.items()
        for column in table.columns
        if column.key and column.kind == "text" and extra[key][column.name] != row[column.name]
    }
    if not all(ours and theirs for (_, theirs), ours in names.items()):
        return []
    return [f"codes.{name}.{toml(theirs)} = {toml(ours)}" for (name, theirs), ours in names.items()]


def toml(value: str | int) -> str:
    return json.dumps(value, ensure_ascii=False)
