"""Finding a quotation in an article, whatever its accents, case, punctuation and line breaks."""

import re
from itertools import accumulate

from crcc_conformance.publish.circular.layout import Role
from crcc_conformance.publish.circular.tokens import Token, tokenize, without_layout

Span = tuple[int, int]

_ELLIPSIS = re.compile(r"[\[(](?:…|\.\.\.)[\])]|…|\.\.\.")


def quotation_spans(text: str, quotation: str) -> list[Span]:
    """Each `(start, end)` at which `text[start:end]` says the quotation; none if it is false."""
    return find(tokenize(text), quotation)


def find(tokens: list[Token], quotation: str) -> list[Span]:
    """The parts of a quotation on either side of an ellipsis must come in that order."""
    parts = [words for part in _ELLIPSIS.split(quotation) if (words := tokenize(part))]
    if len(parts) == 1:
        return _occurrences(tokens, parts[0])
    spans: list[Span] = []
    for part in parts:
        later = [
            span for span in _occurrences(tokens, part) if not spans or span[0] >= spans[-1][1]
        ]
        if not later:
            return []
        spans.append(later[0])
    return spans


def _occurrences(tokens: list[Token], quoted: list[Token]) -> list[Span]:
    words = [token.text for token in quoted]
    # A fraction is printed as one line above another, and its bar is no character.
    unbarred = [
        word
        for word, after in zip(words, [*words[1:], ""], strict=True)
        if not (word == "/" and after.isdigit())
    ]
    views = (without_layout(tokens), [t for t in tokens if t.role is Role.TEXT], tokens)
    for wanted in (words, unbarred):
        for view in views:
            if spans := _search(view, "".join(wanted)):
                return spans
    return []


def _search(tokens: list[Token], wanted: str) -> list[Span]:
    """Only whole words and whole figures count."""
    offsets = [0, *accumulate(len(token.text) for token in tokens)]
    starting = dict(zip(offsets, tokens, strict=False))
    ending = dict(zip(offsets[1:], tokens, strict=True))
    letters = "".join(token.text for token in tokens)
    return [
        (starting[at].start, ending[at + len(wanted)].end)
        for at in (found.start() for found in re.finditer(f"(?={re.escape(wanted)})", letters))
        if at in starting and at + len(wanted) in ending
    ]
