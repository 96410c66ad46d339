"""The duties that follow a late delivery, from its log: articles 4.6.1.1 to 4.6.1.5."""

from crcc_conformance.suite.misreadings.faults import Faults, first_row, read, read_rows
from crcc_conformance.suite.misreadings.logs import WITHOUT_HOURS, overlooks

FAULTS: Faults = {
    ("penalty_duties",): {
        "overlooks-penalty-handover": overlooks("penalty_handover"),
        "overlooks-holders-sum-only": overlooks("holders_sum_only"),
        "overlooks-affected-only": overlooks("affected_only"),
        "overlooks-default-declaration": overlooks("default_declaration"),
        "penalty-ignores-hours": WITHOUT_HOURS,
        "first-affected-only": first_row("affected_members"),
    },
    ("spot_delay_duties",): {
        "overlooks-cash-return": overlooks("cash_return"),
        "overlooks-delivery-instruction": overlooks("delivery_instruction"),
        "overlooks-debit-instruction": overlooks("debit_instruction"),
        "overlooks-delay-upheld": overlooks("delay_upheld"),
        "overlooks-exemption": overlooks("exemption"),
        "spot-delay-ignores-hours": WITHOUT_HOURS,
        "exempts-clearing-members-only": read_rows("events", counterparty=None),
        "exempts-every-affected-party": read_rows("affected", owes_same_asset=True),
        "duties-outlast-the-cure": read(cure_date=None),
    },
    ("buy_in_duties",): {
        "overlooks-purchase": overlooks("purchase"),
        "overlooks-give-up": overlooks("give_up"),
        "buy-in-ignores-hours": WITHOUT_HOURS,
        "any-broker-is-a-member": read_rows("brokers", is_member=True),
        "any-broker-has-an-agreement": read_rows("brokers", has_agreement=True),
    },
    ("omnibus_duties",): {
        "overlooks-third-party-instruction": overlooks("delivery_instruction"),
        "overlooks-notice": overlooks("notice"),
        "overlooks-third-party-debit": overlooks("third_party_debit"),
        "omnibus-ignores-hours": WITHOUT_HOURS,
    },
}
