"""Netting spot foreign exchange: articles 6.5.3.2 and 6.5.3.3."""

from collections.abc import Callable
from decimal import Decimal
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import (
    Fault,
    Faults,
    both,
    formula,
    one_row_for_each,
    read,
    read_rows,
    to_places,
)
from crcc_reference.rules.fx_netting import (
    MCO,
    MO,
    MVO,
    SC,
    SV,
    TO,
    net_dollars,
    net_pesos,
    trade_pesos,
)

_PESOS_REVERSED = formula(net_pesos, SC - SV)
_DOLLARS_REVERSED = formula(net_dollars, MVO - MCO)


def _also_due(is_due: Callable[[Any, Any], bool]) -> Fault:
    return read(
        trades=lambda book: [
            replace(trade, value_date=book.value_date)
            for trade in book.trades
            if is_due(trade.value_date, book.value_date)
        ]
    )


def _at_average_rate(book: Any) -> list[Any]:
    due = [trade for trade in book.trades if trade.value_date == book.value_date]

    def average(member: str) -> Decimal:
        rates = [trade.rate for trade in due if trade.clearing_member == member]
        return Decimal(sum(rates)) / len(rates)

    return [replace(trade, rate=average(trade.clearing_member)) for trade in due]


FAULTS: Faults = {
    ("fx_netting",): {
        "fx-side-of-pesos": both(_PESOS_REVERSED, _DOLLARS_REVERSED),
        "fx-pesos-reversed": _PESOS_REVERSED,
        "fx-dollars-reversed": _DOLLARS_REVERSED,
        "fx-pesos-gross": formula(net_pesos, SV + SC),
        "fx-dollars-gross": formula(net_dollars, MCO + MVO),
        "fx-rate-inverted": formula(trade_pesos, MO / TO),
        "fx-average-rate": read(trades=_at_average_rate),
        "fx-whole-rate": read_rows("trades", rate=lambda trade: to_places(trade.rate, 0)),
        "fx-whole-dollars": read_rows("trades", amount=lambda trade: to_places(trade.amount, 0)),
        "fx-every-value-date": _also_due(lambda day, due: True),
        "fx-earlier-value-dates": _also_due(lambda day, due: day <= due),
        "fx-last-trade": one_row_for_each(
            "trades", attrgetter("clearing_member", "side", "value_date")
        ),
    },
}
