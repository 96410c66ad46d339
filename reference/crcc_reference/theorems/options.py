"""Article 2.4.2.1: the premium."""

from sympy import symbols

from crcc_reference.rules.options import premium
from crcc_reference.theorems.proof import Claims, at_least, equal, theorem

bought_at = symbols("bought", nonnegative=True)
m, contracts = symbols("m contracts", positive=True)


@theorem(
    articles=["2.4.2.1"],
    spanish="El comprador de una Opción nunca recibe Prima, y la que paga es exactamente la que "
    "recibe el vendedor.",
)
def premiums_sum_to_zero() -> Claims:
    """An option's buyer never receives a premium, and pays exactly what the seller receives."""
    buyer, seller = (premium.symbolic(Q=q, m=m, PNt=bought_at) for q in (contracts, -contracts))
    yield at_least(0, buyer)
    yield equal(buyer + seller, 0)
