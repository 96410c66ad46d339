"""Articles 2.4.4.33 and 2.4.4.34: cash settlement of a failed delivery (LDIE)."""

from fractions import Fraction

from sympy import Max, Min

from crcc_reference.exact import Total
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.values import Amount, Count, Price, Record, Size

Qn = symbol("Qn", "Cantidad del Activo Subyacente no recibida", "Q_{n}")
Qg = symbol("Qg", "Cantidad adjudicada de los Activos que estaban en Garantía", "Q_{g}")
Qa = symbol("Qa", "Cantidad adjudicada de los Activos que adquirió la Cámara", "Q_{a}")
Pa = symbol("Pa", "Precio de Adquisición que pagó la Cámara", "P_{a}")
PLv = symbol("PLv", "Precio de Liquidación al Vencimiento")
Pr = symbol("Pr", "Precio de Referencia")
VG = symbol("VG", "Valor de giro del titular con posición neta compradora")
Vv = symbol("Vv", "Lo no recibido, valorado al Precio de Liquidación al Vencimiento", "V_{v}")
Vr = symbol("Vr", "Lo no recibido, valorado al Precio de Referencia", "V_{r}")
Vg = symbol("Vg", "Valor de lo entregado con Activos en Garantía", "V_{g}")
Va = symbol("Va", "Valor de lo entregado con Activos adquiridos", "V_{a}")
Ajuste = symbol("Ajuste", "Ajuste a Precios de Referencia")
Dev = symbol("Dev", "Devolución de efectivo por concepto del valor de giro", r"\text{Devolución}")
LDIE = symbol("LDIE", "Liquidación por Diferencias por Incumplimiento en la Entrega")

purchased_value = Formula(article="2.4.4.33", result=Va, expression=Qa * Min(Pa, PLv))
value_at_expiry = Formula(article="2.4.4.34", result=Vv, expression=Qn * PLv)
value_at_reference = Formula(article="2.4.4.34", result=Vr, expression=Qn * Pr)
price_adjustment = Formula(article="2.4.4.34", result=Ajuste, expression=Vv - Vr)
floored_adjustment = Formula(
    article="2.4.4.34",
    result=Ajuste,
    expression=Max(0, Vv - Vr),
    readings={"adjustment-floor": "floor"},
)
collateral_value = Formula(article="2.4.4.34", result=Vg, expression=Qg * PLv)
cash_refund = Formula(article="2.4.4.34", result=Dev, expression=VG - Vg - Va)
failure_settlement = Formula(article="2.4.4.34", result=LDIE, expression=Ajuste + Dev)


class FailedDelivery(Record):
    undelivered_quantity: Count
    expiry_price: Price
    reference_price: Price
    payment_value: Size
    collateral_quantity: Count
    purchased_quantity: Count
    purchase_price: Price | None = None


class FailureSettlement(Record):
    price_adjustment: Amount
    cash_refund: Amount
    amount: Amount


@operation(
    articles=["2.4.4.34", "2.4.4.33"],
    questions=["reference-price", "adjustment-floor"],
    example={
        "undelivered_quantity": 4000,
        "expiry_price": "2350.00",
        "reference_price": "2310.00",
        "payment_value": "23500000.00",
        "collateral_quantity": 1000,
        "purchased_quantity": 5000,
        "purchase_price": "2330.00",
    },
)
def delivery_failure_settlement(failure: FailedDelivery, law: Law) -> FailureSettlement:
    """The LDIE as printed, from the side of the buyer who was not delivered to.

    Prices are for one unit. The price adjustment has no floor at zero.
    """
    at_expiry = value_at_expiry(Qn=failure.undelivered_quantity, PLv=failure.expiry_price)
    by_label = law.reading("reference-price") == "expiry-price"
    reference = failure.expiry_price if by_label else failure.reference_price
    at_reference = value_at_reference(Qn=failure.undelivered_quantity, Pr=reference)
    adjust = floored_adjustment if law.reading("adjustment-floor") == "floor" else price_adjustment
    adjustment = Total.of(adjust(Vv=at_expiry, Vr=at_reference), [at_expiry, -at_reference])
    from_collateral = collateral_value(Qg=failure.collateral_quantity, PLv=failure.expiry_price)
    from_purchases = _purchased_value(failure)
    refund = Total.of(
        cash_refund(VG=failure.payment_value, Vg=from_collateral, Va=from_purchases),
        [failure.payment_value, -from_collateral, -from_purchases],
    )
    return FailureSettlement(
        price_adjustment=adjustment,
        cash_refund=refund,
        amount=Total.of(failure_settlement(Ajuste=adjustment, Dev=refund), [adjustment, refund]),
    )


def _purchased_value(failure: FailedDelivery) -> Fraction:
    if not failure.purchased_quantity:
        return Fraction(0)
    if failure.purchase_price is None:
        raise Refusal(
            "is needed when assets were bought", field="purchase_price", code="missing_input"
        )
    return purchased_value(
        Qa=failure.purchased_quantity, Pa=failure.purchase_price, PLv=failure.expiry_price
    )
