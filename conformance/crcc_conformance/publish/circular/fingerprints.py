"""What we keep of an article in place of its text: a digest of each passage.

Passages do not overlap, so knowing one gives no foothold for guessing the next word by word.
"""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import Annotated, Literal

import msgspec

from crcc_conformance.publish.circular.sections import Section, number_order
from crcc_conformance.publish.circular.tokens import Token, accented_letters, without_layout
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_text
from crcc_conformance.support.writing import write_whole

PACKAGED = Path(__file__).with_name("fingerprints.json")
_FEWEST_WORDS = 8
_USUAL_WORDS = 12


class Passage(msgspec.Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """A run of words. `size` counts its characters without spaces and punctuation."""

    size: Annotated[int, msgspec.Meta(gt=0)]
    wording: str
    spacing: str
    punctuation: str
    accents: dict[int, str] = {}
    """Where the accented letters stand, which is where a scan goes wrong."""
    after_gap: bool = False
    """The text that we hold may lack something just before this passage."""


class Fingerprint(msgspec.Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """`ending` says what may be lacking after the last passage."""

    passages: tuple[Passage, ...]
    ending: Literal["closed", "page-break", "open"] = "closed"


class _File(msgspec.Struct, forbid_unknown_fields=True):
    version: Literal[1]
    articles: dict[str, Fingerprint]


def wording(words: Sequence[str]) -> str:
    return _digest("".join(words), 8)


def spacing(words: Sequence[str]) -> str:
    return _digest(" ".join(words), 4)


def punctuation(tokens: Sequence[Token]) -> str:
    return _digest("".join(token.text + token.punctuation for token in tokens), 4)


def take_fingerprint(section: Section, *, heading_only: bool = False) -> Fingerprint:
    """In a text file a form feed marks dropped text; between the pages of a PDF nothing is lost."""
    tokens = without_layout(section.body)
    has_gaps = not section.document.is_pdf
    stretches = [list(run) for _, run in groupby(tokens, lambda token: has_gaps and token.page)]
    passages = tuple(
        _passage(words, after_gap=place == 0 and (index > 0 or not section.heading))
        for index, stretch in enumerate(stretches)
        for place, words in enumerate(_cut(stretch))
    )
    after = section.following
    if not tokens or (heading_only and after is None):
        return Fingerprint(passages, "open")
    rest = section.document.text[tokens[-1].end : after.start if after else None]
    return Fingerprint(passages, "page-break" if has_gaps and "\f" in rest else "closed")


def load_fingerprints(path: Path = PACKAGED) -> dict[str, Fingerprint]:
    try:
        stored = msgspec.json.decode(read_text(path), type=_File).articles
        return {number: stored[number] for number in sorted(stored, key=number_order)}
    except (msgspec.MsgspecError, ValueError) as error:
        raise InputError(f"{path}: not a fingerprint file of version 1: {error}") from None


def save_fingerprints(path: Path, fingerprints: Mapping[str, Fingerprint]) -> None:
    ordered = {number: fingerprints[number] for number in sorted(fingerprints, key=number_order)}
    # A line for each passage, so that a diff shows how much of an article was accepted anew.
    content = msgspec.json.encode(_File(1, ordered)).replace(b'{"size"', b'\n  {"size"')
    write_whole(path, content.replace(b'},"', b'},\n"').replace(b'\n"after', b'"after') + b"\n")


def _cut(tokens: list[Token]) -> Iterator[list[Token]]:
    """Passages end where sentences do, so a copy that stops at a full stop is checked up to it."""
    ends = [0]
    for end, token in enumerate(tokens, 1):
        if token.ends_sentence and min(end - ends[-1], len(tokens) - end) >= _FEWEST_WORDS:
            ends.append(end)
    for start, end in pairwise([*ends, len(tokens)]):
        count = max((end - start) // _USUAL_WORDS, 1)
        bounds = (start + (end - start) * part // count for part in range(count + 1))
        yield from (tokens[first:last] for first, last in pairwise(bounds))


def _passage(tokens: list[Token], *, after_gap: bool) -> Passage:
    words = [token.text for token in tokens]
    offsets = [0, *accumulate(map(len, words))]
    return Passage(
        size=offsets[-1],
        wording=wording(words),
        spacing=spacing(words),
        punctuation=punctuation(tokens),
        accents={
            offset + place: token.text[place]
            for offset, token in zip(offsets, tokens, strict=False)
            for place in accented_letters(token)
        },
        after_gap=after_gap,
    )


def _digest(text: str, size: int) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=size).hexdigest()
