"""Articles 2.4.4.33 and 2.4.4.34: cash settlement of a failed delivery."""

from sympy import Expr, symbols

from crcc_reference.rules import delivery_failure as rule
from crcc_reference.theorems.proof import Claims, at_least, equal, slack, theorem

Qn, Qg, Qa, PLv, Pr, paid = symbols("Qn Qg Qa PLv Pr paid", nonnegative=True)


def _settlement(payment_value: Expr, purchase_price: Expr) -> Expr:
    adjustment = rule.price_adjustment.symbolic(
        Vv=rule.value_at_expiry.symbolic(Qn=Qn, PLv=PLv),
        Vr=rule.value_at_reference.symbolic(Qn=Qn, Pr=Pr),
    )
    refund = rule.cash_refund.symbolic(
        VG=payment_value,
        Vg=rule.collateral_value.symbolic(Qg=Qg, PLv=PLv),
        Va=rule.purchased_value.symbolic(Qa=Qa, Pa=purchase_price, PLv=PLv),
    )
    return rule.failure_settlement.symbolic(Ajuste=adjustment, Dev=refund)


@theorem(
    articles=["2.4.4.33"],
    spanish="Los Activos que adquirió la Cámara nunca se cobran al comprador por más de lo que "
    "costaron ni por más del Precio de Liquidación al Vencimiento.",
)
def purchases_are_capped() -> Claims:
    """Assets that the clearing house bought never cost the buyer more than was paid for them, nor
    more than the expiry price."""
    for purchase, expiry in [(paid, paid + slack), (paid + slack, paid)]:
        value = rule.purchased_value.symbolic(Qa=Qa, Pa=purchase, PLv=expiry)
        yield at_least(Qa * purchase, value)
        yield at_least(Qa * expiry, value)


@theorem(
    articles=["2.4.4.34", "2.4.4.33"],
    spanish="El comprador que giró todo al precio del vencimiento recupera lo girado por lo que no "
    "recibió, más esa cantidad por PLv − Pr, más el ahorro si la Cámara compró más barato.",
)
def buyer_recovers_the_undelivered() -> Claims:
    """A buyer who paid for everything at the expiry price recovers what it paid for the undelivered
    part, plus that quantity times PLv − Pr, plus the saving on any cheaper purchase."""
    payment = (Qn + Qg + Qa) * PLv
    recovered = Qn * PLv + Qn * (PLv - Pr)
    yield equal(_settlement(payment, PLv + slack), recovered)
    yield equal(_settlement(payment, PLv - slack), recovered + Qa * slack)
