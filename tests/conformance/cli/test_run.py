"""`crcc-spec run` and `serve`, from the command line to the exit status."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest

from crcc_steps.written import written_cases
from places import ROOT

pytestmark = pytest.mark.slow

SERVE = [sys.executable, "-m", "crcc_conformance", "serve"]
FUTURES = ["--operation", "futures_adjustment"]
PATIENT = ["--timeout", "60"]
"""For a candidate that imports the reference, which is slow on a busy machine."""


@pytest.fixture
def run(crcc_spec, tmp_path):
    def run(*arguments, **options):
        result = crcc_spec("run", *arguments, "--report-dir", tmp_path / "reports", **options)
        assert "Traceback" not in result.stderr
        result.report = json.loads((tmp_path / "reports/report.json").read_text("utf-8"))
        assert result.returncode == {"conforms": 0, "does_not_conform": 1}.get(
            result.report["verdict"], result.returncode
        )
        return result

    return run


@contextmanager
def listening(command):
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stderr.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def wrong_sign(node_candidate, tmp_path):
    """The JavaScript example, with the sign of the daily adjustment changed."""
    copy = shutil.copytree(ROOT / "examples/javascript", tmp_path / "wrong")
    file = copy / "operations/futures.mjs"
    right = "close.minus(price)"
    assert right in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(right, f"{right}.times(-1)"), "utf-8")
    return shlex.join(["node", str(copy / "candidate.mjs")])


def test_the_javascript_example_conforms(run, node_candidate):
    result = run("--command", node_candidate())
    assert result.report["verdict"] == "conforms"
    assert result.report["tally"]["passed"] > 2500


def test_it_conforms_over_http(run, node_candidate):
    with listening([*shlex.split(node_candidate()), "--http", "0"]) as url:
        assert run("--url", url).report["verdict"] == "conforms"


def test_it_conforms_with_every_lawful_habit_at_once(run, node_candidate):
    others = {
        "spot-penalty-basis": "per-day-365",
        "spot-penalty-spread": "per-day-late",
        "charge-days": "calendar",
        "total-payment": "cumulative",
        "cover-two": "annual-mean",
        "year-end": "open",
    }
    habits = ["--round", "truncate", "--numbers", "--reorder", "--omit-zero", "--extra", "--noisy"]
    readings = [f"--reading={question}={reading}" for question, reading in others.items()]
    report = run("--command", node_candidate(*habits, *readings), "--seed", 7).report
    assert report["verdict"] == "conforms"
    assert {
        r["question"]: r["reading"] for r in report["readings"] if r["basis"] == "shown"
    } == others | {"fund-size": "formula"}


def test_one_changed_sign_fails_and_is_explained(run, wrong_sign, tmp_path):
    result = run("--command", wrong_sign, *FUTURES)
    assert result.report["verdict"] == "does_not_conform"
    assert re.search(r"features/parte-2/2\.4\.2\.\d\.feature:\d+", result.stdout)
    [small] = result.report["counterexamples"]
    assert len(small["failure"]["input"]["trades"]) <= 1
    assert "Scenario: Counterexample" in result.stdout
    assert small["scenario"] in run("--command", wrong_sign, *FUTURES, "--lang", "es").stdout

    head = "# language: es\n@articulo:2.4.2.2\nCaracterística: Pegado\n"
    (tmp_path / "pasted.feature").write_text(head + small["scenario"], "utf-8")
    [pasted] = written_cases(tmp_path)
    assert pasted.expectations[0].output == small["failure"]["expected"]


def test_several_jobs_give_the_same_results(run, wrong_sign):
    one, three = (run("--command", wrong_sign, "--article", "2.4.2", "--jobs", n) for n in (1, 3))
    assert one.report["tally"]["failed"]
    assert one.report | {"finished": ""} == three.report | {"finished": ""}


def test_adopting_the_gate_step_by_step(run, wrong_sign, node_candidate, tmp_path):
    known = tmp_path / "known.txt"
    assert run("--command", wrong_sign, *FUTURES, "--write-known-failures", known).returncode == 1
    gated = run("--command", wrong_sign, *FUTURES, "--known-failures", known)
    assert gated.returncode == 0
    assert "conforms" not in gated.stdout.lower()
    assert run("--command", node_candidate(), *FUTURES, "--known-failures", known).returncode == 1
    reseeded = run("--command", wrong_sign, *FUTURES, "--known-failures", known, "--seed", "5")
    assert "lists the generated cases of --seed 0, not these" in reseeded.stdout


LOOKUP = """
import json
from crcc_steps.written import written_cases

ANSWERS = {json.dumps(c.input, sort_keys=True): c.expectations[0].output for c in written_cases()}

class Lookup:
    name, version, operations = "lookup", "1", ["futures_adjustment"]

    def call(self, operation, input):
        guess = {"amount": "0", "closing_position": 0}
        return ANSWERS.get(json.dumps(input, sort_keys=True), guess)
