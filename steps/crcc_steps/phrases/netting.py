"""Netting up the account structure, and the whole day's settlement: 2.4.1.1–2 and 2.4.2.1–3."""

from crcc_steps.notation import DATE, INTEGER, NAME, NUMBER, YES_NO, choice, directed, optional
from crcc_steps.phrasebook import Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, PAYMENT_DATE, RECEIVES_OR_PAYS, SIDE

ACCOUNT = ("Cuenta", NAME)
ASSET = ("Activo", NAME)
CONTRACT = ("Contrato", NAME)
CASH = ("Efectivo", RECEIVES_OR_PAYS)
UNITS = ("Unidades", directed(INTEGER, "recibe {}", "entrega {}", "no recibe ni entrega"))
HOLDER_COLUMNS = {
    "holder": ("Titular", NAME),
    "clearing_member": CLEARING_MEMBER,
    "non_clearing_member": ("Miembro no Liquidador", optional(NAME)),
}
CONCEPT = choice(
    {
        "individual": "Garantías Individuales",
        "extraordinary": "Garantías Extraordinarias",
        "remuneration": "Remuneración de las Garantías",
    }
)

NO_ACCOUNTS = Sentence("que no hay Cuentas", accounts=[])
ACCOUNTS = Either(NO_ACCOUNTS, Table("las Cuentas:", "accounts", account=ACCOUNT, **HOLDER_COLUMNS))
HOLDERS_CASH = Either(
    Sentence("ningún titular recibe ni paga", holders=[]),
    Table("el neto de cada titular es:", "holders", **HOLDER_COLUMNS, amount=CASH),
)
NO_MEMBERS_CASH = Sentence("ningún Miembro Liquidador recibe ni paga", members=[])

CASH_NETTING = Phrasebook(
    "cash_netting",
    given=[
        ACCOUNTS,
        Either(
            Sentence("que no hay derechos ni obligaciones en efectivo", flows=[]),
            Table(
                "los derechos y obligaciones en efectivo:", "flows", account=ACCOUNT, amount=CASH
            ),
        ),
    ],
    when=Sentence("la Cámara compensa el efectivo"),
    then=[
        HOLDERS_CASH,
        Either(
            NO_MEMBERS_CASH,
            Table(
                "el neto de cada Miembro Liquidador es:",
                "members",
                clearing_member=CLEARING_MEMBER,
                amount=CASH,
            ),
        ),
    ],
)

ASSET_NETTING = Phrasebook(
    "asset_netting",
    given=[
        ACCOUNTS,
        Either(
            Sentence("que no hay entregas al vencimiento", deliveries=[]),
            Table(
                "las entregas al vencimiento:",
                "deliveries",
                account=ACCOUNT,
                asset=ASSET,
                quantity=UNITS,
            ),
        ),
    ],
    when=Sentence("la Cámara compensa los Activos"),
    then=[
        Either(
            Sentence("ningún titular recibe ni entrega Activos", holders=[]),
            Table(
                "el neto de cada titular en cada Activo es:",
                "holders",
                **HOLDER_COLUMNS,
                asset=ASSET,
                quantity=UNITS,
            ),
        )
    ],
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
