"""A web page's tables, which back offices save as .xls, laid on one sheet as Excel does."""

import re
from collections.abc import Mapping
from contextlib import suppress

from lxml import etree

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import Cell
from crcc_conformance.tables.sheets import Room, Sheet, format_shown, number_cell
from crcc_conformance.tables.source import find_encoding
from crcc_conformance.tables.units import unmarked

_CHARSET = re.compile(rb"""charset=["']?([-\w]+)""", re.IGNORECASE)
_HIDDEN = re.compile(r"display *: *none", re.IGNORECASE)
_LIKE_A_NUMBER = re.compile(r"[-−(+\s]*[0-9][0-9.,'\s]*(e[-+][0-9]+)?[-)\s]*|#+")
_UNSEEN = ("script", "style", "title", "comment")
_WIDEST_SPAN, _TALLEST_SPAN = 1_000, 65_534


def sheet(content: bytes, name: str, encoding: str | None, room: Room) -> Sheet:
    text = _decoded(content, name, encoding)
    lowered = text.lower()
    room.require(max(lowered.count("<td") + lowered.count("<th"), lowered.count("<") // 7))
    if "<table" not in lowered or "<frameset" in lowered:
        raise InputError(
            f"{name}: is a web page with no table of its own; open it, and save it as .xlsx or CSV"
        )
    if lowered.rfind("</table") < lowered.rfind("<tr"):
        raise InputError(f"{name}: is a web page that ends inside its table; it may be cut short")
    page = _Page(Sheet("", False, room))
    parser = etree.HTMLParser(target=page, encoding="utf-8", huge_tree=True)
    etree.fromstring(text.encode(), parser)
    for error in parser.error_log.filter_from_fatals():
        raise InputError(f"{name}, line {error.line}: is not a readable web page ({error.message})")
    return page.sheet


def _decoded(content: bytes, name: str, stated: str | None) -> str:
    """Pages often declare an encoding that they lack, so the declaration comes last."""
    try:
        return content.decode(find_encoding(content, name, stated))
    except InputError:
        if not stated and (declared := _CHARSET.search(content[:4000])):
            with suppress(InputError):
                return content.decode(find_encoding(content, name, declared[1].decode()))
        raise


class _Page:
    """The target of lxml's parser, which closes the tags that a page leaves open."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._row, self._column = -1, 0
        self._text: list[str] = []
        self._attributes: Mapping[str, str] | None = None
        """Those of the cell that is open."""
        self._unseen = 0
        self._spanned: dict[int, int] = {}
        """For a column, the row at which it is free again."""
        self._merged: list[tuple[range, range]] = []

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._unseen += tag in _UNSEEN
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
        if tag == "table":
            self._spanned.clear()
            self._put_title()
        elif tag == "tr":
            self._put_title()
            self._row, self._column = self._row + 1, 0
            if _is_hidden(attributes):
                self.sheet.hidden_rows.append(range(self._row, self._row + 1))
        elif tag in ("td", "th"):
            self._row, self._text, self._attributes = max(self._row, 0), [], attributes
        elif tag in ("br", "p", "div"):
            self._text.append(" ")

    def end(self, tag: str) -> None:
        self._unseen -= tag in _UNSEEN
        if tag in ("td", "th"):
            self._end_cell()

    def data(self, text: str) -> None:
        if not self._unseen:
            self._text.append(text)

    def close(self) -> None:
        self.sheet.merge(self._merged)

    def _taken_text(self) -> str:
        text, self._text = " ".join("".join(self._text).split()), []
        return text

    def _put_title(self) -> None:
        """Text above the first row may say in what unit the figures are."""
        if (text := self._taken_text()) and not self.sheet.rows:
            self._row += 1
            self.sheet.put(self._row, 0, text)

    def _end_cell(self) -> None:
        if (attributes := self._attributes) is None:
            return
        while self._spanned.get(self._column, 0) > self._row:
            self._column += 1
        rows = range(self._row, self._row + _span(attributes, "rowspan", _TALLEST_SPAN))
        columns = range(self._column, self._column + _span(attributes, "colspan", _WIDEST_SPAN))
        self.sheet.put(self._row, self._column, _cell(self._taken_text(), attributes))
        if len(rows) > 1:
            self.sheet.room.take(len(columns))
            self._spanned |= dict.fromkeys(columns, rows.stop)
        if len(rows) * len(columns) > 1:
            self._merged.append((rows, columns))
        if _is_hidden(attributes) and columns not in self.sheet.hidden_columns[-50:]:
            self.sheet.hidden_columns.append(columns)
        self._column, self._attributes = columns.stop, None


def _is_hidden(attributes: Mapping[str, str]) -> bool:
    return "hidden" in attributes or bool(_HIDDEN.search(attributes.get("style", "")))


def _span(attributes: Mapping[str, str], name: str, most: int) -> int:
    digits = attributes.get(name, "").strip()[:9]
    return min(max(int(digits), 1), most) if digits.isdecimal() else 1


def _cell(text: str, attributes: Mapping[str, str]) -> Cell:
    """Excel and LibreOffice show a number rounded, and keep all of it in an attribute."""
    digits = attributes.get("x:num") or attributes.get("sdval")
    is_date = re.fullmatch(r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2,4}", text)
    if digits and not is_date and _LIKE_A_NUMBER.fullmatch(unmarked(text)[1]):
        return number_cell(digits, format_shown(text, "%" in text))
    return text
