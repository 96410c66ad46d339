import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crcc_steps.notation import (
    DATE,
    DOLLARS,
    INTEGER,
    MONTH,
    NAME,
    NUMBER,
    PESOS,
    RATE,
    TIME,
    YES_NO,
    NotationError,
    choice,
    counted,
    directed,
    listed,
    optional,
)

CONTRACTS = counted(("contrato", "contratos"), ("contract", "contracts"))
CASH = directed(
    PESOS,
    ("recibe {}", "paga {}", "no recibe ni paga"),
    ("gets {}", "pays {}", "nil"),
    ("cobra {}", "gira {}", "cero"),
)
UNITS = directed(INTEGER, ("recibe {}", "entrega {}", "nada"), ("gets {}", "gives {}", "nil"))
DECIMALS = st.builds(
    lambda digits, places: f"{digits // 10**places}.{digits % 10**places:0{places}}",
    st.integers(0, 10**40),
    st.integers(1, 12),
)


@pytest.mark.parametrize(
    ("notation", "text", "value"),
    [
        (NUMBER, "3.420,50", "3420.50"),
        (NUMBER, "1.080", "1080"),
        (NUMBER, "118,545", "118.545"),
        (NUMBER, "−0,005", "-0.005"),
        (INTEGER, "−1.080", -1080),
        (PESOS, "$1.240.000.000,37", "1240000000.37"),
        (PESOS, "−$0,01", "-0.01"),
        (DOLLARS, "US$1.000,00", "1000.00"),
        (RATE, "8,731 %", "0.08731"),
        (RATE, "10 %", "0.1"),
        (RATE, "100 %", "1"),
        (RATE, "0 %", "0"),
        (DATE, "jueves 29 de febrero de 2024", "2024-02-29"),
        (MONTH, "julio de 2026", "2026-07"),
        (TIME, "martes 14 de julio de 2026 a las 15:00", "2026-07-14T15:00:00"),
        (TIME, "martes 14 de julio de 2026 a las 16:30:01", "2026-07-14T16:30:01"),
        (NAME, "0010", "0010"),
        (NAME, "Fondo Peñón", "Fondo Peñón"),
        (NAME, "«A%7CB »", "A|B "),
        (YES_NO, "sí", True),
        (CONTRACTS, "1 contrato", 1),
        (CONTRACTS, "1.200 contratos", 1200),
        (CASH, "recibe $5,00", "5.00"),
        (CASH, "paga $5,00", "-5.00"),
        (CASH, "no recibe ni paga", "0"),
        (UNITS, "entrega 1.100", -1100),
        (UNITS, "nada", 0),
        (optional(NUMBER), "", None),
        (optional(NUMBER), "0", "0"),
        (listed(RATE), "8,7 %; 9 %", ["0.087", "0.09"]),
    ],
)
def test_a_text_and_its_value_give_each_other(notation, text, value):
    assert notation.read(text) == value
    assert notation.write(value) == text


@pytest.mark.parametrize(
    ("notation", "text", "value"),
    [
        (NUMBER, "1,200", "1200"),
        (NUMBER, "1.200", "1.200"),
        (PESOS, "−COP 1,240,000.37", "-1240000.37"),
        (DOLLARS, "USD 1,000.00", "1000.00"),
        (RATE, "8.731%", "0.08731"),
        (DATE, "Thursday 29 February 2024", "2024-02-29"),
        (MONTH, "July 2026", "2026-07"),
        (TIME, "Tuesday 14 July 2026 at 16:30:01.500000", "2026-07-14T16:30:01.500000"),
        (YES_NO, "yes", True),
        (CONTRACTS, "1,200 contracts", 1200),
        (CASH, "pays COP 5.00", "-5.00"),
        (UNITS, "nil", 0),
        (optional(NUMBER), "1,200", "1200"),
        (listed(RATE), "8.7%; 9%", ["0.087", "0.09"]),
    ],
)
def test_english_has_its_own_numbers_and_dates(notation, text, value):
    assert notation.in_lang("en").read(text) == value
    assert notation.in_lang("en").write(value) == text


