"""Taking a reviewed copy as the text that later copies are compared with."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from crcc_conformance.publish.circular.comparison import Verdict, compare
from crcc_conformance.publish.circular.copies import read_copy
from crcc_conformance.publish.circular.fingerprints import Fingerprint, take_fingerprint
from crcc_conformance.publish.circular.sections import Section
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import articles

_ELISION = re.compile(r"[(\[] ?(?:…|\.\.\.) ?[)\]]")


@dataclass(frozen=True)
class Acceptance:
    accepted: dict[str, Fingerprint]
    refused: dict[str, str]
    """Each article whose text in this copy is unfit to keep, and why."""


def accept(path: Path, known: Mapping[str, Fingerprint], chosen: Sequence[str]) -> Acceptance:
    """New fingerprints for the chosen articles, or for every covered one that differs."""
    copy = read_copy(path, known).articles
    if lacking := [number for number in chosen if number not in copy]:
        raise InputError(f"{path}: does not hold article {', '.join(lacking)}")
    numbers = chosen or [number for number in copy if number in known or number in articles()]
    if not numbers:
        raise InputError(f"{path}: holds none of the articles that crcc-spec covers")
    accepted, refused = {}, {}
    for number in numbers:
        sections, old = copy[number], known.get(number)
        if old and all(compare(section, old).verdict is Verdict.IDENTICAL for section in sections):
            continue
        heading_only = number in articles() and articles()[number].held == "heading"
        new = take_fingerprint(sections[0], heading_only=heading_only)
        if reason := _unfit(sections, old, new):
            refused[number] = reason
        else:
            accepted[number] = new
    return Acceptance(accepted, refused)


def _unfit(sections: list[Section], old: Fingerprint | None, new: Fingerprint) -> str | None:
    if any(compare(other, new).verdict is not Verdict.IDENTICAL for other in sections[1:]):
        return "the copy prints it more than once, in different words"
    if whole := [each.page + 1 for each in sections[0].unread if each.is_whole]:
        return f"page {whole[0]} could not be read; run the PDF through OCR, or use another copy"
    if _ELISION.search(sections[0].text):
        return "the copy leaves part of it out, as (…); accept it from one that prints it whole"
    comparison = compare(sections[0], old) if old else None
    if comparison and comparison.damaged_words:
        return "this is a damaged scan; accept it from a clean copy"
    if comparison and comparison.unchecked_passages:
        return "the file ends inside it; accept it from a copy that goes on to the next heading"
    return None
