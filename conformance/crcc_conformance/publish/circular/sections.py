"""Splitting a document at its headings."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from crcc_conformance.publish.circular.documents import Document, Unread
from crcc_conformance.publish.circular.tokens import Token, tokenize, without_layout

_ARTICLE = re.compile(r"art.culo")
_NUMBER = re.compile(r"\d{1,9}(?:\.\d{1,9}){2,}")
_DIVISION = re.compile(r"parte|t.tulo|cap.tulo|secci.n|anexo")
_ORDINAL = re.compile(
    r"[\d.]+|[ivxl]+|(?:primer|segund|tercer|cuart|quint|sext|septim|octav|noven|unic)[oa]"
    r"|\w*(?:decim|vigesim)\w+"
)
_CLAUSE_NUMBER = re.compile(r"\d{1,2}|transitorio")
AMENDS = re.compile(
    r"(?:modifi[cq]u?|adicion|derog|derogu|elimin|sustitu|sustituy|suprim|re?enumer|inclu|incluy"
    r"|incorpor|agreg|agregu|reempla[cz]|subrog|subrogu)(?:[ae]n?se|[ai]r|[ae]n?|[ai]d[oa]s?)"
)
"""The verbs with which a bulletin's clause gives its order."""
_BEFORE_A_REFERENCE = {"el", "del", "al", "los", "en", "de", "y", "e", "o", "ver", "("}
_AFTER_A_REFERENCE = re.compile(
    r"de (?:la (?:presente|circular)|est[ae])\b|del (?:presente|reglamento|decreto)\b"
    r"|(?:[yeoa]|al) (?:\d|siguientes|ss|el\b|los\b)|(?:en|que)\b"
)
_SIGNS_OFF = re.compile(
    r"\( original firmado \)|(?:cordialmente|atentamente|publiquese|comuniquese)\b"
    r"|dad[ao] en bogota\b"
)
# An article could say these two, so they count only once its quotation has been closed.
_OFFICE = re.compile(r" (?:representante legal|gerente|presidente)\b")
_DATES_ITSELF = re.compile(
    r"vigencia\b|(?:la presente|las presentes|esta) (?:circular|modificacion\w*) (?:\S+ ){0,3}"
    r"(?:rigen?|regiran?|vigencia)\b"
)
_LONGEST_TITLE = 50


@dataclass(frozen=True)
class Section:
    """An article as one document has it, or text outside any article (`number` is None).

    `heading` is the word Artículo and the number; the title is the start of `body`.
    """

    document: Document
    number: str | None
    heading: list[Token]
    body: list[Token]
    following: Token | None
    """The first token after the section; None when the document ends with it."""
    is_clause: bool = False
    """A bulletin's own "Artículo Primero", which is no article of the circular."""

    @property
    def unread(self) -> list[Unread]:
        """Among the pages from its heading to whatever follows it."""
        first = (self.heading or self.body)[0].page
        last = self.following.page if self.following else math.inf
        return [each for each in self.document.unread if first <= each.page <= last]

    @property
    def text(self) -> str:
        tokens = without_layout([*self.heading, *self.body])
        last = max(tokens, key=lambda token: token.end)
        closing = re.compile(r"[.,;:”\"$*]*").match(self.document.text, last.end)
        return self.document.text[tokens[0].start : closing.end() if closing else last.end]


def number_order(number: str) -> list[int]:
    return [int(part) for part in number.split(".")]


def split(document: Document) -> list[Section]:
    tokens = tokenize(document.text)
    words = without_layout(tokens)
    places = {token.start: place for place, token in enumerate(tokens)}
    starts: dict[int, str | None] = {0: None}
    clauses: set[int] = set()
    heading = 0
    for at, word in enumerate(words[:-1]):
        if _is_heading(words, at):
            starts[places[word.start]], heading = words[at + 1].text, at
        elif _is_clause(words, at, in_bulletin=bool(clauses)) or _is_bare_clause(words, at):
            starts[places[word.start]] = None
            clauses.add(places[word.start])
        elif _is_division(words, at) or (clauses and _closes(document.text, words, heading, at)):
            starts[places[word.start]] = None
    sections = []
    for start, end in pairwise([*starts, len(tokens)]):
        number = starts[start]
        body = start + 2 if number else start
        following = tokens[end] if end < len(tokens) else None
        parts = tokens[start:body], tokens[body:end]
        sections.append(Section(document, number, *parts, following, start in clauses))
    return sections


def drop_contents(sections: list[Section]) -> list[Section]:
    """Leave out the entries of a table of contents, which repeat the articles' headings."""
    numbered = [s for s in sections if s.number and not _has_leader(s)]
    remaining = Counter(section.number for section in numbered)
    kept = []
    last_entry: list[int] | None = None
    for section, after in pairwise([*numbered, None]):
        assert section and section.number
        order = number_order(section.number)
        starts_over = not (after and after.number) or number_order(after.number) <= order
        # The last entry runs on into whatever is printed between the table and the first article.
        closes_table = last_entry is not None and last_entry < order and starts_over
        if remaining[section.number] > 1 and (closes_table or _is_bare_title(section)):
            remaining[section.number] -= 1
            last_entry = order
        else:
            kept.append(section)
            last_entry = None
    return kept


