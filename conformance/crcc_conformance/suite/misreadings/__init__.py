"""The catalogue: plausible wrong implementations, each executable and told in a sentence.

Each theme has a module, which says how every id goes wrong, and a TOML file with its article and
its sentences. In a sentence `{}` stands for the article.
"""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.resources import files

from crcc_conformance.suite.misreadings.faults import Fault
from crcc_reference.registry import article_order

_THEMES = (
    "derivatives",
    "netting",
    "guarantees",
    "penalties",
    "delays",
    "foreign_exchange",
    "calendars",
    "numbers",
)


@dataclass(frozen=True, eq=False)
class Misreading:
    """`en` and `es` say what it does and then, after a semicolon, what is right."""

    id: str
    article: str
    operations: tuple[str, ...]
    en: str
    es: str
    fault: Fault
    readings: Mapping[str, str] = field(default_factory=dict)
    """The open readings that a system must follow for the fault to show, if not the first ones."""


@cache
def catalogue() -> list[Misreading]:
    """Every misreading, in the order of the articles."""
    found = [misreading for theme in _THEMES for misreading in _theme(theme)]
    return sorted(found, key=lambda misreading: article_order(misreading.article))


def _theme(name: str) -> Iterator[Misreading]:
    words = tomllib.loads((files(__name__) / f"{name}.toml").read_text("utf-8"))
    for operations, faults in import_module(f"{__name__}.{name}").FAULTS.items():
        for id, fault in faults.items():
            entry = words.pop(id)
            article = entry["article"]
            en = entry["en"].format(f"article {article}")
            es = entry["es"].format(f"el artículo {article}")
            yield Misreading(id, article, operations, en, es, fault, entry.get("readings", {}))
    if words:
        raise ValueError(f"{name}.toml describes what {name}.py lacks: {', '.join(words)}")
