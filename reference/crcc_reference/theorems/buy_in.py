"""Article 4.6.1.4: the buy-in."""

from sympy import symbols

from crcc_reference.rules.buy_in import buy_in_charge
from crcc_reference.theorems.proof import Claims, equal, slack, theorem

quantity, price = symbols("quantity price", nonnegative=True)


@theorem(
    articles=["4.6.1.4"],
    spanish="Si el efectivo del afectado no alcanza para la Recompra, al Miembro en Retardo se le "
    "carga exactamente lo que falta; si alcanza, no se le carga ni se le abona nada.",
)
def buy_in_is_funded() -> Claims:
    """If the affected party's cash falls short of a buy-in, the late member is charged exactly the
    shortfall; otherwise it is neither charged nor paid."""
    cost = quantity * price
    yield equal(buy_in_charge.symbolic(Qp=quantity, Pc=price, EA=cost - slack), slack)
    yield equal(buy_in_charge.symbolic(Qp=quantity, Pc=price, EA=cost + slack), 0)
