"""What belongs to the page rather than to the law: markup, page numbers and running headers."""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import Enum, auto
from itertools import groupby
from operator import itemgetter

_Place = tuple[int, int]

_EDGE_LINES = 6
_NEARBY_PAGES = 4

_MARKUP = re.compile(
    r"""
      ^[ \t\f]*(?:\#+|>+(?=\s))                       # heading, block quote
    | ^[ \t|:]*+(?:[-=*]{3,}+[ \t|:]*+)++$             # rule, a table's ruling
    | </?(?:u|b|i|em|strong|sub|sup|br|span|p)\b[^<>\n]*+>
    | !\[[^\[\]\n]*+\]\([^()\n]*+\) | <!--(?:(?!<!--).)*?-->  # picture, comment
    | \^(?=\{?\*) | \\(?:left|right|text|mathrm)\b    # LaTeX
    """,
    re.MULTILINE | re.VERBOSE,
)
_WRAPPERS = (
    re.compile(r"(\*{2,3})(?=\S)([^*]++(?:\*[^*]++){0,50}?)(?<=\S)(\1)"),
    re.compile(r"(?<![^\s(])(\*)(?=\S)([^*]+)(?<=\S)(\*)(?![^\s.,;:)])"),
    re.compile(r"(\$\$?)(?! ?\d)([^$]{1,400})(\1)(?! ?\d)"),
    re.compile(r"(\[)([^\[\]\n]++)(\]\((?:#|https?:)[^)\n]{0,500}+\))"),
)
_PAGE_LABEL = re.compile(
    r"(?:p[aá]g(?:ina|e|\.)?\s*\d+(?:\s*(?:de|of|/)\s*\d+)?|[-–—]\s*\d+\s*[-–—]|\d+ de \d+)",
    re.IGNORECASE,
)
_BARE_NUMBER = re.compile(r"[0-9]{1,4}")


class Role(Enum):
    """A copy is compared both with and without whatever is not surely text."""

    TEXT = auto()
    LIKELY_TEXT = auto()
    LIKELY_LAYOUT = auto()


def blank_markup(text: str) -> str:
    """Markdown and LaTeX marks become spaces, so every other character keeps its offset."""
    text = _MARKUP.sub(lambda mark: " " * len(mark[0]), text)
    for wrapper in _WRAPPERS:
        text = wrapper.sub(lambda m: " " * len(m[1]) + m[2] + " " * len(m[3]), text)
    return text


def line_roles(pages: list[list[str]]) -> dict[_Place, Role]:
    """The role of each line that may be layout, by its page and its place on the page."""
    roles = dict(_page_numbers(pages))
    lines = {
        (page, place): line
        for page, on_page in enumerate(pages)
        for place, line in enumerate(on_page)
        if line.strip()
    }
    between_form_feeds = [list(sheet) for _, sheet in groupby(lines, itemgetter(0))]
    # A copy that has lost its form feeds still shows where its pages end by their numbers.
    between_numbers = [list(sheet) for ends, sheet in groupby(lines, roles.get) if not ends]
    for sheets in (between_form_feeds, between_numbers):
        roles.update(dict.fromkeys(_running_lines(sheets, lines), Role.LIKELY_LAYOUT))
    return roles


def _page_numbers(pages: list[list[str]]) -> Iterator[tuple[_Place, Role]]:
    for page, lines in enumerate(pages):
        padded = ["", *(line.strip() for line in lines), ""]
        filled = [place for place, line in enumerate(padded[1:-1]) if line]
        for place, line in enumerate(padded[1:-1]):
            if _PAGE_LABEL.fullmatch(line):
                yield (page, place), Role.LIKELY_LAYOUT
            elif _BARE_NUMBER.fullmatch(line):
                # A denominator stands alone on its line too, but with its formula around it.
                is_outermost = place in (filled[0], filled[-1])
                apart = is_outermost or not (padded[place] or padded[place + 2])
                yield (page, place), Role.LIKELY_LAYOUT if apart else Role.LIKELY_TEXT


def _running_lines(sheets: list[list[_Place]], lines: dict[_Place, str]) -> Iterator[_Place]:
    """Lines that open or close several nearby pages alike, but for their figures."""
    edges: dict[tuple[int, tuple[str, ...]], dict[int, _Place]] = defaultdict(dict)
    for index, sheet in enumerate(sheets):
        for direction in (1, -1):
            shapes: tuple[str, ...] = ()
            for place in sheet[::direction][:_EDGE_LINES]:
                if re.search(r"\d\.\d+\.\d", lines[place]):
                    break
                shapes += (re.sub(r"\d+", "0", "".join(lines[place].split())),)
                edges[direction, shapes][index] = place
    enough = 2 if len(sheets) <= 3 else 3
    for alike in edges.values():
        for index, place in alike.items():
            nearby = range(index - _NEARBY_PAGES, index + _NEARBY_PAGES + 1)
            if sum(other in alike for other in nearby) >= enough:
                yield place
