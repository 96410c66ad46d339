import json
import shutil
import subprocess
from datetime import datetime

import pytest

from crcc_conformance.cli import main
from workbook_analyst import filled, grader, place, rows

SCOPE = ["--generated", "0"]
for name in ("option_premium", "cash_netting", "repo_haircut", "ibr_overnight", "buy_in"):
    SCOPE += ["--operation", name]


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "blank.xlsx"
    assert main(["export", str(path), *SCOPE]) == 0
    return path


@pytest.fixture
def grade(tmp_path, capsys):
    return grader(tmp_path, capsys)


@pytest.fixture
def book(blank):
    return filled(blank)


def premium(book):
    """A premium that is paid."""
    amounts = (row["amount"] for row in rows(book["option_premium"]))
    return next(cell for cell in amounts if isinstance(cell.value, float) and cell.value < -1000)


def first_holder(book):
    return next(row for row in rows(book["cash_netting.out.holders"]) if row["amount"].value)


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_every_operation_grades_as_a_live_run_once_libreoffice_has_saved_it(tmp_path):
    scope = ["--generated", "2"]
    assert main(["export", str(tmp_path / "all.xlsx"), *scope]) == 0
    book = filled(tmp_path / "all.xlsx")
    for row in rows(book["option_premium"]):
        quantity, multiplier, price = (
            row[n].coordinate for n in ("quantity", "multiplier", "price")
        )
        if isinstance(row["amount"].value, float) and abs(row["amount"].value) < 10**11:
            sign = f'IF({row["side"].coordinate}="buy",-1,1)'
            row["amount"].value = f"={sign}*{quantity}*{multiplier}*{price}"
    book.save(tmp_path / "all.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved"]
    subprocess.run([*convert, "all.xlsx"], cwd=tmp_path, check=True, timeout=300)

    saved = str(tmp_path / "saved" / "all.xlsx")
    assert main(["grade", saved, "--report-dir", str(tmp_path / "graded")]) == 0
    assert main(["run", *scope, "--report-dir", str(tmp_path / "live")]) == 0
    graded, live = (
        json.loads((tmp_path / folder / "report.json").read_bytes())
        for folder in ("graded", "live")
    )
    for part in ("verdict", "narrowed", "scope", "suite", "readings", "tally", "articles"):
        assert graded[part] == live[part]
    assert graded["candidate"]["name"] == "Tesorería Andina"
    assert graded["candidate"]["version"] == "4.2"


@pytest.mark.slow
@pytest.mark.parametrize("find", [premium, lambda book: first_holder(book)["amount"]])
def test_one_wrong_cell_is_named_in_the_terminal_and_the_reports(book, grade, tmp_path, find):
    cell = find(book)
    cell.value += 0.02
    graded = grade(book)
    assert (graded.status, graded.report["tally"]["failed"]) == (1, 1)
    assert place(cell) in graded.out
    for name in ("report.json", "report.html", "junit.xml", "summary.md"):
        assert place(cell) in (tmp_path / "report" / name).read_text("utf-8")


def test_an_untouched_workbook_fails_every_required_case(blank, grade):
    graded = grade(blank)
    assert (graded.status, graded.report["tally"]["passed"]) == (1, 0)
    assert "left blank, first at cash_netting.out.holders!E6" in graded.out


@pytest.mark.parametrize(
    ("sheet", "column", "answer"),
    [
        ("buy_in", "purchase_quantity", 0),
        ("buy_in", "settlement_date", "ninguno"),
        ("cash_netting.out.members", "amount", 0),
    ],
)
def test_a_blank_fails_where_zero_or_nothing_is_expected(book, grade, sheet, column, answer):
    cell = next(row[column] for row in rows(book[sheet]) if row[column].value == answer)
    cell.value = None
    graded = grade(book)
    assert (graded.status, graded.report["tally"]["failed"]) == (1, 1)
    [cause] = graded.report["causes"]
    assert f"left blank, first at {place(cell)}" in cause["en"]


def test_a_list_needs_a_row_even_when_all_of_it_is_zero(book, grade):
    sheet = book["cash_netting.out.members"]
    cases = [row["case"].value for row in rows(sheet)]
    zero = next(
        row
        for row in rows(sheet)
        if row["amount"].value == 0 and cases.count(row["case"].value) == 1
    )
    zero["clearing_member"].value = None
    assert grade(book).status == 0
    sheet.delete_rows(zero["case"].row)
    graded = grade(book)
    assert graded.status == 1
    assert "cash_netting.out.members (no row of case" in graded.out


def test_none_fails_where_a_row_is_expected(book, grade):
    first_holder(book)["amount"].value = "none"
    [difference] = grade(book).differences
    assert difference["kind"] == "missing"
    assert difference["cell"].startswith("cash_netting.out.holders!")


