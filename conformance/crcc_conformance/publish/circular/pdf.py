"""A PDF's text, page by page, and the pages that show something that is not text."""

import hashlib
import io
import logging
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pypdf
from pypdf.generic import DictionaryObject, NameObject, StreamObject

from crcc_conformance.publish.circular.documents import Unread
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB
from crcc_conformance.support.progress import progress

MOST_PAGES = 3_000
PAGE_LIMIT, DRAWING_LIMIT = 4 * MIB, 256 * MIB
"""On the unpacked instructions that draw one page, and all of them. Pictures do not count."""

_FEW_WORDS = 25
"""A running header and a page number, as a scanned page may be stamped with."""
_MANY_CURVES = 300
_LINE_OF_TEXT = (70, 8)
"""In points. A smaller picture is a bullet, a rule or a seal."""
_MARGIN = 0.12

Matrix = Sequence[float]


@dataclass(frozen=True)
class _Picture:
    left: float
    bottom: float
    right: float
    top: float
    digest: bytes


@dataclass
class _Page:
    text: str = ""
    height: float = 0
    pictures: list[_Picture] = field(default_factory=list)
    words_at: list[tuple[float, float, int]] = field(default_factory=list)
    curves: int = 0
    is_damaged: bool = False

    @property
    def has_text(self) -> bool:
        return len(self.text.split()) > _FEW_WORDS

    def is_unexplained(self, picture: _Picture) -> bool:
        """Not a logo in the margin, nor a scan with its recognised text laid over it."""
        size = picture.right - picture.left, picture.top - picture.bottom
        is_inside = _MARGIN < (picture.top + picture.bottom) / 2 / self.height < 1 - _MARGIN
        over = sum(
            count
            for x, y, count in self.words_at
            if picture.left <= x <= picture.right and picture.bottom <= y <= picture.top
        )
        is_large = size[0] >= _LINE_OF_TEXT[0] and size[1] >= _LINE_OF_TEXT[1]
        return is_large and is_inside and over <= _FEW_WORDS


def read_pdf(path: Path, content: bytes, most_characters: int) -> tuple[list[str], list[Unread]]:
    """It stops after the page that passes `most_characters`."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        sheets = pypdf.PdfReader(io.BytesIO(content)).pages
        _check_size(path, sheets)
    except pypdf.errors.FileNotDecryptedError:
        raise InputError(f"{path}: the PDF needs a password; save a copy without one") from None
    except (InputError, MemoryError):
        raise
    except Exception as error:  # A damaged file makes pypdf raise almost any built-in error.
        raise InputError(f"{path}: not a readable PDF: {error}") from None
    pages = []
    with progress(f"Reading {path.name}", len(sheets)) as advance:
        for sheet in sheets:
            pages.append(_read(sheet))
            advance(1)
            if (most_characters := most_characters - len(pages[-1].text)) < 0:
                break
    if not any(page.text.strip() for page in pages):
        if any(page.is_damaged for page in pages):
            raise InputError(f"{path}: not a readable PDF: its pages are damaged")
        raise InputError(f"{path}: the PDF holds pictures but no text; run it through OCR first")
    return [page.text.replace("\f", "\n") for page in pages], list(_unread(pages))


def _check_size(path: Path, sheets: Sequence[pypdf.PageObject]) -> None:
    """Before any page is read, since unpacking is quick and reading is not."""
    if len(sheets) > MOST_PAGES:
        raise InputError(f"{path}: has more than {MOST_PAGES:,} pages, the limit")
    whole = 0
    for number, sheet in enumerate(sheets, 1):
        size = 0
        for stream in _drawings(sheet):
            try:
                size += len(stream.get_data())
            except pypdf.errors.LimitReachedError:
                size += PAGE_LIMIT + 1
            except pypdf.errors.PyPdfError:
                continue  # Reading the page will name it.
            if size > PAGE_LIMIT:
                limit = f"{PAGE_LIMIT // MIB} MiB, the limit on a page"
                raise InputError(f"{path}, page {number}: unpacks to more than {limit}")
        if (whole := whole + size) > DRAWING_LIMIT:
            raise InputError(f"{path}: unpacks to more than {DRAWING_LIMIT // MIB} MiB, the limit")


def _drawings(sheet: Any) -> Iterator[Any]:
    """The page's own streams, and those of the forms that it may draw."""
    contents = sheet["/Contents"] if "/Contents" in sheet else []  # noqa: SIM401
    parts = [part.get_object() for part in contents] if isinstance(contents, list) else [contents]
    yield from (part for part in parts if isinstance(part, StreamObject))
    owners, seen = [sheet], set()
    for owner in owners:
        for each in _objects(owner).values():
            if each.get("/Subtype") == "/Form" and id(each) not in seen:
                seen.add(id(each))
                owners.append(each)
                yield each


