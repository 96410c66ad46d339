"""Articles 2.4.2.1 (1) and 2.4.2.2: the daily adjustment of futures."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Protocol

from crcc_reference.exact import Exact, total
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Amount, Factor, PositiveCount, Price, Record, Side

PLt = symbol("PLt", "Precio de Liquidación de la sesión", r"\mathit{PL}_{t}")
PLt_1 = symbol("PLt_1", "Precio de Liquidación de la sesión anterior", r"\mathit{PL}_{t-1}")
PNt = symbol("PNt", "Precio de Negociación", r"\mathit{PN}_{t}")
m = symbol("m", "Multiplicador del contrato")
Q = symbol("Q", "Número de contratos: positivo si se compran, negativo si se venden")
LiqDif = symbol("LiqDif", "Liquidación por Diferencias: la recibe el titular si es positiva")

trade_adjustment = Formula(article="2.4.2.2", result=LiqDif, expression=(PLt - PNt) * m * Q)
position_adjustment = Formula(article="2.4.2.2", result=LiqDif, expression=(PLt - PLt_1) * m * Q)


class Traded(Protocol):
    @property
    def side(self) -> Side: ...
    @property
    def quantity(self) -> int: ...
    @property
    def price(self) -> Decimal: ...


class Trade(Record):
    side: Side
    quantity: PositiveCount
    price: Price


class FuturesSession(Record):
    multiplier: Factor
    settlement_price: Price
    previous_settlement_price: Price | None
    open_position: int
    trades: list[Trade]


class Adjustment(Record):
    amount: Amount
    closing_position: int


def signed_quantities(trades: Iterable[Traded]) -> list[int]:
    return [trade.quantity if trade.side == "buy" else -trade.quantity for trade in trades]


def trade_adjustments(trades: Sequence[Traded], multiplier: Decimal, close: Decimal) -> list[Exact]:
    prices = [trade.price for trade in trades]
    return trade_adjustment.each(PLt=close, PNt=prices, m=multiplier, Q=signed_quantities(trades))


@operation(
    articles=["2.4.2.2", "2.4.2.1"],
    example={
        "multiplier": "50000",
        "settlement_price": "3420.00",
        "previous_settlement_price": "3410.50",
        "open_position": 10,
        "trades": [{"side": "sell", "quantity": 4, "price": "3425.25"}],
    },
)
def futures_adjustment(session: FuturesSession, law: Law) -> Adjustment:
    """One holder's daily adjustment in one future, and the position left at the close.

    The previous settlement price is needed only with an open position.
    """
    carried: list[Exact] = []
    if session.open_position:
        if session.previous_settlement_price is None:
            raise Refusal(
                "is needed to value an open position",
                field="previous_settlement_price",
                code="missing_input",
            )
        carried.append(
            position_adjustment(
                PLt=session.settlement_price,
                PLt_1=session.previous_settlement_price,
                m=session.multiplier,
                Q=session.open_position,
            )
        )
    traded = trade_adjustments(session.trades, session.multiplier, session.settlement_price)
    net_traded = sum(signed_quantities(session.trades))
    note("The amount is the sum of the adjustments above")
    note(f"Closing position: {session.open_position} carried and {net_traded} traded, net")
    return Adjustment(
        amount=total(carried + traded), closing_position=session.open_position + net_traded
    )
