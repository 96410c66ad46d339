"""Office Open XML, transitional or strict: the workbook's sheets, texts and number formats.

The libraries that read a whole workbook are either too slow for a day's trades or blind to number
formats, formulas and hidden rows, and they turn the saved digits into floats.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601
from openpyxl.utils.escape import unescape

from crcc_conformance.tables.cells import Cell, Numeric, Unreadable
from crcc_conformance.tables.formats.parts import read_part
from crcc_conformance.tables.formats.xlsx_sheet import SheetReader, local_name
from crcc_conformance.tables.sheets import NO_DATE, NOT_CALCULATED, Room, Sheet, number_cell

_ZERO = re.compile(r"[-+]?[0.,]+([eE][-+]?[0-9]+)?")
_TRUE = ("1", "true")
_MAX_SETTINGS_TAGS = 2_000_000


def sheets(archive: zipfile.ZipFile, room: Room) -> Iterator[Sheet]:
    package = _Package(archive, room)
    main = dict(package.related("").values())["officeDocument"]
    book, related = package.tree(main), package.related(main)
    parts = dict(related.values())
    cells = _Cells(
        book,
        package.texts(parts["sharedStrings"]) if "sharedStrings" in parts else [],
        _formats(package.tree(parts["styles"])) if "styles" in parts else [],
    )
    for listed in book.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in listed.items() if key.endswith("}id")), "")
        kind, part = related.pop(link, ("", ""))
        if kind == "worksheet":
            sheet = Sheet(listed.attrib["name"], listed.get("state", "visible") != "visible", room)
            SheetReader(sheet, cells.read).read(read_part(archive, part, room, b"<c "))
            yield sheet


class _Package:
    def __init__(self, archive: zipfile.ZipFile, room: Room) -> None:
        self._archive, self._room = archive, room
        self._names = {name.lower(): name for name in archive.namelist()}

    def tree(self, part: str) -> Element:
        xml = read_part(self._archive, part, self._room)
        if xml.count(b"<") > _MAX_SETTINGS_TAGS:
            raise ValueError(f"{part} has more than the limit of {_MAX_SETTINGS_TAGS:,} tags")
        return fromstring(xml)

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        found = {}
        for link in self.tree(posixpath.join(folder, "_rels", f"{name}.rels")):
            path = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            kind = link.attrib["Type"].rpartition("/")[2]
            if kind == "worksheet" or path.lower() in self._names:
                found[link.attrib["Id"]] = kind, self._names.get(path.lower(), path)
        return found

    def texts(self, part: str) -> list[str]:
        found = []
        for _, element in iterparse(io.BytesIO(read_part(self._archive, part, self._room, b"<si"))):
            if element.tag.endswith("}si"):
                found.append(_text(element))
                element.clear()
        return found


def _text(element: Element) -> str:
    """Its runs, without the phonetic guide."""
    text = ""
    for child in element:
        if (kind := local_name(child.tag)) in ("t", "r"):
            text += (child.text if kind == "t" else child.findtext("{*}t")) or ""
    return str(unescape(text)) if "_x" in text else text


def _formats(styles: Element) -> list[str]:
    codes = BUILTIN_FORMATS | {
        int(each.attrib["numFmtId"]): each.get("formatCode")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return [codes.get(int(style.get("numFmtId", 0))) or "General" for style in used]


class _Cells:
    def __init__(self, book: Element, texts: list[str], formats: list[str]) -> None:
        settings = {key: value for child in book for key, value in child.items()}
        self._texts, self._formats = texts, formats or ["General"]
        self._dated = set(filter(is_date_format, set(formats)))
        self._epoch = MAC_EPOCH if settings.get("date1904") in _TRUE else WINDOWS_EPOCH
        # Programs that cannot calculate save 0 for each formula, and ask for this.
        self._is_uncalculated = settings.get("fullCalcOnLoad") in _TRUE
        self._is_stale = self._is_uncalculated or settings.get("calcMode") == "manual"

    def read(self, element: Element) -> tuple[Cell, bool]:
        """The cell, and whether it is a formula's result that may be out of date."""
        kind, saved, is_formula = element.get("t", "n"), None, False
        for child in element:
            if (tag := local_name(child.tag)) == "v":
                saved = child.text or ""
            elif tag == "is":
                kind, saved = "str", _text(child)
            elif tag == "f":
                is_formula = True
        if not saved:
            if is_formula and (saved is None or kind != "str"):
                return NOT_CALCULATED, False
            return "", is_formula and self._is_stale
        cell = self._value(kind, saved, self._formats[int(element.get("s") or 0)])
        if is_formula and self._is_uncalculated and _ZERO.fullmatch(saved):
            return NOT_CALCULATED, False
        return cell, is_formula and self._is_stale

    def _value(self, kind: str, saved: str, number_format: str) -> Cell:
        if kind == "s":
            return self._texts[int(saved)]
        if kind == "n":
            cell = number_cell(saved, number_format)
            is_date = number_format in self._dated and isinstance(cell, Numeric)
            return self._date(saved, number_format) if is_date else cell
        if kind == "b":
            return "true" if saved in _TRUE else "false"
        if kind == "d":
            return _moment(from_ISO8601(saved))
        return Unreadable(f"holds the error {saved[:20]}") if kind == "e" else saved

    def _date(self, serial: str, number_format: str) -> Cell:
        try:
            is_duration = is_timedelta_format(number_format)
            return _moment(from_excel(float(serial), self._epoch, is_duration))
        except (OverflowError, ValueError):
            return Unreadable("is formatted as a date, but holds none")


def _moment(value: object) -> Cell:
    if not isinstance(value, date):
        return NO_DATE
    return value if isinstance(value, datetime) else datetime.combine(value, time())