def _is_heading(words: list[Token], at: int) -> bool:
    word, number = words[at : at + 2]
    if not (_ARTICLE.fullmatch(word.text) and _NUMBER.fullmatch(number.text)):
        return False
    if not _stands_apart(words, at) or number.punctuation.startswith((",", ";")):
        return False
    title = words[at + 2 : at + 5]
    if [token.text for token in title] == ["de", "la", "circular"]:
        return False  # A bulletin's subject, in capitals.
    if not title or not title[0].printed[0].islower():
        return True
    reads_on = _AFTER_A_REFERENCE.match(" ".join(token.text for token in title))
    return number.punctuation.startswith(".") and not reads_on


def _is_clause(words: list[Token], at: int, *, in_bulletin: bool) -> bool:
    """The first must give an order or a date, so that no other text can cut an article short."""
    word, ordinal = words[at : at + 2]
    if not (word.text == "art" or _ARTICLE.fullmatch(word.text)) or _NUMBER.fullmatch(ordinal.text):
        return False
    if not (_ORDINAL.fullmatch(ordinal.text) or _CLAUSE_NUMBER.fullmatch(ordinal.text)):
        return False
    after = words[at + 2 : at + 10]
    # A table or a formula ends with no full stop, and "y" or "e" may be its last symbol.
    opens_a_line = at > 0 and words[at - 1].line < word.line and word.printed[0].isupper()
    gives_an_order = any(AMENDS.fullmatch(t.text) or t.text == "vigencia" for t in after)
    gives_an_order |= "circular unica quedara" in _said(after)
    reads_on = not ordinal.ends_sentence and any(t.text in ("de", "del") for t in after[:2])
    if reads_on or ordinal.punctuation.startswith((",", ";")):
        return False
    if gives_an_order:
        return opens_a_line or _stands_apart(words, at)
    cites = any(t.text in ("de", "del") and t.printed.islower() for t in after[:1])
    return in_bulletin and not cites and _stands_apart(words, at)


def _is_bare_clause(words: list[Token], at: int) -> bool:
    """`PRIMERO. Modificar el artículo…`, with no word Artículo of its own."""
    word = words[at]
    if not (word.ends_sentence and len(word.text) > 4 and word.printed.isupper()):
        return False
    if not _ORDINAL.fullmatch(word.text) or not _stands_apart(words, at):
        return False
    after = [token.text for token in words[at + 1 : at + 12]]
    return "circular" in after and (after[0] == "vigencia" or any(map(AMENDS.fullmatch, after)))


def _closes(text: str, words: list[Token], heading: int, at: int) -> bool:
    """Whether a bulletin's date of entry into force, or its signature, begins here."""
    word = words[at]
    if word.text != "(" and not (word.printed[0].isupper() and words[at - 1].ends_sentence):
        return False
    said = _said(words[at : at + 9])
    if _SIGNS_OFF.match(said):
        return True
    name, *office = _OFFICE.split(said)
    is_signed = office and all(t.printed[0].isupper() for t in words[at : at + len(name.split())])
    if not (is_signed or _DATES_ITSELF.match(said)):
        return False
    quoted = text[max(words[heading].start - 2, 0) : word.start].strip().removesuffix(".")
    is_closed = quoted.count("“") == quoted.count("”") and quoted.count('"') % 2 == 0
    return quoted[:1] in '“"' and quoted[-1:] in '”"' and is_closed


def _said(words: list[Token]) -> str:
    return " ".join(token.text for token in words)


def _is_division(words: list[Token], at: int) -> bool:
    word, ordinal = words[at : at + 2]
    if not (_DIVISION.fullmatch(word.text) and _ORDINAL.fullmatch(ordinal.text)):
        return False
    neighbours = [*words[max(at - 1, 0) : at], *words[at + 2 : at + 3]]
    alone = not ordinal.punctuation and all(other.line != word.line for other in neighbours)
    return _stands_apart(words, at) and (word.printed.isupper() or alone)


def _stands_apart(words: list[Token], at: int) -> bool:
    """Whether a word opens something, rather than carrying a sentence on."""
    word = words[at]
    if not word.printed[0].isupper():
        return False
    if at == 0 or (before := words[at - 1]).ends_sentence:
        return True
    if before.text in _BEFORE_A_REFERENCE or before.punctuation.endswith(","):
        return False
    return before.line < word.line or not before.printed.islower()


def _title_end(section: Section) -> int:
    ends = (at for at, token in enumerate(section.body) if token.ends_sentence)
    return next(ends, len(section.body))


def _has_leader(section: Section) -> bool:
    title = section.body[: min(_title_end(section) + 1, _LONGEST_TITLE)]
    return any(token.punctuation.replace("…", "...").count(".") > 3 for token in title)


def _is_bare_title(section: Section) -> bool:
    rest = without_layout(section.body[_title_end(section) + 1 :])
    return len(section.body) <= _LONGEST_TITLE and not any(t.printed.islower() for t in rest)
