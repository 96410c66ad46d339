"""Wordings that several articles share."""

from crcc_steps.notation import DATE, NAME, PESOS, choice, directed
from crcc_steps.phrasebook import Sentence

RECEIVES_OR_PAYS = directed(PESOS, "recibe {}", "paga {}", "no recibe ni paga")
SIDE = choice({"buy": "compra", "sell": "vende"})
CLEARING_MEMBER = ("Miembro Liquidador", NAME)
PAYMENT_DATE = Sentence("el pago se hace el {payment_date}", payment_date=DATE)
