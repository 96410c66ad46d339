"""Wordings that several articles share."""

from crcc_steps.notation import DATE, NAME, PESOS, choice, counted, directed
from crcc_steps.phrasebook import Sentence

RECEIVES_OR_PAYS = directed(PESOS, "recibe {}", "paga {}", "no recibe ni paga")
SIDE = choice({"buy": "compra", "sell": "vende"})
CLEARING_MEMBER = ("Miembro Liquidador", NAME)
PAYMENT_DATE = Sentence("el pago se hace el {payment_date}", payment_date=DATE)
HOLDER_AMOUNT = Sentence("el titular {amount}", amount=RECEIVES_OR_PAYS)
CONTRACTS = counted("contrato", "contratos")
DAYS = counted("día", "días")
SHARES = counted("acción", "acciones")
