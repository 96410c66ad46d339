import csv
import gc
import json
import shlex
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from crcc_conformance.cli import main
from crcc_reference import calculate
from crcc_reference.articles import articles
from crcc_reference.registry import operations
from places import ROOT
from saved_books import SAVERS

DAY = ROOT / "examples" / "day"
SETTLE = ("daily_settlement", "session_date=2026-04-01", "--tables", DAY)
PREMIUM = ("option_premium", "trade_date=2026-07-10", "side=compra")
LATE = '[{"date": "2026-01-07", "market_value": 100000000, "ibr": 0.08731, "legal_rate": 0.2436}]'
PENALTY = ("spot_delay_penalty", f"days={LATE}")
TRADES = "account,contract,side,quantity,price\n"


@pytest.fixture
def calc(capsys, monkeypatch, tmp_path):
    """Runs `calc` in this process, in an empty folder, with `files` written there first."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("signal.signal", lambda *_: None)

    def run(*words, files=None, status=0):
        for name, text in (files or {}).items():
            Path(name).write_text(text, "utf-8")
        try:
            actual = main(["calc", *map(str, words)])
        except SystemExit as stop:
            actual = stop.code
        printed = capsys.readouterr()
        assert actual == status, printed
        assert gc.isenabled()
        return printed

    return run


@pytest.mark.slow
@pytest.mark.parametrize("trades", ["trades.csv", "trades-excel-es.csv"])
def test_the_shared_day_gives_its_expected_result(crcc_spec, shared, trades):
    day = shared / "samples" / "day"
    names = ["members", "accounts", "contracts", "positions", "collateral"]
    tables = [f"--table={name}={day / name}.csv" for name in names]
    tables.append(f"--table=trades={day / trades}")
    done = crcc_spec("calc", "daily_settlement", "session_date=2026-07-10", *tables, "--json")
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == json.loads((day / "expected.json").read_bytes())


@pytest.mark.parametrize("trades", ["trades.csv", "trades-excel-es.csv"])
def test_the_sample_day(calc, trades):
    output = json.loads(calc(*SETTLE, "--table", f"trades={DAY / trades}", "--json").out)
    assert output["payment_date"] == "2026-04-06"
    assert {row["holder"]: row["amount"] for row in output["holders"]} == {
        "Banco Guayacán": "120661250.4",  # 250 − 150 + 20.6 million, and 61,250.40
        "Cafetera del Quindío": "-245000000",  # −250 − 5 + 12.5 − 2.5 million
        "Pensiones Nogal": "-10000000",  # −12.5 + 2.5 million
        "Importadora Nariño": "99407300.25",  # 150 − 20.6 − 30 million, and 7,300.25
    }


@pytest.mark.parametrize("name", operations())
def test_the_example_in_each_help_runs_and_is_the_registrys(calc, name):
    shown = calc(name, "--help").out
    assert all(field.name in shown for field in operations()[name].input_fields)
    example = shown.partition("example:\n")[2].partition("\n\n")[0]
    words = shlex.split(example.replace("\\\n", ""))[2:]
    expected = calculate(name, operations()[name].example)
    assert json.loads(calc(*words, "--json").out) == expected
    assert "\nResult\n" in calc(*words, "--explain", "--output", "result.xlsx").out


def test_the_general_help_lists_every_operation(calc):
    listed = calc("--help").out.partition("operations:")[2].replace(",", " ").split()
    assert set(operations()) <= set(listed)


def test_typed_values_follow_the_rules_of_files_and_mix_with_options(calc):
    printed = calc(*PREMIUM, "--json", "Cantidad=1.200", "multiplier=50.000", "price=$ 72,77")
    assert json.loads(printed.out)["amount"] == "-4366200000"
    assert "'50.000' was read as 50000, going by '$ 72,77'" in printed.err


def test_the_result_says_which_columns_were_absent_or_not_read(calc):
    files = {"a.csv": "account,holder,clearing_member,city\n1,Roble,Banco,Cali\n"}
    shown = calc("cash_netting", "flows=none", "--table=accounts=a.csv", files=files).out
    assert "1 row from a.csv (no column for: non_clearing_member) (not read: city)" in shown


def test_an_ambiguous_typed_value_is_refused_until_settled(calc):
    words = (*PREMIUM, "quantity=2", "multiplier=50000", "price=1.200")
    assert "price: '1.200' is ambiguous" in calc(*words, status=2).err
    assert "-120,000.00" in calc(*words, "--decimal", "point").out
    assert "-120,000,000.00" in calc(*words, "--decimal", "comma").out


def test_a_rate_does_not_turn_typed_thousands_of_pesos_into_decimals(calc):
    words = "delay_date=2026-04-13 initial_amount=500.000 term_days=3 legal_rate=0.25 usury_rate=1%"
    assert "'500.000' is ambiguous" in calc("repo_delay_penalty", *words.split(), status=2).err


def test_a_price_does_not_turn_a_typed_multiplier_of_thousands_into_decimals(calc):
    words = ["option_premium", "trade_date=2026-07-10", "side=buy", "quantity=2"]
    assert "'50.000' is ambiguous" in calc(*words, "multiplier=50.000", "price=72.77", status=2).err
    assert "-521.875" in calc(*words, "multiplier=2.5", "price=104.375").out


@pytest.mark.parametrize("separator", [";", ",", ", "])
def test_a_typed_list(calc, separator):
    quotes = separator.join(f"0.0{n}" for n in range(1, 9))
    assert "0.045 (4.5 %)" in calc("ibr_overnight", f"quotes={quotes}").out


def test_a_list_from_a_table(calc):
    files = {"q.csv": "Tasa\n" + "".join(f"8,{n}1 %\n" for n in range(8))}
    assert "(8.36 %)" in calc("ibr_overnight", "--table", "quotes=q.csv", files=files).out


def test_json_is_read_digit_for_digit_and_a_typed_value_outranks_it(calc):
    given = '{"trade_date": "2026-01-01", "quantity": 1, "multiplier": 1, "price": 1.%s1}'
    printed = calc(*PREMIUM, "--input", "a.json", "--json", files={"a.json": given % ("0" * 30)})
    assert json.loads(printed.out) == {"amount": f"-1.{'0' * 30}1", "payment_date": "2026-07-14"}


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("{", "line 1, column 2"),
        ("[]", "one JSON object"),
        ('{"price": 1, "price": 2}', "gives 'price' twice"),
        ('{"price": NaN}', "price: must be a decimal"),
        ('{"price": 1e999999999}', "price: must be a decimal"),
        (r'{"price": "\ud800"}', "not valid Unicode"),
        ('{"prise": 1}', "did you mean price?"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_faulty_json_is_refused(calc, content, reason):
    assert reason in calc(*PREMIUM, "--input", "a.json", files={"a.json": content}, status=2).err


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ((), "name an operation"),
        (("repo_haircat",), "did you mean repo_haircut?"),
        (SETTLE[:2], "collateral is missing: give --table collateral=FILE, or collateral=none"),
        ((*SETTLE, "trades="), "trades is a table"),
        ((*SETTLE, "session_date=2026-04-06"), "session_date is given twice"),
        ((*SETTLE, "--table", "trades=a", "--table", "Operaciones=b"), "trades is given twice"),
        ((*SETTLE, "--table", "trades=nowhere.csv"), "nowhere.csv: cannot be read"),
        ((*SETTLE, "--table", f"positions={DAY / 'trades.csv'}"), "as positions and as trades"),
        ((*SETTLE, "--decimal", "trade=comma"), "'trade' is none of the files"),
        ((*SETTLE, "--compare", "member=a.csv"), "did you mean members?"),
        ((*SETTLE, "--output", "all.csv"), "a CSV file holds one table"),
        (("repo_haircut", "total_fluctuation=12"), "write 12% or the fraction 0.12"),
        (("business_day", "date=1999-01-04", "calendar=colombia"), "holidays of 1999"),
    ],
)
def test_wrong_usage_is_named(calc, words, reason):
    printed = calc(*words, status=2)
    assert reason in printed.err
    assert not printed.out


def test_refusals_of_the_reference_are_placed_and_told_together(calc):
    rows = ["101,TRM-JUN26", "0101,TRM-DIC26", "", "101,TRM-JUN26", "0999,TRM-JUN26"]
    files = {
        "t.csv": TRADES + "".join(f"{row},buy,1,5\n" if row else "\n" for row in rows),
        "p.csv": "account,contract,quantity\n0101,TES-JUN26,1\n0101,TES-JUN26,2\n",
        "c.csv": (DAY / "contracts.csv").read_text("utf-8").replace("104.25", ""),
    }
    tables = ("--table=trades=t.csv", "--table=positions=p.csv", "--table=contracts=c.csv")
    assert calc(*SETTLE, *tables, files=files, status=2).err.splitlines() == [
        "crcc-spec: 5 problems in the input:",
        "  p.csv, row 3, column B (contract): account 0101, contract TES-JUN26 is repeated; "
        "first in row 2",
        "  t.csv, row 2, column A (account): unknown account '101'; also in row 5; "
        "accounts has '0101': were leading zeros lost?",
        "  t.csv, row 6, column A (account): unknown account '0999'",
        "  t.csv, row 3, column B (contract): unknown contract 'TRM-DIC26'",
        "  c.csv, row 3, column E (settlement_price): is needed to settle TES-JUN26",
    ]


def test_a_faulty_account_does_not_make_its_trades_faulty(calc):
    accounts = (DAY / "accounts.csv").read_text("utf-8").replace("Nogal,Valores", "Nogal,Balores")
    printed = calc(*SETTLE, "--table=accounts=a.csv", files={"a.csv": accounts}, status=2)
    assert printed.err == (
        "crcc-spec: a.csv, row 5, column C (clearing_member): "
        "unknown clearing member 'Balores Ceiba'\n"
    )


def test_one_workbook_holds_a_day_and_a_missing_sheet_is_not_replaced_by_another(calc):
    book = openpyxl.Workbook()
    for name in ("members", "accounts", "contracts", "positions", "trades", "collateral"):
        sheet = book.create_sheet(name.title())
        for line in (DAY / f"{name}.csv").read_text("utf-8").splitlines():
            sheet.append(line.split(","))
    book.save("day.xlsx")
    assert calc(*SETTLE[:3], "day.xlsx", "--json").out == calc(*SETTLE, "--json").out
    book.remove(book["Positions"])
    book.save("day.xlsx")
    assert "which sheet holds positions?" in calc(*SETTLE[:3], "day.xlsx", status=2).err


def test_explain_shows_article_formula_values_and_steps(calc):
    shown = calc(*PREMIUM, "quantity=2", "multiplier=50000", "price=72.77", "--explain").out
    for line in ("Article 2.4.2.1", "Prima = -PNt × Q × m", "= -72.77 × 2 × 50,000", "skipping"):
        assert line in shown


def test_an_open_question_is_shown_under_each_reading_unless_pinned(calc):
    printed = calc(*PENALTY, "--json")
    assert json.loads(printed.out)["total"] == "11731000"
    assert "An open question changes this result: spot-penalty-basis." in printed.err
    assert all(f in printed.err for f in ("11,731,000.00", "32,586.111111…", "32,139.726027…"))
    assert "32,586.111111…" in calc(*PENALTY).out
    assert not calc(*PENALTY, "--json", "--reading", "spot-penalty-basis=per-day-360").err


def test_the_years_end_is_mentioned_only_where_it_matters(calc):
    assert "question" not in calc(*SETTLE).out
    shown = calc(SETTLE[0], "session_date=2026-12-30", *SETTLE[2:]).out
    assert all(text in shown for text in ("year-end=open", "2026-12-31", "2027-01-04"))


def test_a_refusal_that_another_reading_lifts_says_so(calc):
    printed = calc("fx_netting", "value_date=2026-12-31", "trades=none", status=2)
    assert "--reading year-end=open admits the input" in printed.err


def test_compare_lists_differing_missing_extra_and_repeated_rows(calc):
    ours = (
        "Miembro Liquidador;Miembro No Liquidador;Titular;Importe\n"
        "Banco Guayacán;;Banco Guayacán;120.661.250,41\n"
        "Banco Guayacán;;Cafetera del Quindío;(245.000.000,004)\n"
        "Valores Ceiba;;Pensiones Nogal;-10.000.000\n"
        "Valores Ceiba;;Pensiones Nogal;-10.000.000\n"
        "Valores Ceiba;;Nadie S.A.;5\n"
    )
    shown = calc(*SETTLE, "--compare", "holders=h.csv", files={"h.csv": ours}, status=1).out
    assert [line.strip() for line in shown.splitlines()[-5:]] == [
        "holders in h.csv (5 rows): 4 differences",
        "repeated  holders[Valores Ceiba / Pensiones Nogal] (rows 4, 5): amount -10,000,000.00",
        "differs   holders[Banco Guayacán / Banco Guayacán].amount (row 2): "
        "expected 120,661,250.40, found 120,661,250.41, off by +0.01",
        "missing   holders[Valores Ceiba / Comisionista Yarumo / Importadora Nariño]: "
        "amount 99,407,300.25",
        "extra     holders[Valores Ceiba / Nadie S.A.] (row 6): amount 5.00",
    ]


def test_compare_says_which_columns_it_left_out_and_keeps_json_clean(calc):
    files = {"m.csv": "clearing_member,amount\nBanco Guayacán,-124338750\nValores Ceiba,89407300"}
    words = (*SETTLE, "--compare", "members=m.csv", "--json")
    assert json.loads(calc(*words, files=files, status=1).out)
    assert "agrees; not in the file, so not compared: cud_account" in (
        calc(*words, "--tolerance", "1").err
    )


def test_compare_names_the_reading_that_would_agree(calc):
    files = {"r.csv": "total\n32586.11\n"}
    shown = calc(*PENALTY, "--compare", "result=r.csv", files=files, status=1).out
    assert shown.endswith("reading: --reading spot-penalty-basis=per-day-360\n")


@pytest.mark.parametrize(("output", "file"), [("out/", "out/{}.csv"), ("out.xlsx", "out.xlsx")])
def test_a_saved_result_agrees_when_compared(calc, output, file):
    calc(*SETTLE, "--output", output)
    names = ("result", "holders", "non_clearing_members", "members")
    shown = calc(*SETTLE, *(f"--compare={name}={file.format(name)}" for name in names)).out
    assert shown.count("agrees") == 4


def test_a_workbook_holds_numbers_and_its_notes(calc):
    calc(*PENALTY, "--reading", "spot-penalty-basis=per-day-360", "--output", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert Decimal(str(book["result"]["A2"].value)) == Decimal("32586.1111")
    assert any("per-day-360" in (cell.value or "") for cell in book["notes"]["A"])


def test_an_input_is_never_overwritten(calc):
    words = (*SETTLE, "--table", "trades=t.csv", "--output", "members=t.csv")
    assert "would overwrite" in calc(*words, files={"t.csv": TRADES}, status=2).err
    assert Path("t.csv").read_text() == TRADES


@pytest.mark.parametrize("suffix", SAVERS)
def test_a_folder_may_hold_any_kind_of_workbook(calc, suffix):
    expected = calc(*SETTLE, "--json").out
    for path in DAY.glob("*.csv"):
        rows = csv.reader(path.read_text("utf-8", errors="replace").splitlines())
        Path(f"{path.stem}.{suffix.rpartition('.')[2]}").write_bytes(SAVERS[suffix](list(rows)))
    assert calc(*SETTLE[:-1], ".", "--json").out == expected


def test_a_name_that_differs_only_in_case_is_shown(calc):
    members = (DAY / "members.csv").read_text("utf-8").replace("Valores Ceiba", "VALORES CEIBA")
    printed = calc(*SETTLE, "--table=members=m.csv", files={"m.csv": members}, status=2)
    assert "members has 'VALORES CEIBA', which differs only in case" in printed.err


def test_unread_columns_are_named_under_json_too(calc):
    files = {"t.csv": f"Mesa,{TRADES}"}
    printed = calc(*SETTLE, "--table=trades=t.csv", "--json", files=files)
    assert "Note: t.csv: columns not read: Mesa" in printed.err
    assert json.loads(printed.out)["members"]


def test_a_date_before_the_wording_is_noted(calc):
    since = articles()["2.4.2.1"].wording_since
    premium = ("option_premium", "side=buy", "quantity=1", "multiplier=1", "price=1", "--json")
    assert f"2.4.2.1 as worded since {since}" in calc(*premium, "trade_date=2020-03-03").err
    assert calc(*premium, "trade_date=2026-07-10").err == ""
