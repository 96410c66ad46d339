"""Whether a back office could load an input. The limits are ours, and not the circular's."""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

from crcc_reference.fields import Field
from crcc_reference.figures import published_figures
from crcc_reference.registry import operations

DECIMALS = {"amount": 2, "number": 4, "rate": 6}
PESOS_LIMIT = 10**13
QUANTITY_LIMIT = 2**31
YEARS = range(2020, 2031)
LONGEST_NAME = 40

STOCK_MULTIPLIER = 1000
MULTIPLIERS = {"TRM": 50_000, "TRS": 5000, "TES": 2_500_000, "COLCAP-MINI": 2500, "COLCAP": 25_000}
"""By the start of a contract's name. From the CRCC's Boletín Normativo 33 of 2022."""


def is_realistic(operation: str, input: Mapping[str, Any]) -> bool:
    return why_unrealistic(operation, input) is None


def why_unrealistic(operation: str, input: Mapping[str, Any]) -> str | None:
    """The first value of a valid input that is beyond the limits, and how: `price has more…`."""
    return next(_faults(operations()[operation].input_fields, input, {}), None)


@cache
def without_lookalikes(names: tuple[str, ...]) -> tuple[str, ...]:
    first = {bare_name(name): name for name in reversed(names)}
    return tuple(name for name in names if first[bare_name(name)] == name)


def _faults(
    fields: Sequence[Field], row: Mapping[str, Any], names: dict[str, str]
) -> Iterator[str]:
    for field in fields:
        if (value := row.get(field.name)) is None:
            continue
        if field.row:
            columns = field.columns
            for place, each in enumerate(value):
                for fault in _faults(columns, each, names):
                    yield f"{field.name}[{place}].{fault}"
        elif field.item:
            for place, each in enumerate(value):
                if beyond := _beyond(field.item.kind, each, names):
                    yield f"{field.name}[{place}] {beyond}"
        elif beyond := _beyond(field.kind, value, names) or _not_real(field.name, row):
            yield f"{field.name} {beyond}"


def _beyond(kind: str, value: Any, names: dict[str, str]) -> str | None:
    if kind == "text":
        if len(value) > LONGEST_NAME:
            return f"has more than {LONGEST_NAME} characters"
        if (other := names.setdefault(bare_name(value), value)) != value:
            return f"is {value!r}, which is {other!r} but for case, accents or leading zeros"
    elif kind in DECIMALS:
        whole, _, part = str(value).partition(".")
        if len(part.rstrip("0")) > DECIMALS[kind]:
            return f"has more than {DECIMALS[kind]} decimals"
        if kind == "amount" and abs(int(whole)) >= PESOS_LIMIT:
            return f"is {PESOS_LIMIT:,} or more"
    elif kind == "integer" and abs(value) >= QUANTITY_LIMIT:
        return f"is {QUANTITY_LIMIT:,} or more"
    elif kind in ("date", "month", "time") and int(value[:4]) not in YEARS:
        return f"is not from {YEARS[0]} to {YEARS[-1]}"
    return None


def _not_real(name: str, row: Mapping[str, Any]) -> str | None:
    """The two figures that a system keeps in its master data, and takes from no input."""
    if name == "multiplier":
        contract = row.get("contract", "").upper().replace(" ", "-")
        own = [size for start, size in MULTIPLIERS.items() if contract.startswith(start)]
        if Decimal(row[name]) not in (own[:1] or (*MULTIPLIERS.values(), STOCK_MULTIPLIER)):
            return "is not that of a real contract"
    elif name == "minimum_wage":
        day = row.get("delay_date", "")
        for wage in published_figures().periods[name]:
            if str(wage.start) <= day <= str(wage.end) and Decimal(row[name]) != wage.value:
                return f"is not that of {day[:4]}"
    return None


@lru_cache(maxsize=4096)
def bare_name(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(each for each in letters if not unicodedata.combining(each)).lstrip("0")
