"""Numbers as they are written in Colombia and elsewhere."""

import re
from decimal import Decimal
from typing import Literal, TypeAlias

from crcc_conformance.tables.cells import BareRate, CellError, Numeric
from crcc_conformance.tables.units import (
    BASES,
    EITHER,
    PERCENT,
    Units,
    currencies,
    format_units,
    mismatch,
    unmarked,
)
from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import Field
from crcc_reference.wire import MAX_DIGITS

Mark: TypeAlias = Literal["point", "comma"]
"""What separates the decimals."""

_TIDY = str.maketrans("−–‐‑’´\u00a0\u202f\u2009", "----''   ", "\u200b\u200e\u200f\ufeff")
_SIGNED = re.compile(r"([-+(]?) *([0-9.,](?:[0-9.,' ]*[0-9])?) *([-)]?)")
_SIGNS = {"": "", "+": "", "-": "-", "()": "-"}
_LONGEST = 4 * MAX_DIGITS


def _grammar(group: str, decimal: str) -> re.Pattern[str]:
    # The apostrophe marks millions in Colombia: 1'250.000.
    grouped = rf"[1-9][0-9]{{0,2}}(?:(?:[{group}'][0-9]{{3}})+|(?: [0-9]{{3}})+)"
    return re.compile(rf"([0-9]*|{grouped})(?:[{decimal}]([0-9]+))?")


_GRAMMARS: dict[Mark, re.Pattern[str]] = {"point": _grammar(",", "."), "comma": _grammar(".", ",")}
_UNGROUPED = str.maketrans("", "", ".,' ")


def number_readings(field: Field, text: str, in_percent: bool = False) -> dict[Mark, Decimal]:
    """What `text` means under each decimal mark that makes sense of it in this field."""
    if len(text) > _LONGEST:
        raise CellError("is not a number")
    units, bare = unmarked(text.translate(_TIDY))
    bare = bare.strip().removeprefix("'").removesuffix("()").rstrip()
    # The accounting format shows zero as `$ -`. A dash alone may be a missing value.
    if bare == "-" and (EITHER in units or currencies(units)):
        bare = "0"
    parts = _SIGNED.fullmatch(bare)
    is_misplaced = field.kind != "rate" and not set(units).isdisjoint(BASES)
    if not parts or parts[1] + parts[3] not in _SIGNS or is_misplaced or units.count(PERCENT) > 1:
        if re.fullmatch(r"[-+]?[0-9][0-9.,]*[eE][-+]?[0-9]+", bare):
            raise CellError("is in scientific notation, which may have lost digits; write them all")
        raise CellError("is not a number")
    readings = {}
    for mark, grammar in _GRAMMARS.items():
        if digits := grammar.fullmatch(parts[2]):
            whole, decimals = digits[1].translate(_UNGROUPED), digits[2] or ""
            if max(len(whole), len(decimals)) > MAX_DIGITS:
                raise CellError(f"has more than {MAX_DIGITS} digits on one side")
            readings[mark] = Decimal(f"{_SIGNS[parts[1] + parts[3]]}{whole}.{decimals}")
    if not readings:
        raise CellError("is not a number: its separators fit neither 1.234,5 nor 1,234.5")
    _require_unit(field, units)
    return {
        mark: _scaled(field, value, PERCENT in units, in_percent, mark)
        for mark, value in _plausible(field, readings).items()
    }


def _require_unit(field: Field, units: Units) -> None:
    if units and units != (EITHER,) and (reason := mismatch(field, units)):
        raise CellError(reason)


def _plausible(field: Field, readings: dict[Mark, Decimal]) -> dict[Mark, Decimal]:
    """A quantity is whole, and a rate is not in the thousands."""
    if field.kind == "integer":
        return {mark: n for mark, n in readings.items() if n == int(n)} or readings
    if field.kind == "rate":
        return {mark: n for mark, n in readings.items() if abs(n) < 1000} or readings
    return readings


def numeric_value(field: Field, cell: Numeric, in_percent: bool = False) -> Decimal:
    if not cell.value.is_finite() or abs(cell.value.adjusted()) >= MAX_DIGITS:
        raise CellError(f"has more than {MAX_DIGITS} digits on one side")
    units, is_hundredfold = format_units(cell.format)
    _require_unit(field, units)
    # A true percent format shows the value times 100; a quoted % only follows it.
    value = cell.value.scaleb(2, UNROUNDED) if is_hundredfold else cell.value
    return _scaled(field, value, PERCENT in units, in_percent)


def _scaled(
    field: Field, value: Decimal, is_percent: bool, in_percent: bool, mark: Mark = "point"
) -> Decimal:
    """`in_percent` says that the column's heading has a % sign."""
    if field.kind != "rate":
        if is_percent or in_percent:
            raise CellError(f"is a percentage, and {field.name} is not a rate")
        return value
    fraction = value.scaleb(-2, UNROUNDED)
    if is_percent or (in_percent and (value > 1 or not value)):
        return fraction
    if in_percent:
        raise CellError("may be a fraction or, as its heading says, a percentage; add the % sign")
    if value > 1:
        advice = f"write {value:f}% or the fraction {fraction:f}"
        reason = f"would be a rate of {value.scaleb(2, UNROUNDED):f} %; {advice}"
        raise BareRate(reason.replace(".", ",") if mark == "comma" else reason)
    return value
