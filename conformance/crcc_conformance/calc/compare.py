"""A system's own output tables against the reference's, by the comparison that judges a run."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from crcc_conformance.calc.faults import Faults
from crcc_conformance.calc.names import SINGLE_VALUES, once_each, output_tables, split_pair, unknown
from crcc_conformance.calc.outcomes import Outcome
from crcc_conformance.calc.styles import Styles
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.layout import number_text, value_text
from crcc_conformance.support.text import counted, printable
from crcc_conformance.tables.table import Table, read_table
from crcc_reference.fields import DECIMAL_KINDS, NUMERIC_KINDS, Field
from crcc_reference.registry import Operation
from crcc_reference.values import Record
from crcc_reference.wire import encode
from crcc_steps.case import Expectation
from crcc_steps.expect import expectation_of
from crcc_steps.judge import Difference, differences, row_label


@dataclass(frozen=True)
class Claim:
    """One table of a system's output."""

    name: str
    path: Path
    table: Table
    fields: Sequence[Field]
    """The fields of the output that it speaks of."""
    output: dict[str, Any]
    absent: Sequence[str]
    """Columns that the file lacks, and that are not compared."""

    def differences(self, expectation: Expectation) -> list[Difference]:
        found = differences(self.fields, expectation, self.output)
        return [each for each in found if each.path.rpartition(".")[2] not in self.absent]


def read_claims(operation: Operation, words: Sequence[str], styles: Styles) -> list[Claim]:
    known, faults, claims = list(output_tables(operation)), Faults(), []
    files = once_each((split_pair(word, "--compare NAME=FILE") for word in words), "--compare")
    uses = Counter(files.values())
    for name, file in files.items():
        with faults.collecting():
            if name not in known:
                raise InputError(unknown(name, known, f"output table of {operation.name}"))
            claims.append(_claim(operation, name, Path(file), styles, uses[file] > 1))
    faults.refuse()
    return claims


def _claim(operation: Operation, name: str, path: Path, styles: Styles, is_shared: bool) -> Claim:
    columns = output_tables(operation)[name]
    field = next((field for field in operation.output_fields if field.name == name), None)
    # A table needs its keys and figures; of the single values, any will do.
    spare = [c for c in columns if not field or not (c.key or c.kind in NUMERIC_KINDS)]
    table = read_table(
        path,
        [name, field.spanish if field else "Resultado"],
        [replace(column, optional=True) if column in spare else column for column in columns],
        styles.settings(name, path, is_shared),
    )
    absent = [column.name for column in spare if column.name in table.header.absent]
    if field and field.row:
        rows = [encode(row) for row in table.records(field.row)]
        return Claim(name, path, table, [field], {name: rows}, absent)
    if (count := len(table.row_numbers)) != 1:
        raise InputError(f"{table.source}: {SINGLE_VALUES} must have one row, not {count}")
    values = dict.fromkeys(operation.output.__struct_fields__)
    values |= {column: cells[0] for column, cells in table.columns.items()}
    return Claim(name, path, table, columns, encode(operation.output(**values)), absent)


def reconcile(
    claims: Sequence[Claim], result: Record, others: Sequence[Outcome], tolerance: Decimal
) -> tuple[bool, list[str]]:
    """Whether all the tables agree with `result`, and the lines that say how they stand."""
    expectation = expectation_of(result, tolerance)
    found = [claim.differences(expectation) for claim in claims]
    lines = [f"Comparison, within {tolerance:f} for each rounded term"]
    for claim, own in zip(claims, found, strict=True):
        lines += map(printable, _claim_lines(claim, own))
    for other in others if any(found) else ():
        if isinstance(other.result, Record):
            alternative = expectation_of(other.result, tolerance)
            if not any(claim.differences(alternative) for claim in claims):
                lines.append(f"  All agrees under another admissible reading: {other.flags}")
    return not any(found), lines


def _claim_lines(claim: Claim, found: Sequence[Difference]) -> Iterator[str]:
    verdict = counted(len(found), "difference") if found else "agrees"
    skipped = f"; not in the file, so not compared: {', '.join(claim.absent)}" * bool(claim.absent)
    size = counted(len(claim.table.row_numbers), "row")
    yield f"  {claim.name} in {claim.table.source} ({size}): {verdict}{skipped}"
    columns = {c.name: c for field in claim.fields for c in field.columns or [field]}
    places = _row_numbers(claim, columns)
    for difference in found:
        row, _, name = difference.path.rpartition(".")
        if difference.path.endswith("]"):
            yield _row_line(difference, columns, places.get(difference.path, []))
            continue
        column = columns[name]
        line = (
            f"    differs   {difference.path} (row {places[row][0]}): expected "
            f"{_text(column, difference.expected)}, found {_text(column, difference.received)}"
        )
        gap = difference.off_by
        yield f"{line}, off by {gap[0]}{number_text(Decimal(gap[1:]))}" if gap else line


def _row_numbers(claim: Claim, columns: Mapping[str, Field]) -> dict[str, list[int]]:
    """Where the rows of each path are in the file. The single values have the empty path."""
    if claim.name == SINGLE_VALUES:
        return {"": list(claim.table.row_numbers)}
    places: dict[str, list[int]] = {}
    for row, number in zip(claim.output[claim.name], claim.table.row_numbers, strict=True):
        key = tuple(row[name] for name, column in columns.items() if column.key)
        places.setdefault(row_label(claim.fields[0], key), []).append(number)
    return places


def _row_line(difference: Difference, columns: Mapping[str, Field], numbers: list[int]) -> str:
    row = difference.expected or difference.received
    figures = [column for column in columns.values() if column.kind in NUMERIC_KINDS]
    values = ", ".join(f"{column.name} {_text(column, row[column.name])}" for column in figures)
    place = f" (row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:10]))})" * bool(numbers)
    return f"    {difference.kind:<9} {difference.path}{place}: {values}"


def _text(field: Field, value: Any) -> str:
    is_decimal = value is not None and field.kind in DECIMAL_KINDS
    return value_text(field, Decimal(value) if is_decimal else value)
