"""`grade` on a large derivatives pack, beside a bare loop over the same files, in CPU seconds.

The answers are the SQLite example's. `simulate` runs once; the others give the least of several.
"""

import argparse
import csv
import sys
import tempfile
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

from timing import CRCC_SPEC, cost

BACK_OFFICE = Path(__file__).parents[1] / "examples/sqlite/backoffice.py"
SESSIONS = 20


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def bare_loop(folder: Path) -> None:
    """The baseline: one sum for each account and session, and one for the answers. No checks."""
    contracts = {row["contract"]: row for row in rows(folder / "pack/master/contracts.csv")}
    multipliers = {name: Decimal(row["multiplier"]) for name, row in contracts.items()}
    for session in sorted(folder.glob("pack/????-??-??")):
        closes = {
            r["contract"]: Decimal(r["settlement_price"]) for r in rows(session / "prices.csv")
        }
        balances: dict[str, Decimal] = defaultdict(Decimal)
        with (session / "trades.csv").open(newline="", encoding="utf-8") as file:
            for row in csv.DictReader(file):
                name = row["contract"]
                change = closes[name] - Decimal(row["price"])
                amount = change * multipliers[name] * int(row["quantity"])
                balances[row["account"]] += amount if row["side"] == "buy" else -amount
        others = [session / "collateral.csv", *(folder / "answers" / session.name).glob("*.csv")]
        print(sum(Decimal(r.get("amount") or r["quantity"]) for path in others for r in rows(path)))


def measure(folder: Path, trades: int, repeats: int) -> str:
    pack, answers = folder / "pack", folder / "answers"
    size = ["--sessions", SESSIONS, "--trades", trades // SESSIONS]
    simulated = cost([*CRCC_SPEC, "simulate", pack, "--profile", "derivatives", *size])
    system = [sys.executable, BACK_OFFICE, folder / "state.db"]
    cost([*system, "setup", pack / "master"])
    for session in sorted(pack.glob("????-??-??")):
        cost([*system, "close", session, answers / session.name])
    grade = [*CRCC_SPEC, "grade", pack, "--answers", answers]
    runs = [
        (cost([sys.executable, __file__, "--bare", folder]), cost(grade)) for _ in range(repeats)
    ]
    baseline, ours = (min(each, key=lambda run: run.cpu) for each in zip(*runs, strict=True))
    return (
        f"| {trades:,} | {len(rows(pack / 'master/accounts.csv')):,} | {simulated.cpu:.1f} "
        f"| {simulated.megabytes:.0f} | {baseline.cpu:.2f} | {ours.cpu:.2f} "
        f"| {ours.cpu / baseline.cpu:.2f} | {ours.megabytes:.0f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--trades", type=int, nargs="+", default=[100_000, 1_000_000], help="in all, two rows each"
    )
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--bare", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.bare:
        return bare_loop(arguments.bare)
    print("| Trades | Accounts | `simulate`, s | MB | Bare loop, s | `grade`, s | Ratio | MB |")
    print("|--:|--:|--:|--:|--:|--:|--:|--:|")
    for trades in arguments.trades:
        with tempfile.TemporaryDirectory() as name:
            print(measure(Path(name), trades, arguments.repeats), flush=True)
    return None


if __name__ == "__main__":
    main()
