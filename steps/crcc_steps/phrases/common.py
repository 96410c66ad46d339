"""Wordings that several articles share."""

from crcc_steps.notation import NAME, PESOS, choice, directed

RECEIVES_OR_PAYS = directed(PESOS, "recibe {}", "paga {}", "no recibe ni paga")
SIDE = choice({"buy": "compra", "sell": "vende"})
CLEARING_MEMBER = ("Miembro Liquidador", NAME)
