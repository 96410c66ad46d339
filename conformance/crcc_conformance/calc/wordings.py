"""Saying when the input is older than the wording that gives its result."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime

from crcc_reference.articles import articles
from crcc_reference.fields import Field
from crcc_reference.registry import Operation
from crcc_reference.values import Record


def earlier_wordings(operation: Operation, given: Record) -> Iterator[str]:
    earliest = min(_dates(operation.input_fields, [given]), default=date.max)
    later = defaultdict(list)
    for number in operation.articles:
        if (since := articles()[number].wording_since) and earliest < since:
            later[since].append(number)
    for since, numbers in sorted(later.items()):
        yield (
            f"the result follows article{'s' * (len(numbers) > 1)} {', '.join(numbers)} as worded "
            f"since {since}; another wording may have applied on {earliest}"
        )


def _dates(fields: Sequence[Field], rows: Sequence[Record]) -> Iterator[date]:
    """A table's months are left out: they are the history on which a later day rests."""
    for field in fields:
        if field.kind in ("date", "time"):
            days = {getattr(row, field.name) for row in rows} - {None}
            yield from (day.date() if isinstance(day, datetime) else day for day in days)
        elif field.kind == "month" and len(fields) == 1:
            yield date.fromisoformat(f"{getattr(rows[0], field.name)}-01")
        elif field.row:
            yield from _dates(field.columns, getattr(rows[0], field.name))
