"""Articles 2.4.1.1 and 2.4.1.2: netting."""

from sympy import symbols

from crcc_reference.rules.netting import net_balance
from crcc_reference.theorems.proof import Claims, equal, theorem

rights, obligations, more = symbols("rights obligations more", nonnegative=True)


@theorem(
    articles=["2.4.1.1", "2.4.1.2"],
    spanish="La Compensación no crea ni destruye efectivo ni Activos: sea cual sea el número de "
    "partidas, el saldo neto es igual a su suma, cada una con su signo.",
)
def netting_conserves_cash() -> Claims:
    """Netting conserves cash and assets: a net balance is the signed sum of its entries, however
    many there are."""
    # By induction on the entries: none at all, then one more of either kind.
    so_far = net_balance.symbolic(R=rights, E=obligations)
    yield equal(net_balance.symbolic(R=0, E=0), 0)
    yield equal(net_balance.symbolic(R=rights + more, E=obligations), so_far + more)
    yield equal(net_balance.symbolic(R=rights, E=obligations + more), so_far - more)
