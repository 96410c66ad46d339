"""Netting up the account structure: 2.4.1.1–2."""

from crcc_steps.notation import INTEGER, NAME, directed, optional
from crcc_steps.phrasebook import Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, RECEIVES_OR_PAYS

ACCOUNT = ("Cuenta", NAME)
ASSET = ("Activo", NAME)
CASH = ("Efectivo", RECEIVES_OR_PAYS)
UNITS = ("Unidades", directed(INTEGER, "recibe {}", "entrega {}", "no recibe ni entrega"))
HOLDER_COLUMNS = {
    "holder": ("Titular", NAME),
    "clearing_member": CLEARING_MEMBER,
    "non_clearing_member": ("Miembro no Liquidador", optional(NAME)),
}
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
