"""Articles 6.5.3.2 and 6.5.3.3: each member's net pesos and dollars."""

from collections import defaultdict
from datetime import date

from crcc_reference.exact import Total, add
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Amount, DollarAmount, DollarSize, ExchangeRate, Key, Record, Side

MO = symbol("MO", "Monto de la Operación, en Dólares: MVO si es venta, MCO si es compra")
TO = symbol("TO", "Tasa de la Operación: TVO si es venta, TCO si es compra")
SV = symbol("SV", "Valor en Pesos de las ventas", r"\Sigma(\mathit{MVO} \cdot \mathit{TVO})")
SC = symbol("SC", "Valor en Pesos de las compras", r"\Sigma(\mathit{MCO} \cdot \mathit{TCO})")
MCO = symbol("MCO", "Suma de los montos comprados, en Dólares", r"\Sigma \mathit{MCO}")
MVO = symbol("MVO", "Suma de los montos vendidos, en Dólares", r"\Sigma \mathit{MVO}")

trade_pesos = Formula(
    article="6.5.3.2", result=symbol("Valor", "Valor en Pesos de una Operación"), expression=MO * TO
)
net_pesos = Formula(
    article="6.5.3.2",
    result=symbol("Pesos", "«Pesos a pagar»: el Miembro los paga si la cifra es negativa"),
    expression=SV - SC,
)
net_dollars = Formula(
    article="6.5.3.3",
    result=symbol(
        "Dolares",
        "«Dólares a pagar»: el Miembro los paga si la cifra es negativa",
        r"\text{Dólares}",
    ),
    expression=MCO - MVO,
)


class FxTrade(Record):
    clearing_member: str
    side: Side
    amount: DollarSize
    rate: ExchangeRate
    value_date: date


class FxTrades(Record):
    value_date: date
    trades: list[FxTrade]


class FxBalance(Record):
    clearing_member: Key
    pesos: Amount
    dollars: DollarAmount


class FxBalances(Record):
    members: list[FxBalance]


@operation(
    articles=["6.5.3.2", "6.5.3.3", "6.5.3.1"],
    questions=["business-day", "year-end"],
    example={
        "value_date": "2026-01-07",
        "trades": [
            {
                "clearing_member": "Banco Andino",
                "side": side,
                "amount": amount,
                "rate": rate,
                "value_date": "2026-01-07",
            }
            for side, amount, rate in [("buy", "1000000", "3730.26"), ("sell", "250000", "3732.10")]
        ],
    },
)
def fx_netting(book: FxTrades, law: Law) -> FxBalances:
    """Each member's net pesos and dollars from the trades of one value date.

    `side` is that of the dollars, `amount` is in dollars and `rate` in pesos for a dollar.
    """
    if reason := law.both_currencies.why_closed(book.value_date):
        raise Refusal(
            f"is no business day in both currencies ({reason})",
            field="value_date",
            code="outside_the_articles",
        )
    due: dict[str, list[FxTrade]] = defaultdict(list)
    for trade in book.trades:
        if trade.value_date == book.value_date:
            due[trade.clearing_member].append(trade)
    return FxBalances([_balance(member, trades) for member, trades in due.items()])


def _balance(member: str, trades: list[FxTrade]) -> FxBalance:
    note(f"Trades of {member} that fall due: sales, then purchases")
    sales = [trade for trade in trades if trade.side == "sell"]
    purchases = [trade for trade in trades if trade.side == "buy"]
    earned = trade_pesos.each(MO=[t.amount for t in sales], TO=[t.rate for t in sales])
    spent = trade_pesos.each(MO=[t.amount for t in purchases], TO=[t.rate for t in purchases])
    bought, sold = [t.amount for t in purchases], [t.amount for t in sales]
    return FxBalance(
        clearing_member=member,
        pesos=Total.of(net_pesos(SV=add(earned), SC=add(spent)), earned + spent),
        dollars=Total.of(net_dollars(MCO=add(bought), MVO=add(sold)), [*bought, *sold]),
    )
