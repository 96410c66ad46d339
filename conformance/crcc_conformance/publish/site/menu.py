"""The site's menu: what mkdocs.yml lists, with every article and every other page of the manual."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from crcc_conformance.publish.site.language import LANGUAGES, Language
from crcc_conformance.publish.site.names import part_name
from crcc_reference.articles import articles

Menu = list[Any]
"""As `nav` in mkdocs.yml: paths, and single-entry mappings from a title to a path or a menu."""


def menu(listed: Menu, docs: Path) -> Menu:
    """A section for each language, of which the theme shows one. `listed` ends with the manual."""
    *front, last = listed
    [manual] = last.values()
    written = {f"manual/{page.name}" for page in docs.glob("manual/*.md")}
    if unlisted := sorted(written - set(_paths(manual))):
        manual = [*manual, {"More": unlisted}]
    return [
        {each.code: _under(each.folder, [*front, *_articles(each), {_title(each): manual}])}
        for each in LANGUAGES
    ]


def _title(language: Language) -> str:
    return language.say("Manual (English)")


def _articles(language: Language) -> Menu:
    return [
        {part_name(language, part): [f"articulos/{article.number}.md" for article in found]}
        for part, found in groupby(articles().values(), attrgetter("part"))
    ]


def _under(folder: str, entry: Any) -> Any:
    if isinstance(entry, dict):
        return {title: _under(folder, inner) for title, inner in entry.items()}
    return folder + entry if isinstance(entry, str) else [_under(folder, each) for each in entry]


def _paths(entry: Any) -> Iterator[str]:
    if isinstance(entry, str):
        yield entry
    else:
        for inner in entry.values() if isinstance(entry, dict) else entry:
            yield from _paths(inner)
