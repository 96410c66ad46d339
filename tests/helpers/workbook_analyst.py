"""An analyst who knows only what the workbook shows, and asks a system for each answer."""

import json
from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import openpyxl

from crcc_conformance.cli import main
from crcc_reference.fields import DECIMAL_KINDS
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations

HEADER = 5


def rows(sheet):
    """Each row below the header, as its cells by the name of the column."""
    names = [cell.value for cell in sheet[HEADER]]
    return [dict(zip(names, row, strict=True)) for row in sheet.iter_rows(min_row=HEADER + 1)]


def place(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


def filled(path, readings=None):
    """The workbook at `path`, with the reference's answers under these readings."""
    book = openpyxl.load_workbook(path)
    book["Instrucciones"]["B4"], book["Instrucciones"]["B5"] = "Tesorería Andina", "4.2"
    for name in book.sheetnames:
        if name in operations():
            _fill(book, operations()[name], Law(readings or {}))
    return book


def grader(folder, capsys):
    """A function that grades a file or an open workbook, with its reports in `folder`/report."""

    def grade(book, *flags):
        path, report = folder / "answers.xlsx", folder / "report" / "report.json"
        if isinstance(book, Path):
            path = book
        else:
            book.save(path)
        capsys.readouterr()
        status = main(["grade", str(path), "--report-dir", str(report.parent), *map(str, flags)])
        out, err = capsys.readouterr()
        found = json.loads(report.read_bytes()) if report.exists() else None
        failures = [case["failure"] for case in (found or {}).get("cases", []) if case["failure"]]
        differences = [each for failure in failures for each in failure["differences"]]
        return SimpleNamespace(
            status=status, out=out, err=err, report=found, differences=differences
        )

    return grade


def _fill(book, operation, law):
    lists = {f: _by_case(book, operation, f.name) for f in operation.input_fields if _is_list(f)}
    tables = {
        f: _by_case(book, operation, f"out.{f.name}") for f in operation.output_fields if f.row
    }
    for row in rows(book[operation.name]):
        case = row["case"].value
        given = _given([f for f in operation.input_fields if f not in lists], row)
        for field, own in lists.items():
            given[field.name] = [
                _given(field.columns, each) if field.row else _given([field.item], each)[field.name]
                for each in own[case]
            ]
        try:
            output = operation.call(given, law)
        except Refusal:
            row[operation.output_fields[0].name].value = "rechazo"
            continue
        for field in operation.output_fields:
            if field.name == "breaches":
                _add_rows(field, tables[field][case], output[field.name])
            elif field.row:
                _fill_table(field, tables[field][case], output[field.name])
            else:
                row[field.name].value = _typed(field, output[field.name])


def _fill_table(table, suggested, answers):
    keys = [column.name for column in table.columns if column.key]
    left = {tuple(answer[key] for key in keys): answer for answer in answers}
    for row in suggested:
        key = tuple(_given([c for c in table.columns if c.key], row).values())
        answer = left.pop(key, {})
        for column in table.columns:
            if not column.key:
                row[column.name].value = _typed(column, answer.get(column.name))
    assert not left, f"no row is suggested for {list(left)}"


def _add_rows(table, suggested, answers):
    [empty] = suggested
    empty[table.columns[-1].name].value = "ninguno"
    for answer in answers:
        typed = [_typed(column, answer[column.name]) for column in table.columns]
        empty["case"].parent.append([empty["case"].value, *typed])


def _is_list(field):
    return field.row or field.item


def _by_case(book, operation, suffix):
    found = defaultdict(list)
    for row in rows(book[f"{operation.name}.{suffix}"[:31]]):
        found[row["case"].value].append(row)
    return found


def _given(fields, row):
    return {field.name: _spelt(field, row[field.name].value) for field in fields}


def _spelt(field, value):
    if value is None:
        return None
    if field.kind in DECIMAL_KINDS:
        return f"{Decimal(str(value)):f}"
    if field.kind in ("date", "time"):
        return (value.date() if field.kind == "date" else value).isoformat()
    if field.kind == "flag":
        return {"Sí": True, "No": False}[value]
    return int(value) if field.kind == "integer" else value


def _typed(field, value):
    if value is None:
        return "ninguno"
    if field.kind in DECIMAL_KINDS:
        return float(value)
    if field.kind in ("date", "time"):
        return (date if field.kind == "date" else datetime).fromisoformat(value)
    return ("Sí" if value else "No") if field.kind == "flag" else value
