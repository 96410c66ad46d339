import zipfile

import openpyxl
import pytest
from msgspec.structs import replace

from crcc_conformance.cli import main
from crcc_conformance.exam.workbook import recovery
from crcc_conformance.exam.workbook.layout import pages_of
from crcc_conformance.exam.workbook.writing import write_workbook
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_reference.figures import published_figures
from crcc_reference.registry import operations
from places import STORED
from workbook_analyst import HEADER, filled, grader, place, rows

VERSION_1 = STORED / "workbook-v1.xlsx"
SCOPE = Scope(operations=("cash_netting", "futures_adjustment"), generated=1)


@pytest.fixture(scope="module")
def cases():
    return cases_in(SCOPE, published_figures())


@pytest.fixture(scope="module")
def blank(cases, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "blank.xlsx"
    write_workbook(path, cases, SCOPE)
    return path


@pytest.fixture
def grade(tmp_path, capsys):
    return grader(tmp_path, capsys)


@pytest.fixture
def book(blank):
    return filled(blank)


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {n: archive.read(n) for n in archive.namelist() if n != "docProps/core.xml"}


def test_nothing_in_the_file_depends_on_an_expected_value_or_a_title(cases, blank, tmp_path):
    bare = [replace(case, expected=None, origin=None) for case in cases]
    write_workbook(tmp_path / "bare.xlsx", bare, SCOPE)
    assert parts(tmp_path / "bare.xlsx") == parts(blank)


def test_sheets_and_columns_have_names_of_their_own():
    pages = [page for operation in operations().values() for page in pages_of(operation)]
    assert len({page.name for page in pages}) == len(pages)
    assert all(len({f.name for f in page.columns}) == len(page.columns) for page in pages)


def test_sorted_rows_and_working_space_change_nothing(book, grade):
    for sheet in book.worksheets[1:-2]:
        body = [[cell.value for cell in row.values()] for row in rows(sheet)]
        for row, values in zip(rows(sheet), reversed(body), strict=True):
            for cell, value in zip(row.values(), values, strict=True):
                cell.value = value
        sheet.insert_cols(2)
        sheet.cell(HEADER + 1, 2, "revisado")
    book.create_sheet("Mi sistema").append(["case", "amount"])
    graded = grade(book)
    assert graded.status == 0
    assert "added sheets are not read: Mi sistema" in graded.err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sheet", "column", "change"),
    [
        ("futures_adjustment", "settlement_price", lambda price: price + 0.01),
        ("futures_adjustment", "multiplier", lambda _: None),
        ("futures_adjustment", "previous_settlement_price", lambda _: "#REF!"),
        ("futures_adjustment", "id", lambda _: "generated/futures_adjustment/0"),
        ("futures_adjustment", "case", lambda _: 9999),
        ("futures_adjustment.trades", "side", lambda side: "sell" if side == "buy" else "buy"),
        ("futures_adjustment.trades", "row", lambda _: "x"),
        ("cash_netting.flows", "account", int),
        ("cash_netting.out.members", "case", lambda _: None),
    ],
)
def test_an_altered_input_is_named(book, grade, sheet, column, change):
    cell = rows(book[sheet])[0][column]
    cell.value = change(cell.value)
    graded = grade(book)
    assert (graded.status, graded.report) == (2, None)
    assert f"{place(cell)}: " in graded.err


def repeat_first(sheet, **changes):
    sheet.append([changes.get(name, cell.value) for name, cell in rows(sheet)[0].items()])


def setting(book, name):
    return next(row[1] for row in book["Control"].iter_rows() if row[0].value == name)


def widen_scope(book):
    cell = setting(book, "scope")
    cell.value = cell.value.replace('"generated":1', '"generated":100')


