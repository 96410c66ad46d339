"""Netting spot foreign exchange: 6.5.3.1–2."""

from crcc_steps.notation import DATE, DOLLARS, NUMBER, PESOS, directed
from crcc_steps.phrasebook import Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, SIDE

NET_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "pesos": ("Pesos", directed(PESOS, "debe recibir {}", "debe pagar {}", "nada")),
    "dollars": ("Dólares", directed(DOLLARS, "debe recibir {}", "debe pagar {}", "nada")),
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
