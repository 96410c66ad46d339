"""The sheets of a workbook, whose format is told by its content and never by its name."""

import io
import re
import zipfile
from collections.abc import Iterable
from pathlib import Path

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable
from crcc_conformance.tables.sheets import Room
from crcc_conformance.tables.sheets import Sheet as Sheet
from crcc_conformance.tables.source import MEGABYTE, read_limited

MAX_UNPACKED_BYTES = 400 * MEGABYTE

_ARCHIVE = b"PK\x03\x04"
_EXCEL_97 = b"\xd0\xcf\x11\xe0"
_WEB_PAGE = re.compile(
    rb"[\s\xef\xbb\xbf\xfe\xff]*<(!|\?xml|html|head|meta|style|body|table|div|link|title|script"
    rb"|center|font|span|form|br|h[1-6]|[pb][ >])",
    re.IGNORECASE,
)
_OTHER_FORMATS = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b": "compressed",
    rb"MIME-Version:": "a web archive",
    rb"(?s).{0,4}<\?xml.*<(\w+:)?(Workbook|document)\b": "a spreadsheet in plain XML",
}
_SAVE_AGAIN = "save the table as .xlsx or CSV"


def read_workbook(path: Path) -> list[Sheet]:
    return parse_workbook(read_limited(path), str(path))


def is_workbook(content: bytes, name: str) -> bool:
    """Otherwise it is delimited text. A format that is known and not read is refused."""
    top = content[:2000].replace(b"\0", b"")
    for signature, kind in _OTHER_FORMATS.items():
        if re.match(signature, top):
            raise InputError(f"{name}: is {kind}; {_SAVE_AGAIN}")
    return content.startswith((_ARCHIVE, _EXCEL_97)) or bool(_WEB_PAGE.match(top))


def parse_workbook(content: bytes, name: str, encoding: str | None = None) -> list[Sheet]:
    """`encoding` is for a web page."""
    is_open_document = b"opendocument" in content[:100] or name.lower().endswith(".ods")
    kind = ".xls" if content.startswith(_EXCEL_97) else ".ods" if is_open_document else ".xlsx"
    try:
        return list(_sheets(content, name, encoding))
    except (InputError, ImportError):
        raise
    # A damaged file surfaces from the libraries as almost any exception.
    except Exception as error:
        cause = printable(str(error).partition("\n")[0][:200]) or type(error).__name__
        raise InputError(f"{name}: is not a readable {kind} workbook ({cause})") from None


def _sheets(content: bytes, name: str, encoding: str | None) -> Iterable[Sheet]:
    # Each reader's library takes longer to load than a small file takes to read.
    room = Room(name)
    if content.startswith(_EXCEL_97):
        from crcc_conformance.tables.formats import xls

        if "EncryptedPackage".encode("utf-16-le") in content:
            raise InputError(f"{name}: has a password; save it without one")
        return xls.sheets(content, room)
    if not content.startswith(_ARCHIVE) and is_workbook(content, name):
        from crcc_conformance.tables.formats import web_page

        return [web_page.sheet(content, name, encoding, room)]
    archive = _opened(content, name)
    if "content.xml" in archive.namelist():
        from crcc_conformance.tables.formats import ods

        return ods.sheets(archive, room)
    from crcc_conformance.tables.formats import xlsx

    return xlsx.sheets(archive, room)


def _opened(content: bytes, name: str) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts, names = archive.infolist(), set(archive.namelist())
    # zipfile never yields more than a part's declared size.
    if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB; "
            "save the table as CSV"
        )
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise ValueError("no spreadsheet is compressed in this way")
    if "encrypted-package" in names:
        raise InputError(f"{name}: has a password; save it without one")
    if "xl/workbook.bin" in names:
        raise InputError(f"{name}: is an .xlsb workbook; {_SAVE_AGAIN}")
    if not names & {"content.xml", "_rels/.rels"}:
        raise InputError(f"{name}: is a zip archive and no workbook; unpack it")
    return archive
