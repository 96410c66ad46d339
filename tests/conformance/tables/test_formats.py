"""Every format of workbook gives the same cells, and says what its owner cannot see."""

import io
import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.workbook import parse_workbook
from crcc_reference.fields import Field
from saved_books import SAVERS, ods, rewritten, web_page, xls, xlsx, zipped

ROWS = [["account", "amount"], ["0010", 100], ["0020", 200], ["0030", 300]]
RATES = (Field("account"), Field("ibr", "rate"))
FORMULA = [*ROWS[:3], ["0030", "=B2+B3"]]


@pytest.mark.parametrize("save", SAVERS.values(), ids=SAVERS)
def test_each_format_gives_the_same_table(read, save):
    fields = (Field("account"), Field("amount", "amount"), Field("date", "date"))
    rows = [
        ["Flujos"],
        [],
        ["Cuenta", "Importe", "Fecha"],
        ["Peña & <0>", -1234.56, date(2026, 4, 3)],
    ]
    table = read(save(rows), fields)
    assert [*table.columns.values()] == [["Peña & <0>"], [Decimal("-1234.56")], [date(2026, 4, 3)]]
    assert (list(table.row_numbers), table.notices) == ([4], [])


@pytest.mark.parametrize("save", SAVERS.values(), ids=SAVERS)
def test_a_file_cut_short_is_refused(read, save):
    content = save(ROWS)
    with pytest.raises(InputError, match=r"not a readable|cut short"):
        read(content[: len(content) // 3 if save is xls else -25])


def test_each_format_keeps_percentages_and_leading_zeros(read):
    cell = (
        '<table:table-cell office:value-type="{}" office:value="{}">'
        "<text:p>{}</text:p></table:table-cell>"
    )
    header = ["account", "ibr"]
    page = '<table><tr><td>account<td>ibr<tr><td>0010<td x:num="1.255">126%</table>'
    opened = [cell.format("float", 10, "0010"), cell.format("percentage", 1.255, "126 %")]
    for content in (xls([header, [(10, "0000"), (1.255, "0%")]]), ods([header, opened]), page):
        assert read(content, RATES).columns == {"account": ["0010"], "ibr": [Decimal("1.255")]}


def test_hidden_rows_count_and_are_noted(read):
    page = web_page(ROWS).replace(b"<tr><td>0020", b'<tr style="display:none"><td>0020')
    for content in (
        xlsx(ROWS, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)),
        xls(ROWS, lambda sheet: setattr(sheet.row(2), "hidden", True)),
        ods(ROWS, {2: 'table:visibility="filter"'}),
        page,
    ):
        table = read(content)
        assert sum(table.columns["amount"]) == 600
        assert "includes 1 row hidden or filtered out, from row 3" in table.notices[0]


def test_a_hidden_column_that_is_read_is_noted(read):
    table = read(xlsx(ROWS, lambda sheet: setattr(sheet.column_dimensions["B"], "hidden", True)))
    assert "column B (amount) is hidden" in table.notices[0]


def test_repeated_rows_of_an_open_document_all_count(read):
    repeated = {1: 'table:number-rows-repeated="3"', 4: 'table:number-rows-repeated="1048000"'}
    assert read(ods([*ROWS, [None]], repeated)).columns["amount"] == [100, 100, 100, 200, 300]


def with_result(saved):
    return rewritten(
        xlsx(FORMULA), lambda xml: re.sub("</f><v ?(/>|></v>)", f"</f><v>{saved}</v>", xml)
    )


def test_a_result_that_awaits_recalculation_is_named(read):
    assert "the saved result of B4 was read" in read(with_result(999)).notices[0]
    calculated = rewritten(with_result(0), lambda xml: xml.replace('fullCalcOnLoad="1"', ""), None)
    table = read(calculated)
    assert (table.columns["amount"], table.notices) == ([100, 200, 0], [])


@pytest.mark.parametrize("zero", ["0", "0.0", "-0", "0.00", "0E0"])
def test_a_placeholder_for_a_result_is_refused(read, zero):
    with pytest.raises(InputError, match=r"row 4, column B .* formula with no saved result"):
        read(with_result(zero))


def reordered(xml):
    rows = re.findall("<row .*?</row>", xml)
    return xml.replace("".join(rows), "".join(rows[n] for n in (0, 3, 1, 2)))


@pytest.mark.parametrize(
    "change",
    [
        reordered,
        lambda xml: re.sub(r' r="\w+"', "", xml),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: xml.replace('"', "'").replace("><c", ">\n  <c"),
        lambda xml: xml.replace('<c r="B3"', '<!-- <c r="B9"><v>7</v></c> --><c r="B3"'),
        lambda xml: xml.replace('ref="A1:B4"', 'ref="A1:A1"'),
    ],
    ids=["rows out of order", "no addresses", "prefixes", "other quotes", "comment", "wrong size"],
)
def test_no_spelling_of_a_sheet_loses_a_row(read, change):
    assert read(rewritten(xlsx(ROWS), change)).columns["amount"] == [100, 200, 300]


def test_a_cell_saved_twice_is_refused(read):
    with pytest.raises(InputError, match="is saved twice"):
        read(rewritten(xlsx(ROWS), lambda xml: xml.replace('r="B4"', 'r="B3"')))


def test_cells_agree_with_openpyxl():
    values = ["", "a<b", " x ", 0, -1.5, 10**14 + 1, 1e-7, date(1999, 12, 31), "=", "ñ"]
    content = xlsx([[values[(r * c + r) % 10] for c in range(30)] for r in range(1, 40)])
    [sheet] = parse_workbook(content, "book")
    for ours, theirs in zip(
        sheet.rows, openpyxl.load_workbook(io.BytesIO(content)).active.values, strict=True
    ):
        cells = [float(cell.value) if hasattr(cell, "value") else cell for cell in ours]
        assert cells + [""] * (30 - len(cells)) == ["" if v is None else v for v in theirs]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (zipped({"xl/workbook.bin": ""}), "is an .xlsb workbook"),
        (zipped({"flows.csv": ""}), "is a zip archive and no workbook"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        (b"<html><frameset></frameset></html>", "no table of its own"),
        (b"%PDF-1.7", "is a PDF"),
        (xlsx([]), "no sheet with anything in it"),
    ],
    ids=range(6),
)
def test_what_is_not_read_is_named(read, content, reason):
    with pytest.raises(InputError, match=reason):
        read(content)
