"""The buy-in of shares that were not delivered: 4.6.1.4."""

from crcc_steps.notation import DATE, PESOS, choice, counted
from crcc_steps.phrasebook import Either, Phrasebook, Sentence
from crcc_steps.phrases.common import SHARES

ACCEPTED = choice({True: "se acepta", False: "no se acepta"})

BUY_IN = Phrasebook(
    "buy_in",
    given=[
        Sentence("un saldo sin entregar de {pending_quantity}", pending_quantity=SHARES),
        Sentence(
            "que el afectado entregó {cash_from_affected} en efectivo", cash_from_affected=PESOS
        ),
        Either(
            Sentence("que la compra se calza a {purchase_price} por acción", purchase_price=PESOS),
            Sentence("que no es posible comprar las acciones", purchase_price=None),
        ),
        Sentence(
            "un plazo negociado de {negotiated_days}",
            negotiated_days=counted("día hábil", "días hábiles"),
        ),
        Sentence(
            "que la Liquidación Anticipada {accepts_t0} para t+0 y {accepts_t1} para t+1",
            accepts_t0=ACCEPTED,
            accepts_t1=ACCEPTED,
        ),
    ],
    when=Sentence("la Cámara acude a la Bolsa el {purchase_date}", purchase_date=DATE),
    then=[
        Sentence("la Cámara compra {purchase_quantity}", purchase_quantity=SHARES),
        Either(
            Sentence("la compra se liquida el {settlement_date}", settlement_date=DATE),
            Sentence("no hay compra que liquidar", settlement_date=None),
        ),
        Either(
            Sentence(
                "se cargan {charge_to_late_member} al Miembro Liquidador en Retardo",
                charge_to_late_member=PESOS,
            ),
            Sentence("no hay costo de compra que cargar", charge_to_late_member=None),
        ),
        Sentence(
            "el retardo termina con {outcome}",
            outcome=choice(
                {
                    "delivered": "la transferencia de las acciones al afectado",
                    "cash_settlement": "una Liquidación por Diferencias",
                }
            ),
        ),
    ],
)
