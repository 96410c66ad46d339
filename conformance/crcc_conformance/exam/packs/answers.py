"""A system's own output files, found and read for each session."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any

from crcc_conformance.exam.packs.mapping import Heading, TableMap
from crcc_conformance.exam.packs.names import respelt
from crcc_conformance.exam.packs.reading import MAX_ROWS, find_file
from crcc_conformance.suite.market.tables import Column, Table
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables import table as files
from crcc_conformance.tables.cells import CellError, shown
from crcc_conformance.tables.grid import Settings
from crcc_conformance.tables.values import read_value
from crcc_conformance.tables.words import fold, tidy
from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import Field

_SESSION = Field("session", "date")
_SIGN = Field("sign")


class MismatchError(InputError):
    """A file that was found could not be read as its table. A map may mend that."""


@dataclass(frozen=True)
class Sheet:
    """One table of one session, in the pack's own terms."""

    columns: Mapping[str, Sequence[Any]]
    file: files.Table
    headings: Mapping[str, str]
    """The name under which each column was read."""
    indexes: Sequence[int]
    """Where each row is among the file's."""

    def rows(self) -> list[dict[str, Any]]:
        """As in a reply."""
        columns = self.columns
        return [
            {name: v.isoformat() if isinstance(v, date) else v for name, v in zip(columns, row)}  # noqa: B905
            for row in zip(*columns.values(), strict=True)
        ]

    def place(self, index: int | None = None, column: str = "") -> str:
        if index is None:
            return self.file.source
        return self.file.locate(self.indexes[index], self.headings.get(column))


class Answers:
    def __init__(
        self,
        folder: Path,
        tables: Sequence[Table],
        maps: Mapping[str, TableMap],
        settings: Settings,
        names: Mapping[str, set[str]],
    ) -> None:
        self.folder, self.tables = folder, {table.name: table for table in tables}
        self.maps = {name: maps.get(name, TableMap()) for name in self.tables}
        self.has_map, self.names = bool(maps), names
        self._settings, self._rows = settings, 0
        self._sheets: dict[tuple[str, date], Sheet] = {}
        self._files: dict[tuple[str, Path], Sheet] = {}
        self._respelt: set[str] = set()
        self.given: set[str] = set()
        """The tables that some session has."""
        self.notices: list[str] = []

    @property
    def paths(self) -> set[Path]:
        return {path for _, path in self._files}

    def sheet(self, table: str, day: date) -> Sheet | None:
        return self._sheets.get((table, day))

    def signed_figures(self, table: str) -> int:
        """How many of its figures, in all sessions, a change of sign would change."""
        sheets = (sheet for (name, _), sheet in self._sheets.items() if name == table)
        columns = signed(self.tables[table])
        return sum(sum(map(bool, sheet.columns[name])) for sheet in sheets for name in columns)

    def expected_path(self, table: str, day: date) -> Path:
        own = self.maps[table]
        return own.path(self.folder, day) if own.file else self.folder / str(day) / f"{table}.csv"

    def find(self, table: str, day: date) -> Path | None:
        path = self.expected_path(table, day)
        if self.maps[table].file:
            return path if path.is_file() else None
        return find_file(path.parent, table)

    def read(self, day: date) -> None:
        """A mismatch waits for the other tables, so that no map is guessed for those that fit."""
        mismatches = []
        for name, table in self.tables.items():
            own, found = self.maps[name], self.find(name, day)
            if found is None:
                continue
            if (name, found) not in self._files:
                try:
                    self._files[name, found] = self._read(found, table, own)
                except MismatchError as error:
                    mismatches.append(error)
                    continue
            self.given.add(name)
            sheet = self._files[name, found]
            self._sheets[name, day] = _of_session(sheet, day) if own.session else sheet
        if mismatches:
            raise mismatches[0]

    def _read(self, path: Path, table: Table, own: TableMap) -> Sheet:
        wanted = {c: own.columns.get(c.name) for c in table.columns}
        wanted |= {c: h for c, h in ((_SESSION, own.session), (_SIGN, own.sign_column)) if h}
        numbers = [heading for heading in wanted.values() if isinstance(heading, int)]
        fields = {c.name: _as_saved(c, h, c.name in own.codes) for c, h in wanted.items()}
        headings = tuple(map(_heading, range(1, max(numbers, default=0) + 1)))
        settings = replace(
            self._settings,
            sheet=own.sheet,
            headings=headings,
            chosen=frozenset(
                fields[c.name].name for c, h in wanted.items() if h or c.name in own.codes
            ),
            signs_stated=bool(own.sign_column) or own.sign == "reversed",
            sheet_advice='sheet = "SHEET" under [{}] in a --map file,',
            sign_advice="name it as sign_column in a --map file, with its negative and positive",
        )
        try:
            file = files.read_table(path, [table.name], [*fields.values()], settings)
        except InputError as error:
            raise MismatchError(str(error)) from None
        self._rows += len(file.row_numbers)
        if self._rows > MAX_ROWS:
            raise InputError(f"{path}: takes the answers past the limit of {MAX_ROWS:,} rows")
        self.notices += file.notices if file.row_numbers else ()
        columns = {name: file.columns[field.name] for name, field in fields.items()}
        sheet = Sheet(
            columns, file, {n: f.name for n, f in fields.items()}, range(len(file.row_numbers))
        )
        for column in table.columns:
            if column.name in own.codes:
                columns[column.name] = _decoded(sheet, column, own.codes[column.name])
            if column.name in self.names:
                columns[column.name] = self._as_in_the_pack(column.name, columns[column.name])
        if own.sign_column or own.sign == "reversed":
            _sign(sheet, columns, table, own)
        return sheet

    def _as_in_the_pack(self, column: str, cells: list[Any]) -> list[Any]:
        if not (names := respelt(cells, self.names[column])):
            return cells
        if column not in self._respelt:
            self._respelt.add(column)
            theirs, ours = next(iter(names.items()))
            self.notices.append(f"{column}: names such as {theirs!r} are read as {ours!r}")
        return [names.get(cell, cell) for cell in cells]


