"""The rows that an output list may have, suggested from the input alone so that nothing leaks."""

from collections.abc import Sequence
from typing import Any

from crcc_conformance.exam.workbook.inputs import Row, Rows
from crcc_conformance.exam.workbook.layout import Page
from crcc_reference.fields import Field


def suggested_keys(
    keys: Sequence[Field], pages: Sequence[Page], given: Rows
) -> list[tuple[Any, ...]]:
    """Every key that the input's lists spell, joined on the columns that they share."""
    found: list[Row] = [{}]
    for key in keys:
        if not found or key.name in found[0]:
            continue
        if key.choices:
            rows: list[Row] = [{key.name: choice} for choice in key.choices]
        else:
            rows = _source(key, keys, pages, given)
        found = [
            ours | theirs
            for ours in found
            for theirs in rows
            if all(ours[name] == theirs[name] for name in ours.keys() & theirs.keys())
        ]
    whole = (row for row in found if all(key.optional or row[key.name] for key in keys))
    return list(dict.fromkeys(tuple(row[key.name] for key in keys) for row in whole))


def _source(key: Field, keys: Sequence[Field], pages: Sequence[Page], given: Rows) -> list[Row]:
    """The first of the input lists that hold this key and the most of the others."""
    wanted = {each.name for each in keys if not each.choices}
    names = {page.name: {field.name for field in page.inputs} for page in pages if page.table}
    holding = [sheet for sheet, own in names.items() if key.name in own]
    return given[max(holding, key=lambda sheet: len(names[sheet] & wanted))] if holding else []
