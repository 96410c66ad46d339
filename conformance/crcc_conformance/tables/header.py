"""Finding the row, or the two rows, that name a table's columns."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cached_property
from itertools import chain, islice, pairwise, zip_longest

from crcc_conformance.tables.cells import Cell, Merged, column_letter, is_blank
from crcc_conformance.tables.headings import namings
from crcc_conformance.tables.units import DOLLARS, EITHER, Units, marks, mismatch, only_units
from crcc_conformance.tables.words import fold, tidy
from crcc_reference.fields import NUMERIC_KINDS, Field

HEADER_SEARCH_ROWS = 100
MAX_COLUMNS = 2_000


@dataclass(frozen=True)
class Header:
    row: int
    """Counted from 1. Of two rows, the lower."""
    headings: list[str]
    matches: dict[Field, list[int]]
    """For each field, the columns that claim to be it."""
    rivals: dict[int, Field]
    """Columns that name a field by a synonym, beside one with its own name."""
    misfits: dict[int, Field]
    """Columns that name a field, in another unit."""
    titles: Sequence[str] = ()
    """The texts above it."""
    is_too_wide: bool = False

    @cached_property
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
    def named(self) -> set[Field]:
        """The fields that it names, in whatever unit."""
        return {*self.positions, *self.misfits.values()}

    @property
    def is_whole(self) -> bool:
        return bool(self.named) and self.named.issuperset(self.missing)

    @property
    def rank(self) -> tuple[bool, int, int]:
        """Higher for the likelier header."""
        return self.is_whole, len(self.named), len(self.headings)

    def column(self, position: int) -> str:
        heading = "".join(self.headings[position : position + 1]) or "no heading"
        return f"column {column_letter(position)} ({heading})"

    def units(self, position: int) -> Units:
        return marks(self.headings[position])[0]

    def faults(self) -> list[str]:
        faults = []
        for field, found in self.matches.items():
            misfit = next((n for n, named in self.misfits.items() if named == field), None)
            if len(found) > 1:
                faults.append(f"{' and '.join(map(self.column, found))} both name {field.name}")
            elif not found and misfit is not None:
                faults.append(f"{self.column(misfit)} {mismatch(field, self.units(misfit))}")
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


def find_header(
    rows: Iterable[Sequence[Cell]], fields: Sequence[Field], depth: int = HEADER_SEARCH_ROWS
) -> Header:
    """The first row that names every required field, or else the one that comes nearest."""
    best, titles = header_of([], fields), list[str]()
    above: Sequence[Cell] = ()
    is_too_wide = False
    for number, (row, below) in enumerate(islice(pairwise(chain(rows, [()])), depth), 1):
        header = header_of(row, fields, number)
        is_too_wide |= (is_wide := not all(map(is_blank, row[MAX_COLUMNS:])))
        if header.named:
            pairs = (_stacked(above, row, fields, number), _stacked(row, below, fields, number + 1))
            for pair in filter(None, pairs):
                if pair.is_whole and pair.named >= header.named:
                    header = pair
        if header.is_whole:
            return replace(header, titles=titles, is_too_wide=is_wide)
        if len(header.named) > len(best.named):
            best = header
        above = row
        named = {*header.positions.values(), *header.misfits}
        titles += [text for n, text in enumerate(header.headings) if text and n not in named]
    return replace(best, is_too_wide=is_too_wide)


def header_of(row: Sequence[Cell], fields: Iterable[Field], number: int = 1) -> Header:
    headings = [tidy(cell) if isinstance(cell, str) else "" for cell in row[:MAX_COLUMNS]]
    header = Header(number, headings, {}, {}, {})
    for field in fields:
        found = {n: naming for n, naming in enumerate(namings(field, headings)) if naming}
        if field.kind in NUMERIC_KINDS:
            header.misfits.update({n: field for n in found if mismatch(field, header.units(n))})
        found = {n: naming for n, naming in found.items() if header.misfits.get(n) != field}
        # Beside a column in dollars, $ is the peso.
        if any(DOLLARS in header.units(n) for n in found):
            found = {n: naming for n, naming in found.items() if header.units(n) != (EITHER,)}
        header.matches[field] = [n for n, naming in found.items() if naming == max(found.values())]
        header.rivals.update({n: field for n in found if n not in header.matches[field]})
    return header


def _stacked(
    upper: Sequence[Cell], lower: Sequence[Cell], fields: Sequence[Field], number: int
) -> Header | None:
    """Two rows as one header, unless the lower one is data or adds nothing."""

    def named(text: str) -> set[Field]:
        return {field for field in fields if namings(field, [text])[0]}

    headings, group, is_header = [], "", False
    for top, bottom in zip_longest(upper[:MAX_COLUMNS], lower[:MAX_COLUMNS], fillvalue=""):
        over = tidy(top.text if isinstance(top, Merged) else top if isinstance(top, str) else "")
        under = tidy(bottom) if isinstance(bottom, str) else ""
        is_unit = bool(only_units(under))
        # Saved as text, a merged cell is followed by empty ones.
        group = over or group
        is_sum = only_units(group) and any(field.kind == "amount" for field in named(under))
        joined = f"{group if is_unit or is_sum else over} {under}".strip()
        is_joined = bool(under and named(joined))
        is_own = bool(named(under))
        is_its_unit = is_unit and any(field.kind in NUMERIC_KINDS for field in named(over))
        is_value = not (isinstance(bottom, Merged) or is_blank(bottom) or is_its_unit)
        if named(over) and is_value and not is_joined and not named(over) & named(under):
            return None
        is_header |= is_joined or is_own
        headings.append(joined if is_joined or (is_unit and not is_own) else under or over)
    return header_of(headings, fields, number) if is_header else None
