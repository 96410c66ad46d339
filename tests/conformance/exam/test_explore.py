import json
import shlex
from itertools import count
from types import SimpleNamespace

import pytest

from crcc_conformance.cli import main
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live import explore
from crcc_conformance.exam.live.source import LiveRun
from crcc_conformance.suite.cases import generated_cases
from crcc_conformance.suite.generation import search
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.conclusion import conclude
from crcc_reference.figures import published_figures

pytestmark = pytest.mark.slow

SYSTEMS = """
from decimal import Decimal
from crcc_reference import calculate

class Lawful:
    name, version = "lawful", "1"
    operations = ["futures_adjustment", "spot_delay_penalty"]
    readings = {"spot-penalty-basis": "per-day-365"}

    def call(self, operation, input):
        return calculate(operation, input, readings=self.readings)

class Declared(Lawful):
    '''It rounds to whole pesos, and cannot hold a quantity beyond 32 bits.'''

    def call(self, operation, input):
        if any(abs(n) >= 2**31 for n in [t["quantity"] for t in input["trades"]]):
            raise OverflowError
        output = super().call(operation, input)
        return output | {"amount": str(round(Decimal(output["amount"])))}

class Planted(Lawful):
    '''A trade of exactly 100,000 contracts falls between its two size bands, and is lost.'''

    def call(self, operation, input):
        trades = [trade for trade in input["trades"] if trade["quantity"] != 100_000]
        return super().call(operation, input | {"trades": trades})
"""


@pytest.fixture
def run(crcc_spec, tmp_path):
    (tmp_path / "systems.py").write_text(SYSTEMS)

    def run(*arguments):
        result = crcc_spec("run", *arguments, "--report-dir", "out", cwd=tmp_path)
        assert result.stderr == ""
        return result, json.loads((tmp_path / "out/report.json").read_bytes())

    return run


def test_it_finds_a_fault_that_the_default_run_misses_and_says_how_to_replay_it(run, tmp_path):
    planted = ("--python", "systems:Planted", "--operation", "futures_adjustment")

    result, report = run(*planted, "--explore", 120)
    assert (result.returncode, report["verdict"]) == (1, "does_not_conform")
    [failed] = [case for case in report["cases"] if case["status"] == "failed"]
    explored = report["scope"]["explored"]
    assert explored["found"] == [failed["id"]]
    assert report["tally"]["passed"] > 100, "every case of the default run"
    [trade] = failed["failure"]["input"]["trades"]
    assert (trade["side"], trade["quantity"]) == ("buy", 100_000)
    assert explored["replay"] in result.stdout
    assert {path.name for path in tmp_path.iterdir()} <= {"systems.py", "out", "__pycache__"}

    result, report = run(*shlex.split(explored["replay"])[2:])
    assert [(case["id"], case["status"]) for case in report["cases"]] == [(failed["id"], "failed")]


@pytest.fixture
def counted_time(tmp_path, monkeypatch):
    """A second of exploring is 200 inputs, however busy the machine."""
    (tmp_path / "systems.py").write_text(SYSTEMS)
    monkeypatch.chdir(tmp_path)
    clock = SimpleNamespace(monotonic=count(step=1 / 200).__next__)
    for module in (explore, search):
        monkeypatch.setattr(module, "time", clock)


def test_what_a_statement_declares_is_never_found(counted_time, tmp_path):
    declared = ["--python", "systems:Declared", "--operation", "futures_adjustment"]
    statement = 'version = 1\ninputs = "realistic"\nprecision.amounts = "pesos"\n'
    (tmp_path / "s.toml").write_text(statement)
    flags = ["--statement", "s.toml", "--explore", "1", "--generated", "0", "--report-dir", "out"]
    assert main(["run", *declared, *flags]) == 0
    explored = json.loads((tmp_path / "out/report.json").read_bytes())["scope"]["explored"]
    assert explored["found"] == []
    assert explored["tried"] > 50


def test_a_reading_that_only_exploring_reveals_is_no_failure(counted_time):
    scope, figures = Scope(generated=1), published_figures()
    # A delay of nothing costs nothing, under every reading.
    [case] = generated_cases(scope, figures, ["spot_delay_penalty"])
    for day in case.input["days"]:
        day["market_value"] = "0"
    live = LiveRun(Target(python="systems:Lawful"), scope, figures, [case], "", explore=1)
    with live.examination() as examination:
        report = conclude(examination)
    assert (report.verdict, report.scope.explored.found) == ("passes_in_scope", ())
    assert report.scope.explored.tried >= len(report.cases) - 1 > 0
    assert {r.question: r.reading for r in report.readings}["spot-penalty-basis"] == "per-day-365"


@pytest.mark.parametrize("flag", ["--cases", "--write-known-failures"])
def test_it_does_not_go_with_a_file_of_fixed_cases(flag, crcc_spec, tmp_path):
    result = crcc_spec("run", "--explore", 1, flag, "file", cwd=tmp_path)
    assert result.returncode == 2
    assert f"cannot go with {flag}" in result.stderr
