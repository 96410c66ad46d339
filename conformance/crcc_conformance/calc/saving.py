"""The result as a workbook or as CSV files."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from crcc_conformance.calc.names import output_tables
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.layout import terminates
from crcc_conformance.support.writing import protect, write_whole
from crcc_conformance.tables.writers import Value, csv_bytes, is_as_generated, workbook_bytes
from crcc_reference.exact import decimal_text
from crcc_reference.registry import Operation, operations
from crcc_reference.values import Record

_WORKBOOK_PLACES = 4


def plan_files(operation: Operation, words: Iterable[str]) -> dict[Path, list[str]]:
    """The tables that go in each file. Settled first, so that a slip costs no calculation."""
    names = list(output_tables(operation))
    plan = []
    for word in words:
        name, _, file = word.partition("=")
        chosen, path = ([name], Path(file)) if name in names else (names, Path(word))
        if file and name not in names and name.isidentifier():
            raise InputError(f"--output: {name!r} is none of the tables {', '.join(names)}")
        if word.endswith(("/", "\\")) or path.is_dir():
            plan += [(path / f"{name}.csv", [name]) for name in chosen]
        elif path.suffix.lower() not in (".csv", ".xlsx"):
            raise InputError(f"--output {word}: give a .xlsx file, a .csv file or a FOLDER/")
        elif path.suffix.lower() == ".csv" and len(chosen) > 1:
            raise InputError(
                f"--output {word}: a CSV file holds one table, and the result has "
                f"{', '.join(names)}; give NAME={word}, a FOLDER/ or a .xlsx file"
            )
        else:
            plan.append((path, chosen))
    if len({path.resolve() for path, _ in plan}) < len(plan):
        raise InputError("--output names one file twice")
    return dict(plan)


def refuse_overwriting(targets: Iterable[Path], inputs: Sequence[Path], force: bool) -> None:
    for target in filter(Path.exists, targets):
        if any(file.exists() and target.samefile(file) for file in inputs):
            raise InputError(f"--output would overwrite {target}, which is an input")
        if not force:
            protect(target, partial(_is_a_result, target), "name another file, or add --force")


def _is_a_result(path: Path, content: bytes) -> bool:
    """A CSV file exactly as `save` writes one, or a workbook of release 0.1, which had no seal."""
    tables = [
        each for operation in operations().values() for each in output_tables(operation).items()
    ]
    if path.suffix.lower() == ".xlsx":
        if not is_as_generated(path, "openpyxl", seconds=5):
            return False
        with ZipFile(path) as archive, archive.open("xl/workbook.xml") as listing:
            sheets = re.findall(
                r'<sheet [^>]*?name="([^"]*)"', listing.read(8192).decode(errors="replace")
            )
        return sheets[-1:] == ["notes"] and set(sheets[:-1]) <= dict(tables).keys()
    for _, columns in tables:
        if content.startswith(header := csv_bytes([[column.name for column in columns]])):
            row = b",".join([rb'"(?!=)(?:[^"]++|"")*+"'] * len(columns))
            return bool(re.compile(rb"(?:%b\r\n)*+" % row).fullmatch(content, len(header)))
    return False


def save(
    operation: Operation, output: Record, path: Path, names: Sequence[str], notes: Iterable[str]
) -> None:
    """A workbook has `notes` on a last sheet, so that its figures do not travel without them."""
    is_workbook = path.suffix.lower() == ".xlsx"
    sheets: dict[str, list[list[Value]]] = {}
    for name in names:
        columns = [column.name for column in output_tables(operation)[name]]
        records = getattr(output, name, [output])
        rows = [[_cell(getattr(row, c), is_workbook) for c in columns] for row in records]
        sheets[name] = [[*columns], *rows]
    if is_workbook:
        write_whole(path, workbook_bytes({**sheets, "notes": [[note] for note in notes]}))
    else:
        write_whole(path, csv_bytes(*sheets.values()))


def _cell(value: Any, is_workbook: bool) -> Any:
    if not isinstance(value, Fraction):
        return value
    # With 18 decimals it would have to be text, which a spreadsheet does not add up.
    is_cut = is_workbook and not terminates(value)
    return Decimal(decimal_text(round(value, _WORKBOOK_PLACES) if is_cut else value))