TAMPERING = {
    "cash_netting: the row of case 1 was deleted": lambda b: b["cash_netting"].delete_rows(6),
    "flows: row 1 of case 1 was deleted": lambda b: b["cash_netting.flows"].delete_rows(6),
    "flows: row 2 of case 1 was deleted": lambda b: b["cash_netting.flows"].delete_rows(7),
    "repeats cash_netting!A6": lambda b: repeat_first(b["cash_netting"]),
    "repeats cash_netting.flows!A6": lambda b: repeat_first(b["cash_netting.flows"]),
    "was added to case 1": lambda b: repeat_first(b["cash_netting.flows"], row=3),
    "flows: the sheet was deleted": lambda b: b.remove(b["cash_netting.flows"]),
    "'cash_netting Copy'!A5: this sheet": lambda b: b.copy_worksheet(b["cash_netting"]),
    "the column amount was deleted": lambda b: b["cash_netting.out.members"].delete_cols(3),
    "!D5: the column amount is repeated": lambda b: b["cash_netting.out.members"].cell(
        HEADER, 4, "amount"
    ),
    "Casos: the row of case 2 was deleted": lambda b: b["Casos"].delete_rows(3),
    "Control!B6: this row was altered": widen_scope,
    "Control: the row 'seal' was deleted": lambda b: b["Control"].delete_rows(9),
    "has no sheet Control": lambda b: b.remove(b["Control"]),
    "is of version '2', and this release reads version 1": lambda b: setattr(
        setting(b, "version"), "value", 2
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("message", TAMPERING)
def test_what_was_deleted_repeated_or_added_is_named(book, grade, message):
    TAMPERING[message](book)
    graded = grade(book)
    assert (graded.status, graded.report) == (2, None)
    assert message in graded.err


def test_settings_from_another_export_break_the_seal(cases, book, grade, tmp_path):
    write_workbook(tmp_path / "other.xlsx", cases, Scope())
    for cell in openpyxl.load_workbook(tmp_path / "other.xlsx")["Control"][6]:
        book["Control"][cell.coordinate] = cell.value
    assert "are not those of one export" in grade(book).err


@pytest.mark.parametrize(
    ("kept", "verdict"), [(slice(None), "conforms"), (slice(1, None), "passes_in_scope")]
)
def test_only_all_of_the_default_cases_conform(cases, grade, tmp_path, monkeypatch, kept, verdict):
    """Even with every check recomputed, leaving out a case does not earn full conformance."""
    monkeypatch.setattr(recovery, "cases_in", lambda scope, figures: cases)
    write_workbook(tmp_path / "forged.xlsx", cases[kept], Scope())
    assert grade(filled(tmp_path / "forged.xlsx")).report["verdict"] == verdict


def test_a_workbook_outlives_every_one_of_its_scenarios(cases, book, grade, monkeypatch):
    monkeypatch.setattr(recovery, "cases_in", lambda scope, figures: [])
    graded = grade(book)
    assert (graded.status, graded.report["tally"]["passed"]) == (0, len(cases))
    assert "earlier_suite" in graded.report["narrowed"]

    row = rows(book["futures_adjustment"])[0]
    row["amount"].value += 1
    assert [each["cell"] for each in grade(book).differences] == [place(row["amount"])]

    row["open_position"].value += 1
    assert f"{place(row['case'])}: an input of case" in grade(book).err


def test_a_workbook_of_version_1_still_grades(grade):
    graded = grade(VERSION_1)
    assert (graded.status, graded.report["verdict"]) == (0, "passes_in_scope")
    assert "earlier_suite" in graded.report["narrowed"]
    assert graded.report["tally"]["passed"] == 48


@pytest.mark.slow
def test_a_full_workbook_of_the_first_release_is_still_a_full_run(grade):
    graded = grade(STORED / "workbook-v1-full.xlsx")
    assert (graded.status, graded.report["verdict"]) == (0, "conforms")
    assert graded.report["tally"]["passed"] == 3053


@pytest.mark.parametrize(
    "work",
    [
        lambda book: setattr(rows(book["cash_netting.out.members"])[-1]["amount"], "value", 0),
        lambda book: book["cash_netting"].cell(HEADER + 1, 9, "pendiente"),
        lambda book: book.create_sheet("Mi sistema"),
        lambda book: book.remove(book["Control"]),
    ],
    ids=["an answer", "a note", "a sheet", "not an export"],
)
def test_export_never_overwrites_work(blank, tmp_path, capsys, work):
    path = tmp_path / "book.xlsx"
    export = ["export", str(path), "--generated", "0", "--operation", "ttv_haircut"]
    path.write_bytes(blank.read_bytes())
    assert main(export) == 0
    book = openpyxl.load_workbook(blank)
    work(book)
    book.save(path)
    before = path.read_bytes()
    assert main(export) == 2
    assert "export to another name" in capsys.readouterr().err
    assert path.read_bytes() == before


def test_export_never_overwrites_a_filled_in_workbook_of_version_1(tmp_path, capsys):
    path = tmp_path / "book.xlsx"
    path.write_bytes(VERSION_1.read_bytes())
    assert main(["export", str(path), "--generated", "0", "--operation", "ttv_haircut"]) == 2
    assert "has answers or other work in it" in capsys.readouterr().err
    assert path.read_bytes() == VERSION_1.read_bytes()


@pytest.mark.parametrize("content", [b"", b"case,amount\n", VERSION_1.read_bytes()[:4000]], ids=len)
def test_what_is_no_workbook_is_refused(grade, tmp_path, content):
    (tmp_path / "a.xlsx").write_bytes(content)
    graded = grade(tmp_path / "a.xlsx")
    assert graded.status == 2
    assert "a.xlsx: is not a readable .xlsx workbook" in graded.err
