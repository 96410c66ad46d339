"""A map guessed from a system's files, for its owner to check. It is never applied unasked."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path

from crcc_conformance.exam.packs.answers import Answers
from crcc_conformance.exam.packs.habits import toml
from crcc_conformance.exam.packs.manifest import VERSION
from crcc_conformance.exam.packs.mapping import Heading
from crcc_conformance.suite.market.pack import Pack
from crcc_conformance.suite.market.tables import Table, words
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables.cells import Cell, CellError, is_blank
from crcc_conformance.tables.grid import SUFFIXES, first_rows
from crcc_conformance.tables.values import Style, read_value
from crcc_conformance.tables.words import fold
from crcc_reference.fields import NUMERIC_KINDS, Field

_FILES_SEEN = 5_000
_KINDS_OF_FILE = 30
_ROWS_SEEN = 200
_STYLES = (Style("point", "day-first"), Style("comma", "day-first"))
_DATES = [sep.join(order) for order in ("YMD", "DMY", "yMD", "DMy") for sep in ("", *"-_/.")]
_SLOTS = {"Y": ("{YYYY}", "%Y"), "y": ("{YY}", "%y"), "M": ("{MM}", "%m"), "D": ("{DD}", "%d")}


def unread_files(answers: Answers) -> list[Path]:
    found, read = islice(answers.folder.rglob("*"), _FILES_SEEN), answers.paths
    return sorted(p for p in found if p.suffix.lower() in (*SUFFIXES, ".dat") and p not in read)


def suggestion(answers: Answers, pack: Pack) -> str:
    """Text to end a message with, if any file resembles a table that has not been read."""
    kinds: dict[str, Path] = {}
    for path in unread_files(answers):
        if pattern := _pattern(path.relative_to(answers.folder).as_posix(), pack.sessions):
            kinds.setdefault(pattern, path)
    names, guesses = answers.names, []
    tables = [table for table in answers.tables.values() if table.name not in answers.given]
    known = {_place(answers, name, pack): name for name in answers.tables}
    for pattern, path in islice(kinds.items(), _KINDS_OF_FILE):
        owner = known.get(pattern)
        with suppress(InputError):
            rows = first_rows(path, _ROWS_SEEN)
            for table in (table for table in tables if owner in (None, table.name)):
                score, columns = _guess(table, pattern, rows, names)
                # A file that is already found, under these headings, has a fault that no map mends.
                if not owner or columns.items() - answers.maps[owner].columns.items():
                    guesses.append((score, columns, table.name, pattern))
    blocks: dict[str, list[str]] = {}
    taken = set()
    for score, columns, name, pattern in sorted(guesses, key=lambda guess: -guess[0]):
        if score > 0 and name not in blocks and pattern not in taken:
            taken.add(pattern)
            blocks[name] = ["", f"[{name}]", f"file = {toml(pattern)}"]
            blocks[name] += [f"columns.{column} = {toml(own)}" for column, own in columns.items()]
    if not blocks:
        return ""
    lines = [line for table in tables for line in blocks.get(table.name, ())]
    if answers.has_map:
        advice = "These lines may fit. Check them, and put them in your map:"
        return "\n".join(["", "", advice, *map(printable, lines)])
    advice = "This map may fit. Check it, save it as map.toml, and add --map map.toml:"
    return "\n".join(["", "", advice, "", f"version = {VERSION}", *map(printable, lines)])


def _place(answers: Answers, table: str, pack: Pack) -> str | None:
    """The pattern of the files in which a table is found."""
    path = next(filter(None, (answers.find(table, day) for day in pack.sessions)), None)
    return _pattern(path.relative_to(answers.folder).as_posix(), pack.sessions) if path else None


def _pattern(name: str, days: Iterable[date]) -> str | None:
    """The file's name with a session's date taken out of it."""
    for form in _DATES:
        slots, code = ("".join(_SLOTS.get(c, (c, c))[n] for c in form) for n in (0, 1))
        for day in days:
            if (text := day.strftime(code)) in name:
                return name.replace(text, slots)
    return None


def _guess(
    table: Table, pattern: str, rows: Sequence[Sequence[Cell]], names: Mapping[str, set[str]]
) -> tuple[float, dict[str, Heading]]:
    """How well the file fits the table, and the columns that a map would have to name."""
    width = max(map(len, rows), default=0)
    rows = [[*row, *[""] * (width - len(row))] for row in rows if 2 * len(row) > width]
    if not rows:
        return 0, {}
    everything = set().union(*names.values())
    has_header = not any(
        not isinstance(cell, str) or cell in everything or re.fullmatch(r"[-\d.,/ ]+", cell)
        for cell in rows[0]
    )
    headings = [str(cell).strip() if has_header else "" for cell in rows[0]]
    cells = [[row[n] for row in rows[has_header:] if not is_blank(row[n])] for n in range(width)]
    scores = [
        (
            _fit(column, cells[n], names)
            * (1 + _likeness(headings[n], column.name, column.spanish)),
            n,
            column,
        )
        for column in table.columns
        for n in range(width)
    ]
    chosen: dict[Field, tuple[float, int]] = {}
    for score, n, column in sorted(scores, key=lambda each: -each[0]):
        if score and column not in chosen and n not in (taken for _, taken in chosen.values()):
            chosen[column] = score, n
    if any(column not in chosen and not column.optional for column in table.columns):
        return 0, {}
    stem = re.sub(r"\{\w+\}|\.\w+$", "", pattern.rpartition("/")[2])
    named = _likeness(stem, table.name, words()["files"].get(table.name, table.name))
    score = sum(score for score, _ in chosen.values()) / max(width, len(table.columns)) + named
    return score, dict(_renamed(table, chosen, headings))


def _renamed(
    table: Table, chosen: dict[Field, tuple[float, int]], headings: Sequence[str]
) -> Iterator[tuple[str, Heading]]:
    for column in filter(chosen.__contains__, table.columns):
        place = chosen[column][1]
        if fold(headings[place]) not in (fold(column.name), fold(column.spanish)):
            yield column.name, headings[place] or place + 1


def _likeness(text: str, *names: str) -> float:
    ratios = [SequenceMatcher(None, fold(text), fold(name)).ratio() for name in names]
    return max(ratios) if max(ratios) > 0.5 else 0


def _fit(column: Field, cells: Sequence[Cell], names: Mapping[str, set[str]]) -> float:
    """From 0 to 1: whether these cells could be the column's. Unknown names may be codes."""
    if not cells:
        return 0.1
    if column.kind == "text":
        return max(0.1, sum(cell in names.get(column.name, ()) for cell in cells) / len(cells))
    for style in _STYLES:
        with suppress(CellError):
            values = [read_value(column, cell, style) for cell in cells]
            is_code = column.kind in NUMERIC_KINDS and (
                any(str(cell).startswith("00") for cell in cells)
                or all(20_000_000 < value < 21_000_000 for value in values)
            )
            return 0.2 if is_code else 0.9
    return 0.1 if column.choices or column.kind == "flag" else 0