def signed(table: Table) -> list[str]:
    """The columns whose sign a map may turn."""
    return [c.name for c in table.columns if c.kind == "amount" or c.name == "quantity"]


def _heading(heading: Heading) -> str:
    return heading if isinstance(heading, str) else f"no. {heading}"


def _as_saved(column: Field, heading: Heading | None, is_coded: bool) -> Field:
    """A column with codes is read as text."""
    plain: dict[str, Any] = {"kind": "text", "choices": ()} if is_coded else {}
    if heading is None:
        return replace(column, **plain)
    plain["name"] = plain["label"] = _heading(heading)
    return Column(**vars(column) | plain)


def _decoded(sheet: Sheet, column: Field, codes: Mapping[str, str]) -> list[Any]:
    cells, values = sheet.columns[column.name], {}
    codes = {tidy(theirs): ours for theirs, ours in codes.items()}
    for cell in dict.fromkeys(cells):
        try:
            values[cell] = read_value(column, codes.get(cell, cell) or "")
        except CellError as error:
            place = sheet.place(cells.index(cell), column.name)
            reason = f"{place}: {shown(cell)} {error}; see the map's codes.{column.name}"
            raise InputError(printable(reason)) from None
    return list(map(values.__getitem__, cells))


def _sign(sheet: Sheet, columns: dict[str, list[Any]], table: Table, own: TableMap) -> None:
    turned = [True] * len(sheet.indexes)
    if own.sign_column:
        words = {fold(word) or word: word in own.negative for word in own.positive + own.negative}
        for index, word in enumerate(columns.pop(_SIGN.name)):
            if (fold(word) or word) not in words:
                reason = f"{shown(word)} is in neither negative nor positive of the map"
                raise InputError(printable(f"{sheet.place(index, _SIGN.name)}: {reason}"))
            turned[index] = words[fold(word) or word]
    for column in table.columns:
        if column.name in signed(table):
            minus = UNROUNDED.minus if column.kind == "amount" else int.__neg__
            pairs = zip(columns[column.name], turned, strict=True)
            columns[column.name] = [minus(n) if n and turn else n for n, turn in pairs]


def _of_session(sheet: Sheet, day: date) -> Sheet:
    kept = [n for n, each in enumerate(sheet.columns[_SESSION.name]) if each == day]
    columns = {
        name: [cells[n] for n in kept]
        for name, cells in sheet.columns.items()
        if name != _SESSION.name
    }
    return replace(sheet, columns=columns, indexes=kept)
