"""The words and numbers of a report, in English or Spanish."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

from crcc_conformance.suite.cases import OWN_PREFIX
from crcc_conformance.support.spanish import spanish, spanish_working
from crcc_conformance.support.text import printable
from crcc_reference.articles import articles
from crcc_reference.questions import register
from crcc_steps.case import Origin
from crcc_steps.notation import NUMBER
from crcc_steps.translation import translated

_SOURCE = re.compile(r"(?<=[0-9] \().*(?=\)$)")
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
        return (
            self("failure.article", article=number)
            if entry.in_circular
            else self.data(str(entry.heading))
        )

    def data(self, text: str) -> str:
        """A Spanish text of the features or the reference."""
        return translated(text, self.lang)

    def reading(self, question: str, reading: str) -> str:
        """A reading in words. Empty for one that only another release knows."""
        known = (each for doubt in register() if doubt.id == question for each in doubt.readings)
        return next((self.data(each.label) for each in known if each.id == reading), "")

    def gloss(self, question: str, reading: str) -> str:
        """What follows a reading's id, which is English, for a reader of Spanish."""
        words = self.reading(question, reading) if self.is_spanish else ""
        return f" «{words}»" if words else ""

    def glossed(self, question: str, reading: str) -> str:
        return printable(f"{question}={reading}") + self.gloss(question, reading)

    def message(self, text: str) -> str:
        """An English message of the examiner's own."""
        return spanish(text) if self.is_spanish else text

    def working(self, lines: Iterable[str]) -> list[str]:
        """The reference works in English, but cites the source of a figure in Spanish."""
        if self.is_spanish:
            return [printable(spanish_working(line)) for line in lines]
        return [printable(_SOURCE.sub(lambda cited: self.data(cited[0]), line)) for line in lines]

    def title(self, case_id: str, origin: Origin) -> str:
        """A scenario's title, and its row's. A reviewer's own stays as it was written."""
        parts = origin.title.split(" · ")
        title = " · ".join(parts if case_id.startswith(OWN_PREFIX) else map(self.data, parts))
        which = f" ({self('failure.round', n=origin.round)})" if origin.round > 1 else ""
        return self.abridged(title, 300) + which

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
