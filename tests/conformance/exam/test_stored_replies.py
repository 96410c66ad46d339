import json
import shutil
from decimal import Decimal

import pytest

from crcc_conformance.cli import main
from crcc_conformance.exam.stored import replies_file
from crcc_conformance.exam.stored.secrecy import without_secrets
from crcc_conformance.support import secrets
from crcc_steps.judge import judge
from crcc_steps.reply import Reply
from places import STORED, TESTS
from report_samples import answer, first

pytestmark = pytest.mark.slow

PENALTY = ["--operation", "spot_delay_penalty", "--generated", "10"]
DECISION = """version = 1
[[decisions]]
question = "spot-penalty-basis"
reading = "per-day-360"
by = "Dirección Jurídica"
date = 2026-11-30
source = "Radicado 0000"
"""


def judged(folder, *words):
    status = main([*map(str, words), "--report-dir", str(folder)])
    report = json.loads((folder / "report.json").read_text("utf-8"))
    return status, report["verdict"], report["cases"]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    assert judged(folder, "run", *PENALTY, "--reading", "spot-penalty-basis=per-day-365")[0] == 0
    return folder


@pytest.mark.parametrize("habit", ["none", "error", "refuse 0.5", "garbage", "die 1"])
def test_grading_stored_replies_gives_the_live_verdict(tmp_path, habit):
    command = f"python3 {TESTS / 'candidates/unruly.py'} {habit}"
    scope = ["--article", "4.5.3.14", "--operation", "ttv_haircut", "--seed", "random"]
    figures = ["--figures", shutil.copy(TESTS / "data/figures-2090.toml", tmp_path / "f.toml")]
    live = judged(tmp_path / "live", "run", "--command", command, *scope, *figures)
    (tmp_path / "f.toml").unlink()
    assert judged(tmp_path / "again", "grade", tmp_path / "live") == live
    assert judged(tmp_path / "again", "grade", tmp_path / "again") == live


def test_a_replay_and_its_known_failures_are_graded_as_they_ran(tmp_path):
    cases, known = tmp_path / "cases.jsonl", tmp_path / "known.txt"
    main(["export", str(cases), "--operation", "ttv_haircut", "--generated", "3", "--seed", "5"])
    run = [
        "run",
        "--cases",
        cases,
        "--command",
        f"python3 {TESTS / 'candidates/unruly.py'} error 1",
    ]
    judged(tmp_path / "live", *run, "--write-known-failures", known)
    live = judged(tmp_path / "live", *run, "--known-failures", known)
    assert live[1] == "passes_with_known_failures"
    assert judged(tmp_path / "again", "grade", tmp_path / "live") == live


def test_a_later_reading_or_decision_outranks_the_runs_own(stored, tmp_path):
    (review := tmp_path / "review.toml").write_text(DECISION, "utf-8")
    assert judged(tmp_path, "grade", stored)[0] == 0
    assert judged(tmp_path, "grade", stored, "--reading", "spot-penalty-basis=as-printed")[0] == 1
    assert judged(tmp_path, "grade", stored, "--review", review)[:2] == (1, "does_not_conform")


def test_a_case_with_no_stored_reply_is_never_a_pass(stored, tmp_path):
    lines = (stored / "replies.jsonl").read_bytes().splitlines(keepends=True)
    body = b"".join(lines[:-2])
    (tmp_path / "replies.jsonl").write_bytes(body + replies_file._closing(body.splitlines()))
    status, verdict, cases = judged(tmp_path / "out", "grade", tmp_path)
    assert (status, verdict) == (1, "incomplete")
    assert [case["id"] for case in cases if case["status"] == "not_run"] == [
        json.loads(lines[-2])["id"]
    ]


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[: len(text) // 2], "was cut short"),
        (lambda text: text[: text.rindex(b"\n", 0, -1) + 1], "was cut short"),
        (lambda text: text.replace(b'"total":"', b'"total":"1', 1), "was changed"),
        (lambda text: text.replace(b'"version":1', b'"version":2', 1), "is of version 2"),
        (lambda text: text[:40], "line 1: is damaged"),
        (lambda text: b"", "line 1: is damaged"),
    ],
)
def test_damaged_replies_are_refused(stored, tmp_path, capsys, damage, words):
    (tmp_path / "replies.jsonl").write_bytes(damage((stored / "replies.jsonl").read_bytes()))
    assert main(["grade", str(tmp_path)]) == 2
    assert words in capsys.readouterr().err


def test_replies_saved_again_by_an_editor_are_graded(stored, tmp_path):
    text = (stored / "replies.jsonl").read_text("utf-8")
    (tmp_path / "replies.jsonl").write_text(f"{text}\n\n", "utf-8-sig", newline="\r\n")
    assert main(["grade", str(tmp_path)]) == 0


def test_a_mistyped_grade_keeps_the_replies_that_it_names(stored, tmp_path):
    folder = shutil.copytree(stored, tmp_path / "run")
    with pytest.raises(SystemExit):
        main(["grade", str(folder), "--report-dir", str(folder), "--tolerance", "x"])
    assert [path.name for path in folder.iterdir()] == ["replies.jsonl"]


def test_replies_of_version_1_are_graded(tmp_path):
    _, _, cases = judged(tmp_path, "grade", STORED / "replies-v1")
    assert {case["status"] for case in cases} >= {"passed", "failed"}


def test_hiding_alters_no_judged_value(monkeypatch):
    case = first("cash_netting")
    right = answer(case)
    member = right.output["members"][0]
    noted = {member["clearing_member"], member["amount"], "amount", "t0ken-a", "t0ken-b"}
    monkeypatch.setattr(secrets, "_pattern", lambda: secrets.pattern_of(noted))
    extra = [
        member | {"clearing_member": name, "amount": Decimal(0)} for name in ("t0ken-a", "t0ken-b")
    ]
    reply = Reply("output", right.output | {"members": [*right.output["members"], *extra]})
    kept = without_secrets(case, reply)
    assert "t0ken" not in str(kept)
    assert judge(case, kept, case.expectations[0]).passed