@pytest.mark.parametrize(
    ("notation", "text"),
    [(NUMBER, "3.420,50"), (NUMBER, "8,7"), (INTEGER, "1.200"), (PESOS, "$1.200"), (RATE, "8,7 %")],
)
def test_english_refuses_a_colombian_number(notation, text):
    with pytest.raises(NotationError):
        notation.in_lang("en").read(text)


def test_an_earlier_wording_is_read_and_never_printed():
    side = choice({"buy": ("compra", "buys", "viene comprado")})
    assert side.write(side.read("viene comprado")) == "compra"
    assert [CASH.write(CASH.read(text)) for text in ("gira $5", "cero")] == [
        "paga $5",
        "no recibe ni paga",
    ]


def test_a_date_may_go_without_its_weekday():
    assert DATE.read("13 de julio de 2026") == "2026-07-13"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("notation", "values"),
    [
        (NUMBER, DECIMALS),
        (PESOS, DECIMALS),
        (CASH, DECIMALS | DECIMALS.map("-{}".format)),
        (UNITS, st.integers()),
        (DATE, st.dates().map(str)),
        (TIME, st.datetimes().map(lambda moment: moment.isoformat())),
        (NAME, st.text()),
        (listed(NAME), st.lists(st.text("a; «»%|"), min_size=1)),
    ],
)
@settings(derandomize=True, database=None, deadline=None, max_examples=50)
@given(data=st.data())
def test_what_is_written_reads_back_unchanged(notation, values, data):
    value = data.draw(values)
    for how in (notation, notation.in_lang("en")):
        assert how.read(how.write(value)) == value


def test_a_rate_keeps_more_digits_than_a_decimal_context():
    rate = "0.1234567890123456789012345678901234567"
    assert RATE.read(RATE.write(rate)) == rate


@pytest.mark.parametrize(
    ("notation", "text", "cause"),
    [
        (NUMBER, "3420.50", "is not written like '1.234.567,89'"),
        (NUMBER, "1,234.50", "is not written like"),
        (NUMBER, "1.08", "is not written like"),
        (NUMBER, "0.125", "is not written like"),
        (NUMBER, "1e3", "is not written like"),
        (NUMBER, "", "is not written like"),
        (INTEGER, "1,5", "is not a whole number"),
        (PESOS, "US$5", "is not written like '$1.234.567,89'"),
        (DOLLARS, "$5", "is not written like 'US$1.234.567,89'"),
        (RATE, "8,731", "is not written like '8,731 %'"),
        (DATE, "2026-07-13", "is not written like"),
        (DATE, "29 de febrero de 2026", "is not in the calendar"),
        (DATE, "martes 13 de julio de 2026", "has the wrong weekday: it is a lunes"),
        (MONTH, "July 2026", "is not written like 'julio de 2026'"),
        (TIME, "14 de julio de 2026 a las 25:00", "is not a time of day"),
        (NAME, "", "a name is missing"),
        (YES_NO, "si", "is none of 'sí', 'no'"),
        (CONTRACTS, "1 contratos", "should read '1 contrato'"),
        (CASH, "paga −$5", "is not like"),
        (CASH, "debe $5", "is not like"),
    ],
)
def test_a_malformed_text_is_refused_with_its_cause(notation, text, cause):
    with pytest.raises(NotationError, match=re.escape(cause)):
        notation.read(text)


@pytest.mark.parametrize(
    ("notation", "value", "cause"),
    [(YES_NO, None, "no wording"), (listed(NAME), [], "an empty list")],
)
def test_a_value_without_a_wording_is_refused(notation, value, cause):
    with pytest.raises(NotationError, match=cause):
        notation.write(value)


@pytest.mark.parametrize(
    ("notation", "exact", "text"),
    [
        (PESOS, Fraction(11_731_000, 360), "$32.586,11"),
        (PESOS, "0.005", "$0,01"),
        (CASH, "-0.005", "paga $0,01"),
        (CASH, "-0.004", "no recibe ni paga"),
        (RATE, Fraction(2, 3), "66,666667 %"),
        (RATE, "0", "0 %"),
    ],
)
def test_a_result_is_stated_to_the_nearest_centavo_or_eighth_decimal(notation, exact, text):
    assert notation.write(notation.tidy(exact)) == text
