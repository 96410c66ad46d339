"""Finding a table in a file: its format, its sheet or delimiter, and its header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import Cell, Problems
from crcc_conformance.tables.delimited import DelimitedText
from crcc_conformance.tables.header import HEADER_SEARCH_ROWS, Header, find_header
from crcc_conformance.tables.source import find_encoding, read_limited
from crcc_conformance.tables.values import UNKNOWN, Style
from crcc_conformance.tables.words import fold
from crcc_reference.fields import Field

if TYPE_CHECKING:
    from crcc_conformance.tables.workbook import Sheet

_ARCHIVE = b"PK\x03\x04"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}


@dataclass(frozen=True)
class Settings:
    """What the user says about a file, where the file itself leaves doubt."""

    style: Style = UNKNOWN
    encoding: str | None = None
    sheet: str | None = None
    titled_only: bool = False
    """The workbook holds several tables, so a sheet is known by its name and not by its header."""
    headings: tuple[str, ...] = ()
    """For a text file with no header: what to call its first columns."""


@dataclass(frozen=True)
class Grid:
    source: str
    header: Header
    body: Iterator[Sequence[Cell]]
    size: int
    """About how many rows there are."""
    delimiter: str | None = None
    twins: Sequence[str] = ()
    """The workbook's other sheets with the same header."""


def open_grid(
    path: Path, titles: Sequence[str], fields: Sequence[Field], settings: Settings
) -> Grid:
    """`titles` are the names that the table's sheet may have."""
    content = read_limited(path)
    for signature, kind in _OTHER_FORMATS.items():
        if content.startswith(signature):
            raise InputError(f"{path}: is {kind}; save the table as plain .xlsx or CSV")
    if content.startswith(_ARCHIVE):
        grid = _sheet_grid(content, str(path), titles, fields, settings)
    else:
        grid = _text_grid(content, str(path), fields, settings)
    if not grid.header.positions:
        names = ", ".join(f"{field.name} ({field.spanish})" for field in fields)
        raise InputError(
            f"{grid.source}: no header found in the first {HEADER_SEARCH_ROWS} rows; one row must "
            f"name the columns, separated by comma, semicolon, tab or bar: {names}"
        )
    if faults := grid.header.faults():
        raise Problems([f"{grid.source}, row {grid.header.row}: {fault}" for fault in faults])
    return grid


def first_rows(path: Path, count: int) -> Sequence[Sequence[Cell]]:
    """The top of a file whose columns are not known."""
    content, name = read_limited(path), str(path)
    if content.startswith(_ARCHIVE):
        return next((sheet.rows[:count] for sheet in _sheets(content, name)), [])
    text = DelimitedText(name, content, find_encoding(content, name))
    return list(islice(text.top_rows(_delimiter(text)), count))


def _delimiter(text: DelimitedText) -> str:
    """With no header to go by: the first that splits most of the top rows."""
    for delimiter in text.delimiters():
        splits = [len(row) > 1 for row in islice(text.top_rows(delimiter), 20) if row]
        if 2 * sum(splits) > len(splits):
            break
    return delimiter


def _text_grid(content: bytes, name: str, fields: Sequence[Field], settings: Settings) -> Grid:
    text = DelimitedText(name, content, find_encoding(content, name, settings.encoding))
    if settings.headings:
        delimiter = _delimiter(text)
        unnamed = [""] * (
            len(next(filter(None, text.top_rows(delimiter)), ())) - len(settings.headings)
        )
        header = replace(find_header([[*settings.headings, *unnamed]], fields), row=0)
    else:
        # Most files start with their header, and a search under the wrong delimiters is slow.
        for depth in (1, HEADER_SEARCH_ROWS):
            found = {
                d: find_header(islice(text.top_rows(d), depth), fields) for d in text.delimiters()
            }
            delimiter, header = max(found.items(), key=lambda each: each[1].rank)
            if not header.missing and len(header.positions) > 1:
                break
    body = text.rows_below(header.row, delimiter)
    return Grid(name, header, body, text.line_count, delimiter)


# One workbook often holds all of a day's tables.
@lru_cache(maxsize=1)
def _sheets(content: bytes, name: str) -> "list[Sheet]":
    from crcc_conformance.tables.workbook import parse_workbook

    return parse_workbook(content, name)


def _sheet_grid(
    content: bytes, name: str, titles: Sequence[str], fields: Sequence[Field], settings: Settings
) -> Grid:
    sheets, chosen = _sheets(content, name), settings.sheet
    headers = {sheet.name: find_header(sheet.rows, fields) for sheet in sheets}
    if chosen is None:
        visible = [sheet for sheet in sheets if not sheet.hidden and any(map(any, sheet.rows))]
        titled = [sheet for sheet in visible if fold(sheet.name) in map(fold, titles)]
        fitting = [sheet for sheet in visible if not headers[sheet.name].missing]
        candidates = titled if titled or settings.titled_only else fitting or visible
    else:
        candidates = [sheet for sheet in sheets if sheet.name.casefold() == chosen.casefold()]
    if len(candidates) != 1:
        listed = ", ".join(f"{sheet.name!r}{' (hidden)' * sheet.hidden}" for sheet in sheets)
        doubt = f"has no sheet {chosen!r}." if chosen else f"which sheet holds {titles[0]}?"
        raise InputError(f"{name}: {doubt} Choose with --sheet {titles[0]}=SHEET among {listed}")
    [sheet] = candidates
    header = headers[sheet.name]
    body = islice(sheet.rows, header.row, None)
    twins = [
        other
        for other, its_header in headers.items()
        if chosen is None and other != sheet.name and its_header.headings == header.headings
    ]
    return Grid(f"{name}, sheet {sheet.name!r}", header, body, len(sheet.rows), twins=twins)
