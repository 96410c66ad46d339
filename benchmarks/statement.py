"""Whole runs on systems that differ: the verdict, the verdict under the statement that the run
wrote, and the first run's CPU beside that of a run that passes. Needs Node."""

import argparse
import json
import os
import shlex
import tempfile
from pathlib import Path

from timing import CRCC_SPEC, cost

from crcc_reference.readings import QUESTIONS

ROOT = Path(__file__).parent.parent
LAWFUL = ("differs", "conforms_as_declared")
BREACH = ("does_not_conform", "does_not_conform")


def python(name: str) -> list[str]:
    return ["--python", f"differing:{name}"]


def node(*readings: str) -> list[str]:
    flags = [word for reading in readings for word in ("--reading", reading)]
    return ["--command", shlex.join(["node", f"{ROOT}/examples/javascript/candidate.mjs", *flags])]


EVERY_OTHER = [
    f"{name}={declarable[0]}"
    for name, question in QUESTIONS.items()
    if (declarable := [each for each in question.readings if each not in question.undeclared])
]
SYSTEMS = {
    "A derivatives member": (python("member"), LAWFUL),
    "Whole pesos": (python("pesos"), LAWFUL),
    "Rates, shares and haircuts held to fixed decimals": (python("scales"), LAWFUL),
    "Refuses unrealistic inputs": (python("careful"), LAWFUL),
    "Those three, and a reading": (python("bank"), LAWFUL),
    "One other reading": (node("cure-day=charged"), LAWFUL),
    f"Another reading of all {len(EVERY_OTHER)} questions": (node(*EVERY_OTHER), LAWFUL),
    "Whole pesos, a reading and a breach": (python("faulty_bank"), BREACH),
    "Two readings mixed": (python("mixing"), BREACH),
}


def cpu(candidate: list[str], verdict: str, *flags: object) -> float:
    """Of crcc-spec and the candidate together. Another verdict ends the benchmark."""
    with tempfile.TemporaryDirectory() as folder:
        command = [*CRCC_SPEC, "run", *candidate, "--timeout", 120, "--report-dir", folder, *flags]
        spent = cost(command, exits=0 if verdict.startswith("conforms") else 1)
        found = json.loads(Path(folder, "report.json").read_bytes())["verdict"]
    if found != verdict:
        raise SystemExit(f"{found}, and not {verdict}: {command}")
    return spent.cpu


def main(words: list[str]) -> None:
    paths = [str(ROOT / "tests/candidates"), os.environ.get("PYTHONPATH", "")]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    passing = {each[0]: cpu(each, "conforms") for each in (python("exact"), node())}
    print("| System | First run | Under its statement | CPU, s | Passing, s | Ratio |")
    print("|---|---|---|--:|--:|--:|")
    for name, (candidate, (first, second)) in SYSTEMS.items():
        if not words or any(word in name for word in words):
            with tempfile.TemporaryDirectory() as folder:
                statement = Path(folder, "statement.toml")
                spent = cpu(candidate, first, "--write-statement", statement)
                cpu(candidate, second, "--statement", statement)
            baseline = passing[candidate[0]]
            figures = f"{spent:.1f} | {baseline:.1f} | {spent / baseline:.2f}"
            print(f"| {name} | `{first}` | `{second}` | {figures} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="only the systems whose names hold one of these")
    main(parser.parse_args().words)
