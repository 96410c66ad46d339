"""A copy of the circular against the fingerprints and against everything that we quote."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from crcc_conformance.publish.circular.bulletins import Clause
from crcc_conformance.publish.circular.comparison import (
    Comparison,
    Verdict,
    compare,
    find_renumbered,
)
from crcc_conformance.publish.circular.copies import read_copy, unread_pages
from crcc_conformance.publish.circular.fingerprints import Fingerprint
from crcc_conformance.publish.circular.quotations import find
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import articles
from crcc_reference.questions import register
from crcc_steps.outline import Feature


@dataclass(frozen=True)
class Citation:
    """Words that we attribute to an article, and where we do so."""

    article: str
    text: str
    place: str


@dataclass(frozen=True)
class Review:
    """A quotation is unchecked when the copy lacks its article, or the end of it."""

    comparisons: dict[str, Comparison]
    absent: list[str]
    never_held: list[str]
    confirmed: list[Citation]
    false: list[Citation]
    unchecked: list[Citation]
    unread: list[str]
    clauses: list[Clause]
    restated: list[str]
    amended: dict[str, Clause]
    """Covered articles that a bulletin repeals or amends without printing them."""

    @property
    def has_gaps(self) -> bool:
        is_cut_short = any(found.unchecked_passages for found in self.comparisons.values())
        return bool(self.absent or self.unread or is_cut_short)

    @property
    def changed(self) -> list[str]:
        return [n for n, found in self.comparisons.items() if found.verdict is Verdict.CHANGED]


def citations(features: Iterable[Feature]) -> list[Citation]:
    """Every quotation in the features and in the register of questions."""
    in_features = [
        Citation(feature.article, quotation.text, f"{shown(feature.path)}:{quotation.line}")
        for feature in features
        for quotation in feature.all_quotations
    ]
    in_register = [
        Citation(words.article, words.text, f"question {doubt.id}")
        for doubt in register()
        for words in doubt.words
    ]
    return in_features + in_register


def review(path: Path, fingerprints: Mapping[str, Fingerprint], cited: list[Citation]) -> Review:
    whole = read_copy(path, fingerprints)
    copy, unread = whole.articles, unread_pages(whole.documents)
    worst_last = list(Verdict)
    comparisons = {
        number: max(
            (compare(section, fingerprint) for section in copy[number]),
            key=lambda comparison: worst_last.index(comparison.verdict),
        )
        for number, fingerprint in fingerprints.items()
        if number in copy
    }
    if not comparisons and not whole.clauses:
        raise InputError(
            f"{path}: holds none of the articles that crcc-spec covers, so nothing was checked; "
            f"its first is {next(iter(copy))}" + "".join(f"\n  {line}" for line in unread)
        )
    unknown = [section for n in copy if n not in fingerprints for section in copy[n]]
    for number, fingerprint in fingerprints.items():
        if number not in copy and (moved := find_renumbered(unknown, fingerprint)):
            comparisons[number] = moved
    comparisons = {n: comparisons[n] for n in fingerprints if n in comparisons}
    amended = {
        number: clause
        for clause in whole.clauses
        for number in clause.named
        if number in fingerprints
        and not any(each.document is clause.section.document for each in copy.get(number, ()))
    }
    absent = [n for n in fingerprints if n not in comparisons and n not in amended]
    outcomes: dict[bool | None, list[Citation]] = {True: [], False: [], None: []}
    for citation in cited:
        sources = _sources(citation) or list(fingerprints)
        outcomes[_occurs(citation, [comparisons.get(n) for n in sources])].append(citation)
    never_held = [number for number in copy if number not in fingerprints]
    return Review(
        *(comparisons, absent, never_held, outcomes[True], outcomes[False], outcomes[None]),
        unread=unread,
        clauses=whole.clauses,
        restated=whole.restated,
        amended=amended,
    )


def dependants(number: str, features: Iterable[Feature]) -> list[str]:
    """The features and questions to read again when an article changes."""
    affected = {number} | {
        article.number
        for article in articles().values()
        if article.formula_printed_in == number
        or any(number in item.refers_to for item in article.items)
    }
    own_first = sorted(features, key=lambda feature: feature.article != number)
    return [
        *(shown(feature.path) for feature in own_first if feature.article in affected),
        *(f"question {doubt.id}" for doubt in register() if number in doubt.articles),
    ]


def shown(path: Path) -> str:
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def _sources(citation: Citation) -> list[str]:
    """Where the words must be; nothing, for a topic that may quote any article."""
    article = articles().get(citation.article)
    if article and not article.in_circular:
        return []
    if article and article.formula_printed_in and set(citation.text) & set("=*×∗0123456789"):
        return [article.number, article.formula_printed_in]
    return [citation.article]


def _occurs(citation: Citation, sources: list[Comparison | None]) -> bool | None:
    if any(source and find(source.tokens, citation.text) for source in sources):
        return True
    return False if all(source and not source.unchecked_passages for source in sources) else None
