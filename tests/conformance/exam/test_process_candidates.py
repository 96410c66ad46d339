"""Candidates as real processes, most of them badly behaved."""

import json
import os
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from crcc_conformance.exam.candidates.candidate import Unreachable
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.reports import write_reports
from places import TESTS
from report_samples import sample

pytestmark = pytest.mark.slow

UNRULY = shlex.join([sys.executable, str(TESTS / "candidates/unruly.py")])
TTV = ["--operation", "ttv_haircut"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="processes are found through /proc")


def ask(candidate, fluctuation):
    return candidate.call("ttv_haircut", {"total_fluctuation": fluctuation})


@pytest.mark.parametrize(
    ("habit", "words"),
    [
        ("hang", "timed out"),
        ("endless-blanks", "timed out"),
        ("endless-log", "timed out"),
        ("die", "exited with status 7"),
        ("close", "closed its standard output"),
        ("garbage", r"not one line of JSON: \x1b[2JSegmentation fault"),
        ("endless-line", "more than 8 MiB"),
        ("wrong-id", "wrong id"),
        ("two-answers", "exactly one of"),
        ("no-answer", "exactly one of"),
        ("array", "not an object"),
        ("nan", "sent NaN"),
        ("huge-exponent", "more than 400 digits"),
        ("absurd-exponent", "more than 400 digits"),
        ("many-digits", "more than 400 digits"),
        ("nested", "more than 64 levels"),
        ("bottomless", "more than 64 levels"),
        ("broken-utf8", "not valid UTF-8"),
        ("lone-surrogate", "not valid UTF-8"),
        ("repeated-member", "repeated member"),
    ],
)
def test_a_breakdown_is_explained_and_the_candidate_is_restarted(habit, words):
    timeout = 1 if words == "timed out" else 30
    with Target(command=f"exec {UNRULY} {habit} 0.5", timeout=timeout).candidate() as candidate:
        candidate.greet()
        broken, after = ask(candidate, "0.5"), ask(candidate, "0.25")
    assert broken.kind == "breakdown"
    assert words in broken.message
    assert len(broken.message) < 500
    assert "last words" in broken.log
    assert after.output == {"haircut": "0.25"}


@pytest.mark.parametrize(
    ("habit", "kind", "message"),
    [("error", "error", "database down"), ("refuse", "refusal", "not today")],
)
def test_errors_and_refusals_are_told_apart_and_never_stop_a_run(habit, kind, message):
    with Target(command=f"{UNRULY} {habit}").candidate() as candidate:
        candidate.greet()
        replies = [ask(candidate, "0.5") for _ in range(10)]
        assert not candidate.has_given_up
    assert {(reply.kind, reply.message) for reply in replies} == {(kind, message)}


def test_blank_lines_a_byte_order_mark_and_windows_line_ends_are_accepted():
    with Target(command=f"{UNRULY} untidy").candidate() as candidate:
        candidate.greet()
        assert ask(candidate, "0.5").output == {"haircut": "0.5"}


def test_a_candidate_that_does_not_read_cannot_block_the_run():
    hello = '{"protocol": 1, "name": "deaf", "version": "1", "operations": ["x"]}'
    with Target(command=f"echo '{hello}'; sleep 300", timeout=0.5).candidate() as candidate:
        candidate.greet()
        assert "timed out" in candidate.call("x", {"filler": "x" * 1_000_000}).message


@pytest.mark.parametrize(
    ("hello", "words"),
    [
        ("Starting up...", "not one line of JSON: Starting up..."),
        ('{"protocol": 2, "name": "a", "version": "1", "operations": []}', '"protocol": 1'),
        ('{"protocol": 1, "name": "a", "version": "1", "operations": "all"}', "a list of names"),
        ('{"protocol": 1, "operations": []}', '"name" and "version"'),
    ],
)
def test_a_wrong_hello_is_unreachable(hello, words):
    target = Target(command=f"echo '{hello}'")
    with target.candidate() as candidate, pytest.raises(Unreachable, match=words):
        candidate.greet()


def test_a_missing_program_exits_3_and_leaves_no_earlier_badge(crcc_spec, tmp_path):
    write_reports(sample("conforms"), tmp_path, "en")
    result = crcc_spec("run", *TTV, "--command", "./no-such-program", "--report-dir", tmp_path)
    assert result.returncode == 3
    assert "no-such-program" in result.stdout
    assert "not found" in result.stdout
    assert "conforms" not in (tmp_path / "badge.svg").read_text()


