"""A failed delivery at expiry: 2.4.4.33–34."""

from crcc_steps.notation import NUMBER, PESOS, counted, directed
from crcc_steps.phrasebook import Either, Phrasebook, Sentence
from crcc_steps.phrases.common import RECEIVES_OR_PAYS

UNITS = counted("unidad", "unidades")
FOR_OR_AGAINST = directed(PESOS, "de {} a su favor", "de {} a su cargo", "de cero")

DELIVERY_FAILURE_SETTLEMENT = Phrasebook(
    "delivery_failure_settlement",
    given=[
        Sentence("un Precio de Liquidación al Vencimiento de {expiry_price}", expiry_price=NUMBER),
        Sentence("un Precio de Referencia de {reference_price}", reference_price=NUMBER),
        Sentence("que el comprador pagó un valor de giro de {payment_value}", payment_value=PESOS),
        Either(
            Sentence("que no se le adjudican Activos dados en Garantía", collateral_quantity=0),
            Sentence(
                "que la Cámara le adjudica {collateral_quantity} de los Activos dados en Garantía",
                collateral_quantity=UNITS,
            ),
        ),
        Either(
            Sentence(
                "que no se le adjudican Activos adquiridos por la Cámara",
                purchased_quantity=0,
                purchase_price=None,
            ),
            Sentence(
                "que la Cámara le adjudica {purchased_quantity} que adquirió a {purchase_price}",
                purchased_quantity=UNITS,
                purchase_price=NUMBER,
            ),
        ),
        Sentence("que se queda sin recibir {undelivered_quantity}", undelivered_quantity=UNITS),
    ],
    when=Sentence("la Cámara liquida el Incumplimiento en la Entrega"),
    then=[
        Sentence(
            "el Ajuste a Precios de Referencia es {price_adjustment}",
            price_adjustment=FOR_OR_AGAINST,
        ),
        Sentence("la devolución de efectivo es {cash_refund}", cash_refund=FOR_OR_AGAINST),
        Sentence("en total el comprador {amount}", amount=RECEIVES_OR_PAYS),
    ],
)
