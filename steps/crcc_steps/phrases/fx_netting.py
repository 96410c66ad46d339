"""Netting spot foreign exchange: 6.5.3.1–2."""

from crcc_steps.notation import DATE, DOLLARS, NUMBER, PESOS, directed
from crcc_steps.phrasebook import Column, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, SIDE

NET_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "pesos": Column(
        "Pesos",
        "Pesos",
        directed(
            PESOS,
            ("debe recibir {}", "debe pagar {}", "nada"),
            ("must receive {}", "must pay {}", "nothing"),
        ),
    ),
    "dollars": Column(
        "Dólares",
        "Dollars",
        directed(
            DOLLARS,
            ("debe recibir {}", "debe pagar {}", "nada"),
            ("must receive {}", "must pay {}", "nothing"),
        ),
    ),
}

FX_NETTING = Phrasebook(
    "fx_netting",
    given=[
        Either(
            Sentence(
                "que no hay Operaciones de Contado sobre Divisas",
                "there are no spot foreign exchange trades",
                trades=[],
            ),
            Table(
                "las Operaciones de Contado sobre Divisas:",
                "the spot foreign exchange trades:",
                "trades",
                clearing_member=CLEARING_MEMBER,
                side=Column("Lado", "Side", SIDE),
                amount=Column("Monto", "Amount", DOLLARS),
                rate=Column("Tasa", "Rate", NUMBER),
                value_date=Column("Vencimiento", "Value date", DATE),
            ),
        )
    ],
    when=Sentence(
        "la Cámara compensa el vencimiento del {value_date}",
        "the clearing house nets the trades due on {value_date}",
        value_date=DATE,
    ),
    then=[
        Either(
            Sentence(
                "ningún Miembro debe pagar ni recibir", "no member must pay or receive", members=[]
            ),
            Table(
                "el valor neto de cada Miembro es:",
                "each member's net value is:",
                "members",
                **NET_COLUMNS,
            ),
        )
    ],
)
