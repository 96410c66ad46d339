"""Articles 4.5.3.13 and 4.5.3.14: the haircuts."""

from sympy import Rational, diff, symbols

from crcc_reference.rules.haircuts import long_haircut, short_haircut
from crcc_reference.theorems.proof import Claims, equal, from_zero_to_one, theorem

F = symbols("F", real=True)


@theorem(
    articles=["4.5.3.13"],
    spanish="El Haircut del Repo equivale a dos descuentos sucesivos: 1 − (1 − F)(1 − 0,75 F), "
    "donde F es la Fluctuación Total.",
)
def repo_haircut_factors() -> Claims:
    """The Repo haircut is two successive discounts: 1 − (1 − F)(1 − 0.75 F)."""
    yield equal(long_haircut.symbolic(F=F), 1 - (1 - F) * (1 - Rational(3, 4) * F))


@theorem(
    articles=["4.5.3.13"],
    spanish="Entre 0 % y 100 %, a mayor Fluctuación Total corresponde siempre un mayor Haircut "
    "del Repo.",
)
def repo_haircut_rises() -> Claims:
    """The Repo haircut rises strictly with F, for F from 0 to 1."""
    yield from_zero_to_one(diff(long_haircut.symbolic(F=F), F) > 0, F)


@theorem(
    articles=["4.5.3.13", "4.5.3.14"],
    spanish="Con una Fluctuación Total entre 0 % y 100 %, el Haircut del Repo y el de la TTV "
    "también quedan entre 0 % y 100 %.",
)
def haircuts_stay_within_bounds() -> Claims:
    """Both haircuts stay within 0 and 1, for F from 0 to 1."""
    for formula in (long_haircut, short_haircut):
        yield from_zero_to_one(formula.symbolic(F=F) >= 0, F)
        yield from_zero_to_one(formula.symbolic(F=F) <= 1, F)


@theorem(
    articles=["4.5.3.13", "4.5.3.14"],
    spanish="Con una misma Fluctuación Total, entre 0 % y 100 %, el Haircut del Repo nunca es "
    "menor que el de la TTV, si las fórmulas se leen en el orden impreso.",
)
def repo_haircut_is_never_below_ttv() -> Claims:
    """The Repo haircut is never below the TTV's, for F from 0 to 1 and the formulas as listed."""
    yield from_zero_to_one(long_haircut.symbolic(F=F) >= short_haircut.symbolic(F=F), F)
