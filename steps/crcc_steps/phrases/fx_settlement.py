"""Settling spot foreign exchange: 6.5.3.3–4."""

from crcc_steps.notation import (
    BARE_AMOUNT,
    DOLLARS,
    NAME,
    PESOS,
    choice,
)
from crcc_steps.phrasebook import Column, Each, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import (
    CLEARING_MEMBER,
)
from crcc_steps.phrases.fx_netting import NET_COLUMNS

SUM_COLUMNS = {
    "clearing_member": CLEARING_MEMBER,
    "currency": Column(
        "Moneda", "Currency", choice({"COP": ("Pesos", "Pesos"), "USD": ("Dólares", "Dollars")})
    ),
    "amount": Column("Monto", "Amount", BARE_AMOUNT),
}

FX_SETTLEMENT = Phrasebook(
    "fx_settlement",
    given=[
        Either(
            Sentence(
                "que la Cámara no publicó valores netos",
                "the clearing house published no net values",
                members=[],
            ),
            Table(
                "los valores netos que publicó la Cámara:",
                "the net values that the clearing house published:",
                "members",
                **NET_COLUMNS,
            ),
        ),
        Either(
            Sentence(
                "que ningún Miembro transfiere fondos a la Cámara",
                "no member transfers funds to the clearing house",
                payments=[],
            ),
            Table(
                "las transferencias de los Miembros a la Cámara:",
                "the members' transfers to the clearing house:",
                "payments",
                **SUM_COLUMNS,
            ),
            *(
                Each(
                    "payments",
                    Sentence(
                        "que {clearing_member} transfiere {amount} a la Cámara",
                        "{clearing_member} transfers {amount} to the clearing house",
                        clearing_member=NAME,
                        amount=money,
                        currency=currency,
                    ),
                )
                for currency, money in [("COP", PESOS), ("USD", DOLLARS)]
            ),
        ),
    ],
    when=Sentence(
        "termina la etapa de pago de los Miembros a la Cámara",
        "the stage in which members pay the clearing house ends",
    ),
    then=[
        Either(
            Sentence(
                "ningún Miembro tiene obligaciones con la Cámara",
                "no member has obligations to the clearing house",
                obligations=[],
            ),
            Table(
                "las obligaciones con la Cámara quedan así:",
                "the obligations to the clearing house stand as follows:",
                "obligations",
                **SUM_COLUMNS,
                status=Column(
                    "Estado",
                    "Status",
                    choice({"paid": ("pagada", "paid"), "late": ("en retardo", "in delay")}),
                ),
            ),
        ),
        Either(
            Sentence(
                "ningún Miembro tiene derecho a recibir de la Cámara",
                "no member is entitled to receive from the clearing house",
                receivables=[],
            ),
            Table(
                "los derechos frente a la Cámara son:",
                "the entitlements against the clearing house are:",
                "receivables",
                **SUM_COLUMNS,
            ),
        ),
    ],
)
