"""What is not read and could change the figures: a title, a currency, a sign, a second figure."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from crcc_conformance.tables import codes
from crcc_conformance.tables.body import Body
from crcc_conformance.tables.cells import Cell, CellError, shown
from crcc_conformance.tables.grid import Grid, Settings
from crcc_conformance.tables.header import Header
from crcc_conformance.tables.headings import names_of
from crcc_conformance.tables.units import (
    DOLLARS,
    EITHER,
    PERCENT,
    PESOS,
    SCALES,
    Units,
    cell_units,
    currencies,
    currency_of,
    in_words,
    marks,
    mismatch,
)
from crcc_conformance.tables.values import Style, read_value
from crcc_conformance.tables.words import fold, unaccented
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.values import ANY_UNIT, ROW_CURRENCY

_OTHER_VERSION = (
    "(net[oa]?|brut[oa]|gross|corregid[oa]|corrected|ajustad[oa]|adjusted|final|definitiv[oa]"
    "|real|nuev[oa]|new|[0-9])"
)
_TITLE = re.compile(
    r"(?:\b(?:en|in) |\b(?:moneda|divisa|currency) ?:|\(|^(?=mil|thous|[$]))([^;()]{1,40})"
)


def watched(header: Header, settings: Settings) -> set[int]:
    """The unread columns that matter however many different cells they have."""
    debits = (n for n, h in enumerate(header.headings) if codes.DEBIT_HEADING.fullmatch(fold(h)))
    return {*_rivals(header, settings), *debits}


def _rivals(header: Header, settings: Settings) -> dict[int, Field]:
    """The unread columns that may be the field that was read from another."""
    found = dict(header.rivals)
    others = {n: fold(" ".join(marks(h)[1])) for n, h in enumerate(header.headings) if h}
    for field in (field for field in header.positions if field.kind in NUMERIC_KINDS):
        name = f"({'|'.join(filter(None, names_of(field)))})"
        version = re.compile(f"{name}{_OTHER_VERSION}|{_OTHER_VERSION}{name}")
        found |= {
            n: field
            for n, heading in others.items()
            if version.fullmatch(heading) and not mismatch(field, header.units(n))
        }
    read = header.positions.values()
    return {n: f for n, f in found.items() if n not in read and f.name not in settings.chosen}


class Unread:
    """`faults` and `notes` on a table whose own cells were all read."""

    def __init__(
        self, grid: Grid, body: Body, columns: Mapping[str, list[Any]], settings: Settings
    ) -> None:
        self._grid, self._header, self._body, self._columns = grid, grid.header, body, columns
        self._settings = settings
        self._fields = list(self._header.positions)
        self.notes: list[str] = []

    def faults(self, style: Style) -> Iterator[str]:
        yield from self._titles()
        yield from self._row_currencies()
        candidates = _rivals(self._header, self._settings)
        for position in sorted(self._body.cells.keys() - set(self._header.positions.values())):
            if field := candidates.get(position):
                yield from self._rival(position, field, style)
            words = {cell: codes.code(cell) for cell in self._body.distinct[position]}
            words = {cell: word for cell, word in words.items() if word}
            yield from self._units(position, words)
            yield from self._signs(position, words)
            yield from self._voided(position, words)

    def _at(self, index: int, position: int) -> str:
        row, cell = self._body.row_numbers[index], self._body.cells[position][index]
        return f"{self._grid.source}, row {row}, {self._header.column(position)}: {shown(cell)}"

    def _column(self, field: Field) -> str:
        return self._header.column(self._header.positions[field])

    def _units_of(self, field: Field) -> Units:
        return self._header.units(self._header.positions[field])

    def _heading(self, position: int) -> str:
        return fold("".join(self._header.headings[position : position + 1]))

    def _titles(self) -> Iterator[str]:
        titles = self._header.titles
        # «Moneda:» may have its value in the next cell.
        for title, following in zip(titles, [*titles[1:], ""], strict=False):
            title = f"{title} {following}" if title.endswith(":") else title
            for said in _TITLE.finditer(unaccented(title[:300])):
                for field in self._fields:
                    units = marks(said[1])[0]
                    if currencies(self._units_of(field)):
                        units = tuple(unit for unit in units if unit in SCALES)
                    if len(currencies(units)) > 1:
                        continue
                    if field.kind == "amount" and (reason := mismatch(field, units)):
                        yield (
                            f"{self._grid.source}: by the title {shown(title)}, "
                            f"{self._column(field)} {reason}; if it is not, delete the title"
                        )

    def _row_currencies(self) -> Iterator[str]:
        """Where each row says its currency, its amount's heading and mark must agree."""
        said = next((f for f in self._fields if set(f.choices) == {PESOS, DOLLARS}), None)
        for field in (f for f in self._fields if f.unit == ROW_CURRENCY):
            position = self._header.positions[field]
            heading, cells = self._header.units(position), self._body.cells[position]
            named = {c: currencies(heading + cell_units(c)) for c in self._body.distinct[position]}
            for index, own in enumerate(self._columns[said.name] if said else ()):
                other = named[cells[index]] - {own}
                if other and own and self._columns[field.name][index] is not None:
                    yield (
                        f"{self._at(index, position)} is in {in_words(min(other))}, "
                        f"and the row's currency is {own}"
                    )
                    break

    def _rival(self, position: int, field: Field, style: Style) -> Iterator[str]:
        style = replace(style, in_percent=PERCENT in self._header.units(position))
        values = {}
        for cell in self._body.distinct[position]:
            with suppress(CellError):
                values[cell] = read_value(field, cell, style)
        pairs = zip(self._body.cells[position], self._columns[field.name], strict=True)
        for index, (cell, own) in enumerate(pairs):
            is_figure = field.kind in NUMERIC_KINDS and re.search("[0-9]", shown(cell))
            if values.get(cell) != own and (values.get(cell) is not None or is_figure):
                yield (
                    f"{self._at(index, position)} differs from {self._column(field)}, and either "
                    f"could be {field.name}; delete the column that is not"
                )
                return

    def _units(self, position: int, words: Mapping[Cell, str]) -> Iterator[str]:
        """A column of currencies or scales. It speaks of the amounts, or else of the prices."""
        is_headed = bool(codes.CURRENCY_HEADING.fullmatch(self._heading(position)))
        words = {cell: word for cell, word in words.items() if word != "-"}
        units = {cell: codes.units_coded(cell, is_headed) for cell in words}
        is_coded = any(map(currencies, units.values())) and all(len(w) == 3 for w in words.values())
        if not (is_headed or is_coded) and 2 * sum(map(bool, units.values())) < len(units):
            return
        money = [f for f in self._fields if currency_of(f) not in (None, ANY_UNIT)]
        money = [f for f in money if f.kind == "amount"] or money * is_headed
        if not is_headed and any(currencies(self._units_of(field)) for field in money):
            return
        is_headed |= is_coded
        if any(field.unit == ROW_CURRENCY for field in money):
            units = {c: tuple(u for u in own if u in SCALES) for c, own in units.items()}
            is_headed = False
        for cell, own in units.items() if money else ():
            is_pair = currencies(own) == {PESOS, DOLLARS}
            other = tuple(unit for unit in own if unit not in (PESOS, DOLLARS, EITHER))
            reasons = [mismatch(field, other or own) for field in money if not is_pair] or [None]
            if all(reasons) or (is_headed and not own):
                unit = in_words(currency_of(money[0]) or "")
                reason = reasons[0] or f"may not be in {unit}, as {money[0].name} is"
                yield (
                    f"{self._at(self._body.cells[position].index(cell), position)} says that "
                    f"{self._column(money[0])} {reason}; if it does not, delete this column"
                )

    def _signs(self, position: int, words: Mapping[Cell, str]) -> Iterator[str]:
        """A column of signs is harmless only if the figures already have the signs it gives."""
        said, heading = set(words.values()), self._heading(position)
        minus, plus, is_side = codes.signs(said)
        is_headed = bool(codes.SIGN_HEADING.fullmatch(heading)) and not said <= codes.NO_SIGN
        if codes.SIDE_HEADING.fullmatch(heading):
            is_headed = is_side = True
        elif codes.DEBIT_HEADING.fullmatch(heading):
            minus, plus, is_headed = said - codes.NO, said & codes.NO, True
        # A lone D or a dash may be anything.
        is_plain = said == minus | plus and (plus or any(len(word) > 1 for word in minus))
        is_spelt = any(len(word) > 2 for word in minus) and any(len(word) > 2 for word in plus)
        if self._settings.signs_stated or not (is_headed or (minus and is_plain) or is_spelt):
            return
        # A sale brings cash in and takes units out, and one word for all rows is no sign.
        is_binding = not is_side and (is_headed or (is_plain and len(said) > 1))
        negating = said - plus if is_headed else minus
        for field in (f for f in self._fields if f.kind in ("amount", "integer")):
            is_signed = field.minimum is field.above is None and field.unit != ROW_CURRENCY
            if is_signed or (is_headed and minus & codes.MINUS_SIGNS):
                positive, negative = self._first_rows(position, words, field)
                if negative:
                    rows = [positive[word] for word in minus & positive.keys() if is_binding]
                    rows += [negative[word] for word in plus & negative.keys() if is_binding]
                    advice = "if the figures' own signs are right, delete this column"
                else:
                    rows = [positive[word] for word in negating & positive.keys()]
                    advice = self._settings.sign_advice
                if rows:
                    yield (
                        f"{self._at(min(rows), position)} may give the sign of "
                        f"{self._column(field)}, and is not read; {advice}"
                    )
                self.notes.append(
                    f"{self._grid.source}, {self._header.column(position)}: is not read; "
                    f"the signs are those written in {self._column(field)}"
                )

    def _first_rows(
        self, position: int, words: Mapping[Cell, str], field: Field
    ) -> tuple[dict[str, int], dict[str, int]]:
        """For each word, where it first stands beside a positive figure, and a negative one."""
        found: tuple[dict[str, int], dict[str, int]] = {}, {}
        figures = zip(self._body.cells[position], self._columns[field.name], strict=True)
        for index, (cell, figure) in enumerate(figures):
            if figure and cell in words:
                found[1 if figure < 0 else 0].setdefault(words[cell], index)
        return found

    def _voided(self, position: int, words: Mapping[Cell, str]) -> Iterator[str]:
        if not any(field.kind in NUMERIC_KINDS for field in self._fields):
            return
        cells = self._body.cells[position]
        is_flag = bool(codes.VOID.fullmatch(self._heading(position)))
        for cell, word in words.items():
            if codes.VOID.fullmatch(word) or (is_flag and word in codes.YES):
                yield (
                    f"{self._at(cells.index(cell), position)} is not read, so the row would count; "
                    "delete such rows, or else this column"
                )
