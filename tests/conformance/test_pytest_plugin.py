"""The features under plain `pytest`, against a candidate."""

import subprocess
import sys

import pytest

from crcc_conformance.exam.live.assertion import readings_summary

pytestmark = pytest.mark.slow

MIXED = """
from crcc_reference import calculate, operation_names

class Mixed:
    name, version, operations = "mixed", "1", operation_names()

    def call(self, operation, input):
        reading = "open" if input.get("date", "").startswith("2026") else "closed"
        return calculate(operation, input, readings={"year-end": reading})
"""


@pytest.fixture
def features(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-m", "pytest", "--pyargs", "crcc_features", "-q", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")

    return run


def test_a_failure_names_the_article_and_the_line(features, node_candidate):
    swapped = node_candidate("--reading", "haircut-order=swapped")
    result = features("--crcc-command", swapped, "-k", "4.5.3.14", "-x")
    assert result.returncode == 1
    assert "article 4.5.3.14, features/parte-4/4.5.3.14.feature:" in result.stdout
    assert "difference +" in result.stdout
    assert "1 failed" in result.stdout


def test_another_open_reading_passes_and_is_named(features, node_candidate):
    result = features("--crcc-command", node_candidate("--reading", "year-end=open"), "-k", "dias")
    assert result.returncode == 0
    assert "year-end=open (shown)" in result.stdout


def test_mixed_readings_fail_the_session_even_across_workers(features, tmp_path):
    (tmp_path / "mixed.py").write_text(MIXED)
    candidate = ["--crcc-python", "mixed:Mixed", "--crcc-timeout", "60"]
    result = features(*candidate, "-k", "dias-habiles", "-n", "2")
    assert result.returncode == 1
    assert "mixes readings" in result.stdout


def test_a_reading_that_nobody_declared_does_not_explain_a_mixture():
    flat, growing = ({"spot-penalty-spread": each} for each in ("flat", "per-day-late"))
    recorded = [[(flat, True), (growing, False)], [(flat, False), (growing, True)]]
    assert readings_summary(recorded, {})[1]


def test_a_statement_is_taken(features, node_candidate, tmp_path):
    (tmp_path / "own.toml").write_text('version = 1\nreadings.haircut-order = "swapped"\n')
    swapped = node_candidate("--reading", "haircut-order=swapped")
    result = features("--crcc-command", swapped, "--crcc-statement=own.toml", "-k", "4.5.3.14")
    assert result.returncode == 0


def test_an_unreachable_candidate_exits_3(features):
    assert features("--crcc-command", "exit 1").returncode == 3
