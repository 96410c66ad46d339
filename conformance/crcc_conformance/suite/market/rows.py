"""The rows of a pack's tables, where no operation's input has them already."""

from typing import Annotated, Literal

from crcc_reference.rules.fx_settlement import Currency
from crcc_reference.values import (
    KEY,
    Count,
    Factor,
    Key,
    Month,
    NominalRate,
    PositiveCount,
    Price,
    Proportion,
    Rate,
    Record,
    Size,
)


class ListedContract(Record):
    contract: Key
    kind: Literal["future", "option"]
    multiplier: Factor
    daily_settled: bool
    previous_settlement_price: Price | None = None


class Close(Record):
    contract: Key
    settlement_price: Price


class ListedAsset(Record):
    asset: Key
    price: Price | None = None


class Quote(Record):
    asset: Key
    price: Price


class Rates(Record):
    ibr: NominalRate
    legal_rate: Rate
    usury_rate: Rate
    minimum_wage: Size | None = None


class Due(Record):
    instruction: Key
    clearing_member: str
    affected_member: str
    asset: str
    quantity: PositiveCount


class Delivered(Record):
    instruction: str
    quantity: Count


class Bought(Record):
    instruction: Key
    cash_from_affected: Size
    purchase_price: Price | None
    accepts_t0: bool
    accepts_t1: bool
    negotiated_days: Count


class LateRepo(Record):
    repo: Key
    clearing_member: str
    affected_member: str
    initial_amount: Size
    term_days: PositiveCount


class Fluctuation(Record):
    asset: Key
    total_fluctuation: Proportion


class HaircutMonth(Record):
    month: Annotated[Month, KEY]


class FundAmount(Record):
    fund_amount: Size


class Risk(Record):
    clearing_member: Key
    risk: Size


class Participant(Record):
    clearing_member: Key


class Transfer(Record):
    """Without an `amount`, it is of all that is still owed, less `unpaid`."""

    clearing_member: str
    currency: Currency
    amount: Size | None = None
    unpaid: Size | None = None
