import csv
import re
import shlex
import shutil
import subprocess
import sys
from datetime import date, timedelta
from decimal import Decimal

import pytest

from back_offices import (
    example,
    grade,
    reference,
    rewrite,
    rows,
    run_ledger,
    run_sqlite,
    sessions,
    simulate,
)
from crcc_conformance.cli import main
from crcc_conformance.exam.packs.names import respelt
from crcc_conformance.tables.words import unaccented
from crcc_reference.law import Law
from places import ROOT

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("role", ["clearing-house", "member"])
def test_the_sqlite_system_conforms(role, lang, tmp_path):
    pack = simulate(tmp_path / "pack", f"derivatives:{role}", "--lang", lang, "--seed", 3)
    status, report = grade(pack, run_sqlite(pack, tmp_path / "answers"))
    assert (status, report["verdict"]) == (0, "conforms_as_declared")
    assert report["scope"]["statement"]["profiles"] == [f"derivatives:{role}"]
    assert report["tally"]["passed"] == (20 if role == "member" else 29)


def resave_in_a_spanish_excel(path):
    def cell(text):
        if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text):
            return f"{Decimal(text).normalize():f}".replace(".", ",")
        text = re.sub(r"^([0-9]{4})-([0-9]{2})-([0-9]{2})T?", r"\3/\2/\1 ", text).strip()
        return {"true": "VERDADERO", "false": "FALSO"}.get(text.lower(), text)

    lines = list(csv.reader(path.read_text("utf-8").splitlines()))
    with path.open("w", encoding="cp1252", newline="") as file:
        csv.writer(file, delimiter=";").writerows(map(cell, line) for line in lines)


@pytest.mark.parametrize("profile", ["derivatives", "equities", "fx"])
def test_answers_conform_after_a_spanish_excel_has_saved_them(profile, answered, capsys):
    pack, answers = answered(profile)
    for path in answers.glob("*/*.csv"):
        resave_in_a_spanish_excel(path)
    status, report = grade(pack, answers)
    said = capsys.readouterr().err
    assert status == 0, said
    assert report["verdict"] == "conforms_as_declared"
    assert said.count("names such as '10' are read as '0010'") == (profile == "derivatives")


def test_names_may_come_back_in_capitals_and_without_accents(answered):
    pack, answers = answered("derivatives")
    for path in answers.glob("*/*.csv"):
        path.write_text(unaccented(path.read_text("utf-8")).upper(), "utf-8")
    assert grade(pack, answers)[1]["verdict"] == "conforms_as_declared"


def test_a_name_that_could_be_either_of_two_is_not_guessed():
    known = {"010", "0010", "0020", "Ñu"}
    assert respelt(["10", "010", "20", "30", "NU", None], known) == {"20": "0020", "NU": "Ñu"}


def test_the_examples_share_no_code_with_the_reference():
    for folder in ("sqlite", "ledger"):
        for path in (ROOT / "examples" / folder).glob("*.py"):
            assert "crcc_" not in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("profile", "lang"),
    [("equities", "en"), ("equities:member", "es"), ("fx", "es"), ("fx:member", "en")],
)
def test_the_javascript_candidate_conforms_behind_the_ledger(
    profile, lang, node_candidate, tmp_path
):
    pack, answers = simulate(tmp_path / "pack", profile, "--lang", lang), tmp_path / "answers"
    ledger = [sys.executable, ROOT / "examples/ledger/ledger.py", pack, answers]
    subprocess.run([*ledger, *shlex.split(node_candidate())], check=True)
    status, report = grade(pack, answers)
    assert (status, report["verdict"]) == (0, "conforms_as_declared")
    assert report["tally"]["not_required"] == 0


def test_a_table_that_no_session_has_narrows_the_run(answered, capsys):
    pack, answers = answered("derivatives")
    for path in answers.glob("*/holders.csv"):
        path.unlink()
    status, report = grade(pack, answers)
    assert (status, report["verdict"]) == (0, "passes_in_scope")
    assert "were not examined: holders." in capsys.readouterr().out


