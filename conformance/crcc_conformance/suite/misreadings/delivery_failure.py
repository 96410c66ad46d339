"""Failed deliveries of futures: articles 2.4.4.33 and 2.4.4.34."""

from sympy import Abs, Max

from crcc_conformance.suite.misreadings.faults import Faults, formula, read
from crcc_reference.rules import delivery_failure as failure
from crcc_reference.rules.delivery_failure import VG, Pa, PLv, Qa, Va, Vg, Vr, Vv

FAULTS: Faults = {
    ("delivery_failure_settlement",): {
        "purchase-at-cost": formula(failure.purchased_value, Qa * Pa),
        "purchase-at-expiry": formula(failure.purchased_value, Qa * PLv),
        "purchase-at-higher-price": formula(failure.purchased_value, Qa * Max(Pa, PLv)),
        "ldie-adjustment-reversed": formula(failure.price_adjustment, Vr - Vv),
        "ldie-adjustment-unsigned": formula(failure.price_adjustment, Abs(Vv - Vr)),
        "refund-ignores-collateral": formula(failure.cash_refund, VG - Va),
        "refund-ignores-purchases": formula(failure.cash_refund, VG - Vg),
        "ldie-refund-only": formula(failure.failure_settlement, failure.Dev),
        "ldie-on-whole-quantity": read(
            undelivered_quantity=lambda g: (
                g.undelivered_quantity + g.collateral_quantity + g.purchased_quantity
            )
        ),
    },
}
