"""Article 4.6.1.2: the penalty on a spot trade."""

from sympy import Rational, symbols

from crcc_reference.rules.spot_penalty import ibr_median, spot_penalty
from crcc_reference.theorems.proof import Claims, at_least, equal, slack, theorem

amount, rate = symbols("amount rate", nonnegative=True)
n, divisor = symbols("n divisor", positive=True)


@theorem(
    articles=["4.6.1.2"],
    spanish="En cualquiera de las lecturas, la suma de un día nunca excede la que daría la tasa "
    "máxima legal, ni la que daría el IBR con su margen.",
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