def _objects(owner: Any) -> dict[str, Any]:
    for key in ("/Resources", "/XObject"):
        owner = owner[key] if key in owner and isinstance(owner[key], dict) else {}
    return {name: owner[name] for name in owner if isinstance(owner[name], dict)}


def _read(sheet: pypdf.PageObject) -> _Page:
    page = _Page()
    # pypdf enters each form by itself, but gives places within the form.
    entered: list[tuple[dict[str, Any], pypdf.Transformation]] = []

    def placed(matrix: Matrix) -> pypdf.Transformation:
        return pypdf.Transformation(tuple(matrix)).transform(entered[-1][1])  # type: ignore[arg-type]

    def before(operator: bytes, operands: Any, matrix: Matrix, _: Matrix) -> None:
        page.curves += operator in (b"c", b"v", b"y")
        if operator == b"Do":
            drawn = entered[-1][0].get(operands[0], {})
            if drawn.get("/Subtype") == "/Image":
                page.pictures.append(_picture(placed(matrix), _packed(drawn)))
            own = pypdf.Transformation(tuple(drawn.get("/Matrix", (1, 0, 0, 1, 0, 0))))
            entered.append((_objects(drawn) or entered[-1][0], own.transform(placed(matrix))))
        elif operator == b"INLINE IMAGE":
            page.pictures.append(_picture(placed(matrix), operands["data"]))

    def after(operator: bytes, *_: Any) -> None:
        if operator == b"Do":
            entered.pop()

    def text(said: str, matrix: Matrix, line: Matrix, *_: Any) -> None:
        if count := len(said.split()):
            x, y = placed(matrix).apply_on((line[4], line[5]))
            page.words_at.append((x, y, count))

    try:
        page.height = float(sheet.mediabox.height) or 1
        entered.append((_objects(sheet), pypdf.Transformation().translate(0, -sheet.mediabox[1])))
        # pypdf skips a page with no resources, which may still hold curves or an inline picture.
        if "/Resources" not in sheet or not sheet["/Resources"]:
            sheet[NameObject("/Resources")] = DictionaryObject(
                {NameObject("/Font"): DictionaryObject()}
            )
        page.text = sheet.extract_text(
            visitor_operand_before=before, visitor_operand_after=after, visitor_text=text
        )
        own = [stream for stream in _drawings(sheet) if "/Subtype" not in stream]
        # pypdf unpacks a broken stream to nothing, without a word.
        page.is_damaged = any(not each.get_data() and len(_packed(each)) > 32 for each in own)
    except MemoryError:
        raise
    except Exception:
        page.is_damaged = True
    return page


def _packed(stream: Any) -> bytes:
    """As the file stores it: unpacking a picture is slow, and may need another program."""
    return StreamObject.get_data(stream)


def _picture(place: pypdf.Transformation, data: bytes) -> _Picture:
    xs, ys = zip(*(place.apply_on((x, y)) for x in (0.0, 1.0) for y in (0.0, 1.0)), strict=True)
    return _Picture(min(xs), min(ys), max(xs), max(ys), hashlib.sha256(data).digest())


def _unread(pages: list[_Page]) -> Iterator[Unread]:
    # A letterhead or a watermark stands in one place on several pages of text.
    repeats = Counter(each for page in pages if page.text.strip() for each in set(page.pictures))
    for number, page in enumerate(pages):
        pictures = [picture for picture in page.pictures if repeats[picture] < 2]
        marks = "".join(page.text.split())
        if page.is_damaged:
            yield Unread(number, "it is damaged")
        elif sum(not c.isprintable() or c == "\ufffd" for c in marks) > max(len(marks) / 5, 10):
            yield Unread(number, "its font does not say which letters it draws")
        elif not page.has_text and page.curves > _MANY_CURVES:
            yield Unread(number, "it is drawn, with no text behind the drawing")
        elif pictures and not marks:
            yield Unread(number, "it is a picture")
        elif any(map(page.is_unexplained, pictures)):
            yield Unread(number, "part of it is a picture", is_whole=not page.has_text)
