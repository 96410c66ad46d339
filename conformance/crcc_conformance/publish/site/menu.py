"""The site's menu: what mkdocs.yml lists, with every article and every other page of the manual."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from crcc_reference.articles import articles, parts

Menu = list[Any]
"""As `nav` in mkdocs.yml: paths, and single-entry mappings from a title to a path or a menu."""


def menu(listed: Menu, docs: Path) -> Menu:
    """The manual is the last entry of `listed`, and the articles go before it."""
    *front, last = listed
    [(title, manual)] = last.items()
    written = {f"manual/{page.name}" for page in docs.glob("manual/*.md")}
    if unlisted := sorted(written - set(_paths(manual))):
        manual = [*manual, {"More": unlisted}]
    by_part = [
        {part_name(part): [f"articulos/{article.number}.md" for article in found]}
        for part, found in groupby(articles().values(), attrgetter("part"))
    ]
    return [*front, *by_part, {title: manual}]


def part_name(part: int | None) -> str:
    if part is None:
        return "Calendario"
    return f"Parte {part} · {parts()[part]}" if part in parts() else f"Parte {part}"


def _paths(entry: Any) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    else:
        for inner in entry.values() if isinstance(entry, dict) else entry:
            yield from _paths(inner)
