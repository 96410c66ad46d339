"""Joined files, headers of two rows, and what stands for an empty cell."""

from decimal import Decimal

import pytest

from crcc_conformance.support.errors import InputError
from crcc_reference.fields import fields_of
from crcc_reference.rules import daily_settlement, fx_netting, netting
from saved_books import xlsx

FX = fields_of(fx_netting.FxTrade)[:4]
ACCOUNTS = fields_of(netting.Account)
MEMBERS = fields_of(daily_settlement.Member)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("second", ["Cuenta;Importe", '"Cuenta";"Importe"', "ACCOUNT;AMOUNT"])
def test_joined_files_are_one_table(read, encoding, second):
    parts = ("Cuenta;Importe\r\n0010;1.000,50\r\n", f"{second}\r\n0020;2.000,00\r\n")
    table = read(b"".join(part.encode(encoding) for part in parts))
    assert sum(table.columns["amount"]) == Decimal("3000.50")
    assert "row 3: the header is repeated" in table.notices[0]


@pytest.mark.parametrize("joint", ["\ufeff", "\r\ufeff", "\n"])
def test_files_joined_by_windows_are_one_table(read, joint):
    table = read(f"\ufeffCuenta;Importe\r\n1;5{joint}Cuenta;Importe\r\n2;6\r\n\x1a")
    assert table.columns["amount"] == [5, 6]


def test_joined_files_with_other_columns_or_units_are_refused(read):
    accounts = "Cuenta;Titular;Miembro Liquidador\n1;A;M\nTitular;Cuenta;Miembro Liquidador\nB;2;M"
    with pytest.raises(InputError, match="row 3: is a second header"):
        read(accounts, ACCOUNTS)
    with pytest.raises(InputError, match="row 3: is a second header"):
        read("Cuenta;Importe\n1;5\nCuenta;Importe (USD)\n2;6")


@pytest.mark.parametrize(
    ("upper", "lower", "merged"),
    [
        ("Miembro Liquidador;Operación;;;Nota", ";Lado;Importe;Tasa;", "A1:A2 B1:D1 E1:E2"),
        ("Miembro Liquidador;Lado;Monto;Tasa;Monto", ";;USD;COP/USD;COP", "A1:A2 B1:B2"),
        ("Miembro;;;;", "Liquidador;Lado;Monto;Tasa;Nota", ""),
        (";;USD;;COP", "Miembro Liquidador;Lado;Monto;Tasa;Monto", ""),
        ("Miembro Liquidador;Lado;Importe;Tasa;", "clearing_member;side;amount;rate;", ""),
    ],
)
def test_a_header_of_two_rows_is_read(read, upper, lower, merged):
    lines = [upper, lower, "Banco Andino;Compra;250000;3730;932500000"]
    rows = [line.split(";") for line in lines]
    book = xlsx(rows, lambda sheet: [sheet.merge_cells(area) for area in merged.split()])
    for content in (book, "\n".join(lines)):
        table = read(content, FX)
        assert (table.columns["amount"], list(table.row_numbers)) == ([250000], [3])


def test_one_heading_over_two_currencies_gives_the_right_one(read):
    assert read("Cuenta;Importe;\n;USD;COP\n1;2;8000").columns["amount"] == [8000]


@pytest.mark.parametrize("header", ["Cuenta;Importe\n;(miles)", ";USD\nCuenta;Importe"])
def test_a_unit_in_the_other_row_counts(read, header):
    with pytest.raises(InputError, match=r"is in (thousands|dollars)"):
        read(f"{header}\n1;5")


def test_a_first_row_that_resembles_a_header_is_data(read):
    table = read("Cuenta;Titular;Miembro Liquidador\nCuenta;Titular;Pesos\n2;B;M", ACCOUNTS)
    assert table.columns["holder"] == ["Titular", "B"]


@pytest.mark.parametrize("empty", ["(en blanco)", "(blank)", "(Vacío)", "NULL", "Sin asignar"])
def test_what_stands_for_an_empty_cell_is_no_value(read, empty):
    table = read(f"clearing_member,payment_agent,invests_collateral\nA,{empty},true", MEMBERS)
    assert table.columns["payment_agent"] == [None]


def test_a_required_name_is_never_a_placeholder_in_silence(read):
    with pytest.raises(InputError, match="stands for an empty cell"):
        read("account,amount\n(en blanco),5")
    for name in ("0", "N/A"):
        assert "may stand for an empty cell" in read(f"account,amount\n{name},5").notices[0]


@pytest.mark.parametrize("left", [0, False, "0,00", "?", "(sin valor)", "00/01/1900"])
def test_what_a_lookup_leaves_is_no_member(read, left):
    header = [field.name for field in ACCOUNTS]
    for content in (f"{';'.join(header)}\n1;A;M;{left}", xlsx([header, ["1", "A", "M", left]])):
        with pytest.raises(InputError, match=r"row 2, column D .* what a lookup gives"):
            read(content, ACCOUNTS)
