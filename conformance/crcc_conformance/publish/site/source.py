"""The text of an article from the user's copy, as escaped HTML with the quoted words marked."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from markupsafe import Markup, escape

from crcc_conformance.publish.circular import quotation_spans, read_circular
from crcc_conformance.publish.circular.fingerprints import load_fingerprints
from crcc_conformance.publish.circular.review import citations, review
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import articles
from crcc_steps.outline import Feature

_SHORT_LINE = 45
"""A shorter line is part of a table or a formula, and keeps its break."""
_PRIVATE_BULLET = re.compile("[\ue000-\uf8ff]")


@dataclass(frozen=True)
class Source:
    html: Markup
    changed: bool
    """It is not the text against which the scenarios were written."""
    unfound: list[str]


def sources(circular: Path, features: Sequence[Feature]) -> dict[str, Source]:
    """Raises `InputError` for a copy that holds none of our articles."""
    cited = citations(features)
    checked = review(circular, load_fingerprints(), cited)
    if not checked.comparisons:
        raise InputError(f"{circular}: prints none of the articles that crcc-spec covers")
    return {
        number: Source(
            marked(text, [each.text for each in cited if each.article == number]),
            changed=number in checked.changed,
            unfound=list(dict.fromkeys(c.text for c in checked.false if c.article == number)),
        )
        for number, text in read_circular(circular).items()
        if number in articles()
    }


def marked(text: str, quotations: Sequence[str]) -> Markup:
    quoted = {
        place
        for quotation in set(quotations)
        for start, end in quotation_spans(text, quotation)
        for place in range(start, end)
    }
    paragraphs: list[list[tuple[str, bool]]] = [[]]
    for word in re.finditer(r"(\S+)(\s*)", text):
        letters = zip(word[1], range(*word.span(1)), strict=True)
        paragraphs[-1] += [(escape(letter), place in quoted) for letter, place in letters]
        if (gap := _gap(text, *word.span(2))) is None:
            paragraphs.append([])
        else:
            paragraphs[-1].append((gap, word.start(2) in quoted))
    html = "".join(f"<p>{_with_marks(pieces)}</p>" for pieces in paragraphs if pieces)
    return Markup(_PRIVATE_BULLET.sub("•", html))


def _gap(text: str, start: int, end: int) -> str | None:
    """What white space stands for; None ends a paragraph. Extraction scatters empty lines."""
    space = text[start:end]
    breaks = space.count("\n")
    is_new_page = "\f" in space and not text[end : end + 1].islower()
    if is_new_page or re.search(r"\n[ \t]+\r?\n", space):
        return None
    if breaks > 1 and text[start - 1] in ".:;":
        return None
    line = text[text.rfind("\n", 0, start) + 1 : start]
    is_laid_out = len(line) < _SHORT_LINE or unicodedata.name(line[-1], "").startswith("MATH")
    return "<br>" if breaks and is_laid_out else " "


def _with_marks(pieces: list[tuple[str, bool]]) -> str:
    return "".join(
        ("<mark>{}</mark>" if is_quoted else "{}").format("".join(html for html, _ in run))
        for is_quoted, run in groupby(pieces, key=lambda piece: piece[1])
    )
