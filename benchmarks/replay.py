"""Replaying 20,000 exported cases against Node, beside `openfisca test` on 2,000 simple ones."""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from commands import EXAMPLE
from timing import CRCC_SPEC, cost, medians

OURS, THEIRS = 20_000, 2_000
OPENFISCA_CASE = """\
- name: case {number}
  period: 2017-01
  input:
    salary: {salary}
  output:
    income_tax: {tax}
  absolute_error_margin: 0.01
"""


def export_cases(path: Path, *scope: object) -> list[bytes]:
    """Evenly spaced lines of a larger export, so that every operation keeps its share."""
    cost([*CRCC_SPEC, "export", path, *scope])
    lines = path.read_bytes().splitlines(keepends=True)
    kept = [lines[n * len(lines) // OURS] for n in range(OURS)]
    path.write_bytes(b"".join(kept))
    return kept


def write_calls(path: Path, lines: list[bytes]) -> None:
    with path.open("w") as file:
        for case in map(json.loads, lines):
            call = {"type": "call", "id": 1, "operation": case["operation"], "input": case["input"]}
            print(json.dumps(call), file=file)


def bare_loop(calls: Path) -> None:
    """What the candidate alone costs: each call is sent, and its reply is not even parsed."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(EXAMPLE, shell=True, **pipes) as candidate, calls.open("rb") as lines:
        for line in lines:
            candidate.stdin.write(line)
            candidate.stdin.flush()
            candidate.stdout.readline()


def compare(openfisca: str, folder: Path) -> None:
    simple, mixed, calls, tests = (folder / n for n in ("a.jsonl", "b.jsonl", "calls", "c.yaml"))
    export_cases(simple, "--operation", "repo_haircut", "--generated", OURS)
    write_calls(calls, export_cases(mixed, "--generated", 700))
    written = (OPENFISCA_CASE.format(number=n, salary=20 * n, tax=3 * n) for n in range(THEIRS))
    tests.write_text("".join(written))
    replay = [*CRCC_SPEC, "run", "--command", EXAMPLE, "--cases"]
    baseline = [openfisca, "test", tests, "--country-package", "openfisca_country_template"]
    rows = [
        ("`openfisca test`, one number in and one out", THEIRS, baseline),
        ("`run --cases`, the same kind: `repo_haircut`", OURS, [*replay, simple]),
        ("`run --cases`, all operations", OURS, [*replay, mixed]),
        ("The same calls, with nothing judged", OURS, [sys.executable, __file__, "--bare", calls]),
    ]
    seconds = medians([command for _, _, command in rows], 5)
    print("| Runner | Cases | Seconds | Cases a second | Ratio |\n|---|--:|--:|--:|--:|")
    for (name, count, _), elapsed in zip(rows, seconds, strict=True):
        rate = count / elapsed
        ratio = rate / (THEIRS / seconds[0])
        print(f"| {name} | {count:,} | {elapsed:.2f} | {rate:,.0f} | {ratio:.1f} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--openfisca", default="openfisca", help="its command, if not on PATH")
    parser.add_argument("--bare", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.bare:
        bare_loop(arguments.bare)
    else:
        with tempfile.TemporaryDirectory() as name:
            compare(arguments.openfisca, Path(name))
