"""Typed text as Gherkin's parser wants it, line for line."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from gherkin.dialect import Dialect

from crcc_steps.typography import plain

_DIALECTS = {lang: dialect for lang in ("es", "en") if (dialect := Dialect.for_name(lang))}
_STEP = "|".join(
    keyword
    for each in _DIALECTS.values()
    for keywords in (
        each.given_keywords,
        each.when_keywords,
        each.then_keywords,
        each.and_keywords,
        each.but_keywords,
    )
    for keyword in keywords
    if keyword != "* "
)
_LISTED_STEP = re.compile(rf"(?:[-*•·] ?|\w{{1,3}}[.)] )?((?:{_STEP}).*)")
_TITLE = re.compile(r"([A-Z][^:0-9]{0,30}?) ?([0-9.]*) ?:(.*)")
_FINAL_STOP = re.compile(r"(?<!\.[^\W\d])[.,;]$")
"""But for that of «S.A.»."""


def _bare(keyword: str) -> str:
    return unicodedata.normalize("NFKD", keyword.lower()).encode("ascii", "ignore").decode()


_TITLES = {
    _bare(keyword): (lang, keyword)
    for lang, each in _DIALECTS.items()
    for keywords in (
        *(each.feature_keywords, each.rule_keywords, each.background_keywords),
        *(each.scenario_keywords, each.scenario_outline_keywords, each.examples_keywords),
    )
    for keyword in keywords
}


@dataclass
class Part:
    """One feature in one language. `first` is the number, in the file, of its first line."""

    lang: str
    first: int
    lines: list[str]


def parts_of(text: str) -> list[Part]:
    """A new part opens at each feature line, and wherever the language of the titles changes."""
    lines = list(_lines(text))
    titles = [_title(line) for line in lines]
    parts = [_untitled(next((title[0] for title in titles if title), "es"), 1)]
    for number, (line, title) in enumerate(zip(lines, titles, strict=True), start=1):
        if title and title[1] in _DIALECTS[title[0]].feature_keywords:
            parts.append(Part(title[0], number, []))
        elif title and title[0] != parts[-1].lang:
            parts.append(_untitled(title[0], number))
        parts[-1].lines.append(f"{title[1]}: {title[2]}" if title else line)
    return parts


def is_title(line: str) -> bool:
    return _title(line) is not None


def _untitled(lang: str, number: int) -> Part:
    return Part(lang, number - 1, [f"{_DIALECTS[lang].feature_keywords[0]}:"])


def _title(line: str) -> tuple[str, str, str] | None:
    """The language, keyword and name of a line such as «ESCENARIO 2: …»."""
    if (match := _TITLE.fullmatch(line)) and (known := _TITLES.get(_bare(match[1]))):
        return *known, f"{match[2]} {match[3].strip()}".strip()
    return None


def _lines(text: str) -> Iterator[str]:
    awaits_row = False
    for typed in re.split(r"\r\n|[\r\n\v\x85\u2028\u2029]", text):
        line = plain(typed)
        if line.startswith(("#", "@", "```")):
            line = ""
        elif step := _LISTED_STEP.fullmatch(line):
            line = _FINAL_STOP.sub("", step[1])
        elif line.startswith("|"):
            line = line if line.endswith("|") else f"{line} |"
        elif awaits_row and "\t" in typed.strip() and not is_title(line):
            # Word saves the cells of a table with tabs between them.
            line = f"| {' | '.join(map(plain, typed.lstrip().split(chr(9))))} |"
        awaits_row = line.endswith((":", "|")) if line else awaits_row
        yield line
