"""Articles 4.6.1.1 to 4.6.1.4: penalties and the buy-in."""

from itertools import product

from sympy import Rational, symbols

from crcc_reference.rules.buy_in import buy_in_charge
from crcc_reference.rules.repo_penalty import repo_days, repo_penalty, repo_rate
from crcc_reference.rules.spot_penalty import ibr_median, spot_penalty
from crcc_reference.theorems.proof import Claims, at_least, equal, slack, theorem

amount, rate, quantity, price = symbols("amount rate quantity price", nonnegative=True)
extra, n, divisor = symbols("extra n divisor", positive=True)


@theorem(
    articles=["4.6.1.1"],
    spanish="La regla de los plazos mayores a tres días y la de los inferiores coinciden en un "
    "Repo de exactamente tres días: ambas dan n = 3.",
)
def repo_days_agree_at_three() -> Claims:
    """The two branches of n agree at a term of exactly three days: both give 3."""
    longer, shorter = repo_days.symbolic(T=3 + extra), repo_days.symbolic(T=3 - extra)
    yield equal(longer, 3)
    yield equal(shorter, 3 - extra)
    for days in (longer.subs(extra, 0), shorter.subs(extra, 0)):
        yield equal(days, repo_days.symbolic(T=3))


@theorem(
    articles=["4.6.1.1"],
    spanish="La suma a favor de los titulares nunca excede tres días de intereses, sobre un año "
    "de 360, a la tasa de usura ni a la tasa máxima legal.",
)
def repo_penalty_is_capped() -> Claims:
    """The holders' sum never exceeds three days' interest, on a year of 360, at the usury rate or
    at the highest legal rate."""
    rates = [(rate, rate + slack), (rate + slack, rate)]
    for (legal, usury), term in product(rates, (1, 2, 3, 3 + extra)):
        penalty = repo_penalty.symbolic(
            IE=amount, i=repo_rate.symbolic(iL=legal, iU=usury), n=repo_days.symbolic(T=term)
        )
        yield at_least(amount * usury * 3 / 360, penalty)
        yield at_least(amount * legal * 3 / 360, penalty)


@theorem(
    articles=["4.6.1.2"],
    spanish="En cualquiera de las lecturas, el cargo de un día nunca excede el que daría la tasa "
    "máxima legal, ni el que daría el IBR con su margen.",
)
def spot_penalty_is_capped() -> Claims:
    """Under any reading, a day's charge never exceeds what the highest legal rate would give, nor
    what the IBR with its spread would."""
    uncapped = rate + Rational(3, 100) * n
    for legal in (uncapped + slack, uncapped - slack):
        charge = spot_penalty.symbolic(VMA=amount, IBR=rate, nd=n, iL=legal, B=divisor)
        yield at_least(amount * legal / divisor, charge)
        yield at_least(amount * uncapped / divisor, charge)


@theorem(
    articles=["4.6.1.2"],
    spanish="El IBR queda entre las dos cotizaciones centrales, a igual distancia de ambas.",
)
def ibr_lies_midway() -> Claims:
    """The IBR lies midway between the two middle quotes."""
    median = ibr_median.symbolic(q4=rate, q5=rate + slack)
    yield equal(median - rate, rate + slack - median)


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
