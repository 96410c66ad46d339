"""Secrets: noted on the way in, and hidden in whatever goes out."""

import os
import re
from collections.abc import Iterable
from functools import cache, lru_cache

from crcc_conformance.support.secrets.finding import (
    in_command,
    in_environment,
    in_header,
    in_url,
    in_words,
)
from crcc_conformance.support.secrets.spellings import pattern_of, spans

__all__ = ["HIDDEN", "hide", "masked_command", "masked_url", "note_header", "note_words"]

HIDDEN = "[hidden]"
SHORTEST = 4
"""A shorter value is hidden where it was given, but would match ordinary text elsewhere."""

_noted: set[str] = set()


def hide(text: str) -> str:
    pattern = _pattern()
    return _hidden(text, pattern) if pattern and len(text) >= SHORTEST else text


def note_header(value: str) -> None:
    _note(in_header(value))


def note_words(words: Iterable[str]) -> None:
    """The command's own arguments, before a mistyped one can be printed back."""
    _note(in_words(list(words)))


def masked_command(command: str) -> str:
    """A shell command without its secrets, which are noted."""
    return _masked(command, list(in_command(command)))


def masked_url(url: str) -> str:
    return _masked(url, list(in_url(url)))


def _masked(text: str, found: list[tuple[int, int]]) -> str:
    for start, end in found:
        _note(in_header(text[start:end]))
    return hide(_blanked(text, found))


def _note(values: Iterable[str]) -> None:
    if not _noted.issuperset(values := set(values)):
        _noted.update(values)
        _pattern.cache_clear()


@cache
def _pattern() -> re.Pattern[str] | None:
    values = {*_noted, *in_environment(os.environ)}
    return pattern_of(v for v in values if len(v) >= SHORTEST and v.lower() not in HIDDEN)


@lru_cache(4096)
def _hidden(text: str, pattern: re.Pattern[str]) -> str:
    return _blanked(text, spans(text, pattern))


def _blanked(text: str, found: Iterable[tuple[int, int]]) -> str:
    parts: list[str] = []
    done = 0
    for start, end in sorted(found):
        if start >= done:
            parts += [text[done:start], HIDDEN]
        done = max(done, end)
    return "".join(parts) + text[done:]