"""


def test_memorised_answers_pass_only_the_written_scenarios(run, tmp_path):
    (tmp_path / "lookup.py").write_text(LOOKUP)
    report = run("--python", "lookup:Lookup", *FUTURES, *PATIENT, cwd=tmp_path).report
    assert report["verdict"] == "does_not_conform"
    assert all(case["status"] == "passed" for case in report["cases"] if case["origin"])
    assert [advisory["reply"]["kind"] for advisory in report["advisories"]].count("output")


def test_the_command_in_a_report_repeats_a_random_run(run):
    first = run("--operation", "ttv_haircut", "--seed", "random", "--tolerance", "1")
    assert f"--seed {first.report['scope']['seed']}" in first.stdout
    again = run(*shlex.split(first.report["command"])[2:])
    assert first.report | {"finished": ""} == again.report | {"finished": ""}


def test_spanish_reports_repeat_in_spanish_and_put_readings_in_words(crcc_spec, tmp_path):
    (tmp_path / "review.toml").write_text(
        'version = 1\n[[decisions]]\nquestion = "spot-penalty-basis"\nreading = "per-day-360"\n'
        'by = "Jurídica"\ndate = 2026-11-30\nsource = "Concepto 1"\n',
        "utf-8",
    )
    narrowed = ["--operation", "spot_delay_penalty", "--generated", "0"]
    live = crcc_spec("run", *narrowed, "--lang", "es", "--report-dir", "live", cwd=tmp_path)
    assert "--seed 0 --lang es\n" in live.stdout
    assert "spot-penalty-basis=as-printed «tasa anual completa cada día»" in live.stdout

    decided = ["--review", "review.toml", "--lang", "es"]
    again = crcc_spec("grade", "live", *decided, "--report-dir", "again", cwd=tmp_path)
    files = [(tmp_path / "again" / n).read_text("utf-8") for n in ("summary.md", "report.html")]
    for text in (again.stdout, *files):
        assert "grade live --review review.toml --lang es" in re.sub("</?span>", "", text)
        assert "Tasa anual dividida entre 360. Lo decidió Jurídica" in text
        assert "300 puntos básicos fijos" in text


def test_an_exported_file_is_replayed(run, crcc_spec, wrong_sign, tmp_path):
    cases = tmp_path / "cases.jsonl"
    assert crcc_spec("export", cases, *FUTURES, "--generated", 5).returncode == 0
    replay = run("--cases", cases)
    assert (replay.returncode, replay.report["narrowed"]) == (0, ["replay"])
    assert replay.report["tally"]["passed"] == len(cases.read_bytes().splitlines())
    assert run("--cases", cases, "--command", wrong_sign).returncode == 1


def test_the_reference_is_served_under_a_reading(run):
    command = shlex.join([*SERVE, "--reading", "haircut-order=swapped"])
    result = run("--command", command, "--operation", "ttv_haircut", *PATIENT)
    assert result.returncode == 1
    assert "--reading haircut-order=swapped" in result.stdout
    with listening([*SERVE, "--http", "0"]) as url:
        assert run("--url", url, "--operation", "ttv_haircut").returncode == 0


def test_serve_answers_every_line_and_ends_with_its_input(crcc_spec):
    def call(number, operation, fluctuation):
        input = {"total_fluctuation": fluctuation}
        return json.dumps({"type": "call", "id": number, "operation": operation, "input": input})

    lines = ["{", call(1, "repo_haircut", 0.12), "", call(2, "repo_haircut", "2"), call(3, "x", "")]
    result = crcc_spec("serve", input="\n".join(lines))
    broken, answer, refusal, unknown = map(json.loads, result.stdout.splitlines())
    assert result.returncode == 0
    assert "not one line of JSON" in broken["error"]
    assert answer == {"id": 1, "output": {"haircut": "0.1992"}}
    assert refusal["refusal"]["field"] == "total_fluctuation"
    assert unknown["refusal"]["code"] == "unknown_operation"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--article", "9.9"], "no such article"),
        (["--reading", "year-end=maybe"], "closed, open"),
        (["--reading", "year-end=open", "--reading", "year-end=closed"], "two different"),
        (["--tolerance", "1.000"], "not an amount"),
        (["--tolerance", "0"], "above zero"),
        (["--timeout", "nan"], "--timeout"),
        (["--generated", "-1"], "whole number"),
        (["--command", " "], "empty"),
        (["--command", "a", "--url", "b"], "not allowed"),
        (["--python", "module"], "MODULE:OBJECT"),
        (["--known-failures", "absent.txt"], "absent.txt: cannot be read"),
    ],
)
def test_wrong_usage_exits_2(crcc_spec, tmp_path, arguments, words):
    result = crcc_spec("run", *arguments, cwd=tmp_path)
    assert result.returncode == 2
    assert words in result.stderr
