"""Netting up the account structure: 2.4.1.1–2."""

from crcc_steps.notation import INTEGER, NAME, directed, optional
from crcc_steps.phrasebook import Column, Either, Phrasebook, Sentence, Table
from crcc_steps.phrases.common import CLEARING_MEMBER, RECEIVES_OR_PAYS

ACCOUNT = Column("Cuenta", "Account", NAME)
ASSET = Column("Activo", "Asset", NAME)
CASH = Column("Efectivo", "Cash", RECEIVES_OR_PAYS)
UNITS = Column(
    "Unidades",
    "Units",
    directed(
        INTEGER,
        ("recibe {}", "entrega {}", "no recibe ni entrega"),
        ("receives {}", "delivers {}", "neither receives nor delivers"),
    ),
)
HOLDER_COLUMNS = {
    "holder": Column("Titular", "Holder", NAME),
    "clearing_member": CLEARING_MEMBER,
    "non_clearing_member": Column("Miembro no Liquidador", "Non-clearing member", optional(NAME)),
}
NO_ACCOUNTS = Sentence("que no hay Cuentas", "there are no accounts", accounts=[])
ACCOUNTS = Either(
    NO_ACCOUNTS,
    Table("las Cuentas:", "the accounts:", "accounts", account=ACCOUNT, **HOLDER_COLUMNS),
)
HOLDERS_CASH = Either(
    Sentence("ningún titular recibe ni paga", "no holder receives or pays", holders=[]),
    Table(
        "el neto de cada titular es:",
        "each holder's net is:",
        "holders",
        **HOLDER_COLUMNS,
        amount=CASH,
    ),
)
NO_MEMBERS_CASH = Sentence(
    "ningún Miembro Liquidador recibe ni paga", "no clearing member receives or pays", members=[]
)

CASH_NETTING = Phrasebook(
    "cash_netting",
    given=[
        ACCOUNTS,
        Either(
            Sentence(
                "que no hay derechos ni obligaciones en efectivo",
                "there are no cash rights or obligations",
                flows=[],
            ),
            Table(
                "los derechos y obligaciones en efectivo:",
                "the cash rights and obligations:",
                "flows",
                account=ACCOUNT,
                amount=CASH,
            ),
        ),
    ],
    when=Sentence("la Cámara compensa el efectivo", "the clearing house nets the cash"),
    then=[
        HOLDERS_CASH,
        Either(
            NO_MEMBERS_CASH,
            Table(
                "el neto de cada Miembro Liquidador es:",
                "each clearing member's net is:",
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
            Sentence(
                "que no hay entregas al vencimiento",
                "there are no deliveries at expiry",
                deliveries=[],
            ),
            Table(
                "las entregas al vencimiento:",
                "the deliveries at expiry:",
                "deliveries",
                account=ACCOUNT,
                asset=ASSET,
                quantity=UNITS,
            ),
        ),
    ],
    when=Sentence("la Cámara compensa los Activos", "the clearing house nets the assets"),
    then=[
        Either(
            Sentence(
                "ningún titular recibe ni entrega Activos",
                "no holder receives or delivers assets",
                holders=[],
            ),
            Table(
                "el neto de cada titular en cada Activo es:",
                "each holder's net in each asset is:",
                "holders",
                **HOLDER_COLUMNS,
                asset=ASSET,
                quantity=UNITS,
            ),
        )
    ],
)
