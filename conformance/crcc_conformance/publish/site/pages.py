"""Every generated file of the site, by its path under docs/."""

from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from crcc_conformance.publish.site.dossier import Dossier
from crcc_conformance.publish.site.markup import render
from crcc_conformance.publish.site.pictures import pictures
from crcc_conformance.publish.site.schemas import schemas
from crcc_conformance.publish.site.search import search_index
from crcc_conformance.reports.record import indented
from crcc_conformance.suite.cases import suite_digest
from crcc_conformance.suite.misreadings import catalogue
from crcc_conformance.support.files import read_text
from crcc_conformance.verdict.strength import measure
from crcc_reference.figures import published_figures
from crcc_reference.law import Law
from crcc_reference.questions import outcomes, register
from crcc_reference.registry import operations


def generated_files(dossiers: Mapping[str, Dossier], docs: Path) -> dict[str, str]:
    """`docs` holds the written pages, which the search covers too."""
    outputs = {name: each.call(each.example, Law()) for name, each in operations().items()}
    pages = {
        "index.md": _page("index.md", dossiers=dossiers, digest=suite_digest()),
        "cobertura.md": _page("cobertura.md", dossiers=dossiers),
        "preguntas.md": _page("preguntas.md", register=register()),
        "cifras.md": _page("cifras.md", periods=published_figures().periods),
        "solidez.md": _page("solidez.md", strength=measure()),
        **{f"articulos/{number}.md": article_page(each) for number, each in dossiers.items()},
        "manual/operations.md": _page(
            "operations.md", root="../", operations=operations(), outputs=outputs
        ),
    }
    written = {p.relative_to(docs).as_posix(): read_text(p) for p in sorted(docs.rglob("*.md"))}
    unshadowed = {path: markdown for path, markdown in written.items() if path not in pages}
    return {
        **pages,
        **{f"figuras/{name}.svg": svg for name, svg in pictures().items()},
        **{f"schemas/{name}.json": indented(each).decode() for name, each in schemas().items()},
        "assets/search-index.js": search_index(pages | unshadowed),
    }


def article_page(dossier: Dossier) -> str:
    return _page("articulo.md", root="../", dossier=dossier)


def _page(template: str, root: str = "", **values: Any) -> str:
    """`root` leads from the page to the top of the site."""
    return render(template, root=root, **values, **_on_every_page())


@cache
def _on_every_page() -> dict[str, Any]:
    return {
        "outcomes": {doubt.id: outcomes(doubt) for doubt in register()},
        "mistakes": {n: [*found] for n, found in groupby(catalogue(), attrgetter("article"))},
        "version": version("crcc-spec"),
    }
