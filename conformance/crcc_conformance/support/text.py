"""Text from a candidate or a user's file, made safe to show."""

import os
import shlex
import subprocess
import unicodedata
from collections.abc import Iterable
from typing import Any

import msgspec

_ENCODER = msgspec.json.Encoder(decimal_format="number")
_INVISIBLE = {"Cc", "Cf", "Cs", "Co", "Cn", "Zl", "Zp"}


def printable(text: str, *, keep_lines: bool = False) -> str:
    """Control and direction characters are spelt out, so that they cannot forge what is shown."""
    if text.isprintable():
        return text
    return "".join(
        character
        if unicodedata.category(character) not in _INVISIBLE or (keep_lines and character == "\n")
        else ascii(character)[1:-1]
        for character in text
    )


def shortened(text: str, limit: int) -> str:
    return text if len(text) <= limit else f"{text[:limit]}… ({len(text):,} characters)"


def json_bytes(value: Any) -> bytes:
    """Compact JSON in which a Decimal is a number, digit for digit."""
    return _ENCODER.encode(value)


def json_text(value: Any) -> str:
    """JSON on one line, for people."""
    return msgspec.json.format(json_bytes(value), indent=0).decode()


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def command_line(words: Iterable[str]) -> str:
    """As it is typed in this machine's shell."""
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
