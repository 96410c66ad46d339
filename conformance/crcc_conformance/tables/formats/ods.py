"""OpenDocument, through lxml: the libraries made for it hide formats, errors or hidden rows."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from lxml import etree

from crcc_conformance.tables.cells import Cell, Unreadable
from crcc_conformance.tables.formats.parts import read_part
from crcc_conformance.tables.sheets import (
    NO_DATE,
    NOT_CALCULATED,
    Room,
    Sheet,
    format_shown,
    number_cell,
)

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SHEET, _ROW, _COLUMN = (f"{_TABLE}table{part}" for part in ("", "-row", "-column"))
_LOOKS = f"{_STYLE}table-properties"
_REPEATED_VALUE = re.compile(rb'columns-repeated="([0-9]{1,9})"[^<>]* office:value-type=')
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")


def sheets(archive: zipfile.ZipFile, room: Room) -> Iterator[Sheet]:
    xml = read_part(archive, "content.xml", room, b"<table:table-cell ")
    repeats = sum(int(found[1]) - 1 for found in _REPEATED_VALUE.finditer(xml))
    room.require(xml.count(b" office:value-type=") + repeats)
    hidden_styles, reader = set(), None
    wanted = (_LOOKS, _SHEET, _ROW, _COLUMN)
    for event, element in etree.iterparse(io.BytesIO(xml), ("start", "end"), tag=wanted):
        if element.tag == _LOOKS:
            if element.get(f"{_TABLE}display") == "false":
                hidden_styles.add(element.getparent().get(f"{_STYLE}name"))
        elif element.tag == _SHEET and element.getparent().tag == f"{_OFFICE}spreadsheet":
            if event == "start":
                is_hidden = element.get(f"{_TABLE}style-name") in hidden_styles
                reader = _Reader(Sheet(element.get(f"{_TABLE}name", ""), is_hidden, room), element)
            elif reader:
                reader.sheet.merge(reader.merged)
                yield reader.sheet
        # A chart or a link to another file keeps a table of its own.
        elif event == "end" and reader and next(element.iterancestors(_SHEET), None) is reader.top:
            reader.take(element)


class _Reader:
    def __init__(self, sheet: Sheet, top: Any) -> None:
        self.sheet, self.top = sheet, top
        self.merged: list[tuple[range, range]] = []
        self._row = self._column = 0
        self._known: dict[Cell, Cell] = {}

    def take(self, element: Any) -> None:
        is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
        if element.tag == _COLUMN:
            columns = _extent(self._column, element, "columns-repeated")
            self._column = columns.stop
            self.sheet.hidden_columns.extend([columns] * is_hidden)
            return
        rows = _extent(self._row, element, "rows-repeated")
        self._row = rows.stop
        self.sheet.hidden_rows.extend([rows] * is_hidden)
        if cells := self._cells(element, rows.start):
            self.sheet.room.take(len(rows) * len(cells))
            for row in rows:
                self.sheet.row(row).extend(cells)
        element.clear()
        while element.getprevious() is not None:
            del element.getparent()[0]

    def _cells(self, row: Any, index: int) -> list[Cell]:
        cells: list[Cell] = []
        column = 0
        for element in row.iterchildren(etree.Element):
            attributes = dict(element.items())
            stop = _extent(column, attributes, "columns-repeated").stop
            if cell := _cell(element, attributes):
                self.sheet.room.require(stop)
                cells += [""] * (column - len(cells))
                cells += [self._known.setdefault(cell, cell)] * (stop - column)
                down = _extent(index, attributes, "rows-spanned")
                across = _extent(column, attributes, "columns-spanned")
                if len(down) * len(across) > 1:
                    self.merged.append((down, across))
            column = stop
        return cells


def _extent(start: int, attributes: Any, name: str) -> range:
    return range(start, start + max(int(attributes.get(f"{_TABLE}number-{name}", 1)), 1))


def _cell(element: Any, attributes: dict[str, str]) -> Cell:
    kind = attributes.get(f"{_OFFICE}value-type")
    text = "\n".join(_text(line) for line in element if line.tag == f"{_TEXT}p")
    if attributes.get(_CALC_TYPE) == "error":
        return Unreadable(f"holds the error {text[:20]}")
    # A formula's true or false is saved as a number.
    if kind == "float" and text.lower() in ("true", "false", "verdadero", "falso"):
        return text
    if kind in ("float", "currency", "percentage"):
        digits = attributes.get(f"{_OFFICE}value", "")
        return number_cell(digits, format_shown(text, kind == "percentage"))
    if kind == "date":
        moment = datetime.fromisoformat(attributes[f"{_OFFICE}date-value"])
        return Unreadable("holds a time with a zone") if moment.tzinfo else moment
    if kind == "time":
        return NO_DATE
    if kind == "boolean":
        return attributes[f"{_OFFICE}boolean-value"]
    if f"{_TABLE}formula" in attributes and kind is None and not len(element):
        return NOT_CALCULATED
    return attributes.get(f"{_OFFICE}string-value") or text


def _text(element: Any) -> str:
    inner = (
        (" " if child.tag in _SPACES else _text(child)) + (child.tail or "") for child in element
    )
    return (element.text or "") + "".join(inner) if len(element) else element.text or ""
