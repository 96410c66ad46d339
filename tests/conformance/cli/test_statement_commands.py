"""A statement, from the command line: through `export`, `grade` and a replay."""

import json

import pytest

from crcc_conformance.cli import main
from workbook_analyst import filled, grader

pytestmark = pytest.mark.slow

SCOPE = ["--operation", "ttv_haircut", "--generated", "5"]
SWAPPED = {"haircut-order": "swapped"}


@pytest.fixture
def statement(tmp_path):
    path = tmp_path / "statement.toml"
    path.write_text('version = 1\ninputs = "realistic"\n[readings]\nhaircut-order = "swapped"\n')
    return str(path)


def test_a_workbook_differs_until_it_is_graded_under_the_statement_that_it_wrote(tmp_path, capsys):
    blank, written = tmp_path / "blank.xlsx", tmp_path / "written.toml"
    assert main(["export", str(blank), *SCOPE]) == 0
    grade, book = grader(tmp_path, capsys), filled(blank, SWAPPED)
    first = grade(book, "--write-statement", written)
    second = grade(book, "--statement", written)
    assert (first.status, first.report["verdict"]) == (1, "differs")
    assert (second.status, second.report["verdict"]) == (0, "passes_in_scope")
    assert "haircut-order=swapped" in second.out


def test_a_workbook_keeps_the_statement_of_its_export(tmp_path, capsys, statement):
    blank, grade = tmp_path / "blank.xlsx", grader(tmp_path, capsys)
    assert main(["export", str(blank), *SCOPE, "--statement", statement]) == 0
    declared = grade(filled(blank, SWAPPED))
    assert declared.status == 0
    assert "haircut-order=swapped" in declared.out
    assert grade(filled(blank)).status == 1


def test_a_case_file_keeps_the_statement_of_its_export(tmp_path, node_candidate, statement):
    cases = str(tmp_path / "cases.jsonl")
    assert main(["export", cases, *SCOPE, "--statement", statement]) == 0
    replay = ["run", "--cases", cases, "--report-dir", str(tmp_path / "report"), "--command"]
    assert main([*replay, node_candidate("--reading", "haircut-order=swapped")]) == 0
    report = json.loads((tmp_path / "report/report.json").read_bytes())
    assert report["scope"]["statement"]["readings"] == SWAPPED
    assert main([*replay, node_candidate()]) == 1


@pytest.mark.parametrize("command", [["run"], ["export", "cases.jsonl"]])
def test_a_wrong_statement_is_a_usage_error(tmp_path, capsys, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own.toml").write_text('version = 1\n[readings]\ncure-day = "free"\n')
    assert main([*command, "--statement", "own.toml"]) == 2
    assert "line 3: readings.cure-day" in (said := capsys.readouterr().err)
    assert "not-charged, charged" in said
    assert not (tmp_path / "cases.jsonl").exists()
