"""Text as the words, figures and signs that it says, however it was typeset."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, groupby
from operator import attrgetter

from crcc_conformance.publish.circular.layout import Role, blank_markup, line_roles

# A scan or a wrong encoding leaves a digit, "?" or U+FFFD where an accented letter stood.
_LETTER = r"(?:[^\W\d_Σ]|[\u0300-\u036f\ufffd?])"
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\ufeff"
_TOKEN = re.compile(
    rf"""
      (?P<word>{_LETTER}+(?:[\d{_INVISIBLE}]{_LETTER}+)*)(?P<hyphen>[-‐‑\u00ad][ \t]*$)?
    | (?P<punctuation>[.,;:…]+)
    | \d+(?:[.,]\d+)*
    | \\(?:Sigma|sum|times|cdot)(?![a-z])
    | [^\s_{{}}|`\\"'“”‘’«»•▪●\ue000-\uf8ff\x00-\x1f{_INVISIBLE}]
    """,
    re.VERBOSE,
)
_SAME_SIGN = {
    **dict.fromkeys(("−", "–", "—", "‐", "‑"), "-"),
    **dict.fromkeys(("×", "∗", "·", "⋅", "\\times", "\\cdot"), "*"),
    **dict.fromkeys(("∑", "\\Sigma", "\\sum"), "Σ"),
}
_BULLET = re.compile(r"\s*(?P<sign>[-*])\s+(?=\S)(?P<label>(?:\d+|[a-z]|[ivx]+)[.)]\s)?")
_LONGEST_LEADER = 1_000
_LAYOUT_KEPT = 7
"""Lines at each end of a run of them: all that may open or close a page, and its number."""
_REWRAPPED_BULLET = re.compile(r"(?<=\s)-\s+\d{1,2}\.\s+[A-Z]")


@dataclass(slots=True)
class Token:
    """`text` has no case, accents or typeface; `printed` has. Lines and pages count from 0."""

    printed: str
    text: str
    start: int
    end: int
    line: int
    page: int
    role: Role
    punctuation: str = ""

    @property
    def ends_sentence(self) -> bool:
        return self.punctuation.endswith((".", ":"))


def tokenize(text: str) -> list[Token]:
    tokens: list[Token] = []
    hyphenated: tuple[Token, Token] | None = None
    for token, hyphen in _scan(text):
        if hyphenated and token.role is Role.TEXT:
            head, dash = hyphenated
            hyphenated = None
            if _continues(head.printed, token.printed):
                head.printed += token.printed
                head.text += token.text
                head.end, head.punctuation = token.end, token.punctuation
                hyphenated = (head, hyphen) if hyphen else None
                continue
            tokens.append(dash)
        tokens.append(token)
        if hyphen:
            hyphenated = token, hyphen
    return list(_thinned([*tokens, hyphenated[1]] if hyphenated else tokens))


def _thinned(tokens: list[Token]) -> Iterator[Token]:
    """Without the middle of a run of pages that hold only a header, which is slow to compare."""
    for role, run in groupby(tokens, attrgetter("role")):
        if role is not Role.LIKELY_LAYOUT:
            yield from run
            continue
        lines = [list(line) for _, line in groupby(run, attrgetter("line"))]
        del lines[_LAYOUT_KEPT:-_LAYOUT_KEPT]
        yield from chain.from_iterable(lines)


def without_layout(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.role is not Role.LIKELY_LAYOUT]


def accented_letters(token: Token) -> list[int]:
    """The places in `token.text` whose letter is printed with an accent or a tilde."""
    letters = unicodedata.normalize("NFKD", token.printed)
    return [
        len(_fold(letters[:place])) - 1
        for place, letter in enumerate(letters)
        if place and unicodedata.combining(letter)
    ]


def _scan(text: str) -> list[tuple[Token, Token | None]]:
    """Each token with its punctuation, and the hyphen after it if that ends the line."""
    pages = [page.split("\n") for page in blank_markup(text).split("\f")]
    roles = line_roles(pages)
    found: list[tuple[Token, Token | None]] = []
    offset = number = 0
    for page, lines in enumerate(pages):
        for place, line in enumerate(lines):
            line_role = roles.get((page, place), Role.TEXT)
            bullet = _BULLET.match(line) if line_role is Role.TEXT else None
            for match in _TOKEN.finditer(line):
                if match["punctuation"]:
                    if found and len(found[-1][0].punctuation) < _LONGEST_LEADER:
                        found[-1][0].punctuation += match[0]
                    continue
                role, start = line_role, offset + match.start()
                if bullet and match.start() == bullet.start("sign"):
                    role = Role.LIKELY_LAYOUT if bullet["label"] else Role.LIKELY_TEXT
                elif role is Role.TEXT and _REWRAPPED_BULLET.match(text, start):
                    role = Role.LIKELY_TEXT
                printed = match["word"] or match[0]
                end = start + len(printed)
                token = Token(printed, _fold(printed), start, end, number, page, role)
                dash = Token("-", "-", end, end + 1, number, page, role)
                found.append((token, dash if match["hyphen"] else None))
            offset += len(line) + 1
            number += 1
    return found


def _continues(head: str, tail: str) -> bool:
    """Whether a hyphen between two lines only splits a word, unlike the one in Give-Up."""
    return tail[0].islower() or (head.isupper() and tail.isupper())


@lru_cache(maxsize=65_536)
def _fold(printed: str) -> str:
    letters = unicodedata.normalize("NFKD", _SAME_SIGN.get(printed, printed))
    kept = (c for c in letters if not unicodedata.combining(c) and c not in _INVISIBLE)
    return "".join(kept).casefold()
