"""Runs an equities or foreign-exchange pack through any adapter, and keeps the state for it.

ledger.py PACK ANSWERS COMMAND...
"""

import csv
import io
import json
import subprocess
import sys
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from equities import Equities
from fx import ForeignExchange

WHOLE = {"quantity", "term_days", "negotiated_days"}
WORDS = {"": None, "true": True, "false": False, "VERDADERO": True, "FALSO": False}
LOG = "at event subject counterparty currency amount quantity matter of_session"


def read(folder: Path) -> dict[str, list[dict]]:
    """Each table of a folder, clean or a Spanish Excel's, in the protocol's values."""
    tables = {}
    for path in folder.glob("*.csv"):
        content = path.read_bytes()
        is_spanish = b"\r" in content
        text = io.StringIO(content.decode("cp1252" if is_spanish else "utf-8"), newline="")
        rows = csv.DictReader(text, delimiter=";" if is_spanish else ",")
        tables[path.stem] = [{k: value(k, v) for k, v in row.items()} for row in rows]
    return tables


def value(column: str, text: str) -> object:
    if column in WHOLE:
        return int(text)
    if column == "value_date" and "/" in text:
        return f"{datetime.strptime(text, '%d/%m/%Y'):%Y-%m-%d}"
    return text.replace(",", ".") if text[:1].isdigit() else WORDS.get(text, text)


def run(pack: Path, answers: Path, system: Equities | ForeignExchange) -> None:
    closed = {s.name: system.close(s.name, read(s)) for s in sorted(pack.glob("????-??-??"))}
    for day, tables in closed.items():
        (answers / day).mkdir(parents=True, exist_ok=True)
        for name, rows in tables.items():
            header = {**system.HEADERS, "log": LOG}.get(name, "").split() or list(rows[0])
            path = answers / day / f"{name}.csv"
            with path.open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, header)
                writer.writeheader()
                writer.writerows(rows)


def caller(adapter: subprocess.Popen) -> Callable[..., dict]:
    def call(operation: str, **given: object) -> dict:
        message = {"type": "call", "id": 1, "operation": operation, "input": given}
        print(json.dumps(message), file=adapter.stdin, flush=True)
        reply = json.loads(adapter.stdout.readline())
        return reply.get("output") or sys.exit(f"{operation}: {reply}")

    return call


def main(pack: str, answers: str, *command: str) -> None:
    master, pipe = read(Path(pack, "master")), subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, encoding="utf-8") as adapter:
        system = Equities if "assets" in master else ForeignExchange
        run(Path(pack), Path(answers), system(caller(adapter), master))


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 3 else sys.exit(__doc__)
