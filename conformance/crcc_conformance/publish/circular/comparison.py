"""An article in a copy against its fingerprint."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum

from crcc_conformance.publish.circular.fingerprints import (
    Fingerprint,
    Passage,
    punctuation,
    spacing,
)
from crcc_conformance.publish.circular.layout import Role
from crcc_conformance.publish.circular.matching import Match, match
from crcc_conformance.publish.circular.sections import Section
from crcc_conformance.publish.circular.tokens import Token

_A_FEW_WORDS = 5
_FURTHEST = 5_000
"""Words in which to look for a passage. One that has moved further counts as reworded."""


class Verdict(Enum):
    """From best to worst."""

    IDENTICAL = "identical"
    EXTENDED = "new text"
    INCOMPLETE = "incomplete"
    NEAR = "near match"
    CHANGED = "changed"


@dataclass(frozen=True)
class Difference:
    """`tokens` are the copy's; where text was removed there are none, and `offset` says where."""

    kind: str
    offset: int
    tokens: list[Token]


@dataclass
class Comparison:
    section: Section
    changes: list[Difference] = field(default_factory=list)
    new_text: list[Difference] = field(default_factory=list)
    damaged_words: int = 0
    respaced_passages: int = 0
    unchecked_passages: int = 0
    """The passages after the point at which the copy's file ends."""
    matched: dict[int, Token] = field(default_factory=dict)
    """The copy's words that say a passage, by offset, with a scan's damage mended."""

    @property
    def verdict(self) -> Verdict:
        if self.changes:
            return Verdict.CHANGED
        if self.damaged_words or self.respaced_passages:
            return Verdict.NEAR
        if self.unchecked_passages:
            return Verdict.INCOMPLETE
        return Verdict.EXTENDED if self.new_text else Verdict.IDENTICAL

    @property
    def tokens(self) -> list[Token]:
        """The article as it reads once a scan's damage is mended."""
        tokens = [*self.section.heading, *self.section.body]
        return [self.matched.get(token.start, token) for token in tokens]


def compare(section: Section, fingerprint: Fingerprint) -> Comparison:
    result = Comparison(section)
    tokens, passages = section.body, fingerprint.passages
    repunctuated = []
    index = cursor = 0
    while index < len(passages):
        located = locate(passages[index:], tokens, cursor)
        if located is None:
            break
        skipped, start, found = located
        passage = passages[index + skipped]
        between = _text(tokens[cursor:start])
        if skipped:
            result.changes.append(_difference("reworded", between, found.words[0].start))
        elif between and passage.after_gap and not _edits_a_line(tokens, cursor, start):
            result.new_text.append(_difference("new text", between))
        elif between:
            result.changes.append(_difference("added", between))
        result.damaged_words += found.mended
        result.respaced_passages += spacing([w.text for w in found.words]) != passage.spacing
        result.matched.update((word.start, word) for word in found.words)
        if punctuation(found.words) != passage.punctuation:
            repunctuated.append(_difference("punctuation", found.words))
        index, cursor = index + skipped + 1, found.end
    _judge_ending(result, fingerprint, passages[index:], cursor)
    # A scan that misreads letters confuses commas and full stops too.
    if not result.damaged_words:
        result.changes += repunctuated
    result.changes.sort(key=lambda change: change.offset)
    return result


def find_renumbered(sections: Sequence[Section], fingerprint: Fingerprint) -> Comparison | None:
    """The article under another number: the same title, and most of the same text."""
    size = sum(passage.size for passage in fingerprint.passages)
    for section in sections:
        if size and match(fingerprint.passages[0], section.body, 0):
            result = compare(section, fingerprint)
            if sum(len(word.text) for word in result.matched.values()) > size * 3 / 4:
                result.changes.insert(0, _difference("renumbered", section.heading))
                return result
    return None


def locate(
    passages: Sequence[Passage], tokens: list[Token], cursor: int
) -> tuple[int, int, Match] | None:
    """The nearest of these passages in the copy: how many are skipped, and where it starts."""
    starts = range(cursor, min(len(tokens), cursor + _FURTHEST))
    if passages[0].after_gap:
        # Text that we never held may repeat the passage, so take the start that reads on furthest.
        found = [(at, m) for at in starts if (m := match(passages[0], tokens, at))]
        if found:
            return 0, *max(found, key=lambda place: _run_length(passages, tokens, place[0]))
    for distance in range(len(passages) + len(starts)):
        for skipped in range(min(distance + 1, len(passages))):
            start = cursor + distance - skipped
            if start in starts and (nearest := match(passages[skipped], tokens, start)):
                return skipped, start, nearest
    return None


def _run_length(passages: Sequence[Passage], tokens: list[Token], start: int) -> int:
    for count, passage in enumerate(passages):
        found = match(passage, tokens, start)
        if found is None:
            return count
        start = found.end
    return len(passages)


def _judge_ending(
    result: Comparison, fingerprint: Fingerprint, missing: Sequence[Passage], cursor: int
) -> None:
    section = result.section
    rest = _text(section.body[cursor:])
    if missing and _stops_early(section, missing, rest):
        result.unchecked_passages = len(missing)
    elif missing:
        end = [*section.heading, *section.body][-1].end
        result.changes.append(_difference("reworded", rest, end))
    elif rest and _may_follow(section, fingerprint, cursor, rest):
        result.new_text.append(_difference("new text", rest))
    elif rest:
        result.changes.append(_difference("added", rest))


def _stops_early(section: Section, missing: Sequence[Passage], rest: list[Token]) -> bool:
    """Whether the file just ends inside the article, at a full stop or well before the end."""
    words = _text([*section.heading, *section.body])
    if section.following is not None:
        return False
    if words[-1].ends_sentence:
        return not rest
    return len(missing) > 1 and sum(len(token.text) for token in rest) < missing[0].size


def _may_follow(section: Section, fingerprint: Fingerprint, cursor: int, rest: list[Token]) -> bool:
    if fingerprint.ending != "page-break":
        return fingerprint.ending == "open"
    # The extraction dropped text after the page break. Words before that break are added.
    last, after = section.body[cursor - 1], section.following
    tail = section.document.text[last.end : after.start if after else None]
    return rest[0].page > last.page or (rest[0].line > last.line and "\f" not in tail)


def _edits_a_line(tokens: list[Token], cursor: int, start: int) -> bool:
    """Whether words at a gap were put on a line that we hold, unlike text that we never saw."""
    if cursor == 0:
        return False
    before, added, after = tokens[cursor - 1], _text(tokens[cursor:start]), tokens[start]
    shares_a_line = any(token.line in (before.line, after.line) for token in added)
    return shares_a_line and (before.page < after.page or len(added) <= _A_FEW_WORDS)


def _text(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.role is Role.TEXT]


def _difference(kind: str, tokens: list[Token], offset: int = 0) -> Difference:
    return (
        Difference(kind, tokens[0].start, tokens) if tokens else Difference("removed", offset, [])
    )
