"""Articles 4.5.3.7 and 4.5.3.8: the collective fund."""

from sympy import Sum, symbols

from crcc_reference.rules.fund import contribution, cover_share, minimum_size
from crcc_reference.theorems.proof import Claims, at_least, slack, theorem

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