@pytest.mark.parametrize("profile", ["derivatives", "equities", "fx"])
def test_no_table_but_the_log_can_be_left_out_of_full_conformance(profile, answered, tmp_path):
    pack, answers = answered(profile)
    for name in sorted({path.stem for path in answers.glob("*/*.csv")} - {"log"}):
        without = shutil.ignore_patterns(f"{name}.csv")
        _, report = grade(pack, shutil.copytree(answers, tmp_path / name, ignore=without))
        assert report["verdict"] == "passes_in_scope", name


def test_a_log_is_optional(answered):
    pack, answers = answered("derivatives")
    for path in answers.glob("*/log.csv"):
        path.unlink()
    _, report = grade(pack, answers)
    assert report["verdict"] == "conforms_as_declared"
    assert report["not_examined"] == ["daily_settlement_duties"]


@pytest.mark.parametrize(
    ("profile", "missing"),
    [
        ("derivatives", "2026-07-14"),
        ("derivatives", "2026-07-24/non_clearing_members.csv"),
        ("equities", "2026-07-21"),
        ("equities", "2026-07-16/buy_ins.csv"),
        ("fx", "2026-06-19/balances.csv"),
    ],
)
def test_what_only_some_sessions_lack_is_a_failure(profile, missing, answered):
    pack, answers = answered(profile)
    (shutil.rmtree if (answers / missing).is_dir() else type(answers).unlink)(answers / missing)
    status, report = grade(pack, answers)
    assert (status, report["verdict"]) == (1, "does_not_conform")
    first = report["causes"][0]["divergence"]
    assert (first["session"], first["fault"]) == (missing[:10], "missing")


def test_no_answers_at_all_is_wrong_usage(answered, tmp_path, capsys):
    pack, _ = answered("fx")
    (tmp_path / "empty").mkdir()
    assert grade(pack, tmp_path / "empty") == (2, None)
    assert "holds no answers to this pack" in capsys.readouterr().err


@pytest.mark.parametrize("profile", ["derivatives", "equities", "fx"])
def test_a_users_own_days_are_graded_alike(profile, answered):
    pack, answers = answered(profile)
    (pack / "pack.toml").unlink()
    shutil.rmtree(pack / sessions(pack)[-1])
    assert grade(pack, answers)[1]["verdict"] == "conforms_as_declared"


def test_a_report_gives_the_seed_of_a_simulated_pack_and_none_for_own_days(answered, tmp_path):
    pack, answers = answered("fx")

    def summary(name):
        main(["grade", str(pack), "--answers", str(answers), "--report-dir", str(tmp_path / name)])
        return (tmp_path / name / "summary.md").read_text("utf-8")

    assert "Seed" in summary("simulated")
    (pack / "pack.toml").unlink()
    assert "Seed" not in summary("own")


def spoilt(column, value):
    return lambda rows: [rows[0] | {column: value}, *rows[1:]]


@pytest.mark.parametrize(
    ("profile", "file", "change", "message"),
    [
        ("derivatives", "2026-07-10/trades.csv", spoilt("account", "10"), "row 2: account '10' is"),
        ("derivatives", "2026-07-10/prices.csv", lambda r: r[1:], "has no price for TRM-MAR27"),
        ("derivatives", "2026-07-10/prices.csv", lambda r: r + r, "TRM-MAR27 is repeated"),
        ("derivatives", "2026-07-10/trades.csv", spoilt("price", "x"), "'x' is not a number"),
        ("equities", "2026-07-07/rates.csv", lambda r: [], "must have one row, not 0"),
        ("equities", "2026-07-07/prices.csv", lambda r: [], "which is late"),
        ("equities", "2026-07-07/deliveries.csv", spoilt("quantity", 10**8), "beyond its quantity"),
        ("equities", "2026-07-07/deliveries.csv", spoilt("instruction", "X"), "X is in no instr"),
        ("equities", "2026-07-06/stress.csv", lambda r: r[1:], "has no figure for Banco Andino"),
        ("fx", "2026-06-18/trades.csv", spoilt("value_date", "2026-06-19"), "no business day in"),
    ],
)
def test_faulty_input_is_named_and_never_judged(profile, file, change, message, answered, capsys):
    pack, answers = answered(profile)
    rewrite(pack / file, change)
    assert grade(pack, answers) == (2, None)
    assert message in capsys.readouterr().err


