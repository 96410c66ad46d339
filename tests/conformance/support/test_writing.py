"""No command destroys someone's file, and a failed write is never a verdict."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

from crcc_conformance.cli import main
from crcc_conformance.reports import write_reports
from crcc_conformance.support import folders
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.folders import install_folder
from places import STORED
from report_samples import sample

NARROW = ["--operation", "repo_haircut", "--generated", "0"]
HAIRCUT = ["calc", "repo_haircut", "total_fluctuation=0.12", "--output"]
REPORT, PACK = str(STORED / "report-v1.json"), STORED / "packs-v1/fx"
GRADE_PACK = ["grade", str(PACK / "pack"), "--answers", str(PACK / "answers")]
GRADE_REPLIES = ["grade", str(STORED / "replies-v1")]
SIMULATE = ["simulate", "pack", "--profile=fx", "--sessions=1", "--trades=2"]
WRITERS = {
    "cases.jsonl": lambda path: main(["export", str(path), *NARROW]),
    "cases.xlsx": lambda path: main(["export", str(path), *NARROW]),
    "result.xlsx": lambda path: main([*HAIRCUT, str(path)]),
    "result.csv": lambda path: main([*HAIRCUT, str(path)]),
    "known.txt": lambda path: main(["run", *NARROW, "--write-known-failures", str(path)]),
    "junit.xml": lambda path: main(["run", *NARROW, "--report-dir", str(path.parent)]),
    "summary.md": lambda path: main(["run", *NARROW, "--report-dir", str(path.parent)]),
    "statement.toml": lambda path: main(["run", *NARROW, "--write-statement", str(path)]),
    "both.html": lambda path: main(["compare", REPORT, REPORT, "--out", str(path)]),
    "report.html": lambda path: main([*GRADE_PACK, "--report-dir", str(path.parent)]),
    "badge.svg": lambda path: main([*GRADE_REPLIES, "--report-dir", str(path.parent)]),
}


def add_work(path):
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        book.worksheets[0]["A2"].comment = Comment("checked", "Ana")
        book.save(path)
    else:
        path.write_bytes(path.read_bytes() + b"checked by Ana\n")


@pytest.mark.slow
@pytest.mark.parametrize("name", WRITERS)
def test_only_its_own_untouched_output_is_replaced(tmp_path, capsys, name):
    path, write = tmp_path / name, WRITERS[name]
    assert {write(path), write(path)} == {int(name == "badge.svg")}
    add_work(path)
    for content in (path.read_bytes(), b"# Notes\n\n## Monday\n"):
        path.write_bytes(content)
        assert write(path) == 2
        assert str(path) in capsys.readouterr().err
        assert path.read_bytes() == content


@pytest.mark.slow
@pytest.mark.parametrize("name", WRITERS)
def test_links_and_modes_are_kept(tmp_path, name):
    real, link = tmp_path / "real", tmp_path / name
    real.touch(0o600)
    link.symlink_to(real)
    assert {WRITERS[name](link), WRITERS[name](link)} == {int(name == "badge.svg")}
    assert link.is_symlink()
    assert real.stat().st_size
    assert real.stat().st_mode & 0o777 == 0o600


def test_calc_replaces_a_filled_workbook_only_by_force(tmp_path):
    path = Path(shutil.copy(STORED / "workbook-v1.xlsx", tmp_path))
    assert main([*HAIRCUT, str(path)]) == 2
    assert main([*HAIRCUT, str(path), "--force"]) == 0
    assert openpyxl.load_workbook(path).sheetnames[-1] == "notes"


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["cases.jsonl", "cases.xlsx", "result.xlsx", "result.csv", "summary.md"]
)
def test_the_outputs_of_the_first_release_are_replaced(tmp_path, name):
    folder = shutil.copytree(STORED / "outputs-0.1", tmp_path / "out")
    before = (folder / name).read_bytes()
    assert WRITERS[name](folder / name) == 0
    assert (folder / name).read_bytes() != before


@pytest.mark.slow
def test_every_comment_of_a_known_failures_file_is_kept(tmp_path):
    path = tmp_path / "known.txt"
    kept = "# Agreed on Monday\nversion = 1 # ours\n# Waiting for a fix\n{}  # why\n# The end\n"
    path.write_text(kept.format("generated/ttv_haircut/0123456789ab"))
    assert WRITERS["known.txt"](path) == 0
    first = path.read_text()
    assert all(
        text in first for text in ("# Agreed on Monday\n", "# ours\n", "ab  # why\n# The end")
    )
    assert "# Waiting for a fix\ngenerated/" in first
    WRITERS["known.txt"](path)
    assert path.read_text() == first


@pytest.mark.parametrize(
    "words", [["run", "--timeout", "x"], ["run", "--operation", "typo"], ["rnu"], ["grade"]]
)
def test_a_green_report_does_not_outlive_a_failed_start(tmp_path, words):
    write_reports(sample("conforms"), tmp_path, "es")
    (tmp_path / "junit.xml").write_text("<testsuites name='mine'/>")
    with pytest.raises(SystemExit) as ending:
        sys.exit(main([*words, f"--report-dir={tmp_path}"]))
    assert ending.value.code == 2
    assert [path.name for path in tmp_path.iterdir()] == ["junit.xml"]


@pytest.mark.slow
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize(
    "words", [["run", *NARROW], ["export", "full.xlsx", *NARROW], HAIRCUT[:-1], ["--version"]]
)
def test_a_failed_write_is_one_line_and_exit_2(tmp_path, words):
    (tmp_path / "full.xlsx").symlink_to("/dev/full")
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "crcc_conformance", *words]
        result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, cwd=tmp_path)
    assert result.returncode == 2
    [line] = result.stderr.splitlines()
    assert b"No space left" in line


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        SIMULATE,
        ["compare", REPORT, REPORT, "--out=both.html"],
        [*GRADE_REPLIES, "--write-statement=statement.toml"],
        [*GRADE_REPLIES, "--write-known-failures=known.txt"],
        [*GRADE_PACK, "--report-dir=reports"],
    ],
    ids=lambda words: words[-1],
)
def test_a_write_that_fails_half_way_leaves_no_file(crcc_spec, tmp_path, words):
    resource = pytest.importorskip("resource")
    result = crcc_spec(
        *words,
        cwd=tmp_path,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (40, 40)),
    )
    assert result.returncode == 2
    [line] = result.stderr.splitlines()
    assert "cannot be written" in line
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


def test_a_crash_is_no_verdict(monkeypatch, capsys):
    monkeypatch.setattr("crcc_conformance.cli.prove.execute", lambda _: 1 / 0)
    assert main(["prove"]) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert "no verdict: ZeroDivisionError" in line


def draft(folder, **files):
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder


def test_a_folder_cut_short_is_written_again_but_an_edited_one_is_not(tmp_path, monkeypatch):
    out, write = tmp_path / "out", folders.write_whole

    def interrupted(path, content):
        write(path, content)
        if path.name in "ab":
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(folders, "write_whole", interrupted)
        install_folder(draft(tmp_path / "1", a="1", b="1"), out, "site")
    install_folder(draft(tmp_path / "2", a="2", c="2"), out, "site")
    assert sorted(path.name for path in out.iterdir()) == [".crcc-spec-site.json", "a", "c"]
    (out / "d").write_text("mine")
    with pytest.raises(InputError, match="d: was not written by crcc-spec"):
        install_folder(draft(tmp_path / "3", d="3"), out, "site")
    (out / "c").write_text("mine")
    with pytest.raises(InputError, match="c: was edited"):
        install_folder(tmp_path / "2", out, "site")
