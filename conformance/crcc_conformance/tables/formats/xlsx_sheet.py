"""One sheet of Office Open XML: where each cell stands, and what is hidden or merged.

Most of a large sheet's cells are repeats of others. So cells are cut out of the XML by their
address, and only the distinct ones go to the parser. XML in any other form goes to it whole.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, ParseError, XMLPullParser, fromstring

from openpyxl.utils.cell import column_index_from_string, coordinate_to_tuple, range_boundaries

from crcc_conformance.tables.cells import Cell
from crcc_conformance.tables.sheets import Sheet

_CHUNK = 1 << 20
_LAST_COLUMN = 16_384
_MEMORY = 500_000
"""How many distinct cells are remembered."""
_CELL = re.compile(
    rb'<c r="([A-Z]{1,3})([0-9]{1,7})"([^<>]*+(?:(?<=/)>|>(?:[^<]*+<(?!/?c[ />]))*+[^<]*+</c>))'
)
_ANY_CELL = re.compile(rb"<(?:\w+:)?c[\s/>]")
_NOT_PLAIN = re.compile(rb"""\A[^>]*encoding=["'](?!(?i:utf-8))|\A.?.?.?\0""", re.DOTALL)


@lru_cache(maxsize=256)
def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


class SheetReader:
    def __init__(self, sheet: Sheet, read_cell: Callable[[Element], tuple[Cell, bool]]) -> None:
        self._sheet, self._read_cell = sheet, read_cell
        self._parser: Any = XMLPullParser()
        self._known: dict[bytes, Cell] = {}
        self._stale: set[bytes] = set()
        self._merged: list[tuple[range, range]] = []
        self._row = -1

    def read(self, xml: bytearray) -> None:
        is_plain = not _NOT_PLAIN.match(xml[:200]) and b"<!" not in xml
        for chunk in _chunks(xml):
            self._parser.feed(self._without_cells(chunk) if is_plain else chunk)
            for _, element in self._parser.read_events():
                self._take(element)
        self._parser.close()
        for _, element in self._parser.read_events():
            self._take(element)
        self._sheet.merge(self._merged)

    def _without_cells(self, chunk: bytes) -> bytes:
        """Places the chunk's cells, if all are in the usual form, and returns the rest of it."""
        pieces = _CELL.split(chunk)
        rest, contents = b"".join(pieces[::4]), pieces[3::4]
        if not contents or _ANY_CELL.search(rest) or not self._learn(contents):
            return chunk
        letters, numbers = pieces[1::4], pieces[2::4]
        index = {each: column_index_from_string(each.decode()) - 1 for each in set(letters)}
        sheet, current, appended = self._sheet, b"", 0
        cells = map(self._known.__getitem__, contents)
        for column, number, cell in zip(map(index.__getitem__, letters), numbers, cells):  # noqa: B905
            if not cell:
                continue
            if number != current:
                current, row = number, sheet.row(int(number) - 1)
            if column == len(row):
                row.append(cell)
                appended += 1
            else:
                sheet.put(int(number) - 1, column, cell)
        sheet.room.take(appended)
        if self._stale:
            places = zip(numbers, letters, contents, strict=True)
            sheet.stale.extend((int(n) - 1, index[c]) for n, c, xml in places if xml in self._stale)
        return rest

    def _learn(self, contents: list[bytes]) -> bool:
        if len(self._known) > _MEMORY:
            self._known, self._stale = {}, set()
        new = list(set(contents).difference(self._known))
        try:
            elements = fromstring(b"<c".join([b"<row>", *new]) + b"</row>")
        # Such as for a prefix that only the whole sheet declares.
        except ParseError:
            return False
        for xml, element in zip(new, elements, strict=True):
            self._known[xml], is_stale = self._read_cell(element)
            if is_stale:
                self._stale.add(xml)
        return True

    def _take(self, element: Element) -> None:
        kind = local_name(element.tag)
        if kind == "row":
            self._take_row(element)
        elif kind == "col" and _is_hidden(element, "width"):
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            self._sheet.hidden_columns.append(range(first - 1, last))
        elif kind == "mergeCell":
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            rows = range((top or 1) - 1, bottom or len(self._sheet.rows))
            self._merged.append((rows, range((left or 1) - 1, right or _LAST_COLUMN)))

    def _take_row(self, element: Element) -> None:
        # An embedded object's anchor has an element of this name too.
        if element.text and element.text.strip():
            return
        number = element.get("r")
        self._row = int(number.partition(".")[0]) - 1 if number else self._row + 1
        if _is_hidden(element, "ht"):
            self._sheet.hidden_rows.append(range(self._row, self._row + 1))
        row, column = self._row + 1, 0
        for child in element:
            if local_name(child.tag) == "c":
                address = child.get("r")
                row, column = coordinate_to_tuple(address) if address else (row, column + 1)
                cell, is_stale = self._read_cell(child)
                self._sheet.put(row - 1, column - 1, cell)
                if is_stale:
                    self._sheet.stale.append((row - 1, column - 1))
        element.clear()


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or element.get(size) in ("0", "0.0")


def _chunks(xml: bytearray) -> Iterator[bytes]:
    """Each ends with a row, unless none ends nearby."""
    start = 0
    while start < len(xml):
        end = xml.find(b"</row>", start + _CHUNK, start + 8 * _CHUNK)
        end = start + 8 * _CHUNK if end < 0 else end + len(b"</row>")
        yield bytes(xml[start:end])
        start = end
