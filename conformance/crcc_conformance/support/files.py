"""Reading a user's file, within a limit and with a clear error."""

import codecs
import re
import tomllib
from decimal import Decimal
from pathlib import Path
from typing import Any

from crcc_conformance.support.errors import InputError

MIB = 2**20
TEXT_LIMIT = 16 * MIB
TOML_LIMIT = MIB
MOST_LINES = 1_000_000
KEY_PARTS = 12
"""In a dotted key of TOML, whose parser needs memory for the square of their number."""

_KEY_PART = r"""(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')"""
_DEEP_KEY = re.compile(rf"(?<![\w\\-])(?:{_KEY_PART}[ \t]*+\.[ \t]*+){{{KEY_PARTS}}}")


def read_bytes(path: Path, limit: int = TEXT_LIMIT) -> bytes:
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            # A pipe or a device has no size, so the reading is bounded too.
            content = (
                b"" if size > limit else file.read(-1 if size and path.is_file() else limit + 1)
            )
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if max(size, len(content)) > limit:
        raise InputError(f"{path}: is larger than {limit / MIB:g} MiB, the limit on such a file")
    return content


def read_text(path: Path, limit: int = TEXT_LIMIT) -> str:
    return decoded(read_bytes(path, limit), path)


def decoded(content: bytes, path: Path) -> str:
    """Unicode text as editors and shells save it: UTF-8, or UTF-16 with a byte-order mark."""
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: not UTF-8 text; save it as UTF-8") from None


def lines_of(content: bytes, path: Path) -> list[bytes]:
    """They are counted first: a file of short lines costs many times its size."""
    if max(content.count(b"\n"), content.count(b"\r")) > MOST_LINES:
        raise InputError(f"{path}: has more than {MOST_LINES:,} lines, the limit on such a file")
    return content.splitlines()


def read_toml(path: Path) -> tuple[dict[str, Any], str]:
    """The document, with a Decimal for each float, and its text, in which to find a line."""
    text = read_text(path, TOML_LIMIT)
    if deep := _DEEP_KEY.search(text):
        line = text.count("\n", 0, deep.start()) + 1
        raise InputError(f"{path}, line {line}: a key has more than {KEY_PARTS} parts, the limit")
    try:
        return tomllib.loads(text, parse_float=Decimal), text
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: is not TOML: {error}") from None
    except RecursionError:
        raise InputError(f"{path}: its lists or tables are nested too deep to read") from None
    except (ValueError, ArithmeticError):
        raise InputError(f"{path}: holds a number with too many digits to read") from None
