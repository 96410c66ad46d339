"""No link between the repository's own Markdown files is dead in a clone."""

import re
import subprocess
from urllib.parse import unquote

import pytest
from markdown_it import MarkdownIt

from places import ROOT


def tokens(path):
    return MarkdownIt().enable("table").parse(path.read_text("utf-8"))


def anchors(path):
    """As GitHub makes them."""
    parsed = tokens(path)
    titles = [parsed[n + 1].content for n, each in enumerate(parsed) if each.type == "heading_open"]
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_every_link_leads_to_a_tracked_file_and_its_heading():
    listed = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, capture_output=True, text=True)
    if listed.returncode:
        pytest.skip("not a clone")
    files = {ROOT / name for name in listed.stdout.split("\0") if name}
    present = files | {folder for file in files for folder in file.parents}
    dead = []
    for page in sorted(file for file in files if file.suffix == ".md"):
        inline = [child for token in tokens(page) for child in token.children or ()]
        for link in filter(None, (each.attrGet("href") or each.attrGet("src") for each in inline)):
            name, _, anchor = unquote(link).partition("#")
            target = (page.parent / name).resolve() if name else page
            if "://" not in link and (
                target not in present or (anchor and anchor not in anchors(target))
            ):
                dead.append(f"{page.relative_to(ROOT)}: {link}")
    assert dead == []
