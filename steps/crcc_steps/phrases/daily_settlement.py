"""The whole day's settlement: 2.4.2.1–3."""

from crcc_steps.notation import DATE, INTEGER, NAME, NUMBER, YES_NO, choice, directed, optional
from crcc_steps.phrasebook import Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, PAYMENT_DATE, SIDE
from crcc_steps.phrases.netting import (
    ACCOUNT,
    CASH,
    HOLDER_COLUMNS,
    HOLDERS_CASH,
    NO_ACCOUNTS,
    NO_MEMBERS_CASH,
)

CONTRACT = ("Contrato", NAME)
CONCEPT = choice(
    {
        "individual": "Garantías Individuales",
        "extraordinary": "Garantías Extraordinarias",
        "remuneration": "Remuneración de las Garantías",
    }
)

DAILY_SETTLEMENT = Phrasebook(
    "daily_settlement",
    given=[
        Either(
            Sentence("que no hay Miembros Liquidadores", members=[]),
            Table(
                "los Miembros Liquidadores:",
                "members",
                clearing_member=CLEARING_MEMBER,
                payment_agent=("Agente de Pago", optional(NAME)),
                invests_collateral=("Autoriza invertir", YES_NO),
            ),
        ),
        Either(
            NO_ACCOUNTS,
            Table(
                "las Cuentas:",
                "accounts",
                account=ACCOUNT,
                **HOLDER_COLUMNS,
                invests_collateral=("El no Liquidador autoriza invertir", optional(YES_NO)),
            ),
        ),
        Either(
            Sentence("que no hay Contratos por valorar", contracts=[]),
            Table(
                "los Contratos:",
                "contracts",
                contract=CONTRACT,
                kind=("Clase", choice({"future": "futuro", "option": "opción"})),
                multiplier=("Multiplicador", NUMBER),
                daily_settled=("Liquidación Diaria", YES_NO),
                previous_settlement_price=("Precio anterior", optional(NUMBER)),
                settlement_price=("Precio de Liquidación", optional(NUMBER)),
            ),
        ),
        Either(
            Sentence("que no había Posiciones Abiertas", positions=[]),
            Table(
                "las Posiciones Abiertas al cierre anterior:",
                "positions",
                account=ACCOUNT,
                contract=CONTRACT,
                quantity=(
                    "Posición",
                    directed(INTEGER, "compradora de {}", "vendedora de {}", "cerrada"),
                ),
            ),
        ),
        Either(
            Sentence("que no hay Operaciones en el día", trades=[]),
            Table(
                "las Operaciones del día:",
                "trades",
                account=ACCOUNT,
                contract=CONTRACT,
                side=("Lado", SIDE),
                quantity=("Cantidad", INTEGER),
                price=("Precio", NUMBER),
            ),
        ),
        Either(
            Sentence("que no hay importes por Garantías", collateral=[]),
            Table(
                "los importes calculados por Garantías:",
                "collateral",
                account=ACCOUNT,
                concept=("Concepto", CONCEPT),
                amount=CASH,
            ),
        ),
    ],
    when=Sentence("la Cámara liquida la sesión del {session_date}", session_date=DATE),
    then=[
        HOLDERS_CASH,
        Either(
            Sentence("ningún Miembro no Liquidador recibe ni paga", non_clearing_members=[]),
            Table(
                "el neto de cada Miembro no Liquidador es:",
                "non_clearing_members",
                non_clearing_member=("Miembro no Liquidador", NAME),
                clearing_member=CLEARING_MEMBER,
                amount=CASH,
            ),
        ),
        Either(
            NO_MEMBERS_CASH,
            Table(
                "las órdenes de transferencia son:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=CASH,
                cud_account=("En la cuenta CUD de", NAME),
            ),
        ),
        PAYMENT_DATE,
    ],
)
