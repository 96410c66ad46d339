"""Recognising one fingerprinted passage in a copy, through its layout and a scan's damage."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from crcc_conformance.publish.circular.fingerprints import Passage, wording
from crcc_conformance.publish.circular.layout import Role
from crcc_conformance.publish.circular.tokens import Token

# What character recognition makes of á, é, í, ó, ú and ñ, longest first.
_MISREAD = {
    "a": ("ea", "e", "d", "4"),
    "e": ("6",),
    "i": ("l", "f", "j", "1"),
    "o": ("eo", "e", "d", "6", "0"),
    "u": ("ti", "ii", "i"),
    "n": ("fi", "ii", "ri"),
}
_UNREADABLE = ("\ufffd", "?")
_MOST_LAYOUTS = 256


@dataclass(frozen=True)
class Match:
    """`words` are the copy's tokens that say the passage, with any misread letter mended."""

    end: int
    words: list[Token]
    mended: int


def match(passage: Passage, tokens: list[Token], start: int) -> Match | None:
    """The passage, if the copy says it from `start` on."""
    for found in islice(_layouts(passage, tokens, Match(start, [], 0)), _MOST_LAYOUTS):
        if found and wording([word.text for word in found.words]) == passage.wording:
            return found
    return None


def _layouts(passage: Passage, tokens: list[Token], so_far: Match) -> Iterator[Match | None]:
    """Each way to read on to the passage's size, with and without what may be layout."""
    at, words, mended = so_far.end, list(so_far.words), so_far.mended
    size = sum(len(word.text) for word in words)
    others = []
    while size < passage.size and at < len(tokens):
        token = tokens[at]
        end = at + 1
        if token.role is not Role.TEXT:
            while end < len(tokens) and (tokens[end].line, tokens[end].role) == (
                token.line,
                token.role,
            ):
                end += 1
            if token.role is Role.LIKELY_LAYOUT:
                others.append(Match(end, [*words, *tokens[at:end]], mended))
                at = end
                continue
            others.append(Match(end, list(words), mended))
        for token in tokens[at:end]:
            text = _mend(token.text, size, passage.accents)
            mended += text != token.text
            words.append(token if text == token.text else replace(token, text=text))
            size += len(text)
        at = end
    yield Match(at, words, mended) if size == passage.size else None
    for other in others:
        yield from _layouts(passage, tokens, other)


def _mend(word: str, offset: int, accents: dict[int, str]) -> str:
    """Undo a known misreading, only where the original has an accented letter."""
    for position, letter in accents.items():
        at = position - offset
        if not 0 <= at < len(word) or word[at] == letter:
            continue
        for misread in (*_MISREAD.get(letter, ()), *_UNREADABLE):
            # One vowel for another makes a real word of a short one (más, mes) or a verb (generó).
            is_a_word = misread in "ei" and (len(word) < 4 or at == len(word) - 1)
            if word.startswith(misread, at) and not is_a_word and not word.isdigit():
                word = word[:at] + letter + word[at + len(misread) :]
                break
    return word
