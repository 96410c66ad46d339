"""Wordings that several articles share."""

from crcc_steps.notation import DATE, NAME, PESOS, choice, counted, directed
from crcc_steps.phrasebook import Column, Sentence

RECEIVES_OR_PAYS = directed(
    PESOS,
    ("recibe {}", "paga {}", "no recibe ni paga"),
    ("receives {}", "pays {}", "neither receives nor pays"),
)
SIDE = choice({"buy": ("compra", "buys"), "sell": ("vende", "sells")})
CLEARING_MEMBER = Column("Miembro Liquidador", "Clearing member", NAME)
PAYMENT_DATE = Sentence(
    "el pago se hace el {payment_date}", "payment is made on {payment_date}", payment_date=DATE
)
HOLDER_AMOUNT = Sentence("el titular {amount}", "the holder {amount}", amount=RECEIVES_OR_PAYS)
CONTRACTS = counted(("contrato", "contratos"), ("contract", "contracts"))
DAYS = counted(("día", "días"), ("day", "days"))
SHARES = counted(("acción", "acciones"), ("share", "shares"))
