"""A run whose figures file closes one day and opens another."""

import json

import pytest

from crcc_conformance.exam.case_files.case_file import read_cases, write_cases
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.generation import generate
from crcc_conformance.suite.scope import Scope
from crcc_reference import calculate
from crcc_reference.figures import published_figures
from crcc_reference.registry import operations

CHANGED = """version = 1
[[calendar_day]]
date = 2026-04-01
closed = true
source = "Decreto 1"
[[calendar_day]]
date = 2026-07-13
closed = false
source = "Sentencia 2"
"""
FIGURES = published_figures().extended(CHANGED)


def is_honoured(case):
    return case.expectation({}).output == calculate(case.operation, case.input, figures=CHANGED)


def test_only_the_scenarios_that_became_untrue_are_left_out():
    usual, changed = (cases_in(Scope(generated=0), f) for f in (published_figures(), FIGURES))
    assert all(is_honoured(case) for case in changed if case.expectation({}).output)
    left_out = [case for case in usual if case.id not in {each.id for each in changed}]
    assert any(case.input.get("date") == "2026-07-13" for case in left_out)
    assert all(any(m in str(c.input) for m in ("2026-03", "2026-04", "2026-07")) for c in left_out)


@pytest.mark.slow
@pytest.mark.parametrize("operation", operations())
def test_generated_inputs_are_possible_and_nearly_all_keep_their_ids(operation):
    usual, changed = (generate(operation, 40, 0, f) for f in (published_figures(), FIGURES))
    for given in changed:
        calculate(operation, given, figures=CHANGED)
    assert 40 <= len(changed) <= 46
    assert sum(given in changed for given in usual) >= 30


@pytest.mark.parametrize("operation", ["business_day", "option_premium", "buy_in"])
def test_a_day_far_from_any_holiday_is_put_to_the_test(operation):
    text = CHANGED.replace("2026-04-01", "2029-09-19").replace("2026-07-13", "2029-09-24")
    [first, *_] = generate(operation, 1, 0, published_figures().extended(text))
    assert "2029-09" in str(first)
    assert calculate(operation, first, figures=text) != calculate(operation, first)


@pytest.mark.parametrize("exported_with", [published_figures(), FIGURES], ids=["before", "after"])
def test_a_replay_follows_the_days_whenever_it_was_exported(exported_with, tmp_path):
    scope = Scope(operations=("business_day",))
    write_cases(tmp_path / "cases.jsonl", cases_in(scope, exported_with), scope)
    cases, _ = read_cases(tmp_path / "cases.jsonl", None, FIGURES)
    assert len(cases) > 100
    assert all(map(is_honoured, cases))


@pytest.mark.slow
def test_the_run_is_narrowed_lists_the_days_and_fails_a_system_without_them(
    crcc_spec, node_candidate, tmp_path
):
    (tmp_path / "days.toml").write_text(CHANGED)
    run = ("run", "--operation", "option_premium", "--figures", "days.toml", "--generated", 10)
    assert crcc_spec(*run, "--command", node_candidate(), cwd=tmp_path).returncode == 1
    honoured = crcc_spec(*run, "--report-dir", "out", cwd=tmp_path)
    assert honoured.returncode == 0
    assert "calendar" in json.loads((tmp_path / "out/report.json").read_bytes())["narrowed"]
    files = [(tmp_path / "out" / name).read_text("utf-8") for name in ("report.html", "junit.xml")]
    for text in (" ".join(honoured.stdout.split()), *files):
        assert "2026-04-01 is closed in Colombia (Decreto 1); 2026-07-13 is open in Col" in text
