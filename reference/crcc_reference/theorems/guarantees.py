"""Articles 4.5.3.8 to 4.5.3.14: the collective fund and the haircuts."""

from sympy import Rational, Sum, diff, symbols

from crcc_reference.rules.fund import contribution, cover_share, minimum_size
from crcc_reference.rules.haircuts import long_haircut, short_haircut
from crcc_reference.theorems.proof import Claims, at_least, equal, from_zero_to_one, slack, theorem

F = symbols("F", real=True)
fund, risk, earlier_risks, largest, second = symbols("fund r earlier E1 E2", nonnegative=True)
all_risks = symbols("RT", positive=True)
month = symbols("month", integer=True)


@theorem(
    articles=["4.5.3.8", "4.5.3.7"],
    spanish="Ningún Miembro Liquidador aporta menos de su aportación mínima y, sea cual sea su "
    "número, entre todos aportan al menos el importe del Fondo.",
)
def contributions_cover_the_fund() -> Claims:
    """No member contributes less than its minimum, and together, however many they are, they
    contribute at least the fund's amount."""
    # By induction on the members: those so far cover their part of the risk, and so does one more.
    covered = fund * earlier_risks / all_risks
    share = fund * risk / all_risks
    for minimum in (share + slack, share - slack):
        amount = contribution.symbolic(AM=minimum, FGC=fund, r=risk, RT=all_risks)
        yield at_least(amount, minimum)
        yield at_least(covered + amount, fund * (earlier_risks + risk) / all_risks)


@theorem(
    articles=["4.5.3.8"],
    spanish="Si los dos mayores riesgos no cambian en el año, el tamaño mínimo del Fondo nunca es "
    "menor que su suma (o su media, según la lectura) ni que la suma de las aportaciones mínimas.",
)
def minimum_size_covers_both() -> Claims:
    """If the two largest risks are steady over the year, the fund's minimum size is never below
    their sum (or their mean, by the reading) nor below the sum of the minimum contributions."""
    for divisor in (1, 2):
        share = cover_share.symbolic(E1=largest, E2=second, k=divisor)
        average, risks = Sum(share, (month, 1, 12)).doit(), (largest + second) / divisor
        for minimums in (risks + slack, risks - slack):
            size = minimum_size.symbolic(C2=average, SAM=minimums)
            yield at_least(size, risks)
            yield at_least(size, minimums)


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
