"""The comparison, at the edges that the contract draws."""

from decimal import Decimal

import pytest

from crcc_conformance.suite.cases import generated_case
from crcc_conformance.suite.scope import Scope
from crcc_reference.figures import published_figures
from crcc_reference.registry import operations
from crcc_steps.judge import judge
from crcc_steps.reply import Reply


def outcome(operation, input, output, tolerance="0.01"):
    scope = Scope(tolerance=Decimal(tolerance))
    case = generated_case(operations()[operation], input, scope, published_figures())
    return judge(case, Reply("output", output), case.expectation({}))


def future(*prices):
    """Each trade gains 100 less its price."""
    trades = [{"side": "buy", "quantity": 1, "price": price} for price in prices]
    return {"multiplier": "1", "settlement_price": "100", "open_position": 0, "trades": trades}


@pytest.mark.parametrize(
    ("prices", "amount", "tolerance", "passes"),
    [
        (["90"], "10.0099", "0.01", True),
        (["90"], "10.01", "0.01", False),
        (["90"], "9.99", "0.01", False),
        (["90", "90", "90"], "30.01", "0.01", False),
        (["90", "90", "89.999"], "30.011", "0.01", False),
        (["89.999", "89.999", "89.999"], "30.03", "0.01", True),
        (["89.999", "89.999", "89.999"], "30.033", "0.01", False),
        (["89.995", "90.005"], "20.01", "0.01", True),
        (["90"], "10.99", "1", True),
        (["90", "90"], "21", "1", False),
        (["89.40", "89.40"], "20", "1", True),
    ],
)
def test_an_amount_has_one_allowance_for_each_term_that_needs_rounding(
    prices, amount, tolerance, passes
):
    output = {"amount": amount, "closing_position": len(prices)}
    assert outcome("futures_adjustment", future(*prices), output, tolerance).passed is passes


@pytest.mark.parametrize("amount", ["10", "+10.000", "1E+1", 10, Decimal("9.999999999999933")])
def test_an_amount_may_be_spelt_in_any_decimal_way(amount):
    output = {"amount": amount, "closing_position": Decimal("1.0"), "unknown": [1]}
    assert outcome("futures_adjustment", future("90"), output).passed


@pytest.mark.parametrize(
    "amount", ["NaN", "Infinity", "1e999999999", "10,00", "1_0", " 10", "١٠", "", True, [10]]
)
def test_anything_else_is_malformed(amount):
    output = {"amount": amount, "closing_position": 1}
    [difference] = outcome("futures_adjustment", future("90"), output).differences
    assert (difference.path, difference.kind) == ("amount", "malformed")


@pytest.mark.parametrize("position", ["1", True, Decimal("1.001"), 2, None])
def test_a_quantity_must_be_equal_and_a_number(position):
    output = {"amount": "10", "closing_position": position}
    assert not outcome("futures_adjustment", future("90"), output).passed


def test_a_missing_amount_is_not_zero():
    assert not outcome("futures_adjustment", future("100"), {"closing_position": 1}).passed


def test_a_centavo_is_seen_beyond_28_digits():
    input = future("99") | {"multiplier": "1" + "0" * 30}
    output = {"amount": "1" + "0" * 30 + ".01", "closing_position": 1}
    [difference] = outcome("futures_adjustment", input, output).differences
    assert (difference.off_by, difference.allowance) == ("+0.01", "0.01")


@pytest.mark.parametrize(("haircut", "passes"), [("0.1200009", True), ("0.120001", False)])
def test_a_rate_has_its_own_margin_whatever_the_tolerance(haircut, passes):
    judged = outcome("ttv_haircut", {"total_fluctuation": "0.12"}, {"haircut": haircut}, "1")
    assert judged.passed is passes


@pytest.mark.parametrize("declared", [0, "false", None])
def test_a_flag_must_be_a_boolean(declared):
    assert not outcome("penalty_default", {"penalties": []}, {"default_declared": declared}).passed


BOOK = {
    "accounts": [{"account": name, "holder": name, "clearing_member": "M"} for name in "ABC"],
    "flows": [{"account": "A", "amount": "5"}, {"account": "B", "amount": "-5"}],
}


def holder(name, amount, **more):
    return {"clearing_member": "M", "holder": name, "amount": amount, **more}


A, B = holder("A", "5"), holder("B", "-5")


@pytest.mark.parametrize(
    ("holders", "found"),
    [
        ([B, A], []),
        ([A, B, holder("C", "0.00", non_clearing_member=None), holder("Z", 0)], []),
        ([A], [("holders[M / B]", "missing")]),
        (None, [("holders[M / A]", "missing"), ("holders[M / B]", "missing")]),
        ([A, B, holder("Z", "0.01")], [("holders[M / Z]", "extra")]),
        ([A, B, holder("Z", None)], [("holders[M / Z]", "extra")]),
        ([A, B, holder("C", None)], [("holders[M / C].amount", "missing")]),
        ([A, B, A], [("holders[M / A]", "repeated")]),
        ([A, B, holder("C", 0), holder("C", 0)], [("holders[M / C]", "repeated")]),
        ([A, holder("B", "5")], [("holders[M / B].amount", "value")]),
        ([A, B, holder(["C"], "0")], [("holders[2].holder", "malformed")]),
        ({"A": "5"}, [("holders", "malformed")]),
    ],
)
def test_rows_are_matched_by_key(holders, found):
    differences = outcome("cash_netting", BOOK, {"holders": holders}).differences
    assert [(difference.path, difference.kind) for difference in differences] == found


def test_an_output_that_is_no_object_fails():
    assert not outcome("cash_netting", BOOK | {"flows": []}, []).passed


@pytest.mark.parametrize(("status", "passes"), [("paid", True), (None, True), ("late", False)])
def test_an_added_row_of_zeros_may_not_call_a_member_late(status, passes):
    input = {"members": [{"clearing_member": "M", "pesos": "0", "dollars": "0"}], "payments": []}
    row = {"clearing_member": "M", "currency": "COP", "amount": "0", "status": status}
    assert outcome("fx_settlement", input, {"obligations": [row]}).passed is passes


def test_every_row_counts_in_a_table_with_no_figures():
    given = operations()["netting_duties"].example
    breach = {
        "duty": "separate_asset_netting",
        "subject": "ECO-SEP26",
        "date": "2026-09-16",
        "article": "2.4.1.2",
    }

    def kinds(*breaches):
        found = outcome("netting_duties", given, {"compliant": False, "breaches": list(breaches)})
        return [difference.kind for difference in found.differences]

    assert kinds(breach) == []
    assert kinds() == ["missing"]
    assert kinds(breach, breach | {"date": "2026-09-17"}) == ["extra"]
