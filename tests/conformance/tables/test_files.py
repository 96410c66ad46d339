import io
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.sheets import number_cell
from crcc_conformance.tables.writers import csv_bytes, workbook_bytes
from crcc_reference.fields import Field

FLOWS = (Field("account"), Field("amount", "amount"))
HEADER = ["account", "amount"]


def workbook(change=lambda sheet: None, **sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        change(sheet)
    book.save(content)
    return content.getvalue()


def test_several_faults_are_told_at_once_by_row_and_column(read):
    with pytest.raises(InputError) as refusal:
        read("Flujos\n\nCuenta;Importe\n0010;mil\n\n;5\n0030;\n")
    assert [problem.partition("flows, ")[2] for problem in refusal.value.problems] == [
        "row 4, column B (Importe): 'mil' is not a number",
        "row 6, column A (Cuenta): the cell is empty",
        "row 7, column B (Importe): the cell is empty",
    ]


def test_faults_past_the_twentieth_are_counted(read):
    with pytest.raises(InputError, match=r"(?s)1000 problems.*and 980 more"):
        read("account,amount\n" + "0010,x\n" * 1000)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("", "no header found"),
        ("0010,5\n0020,6\n", "no header found"),
        ("account,saldo\n0010,5\n", "no column is headed amount or Importe"),
        ("account,ammount\n0010,5\n", "'ammount' looks like a misspelt amount"),
        ("account,amount,Importe\n0010,5,6\n", "both name amount"),
        ("account,amount\n0010,1,200\n0020,7\n", "row 2: has 3 cells"),
        ("account,amount,note\n0010,1,200,\n", "row 2: has 4 cells"),
        ('account,amount\n"0010,5\n0020,6\n', "quotation mark"),
        ("account,amount\n0010,5\nTOTAL,5\n", "row 3: looks like a totals row"),
        ("account,amount\n0010,5\n0020,6\nTotal mesa norte,11\n", "row 4: looks like a totals"),
        ("n,account,amount\n1,0010,5\nTotal,,5\n", "row 3: looks like a totals row"),
        ("account,amount\nMuñoz,5\n".encode("cp850"), "line 2: .* --encoding"),
        ("account,amount\nОтечество,5\n".encode("cp1251"), "line 2: .* --encoding"),
        pytest.param(b"," * 3_000_000, "line longer than the limit", id="long line"),
        pytest.param(b"\n" * 5_000_001, "limit of 5,000,000 lines", id="many lines"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "not a readable .xls"),
        (b"PK\x03\x04broken", "not a readable .xlsx"),
        (b"account,amount\n\0\0\0", "is not text"),
    ],
)
def test_a_file_that_could_be_misread_is_refused(read, content, reason):
    with pytest.raises(InputError, match=reason):
        read(content)


def test_a_stated_encoding_is_used(read):
    table = read("account,amount\nMuñoz,5\n".encode("cp850"), encoding="cp850")
    assert table.columns["account"] == ["Muñoz"]


@pytest.mark.parametrize(
    ("content", "notice"),
    [
        ("account,amount,MNL\n1,5,Delta\n", "no column is headed date or quantity"),
        ("account,amount,date\n1,5\n", "row 2: has fewer cells than the header"),
        ("account,amount\n", "has a header and no rows"),
        ("account,amount\n1,5\naccount,amount\n2,6\n", "row 3: the header is repeated"),
        ("account,amount\nMuñoz,5\nMUNOZ,6\n", "'Muñoz' and 'MUNOZ' are taken as different"),
        ("account;amount;date\n1;5,5;03/04/2026\n", "read as 2026-04-03, day first"),
        ("account;amount;quantity\n1;3.255;1.200\n", "read as 3255, going by '1.200'"),
    ],
)
def test_what_might_surprise_is_said(read, content, notice):
    optional = [Field("date", "date", optional=True), Field("quantity", "integer", optional=True)]
    [said] = read(content, (*FLOWS, *optional)).notices
    assert notice in said


def test_binary_noise_is_not_read_as_digits(read):
    rows = [HEADER, ["1", -18199999.999999933], ["2", 1240000000.37], ["3", 0.1 + 0.2]]
    amounts = read(workbook(flows=rows)).columns["amount"]
    assert amounts == [-18200000, Decimal("1240000000.37"), Decimal("0.3")]


@given(st.integers(1 - 10**15, 10**15 - 1), st.integers(0, 2), st.sampled_from([15, 16, 17]))
@example(998978507699251, 1, 16)
def test_fifteen_digits_come_back_however_many_a_spreadsheet_prints(digits, decimals, printed):
    typed = Decimal(digits).scaleb(-decimals)
    assert number_cell(f"{float(typed):.{printed}g}", "General").value == typed


@pytest.mark.parametrize("digits", ["9007199254740993", "123456789012345.61"])
def test_digits_that_no_binary_number_prints_are_kept(digits):
    assert number_cell(digits, "General").value == Decimal(digits)


@pytest.mark.parametrize(
    ("cell", "reason"), [("=1+1", "formula with no saved result"), ("#DIV/0!", "holds the error")]
)
def test_a_cell_without_a_value_is_not_empty(read, cell, reason):
    fields = (FLOWS[0], Field("amount", "amount", optional=True))
    with pytest.raises(InputError, match=f"row 2, column B .*{reason}"):
        read(workbook(flows=[HEADER, ["0010", cell]]), fields)


def test_merged_cells_are_refused(read):
    rows = [HEADER, ["0010", 5], [None, 6]]
    with pytest.raises(InputError, match=r"row 3, column A .*merged"):
        read(workbook(lambda sheet: sheet.merge_cells("A2:A3"), flows=rows))


def test_a_sheet_is_chosen_by_its_name_and_never_by_chance(read):
    lunes, martes = [HEADER, ["1", 1]], [HEADER, ["1", 2]]
    assert read(workbook(lunes=lunes, FLUJOS=martes)).columns["amount"] == [2]
    assert read(workbook(lunes=lunes, martes=martes), sheet="martes").columns["amount"] == [2]
    assert "'lunes' has the same header" in read(workbook(lunes=lunes, flows=martes)).notices[0]
    with pytest.raises(InputError, match="--sheet flows=SHEET"):
        read(workbook(lunes=lunes, martes=martes))


@pytest.mark.parametrize("name", ["=SUM(A1)", "+1+1", "-2+3", "@SUM(A1)"])
def test_written_text_never_becomes_a_formula(read, name):
    rows = [HEADER, [name, Decimal("-5.5")]]
    assert csv_bytes(rows).decode().splitlines()[1] == f'"\'{name}","-5.5"'
    book = workbook_bytes({"flows": rows})
    assert openpyxl.load_workbook(io.BytesIO(book))["flows"]["A2"].data_type == "s"
    assert read(book).columns["account"] == read(csv_bytes(rows)).columns["account"] == [name]
