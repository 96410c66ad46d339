"""A user's copy of the circular, by article."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from crcc_conformance.publish.circular.bulletins import Clause, amending_clauses
from crcc_conformance.publish.circular.comparison import locate
from crcc_conformance.publish.circular.documents import Document, read_documents
from crcc_conformance.publish.circular.fingerprints import Fingerprint, load_fingerprints
from crcc_conformance.publish.circular.sections import Section, drop_contents, number_order, split
from crcc_conformance.publish.circular.tokens import without_layout
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import articles

MOST_PRINTINGS = 100


@dataclass(frozen=True)
class Copy:
    documents: list[Document]
    articles: dict[str, list[Section]]
    """Every printing of each article: a folder may hold one more than once."""
    clauses: list[Clause]
    restated: list[str]
    """The articles that a bulletin prints."""


def read_circular(path: Path) -> dict[str, str]:
    """The text of each article in a text file, a PDF or a folder, as that copy prints it."""
    return {
        number: max((section.text for section in sections), key=len)
        for number, sections in read_copy(path, load_fingerprints()).articles.items()
    }


def read_copy(path: Path, fingerprints: Mapping[str, Fingerprint]) -> Copy:
    documents = read_documents(path)
    sections = [
        section
        for document in documents
        for section in _name_headless(split(document), fingerprints)
    ]
    printings = defaultdict(list)
    for section in drop_contents(sections):
        assert section.number
        printings[section.number].append(section)
    clauses = list(amending_clauses(sections, fingerprints))
    if not printings and not clauses:
        raise InputError(
            f"{path}: holds no article; none has a heading like 'Artículo 2.4.2.1.'"
            + "".join(f"\n  {line}" for line in unread_pages(documents))
        )
    for number in fingerprints:
        if len(printings.get(number, ())) > MOST_PRINTINGS:
            raise InputError(f"{path}: prints {number} more than {MOST_PRINTINGS} times, the limit")
    ordered = {number: printings[number] for number in sorted(printings, key=number_order)}
    bulletins = {clause.section.document for clause in clauses}
    restated = [n for n, each in ordered.items() if any(s.document in bulletins for s in each)]
    return Copy(documents, ordered, clauses, restated)


def unread_pages(documents: list[Document]) -> list[str]:
    return [
        f"Unread: {document.path}, page {each.page + 1}: {each.reason}"
        for document in documents
        for each in document.unread
    ]


def _name_headless(sections: list[Section], known: Mapping[str, Fingerprint]) -> list[Section]:
    """An excerpt may start inside an article, which the heading that follows it identifies."""
    precedes = {
        after.number: article.number
        for article, after in pairwise(articles().values())
        if article.number_inferred
    }
    named = []
    for section, after in pairwise([*sections, None]):
        assert section
        number = precedes.get(after.number) if after and after.number else None
        start = None
        if number and section.number != number and not section.is_clause:
            start = _headless_start(section, known.get(number))
        if start is None:
            named.append(section)
            continue
        named.append(replace(section, body=section.body[:start], following=None))
        named.append(replace(section, number=number, heading=[], body=section.body[start:]))
    return named


def _headless_start(section: Section, fingerprint: Fingerprint | None) -> int | None:
    if fingerprint is None or not fingerprint.passages:
        return 0 if section.number is None and without_layout(section.body) else None
    located = locate(fingerprint.passages, section.body, 0)
    if located is None:
        return None
    if section.number is None:
        return 0
    # Excerpts joined into one file: this one follows the last article of another.
    skipped, start, _ = located
    lacking = sum(passage.size for passage in fingerprint.passages[:skipped])
    while start and lacking > 0:
        start -= 1
        lacking -= len(section.body[start].text)
    return start
