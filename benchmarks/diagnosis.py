"""What diagnosis makes of faulty copies of the JavaScript candidate, and what it costs. Needs Node.

FOLDER holds one entry for each fault: NAME.patch, a unified diff of examples/javascript as
`git diff --relative` prints it there, or NAME/, a whole candidate. A line `operations: A B` at the
head of the patch, or in NAME/fault.txt, narrows the run. Whether a cause is true is for the reader.
"""

import argparse
import dataclasses
import re
import shlex
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from functools import cache
from pathlib import Path
from typing import Any

from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.source import LiveRun
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.diagnosis.counterexamples import rows_of
from crcc_conformance.verdict.report import Report
from crcc_reference.figures import published_figures
from crcc_steps.case import Case
from crcc_steps.reply import Reply

EXAMPLE = Path(__file__).parent.parent / "examples/javascript"


def candidate(entry: Path, scratch: Path) -> tuple[Path, tuple[str, ...]]:
    note = entry / "fault.txt" if entry.is_dir() else entry
    named = note.exists() and re.search(r"^operations:(.*)", note.read_text("utf-8"), re.MULTILINE)
    folder = entry
    if not entry.is_dir():
        folder = shutil.copytree(EXAMPLE, scratch / entry.stem)
        subprocess.run(["git", "apply", entry.resolve()], cwd=folder, check=True)
    return folder, tuple(named[1].replace(",", " ").split()) if named else ()


@cache
def cases_of(names: tuple[str, ...]) -> list[Case]:
    return cases_in(Scope(operations=names), published_figures())


def examined(folder: Path, names: tuple[str, ...], *, asks: bool) -> tuple[Report, float, int]:
    """The report, the seconds of CPU from the last reply to it, and the further calls."""
    target = Target(command=shlex.join(["node", str(folder / "candidate.mjs")]))
    scope, calls = Scope(operations=names), 0
    with LiveRun(
        target, scope, published_figures(), cases_of(names), ""
    ).examination() as examination:

        def ask(operation: str, input: Any) -> Reply:
            nonlocal calls
            calls += 1
            assert examination.ask
            return examination.ask(operation, input)

        start = time.process_time()
        report = conclude(
            dataclasses.replace(examination, ask=examination.ask and ask if asks else None)
        )
        return report, time.process_time() - start, calls


def standing(report: Report) -> str:
    """That of its weakest cause."""
    if all(cause.lawful for cause in report.causes):
        return "lawful" if report.causes else "not caught"
    fits = {cause.fit for cause in report.causes if not cause.lawful}
    return "no cause" if None in fits else "described" if "describes" in fits else "reproduced"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*", help="only the faults whose names start so")
    parser.add_argument(
        "--no-ask", action="store_true", help="as from a workbook or stored replies"
    )
    arguments = parser.parse_args()
    tally: Counter[str] = Counter()
    costs = []
    with tempfile.TemporaryDirectory() as scratch:
        for entry in sorted(arguments.folder.iterdir()):
            is_fault = entry.is_dir() or entry.suffix == ".patch"
            if is_fault and entry.name.startswith(tuple(arguments.names or [""])):
                folder, names = candidate(entry, Path(scratch))
                report, seconds, calls = examined(folder, names, asks=not arguments.no_ask)
                tally[standing(report)] += 1
                costs.append((seconds, calls))
                print(f"{entry.stem}: {standing(report)}, {seconds:.1f} s, {calls} calls")
                for cause in report.causes:
                    print(f"  [{len(cause.cases)}] {cause.en}", flush=True)
                rows = [rows_of(each.failure.input) for each in report.counterexamples]
                print(f"  rows in counterexamples: {rows}", flush=True)
    print(", ".join(f"{name}: {count}" for name, count in tally.most_common()))
    for unit, values in zip(
        ("seconds", "calls"), map(sorted, zip(*costs, strict=True)), strict=False
    ):
        print(f"{unit}: median {values[len(values) // 2]:.4g}, most {values[-1]:.4g}")


if __name__ == "__main__":
    main()
