"""The map: a system's own names for the files, columns, codes and sign of its answers."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path, PureWindowsPath
from typing import Annotated, Literal

import msgspec

from crcc_conformance.exam.packs.manifest import versioned
from crcc_conformance.suite.market.tables import Table
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_reference.fields import NUMERIC_KINDS

Heading = Annotated[str, msgspec.Meta(min_length=1)] | Annotated[int, msgspec.Meta(ge=1, le=2000)]
"""A column's heading, or its number in a file that has no header."""


class TableMap(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    file: str | None = None
    """Under the answers' folder, with {YYYY}, {YY}, {MM} and {DD} for the session's date."""
    sheet: str | None = None
    session: Heading | None = None
    """The column of dates, where one file holds several sessions."""
    columns: dict[str, Heading] = {}
    codes: dict[str, dict[str, str]] = {}
    """For a column, the pack's value for each of the system's."""
    sign: Literal["same", "reversed"] = "same"
    sign_column: Heading | None = None
    negative: tuple[str, ...] = ()
    positive: tuple[str, ...] = ()
    """With `negative`, the words of the `sign_column`."""

    def path(self, folder: Path, day: date) -> Path:
        name = self.file or ""
        for slot, code in {"{YYYY}": "%Y", "{YY}": "%y", "{MM}": "%m", "{DD}": "%d"}.items():
            name = name.replace(slot, day.strftime(code))
        return folder / name


def read_map(path: Path, tables: Sequence[Table]) -> dict[str, TableMap]:
    """Codes given at the top serve every table."""
    document, by_name = versioned(path), {table.name: table for table in tables}

    def refuse(where: str, reason: object) -> InputError:
        return InputError(printable(f"{path}: [{where}]: {reason}"))

    try:
        shared = msgspec.convert(document.pop("codes", {}), dict[str, dict[str, str]])
    except msgspec.ValidationError as error:
        raise refuse("codes", error) from None
    coded = {c.name for table in tables for c in table.columns if c.kind not in NUMERIC_KINDS}
    if unknown := sorted(shared.keys() - coded):
        raise refuse(f"codes.{unknown[0]}", f"no such column; choose from {_listed(coded)}")
    if unknown := sorted(document.keys() - by_name.keys()):
        if unknown[0] in TableMap.__struct_fields__:
            reason = (
                f"goes under the heading of each table that needs it, such as [{tables[0].name}]"
            )
            raise InputError(printable(f"{path}: {unknown[0]} {reason}"))
        raise refuse(unknown[0], f"no such table; this pack asks for {', '.join(by_name)}")
    maps = {}
    for name, table in by_name.items():
        try:
            own = msgspec.convert(document.get(name, {}), TableMap)
        except msgspec.ValidationError as error:
            keys = ", ".join(TableMap.__struct_fields__)
            raise refuse(name, f"{error}; a table's keys are {keys}") from None
        if fault := _fault(own, table):
            raise refuse(name, fault)
        maps[name] = msgspec.structs.replace(own, codes=shared | own.codes)
    return maps


def _listed(names: set[str]) -> str:
    return ", ".join(sorted(names))


def _fault(own: TableMap, table: Table) -> str | None:
    names = {column.name for column in table.columns}
    coded = {column.name for column in table.columns if column.kind not in NUMERIC_KINDS}
    headings = [*own.columns.values(), *filter(None, (own.session, own.sign_column))]
    if unknown := sorted(own.columns.keys() - names):
        return f"columns: no column {unknown[0]!r}; choose from {_listed(names)}"
    if unknown := sorted(own.codes.keys() - coded):
        return f"codes: {unknown[0]!r} is no column of names or words; choose from {_listed(coded)}"
    if len(set(headings)) < len(headings):
        return "one of the file's columns is named twice"
    if len(set(map(type, headings))) > 1:
        return "give every column by its heading, or every one by its number"
    needed = {column.name for column in table.columns if not column.optional}
    if int in map(type, headings) and (absent := needed - own.columns.keys()):
        return f"a file without a header needs the number of {_listed(absent)}"
    if bool(own.sign_column) != bool(own.negative) or bool(own.negative) != bool(own.positive):
        return "sign_column, negative and positive go together"
    if own.sign_column and own.sign == "reversed":
        return "give sign or sign_column, not both"
    if own.file is not None:
        if PureWindowsPath(own.file).anchor or ".." in PureWindowsPath(own.file).parts:
            return "file must lie under the answers' folder"
        if "\0" in own.file or "{" in own.path(Path(), date.min).as_posix():
            return "in file, only {YYYY}, {YY}, {MM} and {DD} may stand in braces"
        if "{DD}" not in own.file and not own.session:
            return "file has no {DD}; if it holds every session, name their column in session"
    elif own.session:
        return "session needs a file"
    return None
