"""Numbers kept in a type that cannot hold them, in any operation that answers with money."""

import struct
from collections.abc import Callable
from fractions import Fraction
from math import trunc
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import Fault, Faults, rounded
from crcc_reference.fields import fields_of
from crcc_reference.registry import operations
from crcc_reference.values import Record

_LIMIT = 2**31


def _amounts(record: Record, change: Callable[[Fraction], Fraction | int]) -> Record:
    changes: dict[str, Any] = {}
    for field in fields_of(type(record)):
        value = getattr(record, field.name)
        if field.row:
            changes[field.name] = [_amounts(row, change) for row in value]
        elif field.kind == "amount" and value is not None:
            changes[field.name] = change(Fraction(value))
    return replace(record, **changes)


def _stored(change: Callable[[Fraction], Fraction | int]) -> Fault:
    return lambda rule, given, law: _amounts(rule(given, law), change)


def _single_precision(amount: Fraction) -> Fraction:
    return Fraction(struct.unpack("f", struct.pack("f", float(amount)))[0])


_WITH_MONEY = tuple(
    name
    for name, operation in operations().items()
    if any(f.kind == "amount" for field in operation.output_fields for f in (field, *field.columns))
)

FAULTS: Faults = {
    _WITH_MONEY: {
        "rounded-to-pesos": _stored(rounded),
        "truncated-to-pesos": _stored(trunc),
        "single-precision": _stored(_single_precision),
        "overflow-32-bits": _stored(lambda amount: (amount + _LIMIT) % (2 * _LIMIT) - _LIMIT),
        "amounts-in-centavos": _stored(lambda amount: amount * 100),
    },
}
