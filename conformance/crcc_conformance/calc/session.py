"""One `calc`, from its request to its exit status."""

import gc
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TextIO

import msgspec

from crcc_conformance.calc import display, saving
from crcc_conformance.calc.compare import read_claims, reconcile
from crcc_conformance.calc.inputs import Given, Sources, gather
from crcc_conformance.calc.outcomes import Outcome, outcomes
from crcc_conformance.calc.refusals import reasons
from crcc_conformance.calc.styles import Styles
from crcc_conformance.calc.wordings import earlier_wordings
from crcc_conformance.suite.working import working_lines
from crcc_conformance.support.errors import Exit
from crcc_conformance.support.progress import progress
from crcc_conformance.support.text import printable
from crcc_conformance.tables.cells import Problems
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_reference.values import Record
from crcc_reference.wire import encode


@dataclass(frozen=True)
class Request:
    law: Law
    sources: Sources
    styles: Styles
    outputs: Sequence[str]
    compared: Sequence[str]
    tolerance: Decimal
    explain: bool
    as_json: bool
    force: bool


def calculate(operation: Operation, request: Request) -> Exit:
    # Rows hold no cycles, and the collector would walk a million of them again and again.
    gc.disable()
    try:
        return _calculate(operation, request)
    finally:
        gc.enable()


def _calculate(operation: Operation, request: Request) -> Exit:
    law, styles = request.law, request.styles
    targets = saving.plan_files(operation, request.outputs)
    given = gather(operation, request.sources, styles)
    claims = read_claims(operation, request.compared, styles)
    styles.refuse_unused()
    saving.refuse_overwriting(
        targets, [*given.files, *(claim.path for claim in claims)], request.force
    )
    notices = [*given.notices, *(notice for claim in claims for notice in claim.table.notices)]
    notices += earlier_wordings(operation, given.record)
    notices = [f"Note: {printable(notice)}" for notice in notices]
    _print(notices, sys.stderr)

    result, found = _evaluate(operation, given, law)
    opening = [display.heading(operation), "", *display.input_lines(operation, given, law), ""]
    readings = ["", *display.reading_lines(found)] if found[1:] else []
    working = [*working_lines(operation, given.record, law), ""] if request.explain else []
    for path, names in targets.items():
        saving.save(operation, result, path, names, [*opening, *notices, *readings])

    if request.as_json:
        _print([*working, *readings[1:]], sys.stderr)
        sys.stdout.buffer.write(msgspec.json.format(msgspec.json.encode(encode(result))) + b"\n")
    else:
        _print([*opening, *working, *display.result_lines(result), *readings], sys.stdout)
    sys.stdout.flush()
    _print((f"Wrote {printable(str(path))}" for path in targets), sys.stderr)
    if not claims:
        return Exit.CONFORMS
    agrees, comparison = reconcile(claims, result, found[1:], request.tolerance)
    _print(["", *comparison], sys.stderr if request.as_json else sys.stdout)
    return Exit.CONFORMS if agrees else Exit.DOES_NOT_CONFORM


def _evaluate(operation: Operation, given: Given, law: Law) -> tuple[Record, Sequence[Outcome]]:
    with progress("Calculating"):
        found = outcomes(operation, given.record, law)
        if not isinstance(result := found[0].result, Refusal):
            return result, found
        admitting = [other.flags for other in found if isinstance(other.result, Record)]
        problems = reasons(operation, given, law, result)
    if admitting:
        problems[-1] += f"; this depends on an open question, and {admitting[0]} admits the input"
    raise Problems(problems)


def _print(lines: Iterable[str], stream: TextIO) -> None:
    stream.write("".join(f"{line}\n" for line in lines))
