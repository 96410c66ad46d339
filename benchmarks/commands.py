"""Start-up, the default run and `--jobs`, each beside its baseline. Needs Node."""

import argparse
import shlex
import sys
from pathlib import Path

from timing import CRCC_SPEC, medians

HERE = Path(__file__).parent
EXAMPLE = shlex.join(["node", str(HERE.parent / "examples/javascript/candidate.mjs")])
SLOW = shlex.join(["node", str(HERE / "slow.mjs")])


def main(earlier: Path | None) -> None:
    python = [sys.executable, "-c"]
    calc = [*CRCC_SPEC, "calc", "repo_haircut", "total_fluctuation=0.12"]
    run = [*CRCC_SPEC, "run", "--command"]
    slow = [*run, SLOW, "--generated", 10]
    pairs = [
        ("`--help`", [*CRCC_SPEC, "--help"], "Python doing nothing", [*python, "pass"], 9),
        ("One `calc`", calc, "importing SymPy", [*python, "import sympy"], 9),
        ("The default run", [*run, EXAMPLE], "the built-in reference", [*CRCC_SPEC, "run"], 5),
        ("50 ms a call, `--jobs 8`", [*slow, "--jobs", 8], "`--jobs 1`", slow, 1),
    ]
    if earlier:
        example = shlex.join(["node", str(earlier / "examples/javascript/candidate.mjs")])
        theirs = [earlier / ".venv/bin/crcc-spec", "run", "--command", example]
        pairs.insert(
            2, ("The default run", [*run, EXAMPLE], "that of the earlier clone", theirs, 5)
        )
    print("| Command | Seconds | Baseline | Seconds |\n|---|--:|---|--:|")
    for name, command, baseline_name, baseline, repeats in pairs:
        seconds = medians([command, baseline], repeats)
        print(f"| {name} | {seconds[0]:.2f} | {baseline_name} | {seconds[1]:.2f} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--earlier", type=Path, help="a clone of an earlier release, with a .venv")
    main(parser.parse_args().earlier)
