"""A settlement's duties, from its log: articles 2.4.1.1, 2.4.1.2, 2.4.2.3, 6.5.3.1 and 6.5.3.4."""

from crcc_conformance.suite.misreadings.faults import Faults, read_rows
from crcc_conformance.suite.misreadings.logs import WITHOUT_HOURS, overlooks

FAULTS: Faults = {
    ("netting_duties",): {
        "overlooks-separate-cash-netting": overlooks("separate_cash_netting"),
        "overlooks-separate-asset-netting": overlooks("separate_asset_netting"),
        "every-delivery-apart": read_rows("contracts", stock_future=True),
        "every-stock-future-apart": read_rows("contracts", delivery_settled=True),
    },
    ("daily_settlement_duties",): {
        "overlooks-report": overlooks("report"),
        "overlooks-transfer-order": overlooks("transfer_order"),
        "overlooks-order-after-report": overlooks("order_after_report"),
        "overlooks-debit-authorisation": overlooks("debit_authorisation"),
        "overlooks-client-settlement": overlooks("client_settlement"),
        "daily-settlement-ignores-hours": WITHOUT_HOURS,
        "orders-to-own-account": read_rows("members", cud_account=lambda row: row.clearing_member),
    },
    ("fx_settlement_duties",): {
        "overlooks-publication": overlooks("publication"),
        "overlooks-house-payment": overlooks("house_payment"),
        "overlooks-stage-order": overlooks("stage_order"),
        "overlooks-delay-management": overlooks("delay_management"),
        "overlooks-collateral-return": overlooks("collateral_return"),
        "fx-settlement-ignores-hours": WITHOUT_HOURS,
    },
}
