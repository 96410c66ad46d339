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
from crcc_steps.expect import is_in_dollars

_LIMIT = 2**31


def _amounts(
    record: Record, change: Callable[[Fraction], Fraction | int], dollars_only: bool
) -> Record:
    changes: dict[str, Any] = {}
    for field in fields_of(type(record)):
        value = getattr(record, field.name)
        if field.row:
            changes[field.name] = [_amounts(row, change, dollars_only) for row in value]
        elif (
            field.kind == "amount"
            and value is not None
            and (is_in_dollars(record, field.name) or not dollars_only)
        ):
            changes[field.name] = change(Fraction(value))
    return replace(record, **changes)


def _stored(change: Callable[[Fraction], Fraction | int], *, dollars_only: bool = False) -> Fault:
    return lambda rule, given, law: _amounts(rule(given, law), change, dollars_only)


def _single_precision(amount: Fraction) -> Fraction:
    return Fraction(struct.unpack("f", struct.pack("f", float(amount)))[0])


_WITH_MONEY = tuple(
    name
    for name, operation in operations().items()
    if any(f.kind == "amount" for field in operation.output_fields for f in (field, *field.columns))
)

# Whole pesos are no fault: a statement declares them. It cannot declare whole dollars.
FAULTS: Faults = {
    ("fx_netting", "fx_settlement"): {
        "rounded-to-dollars": _stored(rounded, dollars_only=True),
        "truncated-to-dollars": _stored(trunc, dollars_only=True),
    },
    _WITH_MONEY: {
        "rounded-to-hundreds": _stored(lambda amount: 100 * rounded(amount / 100)),
        "single-precision": _stored(_single_precision),
        "overflow-32-bits": _stored(lambda amount: (amount + _LIMIT) % (2 * _LIMIT) - _LIMIT),
        "amounts-in-centavos": _stored(lambda amount: amount * 100),
    },
}
