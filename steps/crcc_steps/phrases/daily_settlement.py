"""The whole day's settlement: 2.4.2.1–3."""

from crcc_steps.notation import DATE, INTEGER, NAME, NUMBER, YES_NO, choice, directed, optional
from crcc_steps.phrasebook import Column, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, PAYMENT_DATE, SIDE
from crcc_steps.phrases.netting import (
    ACCOUNT,
    CASH,
    HOLDER_COLUMNS,
    HOLDERS_CASH,
    NO_ACCOUNTS,
    NO_MEMBERS_CASH,
)

CONTRACT = Column("Contrato", "Contract", NAME)
CONCEPT = choice(
    {
        "individual": ("Garantías Individuales", "Individual collateral"),
        "extraordinary": ("Garantías Extraordinarias", "Extraordinary collateral"),
        "remuneration": ("Remuneración de las Garantías", "Remuneration of collateral"),
    }
)

DAILY_SETTLEMENT = Phrasebook(
    "daily_settlement",
    given=[
        Either(
            Sentence(
                "que no hay Miembros Liquidadores", "there are no clearing members", members=[]
            ),
            Table(
                "los Miembros Liquidadores:",
                "the clearing members:",
                "members",
                clearing_member=CLEARING_MEMBER,
                payment_agent=Column("Agente de Pago", "Payment agent", optional(NAME)),
                invests_collateral=Column("Autoriza invertir", "Authorises investing", YES_NO),
            ),
        ),
        Either(
            NO_ACCOUNTS,
            Table(
                "las Cuentas:",
                "the accounts:",
                "accounts",
                account=ACCOUNT,
                **HOLDER_COLUMNS,
                invests_collateral=Column(
                    "El no Liquidador autoriza invertir",
                    "Non-clearing member authorises investing",
                    optional(YES_NO),
                ),
            ),
        ),
        Either(
            Sentence(
                "que no hay Contratos por valorar", "there are no contracts to value", contracts=[]
            ),
            Table(
                "los Contratos:",
                "the contracts:",
                "contracts",
                contract=CONTRACT,
                kind=Column(
                    "Clase",
                    "Kind",
                    choice({"future": ("futuro", "future"), "option": ("opción", "option")}),
                ),
                multiplier=Column("Multiplicador", "Multiplier", NUMBER),
                daily_settled=Column("Liquidación Diaria", "Daily settlement", YES_NO),
                previous_settlement_price=Column(
                    "Precio anterior", "Previous price", optional(NUMBER)
                ),
                settlement_price=Column(
                    "Precio de Liquidación", "Settlement price", optional(NUMBER)
                ),
            ),
        ),
        Either(
            Sentence(
                "que no había Posiciones Abiertas", "there were no open positions", positions=[]
            ),
            Table(
                "las Posiciones Abiertas al cierre anterior:",
                "the open positions at the previous close:",
                "positions",
                account=ACCOUNT,
                contract=CONTRACT,
                quantity=Column(
                    "Posición",
                    "Position",
                    directed(
                        INTEGER,
                        ("compradora de {}", "vendedora de {}", "cerrada"),
                        ("long {}", "short {}", "closed"),
                    ),
                ),
            ),
        ),
        Either(
            Sentence(
                "que no hay Operaciones en el día", "there are no trades in the day", trades=[]
            ),
            Table(
                "las Operaciones del día:",
                "the day's trades:",
                "trades",
                account=ACCOUNT,
                contract=CONTRACT,
                side=Column("Lado", "Side", SIDE),
                quantity=Column("Cantidad", "Quantity", INTEGER),
                price=Column("Precio", "Price", NUMBER),
            ),
        ),
        Either(
            Sentence(
                "que no hay importes por Garantías",
                "there are no collateral amounts",
                collateral=[],
            ),
            Table(
                "los importes calculados por Garantías:",
                "the amounts calculated for collateral:",
                "collateral",
                account=ACCOUNT,
                concept=Column("Concepto", "Item", CONCEPT),
                amount=CASH,
            ),
        ),
    ],
    when=Sentence(
        "la Cámara liquida la sesión del {session_date}",
        "the clearing house settles the session of {session_date}",
        session_date=DATE,
    ),
    then=[
        HOLDERS_CASH,
        Either(
            Sentence(
                "ningún Miembro no Liquidador recibe ni paga",
                "no non-clearing member receives or pays",
                non_clearing_members=[],
            ),
            Table(
                "el neto de cada Miembro no Liquidador es:",
                "each non-clearing member's net is:",
                "non_clearing_members",
                non_clearing_member=Column("Miembro no Liquidador", "Non-clearing member", NAME),
                clearing_member=CLEARING_MEMBER,
                amount=CASH,
            ),
        ),
        Either(
            NO_MEMBERS_CASH,
            Table(
                "las órdenes de transferencia son:",
                "the transfer orders are:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=CASH,
                cud_account=Column("En la cuenta CUD de", "In the CUD account of", NAME),
            ),
        ),
        PAYMENT_DATE,
    ],
)
