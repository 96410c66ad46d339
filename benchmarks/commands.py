"""Start-up, the default run and `--jobs`, each beside its baseline. Needs Node."""

import shlex
import sys
from pathlib import Path

from timing import CRCC_SPEC, medians

HERE = Path(__file__).parent
EXAMPLE = shlex.join(["node", str(HERE.parent / "examples/javascript/candidate.mjs")])
SLOW = shlex.join(["node", str(HERE / "slow.mjs")])


def main() -> None:
    python = [sys.executable, "-c"]
    calc = [*CRCC_SPEC, "calc", "repo_haircut", "total_fluctuation=0.12"]
    run = [*CRCC_SPEC, "run", "--command"]
    pairs = [
        ("`--help`", [*CRCC_SPEC, "--help"], "Python doing nothing", [*python, "pass"], 9),
        ("One `calc`", calc, "importing SymPy", [*python, "import sympy"], 9),
        ("The default run", [*run, EXAMPLE], "the built-in reference", [*CRCC_SPEC, "run"], 5),
        ("50 ms a call, `--jobs 8`", [*run, SLOW, "--jobs", 8], "`--jobs 1`", [*run, SLOW], 1),
    ]
    print("| Command | Seconds | Baseline | Seconds |\n|---|--:|---|--:|")
    for name, command, baseline_name, baseline, repeats in pairs:
        ours, theirs = medians([command, baseline], repeats)
        print(f"| {name} | {ours:.2f} | {baseline_name} | {theirs:.2f} |", flush=True)


if __name__ == "__main__":
    main()
