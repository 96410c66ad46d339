"""A pack, or a user's own days in its layout, read and checked."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from itertools import pairwise
from pathlib import Path

from crcc_conformance.exam.packs.manifest import NAME, Manifest, Segment
from crcc_conformance.suite.market.pack import Pack, Tables, calendars
from crcc_conformance.suite.market.tables import Table, layout
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables import table as files
from crcc_conformance.tables.grid import SUFFIXES, Settings
from crcc_conformance.tables.words import near_name
from crcc_reference.refusal import Refusal

MAX_SESSIONS = 400
MAX_ROWS = 5_000_000

_DATED = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_SIGNS: dict[str, Segment] = {"accounts": "derivatives", "assets": "equities"}
"""A master table that only one segment has."""


def listing(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}") from None


def find_file(folder: Path, name: str) -> Path | None:
    """The table's file, whatever its case or format."""
    found = [
        path
        for path in (listing(folder) if folder.is_dir() else ())
        if path.stem.lower() == name and path.suffix.lower() in SUFFIXES
    ]
    if len(found) > 1:
        raise InputError(f"{found[0]} and {found[1].name} both hold {name}; remove one")
    return found[0] if found else None


def segment_of(folder: Path) -> Segment:
    """For days without a manifest."""
    if not (folder / "master").is_dir():
        listing(folder)
        raise InputError(f"{folder}: is no pack: it has neither {NAME} nor a folder named master")
    return next((s for name, s in _SIGNS.items() if find_file(folder / "master", name)), "fx")


class PackReader:
    def __init__(self, settings: Settings) -> None:
        self._settings = replace(settings, sheet_advice="the name {!r} for one sheet,")
        self._places: dict[tuple[date | None, str], files.Table] = {}
        self._keys: dict[str, set[str]] = {}
        self._rows = 0
        self.notices: list[str] = []

    def pack(self, folder: Path, manifest: Manifest, advance: Callable[[int], None]) -> Pack:
        tables = layout(manifest.segment, manifest.role)
        master = self.tables(folder / "master", tables.master)
        sessions = {}
        for day in sessions_in(folder, manifest):
            sessions[day] = self.tables(folder / str(day), tables.session, day)
            advance(1)
        return Pack(manifest.segment, manifest.role, master, sessions, self.refuse)

    def tables(self, folder: Path, tables: Sequence[Table], day: date | None = None) -> Tables:
        found: Tables = {}
        for table in tables:
            if path := find_file(folder, table.name):
                found[table.name] = self._read(path, table, day)
            elif table.occasional:
                found[table.name] = []
            else:
                header = ",".join(column.name for column in table.columns)
                raise InputError(
                    f"{folder / table.name}.csv: is missing; with no rows, it is just: {header}"
                )
        return found

    def refuse(self, day: date | None, table: str, index: int | None, reason: str) -> InputError:
        """The error for a row of input, or for a whole table."""
        file = self._places.get((day, table))
        if file is None:
            return InputError(printable(f"{day or 'master'}/{table}.csv: {reason}"))
        place = file.source if index is None else file.locate(index)
        return InputError(printable(f"{place}: {reason}"))

    def _read(self, path: Path, table: Table, day: date | None) -> list[object]:
        assert table.row
        file = self._places[day, table.name] = files.read_table(
            path, [table.name], table.columns, self._settings
        )
        self._rows += len(file.row_numbers)
        if self._rows > MAX_ROWS:
            raise InputError(f"{path}: takes the pack past the limit of {MAX_ROWS:,} rows")
        self.notices += file.notices if file.row_numbers else ()
        self._check(table, day, file.columns)
        rows: list[object] = [*file.records(table.row)]
        # Only the places are needed from here on.
        file.columns.clear()
        return rows

    def _check(self, table: Table, day: date | None, columns: Mapping[str, list[str]]) -> None:
        count = len(next(iter(columns.values())))
        if table.single and (count > 1 or not (count or table.occasional)):
            raise self.refuse(day, table.name, None, f"must have one row, not {count}")
        seen: set[tuple[str, ...]] = set()
        for index, key in enumerate(zip(*(columns[name] for name in table.keys), strict=True)):
            if key in seen:
                named = ", ".join(map("{} {}".format, table.keys, key))
                raise self.refuse(day, table.name, index, f"{named} is repeated")
            seen.add(key)
        if day is None and len(table.keys) == 1:
            self._keys[table.name] = {key for (key,) in seen}
        for column, master in table.refers.items():
            if unknown := set(columns[column]) - self._keys[master]:
                index = next(n for n, name in enumerate(columns[column]) if name in unknown)
                name = columns[column][index]
                near = near_name(name, self._keys[master])
                hint = f"; it has {near}" if near else ""
                reason = f"{column} {name!r} is not in the master's {master}{hint}"
                raise self.refuse(day, table.name, index, reason)


def read_master(folder: Path, segment: str) -> tuple[Tables, list[str]]:
    """A user's own master data, and the notices on it. Without positions, it starts flat."""
    listing(folder)
    folder = folder / "master" if (folder / "master").is_dir() else folder
    tables = [replace(t, occasional=t.name == "positions") for t in layout(segment).master]
    reader = PackReader(Settings())
    master = reader.tables(folder, tables)
    if not master["members"]:
        raise reader.refuse(None, "members", None, "has no rows")
    return master, reader.notices


def sessions_in(folder: Path, manifest: Manifest) -> list[date]:
    """They must be consecutive business days, or nothing could be carried between them."""
    days = []
    for path in listing(folder):
        if _DATED.fullmatch(path.name) and path.is_dir():
            try:
                days.append(date.fromisoformat(path.name))
            except ValueError:
                raise InputError(f"{path}: is no day of the calendar") from None
    if absent := sorted(set(manifest.sessions) - set(days)):
        raise InputError(f"{folder}: lacks the folder {absent[0]}, a session that {NAME} lists")
    if not days:
        raise InputError(f"{folder}: has no session; each is a folder named as 2026-07-09")
    if len(days) > MAX_SESSIONS:
        raise InputError(f"{folder}: has more than the limit of {MAX_SESSIONS} sessions")
    try:
        for day in days:
            if all(reasons := [calendar.why_closed(day) for calendar in calendars()]):
                raise InputError(f"{folder / str(day)}: is no business day ({reasons[0]})")
        for day, following in pairwise(days):
            expected = [calendar.next_business_day(day) for calendar in calendars()]
            both = [c.next_business_day(day) for c in calendars(both_currencies=True)]
            if following > max(both if manifest.segment == "fx" else expected):
                raise InputError(f"{folder}: lacks the session of {max(expected)}")
    except Refusal as refusal:
        raise InputError(f"{folder}: {refusal}") from None
    return days
