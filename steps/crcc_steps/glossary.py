"""The glossary: the one English term for each concept, and what the concept is."""

from functools import cache
from pathlib import Path

import msgspec


class Term(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """`meaning` is Spanish Markdown, whose links start at the root of the site."""

    es: str
    en: str
    meaning: str


class Section(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    title: str
    terms: tuple[Term, ...]


@cache
def glossary() -> list[Section]:
    stored = Path(__file__).with_suffix(".toml").read_bytes()
    return msgspec.toml.decode(stored, type=dict[str, list[Section]])["sections"]
