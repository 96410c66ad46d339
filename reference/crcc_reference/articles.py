"""The article index: what each article says, what we hold of it, and what can be executed."""

import tomllib
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Literal

import msgspec

Status = Literal["executable", "duty", "referral", "lacking"]
Held = Literal["whole", "part", "heading", "none"]

_SPELT = {
    "actualizacion": "actualización",
    "ano": "año",
    "formula": "fórmula",
    "ibr": "IBR",
    "ldie": "LDIE",
    "paragrafo": "parágrafo",
}


class Amendment(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A circular that changed an article. `effective` is None where the excerpts give no date."""

    circular: int
    issued: date
    change: Literal["added", "modified", "renumbered"]
    effective: date | None = None
    note: str = ""
    surely_effective: date | None = None
    """Where `effective` looks misprinted: the date from which it applies on any reading."""


class Item(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A numbered item or paragraph. Features name it in the tag `@numeral:ID`."""

    id: str
    status: Status
    description: str
    refers_to: tuple[str, ...] = ()
    unchecked: str = ""
    """Why no record could show whether it is kept."""

    @property
    def name(self) -> str | None:
        """Its id in Spanish words, such as "Etapa 2". None for a mere number or letter."""
        if self.id[0].isdigit() or len(self.id) <= 2:
            return None
        words = " ".join(_SPELT.get(word, word) for word in self.id.split("-"))
        return words[0].upper() + words[1:]


class Article(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """An article. `heading` is None where it is lacking."""

    number: str
    held: Held
    summary: str
    summary_en: str
    items: tuple[Item, ...]
    heading: str | None = None
    number_inferred: bool = False
    held_note: str = ""
    formula_printed_in: str | None = None
    """The article among whose text the extraction left this one's formula."""
    operations: tuple[str, ...] = ()
    amendments: tuple[Amendment, ...] = ()

    @property
    def part(self) -> int | None:
        first = self.number.partition(".")[0]
        return int(first) if first.isdigit() else None

    @property
    def wording_since(self) -> date | None:
        """From when the wording that we hold applies. None where the excerpts do not say."""
        changes = [each for each in self.amendments if each.change != "renumbered"]
        return max((a.surely_effective or a.effective or a.issued for a in changes), default=None)

    @property
    def in_circular(self) -> bool:
        """False for a topic that the articles rely on but do not define, such as business days."""
        return self.part is not None


class _Index(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    version: Literal[1]
    parts: dict[int, str]
    articles: tuple[Article, ...]


@cache
def _index() -> _Index:
    text = (files("crcc_reference") / "data" / "articles.toml").read_text(encoding="utf-8")
    return msgspec.convert(tomllib.loads(text), _Index, str_keys=True)


@cache
def articles() -> dict[str, Article]:
    """Every article by its number, in the circular's order."""
    return {article.number: article for article in _index().articles}


def parts() -> dict[int, str]:
    """The name of each part of the circular, by its number."""
    return _index().parts