def test_days_must_be_whole_and_consecutive(answered, capsys):
    pack, answers = answered("derivatives")

    def refusal():
        assert grade(pack, answers)[0] == 2
        return capsys.readouterr().err

    (pack / "2026-07-09/collateral.csv").unlink()
    assert "collateral.csv: is missing; with no rows, it is just: account,concept" in refusal()
    shutil.rmtree(pack / "2026-07-14")
    assert "lacks the folder 2026-07-14" in refusal()
    (pack / "pack.toml").write_text("version = 2")
    assert "is of version 2; this release reads version 1" in refusal()
    (pack / "pack.toml").unlink()
    assert "lacks the session of 2026-07-14" in refusal()


def declares(pack, answers, tmp_path):
    """What a system that lawfully differs has to declare, after which it conforms."""
    statement = tmp_path / "statement.toml"
    status, report = grade(pack, answers, "--write-statement", statement)
    assert (status, report["verdict"]) == (1, "differs")
    assert grade(pack, answers, "--statement", statement)[1]["verdict"] == "conforms_as_declared"
    return report["borne_out"]


@pytest.mark.parametrize(
    ("profile", "readings"),
    [
        (
            "derivatives",
            {"remuneration-payee": "member", "daily-payment-date": "same-day"},
        ),
        ("equities", {"buy-in-day": "one-day-later"}),
        ("fx", {"business-day": "federal-government"}),
    ],
)
def test_another_reading_differs_until_it_is_declared(profile, readings, answered, tmp_path):
    pack, _ = answered(profile)
    answers = run_ledger(pack, tmp_path / "theirs", reference(readings))
    assert declares(pack, answers, tmp_path)["readings"] == readings


@pytest.mark.parametrize("profile", ["derivatives", "equities", "fx"])
def test_whole_pesos_differ_until_they_are_declared(profile, answered, tmp_path):
    pack, answers = answered(profile)

    def whole(row):
        names = ("amount", "pesos", "to_holders") if row.get("currency") != "USD" else ()
        return row | {name: round(Decimal(row[name])) for name in names if row.get(name)}

    for path in answers.glob("*/*.csv"):
        path.unlink() if path.stem == "log" else rewrite(path, lambda rows: map(whole, rows))
    assert declares(pack, answers, tmp_path)["precision"] == {"amounts": "pesos"}


def test_the_days_charged_follow_the_systems_own_reading(answered, tmp_path):
    """Calendar days, at a spread that grows with each: what is carried depends on both."""

    class EveryDay(example("ledger", "equities").Equities):
        def charge(self, code, each):
            day = date.fromisoformat(self.day)
            for count in range((Law().calendar.next_business_day(day) - day).days):
                super().charge(code, each, str(day + timedelta(count)))

    pack, _ = answered("equities")
    readings = {"spot-penalty-spread": "per-day-late", "spot-penalty-basis": "per-day-365"}
    answers = run_ledger(pack, tmp_path / "theirs", reference(readings), EveryDay)
    assert "2026-07-12" in {row["date"] for row in rows(answers / "2026-07-10/penalties.csv")}
    status, report = grade(pack, answers)
    shown = {each["question"]: each["reading"] for each in report["readings"]}
    assert status == 0
    assert (readings | {"charge-days": "calendar"}).items() <= shown.items()


def test_known_failures_are_kept_by_session(answered, tmp_path):
    pack, answers = answered("derivatives")
    known, path = tmp_path / "known.txt", answers / "2026-07-15/holders.csv"
    right = path.read_bytes()
    rewrite(path, spoilt("amount", "1"))
    assert grade(pack, answers, "--write-known-failures", known)[0] == 1
    assert "\npack/2026-07-15/cash\n" in known.read_text()
    assert grade(pack, answers, "--known-failures", known)[0] == 0
    path.write_bytes(right)
    assert (
        grade(pack, answers, "--known-failures", known)[1]["verdict"] == "known_failures_outdated"
    )


def test_a_terminal_sees_progress_and_a_pipe_does_not(answered, capsys, monkeypatch):
    pack, answers = answered("fx")
    grade(pack, answers)
    assert not capsys.readouterr().err
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    grade(pack, answers)
    shown = capsys.readouterr().err
    assert all(text in shown for text in ("Grading the sessions", "100%", "Judging the answers"))
