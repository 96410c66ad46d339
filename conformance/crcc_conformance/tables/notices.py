"""What was read in a way that a file's owner might not expect, and so is said aloud."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from crcc_conformance.support.text import counted
from crcc_conformance.tables.body import Body
from crcc_conformance.tables.cells import Cell
from crcc_conformance.tables.grid import Grid
from crcc_conformance.tables.values import Style, assumption, proven_part
from crcc_conformance.tables.words import fold
from crcc_reference.fields import Field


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


def column_doubt(field: Field, values: Mapping[Cell, Any], style: Style) -> str | None:
    """The first doubt about a column, given the value of each of its distinct cells."""
    if field.kind == "text":
        return _lookalikes(filter(None, values.values()))
    if (proven := proven_part(style)) == style:
        return None
    return next(filter(None, (assumption(field, cell, style, proven) for cell in values)), None)


def _lookalikes(names: Iterable[str]) -> str | None:
    seen: dict[str, str] = {}
    for name in names:
        if not name.isdigit() and (first := seen.setdefault(fold(name), name)) != name:
            return f"{first!r} and {name!r} are taken as different names"
    return None
