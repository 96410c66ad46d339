"""Stateful systems that answer a pack, rightly or with a fault, and the grading of their files."""

import csv
import json
import sys
from collections import defaultdict
from decimal import localcontext
from functools import cache
from importlib import import_module
from typing import ClassVar

from crcc_conformance.cli import main
from crcc_conformance.suite.misreadings.faults import attempt
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_reference.wire import decode, encode
from places import ROOT


@cache
def example(folder, module):
    sys.path.insert(0, str(ROOT / "examples" / folder))
    try:
        return import_module(module)
    finally:
        sys.path.pop(0)


def simulate(folder, profile, *flags):
    assert main(["simulate", str(folder), "--profile", profile, *map(str, flags)]) == 0
    return folder


def grade(pack, answers, *flags):
    """The exit status, and report.json."""
    reports = answers.with_name(f"{answers.name}-reports")
    words = ["grade", pack, "--answers", answers, "--report-dir", reports, *flags]
    status = main(list(map(str, words)))
    path = reports / "report.json"
    return status, json.loads(path.read_bytes()) if path.exists() else None


def sessions(pack):
    return sorted(path.name for path in pack.glob("????-??-??"))


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def rewrite(path, change):
    """`change` takes the rows, and returns the new ones."""
    header = path.read_text("utf-8").splitlines()[0].split(",")
    changed = list(change(rows(path)))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, header)
        writer.writeheader()
        writer.writerows(changed)


def run_sqlite(pack, answers, before=lambda day: None):
    system, database = example("sqlite", "backoffice"), f"{answers}.db"
    system.main(database, "setup", pack / "master")
    for day in sessions(pack):
        before(day)
        system.main(database, "close", pack / day, answers / day)
    return answers


def reference(readings=(), misreading=None):
    """Answers the ledger's calls as an adapter would, right or with a catalogued fault."""
    law = Law({**(misreading.readings if misreading else {}), **dict(readings)})

    def call(name, **input):
        operation = operations()[name]
        given, result = decode(operation.input, input), None
        if misreading and name in misreading.operations:
            result = attempt(misreading.fault, operation, given, law)
        return encode(result or operation.rule(given, law))

    return call


def run_ledger(pack, answers, call=None, system=None):
    ledger = example("ledger", "ledger")
    master = ledger.read(pack / "master")
    own = ledger.Equities if "assets" in master else ledger.ForeignExchange
    system = system or (Derivatives if "accounts" in master else own)
    with localcontext(prec=38):
        ledger.run(pack, answers, system(call or reference(), master))
    return answers


class Derivatives:
    """For the ledger: a derivatives system that leaves every calculation to `call`."""

    HEADERS: ClassVar = {"non_clearing_members": "clearing_member non_clearing_member amount"}

    def __init__(self, call, master):
        self.call, self.master = call, master
        self.held = {(r["account"], r["contract"]): r["quantity"] for r in master["positions"]}

    def positions(self):
        return [{"account": a, "contract": c, "quantity": n} for (a, c), n in self.held.items()]

    def close(self, day, tables):
        prices = {row["contract"]: row for row in tables["prices"]}
        self.contracts = {
            c["contract"]: c | prices[c["contract"]] for c in self.master["contracts"]
        }
        self.traded = defaultdict(list)
        for row in tables["trades"]:
            terms = {name: row[name] for name in ("side", "quantity", "price")}
            self.traded[row["account"], row["contract"]].append(terms)
        cash = self.settle(day, tables)
        self.held |= {key: self.adjust(key)["closing_position"] for key in self.traded}
        for row in self.master["contracts"]:
            row["previous_settlement_price"] = prices[row["contract"]]["settlement_price"]
        paid = cash.pop("payment_date")
        members = [row | {"payment_date": paid} for row in cash["members"]]
        return cash | {"members": members, "positions": self.positions()}

    def adjust(self, key):
        terms = {k: v for k, v in self.contracts[key[1]].items() if "price" in k or "mult" in k}
        given = {"open_position": self.held.get(key, 0), "trades": self.traded.get(key, [])}
        return self.call("futures_adjustment", **given, **terms)

    def settle(self, day, tables):
        given = {"contracts": list(self.contracts.values()), "positions": self.positions()}
        given |= {name: tables[name] for name in ("trades", "collateral")}
        return self.call("daily_settlement", session_date=day, **self.master | given)
