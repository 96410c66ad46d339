"""Articles 2.4.4.33 and 2.4.4.34."""

from decimal import Decimal

from crcc_conformance.suite.generation import numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges, is_huge
from crcc_conformance.suite.generation.registry import inputs

_PRICES = ((2350_00, 2), (18_500_00, 2), (10_000_00, 2), (98_765, 3), (2350_0000, 4))
"""Units and decimal places."""


@inputs
def delivery_failure_settlement(draw: Draw) -> Input:
    level, places = draw.pick(_PRICES)
    expiry = numbers.near(draw, level, level // 5)

    def price() -> str:
        return numbers.spelt(draw, numbers.near(draw, expiry, level // 10), places)

    def quantity() -> int:
        return numbers.units(draw, expiry // 10**places + 1)

    from_collateral, purchased = (quantity() * draw.chance(0.7) for _ in range(2))
    is_made_good = draw.chance(0.12) and from_collateral + purchased > 0
    undelivered = 0 if is_made_good else quantity()
    # The buyer paid, in whole centavos, for everything it was due, and at times for more.
    due = -(-(undelivered + from_collateral + purchased) * expiry * 100 // 10**places)
    payment = due + (numbers.centavos(draw, 10**10) if draw.chance(0.4) else 0)
    return {
        "undelivered_quantity": undelivered,
        "expiry_price": numbers.spelt(draw, expiry, places),
        "reference_price": price(),
        "payment_value": numbers.spelt(draw, payment),
        "collateral_quantity": from_collateral,
        "purchased_quantity": purchased,
        **draw.optional("purchase_price", price() if purchased or draw.chance(0.25) else None),
    }


edges(
    delivery_failure_settlement,
    {
        "the buyer pays": lambda i, o: Decimal(o["price_adjustment"]) < 0,
        "bought at the cap": lambda i, o: (
            i["purchased_quantity"] and Decimal(i["purchase_price"]) == Decimal(i["expiry_price"])
        ),
        "trillions with centavos": lambda i, o: is_huge(i["payment_value"]),
    },
)
