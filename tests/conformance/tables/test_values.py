from datetime import date, datetime
from decimal import Decimal

import pytest

from crcc_conformance.tables.cells import CellError, Numeric
from crcc_conformance.tables.values import infer_style, read_value
from crcc_reference.fields import Field

AMOUNT = Field("amount", "amount")
QUANTITY = Field("quantity", "integer")
RATE = Field("ibr", "rate", minimum=0)
DATE = Field("date", "date")
MONTH = Field("month", "month")
TIME = Field("paid_at", "time")
FLAG = Field("daily_settled", "flag")
ACCOUNT = Field("account")


def read_last(*cells):
    return read_value(*cells[-1], infer_style(cells))


@pytest.mark.parametrize(
    ("field", "cell", "value"),
    [
        (AMOUNT, "1.234.567,89", Decimal("1234567.89")),
        (AMOUNT, "1,234,567.89", Decimal("1234567.89")),
        (AMOUNT, "1'234.567,89", Decimal("1234567.89")),
        (AMOUNT, "-$\u00a01\u00a0234,5", Decimal("-1234.5")),
        (AMOUNT, "$ (1.234,50)", Decimal("-1234.5")),
        (AMOUNT, "1234.50-", Decimal("-1234.5")),
        (AMOUNT, " $ -   ", 0),
        (AMOUNT, "0.125", Decimal("0.125")),
        (AMOUNT, "9" * 35 + ".01", Decimal("9" * 35 + ".01")),
        (QUANTITY, "-1.080", -1080),
        (QUANTITY, "12,00", 12),
        (RATE, "8,731 %", Decimal("0.08731")),
        (RATE, "0,08731", Decimal("0.08731")),
        (RATE, Numeric(Decimal("0.08731"), "0.000%"), Decimal("0.08731")),
        (RATE, Numeric(Decimal("8.731"), '0.000" %"'), Decimal("0.08731")),
        (DATE, "13/07/2026", date(2026, 7, 13)),
        (DATE, "07/07/2026", date(2026, 7, 7)),
        (DATE, "3 de abril de 2026", date(2026, 4, 3)),
        (DATE, "miércoles, 1 de abril de 2026", date(2026, 4, 1)),
        (DATE, "Monday, July 13, 2026", date(2026, 7, 13)),
        (DATE, "2026-04-03 00:00:00", date(2026, 4, 3)),
        (MONTH, "ene-2025", "2025-01"),
        (MONTH, "sept.-25", "2025-09"),
        (MONTH, datetime(2025, 3, 1), "2025-03"),
        (TIME, "14/07/2026 3:30 p. m.", datetime(2026, 7, 14, 15, 30)),
        (TIME, datetime(2026, 7, 14, 15, 29, 59, 999997), datetime(2026, 7, 14, 15, 30)),
        (FLAG, "Sí", True),
        (FLAG, "FALSO", False),
        (Field("payment_agent", optional=True), "Ninguno", None),
        (ACCOUNT, "0010", "0010"),
        (ACCOUNT, '="0010"', "0010"),
        (ACCOUNT, Numeric(Decimal(10), "0000"), "0010"),
        (ACCOUNT, "Mun\u0303oz ", "Muñoz"),
    ],
)
def test_a_cell_that_has_one_meaning_is_read(field, cell, value):
    assert read_last((field, cell)) == value


@pytest.mark.parametrize(
    ("field", "cell", "reason"),
    [
        (AMOUNT, "1.200", r"1.2 \(--decimal point\) or 1200 \(--decimal comma\)"),
        (QUANTITY, "1.000", "ambiguous"),
        (DATE, "03/04/2026", r"2026-04-03 \(--dates day-first\) or 2026-03-04"),
        (DATE, "13/07/26", "two-digit year"),
        (DATE, "jueves, 1 de abril de 2026", "day of the week"),
        (DATE, "31/02/2026", "no day of the calendar"),
        (DATE, Numeric(Decimal(46216)), "not a date"),
        (MONTH, "25-ene", "not a month"),
        (MONTH, "01/25", "not a month"),
        (TIME, "2026-07-14", "no time of day"),
        (TIME, "2026-07-14T15:30:00Z", "another time zone"),
        (AMOUNT, "", "is empty"),
        (AMOUNT, "1.23E+11", "scientific notation"),
        (AMOUNT, "-", "not a number"),
        (AMOUNT, "NaN", "not a number"),
        (AMOUNT, "(-5)", "not a number"),
        (AMOUNT, "US$ 5", "is in dollars, and amount is in pesos"),
        (AMOUNT, "1.23.45", "separators"),
        (AMOUNT, "5 %", "is a percentage"),
        (AMOUNT, "1" * 41, "more than 40 digits"),
        (AMOUNT, datetime(2026, 3, 1), "is a date cell"),
        (QUANTITY, "2,5", "not a whole number"),
        (RATE, "8,731", "would be a rate of 873,1 %"),
        (RATE, "-1 %", "at least 0"),
        (FLAG, "quizá", "not one of"),
        (ACCOUNT, "1,23457E+11", "damaged"),
        (ACCOUNT, "#N/A", "damaged"),
    ],
)
def test_a_doubtful_cell_is_refused_with_its_reason(field, cell, reason):
    with pytest.raises(CellError, match=reason):
        read_last((field, cell))


def test_another_cell_settles_an_ambiguous_one():
    assert read_last((AMOUNT, "3.255,50"), (AMOUNT, "1.200")) == 1200
    assert read_last((AMOUNT, "3255.50"), (AMOUNT, "1.200")) == Decimal("1.2")
    assert read_last((DATE, "13/04/2026"), (DATE, "03/04/2026")) == date(2026, 4, 3)


@pytest.mark.parametrize(
    "cells",
    [[(AMOUNT, "3.255,50"), (AMOUNT, "72.77")], [(DATE, "13/04/2026"), (DATE, "04/14/2026")]],
)
def test_mixed_styles_are_refused(cells):
    with pytest.raises(CellError, match=f"unlike '{cells[0][1]}'"):
        read_last(*cells)
