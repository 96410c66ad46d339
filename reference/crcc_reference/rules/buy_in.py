"""Article 4.6.1.4: the clearing house buys what the late member never delivered."""

from datetime import date
from typing import Literal

from sympy import Max

from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Amount, Count, PositiveCount, Price, Record, Size

Qp = symbol("Qp", "Cantidad de Activos pendientes de entrega", "Q_{p}")
Pc = symbol("Pc", "Precio unitario de la compra", "P_{c}")
EA = symbol("EA", "Efectivo que entregó el afectado")

buy_in_charge = Formula(
    article="4.6.1.4",
    result=symbol("Cargo", "Diferencia que se carga al Miembro Liquidador en Retardo"),
    expression=Max(0, Qp * Pc - EA),
)
buy_in_difference = Formula(
    article="4.6.1.4",
    result=buy_in_charge.result,
    expression=Qp * Pc - EA,
    readings={"buy-in-surplus": "credited"},
)


class Purchase(Record):
    purchase_date: date
    pending_quantity: PositiveCount
    cash_from_affected: Size
    purchase_price: Price | None
    accepts_t0: bool
    accepts_t1: bool
    negotiated_days: Count


class BuyIn(Record):
    outcome: Literal["delivered", "cash_settlement"]
    purchase_quantity: int
    settlement_date: date | None
    charge_to_late_member: Amount | None


@operation(
    articles=["4.6.1.4"],
    questions=["buy-in-surplus", "year-end"],
    example={
        "purchase_date": "2026-04-09",
        "pending_quantity": 4000,
        "cash_from_affected": "96000000",
        "purchase_price": "24650",
        "accepts_t0": False,
        "accepts_t1": True,
        "negotiated_days": 2,
    },
)
def buy_in(purchase: Purchase, law: Law) -> BuyIn:
    """When a buy-in settles, and what the late member is charged above the affected party's cash.

    `settlement_date` is the day on which the purchase settles: `purchase_date` if `accepts_t0`,
    else the next business day if `accepts_t1`, else `negotiated_days` business days later. With no
    `purchase_price` no purchase was possible: the delay ends in a cash settlement, with a quantity
    of 0, no date and no charge. Under `buy-in-surplus=credited` a surplus is a negative charge.
    """
    if purchase.purchase_price is None:
        note("No purchase was possible; articles 4.4.3.28 and following settle it in cash")
        return BuyIn("cash_settlement", 0, None, None)
    days = 0 if purchase.accepts_t0 else 1 if purchase.accepts_t1 else purchase.negotiated_days
    charge = buy_in_difference if law.reading("buy-in-surplus") == "credited" else buy_in_charge
    return BuyIn(
        outcome="delivered",
        purchase_quantity=purchase.pending_quantity,
        settlement_date=law.calendar.add_business_days(purchase.purchase_date, days),
        charge_to_late_member=charge(
            Qp=purchase.pending_quantity, Pc=purchase.purchase_price, EA=purchase.cash_from_affected
        ),
    )