def test_an_answer_given_twice_fails(book, grade):
    sheet = book["cash_netting.out.holders"]
    sheet.append([cell.value for cell in first_holder(book).values()])
    [difference] = grade(book).differences
    assert (difference["kind"], difference["cell"]) == (
        "repeated",
        f"{sheet.title}!E{sheet.max_row}",
    )


def test_an_optional_operation_may_be_left_blank_but_not_in_part(book, grade):
    answers = [row["rate"] for row in rows(book["ibr_overnight"])]
    answers[0].value = None
    assert grade(book).status == 1
    for cell in answers:
        cell.value = None
    graded = grade(book)
    assert (graded.status, graded.report["tally"]["not_required"]) == (0, len(answers))


def colombian(number):
    return f"{number:,.2f}".translate(str.maketrans(",.", ".,"))


@pytest.mark.parametrize(
    "spell",
    [
        colombian,
        lambda amount: f"{amount:,.2f}",
        lambda amount: f"($ {colombian(-amount)})" if amount < 0 else f"$ {colombian(amount)}",
        lambda amount: amount * (1 - 4e-15),
    ],
    ids=["comma", "point", "accounting", "binary noise"],
)
def test_amounts_are_read_as_people_type_them(book, grade, spell):
    for row in rows(book["option_premium"]):
        if isinstance(row["amount"].value, float) and abs(row["amount"].value) < 10**11:
            row["amount"].value = spell(row["amount"].value)
    assert grade(book).status == 0


def test_rates_and_dates_are_read_as_people_type_them(book, grade):
    for row in rows(book["repo_haircut"]):
        row["haircut"].number_format = "0.00%"
    for row in rows(book["ibr_overnight"]):
        row["rate"].value = f"{row['rate'].value * 100:.4f} %".replace(".", ",")
    for row in rows(book["option_premium"]):
        row["payment_date"].value = f"{row['payment_date'].value:%d/%m/%Y}"
    assert grade(book).status == 0


def test_an_ambiguous_answer_is_named_until_an_option_settles_it(tmp_path, grade):
    main(["export", str(tmp_path / "a.xlsx"), "--generated", "0", "--operation", "option_premium"])
    book = filled(tmp_path / "a.xlsx")
    for row in rows(book["option_premium"]):
        row["amount"].value = float(row["amount"].value)
    charge = premium(book)
    charge.value = "1.200"
    graded = grade(book)
    assert (graded.status, graded.report) == (2, None)
    assert f"{place(charge)}: '1.200' is ambiguous" in graded.err
    assert "--decimal comma" in graded.err
    assert grade(book, "--decimal", "comma").differences[0]["received"] == "1200"


def test_two_number_styles_in_one_workbook_settle_nothing(book, grade):
    first, second, third, *_ = (row["amount"] for row in rows(book["option_premium"]))
    first.value, second.value = colombian(first.value), f"{second.value:,.2f}"
    assert grade(book).status == 0
    third.value = "1.200"
    assert f"{place(third)}: '1.200' is ambiguous" in grade(book).err


@pytest.mark.parametrize("value", ["pendiente", "#DIV/0!", "=1+1", "NaN", datetime(2026, 7, 13)])
def test_an_unreadable_answer_is_named_and_gives_no_verdict(book, grade, value):
    cell = premium(book)
    cell.value = value
    graded = grade(book)
    assert (graded.status, graded.report) == (2, None)
    assert place(cell) in graded.err


def test_another_open_reading_is_recognised_unless_one_is_pinned(tmp_path, grade):
    path = tmp_path / "a.xlsx"
    main(["export", str(path), "--generated", "0", "--operation", "spot_delay_penalty"])
    book = filled(path, {"spot-penalty-basis": "per-day-360"})
    graded = grade(book)
    followed = {"question": "spot-penalty-basis", "reading": "per-day-360", "basis": "shown"}
    assert graded.status == 0
    assert followed in graded.report["readings"]
    assert grade(book, "--reading", "spot-penalty-basis=as-printed").status == 1


def test_a_refusal_fails_an_input_that_is_within_the_articles(book, grade):
    cell = premium(book)
    cell.value = "Rechazo"
    graded = grade(book)
    assert [cause["kind"] for cause in graded.report["causes"]] == ["refusal"]
    assert place(cell) in graded.out


def test_a_wider_tolerance_is_applied_and_stated(book, grade):
    premium(book).value += 0.4
    graded = grade(book, "--tolerance", "1")
    assert graded.status == 0
    assert "tolerance" in graded.report["narrowed"]


def test_known_failures_apply_to_a_workbook(book, grade, tmp_path):
    premium(book).value = None
    assert grade(book, "--write-known-failures", tmp_path / "known.txt").status == 1
    graded = grade(book, "--known-failures", tmp_path / "known.txt")
    assert (graded.status, graded.report["verdict"]) == (0, "passes_with_known_failures")
