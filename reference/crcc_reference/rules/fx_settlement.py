"""Article 6.5.3.4: the stages in which pesos and dollars are paid."""

from collections import defaultdict
from fractions import Fraction
from typing import Annotated, Literal

from crcc_reference.exact import add, decimal_text
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.validation import require_known
from crcc_reference.values import KEY, Amount, Dollars, Key, Money, Record, Size

Currency = Literal["COP", "USD"]


class NetPosition(Record):
    clearing_member: Key
    pesos: Money
    dollars: Dollars


class Payment(Record):
    clearing_member: str
    currency: Currency
    amount: Size


class FxSession(Record):
    members: list[NetPosition]
    payments: list[Payment]


class Receivable(Record):
    clearing_member: Key
    currency: Annotated[Currency, KEY]
    amount: Amount


class FxObligation(Receivable):
    status: Literal["paid", "late"] = "paid"
    """The default is what a row of zeros says: whoever owes nothing is not late."""


class FxSettlement(Record):
    obligations: list[FxObligation]
    receivables: list[Receivable]


@operation(
    articles=["6.5.3.4", "6.5.3.1"],
    questions=["total-payment"],
    example={
        "members": [
            {"clearing_member": "Banco Andino", "pesos": "-3730260000", "dollars": "1000000"},
            {"clearing_member": "Banco Caribe", "pesos": "3730260000", "dollars": "-1000000"},
        ],
        "payments": [
            {"clearing_member": "Banco Andino", "currency": "COP", "amount": "3730260000"}
        ],
    },
)
def fx_settlement(session: FxSession, law: Law) -> FxSettlement:
    """What each member must pay and whether it has, and what each is entitled to receive.

    `receivables` are the first stage's entitlements, whoever has paid. Amounts are sizes.
    """
    balances: dict[tuple[str, Currency], Fraction] = {}
    for member in session.members:
        balances[member.clearing_member, "COP"] = Fraction(member.pesos)
        balances[member.clearing_member, "USD"] = Fraction(member.dollars)
    payments = _payments(session, balances)
    cumulative = law.reading("total-payment") == "cumulative"
    obligations = []
    for key, balance in balances.items():
        if balance < 0:
            parts = payments[key]
            paid = add(parts) == -balance if cumulative else -balance in parts
            shown = " + ".join(map(decimal_text, parts)) or "nothing"
            note(f"{key[0]} owes {key[1]} {decimal_text(-balance)} and paid {shown}")
            obligations.append(FxObligation(*key, -balance, "paid" if paid else "late"))
    receivables = [Receivable(*key, balance) for key, balance in balances.items() if balance > 0]
    return FxSettlement(obligations, receivables)


def _payments(
    session: FxSession, balances: dict[tuple[str, Currency], Fraction]
) -> dict[tuple[str, Currency], list[Fraction]]:
    require_known(
        "payments", session.payments, "clearing_member", {member for member, _ in balances}
    )
    parts: dict[tuple[str, Currency], list[Fraction]] = defaultdict(list)
    unpaid = {key: max(-balance, Fraction(0)) for key, balance in balances.items()}
    for n, payment in enumerate(session.payments):
        key = payment.clearing_member, payment.currency
        parts[key].append(Fraction(payment.amount))
        unpaid[key] -= parts[key][-1]
        if unpaid[key] < 0:
            raise Refusal(
                f"{key[0]} pays more {key[1]} than it owes",
                field=f"payments[{n}].amount",
                code="outside_the_articles",
            )
    return parts
