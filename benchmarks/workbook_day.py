"""`calc daily_settlement` with its trades in a workbook, beside the same trades as CSV.

Each figure is the least of several runs, which take turns.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from large_day import Day, draw_trades, write_day
from openpyxl import Workbook
from timing import CRCC_SPEC, cost


def write_workbooks(folder: Path, day: Day) -> dict[str, Path]:
    """By the program that saved each. LibreOffice, like Excel, keeps each text only once."""
    book, path = Workbook(write_only=True), folder / "book.xlsx"
    sheet = book.create_sheet("trades")
    sheet.append(["account", "contract", "side", "quantity", "price"])
    for trade in draw_trades(day):
        sheet.append(trade)
    book.save(path)
    if not (office := shutil.which("soffice")):
        return {"XLSX, from openpyxl": path}
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--convert-to", "xlsx", "--outdir", folder / "office", path]
    subprocess.run(command, check=True, capture_output=True)
    return {"XLSX, from openpyxl": path, "XLSX, from LibreOffice": folder / "office" / path.name}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trades", type=int, default=200_000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, day = Path(name), Day(arguments.trades, 500)
        write_day(folder, day)
        files = {"CSV": folder / "trades.csv", **write_workbooks(folder, day)}
        calc = [*CRCC_SPEC, "calc", "daily_settlement", "session_date=2026-07-10", "--json"]
        calc += ["positions=none", "collateral=none", "--tables", name]
        rounds = [
            [cost([*calc, f"--table=trades={path}"], folder / kind) for kind, path in files.items()]
            for _ in range(arguments.repeats)
        ]
        if len({(folder / kind).read_bytes() for kind in files}) > 1:
            sys.exit("the files give different results")
    least = [min(runs, key=lambda run: run.cpu) for runs in zip(*rounds, strict=True)]
    print(f"| {day.trades:,} trades | Elapsed, s | CPU, s | Ratio of CPU | MB |")
    print("|---|--:|--:|--:|--:|")
    for kind, run in zip(files, least, strict=True):
        ratio = run.cpu / least[0].cpu
        print(f"| {kind} | {run.wall:.2f} | {run.cpu:.2f} | {ratio:.2f} | {run.megabytes:.0f} |")


if __name__ == "__main__":
    main()
