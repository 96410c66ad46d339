"""Taking in a file's bytes, within a stated limit, and decoding those that are text."""

import codecs
import re
from pathlib import Path

from crcc_conformance.support.errors import InputError

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 200 * MEGABYTE

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# What Spanish saved as DOS or Macintosh text, or partly as UTF-8, looks like in Windows-1252;
# and the unbroken run of accented letters that another alphabet would become.
_NOT_WINDOWS = re.compile(
    rb"[\x82\x87\x8e\x96\x97\x9c\xa1-\xa5](?<=[A-Za-z].)[a-z]|[\xc2\xc3][\x80-\xbf]"
    rb"|[\xa1-\xff]{5}"
)


def read_limited(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe has no size, so the read is bounded too.
            fits = path.stat().st_size <= MAX_FILE_BYTES
            content = file.read(MAX_FILE_BYTES + 1) if fits else b""
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if not fits or len(content) > MAX_FILE_BYTES:
        raise InputError(f"{path}: is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
    return content


def find_encoding(content: bytes, name: str, stated: str | None = None) -> str:
    """The encoding in which all of `content` decodes. A byte-order mark outranks `stated`."""
    known = next((codec for mark, codec in _MARKS.items() if content.startswith(mark)), stated)
    if known is None and b"\0" in content[:2]:
        known = "utf-16-le" if content[0] else "utf-16-be"
    try:
        text = content.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        if known:
            raise _undecodable(content, name, error.start, known) from None
        known, text = "cp1252", _as_windows_text(content, name)
    except (LookupError, UnicodeError):
        raise InputError(f"--encoding: {known!r} is no text encoding; try cp1252") from None
    if "\0" in text:
        raise InputError(f"{name}: is not text; save it again as UTF-8")
    return known or "utf-8"


def _as_windows_text(content: bytes, name: str) -> str:
    if b"\0" in content:
        return "\0"
    expected = "UTF-8 or Windows-1252"
    if odd := _NOT_WINDOWS.search(content):
        raise _undecodable(content, name, odd.start(), expected)
    try:
        return content.decode("cp1252")
    except UnicodeDecodeError as error:
        raise _undecodable(content, name, error.start, expected) from None


def _undecodable(content: bytes, name: str, offset: int, expected: str) -> InputError:
    line = len(content[: offset + 1].splitlines())
    return InputError(
        f"{name}, line {line}: is not {expected} text; save it as UTF-8, "
        "or name its encoding with --encoding (such as cp1252, cp850 or mac-roman)"
    )
