"""The catalogue: plausible wrong implementations, each executable and told in a sentence.

Each subject has a module, which says how every id goes wrong, and a TOML file with its article and
its sentences. Both are named as the subject's module of rules; `numbers` reaches every subject. In
a sentence `{}` stands for the article.
"""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.resources import files

from crcc_conformance.suite.misreadings.faults import Fault
from crcc_reference.registry import article_order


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
    names = sorted(file.name for file in files(__name__).iterdir())
    subjects = [name.removesuffix(".toml") for name in names if name.endswith(".toml")]
    found = [misreading for subject in subjects for misreading in _subject(subject)]
    return sorted(found, key=lambda misreading: article_order(misreading.article))


def _subject(name: str) -> Iterator[Misreading]:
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
