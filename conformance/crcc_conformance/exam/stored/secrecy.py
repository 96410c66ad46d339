"""A reply without secrets that is judged exactly as the reply itself is."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace

from crcc_conformance.support.secrets import hide
from crcc_reference.fields import Field
from crcc_reference.registry import operations
from crcc_steps.case import Case
from crcc_steps.reply import Reply

_NUMBER_OR_DATE = re.compile(r"[-+.:0-9]+([eET][-+:0-9]+)?")


def without_secrets(case: Case, reply: Reply) -> Reply:
    """A text that could be right stays. Any other is wrong however it is spelt."""
    stand_ins: dict[str, str] = {}

    def hidden(value: Any) -> Any:
        if isinstance(value, dict):
            return {hidden(key): hidden(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(hidden, value))
        if not isinstance(value, str) or _NUMBER_OR_DATE.fullmatch(value) or hide(value) == value:
            return value
        if value in _texts_that_could_be_right(case):
            return value
        # Numbered, so that two rows' keys stay distinct.
        return stand_ins.setdefault(value, f"{hide(value)} ({len(stand_ins) + 1})")

    return replace(reply, output=hidden(reply.output))


def _texts_that_could_be_right(case: Case) -> set[str]:
    fields = operations()[case.operation].output_fields
    outputs = [each.output for each in case.expectations]
    return {*_texts([case.input, outputs]), *(word for field in fields for word in _words(field))}


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)


def _words(field: Field) -> Iterator[str]:
    yield from (field.name, *field.choices)
    for column in field.columns if field.row else ():
        yield from _words(column)
