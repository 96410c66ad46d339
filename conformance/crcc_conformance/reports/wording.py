"""The words and numbers of a report, in English or Spanish."""

import re
import tomllib
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

from crcc_conformance.support.text import printable
from crcc_reference.articles import articles
from crcc_steps.notation import NUMBER

_SLOT = re.compile(r"\{(\w+)(?::([^|}]+)\|([^}]+))?\}")


@cache
def _entries() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "wording.toml").read_text("utf-8"))


@dataclass(frozen=True)
class Wording:
    lang: str

    @property
    def is_spanish(self) -> bool:
        return self.lang == "es"

    def __call__(self, key: str, **values: str | int) -> str:
        """The entry `key` of wording.toml, filled in and safe to show."""
        group, _, name = key.rpartition(".")
        entry = (_entries()[group] if group else _entries())[name]

        def fill(slot: re.Match[str]) -> str:
            value = values[slot[1]]
            text = self.number(value) if isinstance(value, int) else printable(value)
            return f"{text} {slot[2] if value == 1 else slot[3]}" if slot[2] else text

        return _SLOT.sub(fill, entry[self.is_spanish])

    def number(self, value: int | Decimal) -> str:
        return NUMBER.write(value) if self.is_spanish else f"{Decimal(value):,f}"

    def pesos(self, value: Decimal) -> str:
        return self("value.pesos", amount=self.number(value))

    def article(self, number: str) -> str:
        """A topic that is no article, such as business days, goes by its heading."""
        entry = articles()[number]
        return self("failure.article", article=number) if entry.in_circular else str(entry.heading)

    def abridged(self, text: str, limit: int) -> str:
        """Outside text on one line, safe to show, and cut with a word that says so."""
        ending = self("abridged", n=len(text)) if len(text) > limit else ""
        return printable(text[:limit]) + ending

    def tail(self, log: str, lines: int) -> list[str]:
        kept = log.rstrip().replace("\r\n", "\n").split("\n")[-lines:] if log.strip() else []
        return [self.abridged(line.expandtabs(4), 300) for line in kept]

    def first(self, items: list[str], limit: int) -> list[str]:
        """At most `limit` items, and then how many more there are."""
        left_out = len(items) - limit
        return [*items[:limit], self("more", n=left_out)] if left_out > 0 else items
