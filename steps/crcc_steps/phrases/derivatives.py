"""One holder's futures, options and failed deliveries: 2.4.2.1, 2.4.2.2 and 2.4.4.33–34."""

from crcc_steps.notation import DATE, INTEGER, NUMBER, PESOS, counted, directed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence
from crcc_steps.phrases.common import PAYMENT_DATE, RECEIVES_OR_PAYS, SIDE

CONTRACTS = counted("contrato", "contratos")
UNITS = counted("unidad", "unidades")
POSITION = directed(
    INTEGER, "una posición compradora de {}", "una posición vendedora de {}", "la posición cerrada"
)
FOR_OR_AGAINST = directed(PESOS, "de {} a su favor", "de {} a su cargo", "de cero")
HOLDER_AMOUNT = Sentence("el titular {amount}", amount=RECEIVES_OR_PAYS)

FUTURES_ADJUSTMENT = Phrasebook(
    "futures_adjustment",
    given=[
        Sentence("un futuro con multiplicador {multiplier}", multiplier=NUMBER),
        Either(
            Sentence(
                "que el titular no tenía Posición Abierta",
                open_position=0,
                previous_settlement_price=None,
            ),
            Sentence(
                "que la sesión anterior cerró a {previous_settlement_price}"
                " y dejó al titular con {open_position}",
                previous_settlement_price=NUMBER,
                open_position=POSITION,
            ),
        ),
        Either(
            Sentence("que el titular no negocia hoy", trades=[]),
            Each(
                "trades",
                Sentence(
                    "que el titular {side} hoy {quantity} a {price}",
                    side=SIDE,
                    quantity=CONTRACTS,
                    price=NUMBER,
                ),
            ),
        ),
    ],
    when=Sentence(
        "la sesión cierra con un Precio de Liquidación de {settlement_price}",
        settlement_price=NUMBER,
    ),
    then=[HOLDER_AMOUNT, Sentence("queda con {closing_position}", closing_position=POSITION)],
)

OPTION_PREMIUM = Phrasebook(
    "option_premium",
    given=[
        Sentence("una opción con multiplicador {multiplier}", multiplier=NUMBER),
        Sentence(
            "que el {trade_date} el titular {side} {quantity} a {price}",
            trade_date=DATE,
            side=SIDE,
            quantity=CONTRACTS,
            price=NUMBER,
        ),
    ],
    when=Sentence("la Cámara liquida la Prima"),
    then=[HOLDER_AMOUNT, PAYMENT_DATE],
)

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
