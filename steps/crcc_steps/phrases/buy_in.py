"""The buy-in of shares that were not delivered: 4.6.1.4."""

from crcc_steps.notation import DATE, PESOS, choice, counted, directed
from crcc_steps.phrasebook import Either, Phrasebook, Sentence
from crcc_steps.phrases.common import SHARES

ACCEPTED = choice({True: ("se acepta", "is accepted"), False: ("no se acepta", "is not accepted")})

BUY_IN = Phrasebook(
    "buy_in",
    given=[
        Sentence(
            "un saldo sin entregar de {pending_quantity}",
            "an undelivered balance of {pending_quantity}",
            pending_quantity=SHARES,
        ),
        Sentence(
            "que el afectado entregó {cash_from_affected} en efectivo",
            "the affected party handed over {cash_from_affected} in cash",
            cash_from_affected=PESOS,
        ),
        Either(
            Sentence(
                "que la compra se calza a {purchase_price} por acción",
                "the purchase is matched at {purchase_price} a share",
                purchase_price=PESOS,
            ),
            Sentence(
                "que no es posible comprar las acciones",
                "the shares cannot be bought",
                purchase_price=None,
            ),
        ),
        Sentence(
            "un plazo negociado de {negotiated_days}",
            "a negotiated term of {negotiated_days}",
            negotiated_days=counted(
                ("día hábil", "días hábiles"), ("business day", "business days")
            ),
        ),
        Sentence(
            "que la Liquidación Anticipada {accepts_t0} para t+0 y {accepts_t1} para t+1",
            "early settlement {accepts_t0} for t+0 and {accepts_t1} for t+1",
            accepts_t0=ACCEPTED,
            accepts_t1=ACCEPTED,
        ),
    ],
    when=Sentence(
        "la Cámara acude a la Bolsa el {purchase_date}",
        "the clearing house goes to the exchange on {purchase_date}",
        purchase_date=DATE,
    ),
    then=[
        Sentence(
            "la Cámara compra {purchase_quantity}",
            "the clearing house buys {purchase_quantity}",
            purchase_quantity=SHARES,
        ),
        Either(
            Sentence(
                "la compra se liquida el {settlement_date}",
                "the purchase settles on {settlement_date}",
                settlement_date=DATE,
            ),
            Sentence(
                "no hay compra que liquidar", "there is no purchase to settle", settlement_date=None
            ),
        ),
        Either(
            Sentence(
                "{charge_to_late_member} al Miembro Liquidador en Retardo",
                "the clearing member in delay {charge_to_late_member}",
                charge_to_late_member=directed(
                    PESOS,
                    ("se cargan {}", "se abonan {}", "nada se carga"),
                    ("is charged {}", "is credited {}", "is charged nothing"),
                ),
            ),
            Sentence(
                "no hay costo de compra que cargar",
                "there is no purchase cost to charge",
                charge_to_late_member=None,
            ),
        ),
        Sentence(
            "el retardo termina con {outcome}",
            "the delay ends with {outcome}",
            outcome=choice(
                {
                    "delivered": (
                        "la transferencia de las acciones al afectado",
                        "the transfer of the shares to the affected party",
                    ),
                    "cash_settlement": ("una Liquidación por Diferencias", "a cash settlement"),
                }
            ),
        ),
    ],
)
