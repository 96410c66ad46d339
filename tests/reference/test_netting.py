"""Properties of the netting procedure. They are sampled; only its formula is proved about."""

from collections import Counter
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from crcc_reference import calculate

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=40)

NUMBERS = ("1", "01", "2", "3", "4")
ACCOUNTS = st.tuples(
    *(
        st.fixed_dictionaries(
            {
                "account": st.just(number),
                "holder": st.sampled_from(["Ana", "Luis"]),
                "clearing_member": st.sampled_from(["Andino", "Caribe"]),
                "non_clearing_member": st.sampled_from([None, "Boyacá"]),
            }
        )
        for number in NUMBERS
    )
).map(list)


def rows(**columns):
    return st.lists(st.fixed_dictionaries({"account": st.sampled_from(NUMBERS), **columns}))


FLOWS = rows(amount=st.integers(-(10**35), 10**35).map(lambda units: f"{units}.01"))
DELIVERIES = rows(asset=st.sampled_from(["TES 2031", "TES 2034"]), quantity=st.integers(-9, 9))
TRADES = rows(
    quantity=st.integers(1, 10**6),
    price=st.integers(1, 5000).map(lambda pesos: f"{pesos}.37"),
    contract=st.sampled_from(["future", "option"]),
)


def summed(table, figure, key):
    sums = Counter()
    for row in table:
        sums[key(row)] += Fraction(row[figure])
    return sums


def unordered(output):
    return {name: sorted(map(str, table)) for name, table in output.items()}


@seeded
@given(ACCOUNTS, FLOWS)
def test_cash_is_conserved_within_each_member_at_every_level(accounts, flows):
    member_of = {account["account"]: account["clearing_member"] for account in accounts}
    entered = summed(flows, "amount", lambda flow: member_of[flow["account"]])
    for level in calculate("cash_netting", {"accounts": accounts, "flows": flows}).values():
        assert summed(level, "amount", lambda row: row["clearing_member"]) == entered


@seeded
@given(ACCOUNTS, FLOWS, st.data())
def test_the_order_of_accounts_and_flows_changes_nothing(accounts, flows, data):
    tables = {"accounts": accounts, "flows": flows}
    shuffled = {name: data.draw(st.permutations(table)) for name, table in tables.items()}
    before, after = (unordered(calculate("cash_netting", each)) for each in (tables, shuffled))
    assert before == after


@seeded
@given(ACCOUNTS, DELIVERIES)
def test_assets_are_conserved_for_each_holder_and_asset(accounts, deliveries):
    def place(row):
        return row["clearing_member"], row["non_clearing_member"], row["holder"], row["asset"]

    by_number = {account["account"]: account for account in accounts}
    entered = summed([by_number[d["account"]] | d for d in deliveries], "quantity", place)
    netted = calculate("asset_netting", {"accounts": accounts, "deliveries": deliveries})
    assert summed(netted["holders"], "quantity", place) == entered


@seeded
@given(ACCOUNTS, TRADES, st.data())
def test_the_clearing_house_ends_flat_when_every_trade_has_its_counterpart(accounts, trades, data):
    sellers = [{"side": "sell", "account": data.draw(st.sampled_from(NUMBERS))} for _ in trades]
    terms = {"multiplier": "1033.333", "daily_settled": True, "settlement_price": "3262.40"}
    session = {
        "session_date": "2026-07-10",
        "members": [
            {"clearing_member": m, "invests_collateral": True} for m in ("Andino", "Caribe")
        ],
        "accounts": accounts,
        "contracts": [{"contract": kind, "kind": kind, **terms} for kind in ("future", "option")],
        "positions": [],
        "trades": [trade | {"side": "buy"} for trade in trades]
        + [trade | seller for trade, seller in zip(trades, sellers, strict=True)],
        "collateral": [],
    }
    members = calculate("daily_settlement", session)["members"]
    assert sum(Fraction(member["amount"]) for member in members) == 0
