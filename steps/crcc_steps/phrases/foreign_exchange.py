"""Spot foreign exchange: 6.5.3.1–4."""

from dataclasses import replace

from crcc_steps.notation import DATE, DOLLARS, NAME, NUMBER, PESOS, choice, directed
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, SIDE

NET_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "pesos": ("Pesos", directed(PESOS, "debe recibir {}", "debe pagar {}", "nada")),
    "dollars": ("Dólares", directed(DOLLARS, "debe recibir {}", "debe pagar {}", "nada")),
}
SUM_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "currency": ("Moneda", choice({"COP": "Pesos", "USD": "Dólares"})),
    "amount": ("Monto", replace(NUMBER, tidy=PESOS.tidy)),
}

FX_NETTING = Phrasebook(
    "fx_netting",
    given=[
        Either(
            Sentence("que no hay Operaciones de Contado sobre Divisas", trades=[]),
            Table(
                "las Operaciones de Contado sobre Divisas:",
                "trades",
                clearing_member=CLEARING_MEMBER,
                side=("Lado", SIDE),
                amount=("Monto", DOLLARS),
                rate=("Tasa", NUMBER),
                value_date=("Vencimiento", DATE),
            ),
        )
    ],
    when=Sentence("la Cámara compensa el vencimiento del {value_date}", value_date=DATE),
    then=[
        Either(
            Sentence("ningún Miembro debe pagar ni recibir", members=[]),
            Table("el valor neto de cada Miembro es:", "members", **NET_COLUMNS),
        )
    ],
)

FX_SETTLEMENT = Phrasebook(
    "fx_settlement",
    given=[
        Either(
            Sentence("que la Cámara no publicó valores netos", members=[]),
            Table("los valores netos que publicó la Cámara:", "members", **NET_COLUMNS),
        ),
        Either(
            Sentence("que ningún Miembro transfiere fondos a la Cámara", payments=[]),
            Table("las transferencias de los Miembros a la Cámara:", "payments", **SUM_COLUMNS),
            *(
                Each(
                    "payments",
                    Sentence(
                        "que {clearing_member} transfiere {amount} a la Cámara",
                        clearing_member=NAME,
                        amount=money,
                        currency=currency,
                    ),
                )
                for currency, money in [("COP", PESOS), ("USD", DOLLARS)]
            ),
        ),
    ],
    when=Sentence("termina la etapa de pago de los Miembros a la Cámara"),
    then=[
        Either(
            Sentence("ningún Miembro tiene obligaciones con la Cámara", obligations=[]),
            Table(
                "las obligaciones con la Cámara quedan así:",
                "obligations",
                **SUM_COLUMNS,
                status=("Estado", choice({"paid": "pagada", "late": "en retardo"})),
            ),
        ),
        Either(
            Sentence("ningún Miembro tiene derecho a recibir de la Cámara", receivables=[]),
            Table("los derechos frente a la Cámara son:", "receivables", **SUM_COLUMNS),
        ),
    ],
)
