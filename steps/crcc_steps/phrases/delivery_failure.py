"""A failed delivery at expiry: 2.4.4.33–34."""

from crcc_steps.notation import NUMBER, PESOS, counted, directed
from crcc_steps.phrasebook import Either, Phrasebook, Sentence
from crcc_steps.phrases.common import RECEIVES_OR_PAYS

UNITS = counted(("unidad", "unidades"), ("unit", "units"))
FOR_OR_AGAINST = directed(
    PESOS,
    ("de {} a su favor", "de {} a su cargo", "de cero"),
    ("{} in its favour", "{} against it", "zero"),
)

DELIVERY_FAILURE_SETTLEMENT = Phrasebook(
    "delivery_failure_settlement",
    given=[
        Sentence(
            "un Precio de Liquidación al Vencimiento de {expiry_price}",
            "a settlement price at expiry of {expiry_price}",
            expiry_price=NUMBER,
        ),
        Sentence(
            "un Precio de Referencia de {reference_price}",
            "a reference price of {reference_price}",
            reference_price=NUMBER,
        ),
        Sentence(
            "que el comprador pagó un valor de giro de {payment_value}",
            "the buyer paid a payment value of {payment_value}",
            payment_value=PESOS,
        ),
        Either(
            Sentence(
                "que no se le adjudican Activos dados en Garantía",
                "it is allotted no assets posted as collateral",
                collateral_quantity=0,
            ),
            Sentence(
                "que la Cámara le adjudica {collateral_quantity} de los Activos dados en Garantía",
                "the clearing house allots it {collateral_quantity}"
                " of the assets posted as collateral",
                collateral_quantity=UNITS,
            ),
        ),
        Either(
            Sentence(
                "que no se le adjudican Activos adquiridos por la Cámara",
                "it is allotted no assets bought by the clearing house",
                purchased_quantity=0,
                purchase_price=None,
            ),
            Sentence(
                "que la Cámara le adjudica {purchased_quantity} que adquirió a {purchase_price}",
                "the clearing house allots it {purchased_quantity} bought at {purchase_price}",
                purchased_quantity=UNITS,
                purchase_price=NUMBER,
            ),
        ),
        Sentence(
            "que se queda sin recibir {undelivered_quantity}",
            "it is left without {undelivered_quantity}",
            undelivered_quantity=UNITS,
        ),
    ],
    when=Sentence(
        "la Cámara liquida el Incumplimiento en la Entrega",
        "the clearing house settles the delivery failure",
    ),
    then=[
        Sentence(
            "el Ajuste a Precios de Referencia es {price_adjustment}",
            "the adjustment to reference prices is {price_adjustment}",
            price_adjustment=FOR_OR_AGAINST,
        ),
        Sentence(
            "la devolución de efectivo es {cash_refund}",
            "the cash refund is {cash_refund}",
            cash_refund=FOR_OR_AGAINST,
        ),
        Sentence(
            "en total el comprador {amount}", "in all the buyer {amount}", amount=RECEIVES_OR_PAYS
        ),
    ],
)
