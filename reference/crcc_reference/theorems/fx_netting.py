"""Articles 6.5.3.2 and 6.5.3.3: net pesos and dollars."""

from sympy import symbols

from crcc_reference.rules.fx_netting import net_dollars, net_pesos, trade_pesos
from crcc_reference.theorems.proof import Claims, equal, theorem

dollars, rate, sold, bought = symbols("dollars rate sold bought", nonnegative=True)


@theorem(
    articles=["6.5.3.2", "6.5.3.3"],
    spanish="Cada Operación suma al comprador sus Dólares y le resta su valor en Pesos, y al "
    "vendedor le hace exactamente lo contrario. Así, sea cual sea el número de Operaciones, los "
    "saldos de todos los Miembros suman cero en cada moneda.",
)
def currencies_sum_to_zero() -> Claims:
    """Each trade gives its buyer the dollars and takes their value in pesos, and does exactly the
    opposite for its seller. So over any number of trades all balances sum to zero in each
    currency."""
    # By induction on the trades: none at all, then one more on either side of any member's book.
    yield equal(net_pesos.symbolic(SV=0, SC=0), 0)
    yield equal(net_dollars.symbolic(MCO=0, MVO=0), 0)

    value = trade_pesos.symbolic(MO=dollars, TO=rate)
    before = net_pesos.symbolic(SV=sold, SC=bought)
    yield equal(net_pesos.symbolic(SV=sold, SC=bought + value), before - dollars * rate)
    yield equal(net_pesos.symbolic(SV=sold + value, SC=bought), before + dollars * rate)

    before = net_dollars.symbolic(MCO=bought, MVO=sold)
    yield equal(net_dollars.symbolic(MCO=bought + dollars, MVO=sold), before + dollars)
    yield equal(net_dollars.symbolic(MCO=bought, MVO=sold + dollars), before - dollars)
