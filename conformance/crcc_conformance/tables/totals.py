"""Telling a totals row from a row of data, even where any name is a valid one."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from crcc_conformance.tables.cells import Cell
from crcc_conformance.tables.words import fold
from crcc_reference.exact import add

_TOTAL = re.compile(r"\b(?:(?:sub-?)?total(?:es|s)?|sumas?|sum|sumatoria)\b", re.IGNORECASE)
_FILLER = re.compile(
    "(grand?|general|global|neto|net|dia|day|miembros?|members?|liquidador(es)?|titular(es)?"
    "|holders?|cuentas?|accounts?|operaciones|trades|pesos|cop|usd|[0-9])*"
)


def labelled_rows(cells: Sequence[Cell], distinct: Iterable[Cell]) -> dict[int, str]:
    """The rows, by index, whose cell in this column speaks of a total."""
    texts = [cell for cell in distinct if isinstance(cell, str)]
    whole = "\n".join(texts).lower()
    if "total" not in whole and "sum" not in whole:
        return {}
    labels = set(filter(_TOTAL.search, texts))
    return {n: str(cell) for n, cell in enumerate(cells) if cell in labels}


def plain_totals(labels: Mapping[int, str], distinct: Iterable[Cell]) -> set[int]:
    """Rows labelled «Total», or «Total» and a name from the same column; not «Total Gas S.A.»."""
    if not labels:
        return set()
    names = {fold(cell) for cell in distinct if isinstance(cell, str)}
    rests = {label: fold(_TOTAL.sub("", label)) for label in set(labels.values())}
    plain = {label for label, rest in rests.items() if rest in names or _FILLER.fullmatch(rest)}
    return {n for n, label in labels.items() if label in plain}


def summing_rows(labelled: Iterable[int], figures: Sequence[Sequence[Any]]) -> set[int]:
    """Those labelled rows whose figures add up the rows since the last label, or all above."""
    found = set()
    start, running = 0, [add([])] * len(figures)
    for index in sorted(labelled) if figures else ():
        group = [add(filter(None, column[start:index])) for column in figures]
        running = [before + part for before, part in zip(running, group, strict=True)]
        own = [column[index] for column in figures]
        if any(own) and own in (group, running):
            found.add(index)
        start = index + 1
    return found
