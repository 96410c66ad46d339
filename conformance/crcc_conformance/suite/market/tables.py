"""The tables of each segment's pack: the one description behind simulator, guide, reader and map.

What each table means is in tables.toml.
"""

import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

from crcc_conformance.suite.market import rows
from crcc_conformance.suite.profiles import HOUSE, holds
from crcc_reference.duties import Event
from crcc_reference.fields import Field, fields_of
from crcc_reference.registry import operations
from crcc_reference.rules import daily_settlement as daily
from crcc_reference.rules import fund, fx_netting, fx_settlement, netting, spot_penalty
from crcc_reference.rules.delay_procedures import Broker
from crcc_reference.values import Record


@cache
def words() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "tables.toml").read_text("utf-8"))


@dataclass(frozen=True)
class Column(Field):
    """A field that no operation has, or one under a user's own heading."""

    label: str = ""

    @property
    def spanish(self) -> str:
        return self.label


@dataclass(frozen=True)
class Table:
    name: str
    columns: tuple[Field, ...]
    row: type[Record] | None = None
    """What a row of input becomes."""
    operation: str = ""
    """The one that judges a table of answers, or the only one that a table of input serves."""
    occasional: bool = False
    """It is there only when there is something to say."""
    optional: bool = False
    """A system that never gives it is not narrowed."""
    single: bool = False
    """It has one row."""
    refers: Mapping[str, str] = field(default_factory=dict)
    """For a column, the master table whose key it names."""

    @property
    def keys(self) -> list[str]:
        return [column.name for column in self.columns if column.key]


@dataclass(frozen=True)
class Layout:
    master: tuple[Table, ...]
    session: tuple[Table, ...]
    answers: tuple[Table, ...]


_MASTERS = {
    "clearing_member": "members",
    "affected_member": "members",
    "account": "accounts",
    "contract": "contracts",
    "asset": "assets",
}


def _labelled(columns: Iterable[Field]) -> tuple[Field, ...]:
    labels = words()["columns"]
    return tuple(
        Column(**vars(c), label=labels[c.name]) if c.name in labels else c for c in columns
    )


def _given(name: str, row: type[Record], **flags: Any) -> Table:
    columns = _labelled(fields_of(row))
    refers = {c.name: _MASTERS[c.name] for c in columns if _MASTERS.get(c.name, name) != name}
    return Table(name, columns, row, refers=refers, **flags)


def _asked(name: str, operation: str, *parts: str | Field | type[Record], **flags: Any) -> Table:
    """A part is a row's type, the name of one of the operation's outputs, or a column."""
    outputs = {each.name: each for each in operations()[operation].output_fields}
    columns: list[Field] = []
    for part in parts:
        if isinstance(part, type):
            columns += fields_of(part)
        else:
            columns.append(outputs[part] if isinstance(part, str) else part)
    return Table(name, _labelled(columns), operation=operation, **flags)


def _each(name: str, operation: str, key: Field, **flags: Any) -> Table:
    """A row for each subject, with all of the operation's output."""
    return _asked(name, operation, key, operations()[operation].output, **flags)


def _log(operation: str, *matter: Field) -> Table:
    session = Field("of_session", "date", optional=True)
    return _asked("log", operation, Event, *matter, session, optional=True)


def _derivatives() -> Layout:
    return Layout(
        master=(
            _given("members", daily.Member),
            _given("accounts", daily.SettlementAccount),
            _given("contracts", rows.ListedContract),
            _given("positions", daily.Position),
        ),
        session=(
            _given("prices", rows.Close),
            _given("trades", daily.AccountTrade),
            _given("collateral", daily.Collateral),
        ),
        answers=(
            _asked("holders", "daily_settlement", netting.HolderBalance),
            _asked("non_clearing_members", "daily_settlement", daily.NonClearingBalance),
            _asked("members", "daily_settlement", daily.MemberPayment, "payment_date"),
            _asked("positions", "futures_adjustment", daily.Position),
            _log("daily_settlement_duties"),
        ),
    )


def _equities() -> Layout:
    instruction, asset = Field("instruction", key=True), Field("asset", key=True)
    month = Field("month", "month", key=True)
    some: dict[str, Any] = {"occasional": True}
    return Layout(
        master=(_given("members", fund.FundMember), _given("assets", rows.ListedAsset)),
        session=(
            _given("prices", rows.Quote),
            _given("rates", rows.Rates, single=True),
            _given("instructions", rows.Due),
            _given("deliveries", rows.Delivered),
            _given("purchases", rows.Bought, **some),
            _given("repos", rows.LateRepo, **some),
            _given("fluctuations", rows.Fluctuation, operation="repo_haircut", **some),
            _given("months", rows.HaircutMonth, operation="haircut_schedule", **some),
            _given("fund", rows.FundAmount, operation="fund_contributions", single=True, **some),
            _given("risks", rows.Risk, operation="fund_contributions", **some),
            _given("stress", fund.Stress, operation="fund_minimum_size", **some),
            _given("brokers", Broker, operation="buy_in", **some),
        ),
        answers=(
            _each("delays", "spot_delay_status", instruction),
            _asked("penalties", "spot_delay_penalty", instruction, spot_penalty.Charge),
            _each("buy_ins", "buy_in", instruction, **some),
            _each("repo_penalties", "repo_delay_penalty", Field("repo", key=True), **some),
            _each("repo_haircuts", "repo_haircut", asset, **some),
            _each("ttv_haircuts", "ttv_haircut", asset, **some),
            _each("haircut_dates", "haircut_schedule", month, **some),
            _asked("contributions", "fund_contributions", fund.Contribution, **some),
            _asked("fund_size", "fund_minimum_size", fund.MinimumSize, single=True, **some),
            _log("penalty_duties", Field("matter")),
        ),
    )


def _fx() -> Layout:
    return Layout(
        master=(_given("members", rows.Participant),),
        session=(
            _given("trades", fx_netting.FxTrade),
            _given("payments", rows.Transfer, operation="fx_settlement"),
        ),
        answers=(
            _asked("calendar", "business_day", "is_business_day", "next_business_day", single=True),
            _asked("balances", "fx_netting", fx_netting.FxBalance),
            _asked("obligations", "fx_settlement", fx_settlement.FxObligation),
            _asked("receivables", "fx_settlement", fx_settlement.Receivable),
            _log("fx_settlement_duties"),
        ),
    )


@cache
def layout(segment: str, role: str = HOUSE) -> Layout:
    """A member is asked for what its profile needs. A log's duties are the clearing house's."""
    whole = {"derivatives": _derivatives, "equities": _equities, "fx": _fx}[segment]()

    def is_kept(table: Table) -> bool:
        is_held = not table.operation or holds(f"{segment}:{role}", table.operation)
        return is_held and (role == HOUSE or not table.optional)

    return Layout(*(tuple(filter(is_kept, tables)) for tables in vars(whole).values()))
