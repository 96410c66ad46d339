"""The types in which operations declare their inputs and outputs."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Literal, TypeAlias

import msgspec

Kind: TypeAlias = Literal[
    "amount", "number", "rate", "integer", "text", "choice", "flag", "date", "month", "time",
    "list", "table",
]  # fmt: skip


@dataclass(frozen=True)
class Is:
    """What a value is, beyond its Python type."""

    kind: Kind
    minimum: int | None = None
    above: int | None = None
    maximum: int | None = None
    tolerance: Decimal | None = None
    unit: str = ""
    """A currency, where it is not the peso, or a rate's basis."""


ANY_UNIT, ROW_CURRENCY = "any", "the row's currency"

KEY = "key"
"""Marks the columns by which the rows of a table are told apart."""


class Record(msgspec.Struct, gc=False):
    """An input, an output, or a row of one."""


# Inputs are decimals.
Money = Annotated[Decimal, Is("amount")]
Size = Annotated[Decimal, Is("amount", minimum=0)]
Price = Annotated[Decimal, Is("number", minimum=0)]
Dollars = Annotated[Decimal, Is("amount", unit="USD")]
DollarSize = Annotated[Decimal, Is("amount", minimum=0, unit="USD")]
ExchangeRate = Annotated[Decimal, Is("number", above=0)]
Factor = Annotated[Decimal, Is("number", above=0, unit=ANY_UNIT)]
Rate = Annotated[Decimal, Is("rate", minimum=0)]
NominalRate = Annotated[Decimal, Is("rate", minimum=0, unit="nominal")]
Proportion = Annotated[Decimal, Is("rate", minimum=0, maximum=1)]
Count = Annotated[int, Is("integer", minimum=0)]
PositiveCount = Annotated[int, Is("integer", above=0)]
Month = Annotated[str, Is("month")]
Side = Literal["buy", "sell"]

# Outputs are fractions, since a division by 360 has no last decimal.
Amount = Annotated[Fraction, Is("amount")]
DollarAmount = Annotated[Fraction, Is("amount", unit="USD")]
ExactRate = Annotated[Fraction, Is("rate", tolerance=Decimal("0.000001"))]
PublishedRate = Annotated[Fraction, Is("rate", tolerance=Decimal("0.00001"))]

Key = Annotated[str, KEY]
OptionalKey = Annotated[str | None, KEY]
