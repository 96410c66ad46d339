"""Finding the row that names a table's columns."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import islice

from crcc_conformance.tables.cells import Cell, column_letter
from crcc_conformance.tables.words import fold, tidy
from crcc_reference.fields import Field

HEADER_SEARCH_ROWS = 100
MAX_COLUMNS = 2_000

_UNIT = re.compile(r"[(\[] *(en |in )?(\$|%|cop|pesos) *[)\]]$|%$", re.IGNORECASE)
# Taken only when no heading has the field's own name.
_SYNONYMS = {
    "amount": ("Monto", "Valor"),
    "awaited_assets": ("asset", "Activo"),
    "kind": ("Tipo",),
    "market_value": ("VMA",),
    "previous_settlement_price": ("Precio anterior",),
    "quantity": ("Qty",),
    "quotes": ("quote", "Cotización", "rate", "Tasa"),
    "side": ("Compra/Venta", "C/V", "Buy/Sell", "Sentido", "Punta"),
    "type": ("Tipo",),
}


@dataclass(frozen=True)
class Header:
    row: int
    """Counted from 1."""
    headings: list[str]
    matches: dict[Field, list[int]]
    """For each field, the columns that claim to be it."""

    @property
    def positions(self) -> dict[Field, int]:
        return {field: found[0] for field, found in self.matches.items() if found}

    @property
    def missing(self) -> list[Field]:
        return [field for field, found in self.matches.items() if not found and not field.optional]

    @property
    def absent(self) -> list[str]:
        """The names of the fields with no column, optional or not."""
        return [field.name for field, found in self.matches.items() if not found]

    @property
    def ignored(self) -> list[str]:
        used = self.positions.values()
        return [heading for n, heading in enumerate(self.headings) if heading and n not in used]

    @property
    def rank(self) -> tuple[bool, int, int]:
        """Higher for the likelier header."""
        return not self.missing, len(self.positions), len(self.headings)

    def column(self, position: int) -> str:
        return f"column {column_letter(position)} ({self.headings[position]})"

    def faults(self) -> list[str]:
        faults = []
        for field, found in self.matches.items():
            if len(found) > 1:
                faults.append(f"{' and '.join(map(self.column, found))} both name {field.name}")
            elif not found and (near := self._near(field)):
                faults.append(
                    f"{near!r} looks like a misspelt {field.name} ({field.spanish}); rename it"
                )
            elif field in self.missing:
                faults.append(f"no column is headed {field.name} or {field.spanish}")
        return faults

    def _near(self, field: Field) -> str | None:
        unused = {fold(heading): heading for heading in self.ignored}
        for name in (field.name, field.spanish):
            if close := get_close_matches(fold(name), unused, n=1, cutoff=0.8):
                return unused[close[0]]
        return None


def find_header(rows: Iterable[Sequence[Cell]], fields: Sequence[Field]) -> Header:
    """The first row that names every required field, or else the one that comes nearest."""
    best = Header(1, [], {field: [] for field in fields})
    for number, row in enumerate(islice(rows, HEADER_SEARCH_ROWS), 1):
        headings = [tidy(cell) if isinstance(cell, str) else "" for cell in row[:MAX_COLUMNS]]
        folded = [fold(_UNIT.sub("", heading[:200])) for heading in headings]
        header = Header(number, headings, {field: _claims(field, folded) for field in fields})
        if header.positions and not header.missing:
            return header
        if len(header.positions) > len(best.positions):
            best = header
    return best


def _claims(field: Field, folded: Sequence[str]) -> list[int]:
    for names in ((field.name, field.spanish), _SYNONYMS.get(field.name, ())):
        wanted = set(map(fold, names))
        if found := [n for n, heading in enumerate(folded) if heading in wanted]:
            return found
    return []