def test_the_run_goes_on_after_a_breakdown(crcc_spec, tmp_path):
    result = crcc_spec("run", *TTV, "--command", f"{UNRULY} die 1", "--report-dir", tmp_path)
    tally = json.loads((tmp_path / "report.json").read_text())["tally"]
    assert result.returncode == 1
    assert "last words" in result.stdout
    assert tally["not_run"] == 0
    assert 0 < tally["failed"] < 5 < tally["passed"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_breakdowns_in_a_row_stop_the_run_and_keep_its_results(crcc_spec, tmp_path, jobs):
    command = f"{UNRULY} die"
    result = crcc_spec("run", *TTV, "--command", command, "--jobs", jobs, "--report-dir", tmp_path)
    report = json.loads((tmp_path / "report.json").read_text())
    assert result.returncode == 1
    assert (report["ending"], report["verdict"]) == ("stopped", "does_not_conform")
    assert 5 <= report["tally"]["failed"] < 5 * jobs + 1
    assert report["tally"]["not_run"] >= 100


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.05)
    return condition()


@on_linux
def test_no_process_outlives_a_finished_run(crcc_spec, tmp_path):
    pids = tmp_path / "pids"
    environment = os.environ | {"PID_FILE": str(pids)}
    result = crcc_spec("run", *TTV, "--command", f"{UNRULY} leave-children", env=environment)
    assert result.returncode == 0
    assert eventually(lambda: not any(map(is_running, pids.read_text().split())))


@on_linux
@pytest.mark.parametrize(
    ("sent", "jobs"), [(signal.SIGINT, 1), (signal.SIGTERM, 1), (signal.SIGINT, 2)]
)
def test_an_interrupted_run_reports_so_and_leaves_no_process(tmp_path, sent, jobs):
    pids = tmp_path / "pids"
    run = subprocess.Popen(
        [
            *(sys.executable, "-m", "crcc_conformance", "run", *TTV, "--jobs", str(jobs)),
            *("--command", f"{UNRULY} hang-with-children 1", "--timeout", "20"),
            *("--report-dir", tmp_path),
        ],
        env=os.environ | {"PID_FILE": str(pids)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        process_group=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert eventually(lambda: pids.exists() and pids.read_text())
    os.killpg(run.pid, sent)
    output, _ = run.communicate(timeout=120)
    assert run.returncode == 130
    assert "Traceback" not in output
    assert json.loads((tmp_path / "report.json").read_text())["verdict"] == "incomplete"
    assert eventually(lambda: not any(map(is_running, pids.read_text().split())))


PYTHON_SYSTEM = """
import datetime
from decimal import Decimal
from crcc_reference import Refusal

print("imported")

class System:
    name, version, operations = "acme", 4.2, ["ttv_haircut"]

    def call(self, operation, input):
        print("called")
        match input["total_fluctuation"]:
            case "raise": raise KeyError("no such asset")
            case "refuse": raise Refusal("too large", field="total_fluctuation")
            case "envelope": return {"refusal": {"message": "no"}}
            case "exit": raise SystemExit(0)
            case "date": return {"haircut": datetime.date(2026, 1, 1)}
            case value: return {"haircut": Decimal(value)}

system = System()
"""


@pytest.mark.parametrize("name", ["system", "System"])
def test_a_python_object_in_the_current_folder(tmp_path, monkeypatch, name):
    (tmp_path / "acme.py").write_text(PYTHON_SYSTEM)
    monkeypatch.chdir(tmp_path)
    with Target(python=f"acme:{name}").candidate() as candidate:
        candidate.greet()
        words = ("raise", "refuse", "envelope", "exit", "date", "0.5")
        raised, refused, envelope, exited, dated, answered = (ask(candidate, w) for w in words)
    assert (candidate.name, candidate.version) == ("acme", "4.2")
    assert (raised.kind, raised.message) == ("error", "KeyError: 'no such asset'")
    assert "acme.py" in raised.log
    assert (refused.kind, refused.message) == ("refusal", "total_fluctuation: too large")
    assert envelope.kind == "refusal"
    assert exited.kind == "breakdown"
    assert "a date is not a JSON value" in dated.message
    assert answered.output == {"haircut": "0.5"}


@pytest.mark.parametrize(
    ("name", "words"),
    [("nowhere:system", "No module named"), ("json:x", "no attribute"), ("json:dumps", "lacks")],
)
def test_a_python_object_that_cannot_be_loaded(name, words):
    with Target(python=name).candidate() as candidate, pytest.raises(Unreachable) as caught:
        candidate.greet()
    assert words in caught.value.log
    assert "Traceback" not in caught.value.log
