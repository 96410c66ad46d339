"""The XML parts of a zipped workbook, checked before any is parsed."""

import zipfile

from crcc_conformance.tables.sheets import Room

_TAGS_IN_A_CELL = 7
_CHUNK = 1 << 22


def read_part(archive: zipfile.ZipFile, name: str, room: Room, cell_tag: bytes = b"") -> bytearray:
    """Counting tags is far quicker than parsing them, so too large a part is refused at once."""
    xml = bytearray()
    # Unpacked in one call, a part that lies about its size would be whole in memory first.
    with archive.open(name) as part:
        while chunk := part.read(_CHUNK):
            xml += chunk
    if b"<!DOCTYPE" in xml[:_CHUNK]:
        raise ValueError(f"{name} declares a document type")
    room.require(max(xml.count(b"<") // _TAGS_IN_A_CELL, xml.count(cell_tag) if cell_tag else 0))
    return xml
