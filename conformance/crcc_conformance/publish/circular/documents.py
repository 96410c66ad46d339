"""From a text file, a PDF or a folder of them to plain text."""

import codecs
import io
import logging
import re
from dataclasses import dataclass
from pathlib import Path

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_bytes

SUFFIXES = (".txt", ".text", ".md", ".markdown", ".pdf")
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_GARBLED = re.compile("ciÃ³n|Ã\xadculo")


@dataclass(frozen=True)
class Document:
    """One file's text, with `\\n` for every line end and a form feed between pages."""

    path: Path
    text: str
    is_pdf: bool = False

    def place(self, offset: int) -> str:
        unit, separator = ("page", "\f") if self.is_pdf else ("line", "\n")
        return f"{self.path}, {unit} {self.text.count(separator, 0, offset) + 1}"


def read_documents(path: Path) -> list[Document]:
    if not path.is_dir():
        return [_read(path)]
    found = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in SUFFIXES
        and not file.is_dir()
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
    ]
    if not found:
        raise InputError(f"{path}: holds no file that ends in {', '.join(SUFFIXES)}")
    return [_read(file) for file in found]


def _read(path: Path) -> Document:
    content = read_bytes(path)
    is_pdf = b"%PDF-" in content[:1024]
    text = _extract(path, content) if is_pdf else _decode(path, content)
    return Document(path, re.sub("\r+\n|[\r\x85\u2028\u2029]", "\n", text), is_pdf)


def _extract(path: Path, content: bytes) -> str:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]
    except pypdf.errors.FileNotDecryptedError:
        raise InputError(f"{path}: the PDF needs a password; save a copy without one") from None
    except Exception as error:  # A damaged file makes pypdf raise almost any built-in error.
        raise InputError(f"{path}: not a readable PDF: {error}") from None
    if not any(page.strip() for page in pages):
        raise InputError(f"{path}: the PDF holds pictures but no text; run it through OCR first")
    return "\n\f".join(pages)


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
