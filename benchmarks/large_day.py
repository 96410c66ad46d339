"""`calc daily_settlement` on a large day, beside a bare loop over the same trades.

Each figure is the least of several runs.
"""

import argparse
import csv
import json
import random
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from timing import CRCC_SPEC, cost

CONTRACTS = 40
MEMBERS = 30
CLOSE = Decimal("3262.40")
MULTIPLIER = 50_000
COLOMBIAN = str.maketrans(",.", ".,")


class Day(NamedTuple):
    trades: int
    accounts: int
    colombian: bool = False
    """Saved as a Spanish Excel does. The bare loop still reads the clean file."""


def write(path: Path, header: str, rows: Iterable[Sequence[object]], delimiter: str = ",") -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(header.split())
        writer.writerows(rows)


def draw_trades(day: Day) -> Iterable[tuple[str, str, str, int, Decimal]]:
    """Prices take 50,000 different values, and quantities 2,000."""
    rng = random.Random(1)
    for _ in range(day.trades):
        yield (
            f"{rng.randrange(day.accounts):06}",
            f"TRM-{rng.randrange(CONTRACTS)}",
            rng.choice(("buy", "sell")),
            rng.randint(1, 2000),
            Decimal(rng.randrange(300_000, 350_000)).scaleb(-2),
        )


def write_day(folder: Path, day: Day) -> None:
    members = ((f"Miembro {n}", "true") for n in range(MEMBERS))
    write(folder / "members.csv", "clearing_member invests_collateral", members)
    accounts = ((f"{n:06}", f"Titular {n}", f"Miembro {n % MEMBERS}") for n in range(day.accounts))
    write(folder / "accounts.csv", "account holder clearing_member", accounts)
    contracts = ((f"TRM-{n}", "future", MULTIPLIER, "true", CLOSE) for n in range(CONTRACTS))
    header = "contract kind multiplier daily_settled settlement_price"
    write(folder / "contracts.csv", header, contracts)
    write(folder / "trades.csv", "account contract side quantity price", draw_trades(day))
    if day.colombian:
        sides = {"buy": "Compra", "sell": "Venta"}
        rows = (
            (a, c, sides[side], f"{q:,}".translate(COLOMBIAN), f"$ {p:,}".translate(COLOMBIAN))
            for a, c, side, q, p in draw_trades(day)
        )
        write(folder / "excel.csv", "Cuenta Contrato Lado Cantidad Precio", rows, ";")


def bare_loop(path: str) -> None:
    """The baseline: no checks, no netting levels, one sum for each account."""
    balances: dict[str, Decimal] = defaultdict(Decimal)
    with Path(path).open(newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            amount = (CLOSE - Decimal(row["price"])) * MULTIPLIER * int(row["quantity"])
            balances[row["account"]] += amount if row["side"] == "buy" else -amount
    print(sum(balances.values()))


def measure(folder: Path, day: Day, repeats: int) -> str:
    write_day(folder, day)
    calc = [*CRCC_SPEC, "calc", "daily_settlement", "session_date=2026-07-10"]
    calc += ["positions=none", "collateral=none", "--tables", str(folder), "--json"]
    calc += ["--table", f"trades={folder / 'excel.csv'}"] * day.colombian
    bare = [sys.executable, __file__, "--bare", folder / "trades.csv"]
    runs = [(cost(bare, folder / "bare"), cost(calc, folder / "calc")) for _ in range(repeats)]
    baseline, ours = map(min, zip(*runs, strict=True))
    members = json.loads((folder / "calc").read_bytes())["members"]
    if sum(Decimal(row["amount"]) for row in members) != Decimal((folder / "bare").read_text()):
        sys.exit("calc and the bare loop disagree")
    return (
        f"| {day.trades:,} | {day.accounts:,} | {'Spanish Excel' if day.colombian else 'clean'} "
        f"| {baseline.wall:.2f} | {ours.wall:.2f} | {ours.wall / baseline.wall:.2f} "
        f"| {ours.megabytes:.0f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trades", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--bare", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.bare:
        return bare_loop(arguments.bare)
    size = arguments.trades
    days = [Day(size // 10, 500), Day(size, 500), Day(size, 50_000), Day(size, 500, True)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print("| Trades | Accounts | File | Bare loop, s | `calc`, s | Ratio | MB |")
        print("|--:|--:|---|--:|--:|--:|--:|")
        for day in days:
            print(measure(folder, day, arguments.repeats), flush=True)
    return None


if __name__ == "__main__":
    main()
