"""What belongs to the page rather than to the law: markup, page numbers and running headers."""

import re
from collections import defaultdict
from enum import Enum, auto

_EDGE_LINES = 6
_NEARBY_PAGES = 4

_MARKUP = re.compile(
    r"""
      ^[ \t\f]*(?:\#+|>+(?=\s))                       # heading, block quote
    | ^[ \t|:]*(?:[-=*]{3,}[ \t|:]*)+$                # rule, a table's ruling
    | </?(?:u|b|i|em|strong|sub|sup|br|span|p)\b[^<>\n]*>
    | !\[[^\]\n]*\]\([^)\n]*\) | <!--.*?-->           # picture, comment
    | \^(?=\{?\*) | \\(?:left|right|text|mathrm)\b    # LaTeX
    """,
    re.MULTILINE | re.VERBOSE,
)
_WRAPPERS = (
    re.compile(r"(\*{2,3})(?=\S)([^*]+(?:\*[^*]+)*?)(?<=\S)(\1)"),
    re.compile(r"(?<![^\s(])(\*)(?=\S)([^*]+)(?<=\S)(\*)(?![^\s.,;:)])"),
    re.compile(r"(\$\$?)(?! ?\d)([^$]{1,400})(\1)(?! ?\d)"),
    re.compile(r"(\[)([^\]\n]+)(\]\((?:#|https?:)[^)\n]*\))"),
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


def line_roles(pages: list[list[str]]) -> dict[tuple[int, int], Role]:
    """The role of each line that may be layout, by its page and its place on the page."""
    roles = dict.fromkeys(_running_lines(pages), Role.LIKELY_LAYOUT)
    for page, lines in enumerate(pages):
        padded = ["", *(line.strip() for line in lines), ""]
        for place, line in enumerate(padded[1:-1]):
            if _PAGE_LABEL.fullmatch(line):
                roles[page, place] = Role.LIKELY_LAYOUT
            elif _BARE_NUMBER.fullmatch(line):
                # A denominator stands alone on its line too, but with its formula around it.
                before, after = padded[: place + 1], padded[place + 2 :]
                apart = not (before[-1] or after[0]) or not any(before) or not any(after)
                roles.setdefault((page, place), Role.LIKELY_LAYOUT if apart else Role.LIKELY_TEXT)
    return roles


def _running_lines(pages: list[list[str]]) -> list[tuple[int, int]]:
    """Lines that open or close several nearby pages alike, but for their figures."""
    edges: dict[tuple[int, tuple[str, ...]], list[tuple[int, int]]] = defaultdict(list)
    for page, lines in enumerate(pages):
        filled = [place for place, line in enumerate(lines) if line.strip()]
        for direction in (1, -1):
            shapes: tuple[str, ...] = ()
            for place in filled[::direction][:_EDGE_LINES]:
                if re.search(r"\d\.\d+\.\d", lines[place]):
                    break
                shapes += (re.sub(r"\d+", "0", "".join(lines[place].split())),)
                edges[direction, shapes].append((page, place))
    enough = 2 if sum(any(map(str.strip, lines)) for lines in pages) <= 3 else 3
    return [
        (page, place)
        for alike in edges.values()
        for page, place in alike
        if sum(abs(other - page) <= _NEARBY_PAGES for other, _ in alike) >= enough
    ]
