"""What was read in a way that a file's owner might not expect, and so is said aloud."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from crcc_conformance.support.text import counted
from crcc_conformance.tables.body import Body
from crcc_conformance.tables.cells import Cell, Numeric, column_letter
from crcc_conformance.tables.grid import Grid
from crcc_conformance.tables.header import Header
from crcc_conformance.tables.sheets import Sheet
from crcc_conformance.tables.units import DOLLARS, EITHER, cell_units, marks
from crcc_conformance.tables.values import NOTHING, Style, assumption, proven_part
from crcc_conformance.tables.words import fold
from crcc_reference.fields import Field

_CELLS_LISTED = 5
_FILLER = re.compile(r"0([.,]0+)?|(?i:fals[eo])|0?0/0?1/1900|[^\w]+|\([^()]*\)|<.*>|\[.*]")
_NO_NAME = re.compile(rf"{_FILLER.pattern}|(?i:(sin|no) \w+)")


def layout_notices(grid: Grid, body: Body) -> Iterator[str]:
    header = grid.header
    if header.absent and header.ignored:
        yield (
            f"{grid.source}: no column is headed {' or '.join(header.absent)}; "
            f"columns not read: {', '.join(header.ignored)}"
        )
    if body.repeated_headers:
        yield (
            f"{grid.source}, row {body.repeated_headers[0]}: the header is repeated; "
            "the rows below it were read as part of the same table"
        )
    if body.short_rows:
        yield (
            f"{grid.source}, row {body.short_rows[0]}: has fewer cells than the header; "
            f"the last were taken as empty in {counted(len(body.short_rows), 'row')}"
        )
    if not body.row_numbers:
        yield f"{grid.source}: has a header and no rows"
    for sheet in grid.twins:
        yield f"{grid.source}: sheet {sheet!r} has the same header and was not read"
    if grid.sheet:
        read = header.positions.values()
        yield from (f"{grid.source}: {n}" for n in _unseen(grid.sheet, body.row_numbers, header))
        if stale := stale_notice(grid.sheet, header.row, read):
            yield f"{grid.source}: {stale}"


def _unseen(sheet: Sheet, numbers: Sequence[int], header: Header) -> Iterator[str]:
    hidden = {
        index
        for rows in sheet.hidden_rows
        for index in range(bisect_left(numbers, rows.start + 1), bisect_right(numbers, rows.stop))
    }
    if hidden:
        yield (
            f"the result includes {counted(len(hidden), 'row')} hidden or filtered out, "
            f"from row {numbers[min(hidden)]}"
        )
    for position in header.positions.values():
        if any(position in columns for columns in sheet.hidden_columns):
            yield f"{header.column(position)} is hidden, and was read"


def stale_notice(sheet: Sheet, first_row: int, columns: Collection[int]) -> str | None:
    """On the formulas in these columns, from this row down, counted from 0."""
    if not (stale := sorted(at for at in sheet.stale if at[0] >= first_row and at[1] in columns)):
        return None
    cells = ", ".join(f"{column_letter(column)}{row + 1}" for row, column in stale[:_CELLS_LISTED])
    more = f" and {len(stale) - _CELLS_LISTED:,} more" if stale[_CELLS_LISTED:] else ""
    return (
        f"the saved result of {cells}{more} was read, and may be out of date: the workbook is "
        "marked for recalculation; recalculate it and save it again"
    )


def may_be_empty(cell: Cell) -> bool:
    """Whether a name is what a lookup, a condition or a report may leave for an empty cell."""
    if isinstance(cell, Numeric):
        return not cell.value and not cell.format.startswith("00")
    return isinstance(cell, str) and bool(_FILLER.fullmatch(cell.strip()))


def column_doubts(
    field: Field, values: Mapping[Cell, Any], style: Style, heading: str | None
) -> Iterator[str]:
    """Given the value of each distinct cell, and the heading unless a map chose it."""
    if field.kind == "text":
        names = list(filter(None, values.values()))
        empty = next((n for n in names if _NO_NAME.fullmatch(n) or n.lower() in NOTHING), None)
        if empty and heading:
            yield f"{empty!r} is taken as a name, though it may stand for an empty cell"
        yield from filter(None, [_lookalikes(names)])
        return
    if field.kind == "number" and field.optional and 0 in values.values():
        yield "0 is taken as a value, though it is what a lookup gives for an empty cell"
    units = marks(heading or "")[0]
    is_unsaid = field.unit == DOLLARS and DOLLARS not in units
    if is_unsaid and (EITHER,) in {units, *map(cell_units, values)}:
        yield f"$ is taken to mean dollars, since {field.name} is in dollars"
    if (proven := proven_part(style)) != style:
        doubts = (assumption(field, cell, style, proven) for cell in values)
        yield from islice(filter(None, doubts), 1)


def _lookalikes(names: Iterable[str]) -> str | None:
    seen: dict[str, str] = {}
    for name in names:
        if not name.isdigit() and (first := seen.setdefault(fold(name), name)) != name:
            return f"{first!r} and {name!r} are taken as different names"
    return None
