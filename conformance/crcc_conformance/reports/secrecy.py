"""A report without secrets. Made after judging, so that hiding changes no verdict."""

import re
from typing import Any, TypeVar

import msgspec

from crcc_conformance.support.secrets import hide, masked_command
from crcc_conformance.verdict.report import Report

_Value = TypeVar("_Value")

# Every other field is taken to hold someone else's text, so that a new one cannot leak.
_OURS = {
    *("format", "verdict", "ending", "narrowed", "suite", "finished", "scope", "tally"),
    *("id", "case", "article", "articles", "operation", "origin", "status", "kind", "fit"),
    *("input", "expected", "readings", "allowance", "off_by", "known_failures"),
}
_NUMBER = re.compile(r"[+-]?[0-9.]+")


def without_secrets(value: _Value) -> _Value:
    hidden: Any = value
    if isinstance(value, msgspec.Struct):
        changed = {
            name: without_secrets(field)
            for name in value.__struct_fields__
            if name not in _OURS and (field := getattr(value, name)) and not _are_ids(name, field)
        }
        hidden = msgspec.structs.replace(value, **changed) if changed else value
    elif isinstance(value, list | tuple):
        hidden = type(value)(map(without_secrets, value))
    elif isinstance(value, dict):
        hidden = {without_secrets(key): without_secrets(item) for key, item in value.items()}
    elif isinstance(value, str) and not _NUMBER.fullmatch(value):
        hidden = hide(value)
    result: _Value = hidden
    return result


def without_secrets_of_its_own(stored: Report) -> Report:
    """Release 0.1 left them in a report's command and address."""
    candidate = msgspec.structs.replace(stored.candidate, via=masked_command(stored.candidate.via))
    return without_secrets(msgspec.structs.replace(stored, candidate=candidate))


def _are_ids(name: str, field: Any) -> bool:
    return name == "cases" and isinstance(field, tuple)
