"""The statement and the review file: reading them, writing one again, and showing them."""

from datetime import date

import pytest

from crcc_conformance.reports import print_report, write_reports
from crcc_conformance.reports.wording import Wording
from crcc_conformance.reports.written_statement import write_statement
from crcc_conformance.suite.statement import Decision, Statement
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.review import read_review
from crcc_conformance.verdict.statement_file import read_statement
from crcc_steps.expectation import Precision
from examining import System, examined
from places import STORED

STATEMENT, REVIEW = STORED / "statement-v1.toml", STORED / "review-v1.toml"


@pytest.fixture
def edited(tmp_path):
    def edit(sample, old, new):
        text = sample.read_text("utf-8")
        assert old in text
        (tmp_path / sample.name).write_text(text.replace(old, new, 1), "utf-8")
        return tmp_path / sample.name

    return edit


def test_a_statement_of_version_1_opens_whole():
    assert read_statement(STATEMENT) == Statement(
        ("equities:clearing-house", "fx:member"),
        ("omnibus_delay",),
        {"spot-penalty-basis": "per-day-360", "cure-day": "charged"},
        Precision("pesos", 10, 12, 4),
        "realistic",
    )


def test_a_review_file_of_version_1_opens_whole():
    review, by = read_review(REVIEW), "Dirección Jurídica"
    source = "Respuesta de la Cámara, radicado 0000"
    assert review.decisions == (
        Decision("spot-penalty-basis", "per-day-360", by, date(2026, 11, 30), source),
    )
    [signoff] = review.signoffs
    assert (signoff.article, signoff.by, signoff.digest) == ("4.6.1.1", by, "0123456789abcdef")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("version = 1", "version = 2", 2, "upgrade crcc-spec"),
        ("version = 1", "", 1, "must start with `version = 1`"),
        ("fx:member", "fx:broker", 3, "the roles clearing-house, member"),
        ('"equities:clearing-house", "fx:member"', "", 3, "is empty"),
        ('"omnibus_delay"', '"buy_in"', 4, "the choices are .*omnibus_delay"),
        ('"equities:clearing-house", ', "", 4, "no optional operation of fx:member"),
        ('"realistic"', '"small"', 5, "the choices are all, realistic"),
        ('"per-day-360"', '"per-day-366"', 8, "as-printed, per-day-360, per-day-365"),
        ("cure-day", "cure_day", 9, "the choices are .*cure-day"),
        ("cure-day", "spot-penalty-basis", 9, ""),
        ("cure-day", "rounding", 9, r"under \[precision\]"),
        ("cure-day", "inputs", 9, "move it above"),
        ('"pesos"', '"thousands"', 12, "centavos, pesos"),
        ("= 10", "= 9", 13, "10 to 40"),
        ("= 4", '= "4"', 15, "a whole number"),
    ],
)
def test_a_wrong_statement_names_the_line_and_the_choices(edited, old, new, line, words):
    with pytest.raises(InputError, match=rf"statement-v1\.toml.*line {line}\b.*{words}"):
        read_statement(edited(STATEMENT, old, new))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("spot-penalty-basis", "basis", 4, "the choices are .*spot-penalty-basis"),
        ("per-day-360", "charged", 5, "as-printed, per-day-360, per-day-365"),
        ('"Dirección Jurídica"', '" "', 6, "must not be blank"),
        ("2026-11-30", '"30/11/2026"', 7, "a date without quotes"),
        ("source =", "# source =", 3, "source: is missing"),
    ],
)
def test_a_wrong_decision_names_the_line(edited, old, new, line, words):
    with pytest.raises(InputError, match=rf"review-v1\.toml, line {line}: .*{words}"):
        read_review(edited(REVIEW, old, new))


def test_a_narrowed_run_keeps_comments_and_what_it_did_not_examine(edited):
    path = edited(STATEMENT, "[precision]", "# Agreed with our auditor.\n[precision]")
    report = examined(System({"haircut-order": "swapped"}), "ttv_haircut")
    write_statement(path, report, Wording("en"))
    written, earlier = read_statement(path), read_statement(STATEMENT)
    assert written.readings == earlier.readings | {"haircut-order": "swapped"}
    assert (written.precision, written.left_out) == (earlier.precision, earlier.left_out)
    assert (written.profiles, written.inputs) == (earlier.profiles, earlier.inputs)
    assert "# Agreed with our auditor." in path.read_text("utf-8")


def test_a_narrowed_run_adds_only_the_profile_that_it_examined(edited):
    path = edited(STATEMENT, '"equities:clearing-house", "fx:member"', '"equities:member"')
    write_statement(path, examined(System(), "fx_netting"), Wording("en"))
    assert read_statement(path).profiles == ("equities:member", "fx:clearing-house")


def test_another_file_is_not_written_over(tmp_path):
    path = tmp_path / "pyproject.toml"
    path.write_text("[project]\n")
    with pytest.raises(InputError, match="replaces only a sound statement"):
        write_statement(path, examined(System(), "ttv_haircut"), Wording("en"))
    assert path.read_text() == "[project]\n"


@pytest.mark.parametrize(
    ("lang", "stake", "pesos"), [("en", "at stake", "whole peso"), ("es", "en juego", "al peso")]
)
def test_every_report_shows_what_was_declared_and_decided(tmp_path, capsys, lang, stake, pesos):
    system = System({"spot-penalty-basis": "per-day-360"})
    report = examined(system, "spot_delay_penalty", statement=STATEMENT, review=REVIEW)
    write_reports(report, tmp_path, lang)
    print_report(report, [], lang)
    names = ("report.html", "summary.md", "junit.xml", "badge.svg")
    for text in (capsys.readouterr().out, *((tmp_path / n).read_text("utf-8") for n in names)):
        for words in ("fx:member", "per-day-360", stake, pesos, "radicado 0000", "--seed random"):
            assert words in text.lower().replace("\\", "")
