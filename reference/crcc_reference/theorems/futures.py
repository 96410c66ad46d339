"""Articles 2.4.2.1 and 2.4.2.2: the daily adjustment."""

from sympy import Expr, symbols

from crcc_reference.rules.futures import position_adjustment, trade_adjustment
from crcc_reference.theorems.proof import Claims, equal, theorem

today, yesterday, bought_at, sold_at = symbols("today yesterday bought sold", nonnegative=True)
m, contracts = symbols("m contracts", positive=True)
signed = symbols("signed", real=True)

_PROSE_AND_FORMULAS = ("2.4.2.1", "2.4.2.2")


def _carried(quantity: Expr) -> Expr:
    return position_adjustment.symbolic(PLt=today, PLt_1=yesterday, m=m, Q=quantity)


def _traded(quantity: Expr, price: Expr) -> Expr:
    return trade_adjustment.symbolic(PLt=today, PNt=price, m=m, Q=quantity)


@theorem(
    articles=_PROSE_AND_FORMULAS,
    spanish="Literal a, «Futuros comprados»: la fórmula da el Precio de Liquidación del día menos "
    "el del cierre anterior, por el número de contratos y por el multiplicador.",
)
def case_a_long_position() -> Claims:
    """Case a, a long position: the formula gives today's settlement price less yesterday's, times
    contracts and multiplier."""
    yield equal(_carried(contracts), (today - yesterday) * contracts * m)


@theorem(
    articles=_PROSE_AND_FORMULAS,
    spanish="Literal b, «Futuros vendidos»: la fórmula da el precio del cierre anterior menos el "
    "Precio de Liquidación del día, por el número de contratos y por el multiplicador.",
)
def case_b_short_position() -> Claims:
    """Case b, a short position: the formula gives yesterday's settlement price less today's, times
    contracts and multiplier."""
    yield equal(_carried(-contracts), (yesterday - today) * contracts * m)


@theorem(
    articles=_PROSE_AND_FORMULAS,
    spanish="Literal c, compra y venta en la misma sesión: las fórmulas suman el precio de venta "
    "menos el de compra, por el número de contratos y por el multiplicador, sea cual sea el "
    "Precio de Liquidación.",
)
def case_c_bought_and_sold() -> Claims:
    """Case c, bought and sold in one session: the formulas add up to the sale price less the
    purchase price, times contracts and multiplier, whatever the settlement price."""
    both = _traded(contracts, bought_at) + _traded(-contracts, sold_at)
    yield equal(both, (sold_at - bought_at) * contracts * m)


@theorem(
    articles=_PROSE_AND_FORMULAS,
    spanish="Literal d, venta de Futuros comprados: las fórmulas suman el precio de venta "
    "menos el del cierre anterior, por el número de contratos y por el multiplicador.",
)
def case_d_long_position_sold() -> Claims:
    """Case d, a long position sold: the formulas add up to the sale price less yesterday's
    settlement price, times contracts and multiplier."""
    both = _carried(contracts) + _traded(-contracts, sold_at)
    yield equal(both, (sold_at - yesterday) * contracts * m)


@theorem(
    articles=_PROSE_AND_FORMULAS,
    spanish="Literal e, compra de Futuros vendidos: las fórmulas suman el precio del cierre "
    "anterior menos el de compra, por el número de contratos y por el multiplicador.",
)
def case_e_short_position_bought() -> Claims:
    """Case e, a short position bought back: the formulas add up to yesterday's settlement price
    less the purchase price, times contracts and multiplier."""
    both = _carried(-contracts) + _traded(contracts, bought_at)
    yield equal(both, (yesterday - bought_at) * contracts * m)


@theorem(
    articles=["2.4.2.2"],
    spanish="Los ajustes del comprador y del vendedor de un Futuro suman cero, tanto el día de la "
    "Operación como cada día siguiente.",
)
def adjustments_sum_to_zero() -> Claims:
    """The adjustments of a future's buyer and seller sum to zero, on the day of the trade and on
    every later day."""
    yield equal(_traded(contracts, bought_at) + _traded(-contracts, bought_at), 0)
    yield equal(_carried(contracts) + _carried(-contracts), 0)


@theorem(
    articles=["2.4.2.2"],
    spanish="Sea cual sea el número de sesiones, los ajustes diarios de una posición suman el "
    "último precio menos el Precio de Negociación, por el multiplicador y por la cantidad: los "
    "cierres intermedios no alteran el resultado.",
)
def adjustments_telescope() -> Claims:
    """Over any number of sessions, a position's daily adjustments add up to its total gain: the
    last price less the trade price, times multiplier and quantity."""

    def gain(price: Expr) -> Expr:
        return (price - bought_at) * m * signed

    # By induction on the sessions: the first, one more, and one in which the position is closed.
    yield equal(_traded(signed, bought_at), gain(today))
    yield equal(gain(yesterday) + _carried(signed), gain(today))
    yield equal(gain(yesterday) + _carried(signed) + _traded(-signed, sold_at), gain(sold_at))
