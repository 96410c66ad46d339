import decimal
from decimal import Decimal
from fractions import Fraction

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from crcc_reference import calculate
from crcc_reference.exact import add, decimal_text, terms, total
from crcc_reference.formula import Formula, replaced, symbol
from crcc_reference.registry import formulas
from crcc_reference.rules.haircuts import F, H, long_haircut, short_haircut
from crcc_reference.trace import tracing

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=15)

WHOLES = st.integers(1, 5) | st.integers(-(10**40), 10**40).filter(bool)
DECIMALS = st.builds(
    lambda units, places: Decimal(f"{units}e-{places}"), WHOLES, st.integers(0, 30)
)


ROOTS = ["repo_simple_rate", "nominal_cap"]


@pytest.mark.parametrize("name", ROOTS)
@pytest.mark.parametrize("rate", ["0", "0.000001", "0.2436", "3", "9" * 40])
def test_a_root_is_too_close_to_sympys_for_any_amount_to_show_it(name, rate):
    formula = formulas()[name]
    values = {s: 3 if s.name == "n" else Fraction(rate) for s in formula.symbols}
    found = formula(**{s.name: value for s, value in values.items()})
    assert type(found) is Fraction
    expected = formula.expression.evalf(90, subs=values, chop=True)
    assert abs(expected - sympy.Rational(found)) < sympy.Rational(1, 10**58)
    assert len(decimal_text(found).partition(".")[2]) <= 18


@pytest.mark.parametrize("name", [name for name in formulas() if name not in ROOTS])
@seeded
@given(values=st.lists(WHOLES | DECIMALS, min_size=5, max_size=5))
def test_a_compiled_formula_gives_sympys_own_result(name, values):
    formula = formulas()[name]
    by_symbol = dict(zip(formula.symbols, values, strict=False))
    exact = {s: sympy.Rational(*value.as_integer_ratio()) for s, value in by_symbol.items()}
    expected = Fraction(str(formula.expression.xreplace(exact)))

    one = formula(**{s.name: value for s, value in by_symbol.items()})
    [in_bulk] = formula.each(**{s.name: [value] for s, value in by_symbol.items()})
    assert type(one) is Fraction
    assert not isinstance(in_bulk, float)
    assert one == Fraction(in_bulk) == expected


def test_no_digit_is_lost_beyond_28_whatever_the_callers_decimal_context():
    trade = {"trade_date": "2026-07-10", "side": "sell", "quantity": 10**20 + 1, "multiplier": "1"}
    with decimal.localcontext(prec=3):
        premium = calculate("option_premium", trade | {"price": "1000000000000.000000000001"})
    assert premium["amount"] == "100000000000000000001000100000000.000000000001"


def test_a_float_gets_neither_into_a_formula_nor_through_one():
    with pytest.raises(ValueError, match="holds a float"):
        Formula("4.5.3.13", H, 0.75 * F)
    with pytest.raises(TypeError, match="is a float"):
        long_haircut(F=0.5)


def test_a_symbol_has_one_meaning():
    with pytest.raises(ValueError, match="already defined"):
        symbol("F", "Otra cosa")


def test_a_replacement_ends_with_its_block():
    with replaced(long_haircut, short_haircut):
        assert long_haircut(F=Decimal("0.12")) == Fraction("0.12")
    assert long_haircut(F=Decimal("0.12")) == Fraction("0.1992")


def test_a_trace_holds_each_formula_with_its_values():
    with tracing() as steps:
        calculate("repo_haircut", {"total_fluctuation": "0.12"})
    [step] = steps
    assert step.formula is long_haircut
    assert (step.values, step.result) == ({"F": Fraction("0.12")}, Fraction("0.1992"))


@seeded
@given(st.lists(WHOLES | DECIMALS | st.fractions()))
def test_sums_are_exact(numbers):
    assert add(numbers) == sum(map(Fraction, numbers))


def test_a_total_remembers_the_terms_of_its_parts():
    assert list(terms(total([total([1, 2]), 3]))) == [1, 2, 3]


@seeded
@given(DECIMALS)
def test_a_number_that_terminates_is_spelt_whole(number):
    assert Decimal(decimal_text(number)) == number


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (Fraction(2, 3), "0.666666666666666667"),
        (Fraction(-1, 3), "-0.333333333333333333"),
        (Fraction(-1, 3 * 10**20), "0"),
        (Decimal("1E+3"), "1000"),
        (Decimal("-0.00"), "0"),
    ],
)
def test_spelling(number, text):
    assert decimal_text(number) == text
