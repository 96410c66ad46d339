"""From a text file, a PDF or a folder of them to plain text."""

import codecs
import re
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, read_bytes

SUFFIXES = (".txt", ".text", ".md", ".markdown", ".pdf")
FILE_LIMIT = 128 * MIB
MOST_CHARACTERS = 8_000_000
MOST_ENTRIES = 2_000
"""Files and folders in a folder. The limit on characters is on all its files together."""
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_GARBLED = re.compile("ciÃ³n|Ã\xadculo")


@dataclass(frozen=True)
class Unread:
    """A page of a PDF, counted from 0, that shows something that is not text."""

    page: int
    reason: str
    is_whole: bool = True


@dataclass(frozen=True, eq=False)
class Document:
    """One file's text, with `\\n` for every line end and a form feed between pages."""

    path: Path
    text: str
    is_pdf: bool = False
    unread: tuple[Unread, ...] = ()

    def place(self, offset: int) -> str:
        unit, separator = ("page", "\f") if self.is_pdf else ("line", "\n")
        return f"{self.path}, {unit} {self.text.count(separator, 0, offset) + 1}"


def read_documents(path: Path) -> list[Document]:
    documents, room = [], MOST_CHARACTERS
    for file in _files(path) if path.is_dir() else [path]:
        documents.append(_read(file, room))
        if (room := room - len(documents[-1].text)) < 0:
            raise InputError(f"{path}: holds more than {MOST_CHARACTERS:,} characters, the limit")
    return documents


def _files(folder: Path) -> list[Path]:
    entries = list(islice(folder.rglob("*"), MOST_ENTRIES + 1))
    if len(entries) > MOST_ENTRIES:
        raise InputError(f"{folder}: holds more than {MOST_ENTRIES:,} files and folders, the limit")
    found = [
        file
        for file in sorted(entries)
        if file.suffix.lower() in SUFFIXES
        and not file.is_dir()
        and not any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
    ]
    if not found:
        raise InputError(f"{folder}: holds no file that ends in {', '.join(SUFFIXES)}")
    return found


def _read(path: Path, room: int) -> Document:
    content = read_bytes(path, FILE_LIMIT)
    if b"%PDF-" not in content[:1024]:
        # No encoding takes more than four bytes a character, so the rest need not be decoded.
        is_too_long = len(content) > 4 * room + 4
        return Document(path, " " * (room + 1) if is_too_long else _lines(_decode(path, content)))
    from crcc_conformance.publish.circular.pdf import read_pdf

    pages, unread = read_pdf(path, content, room)
    return Document(path, _lines("\n\f".join(pages)), is_pdf=True, unread=tuple(unread))


def _lines(text: str) -> str:
    return re.sub("\r{1,3}\n|[\r\x85\u2028\u2029]", "\n", text)


def _decode(path: Path, content: bytes) -> str:
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: not valid {encoding} text") from None
    if "\0" in text or text.startswith(("PK\x03\x04", "{\\rtf")):
        raise InputError(f"{path}: neither plain text nor a PDF; save it as one of them")
    if _GARBLED.search(text):
        raise InputError(f"{path}: its accents are garbled (Ã³ for ó); export it again as UTF-8")
    return text


def _encoding(content: bytes) -> str:
    for marks, encoding in _MARKS:
        if content.startswith(marks):
            return encoding
    for zeros, encoding in ((content[1::2], "utf-16-le"), (content[::2], "utf-16-be")):
        if zeros.count(0) > len(content) / 4:
            return encoding

    def spanish_letters(encoding: str) -> int:
        return len(re.findall("[áéíóúñ]", content.decode(encoding, "ignore")))

    if content.decode("utf-8", "ignore").encode() == content:
        return "utf-8"
    # The language is known, so the right code page is the one that spells it.
    return max(("utf-8", *_CODE_PAGES), key=spanish_letters)
