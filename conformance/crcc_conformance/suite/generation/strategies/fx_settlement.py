"""Article 6.5.3.4."""

from itertools import product

from crcc_conformance.suite.generation import names, numbers
from crcc_conformance.suite.generation.draw import MOST_PESOS, Draw, Input
from crcc_conformance.suite.generation.edges import edges
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference import calculate

_SIGNS = (*[(-1, 1), (1, -1)] * 2, (-1, -1), *product((-1, 1, 0), repeat=2))
"""Of a member's pesos and dollars."""


@inputs
def fx_settlement(draw: Draw) -> Input:
    unused = list(draw.names(names.CROWD))
    payments: list[Input] = []

    def member() -> Input:
        name = draw.take(unused, among_first=10)
        peso_sign, dollar_sign = draw.pick(_SIGNS)
        pesos = numbers.centavos(draw, MOST_PESOS)
        # The same figure in both currencies shows a payment credited to the wrong one.
        dollars = numbers.centavos(draw, MOST_PESOS // 100)
        pesos = dollars if draw.chance(0.2) else pesos
        for currency, balance in (("COP", pesos * peso_sign), ("USD", dollars * dollar_sign)):
            payments.extend(
                {"clearing_member": name, "currency": currency, "amount": numbers.spelt(draw, part)}
                for part in _paid(draw, -balance)
            )
        return {
            "clearing_member": name,
            "pesos": numbers.spelt(draw, pesos * peso_sign),
            "dollars": numbers.spelt(draw, dollars * dollar_sign),
        }

    members = draw.rows(member, min(draw.length(), len(unused)))
    return {"members": members, "payments": draw.shuffled(payments)}


def _paid(draw: Draw, owed: int) -> list[int]:
    if owed <= 0:
        return []
    paid = draw.pick((0, owed, owed, owed, owed, owed - 1, owed - 1, owed // 2))
    return numbers.parts(draw, paid, draw.pick((1, 1, 1, 2, 2, 3)))


edges(
    fx_settlement,
    {
        "paid in parts": lambda i, o: (
            o != calculate("fx_settlement", i, readings={"total-payment": "cumulative"})
        ),
        "owing both": lambda i, o: any(
            m["pesos"][0] == m["dollars"][0] == "-" for m in i["members"]
        ),
    },
)
