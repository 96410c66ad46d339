"""Article 4.6.1.1: the penalty on a repo."""

from itertools import product

from sympy import symbols

from crcc_reference.rules.repo_penalty import repo_days, repo_penalty, repo_rate
from crcc_reference.theorems.proof import Claims, at_least, equal, slack, theorem

amount, rate = symbols("amount rate", nonnegative=True)
extra = symbols("extra", positive=True)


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
