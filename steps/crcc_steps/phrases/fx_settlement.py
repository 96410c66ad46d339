"""Settling spot foreign exchange: 6.5.3.3–4."""

from dataclasses import replace

from crcc_steps.notation import (
    DOLLARS,
    NAME,
    NUMBER,
    PESOS,
    choice,
)
from crcc_steps.phrasebook import Each, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import (
    CLEARING_MEMBER,
)
from crcc_steps.phrases.fx_netting import NET_COLUMNS

SUM_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "currency": ("Moneda", choice({"COP": "Pesos", "USD": "Dólares"})),
    "amount": ("Monto", replace(NUMBER, tidy=PESOS.tidy)),
}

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
