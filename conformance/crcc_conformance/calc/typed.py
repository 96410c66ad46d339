"""Values typed on the command line, read by the same rules as the cells of a file."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from crcc_conformance.calc.faults import Faults
from crcc_conformance.calc.json_input import decoded, parse_json
from crcc_conformance.calc.names import is_many
from crcc_conformance.tables.cells import CellError, shown
from crcc_conformance.tables.numbers import number_readings
from crcc_conformance.tables.values import Style, assumption, infer_style, read_value
from crcc_reference.fields import NUMERIC_KINDS, Field

NO_ROWS = "none"


def read_typed(
    typed: Mapping[Field, Sequence[str]], stated: Style, faults: Faults
) -> tuple[dict[str, Any], list[str]]:
    """The values by name, and a notice for each whose meaning was settled by another."""
    values: dict[str, Any] = {}
    cells: list[tuple[Field, str]] = []
    for field, texts in typed.items():
        text = texts[0].strip()
        is_whole = is_many(field) and (text.lower() == NO_ROWS or text.startswith("["))
        if len(texts) > 1 and (is_whole or not field.item):
            faults.add(f"{field.name} is given twice")
        elif is_whole:
            with faults.collecting():
                rows = parse_json(text, field.name) if text.startswith("[") else []
                values[field.name] = decoded(field, rows, "", faults)
        elif field.row:
            faults.add(f"{field.name} is a table: {how_to_give(field)}")
        elif field.item:
            values[field.name] = []
            cells += [(field, item) for text in texts for item in _items(field.item, text)]
        else:
            cells.append((field, text))

    style = infer_style(((field.item or field, text) for field, text in cells), stated)
    notices = []
    for field, text in cells:
        try:
            value = read_value(field.item or field, text, style)
            if _looks_like_thousands(field, value):
                read_value(field, text, stated)
        except CellError as error:
            faults.add(f"{field.name}: {shown(text) if text else 'the value'} {error}")
            continue
        values[field.name] = [*values[field.name], value] if field.item else value
        if doubt := assumption(field.item or field, text, style, stated):
            notices.append(f"{field.name}: {doubt}")
    return values, notices


def _looks_like_thousands(field: Field, value: Any) -> bool:
    """Beside a price of 72.77, 500.500 pesos or a multiplier of 50.000 is a change of habit."""
    if field.kind not in ("amount", "number") or not value or value.as_tuple().exponent != -3:
        return False
    return field.kind == "amount" or value == int(value)


def _items(item: Field, text: str) -> list[str]:
    """Split at semicolons, or else at commas that cannot be part of a number."""
    if ";" not in text and item.kind in NUMERIC_KINDS:
        with suppress(CellError):
            number_readings(item, text if "%" in text else f"{text}%")
            return [text]
    separator = next((mark for mark in (";", ", ") if mark in text), ",")
    return [part.strip() for part in text.split(separator)]


def how_to_give(field: Field) -> str:
    name = field.name
    if field.row:
        return f"give --table {name}=FILE, or {name}={NO_ROWS} if it has no rows"
    if field.item:
        return f"give {name}='A;B', or {name}={NO_ROWS} if it is empty"
    return f"give {name}=VALUE"
