"""JSON Schemas of each operation's input and output, the protocol's messages and the report."""

from collections.abc import Sequence
from typing import Any

from crcc_conformance.reports import report_schema
from crcc_reference.fields import DECIMAL_KINDS, Field
from crcc_reference.registry import operations
from crcc_reference.wire import PATTERNS

Schema = dict[str, Any]

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT = {"type": "string"}
_OPTIONAL_TEXT = {"type": ["string", "null"]}
_ID = {"type": "integer"}
_PROTOCOL = {"const": 1}


def schemas() -> dict[str, Schema]:
    """By the stem of the file in which each is published."""
    found = {f"protocol.{name}": schema for name, schema in _messages().items()}
    for name, operation in operations().items():
        found[f"{name}.input"] = _record(operation.input_fields, is_input=True)
        found[f"{name}.output"] = _record(operation.output_fields, is_input=False)
    titled = {name: {"$schema": _DIALECT, "title": name} | schema for name, schema in found.items()}
    return titled | {"report": report_schema()}


def _object(required: Schema, optional: Schema | None = None) -> Schema:
    return {"type": "object", "properties": required | (optional or {}), "required": [*required]}


def _messages() -> dict[str, Schema]:
    names = {"type": "array", "items": _TEXT}
    refusal = _object({"message": _TEXT}, {"code": _OPTIONAL_TEXT, "field": _OPTIONAL_TEXT})
    answers = {"output": {"type": "object"}, "refusal": refusal, "error": _TEXT}
    call = {"type": {"const": "call"}, "id": _ID, "operation": {"enum": [*operations()]}}
    return {
        "hello": _object({"type": {"const": "hello"}, "protocol": _PROTOCOL}),
        "hello-reply": _object(
            {"protocol": _PROTOCOL, "name": _TEXT, "version": _TEXT, "operations": names}
        ),
        "call": _object(call | {"input": {"type": "object"}}),
        "call-reply": {"oneOf": [_object({"id": _ID, name: s}) for name, s in answers.items()]},
    }


def _record(fields: Sequence[Field], *, is_input: bool) -> Schema:
    """Unknown fields are refused in an input, and ignored in an output."""
    return {
        "type": "object",
        "properties": {field.name: _property(field, is_input) for field in fields},
        "required": [field.name for field in fields if not field.optional],
        "additionalProperties": not is_input,
    }


def _property(field: Field, is_input: bool) -> Schema:
    value = _value(field, is_input)
    labels = {"title": field.spanish, "description": field.description}
    return labels | ({"anyOf": [value, {"type": "null"}]} if field.optional else value)


def _value(field: Field, is_input: bool) -> Schema:
    if field.row:
        return {"type": "array", "items": _record(field.columns, is_input=is_input)}
    if field.item:
        return {"type": "array", "items": _value(field.item, is_input)}
    if field.kind in DECIMAL_KINDS:
        types = "string" if is_input else ["string", "number"]
        return {"type": types, "pattern": f"^{PATTERNS['decimal']}$"}
    if field.kind in PATTERNS:
        return _TEXT | {"pattern": f"^{PATTERNS[field.kind]}$"}
    if field.kind == "integer":
        bounds = {
            "minimum": field.minimum,
            "exclusiveMinimum": field.above,
            "maximum": field.maximum,
        }
        return {"type": "integer"} | {k: bound for k, bound in bounds.items() if bound is not None}
    if field.choices:
        return {"enum": [*field.choices]}
    return {"type": "boolean"} if field.kind == "flag" else dict(_TEXT)
