"""CPU and memory at one size and at ten times it, for the commands with no benchmark of their own.

Each runs once. Needs Node.
"""

import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from timing import CRCC_SPEC, Cost, cost

EXAMPLES = Path(__file__).parents[1] / "examples"
CANDIDATE = EXAMPLES / "javascript/candidate.mjs"
SCENARIO = """Scenario: A late repo, number {number}
Given a repo for 30 days with an initial cash amount of COP {cash:,}
And a maximum legal rate of 25% and a usury rate of 25%
And a monthly minimum wage of COP 1,750,905
When the repo seller fails to deliver the asset on Wednesday 7 January 2026
Then it owes COP {owed:,} to the account holders
"""


def stored_runs(folder: Path, generated: int) -> dict[str, Cost]:
    runs = [folder / "first", folder / "second"]
    for run in runs:
        cost([*CRCC_SPEC, "run", "--generated", generated, "--report-dir", run])
    return {
        "`grade REPORT_DIR`": cost([*CRCC_SPEC, "grade", runs[0]]),
        "`compare`": cost([*CRCC_SPEC, "compare", *runs, "--out", folder / "both.html"]),
    }


def own_scenarios(folder: Path, scenarios: int) -> dict[str, Cost]:
    # Three days at 25 % over 360 are one peso in 480.
    owed = range(1_000, 1_000 + scenarios)
    texts = (SCENARIO.format(number=each, cash=each * 480, owed=each) for each in owed)
    (folder / "mine.txt").write_text("\n".join(texts), encoding="utf-8")
    flags = ["--features", folder, "--operation", "repo_delay_penalty"]
    return {"`run --features`": cost([*CRCC_SPEC, "run", *flags])}


def pack(segment: str, folder: Path, trades: int) -> dict[str, Cost]:
    market, answers = folder / "pack", folder / "answers"
    simulated = cost([*CRCC_SPEC, "simulate", market, "--profile", segment, "--trades", trades])
    cost([sys.executable, EXAMPLES / "ledger/ledger.py", market, answers, "node", CANDIDATE])
    graded = cost([*CRCC_SPEC, "grade", market, "--answers", answers])
    return {f"`simulate`, {segment}": simulated, f"`grade`, {segment}": graded}


TRIALS: list[tuple[Callable[[Path, int], dict[str, Cost]], int, str]] = [
    (stored_runs, 100, "generated cases an operation"),
    (own_scenarios, 200, "scenarios"),
    (partial(pack, "equities"), 1_000, "trades a session"),
    (partial(pack, "fx"), 1_000, "trades a session"),
]


def main() -> None:
    print("| Command | From | CPU, s | At ten times | MB | At ten times |")
    print("|---|---|--:|--:|--:|--:|")
    for trial, size, unit in TRIALS:
        with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
            small, large = trial(Path(first), size), trial(Path(second), size * 10)
        for name, before in small.items():
            after = large[name]
            times = f"{before.cpu:.1f} | {after.cpu:.1f}"
            memory = f"{before.megabytes:.0f} | {after.megabytes:.0f}"
            print(f"| {name} | {size:,} {unit} | {times} | {memory} |", flush=True)


if __name__ == "__main__":
    main()
