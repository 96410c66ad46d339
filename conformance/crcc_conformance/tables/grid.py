"""Finding a table in a file: its format, its sheet or delimiter, and its header."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import Cell, Problems
from crcc_conformance.tables.delimited import DelimitedText
from crcc_conformance.tables.header import (
    HEADER_SEARCH_ROWS,
    MAX_COLUMNS,
    Header,
    find_header,
    header_of,
)
from crcc_conformance.tables.sheets import Sheet
from crcc_conformance.tables.source import find_encoding, read_limited
from crcc_conformance.tables.values import UNKNOWN, Style
from crcc_conformance.tables.words import fold
from crcc_conformance.tables.workbook import is_workbook, parse_workbook
from crcc_reference.fields import Field

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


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
    chosen: frozenset[str] = frozenset()
    """The fields whose column the user named, so that no other is a candidate."""
    signs_stated: bool = False
    """The user has said how the figures are signed."""
    sheet_advice: str = "--sheet {}=SHEET"
    sign_advice: str = "put the signs in the figures, and delete this column"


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
    sheet: Sheet | None = None


def open_grid(
    path: Path, titles: Sequence[str], fields: Sequence[Field], settings: Settings
) -> Grid:
    """`titles` are the names that the table's sheet may have."""
    content = read_limited(path)
    if is_workbook(content, str(path)):
        grid = _sheet_grid(content, str(path), titles, fields, settings)
    else:
        grid = _text_grid(content, str(path), fields, settings)
    if grid.header.is_too_wide:
        raise InputError(f"{grid.source}: has more than the limit of {MAX_COLUMNS:,} columns")
    if not grid.header.named:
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
    if is_workbook(content, name):
        return next((sheet.rows[:count] for sheet in _sheets(content, name, None)), [])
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
        header = header_of([*settings.headings, *unnamed], fields, 0)
    else:
        # Most files start with their header, and a search under the wrong delimiters is slow.
        for depth in (1, HEADER_SEARCH_ROWS):
            found = {d: find_header(text.top_rows(d), fields, depth) for d in text.delimiters()}
            delimiter, header = max(found.items(), key=lambda each: each[1].rank)
            if not header.missing and len(header.positions) > 1:
                break
    body = text.rows_below(header.row, delimiter)
    return Grid(name, header, body, text.line_count, delimiter)


# One workbook often holds all of a day's tables.
@lru_cache(maxsize=1)
def _sheets(content: bytes, name: str, encoding: str | None) -> list[Sheet]:
    return parse_workbook(content, name, encoding)


def _sheet_grid(
    content: bytes, name: str, titles: Sequence[str], fields: Sequence[Field], settings: Settings
) -> Grid:
    sheets, chosen = _sheets(content, name, settings.encoding), settings.sheet
    if not any(any(map(any, sheet.rows)) for sheet in sheets):
        raise InputError(f"{name}: has no sheet with anything in it")
    headers = {sheet.name: find_header(sheet.rows, fields) for sheet in sheets}
    if chosen is None:
        visible = [sheet for sheet in sheets if not sheet.hidden and any(map(any, sheet.rows))]
        titled = [sheet for sheet in visible if fold(sheet.name) in map(fold, titles)]
        fitting = [sheet for sheet in visible if headers[sheet.name].is_whole]
        candidates = titled if titled or settings.titled_only else fitting or visible
    else:
        candidates = [sheet for sheet in sheets if sheet.name.casefold() == chosen.casefold()]
    if len(candidates) != 1:
        listed = ", ".join(f"{sheet.name!r}{' (hidden)' * sheet.hidden}" for sheet in sheets)
        doubt = f"has no sheet {chosen!r}." if chosen else f"which sheet holds {titles[0]}?"
        advice = settings.sheet_advice.format(titles[0])
        raise InputError(f"{name}: {doubt} Choose with {advice} among {listed}")
    [sheet] = candidates
    header = headers[sheet.name]
    body = islice(sheet.rows, header.row, None)
    twins = [
        other
        for other, its_header in headers.items()
        if chosen is None and other != sheet.name and its_header.headings == header.headings
    ]
    source = f"{name}, sheet {sheet.name!r}" if sheet.name else name
    return Grid(source, header, body, len(sheet.rows), twins=twins, sheet=sheet)
