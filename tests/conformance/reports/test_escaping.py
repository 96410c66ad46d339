"""Whatever a candidate says stays text."""

import json
import re
from decimal import Decimal
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from msgspec.structs import replace

from crcc_conformance.reports import print_report, write_reports
from crcc_steps.reply import Reply
from report_samples import answer, cases, examined

AWKWARD = (
    "MARK <script>1</script><img src=x> ]]> &amp; \"' ` ``` | [a](b) **c** {{ 1 }} {n}"
    "\x00\x1b[2J\x9b\x07\r\u202e\u2028\ufffe\n::error::d\n  ::stop-commands::e\n"
    "```\n# f\n##[error]g ##vso[task.complete]"
)
INVISIBLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e\u2028\ufffe\udce9]")


def report_with(text, ending):
    _, extra, malformed, refused, broken, *_ = cases()
    replies = {
        extra.id: answer(extra, members=[{"clearing_member": text, "amount": "5"}]),
        malformed.id: answer(malformed, holders={"note": text}, members=Decimal("1e999999999")),
        refused.id: Reply("refusal", message=text),
        broken.id: Reply("breakdown", message=text, log=text),
    }
    if ending == "unreachable":
        report = examined(name=text, answered=0, ending=ending, ending_reason=text)
    else:
        report = examined(replies, name=text, ending=ending, ending_reason=text)
    # The last character is how Python holds a byte of a file name that is not UTF-8.
    return replace(report, log=text, command=f"{text}\udce9")


def tags(html):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append(tag)
    parser.feed(html)
    return [tag for tag in found if tag != "span"]


@pytest.fixture(
    scope="module", params=[("stopped", "en"), ("stopped", "es"), ("unreachable", "en")]
)
def run(request):
    ending, lang = request.param
    return report_with(AWKWARD, ending), report_with("plain", ending), lang


@pytest.mark.slow
def test_in_files(run, tmp_path):
    awkward, plain, lang = run
    write_reports(awkward, tmp_path / "awkward", lang)
    write_reports(plain, tmp_path / "plain", lang)
    as_html = {
        "report.html": str,
        "summary.md": MarkdownIt().enable("table").render,
        "junit.xml": ElementTree.canonicalize,
        "badge.svg": ElementTree.canonicalize,
    }
    for name, convert in as_html.items():
        text = (tmp_path / "awkward" / name).read_bytes().decode()
        assert not INVISIBLE.search(text), name
        assert "MARK &lt;script&gt;1" in convert(text), name
        ordinary = (tmp_path / "plain" / name).read_text("utf-8")
        assert tags(convert(text)) == tags(convert(ordinary)), name
    stored = json.loads((tmp_path / "awkward" / "report.json").read_bytes())
    assert stored["candidate"]["name"] == AWKWARD
    assert stored["command"] == AWKWARD + r"\udce9"


def test_on_the_terminal(run, capsys):
    awkward, _, lang = run
    print_report(awkward, [AWKWARD], lang)
    text = capsys.readouterr().out
    assert "MARK <script>" in text
    assert not INVISIBLE.search(text)
    assert not re.search(r"(?m)^\s*::|##\[|##vso\[", text)
