"""Every generated file of the site, by its path under docs/."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.metadata import version
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

import msgspec

from crcc_conformance.publish.site import calculator
from crcc_conformance.publish.site.dossier import Dossier
from crcc_conformance.publish.site.language import ENGLISH, LANGUAGES, Language
from crcc_conformance.publish.site.markup import render
from crcc_conformance.publish.site.pictures import pictures
from crcc_conformance.publish.site.schemas import schemas
from crcc_conformance.publish.site.search import search_index
from crcc_conformance.publish.site.signoffs import Standing, rule_digest, standings
from crcc_conformance.publish.site.stakes import examples, money_at_stake
from crcc_conformance.reports.record import indented
from crcc_conformance.suite.cases import suite_digest
from crcc_conformance.suite.misreadings import catalogue
from crcc_conformance.suite.profiles import NEEDS, PROFILES, holds
from crcc_conformance.support.files import read_text
from crcc_conformance.verdict.review import Review
from crcc_conformance.verdict.strength import measure
from crcc_reference.figures import published_figures
from crcc_reference.law import Law
from crcc_reference.questions import register
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.english_features import in_english
from crcc_steps.glossary import glossary
from crcc_steps.narration import GIVEN_BY_ARTICLE, table_lines
from crcc_steps.sentences import reading_entry, sentences

_OPERATIONS = "manual/operations.md"


@dataclass(frozen=True)
class Edition:
    """What one build shows."""

    dossiers: Mapping[str, Dossier]
    review: Review = field(default_factory=Review)

    @cached_property
    def standings(self) -> list[Standing]:
        return standings(self.review.signoffs, self.dossiers)


def generated_files(edition: Edition, docs: Path) -> dict[str, str]:
    """`docs` holds the manual, which stands in both languages' folders."""
    written = {f"manual/{page.name}": page for page in sorted(docs.glob("manual/*.md"))}
    manual = {path: read_text(page) for path, page in written.items() if path != _OPERATIONS}
    strength = measure()
    decided = {each.question: each.reading for each in edition.review.decisions}
    files = {f"schemas/{name}.json": indented(each).decode() for name, each in schemas().items()}
    for language in LANGUAGES:
        pages = _pages(language, edition, strength)
        own = {
            **pages,
            **(manual if language.folder else {}),
            **{f"figuras/{name}.svg": svg for name, svg in pictures(language).items()},
            "assets/search-index.js": search_index(pages | manual),
            "assets/calculator.js": calculator.script(language, decided),
        }
        files |= {language.folder + path: content for path, content in own.items()}
    return files


def _pages(language: Language, edition: Edition, strength: object) -> dict[str, str]:
    by_money = sorted(register(), key=lambda doubt: (-money_at_stake(doubt), not doubt.example))
    values: dict[str, dict[str, Any]] = {
        "index.md": {"digest": suite_digest()},
        "cobertura.md": {},
        "preguntas.md": {},
        "cifras.md": {"periods": published_figures().periods},
        "solidez.md": {"strength": strength},
        "glosario.md": {"glossary": glossary()},
        "guia.md": {},
        "frases.md": {
            "sentences": sentences(language.code),
            "reading": reading_entry(language.code),
            "table_lines": table_lines,
            "given_by_article": GIVEN_BY_ARTICLE,
        },
        "revision.md": {"rule_digest": rule_digest, "entries": msgspec.to_builtins(edition.review)},
        "consulta.md": {"by_money": by_money},
    }
    return {
        **{path: page(language, edition, path, **own) for path, own in values.items()},
        **{f"articulos/{n}.md": article_page(language, edition, n) for n in edition.dossiers},
        _OPERATIONS: operations_page(language, edition),
    }


def article_page(language: Language, edition: Edition, number: str) -> str:
    dossier = edition.dossiers[number]
    feature = dossier.feature
    return page(
        language,
        edition,
        "articulo.md",
        root="../",
        dossier=dossier,
        feature=in_english(feature) if feature and language is ENGLISH else feature,
        calculated=[name for name in dossier.article.operations if name in calculator.offered()],
    )


def operations_page(language: Language, edition: Edition) -> str:
    outputs = {name: each.call(each.example, Law()) for name, each in operations().items()}
    needed_by = {name: [p for p in sorted(PROFILES) if holds(p, name)] for name in NEEDS}
    values = {"outputs": outputs, "needs": NEEDS, "needed_by": needed_by}
    return page(language, edition, "operations.md", "../", **values)


def page(language: Language, edition: Edition, template: str, root: str = "", **values: Any) -> str:
    """`root` leads from the page to its language's folder, and `top` to the site's."""
    return render(
        language,
        template,
        language=language,
        root=root,
        top=root + "../" * language.folder.count("/"),
        dossiers=edition.dossiers,
        decisions={each.question: each for each in edition.review.decisions},
        edition=edition,
        **values,
        **_on_every_page(),
    )


@cache
def _on_every_page() -> dict[str, Any]:
    return {
        "register": register(),
        "questions": QUESTIONS,
        "outcomes": examples(),
        "operations": operations(),
        "mistakes": {n: [*found] for n, found in groupby(catalogue(), attrgetter("article"))},
        "version": version("crcc-spec"),
    }
