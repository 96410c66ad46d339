"""The search index, as a script: a page opened from disk may load a script, but not fetch."""

import html
import json
import re
from collections.abc import Iterator, Mapping

from markdown.extensions.toc import slugify, unique

_FRONT_MATTER = re.compile(r"\A---\n.*?\n---\n", re.DOTALL)
_FENCE_OR_HEADING = re.compile(
    r"^```.*?^```|^(?P<level>#{1,3}) (?P<title>[^\n]*?)(?: \{ #(?P<id>\S+)(?: \.\w+)? \})?$",
    re.DOTALL | re.MULTILINE,
)
_UNSEARCHED = re.compile(
    r'<(math|details|form|noscript|thead|div(?= class="review)|p(?= class="hint)'
    r'|span(?= class="badge)).*?</\1>',
    re.DOTALL,
)
_INLINE = re.compile(r"</?(?:a|mark|span|var)\b[^>]*>|!?\[|\]\([^)]*\)|\{ [.#][^}]*\}|[`*]")
_BLOCK = re.compile(r"<[^>]+>|\||:?-{2,}:|-{3,}|^!!! \w+|^#+ ", re.MULTILINE)


def search_index(pages: Mapping[str, str]) -> str:
    """For each page its address, its title, and the anchor, title and text of each section."""
    index = []
    for path, markdown in pages.items():
        if sections := list(_sections(_FRONT_MATTER.sub("", markdown))):
            index.append([path.removesuffix(".md") + ".html", sections[0][1], sections])
    return f"window.searchIndex = {json.dumps(index, ensure_ascii=False)};\n"


def _sections(markdown: str) -> Iterator[tuple[str, str, str]]:
    headings = [found for found in _FENCE_OR_HEADING.finditer(markdown) if found["level"]]
    ends = [*(found.start() for found in headings[1:]), len(markdown)]
    used: set[str] = set()
    for heading, end in zip(headings, ends, strict=False):
        title = _plain(heading["title"])
        anchor = unique(heading["id"] or slugify(title, "-"), used)
        yield anchor * (heading["level"] != "#"), title, _plain(markdown[heading.end() : end])


def _plain(markdown: str) -> str:
    bare = _BLOCK.sub(" ", _INLINE.sub("", _UNSEARCHED.sub(" ", markdown)))
    return " ".join(html.unescape(bare).split())
